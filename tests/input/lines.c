
#include "input/entries.h"
#include "tests/test.h"

#include <unistd.h>

/* The lines of a file with these bytes, each followed by a bar; then any error. */
static const char *read_back(const char *bytes, size_t length)
{
    char path[] = "/tmp/ranklab-test-XXXXXX";
    const int descriptor = mkstemp(path);
    ck_assert(write(descriptor, bytes, length) == (ssize_t)length);
    close(descriptor);
    Lines lines;
    Error error;
    Text all = {0};
    const bool opened = lines_open(&lines, path, &error);
    unlink(path);
    ck_assert(opened);
    while (entry_next(&lines, &error))
        text_printf(&all, "%s|", text_string(&lines.line));
    text_add(&all, lines.failed ? error.message : "");
    lines_close(&lines);
    return kept(&all);
}

#define BYTES(literal) literal, sizeof(literal) - 1

static const struct {
    const char *bytes;
    size_t length;
    const char *lines;
} FILES[] = {
    {BYTES("é1\nx\n"), "é1|x|"},
    {BYTES("é1\r\nx"), "é1|x|"},
    {BYTES("é1\rx\r"), "é1|x|"},
    {BYTES("\xEF\xBB\xBFé1\n\n# note\n,,\nx\n"), "é1|x|"},
    {BYTES("\351"
           "1\r\n\200\r\n"),
     "é1|€|"},
    {BYTES("\xFF\xFE\xE9\0\r\0\n\0x\0"), "é|x|"},
    {BYTES("\xFE\xFF\0\xE9\0\n\xD8\x3D\xDE\x00"), "é|😀|"},
    {BYTES("x\0\n\0y\0"), "x|y|"},
    {BYTES("\xFF\xFE\0\0\xE9\0\0\0\n\0\0\0"), "é|"},
    {BYTES("#DIV/0!,1\n#note\n"), "#DIV/0!,1|"},
    {BYTES("\x09\x4E\0\x4E\x8C\x4E"), "三一二|"},
    {BYTES("\x09\x4E\0\x4E\x8C\x4E\n\0"), "三一二|"},
    {BYTES("\x4E\x09\x4E\0\x4E\x8C\0\n"), "三一二|"},
    {BYTES("\x09\x4E\0\0\0\x4E\0\0\n\0\0\0"), "三一|"},
    {BYTES("\0\0\0b\0\0\0a"), "ba|"},
    {BYTES("b\0\0\0a\0\0\0"), "ba|"},
    {BYTES("\0b\0a"), "ba|"},
    {BYTES("a\0\n\0"), "a|"},
    {BYTES(""), ""},
};

TEST_ROWS(a_file_reads_the_same_however_it_was_saved, COUNT_OF(FILES))
{
    EXPECT_TEXT(read_back(FILES[row].bytes, FILES[row].length), FILES[row].lines);
}

TEST(a_stray_zero_byte_is_not_taken_for_utf_16)
{
    EXPECT_WITHIN(read_back(BYTES("ab\0\ncd\ne")), "not plain text");
}

TEST(a_line_may_end_or_break_a_character_at_the_edge_of_the_buffer)
{
    for (size_t length = LINES_BUFFER - 4; length <= LINES_BUFFER; length++) {
        Text file = {0};
        text_repeat(&file, "x", length);
        const char *start = kept(&file), *bytes = shown("%sé\r\ny", start);
        ck_assert(strcmp(read_back(bytes, strlen(bytes)), shown("%sé|y|", start)) == 0);
    }
}
