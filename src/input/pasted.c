#include "input/pasted.h"

#include "base/memory.h"
#include "base/unicode.h"
#include "input/clean.h"
#include "input/scan.h"

#include <stdlib.h>
#include <string.h>

enum { MOST_NESTING = 4 };

static const char LETTERS[] = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz";

/* What LaTeX's spacing, sizing and brackets amount to. */
static void add_without_commands(Text *out, Piece latex)
{
    static const char *const COMMANDS[][2] = {{"\\left", ""},    {"\\right", ""}, {"\\langle", "("},
                                              {"\\rangle", ")"}, {"\\{", "{"},    {"\\}", "}"},
                                              {"\\quad", " "},   {"\\,", " "},    {"\\;", " "},
                                              {"\\:", " "},      {"\\ ", " "},    {"~", " "}};
    while (latex.length > 0) {
        size_t known = 0;
        while (known < COUNT_OF(COMMANDS) && !scan_starts(latex, COMMANDS[known][0]))
            known++;
        if (known < COUNT_OF(COMMANDS)) {
            text_add(out, COMMANDS[known][1]);
            latex = piece_after(latex, strlen(COMMANDS[known][0]));
        } else {
            text_add_char(out, *latex.text);
            latex = piece_after(latex, 1);
        }
    }
}

static Piece without_latex(Text *scratch, Piece text)
{
    static const char *const DELIMITERS[][2] = {{"$$", "$$"},    {"$", "$"},     {"\\(", "\\)"},
                                                {"\\[", "\\]"},  {"\\{", "\\}"}, {"\\left", ""},
                                                {"\\langle", ""}};
    for (size_t i = 0; i < COUNT_OF(DELIMITERS); i++)
        if (text.length > 4 && scan_starts(text, DELIMITERS[i][0]) &&
            scan_ends(text, DELIMITERS[i][1])) {
            const size_t length = strlen(DELIMITERS[i][1]);
            add_without_commands(scratch, scan_inside(text, length, length));
            return scan_trim((Piece){text_string(scratch), scratch->length});
        }
    return text;
}

/* x =, p <-, Out[3]:, julia>, %1 =, >>> and their like. Without a space after it, only = and <- end
 * one, since a:1,2 is a list of two letters. */
static Piece without_label(Piece text)
{
    size_t end = scan_after_last(text, "=:<>");
    const bool arrow =
        end > 0 && end < text.length && text.text[end - 1] == '<' && text.text[end] == '-';
    if (arrow)
        end++;
    const Piece label = {text.text, end}, rest = scan_inside(text, end, 0);
    if (end == 0 || rest.length == 0 || scan_after_last(label, ",") > 0 || scan_ends(label, "<"))
        return text;
    const bool named = scan_has(label, LETTERS) || strchr("%$>=", *label.text) ||
                       !unicode_is_ascii(piece_brief(label).text);
    const bool ended = arrow || scan_ends(label, "=") || strchr(" \t([{\"'", text.text[end]);
    return named && ended ? rest : text;
}

Piece pasted_value(Text *scratch, const char *clean)
{
    Piece text = piece_of(clean);
    while (scan_ends(text, ";"))
        text = scan_inside(text, 0, 1);
    return without_label(without_latex(scratch, text));
}

static bool is_quoted(Piece text)
{
    return text.length > 2 && strchr("\"'", *text.text) &&
           memchr(text.text + 1, *text.text, text.length - 1) == text.text + text.length - 1;
}

/* A call or a type: np.array, Int8, Vector{Int64}, new int[], vec!. */
static bool is_name(Piece text)
{
    if (text.length == 0 || !(strchr(LETTERS, *text.text) || strchr("\\#[", *text.text)) ||
        scan_ends(text, ")"))
        return false;
    return scan_after_last(text, ",;\"'=") == 0 && (scan_has(text, LETTERS) || *text.text == '#');
}

typedef struct {
    Text *word;
    size_t count;
    bool dressed; /* something was left out that plain reading would take for letters */
    bool named;   /* an item is a bare name */
} Reader;

static void add_item(Reader *reader, Piece item, char separator)
{
    if (reader->count++ > 0)
        text_add_char(reader->word, separator);
    text_add_bytes(reader->word, item.text, item.length);
}

/* 0x03, as Julia prints a byte. */
static bool read_hexadecimal(Reader *reader, Piece item, char separator)
{
    if (!scan_starts(item, "0x") || item.length > strlen("0xFFFFFFFF"))
        return false;
    char *end;
    const unsigned long value = strtoul(item.text, &end, 16);
    if (end != item.text + item.length)
        return false;
    add_item(reader, piece_of(""), separator);
    text_add_size(reader->word, value);
    return true;
}

/* 3, -3, 3.0, and with their types 3., 3L, 3n, 3.0f or 0x03. */
static bool read_number(Reader *reader, Piece item, char separator, bool typed)
{
    if (typed && read_hexadecimal(reader, item, separator))
        return true;
    size_t length = *item.text == '-' ? 1 : 0;
    if (length == item.length || !is_digit(item.text[length]))
        return false;
    while (length < item.length && (is_digit(item.text[length]) || item.text[length] == '.'))
        length++;
    const Piece suffix = scan_inside(item, length, 0);
    const char *type_letters = typed ? "LlUunf" : "L";
    if (suffix.length > strlen("ULL") || strspn(suffix.text, type_letters) < suffix.length)
        return false;
    if (item.text[length - 1] == '.')
        length--;
    reader->dressed |= length < item.length;
    add_item(reader, (Piece){item.text, length}, separator);
    return true;
}

static bool read_list(Reader *reader, Piece list, size_t depth, bool typed);

static bool read_item(Reader *reader, Piece item, char separator, size_t depth, bool typed)
{
    Piece name, group;
    if (is_quoted(item)) {
        add_item(reader, scan_inside(item, 1, 1), separator);
        return true;
    }
    if (!scan_split_group(item, &name, &group)) {
        if (read_number(reader, item, separator, typed))
            return true;
        reader->named = true;
        add_item(reader, item, separator);
        return separator == ',' && !scan_has(item, "()[]{}<>=\"'");
    }
    if (name.length > 0 && !is_name(name))
        return false;
    reader->dressed |= name.length > 0;
    if (is_quoted(group))
        return name.length == 1 && strchr("bur", *name.text) &&
               read_item(reader, group, separator, depth, typed);
    if (reader->count > 0)
        text_add_char(reader->word, separator);
    Reader inner = {.word = reader->word};
    const bool ok = depth < MOST_NESTING && read_list(&inner, scan_inside(group, 1, 1), depth + 1,
                                                      typed || name.length > 0);
    reader->count += inner.count;
    reader->dressed |= inner.dressed;
    reader->named |= inner.named;
    return ok;
}

/* R numbers each line that it prints, as in [1] 3 1 4. */
static bool is_index(Piece item, size_t count)
{
    return scan_starts(item, "[") && scan_ends(item, "]") &&
           piece_value(scan_inside(item, 1, 1)) == count + 1;
}

static bool read_list(Reader *reader, Piece list, size_t depth, bool typed)
{
    const char separator = scan_after_last(list, ",;\t") ? ',' : ' ';
    const bool indexed = depth == 0 && separator == ' ' && scan_starts(list, "[1] ");
    for (Piece item = scan_take_item(&list); item.length > 0; item = scan_take_item(&list)) {
        if (reader->count > 0 && (scan_after_last(item, "=") > 1 || scan_starts(list, " = ") ||
                                  scan_starts(list, " :: "))) {
            reader->dressed = true; /* keywords, such as dtype=int32, end it */
            break;
        }
        /* Python's array('i', [3, 1, 2]) begins with a code for the type. */
        const bool type_code = reader->count == 0 && typed && item.length == 3 && is_quoted(item) &&
                               scan_starts(list, ", [");
        if (type_code || (indexed && is_index(item, reader->count)))
            reader->dressed = true;
        else if (!read_item(reader, item, separator, depth, typed))
            return false;
    }
    return reader->count > 0;
}

bool pasted_unwrap(Text *word, const char *clean)
{
    if (!strpbrk(clean, "([{=:<>$\\L\"'"))
        return false;
    Text scratch = {0};
    const Piece value = pasted_value(&scratch, clean);
    Reader reader = {.word = word, .dressed = value.text != clean};
    Piece name, group;
    text_truncate(word, 0);
    /* A name may have spaces in it, or after it. */
    const bool called = scan_split_group(value, &name, &group) && is_name(name) &&
                        !is_quoted(group) && !scan_starts(name, "[1] ");
    reader.dressed |= called;
    const bool read = read_list(&reader, called ? group : value, 0, called);
    const bool is_word = reader.count > 1 || (scratch.length > 0 && piece_is_number(value)) ||
                         (scan_has(value, "\"'") && !reader.named);
    text_clear(&scratch);
    return read && reader.dressed && is_word;
}
