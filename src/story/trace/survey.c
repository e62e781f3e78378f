#include "story/trace/survey.h"

#include "base/memory.h"
#include "base/random.h"
#include "maths/method/encode.h"

/* In letters: of all the words together, and of a sample. */
enum { MOST_LETTERS = 40000, SAMPLE_LETTERS = 2048, SEED = 1998 };

Survey survey_decoder(const Source *source, const Tree *tree, const mpz_t size, size_t bits)
{
    Survey survey = {.sampled = mpz_cmp_ui(size, MOST_LETTERS / tree->letters) > 0};
    survey.words = survey.sampled ? max_size(SAMPLE_LETTERS / tree->letters, 1) : mpz_get_ui(size);
    Random random = {SEED};
    Decoder decoder;
    mpz_t rank, found;
    mpz_inits(rank, found, NULL);
    decoder_init(&decoder, source, tree, (DecoderRules){.bits = bits});
    for (size_t i = 0; i < survey.words; i++) {
        if (survey.sampled)
            random_integer_below(rank, &random, size);
        else
            mpz_set_ui(rank, i);
        decode(&decoder, rank, size);
        encode_rank(found, &decoder.nodes[tree->root]);
        if (decoder.overshoots > 0)
            survey.borrowing++;
        if (mpz_cmp(found, rank) != 0)
            survey.wrong++;
    }
    decoder_clear(&decoder);
    mpz_clears(rank, found, NULL);
    return survey;
}
