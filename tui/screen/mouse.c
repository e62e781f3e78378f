#include "tui/screen/mouse.h"

#include "base/memory.h"

#include <curses.h>
#include <errno.h>
#include <limits.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

/* The first number of a report. */
static const long CODES[] = {[POINTER_PRESSES] = 0,
                             [POINTER_DRAGS] = 32,
                             [POINTER_WHEEL_UP] = 64,
                             [POINTER_WHEEL_DOWN] = 65};

static volatile sig_atomic_t reporting;
static struct sigaction curses_suspension;

/* Of xterm's modes, 1002 reports presses and drags, and 1006 writes them in decimal. */
static void send_mode(bool on)
{
    const char *mode = on ? "\033[?1002h\033[?1006h" : "\033[?1006l\033[?1002l";
    while (write(STDOUT_FILENO, mode, strlen(mode)) < 0 && errno == EINTR)
        continue;
}

/* Curses' own handler stops the process, and returns when it goes on. */
static void suspend(int number)
{
    const int before = errno;
    if (reporting)
        send_mode(false);
    curses_suspension.sa_handler(number);
    if (reporting)
        send_mode(true);
    errno = before;
}

static void watch_suspension(void)
{
    struct sigaction now;
    sigaction(SIGTSTP, NULL, &now);
    if (now.sa_handler == SIG_IGN || now.sa_handler == SIG_DFL || now.sa_handler == suspend)
        return;
    curses_suspension = now;
    now.sa_handler = suspend;
    sigaction(SIGTSTP, &now, NULL);
}

void mouse_start(void)
{
    keyok(KEY_MOUSE, FALSE);
}

void mouse_report(bool wanted)
{
    wanted = wanted && tigetstr("kmous") != NULL;
    if (wanted)
        watch_suspension();
    if (wanted != (reporting != 0))
        send_mode(wanted);
    reporting = wanted;
}

bool mouse_read(Pointer *pointer, const char *parameters, int last)
{
    long numbers[3];
    for (size_t i = 0; i < 3; i++) {
        char *end;
        if (*parameters != (i == 0 ? '<' : ';'))
            return false;
        numbers[i] = strtol(parameters + 1, &end, 10);
        if (numbers[i] < 0 || numbers[i] > SHRT_MAX)
            return false;
        parameters = end;
    }
    for (Gesture gesture = 0; gesture < COUNT_OF(CODES); gesture++)
        if (numbers[0] == CODES[gesture]) {
            *pointer = (Pointer){(int)numbers[1] - 1, (int)numbers[2] - 1, gesture};
            return last == 'M';
        }
    return false;
}
