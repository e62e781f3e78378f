#include "story/lesson/wrapping.h"

#include "base/memory.h"
#include "base/unicode.h"

#include <ctype.h>
#include <string.h>
#include <strings.h>

/* No editor wraps sooner. */
enum { LEAST_MARGIN = 60 };

static bool is_directive(const char *line, Directive directive)
{
    const size_t length = strlen(DIRECTIVE_NAMES[directive]);
    return *line == '@' && strncasecmp(line + 1, DIRECTIVE_NAMES[directive], length) == 0 &&
           line[1 + length] == ' ';
}

/* These hold what is to be kept from the reader at first, so any text after them is suspect. */
static bool is_secret(const char *line)
{
    static const Directive SECRETS[] = {DIRECTIVE_THEN,  DIRECTIVE_HINT,  DIRECTIVE_REPLY,
                                        DIRECTIVE_ASIDE, DIRECTIVE_RIGHT, DIRECTIVE_WRONG};
    for (size_t i = 0; i < COUNT_OF(SECRETS); i++)
        if (is_directive(line, SECRETS[i]))
            return true;
    return false;
}

/* The next word would have passed the margin, and begins no sentence. */
static bool runs_on(const char *line, const char *next)
{
    return unicode_width(line) + 1 + strcspn(next, " ") > LEAST_MARGIN &&
           (islower((unsigned char)*next) || is_directive(line, DIRECTIVE_WORDS));
}

void wrapping_warn(Text *warnings, const Lesson *lesson)
{
    for (size_t i = 1; i < lesson->line_count; i++) {
        const char *line = lesson->lines[i - 1], *next = lesson->lines[i];
        line += strspn(line, " ");
        next += strspn(next, " ");
        const bool text_follows = (*line == '@' || *line == '#') && *next && !strchr("@#", *next);
        const int name_length = *line == '#' ? 1 : (int)strcspn(line, " ");
        if (text_follows && (is_secret(line) || runs_on(line, next)))
            warning_add(warnings,
                        "%s:%zu: this line is shown as the page's text; if it goes on from the "
                        "%.*s above, join the two, and if not, put a blank line between them",
                        lesson->name, i + 1, name_length, line);
    }
}
