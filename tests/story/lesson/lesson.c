#include "story/lesson/course.h"
#include "story/lesson/open_page.h"
#include "tests/samples.h"

#define START "ranklab lesson 1\n@title T\n@page P\n"
#define START_2 "ranklab lesson 2\n@title T\n@page P\n"

#define START_3 "ranklab lesson 3\n@title T\n@page P\n"

/* Reads and checks a lesson, and returns its mistakes. */
static const char *check(Lesson *lesson, const char *text)
{
    Lines lines;
    Text mistakes = {0};
    lines_from_text(&lines, "file", text);
    const bool sound =
        lesson_read(lesson, &lines, &mistakes) && live_page_check_all(lesson, &mistakes);
    lines_close(&lines);
    ck_assert(sound == (mistakes.length == 0));
    return kept(&mistakes);
}

static const char *const MISTAKES[][2] = {
    {"", "file:1: a lesson must begin with"},
    {"ranklab lesson 4\n", "file:1: this lesson has format 4"},
    {START_2 "text\n@next more\n", "file:5: @next needs format 3"},
    {START_3 "text\n@next more\n@word AB\n", "file:6: @word holds for a whole page"},
    {START_3 "costs 5$\n", "file:4: a $ is not closed"},
    {START_3 "$(a$\n", "file:4: a ( in this formula is not closed"},
    {START_3 "$a)$\n", "file:4: a ) in this formula has no ("},
    {START_3 "$x^$\n", "file:4: a /, ^ or _ needs something"},
    {START_3 "$2^2^s$\n", "file:4: an index of an index needs parentheses"},
    {START_3 "$((((((((((((((((((((((((x$\n", "file:4: this formula has too many"},
    {START "@aside a\ntext\n", "file:4: @aside needs format 2"},
    {START_2 "@ask choice\n@wrong a\n@wrong b\ntext\n", "file:4: this question needs a @right"},
    {START_2 "@ask choice\n@right a\ntext\n", "file:4: a choice needs a @wrong"},
    {START_2 "@ask typed\n@right 1/2\n@wrong 2/4\ntext\n", "file:6: '2/4' equals another"},
    {START_2 "@ask rank\n@wrong {rank}\ntext\n", "file:5: '{rank}' equals another"},
    {START_2 "@ask typed\n@right 3\n@wrong many\ntext\n", "file:6: 'many' is not an answer"},
    {START_2 "@reply r\ntext\n", "file:4: a @reply must follow"},
    {START_2 "@right 3\ntext\n", "file:4: @hint and @then need an @ask"},
    {START_2 "@bits 0\ntext\n", "file:4: @bits takes a number"},
    {START_2 "@picture tre\ntext\n", "file:4: there is no picture 'tre'"},
    {START_2 "@picture work\ntext\n", "file:4: the step that this page shows has no picture"},
    {"ranklab lesson 1\n@page P\ntext\n", "needs a @title"},
    {"ranklab lesson 1\n@title T\n", "needs a @page"},
    {"ranklab lesson 1\n@title T\ntext\n", "file:3: text must come after a @page"},
    {"ranklab lesson 1\n@word AB\n", "file:2: @word must come after a @page"},
    {START, "file:3: the page has no text"},
    {START "@shwo count\ntext\n", "file:4: there is no @shwo; did you mean @show?"},
    {START "@show\ntext\n", "file:4: @show needs something"},
    {START "@show count\n@show cost\ntext\n", "file:5: this page has a @show already, on line 4"},
    {START "@show encod\ntext\n", "file:4: there is no view 'encod'"},
    {START "@show encode 99\ntext\n", "file:4: there is no step '99'"},
    {START "@show encode node 9.1\ntext\n", "file:4: there is no node '9.1'"},
    {START "@show decode borrow 1.1\ntext\n", "file:4: Decode has no step 'borrow 1.1'"},
    {START "@source perm:4\n@word 1,1,2,3\ntext\n", "file:5: "},
    {START "@source prem:4\n@word 1,4,2,3\ntext\n", "file:4: "},
    {START "@word AB\n@rank 1\ntext\n", "file:5: give a @word or a @rank"},
    {START "@model fats\ntext\n", "file:4: @model cannot be 'fats'; did you mean fast?"},
    {START "@hint h\ntext\n", "file:4: @hint and @then need an @ask"},
    {START "@ask skipped 9\n", "file:4: there is no letter '9'"},
    {START "@ask borrow 1.2\n", "file:4: node 1.2 is not a left child"},
    {START "text\n{rnak}\n", "file:5: there is no value 'rnak'; did you mean rank?"},
    {START "{rank\n", "file:4: a { is not closed"},
    {START "{rank 3}\n", "file:4: '3' is too much"},
    {START "{printed-lambda 0.1}\n", "file:4: node 0.1 is a leaf"},
    {START "@source poly:2\n{rank}\n", "file:5: a polynomial has no 'rank'"},
    {START "a\033b\n", "file:4: the line holds a control character"},
};

TEST_ROWS(a_mistake_is_named_with_its_line, COUNT_OF(MISTAKES))
{
    Lesson lesson;
    EXPECT_WITHIN(check(&lesson, MISTAKES[row][0]), MISTAKES[row][1]);
    lesson_clear(&lesson);
}

static const char *page_text(const char *text)
{
    Lesson lesson;
    LivePage live;
    Text mistakes = {0};
    EXPECT_TEXT(check(&lesson, text), "");
    ck_assert(live_page_open(&live, &lesson, 0, &mistakes));
    const char *page = rendered(live.text);
    live_page_close(&live);
    lesson_clear(&lesson);
    return page;
}

TEST(quoted_numbers_follow_the_word)
{
    EXPECT_TEXT(page_text(START "{{{rank} of {size}}\n"), "{21 of 56}");
    EXPECT_TEXT(page_text(START "@word MOTHER\n{{{rank} of {size}}\n"), "{308 of 720}");
}

/* In the worked example. */
static const char *const VALUES[][2] = {
    {"{word} {source} {length} {alphabet}", "01000101 binary:8,3 8 0 < 1"},
    {"{position} {code} {code-bits} {decoded}", "22nd 010101 6 01000101"},
    {"{prefix 2} {matching 2} {skipped 2} {skipped last}", "01 15 20 0"},
    {"{block 2.2} {rho 2.1} {lambda 2.1} {numerator top} {denominator top}",
     "0101 180/1680 600/1680 15120 40320"},
    {"{Q} {h} {bits 1.1} {lower 0.2} {upper 0.2} {letter 2} {borrow 1.1}",
     "8 6 12 21/36 22/35 1 no"},
    {"{joins} {product 4} {horner-multiplications} {horner-schoolbook} {horner-fast}",
     "7 33 28 510 372"},
    {"{brackets-multiplications} {brackets-schoolbook} {brackets-fast}", "28 352 301"},
    {"@source binary:8,3\n@rank 19\n@decoder printed\n{guess 1.1} {guess-lambda 1.1} {borrow 1.1} "
     "{decoded}",
     "01 20/56 yes 01000011"},
    {"@source poly:10\n@word -3,0,4\n{value}", "−296"},
    {"{levels} {join-cost 4} {zoom-upper 0.2} {borrowing} {wrong}", "3 99 10760/17920 2 0"},
    {"@word 01011\n{horner-bits} {brackets-bits}", "25 22"},
    {"@word 00001111\n{entropy}", "8"},
};

TEST_ROWS(values_come_from_the_trace, COUNT_OF(VALUES))
{
    EXPECT_TEXT(page_text(shown(START "%s\n", VALUES[row][0])), VALUES[row][1]);
}

TEST(the_manuals_lesson_has_no_mistakes)
{
    const char *start = strstr(file_text("doc/teaching.md"), "```lesson\n") + strlen("```lesson\n");
    EXPECT_TEXT(page_text(shown("%.*s", (int)(strstr(start, "```") - start), start)),
                "The word BANANA has 60 rearrangements.");
}

/* A page, an answer, a part of the reply, and whether that settles the question. */
static const char *const OWN[][4] = {
    {"@ask choice\n@wrong one\n@reply No.\n@right two\n", "a", "✗ No.", NULL},
    {"@ask choice\n@wrong one\n@right two\n", "B", "Right: two", "settled"},
    {"@ask choice\n@wrong one\n@right two\n", "two", "Right", "settled"},
    {"@ask choice\n@wrong one\n@right two\n", "c", "from a to b", NULL},
    {"@ask prediction\n@wrong one\n@reply Why.\n@right two\n", "a",
     "✗ No. Why. The answer is: two.", "settled"},
    {"@ask typed\n@right 1/2\n@wrong 2\n@reply Upside down.\n", "0.5", "Right", "settled"},
    {"@ask typed\n@right 1/2\n@wrong 2\n@reply Upside down.\n", "4/2", "Upside down.", NULL},
    {"@ask typed\n@right 0110\n", "110", "Not quite", NULL},
    {"@ask rank\n@wrong 22\n@reply Mine.\n", "22", "Mine.", NULL},
    {"@ask rank\n@wrong 22\n@reply Mine.\n", "20", "One too few", NULL},
};

TEST_ROWS(a_teachers_own_answers_get_their_replies, COUNT_OF(OWN))
{
    Lesson lesson;
    LivePage live;
    Text mistakes = {0};
    EXPECT_TEXT(check(&lesson, shown(START_2 "%stext\n", OWN[row][0])), "");
    ck_assert(live_page_open(&live, &lesson, 0, &mistakes));
    question_answer(&live.question, OWN[row][1]);
    EXPECT_WITHIN(rendered(live.question.feedback), OWN[row][2]);
    ck_assert(live.question.settled == (OWN[row][3] != NULL));
    live_page_close(&live);
    lesson_clear(&lesson);
}

/* As typed; in a terminal, in ASCII, in TeX, and on the web. */
static const char *const FORMULAS[][5] = {
    {"$x_(k-1)^2$", "xₖ₋₁²", "x_(k-1)^2", "$x_{k-1}^{2}$",
     "<span class=\"both\"><sub><var>k</var>−1</sub><sup>2</sup></span>"},
    {"$sum_(i=1)^n r_i$", "∑_(i=1)ⁿ rᵢ", "sum_(i=1)^n r_i", "$\\sum _{i=1}^{n} r_{i}$", "∑<span"},
    {"$(a+b)/2 <= {rank}/|S|$", "(a+b)/2 ≤ 21/|S|", "(a+b)/2 <= 21/|S|",
     "$\\frac{a+b}{2} \\le  \\frac{21}{|S|}$", "class=\"fr\""},
    {"$log n*rho_L$ for $$5 & <b>", "log n·ρ_L for $5 & <b>", "log n*rho_L for $5",
     "$\\log  n\\cdot \\rho _{L}$ for \\$5 \\& $<$b$>$", "$5 &amp; &lt;b&gt;"},
    {"$1/(2R)$", "1/(2R)", "1/(2R)", "$\\frac{1}{2R}$", "2<var>R</var>"},
    {"$1/(n-1)/2$", "(1/(n−1))/2", "(1/(n-1))/2", "$\\frac{1/(n-1)}{2}$", "<var>n</var>"},
};

TEST_ROWS(mathematics_is_set_in_each_notation, COUNT_OF(FORMULAS))
{
    static const Notation NOTATIONS[] = {NOTATION_UNICODE, NOTATION_ASCII, NOTATION_LATEX,
                                         NOTATION_HTML};
    Lesson lesson;
    LivePage live;
    Text mistakes = {0};
    EXPECT_TEXT(check(&lesson, shown(START_3 "%s\n", FORMULAS[row][0])), "");
    live_page_open(&live, &lesson, 0, &mistakes);
    for (size_t i = 0; i < COUNT_OF(NOTATIONS); i++) {
        Text set = {0};
        notation_render(&set, live.text, NOTATIONS[i]);
        EXPECT_WITHIN(kept(&set), FORMULAS[row][i + 1]);
    }
    live_page_close(&live);
    lesson_clear(&lesson);
}

static size_t count_words(const char *marked)
{
    size_t words = 0;
    for (const char *c = rendered(marked); *c; c++)
        words += isalpha((unsigned char)c[0]) && isalpha((unsigned char)c[1]) &&
                 !isalpha((unsigned char)c[2]);
    return words;
}

TEST(the_course_is_short)
{
    size_t pages[COURSE_LENGTH], minutes[COURSE_LENGTH], all = 0;
    for (size_t i = 0; i < COURSE_LENGTH; i++) {
        Lesson lesson;
        course_read(&lesson, &COURSE[i]);
        all += pages[i] = lesson_length(&lesson);
        minutes[i] = lesson_minutes(&lesson);
        for (size_t page = 0; page < lesson.page_count; page++) {
            LivePage live;
            Text mistakes = {0};
            live_page_open(&live, &lesson, page, &mistakes);
            EXPECT(count_words(live.text) <= 60, "%s has %zu words", live.title,
                   count_words(live.text));
            live_page_close(&live);
        }
        lesson_clear(&lesson);
    }
    ck_assert(pages[0] <= 12 && minutes[0] <= 10 && all - pages[0] <= 80);
    ck_assert(pages[1] + pages[2] + pages[3] + pages[4] <= 36);
    ck_assert(minutes[1] + minutes[2] + minutes[3] + minutes[4] <= 60);
}
