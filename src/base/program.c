#include "base/program.h"

#include "base/memory.h"
#include "base/signals.h"

#include <errno.h>
#include <poll.h>
#include <signal.h>
#include <spawn.h>
#include <stdio.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

extern char **environ; /* NOLINT(readability-redundant-declaration): only glibc declares it */

/* The milliseconds between two looks for a signal. */
enum { PATIENCE = 50 };

enum { MOST_QUOTED_BYTES = 200 };

/* Returns an errno value. The child takes no blocked signals from us, so Ctrl-C reaches it. */
static int start(pid_t *child, const char *const *arguments, const int streams[3])
{
    posix_spawn_file_actions_t actions;
    posix_spawnattr_t attributes;
    sigset_t none;
    posix_spawn_file_actions_init(&actions);
    for (int stream = 0; stream < 3; stream++)
        posix_spawn_file_actions_adddup2(&actions, streams[stream], stream);
    sigemptyset(&none);
    posix_spawnattr_init(&attributes);
    posix_spawnattr_setsigmask(&attributes, &none);
    posix_spawnattr_setflags(&attributes, POSIX_SPAWN_SETSIGMASK);
    const int failure =
        posix_spawnp(child, arguments[0], &actions, &attributes, (char *const *)arguments, environ);
    posix_spawnattr_destroy(&attributes);
    posix_spawn_file_actions_destroy(&actions);
    return failure;
}

static void collect_output(Text *output, int from)
{
    char block[1 << 14];
    while (!signals_are_waiting()) {
        if (poll(&(struct pollfd){from, POLLIN, 0}, 1, PATIENCE) <= 0)
            continue;
        const ssize_t got = read(from, block, sizeof block);
        if (got == 0)
            return;
        if (got > 0)
            text_add_bytes(output, block, (size_t)got);
    }
}

/* Waits for the child to end. If a signal tells us to end, the child is killed first. */
static bool succeeded(pid_t child)
{
    for (int wait = 1;; wait = min_int(2 * wait, PATIENCE)) {
        int status;
        const pid_t ended = waitpid(child, &status, WNOHANG);
        if (ended != 0)
            return ended == child && WIFEXITED(status) && WEXITSTATUS(status) == 0;
        if (signals_are_waiting())
            kill(child, SIGKILL);
        else
            poll(NULL, 0, wait);
    }
}

typedef struct {
    const Program *program;
    const char *const *arguments;
    FILE *input, *complaints;
    Text output, said;
} Run;

/* The output comes back through a pipe, because not every program notices a full disk. */
static bool converse(Run *run, Error *error)
{
    const Program *program = run->program;
    int ends[2];
    if (pipe(ends) != 0)
        return FAIL(error, "cannot start %s: %s", program->title, strerror(errno));
    const sigset_t before = signals_hold();
    pid_t child;
    const int failure = start(&child, run->arguments,
                              (const int[]){fileno(run->input), ends[1], fileno(run->complaints)});
    close(ends[1]);
    if (!failure)
        collect_output(&run->output, ends[0]);
    const bool ok = !failure && succeeded(child);
    close(ends[0]);
    signals_release(&before);
    if (failure)
        return FAIL(error, "cannot run %s (%s); install %s", program->title, strerror(failure),
                    program->packages);
    lseek(fileno(run->complaints), 0, SEEK_SET);
    text_add_stream(&run->said, fileno(run->complaints));
    const char *said = run->said.length ? run->said.bytes : "it gave no reason";
    const int quoted = (int)min_size(strcspn(said, "\n"), MOST_QUOTED_BYTES);
    return ok || FAIL(error, "%s failed (%.*s); reinstall %s", program->title, quoted, said,
                      program->packages);
}

bool program_run(const Program *program, const char *const *arguments, const Text *input,
                 Text *output, Text *warnings, Error *error)
{
    Run run = {program, arguments, tmpfile(), tmpfile(), {0}, {0}};
    const bool ready = run.input && run.complaints &&
                       fputs(input ? text_string(input) : "", run.input) >= 0 &&
                       fflush(run.input) == 0 && lseek(fileno(run.input), 0, SEEK_SET) == 0;
    if (!ready)
        error_set(error, "cannot write a temporary file for %s: %s", program->title,
                  strerror(errno));
    const bool ok = ready && converse(&run, error);
    if (output)
        text_add_bytes(output, text_string(&run.output), run.output.length);
    for (const char *line = text_string(&run.said); ok && *line; line += strspn(line, "\n")) {
        const int length = (int)strcspn(line, "\n");
        warning_add(warnings, "%s says: %.*s", program->title, length, line);
        line += length;
    }
    if (run.input)
        fclose(run.input);
    if (run.complaints)
        fclose(run.complaints);
    text_clear(&run.output);
    text_clear(&run.said);
    return ok;
}
