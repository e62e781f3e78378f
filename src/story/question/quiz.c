#include "story/question/quiz.h"

#include "base/memory.h"
#include "story/step/step.h"

#include <stdlib.h>

enum { EACH_TOPIC = 2 };

static Quiz empty_quiz(const Trace *trace)
{
    return (Quiz){.trace = trace, .quantities = memory_new(trace_length(trace), sizeof(Quantity))};
}

static void gather(Quiz *quiz, const Step *first)
{
    const Trace *trace = quiz->trace;
    for (const Step *step = first; step < trace->steps + trace_length(trace); step++) {
        const Quantity asked = step_question(trace, step, !quiz->seeded);
        if (asked.kind != QUANTITY_KINDS)
            quiz->quantities[quiz->count++] = asked;
    }
}

static void open_question(Quiz *quiz)
{
    if (!quiz_is_over(quiz))
        question_open(&quiz->question, quiz->trace, quiz->quantities[quiz->at]);
}

void quiz_start_after(Quiz *quiz, const Trace *trace, const Step *step)
{
    *quiz = empty_quiz(trace);
    gather(quiz, step + 1);
    if (quiz_is_over(quiz))
        gather(quiz, trace->steps);
    open_question(quiz);
}

typedef struct {
    Topic topic;
    uint64_t merit;
} Candidate;

/* A letter that had no rival teaches less, and so does a ρ, or an answer of 0 or "no". */
static bool is_telling(const Trace *trace, Quantity quantity)
{
    if (quantity.kind == QUANTITY_LETTER)
        return trace->decoding.choices[quantity.at].nearby.count > 1;
    if (quantity.kind == QUANTITY_RHO)
        return false;
    Pen pen = {0};
    Value value = quantity_value(&pen, trace, quantity);
    const bool is_zero = mpz_sgn(value.number.p) == 0;
    fraction_clear(&value.number);
    pen_clear(&pen);
    return !is_zero;
}

/* A telling question has the top bit, and so beats all the others; among equals, chance decides. */
static Candidate weigh(const Trace *trace, Quantity quantity, Random *random)
{
    uint64_t merit = random_next(random) >> 1;
    if (is_telling(trace, quantity))
        merit |= UINT64_C(1) << 63;
    return (Candidate){quantity_topic(trace, quantity), merit};
}

/* Keeps the highest merits, in order. */
static void note_merit(uint64_t best[EACH_TOPIC], uint64_t merit)
{
    for (size_t i = 0; i < EACH_TOPIC; i++) {
        const uint64_t lower = min_size(best[i], merit);
        best[i] = max_size(best[i], merit);
        merit = lower;
    }
}

void quiz_start(Quiz *quiz, const Trace *trace, uint64_t seed)
{
    *quiz = empty_quiz(trace);
    quiz->seeded = true;
    quiz->seed = seed;
    gather(quiz, trace->steps);
    Random random = {seed};
    Candidate *candidates = memory_new(quiz->count, sizeof *candidates);
    uint64_t best[TOPICS][EACH_TOPIC] = {0};
    for (size_t i = 0; i < quiz->count; i++) {
        candidates[i] = weigh(trace, quiz->quantities[i], &random);
        note_merit(best[candidates[i].topic], candidates[i].merit);
    }
    size_t kept = 0;
    for (size_t i = 0; i < quiz->count; i++) {
        const Topic topic = candidates[i].topic;
        const bool once =
            topic == TOPIC_COST || (topic == TOPIC_BORROW && !trace->decoding.overshoots);
        if (candidates[i].merit >= best[topic][once ? 0 : EACH_TOPIC - 1])
            quiz->quantities[kept++] = quiz->quantities[i];
    }
    quiz->count = kept;
    free(candidates);
    open_question(quiz);
}

void quiz_clear(Quiz *quiz)
{
    question_close(&quiz->question);
    free(quiz->quantities);
    *quiz = (Quiz){0};
}

static void score_question(Quiz *quiz)
{
    Question *question = &quiz->question;
    quiz->asked[question->topic]++;
    if (question_scored(question))
        quiz->scored[question->topic]++;
    if (!question->settled && question->misses == 0)
        quiz->unanswered++;
    question_close(question);
}

void quiz_next(Quiz *quiz)
{
    score_question(quiz);
    quiz->at++;
    open_question(quiz);
}

void quiz_finish(Quiz *quiz)
{
    if (quiz_is_over(quiz))
        return;
    score_question(quiz);
    for (quiz->at++; quiz->at < quiz->count; quiz->at++) {
        quiz->asked[quantity_topic(quiz->trace, quiz->quantities[quiz->at])]++;
        quiz->unanswered++;
    }
}

size_t quiz_stop(Quiz *quiz)
{
    if (!quiz_is_over(quiz) && (quiz->question.settled || quiz->question.misses > 0))
        quiz_next(quiz);
    return quiz->at;
}

Scene quiz_scene(const Quiz *quiz, Pen *pen)
{
    const Question *question = &quiz->question;
    return (Scene){.trace = quiz->trace,
                   .step = question->step,
                   .hidden = !question->settled,
                   .pen = pen,
                   .secrets = question->settled ? 0 : quantity_givens(question->quantity.kind)};
}

Picture quiz_picture(const Quiz *quiz)
{
    const Question *question = &quiz->question;
    if (question->quantity.kind == QUANTITY_PRODUCT)
        return question->settled ? PICTURE_OPERATIONS : PICTURE_NONE;
    return step_pictures(quiz->trace, question->step).pictures[0];
}

const char *say_score(Pen *pen, const Quiz *quiz)
{
    Text lines = {0};
    size_t asked = 0, scored = 0;
    for (Topic topic = 0; topic < TOPICS; topic++)
        if (quiz->asked[topic] > 0) {
            text_printf(&lines, "\n  %-13s %zu of %zu", TOPIC_NAMES[topic], quiz->scored[topic],
                        quiz->asked[topic]);
            if (quiz->scored[topic] < quiz->asked[topic])
                text_printf(&lines, "   see lesson %u", TOPIC_LESSONS[topic]);
            asked += quiz->asked[topic];
            scored += quiz->scored[topic];
        }
    const char *open = quiz->unanswered ? say(pen, "; %zu not answered", quiz->unanswered) : "";
    const char *seed = quiz->seeded ? say(pen, ", with the seed %zu", (size_t)quiz->seed) : "";
    return say(pen, "Score: %zu of %zu right at the first try%s.\nThe word was %s, of %s%s.%s",
               scored, asked, open, say_word(pen, quiz->trace), say_source(pen, quiz->trace), seed,
               pen_keep(pen, &lines));
}
