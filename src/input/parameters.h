/* The numbers after a family's name, as in binary:8,3. */
#ifndef RANKLAB_INPUT_PARAMETERS_H
#define RANKLAB_INPUT_PARAMETERS_H

#include "maths/source/source.h"

/* Fills in the source's argument. `doubtful` tells whether anything was passed over that may have
 * had a meaning. */
bool parameters_read(Source *source, const char *spec, const char *argument, bool *doubtful,
                     Error *error);

/* Says which form the family has, and returns false. */
bool parameters_refuse(const Family *family, const char *spec, Error *error);

#endif
