/* The boxes that explain: the help, and a step in full. */
#ifndef RANKLAB_TUI_APP_EXPLAIN_H
#define RANKLAB_TUI_APP_EXPLAIN_H

#include "tui/app/app.h"

void explain_program(App *app);
/* The working that the screen leaves out; and the same with no number shortened. */
void explain_step(App *app);
void explain_step_whole(App *app);

#endif
