/* What the screens of Decode claim, against what the decoder ends with. */
#include "story/scene/trial.h"
#include "story/step/step.h"
#include "tests/samples.h"

static const struct {
    const char *source;
    DecoderRules rules;
} DECODERS_TRIED[] = {{"binary:8,4", {0}},
                      {"perm:5", {0}},
                      {"anagram:BANANA", {0}},
                      {"binary:8,4", {.bits = 3}},
                      {"binary:8,4", {.kind = DECODER_AS_PRINTED}}};

TEST_ROWS(a_letter_called_certain_is_the_words_own, COUNT_OF(DECODERS_TRIED))
{
    Trace *trace = sample_trace((Request){
        .source = DECODERS_TRIED[row].source, .rank = "0", .decoder = DECODERS_TRIED[row].rules});
    size_t certain = 0, mistaken = 0;
    mpz_t rank;
    for (mpz_init(rank); mpz_cmp(rank, trace->size) < 0; mpz_add_ui(rank, rank, 1)) {
        trace_set_rank(trace, rank);
        Pen pen = {.digits = 8, .columns = 20};
        for (size_t at = 0; at < trace->tree.letters; at++) {
            const Slides screens = step_screens(&pen, trace, trace_find(trace, STEP_LETTER, at), 0);
            const Letter read = nearby_chosen(&trace->decoding.choices[at].nearby)->letter;
            const bool sure = strstr(screens.slides[0].title, "certain");
            EXPECT(!sure || read == trace->letters.letters[at], "rank %Zd, letter %zu", rank,
                   at + 1);
            certain += sure;
            mistaken += read != trace->letters.letters[at];
        }
        pen_clear(&pen);
    }
    ck_assert(certain > 100 && mistaken > 0);
    mpz_clear(rank);
    trace_free(trace);
}

static int side_of_edge(double place)
{
    return (place > TRIAL_EDGE) - (place < TRIAL_EDGE);
}

/* The picture is not to scale, but each thing must lie on its true side of the boundary. */
TEST(a_trial_is_drawn_in_the_order_of_its_numbers)
{
    Trace *trace = sample_trace((Request){.source = "perm:5", .rank = "0"});
    size_t sides[3] = {0};
    mpz_t rank, below, total;
    mpz_inits(rank, below, total, NULL);
    for (; mpz_cmp(rank, trace->size) < 0; mpz_add_ui(rank, rank, 1)) {
        trace_set_rank(trace, rank);
        const Choice *choice = &trace->decoding.choices[0];
        const Step *step = trace_find(trace, STEP_LETTER, 0);
        EXPECT(step_has_picture(trace, step, PICTURE_TRIAL) == choice->straddles, "%Zd", rank);
        if (!choice->straddles)
            continue;
        Pen pen = {.digits = 8, .columns = 20};
        const Scene scene = scene_for_audience(trace, step, &pen);
        const Trial trial = trial_of(&scene);
        /* Each first letter has 24 of the 120 words. */
        const long past_edge = mpz_get_si(rank) - 24 * (strtol(rendered(trial.box), NULL, 10) - 1);
        const int side = (past_edge > 0) - (past_edge < 0);
        EXPECT(trial.has_point && side_of_edge(trial.point) == side, "rank %Zd", rank);
        mpz_set_ui(below, nearby_chosen(&choice->nearby)->share.below);
        mpz_set_ui(total, 5);
        const bool on_edge = !fraction_compare(&trace->decoding.visits[0].kept.high, below, total);
        EXPECT(side_of_edge(trial.sights[0].high) == !on_edge, "rank %Zd", rank);
        EXPECT(side_of_edge(trial.sights[0].low) < 0, "rank %Zd", rank);
        sides[side + 1]++;
        pen_clear(&pen);
    }
    ck_assert(sides[0] && sides[1] && sides[2]);
    mpz_clears(rank, below, total, NULL);
    trace_free(trace);
}
