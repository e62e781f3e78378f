#include "maths/automaton/pattern.h"

#include "base/memory.h"

#include <stdlib.h>

Term *term_new(TermKind kind, Term *part)
{
    Term *term = memory_new(1, sizeof *term);
    *term = (Term){.kind = kind, .last = part};
    return term;
}

void term_free(Term *term)
{
    while (term) {
        Term *previous = term->previous;
        term_free(term->last);
        free(term->fits);
        free(term);
        term = previous;
    }
}
