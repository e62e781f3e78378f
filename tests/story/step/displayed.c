/* Every equality and inequality that a trace, a lesson or a solved sheet displays is true. */
#include "output/sheet/worksheet.h"
#include "story/lesson/course.h"
#include "story/lesson/open_page.h"
#include "story/step/step.h"
#include "tests/calculator.h"
#include "tests/samples.h"

enum { SEEDS = 3 };

static const char *const SOURCES[] = {
    "binary:8,4",
    "binary:11,5",
    "perm:5",
    "radix:10,6",
    "anagram:BANANA",
    "arrangement:7,4",
    "subset:8,3",
    "composition:7,3",
    "brackets:4",
    "multiset:5,3",
    "weak:7,3",
    "mixed:3,4,5,2",
    "combinadic:9,5",
    "rll:8,1,3",
    "partition:8",
    "list:card care cart cast dart dark",
    "words:6 of 01 avoid 11",
};

static const struct {
    const char *text;
    size_t checked, wrong;
} KNOWN[] = {
    {"z = (3/8 − 0/8) ÷ (5/8) = 3/5", 1, 0},
    {"z = (3/8 − 5/8) ÷ (1/8) = 3/5", 1, 1},
    {"  4/7 ≤ 3/5 < 7/7,  so  x₂ = 1", 2, 0},
    {"0/8 ≤ 22/56  and  5/8 > 5/8", 2, 1},
    {"C(6, 3) + 2·3! = 2⁵ = 31.", 2, 1},
    {"λ⁺ = φ₆⁺(1345/3584) = 22/56, λ⁻ = φ⁻₆(1344/3585) = 21/56", 2, 1},
    {"h = ⌈log 8⌉ + 3 = 6, 1/3 = 0.333…, and 2 = 3·x", 0, 0},
};

TEST_ROWS(the_calculator_tells_true_from_false, COUNT_OF(KNOWN))
{
    const Audit audit = calculator_audit(KNOWN[row].text);
    ck_assert_uint_eq(audit.checked, KNOWN[row].checked);
    ck_assert_uint_eq(audit.wrong, KNOWN[row].wrong);
}

/* Returns how many relations it could check. */
static size_t expect_true(const char *shown)
{
    const Audit audit = calculator_audit(shown);
    EXPECT(audit.wrong == 0, "something is false in: %s", shown);
    return audit.checked;
}

/* A word's letters are put in quotes, since the 1 of "the share of 1 = 3/7" is no number. */
static size_t expect_marked_true(const char *marked)
{
    Text quoted = {0};
    for (const char *c = marked; c && *c; c++) {
        text_add_char(&quoted, *c);
        if (*c == *MARK_LETTERS)
            text_add_char(&quoted, '"');
    }
    const size_t checked = expect_true(rendered(text_string(&quoted)));
    text_clear(&quoted);
    return checked;
}

static size_t expect_step_true(const Trace *trace, const Step *step)
{
    Pen pen = {.digits = 60, .columns = 60};
    const Narration told = narrate(&pen, trace, step);
    size_t checked = expect_marked_true(told.meaning);
    for (size_t i = 0; i < NARRATION_FORMULAS; i++)
        checked += expect_marked_true(told.formulas[i]);
    const Slides screens = step_screens(&pen, trace, step, MODEL_SCHOOLBOOK);
    for (size_t i = 0; i < slides_count(&screens); i++)
        checked += expect_marked_true(screens.slides[i].formula) +
                   expect_marked_true(screens.slides[i].text);
    pen_clear(&pen);
    return checked;
}

TEST_ROWS(a_trace_displays_nothing_false, COUNT_OF(SOURCES))
{
    size_t checked = 0;
    for (uint64_t seed = 1; seed <= SEEDS; seed++) {
        Request request = sample_request(SOURCES[row], NULL, NULL);
        request.seed = seed;
        request.decoder.kind = seed == SEEDS ? DECODER_EXACT : DECODER_CORRECTED;
        Trace *trace = sample_trace(request);
        /* Cost is left out: it meters long words, and its ratios are rounded. */
        for (size_t i = 0; i < trace->starts[VIEW_COST]; i++)
            checked += expect_step_true(trace, &trace->steps[i]);
        trace_free(trace);
    }
    ck_assert_uint_gt(checked, 30);
}

static size_t expect_lesson_true(const Lesson *lesson)
{
    size_t checked = 0;
    for (size_t page = 0; page < lesson->page_count; page++) {
        LivePage live;
        Text mistakes = {0};
        ck_assert(live_page_open(&live, lesson, page, &mistakes));
        checked += expect_marked_true(live.text) + expect_marked_true(live.aside);
        checked += expect_marked_true(live.then);
        live_page_close(&live);
    }
    return checked;
}

TEST_ROWS(the_companion_displays_nothing_false, COUNT_OF(SOURCES))
{
    Request request = sample_request(SOURCES[row], NULL, NULL);
    request.seed = (uint64_t)row + 1;
    Trace *trace = sample_trace(request);
    Lesson lesson;
    course_read(&lesson, course_find("paper"));
    text_add(request.list ? &lesson.reading.list : &lesson.reading.source,
             request.list ? request.list : request.source);
    text_add(&lesson.reading.word, word_text(&trace->source, &trace->letters));
    ck_assert_uint_gt(expect_lesson_true(&lesson), 30);
    lesson_clear(&lesson);
    trace_free(trace);
}

TEST(the_course_and_the_lecture_display_nothing_false)
{
    Lesson lesson;
    course_read(&lesson, course_find("lecture"));
    size_t checked = expect_lesson_true(&lesson);
    lesson_clear(&lesson);
    for (size_t i = 0; i < COURSE_LENGTH; i++) {
        course_read(&lesson, &COURSE[i]);
        checked += expect_lesson_true(&lesson);
        lesson_clear(&lesson);
    }
    ck_assert_uint_gt(checked, 20);
}

TEST(a_solved_sheet_displays_nothing_false)
{
    Text sheets = {0}, warnings = {0};
    for (size_t i = 0; i < COUNT_OF(SOURCES); i++) {
        Worksheet order = {.request = sample_request(SOURCES[i], NULL, NULL),
                           .count = 2,
                           .most = 2,
                           .style = &DOCUMENT_TEXT,
                           .answers = true};
        order.request.seed = i + 1;
        Error error;
        ck_assert(worksheet_write(&sheets, &order, &warnings, &error));
    }
    ck_assert_uint_gt(expect_true(text_string(&sheets)), 100);
    text_clear(&sheets);
    text_clear(&warnings);
}
