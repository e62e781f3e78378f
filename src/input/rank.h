/* Ranks as the user reads and writes them. Inside the program a rank always counts from 0. */
#ifndef RANKLAB_INPUT_RANK_H
#define RANKLAB_INPUT_RANK_H

#include "input/conventions.h"
#include "input/pieces.h"
#include "maths/source/source.h"

bool rank_read(mpz_t rank, const char *typed, const Source *source, const mpz_t size,
               const Conventions *conventions, Error *error);

/* False for a short text such as 10^1000000000 that is surely no rank of a source so large that
 * counting its words would take long. */
bool rank_may_fit(const char *typed, const Source *source, Error *error);

/* On a rank that was read, if its groups of digits may have been several ranks. */
void rank_remark(Remark *remark, const char *typed, const mpz_t rank,
                 const Conventions *conventions);

/* `size` is read only for a code. */
void rank_write(Text *out, const mpz_t rank, const mpz_t size, const Conventions *conventions);

#endif
