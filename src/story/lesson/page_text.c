/* A page's texts, with the values of its trace filled in. */
#include "markup/formula.h"
#include "story/lesson/page_setup.h"
#include "story/paper/worked.h"

#include <string.h>

/* Replaces each {quantity} by its value, and {{ by a brace. */
static void add_values(Text *out, Setup *setup, LessonLine line)
{
    LivePage *live = setup->live;
    for (const char *c = line.text; *c; c++) {
        if (*c != '{' || c[1] == '{') {
            text_add_char(out, *c);
            if (*c == '{')
                c++;
            continue;
        }
        const char *end = strchr(c, '}');
        Quantity quantity;
        if (!end) {
            COMPLAIN(setup, line.line, "a { is not closed; write {{ for a brace itself");
            return;
        }
        const char *name = say(&live->pen, "%.*s", (int)(end - c - 1), c + 1);
        if (quantity_read(&quantity, live->trace, name, &setup->error))
            text_add(out, say_quantity(&live->pen, live->trace, quantity.kind, quantity.at));
        else
            blame(setup, line.line);
        c = end;
    }
}

/* The piece is what follows an opening dollar sign. An empty one is $$, a dollar sign itself. */
static void add_formula(Text *out, Setup *setup, LessonLine piece, bool closed)
{
    Text filled = {0};
    add_values(&filled, setup, piece);
    if (!*piece.text)
        text_add(out, "$");
    if (!closed)
        COMPLAIN(setup, piece.line, "a $ is not closed on its line; write $$ for a dollar sign");
    else if (*piece.text && !formula_read(out, text_string(&filled), &setup->error))
        blame(setup, piece.line);
    text_clear(&filled);
}

/* From format 3 on, mathematics stands between dollar signs. */
static void add_filled(Text *out, Setup *setup, LessonLine line)
{
    if (setup->lesson->format < 3) {
        add_values(out, setup, line);
        return;
    }
    for (bool math = false;; math = !math) {
        const size_t length = strcspn(line.text, "$");
        const bool dollar_follows = line.text[length] == '$';
        const LessonLine piece = {say(&setup->live->pen, "%.*s", (int)length, line.text),
                                  line.line};
        if (math)
            add_formula(out, setup, piece, dollar_follows);
        else
            add_values(out, setup, piece);
        if (!dollar_follows)
            return;
        line.text += length + 1;
    }
}

const char *say_filled(Setup *setup, LessonLine line)
{
    Text text = {0};
    if (line.text)
        add_filled(&text, setup, line);
    return pen_keep(&setup->live->pen, &text);
}

static void add_worked(Text *out, Setup *setup)
{
    const Reading *reading = &setup->lesson->reading;
    const LessonLine line = setup->page->settings[DIRECTIVE_WORKED];
    LemmaCase lemma = {.bits = reading->bits ? reading->bits : LEMMA_USUAL_BITS};
    fraction_init(&lemma.fraction);
    const char *fraction =
        reading->fraction.length ? reading->fraction.bytes : LEMMA_USUAL_FRACTION;
    if (!lemma_read(&lemma.fraction, fraction, &setup->error) ||
        !worked_write(out, &setup->live->pen, line.text, setup->live->trace, &lemma, &setup->error))
        blame(setup, line.line);
    fraction_clear(&lemma.fraction);
}

/* Lines run together, but a blank line ends a paragraph and an indented one stands alone. */
const char *say_prose(Setup *setup, const Page *page)
{
    Text text = {0};
    bool breaks = false;
    for (size_t i = page->first; i < page->end; i++) {
        const char *line = setup->lesson->lines[i], *start = line + strspn(line, " ");
        if (!*line)
            breaks = true;
        if (page == setup->page && page->settings[DIRECTIVE_WORKED].line == i + 1) {
            add_worked(&text, setup);
            breaks = true;
        }
        if (!*start || *start == '#' || *start == '@')
            continue;
        if (text.length > 0)
            text_add_char(&text, breaks || *line == ' ' ? '\n' : ' ');
        add_filled(&text, setup, (LessonLine){line, i + 1});
        breaks = *line == ' ';
    }
    const char *said = pen_keep(&setup->live->pen, &text);
    return *said == '\n' ? said + 1 : said;
}
