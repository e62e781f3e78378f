/* The ways in which textbooks and languages differ, as the user chose them. Zero is the default. */
#ifndef RANKLAB_INPUT_CONVENTIONS_H
#define RANKLAB_INPUT_CONVENTIONS_H

#include <stdbool.h>
#include <stddef.h>

typedef struct {
    bool code;      /* ranks are binary codes of fixed length */
    bool one_based; /* ranks count from 1; codes never do */
    bool first_given;
    size_t first_letter;  /* how numbered letters start, if given */
    const char *alphabet; /* these letters, in this order and case; or NULL */
    const char *fields;   /* the columns of a list's file; or NULL */
    size_t header;        /* its rows that are no words */
} Conventions;

#endif
