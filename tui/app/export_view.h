/* Exporting what is on the screen. */
#ifndef RANKLAB_TUI_APP_EXPORT_VIEW_H
#define RANKLAB_TUI_APP_EXPORT_VIEW_H

#include "tui/app/app.h"

/* The path that a typed name stands for, if its ending names a format for this view. */
bool export_view_path(Text *path, const App *app, const char *typed, Error *error);

bool export_view_write(const App *app, const char *path, Text *warnings, Error *error);

#endif
