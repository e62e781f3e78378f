/* Driving the app without a terminal. */
#ifndef RANKLAB_TESTS_TUI_DRIVER_H
#define RANKLAB_TESTS_TUI_DRIVER_H
#include "tests/samples.h"
#include "tui/app/dispatch.h"
#include "tui/screen/screen.h"

void drive_open(App *app, Request request, bool ascii);

/* Each character is a key, but for names in angle brackets, such as <End>. */
void drive_press(App *app, const char *keys);

/* Each character is a key. */
void drive_type(App *app, const char *text);

/* Fails if a row is not exactly as wide as the screen, or holds what the terminal cannot show, or
 * has text with a contrast below 4.5 in either theme. */
void drive_check_canvas(const Canvas *canvas);

/* `cuts` may be NULL. */
const char *drive_screen(App *app, int width, int height, size_t *cuts);

/* The screen, and under it the texts in each ink, and the grounds as a grid of letters. */
const char *drive_coloured_screen(App *app, int width, int height);

/* At 80×24 without tints, so that every state has a mark to look for. Nothing may be cut. */
const char *drive_plain_screen(App *app);

/* The screen at 80×24, where nothing may be cut. */
const char *drive_whole_screen(App *app);

#endif
