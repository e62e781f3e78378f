/* What the screens of Decode claim, against what the decoder ends with. */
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
