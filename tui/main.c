/* The process: its locale, its memory, its output file and its exit status. */
#include "base/memory.h"
#include "base/outfile.h"
#include "base/outputs.h"
#include "base/signals.h"
#include "tui/commands/command.h"
#include "tui/commands/endings.h"
#include "tui/commands/status_line.h"
#include "tui/screen/terminal.h"

#include <errno.h>
#include <fcntl.h>
#include <locale.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

/* The half-written file of -o, which must not outlive a sudden end. */
static const char *volatile draft;

static void *or_out_of_memory(void *block)
{
    if (block)
        return block;
    terminal_restore();
    status_line_hide();
    if (draft)
        unlink(draft);
    fputs("ranklab: out of memory; try a shorter word or a smaller source\n", stderr);
    _exit(STATUS_FAILED);
}

static void *allocate(size_t bytes)
{
    return or_out_of_memory(malloc(bytes));
}

static void *reallocate(void *block, size_t old_bytes, size_t bytes)
{
    (void)old_bytes;
    return or_out_of_memory(realloc(block, bytes));
}

static void drop_draft_and_die(int number)
{
    if (draft)
        unlink(draft);
    signal(number, SIG_DFL);
    raise(number);
}

static Status run_to_file(const Command *command, Invocation *call, const char *path)
{
    Outfile file;
    if (!outfile_open(&file, path, &call->error))
        return STATUS_FAILED;
    char *name = file.draft ? memory_string(file.draft) : NULL;
    draft = name;
    signals_on_ending(drop_draft_and_die);
    invocation_write_to(call, file.stream);
    Status status = command->run(call);
    errno = call->write_failure;
    if (status == STATUS_OK && call->write_failure != EPIPE)
        status = status_of(outfile_commit(&file, &call->error));
    else
        outfile_abandon(&file);
    draft = NULL;
    free(name);
    return status;
}

static Status show_about(const Command *command, Invocation *call)
{
    Text out = {0};
    if (invocation_option(call, OPTION_HELP))
        command_write_help(&out, command);
    else
        text_add(&out, PACKAGE_STRING "\n");
    return invocation_finish(call, &out);
}

static Status flush_output(Invocation *call, Status status)
{
    if (status == STATUS_OK)
        return status_of(invocation_flush(call, "output"));
    fflush(stdout);
    return status;
}

/* The file of -o, or NULL for standard output. */
static const char *output_path(const Invocation *call)
{
    const char *path = invocation_option(call, OPTION_OUTPUT);
    return path && strcmp(path, "-") != 0 ? path : NULL;
}

static bool name_outputs(Invocation *call)
{
    const char *path = output_path(call), *key = invocation_option(call, OPTION_KEY);
    if (path && !outputs_add(path, &call->error))
        return false;
    return !key || outputs_add(key, &call->error);
}

static Status run(Invocation *call, char **words, size_t count)
{
    const Command *command;
    bool named;
    if (!arguments_parse(&call->arguments, words, count, &call->error) ||
        command_choose(&command, &named, call) != STATUS_OK)
        return STATUS_USAGE;
    if (invocation_option(call, OPTION_HELP) || invocation_option(call, OPTION_VERSION))
        return flush_output(call, show_about(named ? command : NULL, call));
    if (!name_outputs(call) || invocation_prepare(call) != STATUS_OK ||
        (!command->has_formats && !endings_allow(call, PLAIN_VALUES, NULL)))
        return STATUS_USAGE;
    const Status assigned = command_assign_fields(call, command);
    if (assigned != STATUS_OK)
        return assigned;
    status_line_begin(command->name);
    if (output_path(call))
        return run_to_file(command, call, output_path(call));
    invocation_write_to(call, stdout);
    return flush_output(call, command->run(call));
}

/* If we were started with a standard stream closed, the next file to be opened would get its
 * number, and with it our messages. So the number is given to something that fails to be read or
 * written, just as the closed stream would. */
static void occupy_closed_streams(void)
{
    if (fcntl(STDIN_FILENO, F_GETFD) < 0 && open("/dev/null", O_WRONLY) < 0)
        _exit(STATUS_FAILED);
    for (int stream = STDOUT_FILENO; stream <= STDERR_FILENO; stream++)
        if (fcntl(stream, F_GETFD) < 0 && open("/", O_RDONLY) < 0)
            _exit(STATUS_FAILED);
}

int main(int argc, char **argv)
{
    occupy_closed_streams();
    setlocale(LC_CTYPE, "");
    mp_set_memory_functions(allocate, reallocate, NULL);
    signal(SIGPIPE, SIG_IGN); /* both come back as a failed write */
    signal(SIGXFSZ, SIG_IGN);
    signal(SIGCHLD, SIG_DFL); /* if it were ignored, no child could be waited for */
    Invocation call = {.out = stdout};
    const Status status = run(&call, argv + 1, argc > 0 ? (size_t)argc - 1 : 0);
    status_line_end();
    if (status != STATUS_OK)
        invocation_complain("%s", call.error.message);
    text_clear(&call.operands);
    if (call.input.buffer)
        lines_close(&call.input);
    if (status == STATUS_OK && call.some_lines_failed)
        return STATUS_FAILED;
    return (int)status;
}
