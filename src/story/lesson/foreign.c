#include "story/lesson/foreign.h"

#include "base/memory.h"
#include "input/pieces.h"

#include <regex.h>
#include <string.h>

static const struct {
    const char *pattern, *advice;
} FOREIGN[] = {
    {"\\*\\*[^* ][^*]*\\*\\*|__[[:alpha:]][^_]*__", "a lesson has no bold type"},
    {"`[^` ][^`]*`", "leave out the backticks"},
    {"sqrt ?[({]", "write √"},
    {"\\\\[[:alpha:]]{2,}", "formulas are not LaTeX; write them as in $rho_1*a/b$"},
    {"</(b|i|em|strong|sub|sup|code|p|a)>|<br ?/?>", "a lesson is not HTML"},
    {"\\[[^]]+\\]\\([[:alpha:]]+:[^)]*\\)", "a lesson has no links; write the address itself"},
    {"^ *[-*] [[:alpha:]]{3}", "start an item with two spaces and •"},
};

/* Any other directive may hold words or their rules, in which every symbol may be a letter. */
static bool is_prose(const char *line)
{
    static const Directive SPOKEN[] = {DIRECTIVE_THEN, DIRECTIVE_HINT, DIRECTIVE_REPLY,
                                       DIRECTIVE_ASIDE};
    line += strspn(line, " ");
    for (size_t i = 0; *line == '@' && i < COUNT_OF(SPOKEN); i++)
        if (strncmp(line + 1, DIRECTIVE_NAMES[SPOKEN[i]], strlen(DIRECTIVE_NAMES[SPOKEN[i]])) == 0)
            return true;
    return *line != '@' && *line != '#';
}

void foreign_warn(Text *warnings, const Lesson *lesson)
{
    regex_t patterns[COUNT_OF(FOREIGN)];
    size_t count = 0;
    while (count < COUNT_OF(FOREIGN) &&
           regcomp(&patterns[count], FOREIGN[count].pattern, REG_EXTENDED) == 0)
        count++;
    for (size_t line = 0; line < lesson->line_count; line++) {
        const char *text = lesson->lines[line];
        regmatch_t found;
        for (size_t i = 0; i < count && is_prose(text); i++)
            if (regexec(&patterns[i], text, 1, &found, 0) == 0)
                warning_add(
                    warnings, "%s:%zu: '%s' is shown as it is typed; %s", lesson->name, line + 1,
                    piece_brief((Piece){text + found.rm_so, (size_t)(found.rm_eo - found.rm_so)})
                        .text,
                    FOREIGN[i].advice);
    }
    for (size_t i = 0; i < count; i++)
        regfree(&patterns[i]);
}
