#include "story/lesson/lesson.h"

#include "base/memory.h"
#include "base/nearest.h"
#include "base/unicode.h"
#include "input/pieces.h"

#include <stdlib.h>
#include <string.h>
#include <strings.h>

const char *const DIRECTIVE_NAMES[DIRECTIVES] = {
    "page", "next",    "at",      "reader",    "worked", "show",  "ask",       "hint",
    "then", "picture", "aside",   "right",     "wrong",  "reply", "source",    "words",
    "word", "rank",    "decoder", "fractions", "model",  "bits",  "algorithm", "title"};

static const size_t LEAST_FORMAT[DIRECTIVES] = {
    [DIRECTIVE_PICTURE] = 2,   [DIRECTIVE_ASIDE] = 2, [DIRECTIVE_RIGHT] = 2,
    [DIRECTIVE_WRONG] = 2,     [DIRECTIVE_REPLY] = 2, [DIRECTIVE_BITS] = 2,
    [DIRECTIVE_ALGORITHM] = 2, [DIRECTIVE_NEXT] = 3,  [DIRECTIVE_AT] = 3,
    [DIRECTIVE_READER] = 3,    [DIRECTIVE_WORKED] = 3};

static const char VERSION_LINE[] = "ranklab lesson ";

enum { MOST_MISTAKE_BYTES = 20000, NO_BREAK_SPACE = 0xA0, BYTE_ORDER_MARK = 0xFEFF };

bool lesson_mistake(Text *mistakes, const Lesson *lesson, size_t line, const char *message)
{
    Error mistake;
    error_set(&mistake, "%s:%zu: %s", lesson->name, line, message);
    if (mistakes->length < MOST_MISTAKE_BYTES && !strstr(text_string(mistakes), mistake.message))
        text_printf(mistakes, "%s\n", mistake.message);
    return false;
}

static bool read_version(Lesson *lesson, const char *text, Error *error)
{
    text += strspn(text, " ");
    const size_t length = strlen(VERSION_LINE);
    const char *number = strncasecmp(text, VERSION_LINE, length) == 0 ? text + length : "";
    const size_t version = piece_value((Piece){number, strlen(number)});
    lesson->format = version;
    if (version == SIZE_MAX || version == 0)
        return FAIL(error, "a lesson must begin with the line '%s%d'", VERSION_LINE, LESSON_FORMAT);
    return version <= LESSON_FORMAT ||
           FAIL(error,
                "this lesson has format %zu, and this ranklab reads up to %d; install a newer one",
                version, LESSON_FORMAT);
}

static bool add_page(Lesson *lesson, Error *error)
{
    if (lesson->page_count == LESSON_MOST_PAGES)
        return FAIL(error, "a lesson has at most %d pages; split it", LESSON_MOST_PAGES);
    lesson->pages =
        memory_grow(lesson->pages, &lesson->page_capacity, lesson->page_count + 1, sizeof(Page));
    const size_t number = lesson_length(lesson) + 1;
    Page *page = &lesson->pages[lesson->page_count++];
    *page = (Page){.number = number,
                   .first = lesson->line_count,
                   .end = lesson->line_count,
                   .first_answer = lesson->answer_count};
    if (lesson->page_count > 1)
        for (Directive directive = DIRECTIVE_SOURCE; directive < DIRECTIVES; directive++)
            page->settings[directive] = page[-1].settings[directive];
    return true;
}

static bool add_part(Lesson *lesson, Error *error)
{
    if (!add_page(lesson, error))
        return false;
    Page *part = &lesson->pages[lesson->page_count - 1];
    part->number = part[-1].number;
    part->part = part[-1].part + 1;
    part->settings[DIRECTIVE_PAGE] = part[-1].settings[DIRECTIVE_PAGE];
    part->settings[DIRECTIVE_READER] = part[-1].settings[DIRECTIVE_READER];
    part->settings[DIRECTIVE_SHOW] = part[-1].settings[DIRECTIVE_SHOW];
    part->settings[DIRECTIVE_PICTURE] = part[-1].settings[DIRECTIVE_PICTURE];
    return true;
}

/* A new source forgets an earlier page's word, and a new word its rank. */
static void forget_replaced(Page *page, Directive directive)
{
    if (directive < DIRECTIVE_SOURCE || directive > DIRECTIVE_RANK)
        return;
    const Directive first = directive <= DIRECTIVE_WORDS ? DIRECTIVE_SOURCE : DIRECTIVE_WORD;
    for (Directive old = first; old <= DIRECTIVE_RANK; old++)
        if (page->settings[old].line < page->first)
            page->settings[old] = (LessonLine){0};
}

static bool find_directive(Directive *directive, const char *text, size_t length, Error *error)
{
    const Brief name = piece_brief((Piece){text, length});
    Nearest nearest = {.typed = name.text};
    for (*directive = 0; *directive < DIRECTIVES; ++*directive) {
        if (strcasecmp(name.text, DIRECTIVE_NAMES[*directive]) == 0)
            return true;
        nearest_offer(&nearest, DIRECTIVE_NAMES[*directive]);
    }
    return FAIL(error, "there is no @%s; did you mean @%s?", name.text, nearest.best);
}

static bool add_answer(Lesson *lesson, Directive directive, LessonLine line, Error *error)
{
    Page *page = &lesson->pages[lesson->page_count - 1];
    if (directive == DIRECTIVE_REPLY) {
        if (page->answer_count == 0 || lesson->answers[lesson->answer_count - 1].reply.text)
            return FAIL(error, "a @reply must follow its own @right or @wrong");
        lesson->answers[lesson->answer_count - 1].reply = line;
        return true;
    }
    if (page->answer_count == LESSON_MOST_ANSWERS)
        return FAIL(error, "a page has at most %d answers", LESSON_MOST_ANSWERS);
    lesson->answers = memory_grow(lesson->answers, &lesson->answer_capacity,
                                  lesson->answer_count + 1, sizeof(LessonAnswer));
    lesson->answers[lesson->answer_count++] =
        (LessonAnswer){.answer = line, .right = directive == DIRECTIVE_RIGHT};
    page->answer_count++;
    return true;
}

static bool read_directive(Lesson *lesson, const char *text, Error *error)
{
    const size_t length = strcspn(text, " ");
    const char *value = text + length + strspn(text + length, " ");
    Directive directive;
    if (!find_directive(&directive, text, length, error))
        return false;
    if (directive == DIRECTIVE_PAGE && !add_page(lesson, error))
        return false;
    if (!*value)
        return FAIL(error, "@%s needs something after it", DIRECTIVE_NAMES[directive]);
    if (directive == DIRECTIVE_TITLE) {
        lesson->title = value;
        return true;
    }
    if (lesson->page_count == 0)
        return FAIL(error, "@%s must come after a @page", DIRECTIVE_NAMES[directive]);
    if (lesson->format < LEAST_FORMAT[directive])
        return FAIL(error, "@%s needs format %zu; change the first line to '%s%zu'",
                    DIRECTIVE_NAMES[directive], LEAST_FORMAT[directive], VERSION_LINE,
                    LEAST_FORMAT[directive]);
    if (directive == DIRECTIVE_NEXT && !add_part(lesson, error))
        return false;
    Page *page = &lesson->pages[lesson->page_count - 1];
    if (page->part > 0 && (directive >= DIRECTIVE_SOURCE || directive == DIRECTIVE_SHOW ||
                           directive == DIRECTIVE_PICTURE || directive == DIRECTIVE_READER))
        return FAIL(error, "@%s holds for a whole page, so it must come before the first @next",
                    DIRECTIVE_NAMES[directive]);
    if (directive >= DIRECTIVE_RIGHT && directive <= DIRECTIVE_REPLY)
        return add_answer(lesson, directive, (LessonLine){value, lesson->line_count}, error);
    if (page->settings[directive].line >= page->first)
        return FAIL(error, "this page has a @%s already, on line %zu", DIRECTIVE_NAMES[directive],
                    page->settings[directive].line);
    forget_replaced(page, directive);
    if (directive == DIRECTIVE_WORKED) /* it stands among the prose */
        page->end = lesson->line_count;
    page->settings[directive] = (LessonLine){value, lesson->line_count};
    return true;
}

/* Keeps the line without trailing blanks, and with spaces for tabs. */
static bool keep_line(Lesson *lesson, const char *text, Error *error)
{
    Text line = {0}, composed = {0};
    bool printable = true;
    while (*text) {
        const int32_t point = unicode_next(&text);
        const bool blank = point == '\t' || point == NO_BREAK_SPACE;
        printable = printable && (blank || !unicode_is_control(point));
        if (point != BYTE_ORDER_MARK)
            unicode_add(&line, blank || unicode_is_control(point) ? ' ' : point);
    }
    while (line.length > 0 && line.bytes[line.length - 1] == ' ')
        text_truncate(&line, line.length - 1);
    text_add(&composed, "");
    unicode_add_composed(&composed, text_string(&line));
    text_clear(&line);
    lesson->lines =
        memory_grow(lesson->lines, &lesson->line_capacity, lesson->line_count + 1, sizeof(char *));
    lesson->lines[lesson->line_count++] = composed.bytes;
    return printable || FAIL(error, "the line holds a control character; remove it");
}

static bool read_line(Lesson *lesson, const char *text, Error *error)
{
    const char *start = text + strspn(text, " ");
    if (*start == '@')
        return read_directive(lesson, start + 1, error);
    if (lesson->page_count > 0)
        lesson->pages[lesson->page_count - 1].end = lesson->line_count;
    return lesson->page_count > 0 || !*start || *start == '#' ||
           FAIL(error, "text must come after a @page");
}

bool lesson_read(Lesson *lesson, Lines *lines, Text *mistakes)
{
    *lesson = (Lesson){.name = memory_string(lines->name)};
    Error error;
    bool ok = true, versioned = false;
    while (lines_next(lines, &error)) {
        if (!keep_line(lesson, text_string(&lines->line), &error))
            ok = lesson_mistake(mistakes, lesson, lines->number, error.message);
        const char *text = lesson->lines[lesson->line_count - 1];
        if (versioned) {
            if (!read_line(lesson, text, &error))
                ok = lesson_mistake(mistakes, lesson, lines->number, error.message);
        } else if (*text && *text != '#') {
            if (!read_version(lesson, text, &error))
                return lesson_mistake(mistakes, lesson, lines->number, error.message);
            versioned = true;
        }
    }
    if (lines->failed || (!versioned && !read_version(lesson, "", &error)))
        return lesson_mistake(mistakes, lesson, lines->number + 1, error.message);
    if (!lesson->title)
        ok = lesson_mistake(mistakes, lesson, 1, "the lesson needs a @title");
    if (lesson->page_count == 0)
        ok = lesson_mistake(mistakes, lesson, lines->number, "the lesson needs a @page");
    return ok;
}

void lesson_clear(Lesson *lesson)
{
    for (size_t i = 0; i < lesson->line_count; i++)
        free(lesson->lines[i]);
    free(lesson->lines);
    free(lesson->answers);
    free(lesson->pages);
    free(lesson->name);
    text_clear(&lesson->reading.source);
    text_clear(&lesson->reading.list);
    text_clear(&lesson->reading.word);
    text_clear(&lesson->reading.fraction);
    *lesson = (Lesson){0};
}
