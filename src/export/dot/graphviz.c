#include "export/dot/graphviz.h"

#include <errno.h>
#include <spawn.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

extern char **environ; /* NOLINT(readability-redundant-declaration): only glibc declares it */

static const char HOW_TO_INSTALL[] =
    "install the package graphviz (apt, dnf, pacman or brew), or write a .dot file";

/* Returns an errno value. */
static int start_dot(pid_t *child, const char *type, const int streams[3])
{
    char program[] = "dot", format[16], sharp[] = "-Gdpi=144";
    snprintf(format, sizeof format, "-T%s", type);
    char *const arguments[] = {program, format, strcmp(type, "png") == 0 ? sharp : NULL, NULL};
    posix_spawn_file_actions_t actions;
    posix_spawn_file_actions_init(&actions);
    for (int stream = 0; stream < 3; stream++)
        posix_spawn_file_actions_adddup2(&actions, streams[stream], stream);
    const int failure = posix_spawnp(child, program, &actions, NULL, arguments, environ);
    posix_spawn_file_actions_destroy(&actions);
    return failure;
}

static void read_all(Text *out, int descriptor)
{
    char block[1 << 14];
    ssize_t got;
    while ((got = read(descriptor, block, sizeof block)) != 0 && (got > 0 || errno == EINTR))
        text_add_bytes(out, block, got > 0 ? (size_t)got : 0);
}

static bool succeeded(pid_t child)
{
    int status = 0;
    while (waitpid(child, &status, 0) < 0)
        if (errno != EINTR)
            return false;
    return WIFEXITED(status) && WEXITSTATUS(status) == 0;
}

/* The picture comes back through a pipe, because dot does not notice a full disk. */
static bool run_dot(Text *picture, const char *type, FILE *input, FILE *complaints, Error *error)
{
    int output[2];
    if (pipe(output) != 0)
        return FAIL(error, "cannot start Graphviz's dot: %s", strerror(errno));
    pid_t child;
    const size_t before = picture->length;
    const int failure =
        start_dot(&child, type, (const int[]){fileno(input), output[1], fileno(complaints)});
    close(output[1]);
    if (!failure)
        read_all(picture, output[0]);
    close(output[0]);
    if (failure)
        return FAIL(error, "cannot run Graphviz's dot (%s); %s", strerror(failure), HOW_TO_INSTALL);
    if (succeeded(child) && picture->length > before)
        return true;
    char complaint[200] = "";
    rewind(complaints);
    if (fgets(complaint, sizeof complaint, complaints))
        complaint[strcspn(complaint, "\n")] = '\0';
    return FAIL(error, "Graphviz's dot failed (%s); re%s",
                *complaint ? complaint : "it gave no reason", HOW_TO_INSTALL);
}

bool graphviz_render(Text *picture, const Text *graph, const char *type, Error *error)
{
    FILE *input = tmpfile(), *complaints = tmpfile();
    bool ok = input && complaints && fputs(text_string(graph), input) >= 0 && fflush(input) == 0 &&
              lseek(fileno(input), 0, SEEK_SET) == 0;
    if (ok)
        ok = run_dot(picture, type, input, complaints, error);
    else
        error_set(error, "cannot write a temporary file for Graphviz: %s", strerror(errno));
    if (input)
        fclose(input);
    if (complaints)
        fclose(complaints);
    return ok;
}
