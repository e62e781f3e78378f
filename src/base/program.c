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

/* Takes what the child writes until it has done. If we are told to end, it ends first. */
static bool succeeded(pid_t child, int from, Text *output)
{
    char block[1 << 14];
    for (ssize_t got = 1; got != 0 && !signals_are_waiting();) {
        got = poll(&(struct pollfd){from, POLLIN, 0}, 1, PATIENCE) > 0
                  ? read(from, block, sizeof block)
                  : -1;
        text_add_bytes(output, block, got > 0 ? (size_t)got : 0);
    }
    int status = 0;
    pid_t ended;
    for (int wait = 1; (ended = waitpid(child, &status, WNOHANG)) == 0;
         wait = min_int(2 * wait, PATIENCE))
        if (signals_are_waiting())
            kill(child, SIGKILL);
        else
            poll(NULL, 0, wait);
    return ended == child && WIFEXITED(status) && WEXITSTATUS(status) == 0;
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
    const bool ok = !failure && succeeded(child, ends[0], &run->output);
    close(ends[0]);
    signals_release(&before);
    if (failure)
        return FAIL(error, "cannot run %s (%s); %s", program->title, strerror(failure),
                    program->mend);
    lseek(fileno(run->complaints), 0, SEEK_SET);
    text_add_stream(&run->said, fileno(run->complaints));
    const char *said = run->said.length ? run->said.bytes : "it gave no reason";
    return ok || FAIL(error, "%s failed (%.*s); re%s", program->title,
                      (int)min_size(strcspn(said, "\n"), 200), said, program->mend);
}

bool program_run(const Program *program, const char *const *arguments, const Text *input,
                 Text *output, Text *warnings, Error *error)
{
    Run run = {program, arguments, tmpfile(), tmpfile(), {0}, {0}};
    bool ok = run.input && run.complaints &&
              fputs(input ? text_string(input) : "", run.input) >= 0 && fflush(run.input) == 0 &&
              lseek(fileno(run.input), 0, SEEK_SET) == 0;
    ok = ok ? converse(&run, error)
            : FAIL(error, "cannot write a temporary file for %s: %s", program->title,
                   strerror(errno));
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
