/* Where a quantity can be read off, so that a question on it can keep that out of sight. */
#ifndef RANKLAB_QUANTITY_SECRETS_H
#define RANKLAB_QUANTITY_SECRETS_H

#include "quantity/quantity.h"

/* What a heading must leave out: the SECRET bits of scene.h. */
unsigned quantity_secrets(QuantityKind kind);

/* Whether a picture of this step has it, even with what the step itself finds hidden. */
bool quantity_is_shown(const Trace *trace, Quantity quantity, const Step *step);

#endif
