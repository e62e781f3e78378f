/* The smallest automaton with the same words. */
#ifndef RANKLAB_MATHS_AUTOMATON_MINIMAL_H
#define RANKLAB_MATHS_AUTOMATON_MINIMAL_H

#include "maths/automaton/automaton.h"

/* Merges the states that can be finished in the same ways. Those that cannot be become dead. */
void automaton_minimise(Automaton *automaton);

#endif
