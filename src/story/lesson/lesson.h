/* A lesson file, read into pages. doc/teaching.md describes the format. */
#ifndef RANKLAB_STORY_LESSON_LESSON_H
#define RANKLAB_STORY_LESSON_LESSON_H

#include "input/lines.h"
#include "story/trace/request.h"

enum { LESSON_FORMAT = 3, LESSON_MOST_PAGES = 200, LESSON_MOST_ANSWERS = 26 };

/* Those from DIRECTIVE_SOURCE on hold for the following pages too. */
typedef enum {
    DIRECTIVE_PAGE,
    DIRECTIVE_NEXT,
    DIRECTIVE_AT,
    DIRECTIVE_READER,
    DIRECTIVE_WORKED,
    DIRECTIVE_SHOW,
    DIRECTIVE_ASK,
    DIRECTIVE_HINT,
    DIRECTIVE_THEN,
    DIRECTIVE_PICTURE,
    DIRECTIVE_ASIDE,
    DIRECTIVE_RIGHT,
    DIRECTIVE_WRONG,
    DIRECTIVE_REPLY,
    DIRECTIVE_SOURCE,
    DIRECTIVE_WORDS,
    DIRECTIVE_WORD,
    DIRECTIVE_RANK,
    DIRECTIVE_DECODER,
    DIRECTIVE_FRACTIONS,
    DIRECTIVE_MODEL,
    DIRECTIVE_BITS,
    DIRECTIVE_ALGORITHM,
    DIRECTIVE_TITLE,
    DIRECTIVES,
} Directive;

extern const char *const DIRECTIVE_NAMES[DIRECTIVES];

typedef struct {
    const char *text; /* NULL if it is not given */
    size_t line;
} LessonLine;

/* A @right or a @wrong, with its @reply. */
typedef struct {
    LessonLine answer, reply;
    bool right;
} LessonAnswer;

/* A page, or a further part of one: the next step of its question. */
typedef struct {
    size_t number, part; /* from 1 and from 0 */
    LessonLine settings[DIRECTIVES];
    size_t first_answer, answer_count; /* among the lesson's */
    size_t first, end;                 /* its prose is among these of the lesson's lines */
} Page;

/* What a reader brings to the pages that have @reader or @worked. The lesson owns the texts. */
typedef struct {
    Text source, list, word; /* the word is empty if none was given */
    Conventions conventions;
    Text fraction; /* "5/17", or empty */
    size_t bits;   /* or 0 */
} Reading;

typedef struct {
    Reading reading;
    char *name;
    size_t format;
    const char *title;
    char **lines; /* line n of the file is lines[n − 1] */
    size_t line_count, line_capacity;
    LessonAnswer *answers;
    size_t answer_count, answer_capacity;
    Page *pages;
    size_t page_count, page_capacity;
} Lesson;

/* Reads the form alone; live_page_check_all tries the contents. Each mistake is added as a line,
 * and the lesson needs clearing either way. */
bool lesson_read(Lesson *lesson, Lines *lines, Text *mistakes);
void lesson_clear(Lesson *lesson);

/* Adds "name:line: message", unless it is there already. Returns false. */
bool lesson_mistake(Text *mistakes, const Lesson *lesson, size_t line, const char *message);

/* Has the pages with @reader use this word, which the request made. */
void lesson_take_word(Lesson *lesson, const Trace *trace, const Request *request);

/* Whether a page's @at names this place. */
bool page_is_at(const Page *page, const char *place);

/* Each place once, with its first page. */
void lesson_each_place(const Lesson *lesson,
                       void (*take)(void *context, const char *place, size_t page), void *context);

/* The first page at a place such as "12", "(12)" or "lemma". */
bool lesson_find(size_t *page, const Lesson *lesson, const char *place, Error *error);

/* The page that a reader knows by this number. */
bool lesson_find_page(size_t *page, const Lesson *lesson, const char *number, Error *error);

/* As a reader counts them, without their further parts. */
static inline size_t lesson_length(const Lesson *lesson)
{
    return lesson->page_count ? lesson->pages[lesson->page_count - 1].number : 0;
}

static inline bool lesson_page_goes_on(const Lesson *lesson, size_t page)
{
    return page + 1 < lesson->page_count && lesson->pages[page + 1].part > 0;
}

#endif
