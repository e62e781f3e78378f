#include "story/question/quiz.h"
#include "tests/samples.h"

/* A value of the worked example, an answer, and a part of the reply. */
static const char *const REPLIES[][3] = {
    {"lambda 1.1", "20/56", "Right"},
    {"lambda 1.1", " 5 / 14 ", "Right"},
    {"lambda top", "0.375", "Right"},
    {"lambda top", "0,375", "Right"},
    {"lambda 1.1", "0.357", "do not round"},
    {"lambda 1.1", "1/100", "too small"},
    {"skipped 2", "20 thousand", "Type a whole number"},
    {"skipped 2", "35", "all the words in play"},
    {"size", "256", "every word of this length"},
    {"size", "40320", "tells equal letters apart"},
    {"code-bits", "5", "Round up"},
    {"code", "10101", "put zeros before it"},
    {"rho 0.2", "3/8", "used up"},
    {"rho 1.1", "59/56", "You added the widths"},
    {"h", "3", "three spare bits"},
    {"h", "9", "number of words for Q"},
    {"exact 0.2", "105/448", "Stretching divides"},
    {"lower 0.2", "21/35", "adds 1 to the denominator"},
    {"letter 2", "0", "The box of 0 ends at 4/7"},
    {"product 4", "14", "length of the result"},
    {"join-cost 4", "132", "not alike"},
    {"word", "01000011", "the word before"},
    {"lambda 1.1", "12/49", "ρ of the right block"},
    {"lambda 1.1", "15/56", "That is ρ"},
    {"lambda 1.1", "4/7", "You added the two λ"},
    {"rho 0.2", "4/7", "That is λ"},
    {"rank", "22", "counted from 1"},
    {"skipped 2", "20 words", "Right"},
    {"skipped 2", "15", "this very letter"},
    {"upper 0.1", "21/57", "That is φ⁻"},
    {"upper 0.1", "21/56", "adds 1 to the numerator"},
    {"lower 0.1", "21/56", "adds 1 to the denominator"},
    {"letter 2", "1", "Right"},
    {"block 2.1", "0 1 0 0", "Right"},
    {"borrow 1.1", "No", "Right"},
    {"borrow 1.1", "maybe", "yes or no"},
    {"rho 0.1", "5/0", "Type a fraction"},
    {"rank", "many", "Type a whole number"},
};

static void ask(Question *question, const Trace *trace, const char *name)
{
    Quantity quantity;
    Error error;
    EXPECT(quantity_read(&quantity, trace, name, &error), "%s", error.message);
    question_open(question, trace, quantity);
}

TEST_ROWS(an_answer_is_accepted_or_diagnosed, COUNT_OF(REPLIES))
{
    Trace *trace = sample_trace((Request){0});
    Question question;
    ask(&question, trace, REPLIES[row][0]);
    question_answer(&question, REPLIES[row][1]);
    EXPECT_WITHIN(rendered(question.feedback), REPLIES[row][2]);
    ck_assert(question_scored(&question) == (strcmp(REPLIES[row][2], "Right") == 0));
    question_close(&question);
    trace_free(trace);
}

TEST(help_grows_from_a_hint_to_the_worked_step)
{
    Trace *trace = sample_trace((Request){0});
    Question question;
    ask(&question, trace, "lambda 2.1");
    question_answer(&question, "1/2");
    question_answer(&question, "1/3");
    EXPECT_WITHIN(question.feedback, "Hint:");
    ck_assert(!question.settled);
    question_answer(&question, "?");
    EXPECT_WITHIN(rendered(question.feedback), "20/56 + 15/56 · 0/30 = 600/1680");
    ck_assert(question.settled && !question.solved);
    question_close(&question);
    trace_free(trace);
}

static const char *const QUIZZED[][2] = {
    {"binary:8,3", "00111000"},
    {"perm:4", "1,4,3,2"},
    {"radix:10", "3199"},
    {"anagram:BANANA", "NABANA"},
    {"arrangement:5,3", "2,4,3"},
    {"subset:8,3", "2,5,7"},
    {"composition:6,3", "2,3,1"},
    {"brackets:3", "(()())"},
    {"list:ab ba bb", "ba"},
    {"poly:-3", "3,-1,4,2"},
    {"perm:20", NULL},
};

TEST_ROWS(every_question_takes_its_own_answer_and_scores_once, COUNT_OF(QUIZZED))
{
    Trace *trace = sample_trace(sample_request(QUIZZED[row][0], QUIZZED[row][1], NULL));
    Pen pen = {.digits = 100, .columns = 100};
    Quiz quiz;
    quiz_start_after(&quiz, trace, trace->steps);
    for (; !quiz_is_over(&quiz); quiz_next(&quiz)) {
        const Quantity quantity = quiz.question.quantity;
        if (quiz.at == 0)
            question_answer(&quiz.question, "?");
        question_answer(&quiz.question,
                        rendered(say_quantity(&pen, trace, quantity.kind, quantity.at)));
        EXPECT(quiz.question.solved, "%s: %s", quiz.question.wording.prompt,
               quiz.question.feedback);
    }
    EXPECT_WITHIN(say_score(&pen, &quiz), shown("Score: %zu of %zu", quiz.count - 1, quiz.count));
    quiz_clear(&quiz);
    pen_clear(&pen);
    trace_free(trace);
}

TEST_ROWS(a_quiz_on_the_worked_example_has_its_decoders_topics, 2)
{
    Trace *trace = sample_trace((Request){.decoder.kind = row ? DECODER_EXACT : DECODER_CORRECTED});
    Quiz quiz;
    for (quiz_start(&quiz, trace, 1); !quiz_is_over(&quiz); quiz_next(&quiz))
        question_answer(&quiz.question, "show");
    for (Topic topic = 0; topic < TOPICS; topic++) {
        const bool absent =
            row ? topic == TOPIC_TRUNCATION || topic == TOPIC_BORROW : topic == TOPIC_ZOOM;
        EXPECT((quiz.asked[topic] == 0) == absent && quiz.scored[topic] == 0, "%s",
               TOPIC_NAMES[topic]);
    }
    quiz_clear(&quiz);
    trace_free(trace);
}

TEST(a_quiz_does_not_ask_about_the_zeros_that_fill_a_partition)
{
    Trace *trace = sample_trace(sample_request("partition:7", "6,1", NULL));
    Quiz quiz;
    size_t letters = 0;
    for (quiz_start_after(&quiz, trace, trace->steps); !quiz_is_over(&quiz); quiz_next(&quiz))
        letters += quiz.question.quantity.kind == QUANTITY_LETTER ||
                   quiz.question.quantity.kind == QUANTITY_SKIPPED;
    EXPECT(letters == 4, "%zu questions on two letters, each counted and read", letters);
    quiz_clear(&quiz);
    trace_free(trace);
}

TEST(a_score_counts_what_was_left_and_names_the_word_and_the_seed)
{
    Trace *trace = sample_trace((Request){0});
    Pen pen = {.digits = 100, .columns = 100};
    Quiz quiz;
    quiz_start(&quiz, trace, 77);
    question_answer(&quiz.question, rendered(quiz.question.answer));
    quiz_finish(&quiz);
    const char *score = rendered(say_score(&pen, &quiz));
    EXPECT_WITHIN(score, shown("Score: 1 of %zu", quiz.count));
    EXPECT_WITHIN(score, "01000101");
    EXPECT_WITHIN(score, "77");
    quiz_clear(&quiz);
    pen_clear(&pen);
    trace_free(trace);
}
