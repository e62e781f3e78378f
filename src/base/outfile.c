#include "base/outfile.h"

#include "base/memory.h"
#include "base/signals.h"

#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

enum { DRAFT_NAMES = 100, MOST_LINKS = 40 };

static bool give_up(Outfile *file, Error *error)
{
    error_set(error, "cannot write %s: %s", file->path, strerror(errno ? errno : EIO));
    outfile_abandon(file);
    return false;
}

/* The bytes up to and including the last slash. */
static size_t folder_length(const char *path)
{
    const char *slash = strrchr(path, '/');
    return slash ? (size_t)(slash + 1 - path) : 0;
}

/* Not by mkstemp, which would ignore the user's umask. */
static int create_draft(Outfile *file)
{
    const int folder = (int)folder_length(file->path);
    for (int attempt = 0; attempt < DRAFT_NAMES; attempt++) {
        Text name = {0};
        text_printf(&name, "%.*s.ranklab-%ld-%d", folder, file->path, (long)getpid(), attempt);
        const int descriptor =
            open(text_string(&name), O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, 0666);
        if (descriptor >= 0) {
            file->draft = name.bytes;
            return descriptor;
        }
        text_clear(&name);
        if (errno != EEXIST)
            break;
    }
    return -1;
}

char *path_follow_links(const char *path)
{
    Text name = {0};
    text_add(&name, path);
    for (int links = 0; links < MOST_LINKS; links++) {
        char target[PATH_MAX];
        const ssize_t length = readlink(name.bytes, target, sizeof target);
        if (length <= 0)
            break;
        text_truncate(&name, *target == '/' ? 0 : folder_length(name.bytes));
        text_add_bytes(&name, target, (size_t)length);
    }
    return name.bytes;
}

/* /dev/stdout and its like are files that the shell has opened, perhaps to append. Returns such a
 * descriptor, or −1. */
static int open_descriptor_of(const char *path, const struct stat *named)
{
    const bool numbered =
        strstr(path, "/fd/") && (strncmp(path, "/dev/", 5) == 0 || strncmp(path, "/proc/", 6) == 0);
    const int number = numbered ? (int)strtol(path + folder_length(path), NULL, 10) : -1;
    const int candidates[] = {number, STDOUT_FILENO, STDERR_FILENO};
    struct stat open;
    for (size_t i = 0; i < COUNT_OF(candidates); i++)
        if (fstat(candidates[i], &open) == 0 && open.st_dev == named->st_dev &&
            open.st_ino == named->st_ino)
            return candidates[i];
    return -1;
}

static bool take_descriptor(Outfile *file, int descriptor, Error *error)
{
    if (descriptor < 0)
        return give_up(file, error);
    file->stream = fdopen(descriptor, "w");
    if (!file->stream)
        close(descriptor);
    return file->stream || give_up(file, error);
}

static void drop_draft(Outfile *file)
{
    if (file->draft)
        unlink(file->draft);
    free(file->draft);
    file->draft = NULL;
}

/* A draft may replace the old file only if it can have the same owner and mode, and no hard link
 * would keep the old content. Otherwise the new content is copied into the old file at the end. */
static bool open_over(Outfile *file, const struct stat *old, Error *error)
{
    if (access(file->path, W_OK) != 0)
        return give_up(file, error);
    const int descriptor = old->st_nlink == 1 ? create_draft(file) : -1;
    if (descriptor >= 0 && fchown(descriptor, old->st_uid, old->st_gid) == 0 &&
        fchmod(descriptor, old->st_mode & 0777) == 0)
        return take_descriptor(file, descriptor, error);
    if (descriptor >= 0)
        close(descriptor);
    drop_draft(file);
    file->old = open(file->path, O_WRONLY | O_CLOEXEC);
    if (file->old >= 0)
        file->stream = tmpfile();
    return file->stream || give_up(file, error);
}

bool outfile_open(Outfile *file, const char *path, Error *error)
{
    *file = (Outfile){.old = -1};
    struct stat old;
    if (stat(path, &old) != 0) {
        if (errno != ENOENT)
            return FAIL(error, "cannot write %s: %s", path, strerror(errno));
        file->path = path_follow_links(path);
        return take_descriptor(file, create_draft(file), error);
    }
    const int shared = open_descriptor_of(path, &old);
    if (shared < 0 && S_ISREG(old.st_mode)) {
        file->path = path_follow_links(path);
        return open_over(file, &old, error);
    }
    /* A device, a pipe or a file that is open already cannot be replaced, only written to. */
    file->path = memory_string(path);
    if (shared >= 0)
        return take_descriptor(file, dup(shared), error);
    return take_descriptor(file, open(path, O_WRONLY | O_CLOEXEC), error);
}

static bool copy_range(int from, int to, off_t start, off_t end)
{
    char block[1 << 14];
    while (start < end) {
        const size_t wanted = min_size(sizeof block, (size_t)(end - start));
        const ssize_t got = pread(from, block, wanted, start);
        if (got <= 0)
            return false;
        const ssize_t put = pwrite(to, block, (size_t)got, start);
        if (put <= 0)
            return false;
        start += put;
    }
    return true;
}

/* The part past the old end goes first: if the disk fills, the old content is still whole. */
static bool copy_over_old(const Outfile *file)
{
    const int from = fileno(file->stream);
    const off_t length = lseek(from, 0, SEEK_END), old_length = lseek(file->old, 0, SEEK_END);
    if (!copy_range(from, file->old, old_length, length)) {
        const int failure = errno;
        if (ftruncate(file->old, old_length) == 0)
            errno = failure;
        return false;
    }
    const off_t overlap = length < old_length ? length : old_length;
    return copy_range(from, file->old, 0, overlap) && ftruncate(file->old, length) == 0 &&
           fsync(file->old) == 0;
}

static bool settle(Outfile *file)
{
    if (file->old >= 0)
        return copy_over_old(file);
    if (file->draft && fsync(fileno(file->stream)) != 0)
        return false;
    const bool closed = fclose(file->stream) == 0;
    file->stream = NULL;
    if (!closed || !file->draft)
        return closed;
    return rename(file->draft, file->path) == 0;
}

bool outfile_commit(Outfile *file, Error *error)
{
    if (fflush(file->stream) != 0 || ferror(file->stream))
        return give_up(file, error);
    const sigset_t before = signals_hold();
    const bool ok = settle(file) || give_up(file, error);
    if (ok) {
        free(file->draft);
        file->draft = NULL;
        outfile_abandon(file);
    }
    signals_release(&before);
    return ok;
}

void outfile_abandon(Outfile *file)
{
    if (file->stream)
        fclose(file->stream);
    if (file->old >= 0)
        close(file->old);
    drop_draft(file);
    free(file->path);
    *file = (Outfile){.old = -1};
}

bool outfile_save(const char *path, const Text *content, Error *error)
{
    Outfile file;
    if (!outfile_open(&file, path, error))
        return false;
    const sigset_t before = signals_hold(); /* so that no draft is left behind */
    fwrite(text_string(content), 1, content->length, file.stream);
    const bool ok = outfile_commit(&file, error);
    signals_release(&before);
    return ok;
}

const char *path_ending(const char *path)
{
    const char *dot = strrchr(path, '.');
    return dot && !strchr(dot, '/') ? dot + 1 : "";
}
