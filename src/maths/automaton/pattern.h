/* A POSIX extended regular expression, as a tree. */
#ifndef RANKLAB_MATHS_AUTOMATON_PATTERN_H
#define RANKLAB_MATHS_AUTOMATON_PATTERN_H

#include "base/error.h"

typedef enum {
    TERM_LETTER,
    TERM_START, /* ^ */
    TERM_END,   /* $ */
    TERM_SEQUENCE,
    TERM_CHOICE,
    TERM_REPEAT,
} TermKind;

#define REPEAT_WITHOUT_END SIZE_MAX

typedef struct Term Term;
struct Term {
    TermKind kind;
    bool *fits;         /* a letter: for each of the alphabet, whether it may stand here */
    size_t least, most; /* a repeat */
    Term *last;         /* the last of its parts */
    Term *previous;     /* the part before this one */
};

/* A term with one part, or with none. */
Term *term_new(TermKind kind, Term *part);

/* With all its parts, and those before it. */
void term_free(Term *term);

#endif
