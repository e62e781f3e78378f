#include "tui/screen/terminal.h"

#include "base/clock.h"
#include "base/memory.h"
#include "base/signals.h"
#include "tui/app/motion.h"
#include "tui/app/pointing.h"
#include "tui/screen/display.h"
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
#include <wchar.h>

/* In milliseconds. Even an idle wait ends now and then, for a signal that came just before it. */
enum { MOVING_WAIT = 15, IDLE_WAIT = 500 };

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
    /* Some East Asian locales give Greek letters and blocks two columns each. */
    const bool cannot_draw = dec || wcwidth(L'█') > 1;
    return strcmp(nl_langinfo(CODESET), "UTF-8") != 0 || (cannot_draw && isatty(STDOUT_FILENO));
}

void terminal_restore(void)
{
    if (owner == getpid()) {
        mouse_report(false);
        endwin();
    }
    owner = 0;
}

static void show(App *app, Display *display, Motion *motion)
{
    Canvas canvas;
    canvas_init(&canvas, COLS, LINES, app->ascii);
    if (!app->ascii)
        canvas.notation = NOTATION_TERMINAL;
    canvas.tinted = canvas.tinted && display_has_tints(display, app->theme);
    canvas.time = motion_time(motion, clock_seconds());
    screen_draw(&canvas, app);
    motion_note_frame(motion, canvas.moves);
    display_show(display, &canvas, app->theme);
    canvas_clear(&canvas);
}

static short input_events(void)
{
    struct pollfd input = {.fd = STDIN_FILENO, .events = POLLIN};
    return (short)(poll(&input, 1, 0) > 0 ? input.revents : 0);
}

/* Without blocks, or over a slow line, a movement would only flicker. */
static bool moves_well(const App *app)
{
    enum { LEAST_BAUD = 38400 };
    return !app->ascii && has_colors() && baudrate() >= LEAST_BAUD;
}

static void take_input(App *app, Motion *motion, int code)
{
    Pointer pointer;
    Key key = keyboard_key(code, &pointer);
    if (key == PRESS_MOUSE) {
        motion_end(motion, app);
        key = app_point(app, pointer);
    }
    if (key == PRESS_CONTROL('l'))
        clearok(curscr, TRUE);
    else if (key != PRESS_NOTHING)
        motion_press(motion, app, key, clock_seconds());
}

static void run_loop(App *app)
{
    Display display;
    display_start(&display);
    Motion motion = {.allowed = !app->no_motion && moves_well(app)};
    bool stale = true;
    while (!app->quit && !fatal_signal && !(input_events() & (POLLHUP | POLLERR))) {
        stale |= motion_tick(&motion, app, clock_seconds());
        if (stale && !(input_events() & POLLIN)) { /* a paste is drawn once, at its end */
            show(app, &display, &motion);
            stale = false;
        }
        timeout(motion.under_way || app_is_moving(app) || stale ? MOVING_WAIT : IDLE_WAIT);
        const int code = getch();
        if (code != ERR) {
            take_input(app, &motion, code);
            stale = true;
        }
    }
}

/* New terminals are often missing from a system's list, and all of them pass for an xterm. */
static SCREEN *start_curses(void)
{
    static const char *const NAMES[] = {NULL /* TERM */, "xterm-256color", "xterm"};
    SCREEN *screen = NULL;
    for (size_t i = 0; !screen && i < COUNT_OF(NAMES); i++)
        screen = newterm(NAMES[i], stdout, stdin);
    return screen;
}

bool terminal_run(App *app, Error *error)
{
    signals_on_ending(note_signal);
    SCREEN *screen = start_curses();
    if (!screen)
        return FAIL(error, "curses knows neither this terminal nor xterm; install its terminfo "
                           "files, or use 'ranklab trace' to print the steps");
    owner = getpid();
    cbreak();
    noecho();
    keyboard_start();
    mouse_start();
    mouse_report(!app->no_mouse);
    run_loop(app);
    racer_stop(&app->racer);
    terminal_restore();
    delscreen(screen);
    signals_on_ending(SIG_DFL);
    return true;
}

void terminal_pass_on_signal(void)
{
    if (fatal_signal)
        raise(fatal_signal);
}
