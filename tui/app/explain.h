/* The boxes that explain: the help, and a step with nothing shortened. */
#ifndef RANKLAB_TUI_APP_EXPLAIN_H
#define RANKLAB_TUI_APP_EXPLAIN_H

#include "tui/app/app.h"

void explain_program(App *app);
void explain_step(App *app);

#endif
