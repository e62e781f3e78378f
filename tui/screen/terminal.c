#include "tui/screen/terminal.h"

#include "base/clock.h"
#include "base/memory.h"
#include "base/unicode.h"
#include "tui/app/dispatch.h"
#include "tui/screen/screen.h"

#include <curses.h>
#include <langinfo.h>
#include <poll.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

/* In milliseconds. Even an idle wait ends now and then, for a signal that came just before it. */
enum { MOVING_WAIT = 15, IDLE_WAIT = 500, ESCAPE_WAIT = 40 };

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
    [STYLE_GOOD] = {A_NORMAL, COLOR_GREEN},
    [STYLE_ALERT] = {A_BOLD, COLOR_RED},
};

static const struct {
    int code;
    Key key;
} SPECIAL_KEYS[] = {
    {KEY_LEFT, PRESS_LEFT},
    {KEY_RIGHT, PRESS_RIGHT},
    {KEY_UP, PRESS_UP},
    {KEY_DOWN, PRESS_DOWN},
    {KEY_HOME, PRESS_HOME},
    {KEY_END, PRESS_END},
    {KEY_FIND, PRESS_HOME},
    {KEY_SELECT, PRESS_END},
    {KEY_PPAGE, PRESS_PAGE_UP},
    {KEY_NPAGE, PRESS_PAGE_DOWN},
    {KEY_DC, PRESS_DELETE},
    {KEY_BTAB, PRESS_BACK_TAB},
    {KEY_BACKSPACE, PRESS_BACKSPACE},
    {'\b', PRESS_BACKSPACE},
    {KEY_ENTER, PRESS_ENTER},
    {'\r', PRESS_ENTER},
};

/* What terminals send whatever TERM says. Unknown to curses, they would arrive as Esc and letters.
 */
static const struct {
    const char *sequence;
    int code;
} COMMON_SEQUENCES[] = {
    {"\033[A", KEY_UP},     {"\033[B", KEY_DOWN}, {"\033[C", KEY_RIGHT}, {"\033[D", KEY_LEFT},
    {"\033[H", KEY_HOME},   {"\033[F", KEY_END},  {"\033OH", KEY_HOME},  {"\033OF", KEY_END},
    {"\033[1~", KEY_HOME},  {"\033[4~", KEY_END}, {"\033[3~", KEY_DC},   {"\033[5~", KEY_PPAGE},
    {"\033[6~", KEY_NPAGE}, {"\033[Z", KEY_BTAB},
};

static const int FATAL_SIGNALS[] = {SIGINT, SIGTERM, SIGHUP, SIGQUIT};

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
    if (owner == getpid())
        endwin();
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
    canvas_clear(&canvas);
}

/* Bytes are put together here, so that typing works in UTF-8 whatever the locale. */
static Key read_character(int first)
{
    char bytes[5] = {(char)first};
    const int length = first >= 0xF0 ? 4 : first >= 0xE0 ? 3 : 2;
    timeout(ESCAPE_WAIT);
    for (int i = 1; i < length; i++)
        bytes[i] = (char)getch();
    const char *cursor = bytes;
    return max_int(unicode_next(&cursor), PRESS_NOTHING);
}

static Key key_of(int code)
{
    for (size_t i = 0; i < COUNT_OF(SPECIAL_KEYS); i++)
        if (SPECIAL_KEYS[i].code == code)
            return SPECIAL_KEYS[i].key;
    return code < 0x80 ? code : code <= 0xFF ? read_character(code) : PRESS_NOTHING;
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
        const Key key = code == ERR ? PRESS_NOTHING : key_of(code);
        if (key == PRESS_CONTROL('l'))
            clearok(curscr, TRUE);
        else if (key != PRESS_NOTHING)
            app_press(app, key);
        stale |= code != ERR;
    }
}

static void handle_signals(void (*handler)(int))
{
    struct sigaction action = {.sa_handler = handler};
    sigemptyset(&action.sa_mask);
    for (size_t i = 0; i < COUNT_OF(FATAL_SIGNALS); i++)
        sigaction(FATAL_SIGNALS[i], &action, NULL);
}

bool terminal_run(App *app, Error *error)
{
    handle_signals(note_signal);
    SCREEN *screen = newterm(NULL, stdout, stdin);
    if (!screen)
        return FAIL(error, "curses does not know this terminal; try TERM=xterm, or 'ranklab trace' "
                           "to print the steps");
    owner = getpid();
    cbreak();
    noecho();
    keypad(stdscr, TRUE);
    set_escdelay(ESCAPE_WAIT);
    for (size_t i = 0; i < COUNT_OF(COMMON_SEQUENCES); i++)
        if (key_defined(COMMON_SEQUENCES[i].sequence) == 0)
            define_key(COMMON_SEQUENCES[i].sequence, COMMON_SEQUENCES[i].code);
    run_loop(app, start_colours());
    racer_stop(&app->racer);
    terminal_restore();
    delscreen(screen);
    handle_signals(SIG_DFL);
    if (fatal_signal)
        raise(fatal_signal);
    return true;
}
