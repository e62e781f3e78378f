#include "tui/screen/terminal.h"

#include "base/clock.h"
#include "base/memory.h"
#include "base/signals.h"
#include "tui/app/dispatch.h"
#include "tui/app/word_keys.h"
#include "tui/screen/keyboard.h"
#include "tui/screen/mouse.h"
#include "tui/screen/screen.h"

#include <curses.h>
#include <langinfo.h>
#include <poll.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

/* In milliseconds. Even an idle wait ends now and then, for a signal that came just before it. */
enum { MOVING_WAIT = 15, IDLE_WAIT = 500 };

static const struct {
    attr_t attributes;
    short colour; /* −1 is the terminal's own */
} LOOKS[STYLE_COUNT] = {
    [STYLE_PLAIN] = {A_NORMAL, -1},
    [STYLE_BOLD] = {A_BOLD, -1},
    [STYLE_DIM] = {A_DIM, -1},
    [STYLE_RHO] = {A_NORMAL, COLOR_CYAN},
    [STYLE_LAMBDA] = {A_NORMAL, COLOR_MAGENTA},
    [STYLE_BOUND] = {A_NORMAL, COLOR_GREEN},
    [STYLE_CURRENT] = {A_REVERSE, -1},
    [STYLE_FILLED] = {A_REVERSE, COLOR_CYAN},
    [STYLE_GOOD] = {A_NORMAL, COLOR_GREEN},
    [STYLE_ALERT] = {A_BOLD, COLOR_RED},
};

static volatile sig_atomic_t fatal_signal;
static pid_t owner; /* the process that has the terminal, or 0 */

static void note_signal(int number)
{
    fatal_signal = number;
}

bool terminal_is_usable(void)
{
    const char *name = getenv("TERM");
    return isatty(STDIN_FILENO) && isatty(STDOUT_FILENO) && name && *name &&
           strcmp(name, "dumb") != 0;
}

bool terminal_needs_ascii(void)
{
    const char *name = getenv("TERM");
    const bool dec = name && strncmp(name, "vt", 2) == 0 && name[2] >= '0' && name[2] <= '9';
    return strcmp(nl_langinfo(CODESET), "UTF-8") != 0 || (dec && isatty(STDOUT_FILENO));
}

void terminal_restore(void)
{
    if (owner == getpid()) {
        mouse_report(false);
        endwin();
    }
    owner = 0;
}

static bool start_colours(void)
{
    const char *refused = getenv("NO_COLOR");
    if ((refused && *refused) || !has_colors() || start_color() == ERR ||
        use_default_colors() == ERR)
        return false;
    for (int style = 1; style < STYLE_COUNT; style++)
        init_pair((short)style, LOOKS[style].colour, -1);
    return true;
}

static void show(App *app, bool coloured)
{
    Canvas canvas;
    canvas_init(&canvas, COLS, LINES, app->ascii);
    if (!app->ascii)
        canvas.notation = NOTATION_TERMINAL;
    screen_draw(&canvas, app);
    for (int y = 0; y < canvas.height; y++)
        for (int x = 0; x < canvas.width; x++) {
            const Cell *cell = canvas_cell(&canvas, x, y);
            attr_set(LOOKS[cell->style].attributes,
                     coloured && LOOKS[cell->style].colour >= 0 ? cell->style : 0, NULL);
            if (cell->text[0])
                mvaddstr(y, x, cell->text);
        }
    curs_set(canvas.cursor_x != NO_CURSOR);
    move(max_int(canvas.cursor_y, 0), max_int(canvas.cursor_x, 0));
    refresh();
    mouse_report(app->picks.count > 0);
    canvas_clear(&canvas);
}

static short input_events(void)
{
    struct pollfd input = {.fd = STDIN_FILENO, .events = POLLIN};
    return (short)(poll(&input, 1, 0) > 0 ? input.revents : 0);
}

static void run_loop(App *app, bool coloured)
{
    bool stale = true;
    while (!app->quit && !fatal_signal && !(input_events() & (POLLHUP | POLLERR))) {
        stale |= app_tick(app, clock_seconds());
        if (stale && !(input_events() & POLLIN)) { /* a paste is drawn once, at its end */
            show(app, coloured);
            stale = false;
        }
        timeout(app_is_moving(app) || stale ? MOVING_WAIT : IDLE_WAIT);
        const int code = getch();
        Pointer pointer;
        const Key key = code == ERR ? PRESS_NOTHING : keyboard_key(code, &pointer);
        if (key == PRESS_CONTROL('l'))
            clearok(curscr, TRUE);
        else if (key == PRESS_MOUSE)
            point_at_word(app, pointer);
        else if (key != PRESS_NOTHING)
            app_press(app, key);
        stale |= code != ERR;
    }
}

bool terminal_run(App *app, Error *error)
{
    signals_on_ending(note_signal);
    SCREEN *screen = newterm(NULL, stdout, stdin);
    if (!screen)
        return FAIL(error, "curses does not know this terminal; try TERM=xterm, or 'ranklab trace' "
                           "to print the steps");
    owner = getpid();
    cbreak();
    noecho();
    keyboard_start();
    mouse_start();
    run_loop(app, start_colours());
    racer_stop(&app->racer);
    terminal_restore();
    delscreen(screen);
    signals_on_ending(SIG_DFL);
    if (fatal_signal)
        raise(fatal_signal);
    return true;
}
