#include "tui/commands/options.h"

#include "base/nearest.h"
#include "input/clean.h"
#include "input/pieces.h"

#include <string.h>

const OptionRow OPTION_TABLE[OPTIONS] = {
#define OPTION(constant, ...) {__VA_ARGS__},
#include "tui/commands/options.def"
#undef OPTION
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
