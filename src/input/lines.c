#include "input/lines.h"

#include "base/memory.h"
#include "base/outputs.h"
#include "base/unicode.h"

#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

enum { END = -1, DOS_END = 0x1A, REPLACEMENT = 0xFFFD, LAST_POINT = 0x10FFFF };

bool lines_open_in_place(Lines *lines, const char *path, Error *error)
{
    const bool standard = strcmp(path, "-") == 0;
    *lines = (Lines){.name = standard ? "standard input" : path};
    if (standard)
        lines->descriptor = dup(STDIN_FILENO);
    else
        lines->descriptor = open(path, O_RDONLY | O_CLOEXEC);
    if (lines->descriptor < 0)
        return FAIL(error, "cannot read %s: %s", lines->name, strerror(errno));
    lines->buffer = memory_new(LINES_BUFFER, 1);
    lines->is_output = outputs_include(lines->descriptor);
    return true;
}

bool lines_open(Lines *lines, const char *path, Error *error)
{
    if (!lines_open_in_place(lines, path, error))
        return false;
    if (!lines->is_output)
        return true;
    error_set(error, "%s is read, so it cannot be written too; name another file to write",
              lines->name);
    lines_close(lines);
    return false;
}

void lines_from_text(Lines *lines, const char *name, const char *text)
{
    *lines =
        (Lines){.name = name, .descriptor = -1, .buffer = memory_string(text), .end = strlen(text)};
}

static void stop_reading(Lines *lines)
{
    if (lines->descriptor >= 0)
        close(lines->descriptor);
    lines->descriptor = -1;
}

void lines_close(Lines *lines)
{
    stop_reading(lines);
    free(lines->buffer);
    text_clear(&lines->line);
    text_clear(&lines->unread);
}

static bool give_up(Lines *lines, const char *reason, Error *error)
{
    stop_reading(lines);
    lines->start = lines->end;
    lines->failed = true;
    return FAIL(error, "cannot read %s: %s", lines->name, reason);
}

/* Waits until `wanted` bytes are in the buffer, or no more will come. */
static bool fill(Lines *lines, size_t wanted, Error *error)
{
    while (lines->end - lines->start < wanted && lines->descriptor >= 0) {
        memmove(lines->buffer, lines->buffer + lines->start, lines->end - lines->start);
        lines->end -= lines->start;
        lines->start = 0;
        if (lines->replies && fflush(lines->replies) != 0 && !*lines->reply_failure)
            *lines->reply_failure = errno;
        const ssize_t got =
            read(lines->descriptor, lines->buffer + lines->end, LINES_BUFFER - lines->end);
        if (got > 0)
            lines->end += (size_t)got;
        else if (got == 0)
            stop_reading(lines);
        else if (errno != EINTR)
            return give_up(lines, strerror(errno), error);
    }
    return lines->end - lines->start >= wanted;
}

static void detect_encoding(Lines *lines, Error *error)
{
    /* Wait for four bytes only if the first may begin a byte-order mark: a person or a program may
     * have sent a shorter line, and be waiting for the answer. */
    if (fill(lines, 1, error) && (unsigned char)lines->buffer[0] >= 0xEF)
        fill(lines, 4, error);
    lines->encoding = encoding_detect(lines->buffer, lines->end, &lines->start);
}

static int64_t next_unit(Lines *lines, Error *error)
{
    if (lines->end - lines->start < lines->encoding.unit &&
        !fill(lines, lines->encoding.unit, error))
        return END;
    const int64_t unit = encoding_unit_at(lines->encoding, lines->buffer + lines->start);
    lines->start += lines->encoding.unit;
    return unit;
}

/* Takes `first`, and what else belongs with it: a run of bytes, or the rest of a surrogate pair. */
static void add_from(Lines *lines, int64_t first, Error *error)
{
    if (lines->encoding.unit == 1) {
        const size_t start = lines->start - 1;
        while (lines->start < lines->end && (unsigned char)lines->buffer[lines->start] > DOS_END)
            lines->start++;
        text_add_bytes(&lines->line, lines->buffer + start, lines->start - start);
        return;
    }
    int64_t point = first;
    if (first >= HIGH_SURROGATES && first < LOW_SURROGATES) {
        const int64_t second = next_unit(lines, error);
        if (second >= LOW_SURROGATES && second < SURROGATES_END)
            point = (1 << 16) + ((first - HIGH_SURROGATES) << 10) + (second - LOW_SURROGATES);
    }
    const bool valid = point <= LAST_POINT && (point < HIGH_SURROGATES || point >= SURROGATES_END);
    unicode_add(&lines->line, valid ? (int32_t)point : REPLACEMENT);
}

static void mend_encoding(Lines *lines)
{
    Text *line = &lines->line;
    if (unicode_is_ascii(text_string(line)) || unicode_is_valid(text_string(line)))
        return;
    if (!lines->guessed)
        lines->guessed = lines->number;
    Text mended = {0};
    unicode_add_windows_1252(&mended, text_string(line));
    text_clear(line);
    *line = mended;
}

void lines_put_back(Lines *lines, const Text *taken)
{
    Text unread = {0};
    text_printf(&unread, "%s%s", text_string(taken),
                text_string(&lines->unread) + lines->unread_start);
    for (size_t i = 0; i < taken->length; i++)
        if (taken->bytes[i] == '\n')
            lines->number--;
    text_clear(&lines->unread);
    lines->unread = unread;
    lines->unread_start = 0;
}

static bool take_unread(Lines *lines)
{
    const char *line = lines->unread.bytes + lines->unread_start;
    text_add_bytes(&lines->line, line, strcspn(line, "\n"));
    lines->unread_start += lines->line.length + 1;
    lines->number++;
    return true;
}

bool lines_next(Lines *lines, Error *error)
{
    if (!lines->encoding.unit)
        detect_encoding(lines, error);
    text_truncate(&lines->line, 0);
    if (lines->unread_start < lines->unread.length)
        return take_unread(lines);
    int64_t unit = next_unit(lines, error);
    if (unit == '\n' && lines->after_return)
        unit = next_unit(lines, error);
    if (unit == END)
        return false;
    for (; unit != END && unit != '\n' && unit != '\r'; unit = next_unit(lines, error)) {
        if (unit == 0)
            return give_up(lines, "it is not plain text; save it as text or CSV", error);
        if (unit != DOS_END)
            add_from(lines, unit, error);
        if (lines->line.length > LINES_MOST_BYTES)
            return give_up(lines, "a line is longer than the limit of 256 MB", error);
    }
    lines->after_return = unit == '\r';
    lines->number++;
    mend_encoding(lines);
    return !lines->failed;
}

void lines_note_guess(Text *warnings, const Lines *lines)
{
    if (lines->guessed)
        warning_add(warnings,
                    "note: %s, line %zu, is not UTF-8, and was read as Windows-1252; if that is "
                    "wrong, save it as UTF-8",
                    brief(lines->name).text, lines->guessed);
}
