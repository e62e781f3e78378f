#include "question/quiz.h"

#include "base/integer.h"
#include "base/memory.h"
#include "quantity/secrets.h"
#include "scene/scene.h"

#include <stdlib.h>

/* Nobody should have to type, or work out, a number of more bits than this. */
enum { MOST_BITS = 40, MOST_TRUNCATED_BITS = 26, MOST_ZOOMED_BITS = 16, EACH_TOPIC = 2 };

static bool is_short(const mpz_t number)
{
    return integer_bits(number) <= MOST_BITS;
}

/* One question a step, or the second would be answered by the first one's working. */
static Quantity node_question(const Trace *trace, size_t id)
{
    const Span *span = &trace->tree.spans[id];
    if (!trace_has_dictionary(trace))
        return (Quantity){span->count > 1 ? QUANTITY_NUMERATOR : QUANTITY_KINDS, id};
    const bool lambda_is_plain = mpz_sgn(trace->nodes[span->count > 1 ? span->right : id].b) == 0;
    return (Quantity){lambda_is_plain ? QUANTITY_RHO : QUANTITY_LAMBDA, id};
}

/* A block that starts at the true point is too close to its upper bound to judge by eye. */
static bool is_close_call(const Trace *trace, size_t left)
{
    const Node *block = &trace->decoding.visits[left].settled;
    const Fraction *high = &trace->decoding.visits[trace->tree.spans[left].parent].kept.high;
    return integer_ratio(high->p, high->q, 0) - integer_ratio(block->b, block->d, 0) < 0.001;
}

static Quantity right_child_question(const Trace *trace, size_t id, bool every_step)
{
    const size_t parent = trace->tree.spans[id].parent, left = tree_left_sibling(&trace->tree, id);
    if (trace->decoding.rules.exact)
        return (Quantity){is_short(trace->size) ? QUANTITY_EXACT : QUANTITY_KINDS, id};
    const bool asked_already = trace->decoding.visits[left].overshot;
    const bool fair = trace_bits(trace, parent) <= MOST_BITS && !is_close_call(trace, left);
    /* Step by step, a block that had no letter on trial is not worth a question. */
    const bool doubtful = trace->decoding.choices[trace->tree.spans[id].first - 1].straddles;
    if (every_step && (asked_already || !doubtful || !fair))
        return (Quantity){trace_bits(trace, parent) <= MOST_ZOOMED_BITS ? QUANTITY_ZOOM_UPPER
                                                                        : QUANTITY_KINDS,
                          id};
    return (Quantity){fair && !asked_already ? QUANTITY_BORROW : QUANTITY_KINDS, left};
}

static Quantity bounds_question(const Trace *trace, size_t id, bool every_step)
{
    if (tree_is_right_child(&trace->tree, id))
        return right_child_question(trace, id, every_step);
    const size_t parent = trace->tree.spans[id].parent;
    if (trace->decoding.rules.exact || parent == NO_NODE ||
        trace_bits(trace, parent) > MOST_TRUNCATED_BITS)
        return (Quantity){QUANTITY_KINDS, id};
    return (Quantity){trace->tree.spans[id].index % 4 ? QUANTITY_LOWER : QUANTITY_UPPER, id};
}

/* The zeros that fill up a partition are not part of what the student sees as the word. */
static bool is_filling(const Trace *trace, const Step *step)
{
    const bool at_letter = step->kind == STEP_SKIP || step->kind == STEP_LETTER,
               at_node = step->kind == STEP_NODE || step->kind == STEP_BOUNDS;
    return trace->source.family->form == FORM_PARTS && (at_letter || at_node) &&
           trace->letters.letters[trace->tree.spans[step->at].first] == 0;
}

/* The kind is QUANTITY_KINDS for a step with nothing to ask. */
static Quantity question_of(const Trace *trace, const Step *step, bool every_step)
{
    const Quantity none = {QUANTITY_KINDS, 0};
    if (is_filling(trace, step))
        return none;
    switch (step->kind) {
    case STEP_SKIP:
        return is_short(trace->cover[step->at].matching) ? (Quantity){QUANTITY_SKIPPED, step->at}
                                                         : none;
    case STEP_NODE:
        return is_short(trace->nodes[step->at].d) && is_short(trace->nodes[step->at].b)
                   ? node_question(trace, step->at)
                   : none;
    case STEP_BOUNDS:
        return bounds_question(trace, step->at, every_step);
    case STEP_LETTER:
        return (Quantity){QUANTITY_LETTER, step->at};
    case STEP_BORROW:
    case STEP_ASTRAY:
        return (Quantity){QUANTITY_BORROW, step->at};
    case STEP_JOIN:
        return (Quantity){QUANTITY_PRODUCT, step->at};
    case STEP_RESULT:
        return step->view == VIEW_ENCODE && trace_has_dictionary(trace) &&
                       is_short(trace->nodes[trace->tree.root].d)
                   ? (Quantity){QUANTITY_RANK, 0}
                   : none;
    default:
        return none;
    }
}

static Quiz empty_quiz(const Trace *trace)
{
    return (Quiz){.trace = trace, .quantities = memory_new(trace_length(trace), sizeof(Quantity))};
}

static void gather(Quiz *quiz, const Step *first)
{
    const Trace *trace = quiz->trace;
    for (const Step *step = first; step < trace->steps + trace_length(trace); step++) {
        quiz->quantities[quiz->count] = question_of(trace, step, !quiz->seeded);
        quiz->count += quiz->quantities[quiz->count].kind != QUANTITY_KINDS;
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

/* An answer of 0, or "no", teaches less; among equals, chance decides. */
static Candidate weigh(const Trace *trace, Quantity quantity, Random *random)
{
    Pen pen = {0};
    Value value = quantity_value(&pen, trace, quantity);
    const bool telling = quantity.kind == QUANTITY_LETTER
                             ? trace->decoding.choices[quantity.at].nearby.count > 1
                         : quantity.kind != QUANTITY_RHO ? mpz_sgn(value.number.p) != 0
                                                         : false;
    const Candidate candidate = {wording_for(&pen, trace, quantity).topic,
                                 random_next(random) >> 1 | (uint64_t)telling << 63};
    fraction_clear(&value.number);
    pen_clear(&pen);
    return candidate;
}

void quiz_start(Quiz *quiz, const Trace *trace, uint64_t seed)
{
    *quiz = empty_quiz(trace);
    quiz->seeded = true;
    quiz->seed = seed;
    gather(quiz, trace->steps);
    Random random = {seed};
    Candidate *candidates = memory_new(quiz->count, sizeof *candidates);
    for (size_t i = 0; i < quiz->count; i++)
        candidates[i] = weigh(trace, quiz->quantities[i], &random);
    size_t kept = 0;
    for (size_t i = 0; i < quiz->count; i++) {
        const bool always_no = candidates[i].topic == TOPIC_BORROW && !trace->decoding.overshoots;
        const size_t wanted = candidates[i].topic == TOPIC_COST || always_no ? 1 : EACH_TOPIC;
        size_t better = 0;
        for (size_t j = 0; j < quiz->count && better < wanted; j++)
            better += candidates[j].topic == candidates[i].topic &&
                      candidates[j].merit > candidates[i].merit;
        if (better < wanted)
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
    quiz->asked[question->wording.topic]++;
    quiz->scored[question->wording.topic] += question_scored(question);
    quiz->unanswered += !question->settled && question->misses == 0;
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
    Pen pen = {0};
    for (quiz->at++; quiz->at < quiz->count; quiz->at++, quiz->unanswered++) {
        quiz->asked[wording_for(&pen, quiz->trace, quiz->quantities[quiz->at]).topic]++;
        pen_clear(&pen);
    }
}

Scene quiz_scene(const Quiz *quiz, Pen *pen)
{
    const Question *question = &quiz->question;
    return (Scene){.trace = quiz->trace,
                   .step = question->wording.step,
                   .hidden = !question->settled,
                   .pen = pen,
                   .secrets = question->settled ? 0 : quantity_secrets(question->quantity.kind)};
}

const char *say_score(Pen *pen, const Quiz *quiz)
{
    Text lines = {0};
    size_t asked = 0, scored = 0;
    for (Topic topic = 0; topic < TOPICS; topic++)
        if (quiz->asked[topic] > 0) {
            text_printf(&lines, "\n  %-13s %zu of %zu%s", TOPIC_NAMES[topic], quiz->scored[topic],
                        quiz->asked[topic],
                        quiz->scored[topic] < quiz->asked[topic]
                            ? say(pen, "   see lesson %u", TOPIC_LESSONS[topic])
                            : "");
            asked += quiz->asked[topic];
            scored += quiz->scored[topic];
        }
    return say(pen, "Score: %zu of %zu right at the first try%s.\nThe word was %s, of %s%s.%s",
               scored, asked,
               quiz->unanswered ? say(pen, "; %zu not answered", quiz->unanswered) : "",
               say_word(pen, quiz->trace), say_source(pen, quiz->trace),
               quiz->seeded ? say(pen, ", with the seed %zu", (size_t)quiz->seed) : "",
               pen_keep(pen, &lines));
}
