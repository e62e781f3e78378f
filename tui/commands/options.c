#include "tui/commands/options.h"

#include "base/nearest.h"
#include "input/clean.h"
#include "input/pieces.h"

#include <string.h>

const OptionRow OPTION_TABLE[OPTIONS] = {
    [OPTION_SOURCE] = {"source", 's', "SOURCE", "the set of words; see 'ranklab sources'"},
    [OPTION_RANK] = {"rank", 'r', "R", "take the word of this rank"},
    [OPTION_FILE] = {"file", 'f', "FILE", "read one input a line from this file"},
    [OPTION_FIELDS] = {"fields", 0, "LIST", "take these columns of each line, such as 2-7"},
    [OPTION_HEADER] = {"header", 0, "N", "just the first N rows are a title or a header"},
    [OPTION_CODE] = {"code", 0, NULL, "ranks are binary codes of fixed length"},
    [OPTION_ONE_BASED] = {"one-based", 0, NULL, "ranks count from 1"},
    [OPTION_FIRST_LETTER] = {"first-letter", 0, "N", "numbered letters count from N, not from 1"},
    [OPTION_ALPHABET] = {"alphabet", 0, "LETTERS", "these letters, in this order and this case"},
    [OPTION_START] = {"start", 0, "VIEW[:STEP]",
                      "open at this step, such as decode:6 or cost:work"},
    [OPTION_VIEW] = {"view", 0, "VIEW", "count, encode, decode, or cost (also horner)"},
    [OPTION_STEP] = {"step", 0, "STEP", "the state at this step, such as 14 or 'node 2.1'"},
    [OPTION_SHOW] = {"show", 0, "PICTURE", "one of the pictures named above"},
    [OPTION_WIDTH] = {"width", 0, "LENGTH", "lay it out for 85mm, 12cm, 3.4in or 240pt"},
    [OPTION_FONT_SIZE] = {"font-size", 0, "LENGTH",
                          "such as 9pt, in place of what suits the width"},
    [OPTION_NO_NOTES] = {"no-notes", 0, NULL, "leave the lines under the picture to your caption"},
    [OPTION_BRIEF] = {"brief", 0, NULL, "the short handout: the rules, the trees, the costs"},
    [OPTION_FRAMES] = {"frames", 0, "DIR", "write one file for each step into this folder"},
    [OPTION_FORMAT] = {"format", 0, "FORMAT", "one of the formats named above"},
    [OPTION_FRACTIONS] = {"fractions", 0, "STYLE", "computed, lowest or decimal"},
    [OPTION_DEPTH] = {"depth", 0, "D", "draw D levels under the root, and fold the rest"},
    [OPTION_MONO] = {"mono", 0, NULL, "no colour, for print"},
    [OPTION_AS_PRINTED] = {"as-printed", 0, NULL,
                           "decode without the borrow, and so wrongly at times"},
    [OPTION_AS_DEFINED] = {"as-defined", 0, NULL, "the same, and cut as the paper defines phi"},
    [OPTION_EXACT] = {"exact", 0, NULL, "decode with the exact point, and no bounds"},
    [OPTION_BITS] = {"bits", 0, "H", "decode with H bits a letter; too few go wrong"},
    [OPTION_FROM] = {"from", 0, "R", "start at this rank"},
    [OPTION_LIMIT] = {"limit", 0, "N", "stop after N words"},
    [OPTION_COUNT] = {"count", 'n', "N", "how many"},
    [OPTION_SEED] = {"seed", 0, "N", "the same N makes the same random choices"},
    [OPTION_ANSWERS] = {"answers", 0, NULL, "print the same sheet, solved"},
    [OPTION_COPIES] = {"copies", 0, "N", "a different sheet for each of N students"},
    [OPTION_ROSTER] = {"roster", 0, "FILE", "the same for each name of this list or table"},
    [OPTION_KEY] = {"key", 0, "FILE", "write the answers here too, as CSV"},
    [OPTION_KEEP] = {"keep", 0, "KEY", "whoever is in this earlier key keeps their sheet"},
    [OPTION_PAGE_SIZE] = {"paper", 0, "SIZE", "a4, or letter"},
    [OPTION_DECODE] = {"decode", 0, NULL, "time decoding, not encoding"},
    [OPTION_LETTERS] = {"letters", 0, "N", "the longest word to try (default 1048576)"},
    [OPTION_BUDGET] = {"budget", 0, "SECONDS", "a slower method drops out (default 0.5)"},
    [OPTION_WORD] = {"word", 0, "WORD", "work the paper's equations on this word"},
    [OPTION_AT] = {"at", 0, "PLACE", "open at an equation, such as 12, or at lemma"},
    [OPTION_PAGE] = {"page", 0, "N", "open at this page"},
    [OPTION_FRACTION] = {"fraction", 0, "P/Q", "work the lemma on this fraction, cut to --bits"},
    [OPTION_CHECK] = {"check", 0, NULL, "name each mistake in the lesson, with its line"},
    [OPTION_PRINT] = {"print", 0, NULL, "print the lesson's file, to copy and edit"},
    [OPTION_THEME] = {"theme", 0, "THEME", "dark, light, or terminal for its own colours"},
    [OPTION_NO_MOTION] = {"no-motion", 0, NULL, "show each screen at once, with no movement"},
    [OPTION_NO_MOUSE] = {"no-mouse", 0, NULL, "leave the mouse to the terminal, to select text"},
    [OPTION_OUTPUT] = {"output", 'o', "FILE",
                       "write here; an old file stays until the new is whole"},
    [OPTION_ASCII] = {"ascii", 0, NULL, "spell out symbols, and draw with ASCII only"},
    [OPTION_HELP] = {"help", 'h', NULL, "show help"},
    [OPTION_VERSION] = {"version", 'V', NULL, "show the version"},
};

static bool is_option(const char *word)
{
    return word[0] == '-' && word[1] && !is_digit(word[1]);
}

/* Also finds a value that is attached, as in --source=perm:4 and -sperm:4. */
static bool find_option(Option *option, const char **attached, const char *word, Error *error)
{
    const bool long_form = word[1] == '-';
    const char *name = long_form ? word + 2 : word + 1;
    const size_t length = strcspn(name, "=");
    const Brief typed = piece_brief((Piece){name, length});
    Nearest nearest = {.typed = typed.text};
    *attached = name[length] ? name + length + 1 : NULL;
    Option by_letter = OPTIONS;
    for (*option = 0; *option < OPTIONS; ++*option) {
        const OptionRow *row = &OPTION_TABLE[*option];
        nearest_offer(&nearest, row->name);
        if (long_form && strcmp(typed.text, row->name) == 0)
            return true;
        if (!long_form && row->letter == name[0] && (row->value || !name[1]))
            by_letter = *option;
    }
    /* -seed is a long option that lacks a hyphen, and not -s with the value "eed". */
    if (by_letter == OPTIONS || (nearest.distance == 0 && name[1])) {
        if (*nearest_suggestion(&nearest).text == '.')
            return FAIL(error, "there is no option %s; --help lists them", brief(word).text);
        return FAIL(error, "there is no option %s; did you mean --%s?", brief(word).text,
                    nearest.best);
    }
    *option = by_letter;
    *attached = NULL;
    if (name[1])
        *attached = name[1] == '=' ? name + 2 : name + 1;
    return true;
}

bool arguments_parse(Arguments *arguments, char **words, size_t count, Error *error)
{
    *arguments = (Arguments){.operands = words};
    bool only_operands = false;
    for (size_t i = 0; i < count; i++) {
        Option option;
        const char *value;
        if (only_operands || !is_option(words[i])) {
            words[arguments->operand_count++] = words[i];
        } else if (strcmp(words[i], "--") == 0) {
            only_operands = true;
        } else if (find_option(&option, &value, words[i], error)) {
            const OptionRow *row = &OPTION_TABLE[option];
            if (value && !row->value)
                return FAIL(error, "--%s takes no value", row->name);
            if (!value && row->value && i + 1 == count)
                return FAIL(error, "--%s needs a value: --%s %s", row->name, row->name, row->value);
            if (!value && row->value)
                value = words[++i];
            arguments->values[option] = value ? value : "";
        } else {
            return false;
        }
    }
    return true;
}
