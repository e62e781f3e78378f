/* poly:A, the paper's Claim 1: a radix whose digits are any integers. Its words cannot be counted,
 * so they have a value where the others have a rank. Here k is the number of coefficients. */
#ifndef RANKLAB_MATHS_SOURCE_POLY_H
#define RANKLAB_MATHS_SOURCE_POLY_H

#include "maths/source/source.h"

/* A, where it is evaluated. It is 0 until it is set. */
static inline mpz_ptr poly_point(const Source *source)
{
    return source->own;
}

#endif
