/* What borrows cost. Theorem 2 needs that to stay a fixed share of an encoding. */
#include "base/memory.h"
#include "maths/method/cover.h"
#include "maths/method/encode.h"
#include "tests/samples.h"

typedef struct {
    uint64_t before, spent;
} Bill;

static void watch(const Decoder *decoder, DecodeEvent event, size_t id, const Bounds *bounds)
{
    (void)id;
    (void)bounds;
    Bill *bill = decoder->watcher;
    if (event == DECODE_OVERSHOOT)
        bill->before = decoder->meter->bit_operations[MODEL_FAST];
    if (event == DECODE_BORROW)
        bill->spent += decoder->meter->bit_operations[MODEL_FAST] - bill->before;
}

/* The digit at a place of a word of so many letters. */
typedef char Pattern(size_t place, size_t letters);

static char nine_eight(size_t place, size_t letters)
{
    (void)letters;
    return place % 2 ? '8' : '9';
}

/* One borrow, at the top, changes half the word. */
static char one_long_borrow(size_t place, size_t letters)
{
    (void)letters;
    return place == 0 ? '8' : '9';
}

/* Down the right edge, each left half is changed whole. */
static char long_borrows(size_t place, size_t letters)
{
    const size_t left = letters - place;
    return (left & (left - 1)) == 0 && left > 1 ? '8' : '9';
}

/* Every left half of four letters or more has a long run to change at its end. */
static char runs_of_sixteen(size_t place, size_t letters)
{
    (void)letters;
    return place % 16 == 12 ? '8' : '9';
}

/* The cost of joining again, over that of one encoding. */
static double share_of_borrows(Pattern *pattern, size_t letters)
{
    Source source;
    Word word = {0};
    Tree tree;
    Text digits = {0};
    sample_source(&source, shown("radix:10,%zu", letters));
    for (size_t place = 0; place < letters; place++)
        text_add_char(&digits, pattern(place, letters));
    sample_word(&word, &source, kept(&digits));
    tree_init(&tree, letters);
    Node *nodes = nodes_new(tree.count);
    Meter encoding = {0}, decoding = {0};
    encode_leaves(nodes, &source, &word);
    encode_joins(nodes, &tree, tree.root, &encoding);
    Bill bill = {0};
    Decoder decoder;
    decoder_init(&decoder, &source, &tree, (DecoderRules){0});
    decoder.meter = &decoding;
    decoder.watch = watch;
    decoder.watcher = &bill;
    decode(&decoder, nodes[tree.root].b, nodes[tree.root].d);
    ck_assert(mpz_cmp(decoder.nodes[tree.root].b, nodes[tree.root].b) == 0);
    decoder_clear(&decoder);
    nodes_free(nodes, tree.count);
    tree_clear(&tree);
    word_clear(&word);
    source_clear(&source);
    return (double)bill.spent / (double)encoding.bit_operations[MODEL_FAST];
}

static Pattern *const PATTERNS[] = {nine_eight, one_long_borrow, long_borrows, runs_of_sixteen};

TEST_ROWS(borrows_cost_less_than_one_more_encoding_however_long_the_word, COUNT_OF(PATTERNS))
{
    for (size_t letters = 64; letters <= 16384; letters *= 16) {
        const double share = share_of_borrows(PATTERNS[row], letters);
        EXPECT(share > 0.05 && share < 1, "%.2f at %zu letters", share, letters);
    }
}

/* From the first letter that a borrow changes, to the end of its block. */
static size_t mark_changed(bool *changed, const Trace *trace, size_t id)
{
    const Visit *visit = &trace->decoding.visits[id];
    const Span *span = &trace->tree.spans[id];
    size_t same = 0;
    while (visit->late_letters.letters[same] == visit->borrowed_letters.letters[same])
        same++;
    for (size_t at = span->first + same; at < span->first + span->count; at++) {
        EXPECT(!changed[at], "letter %zu of rank %Zd changes twice", at + 1, trace->rank);
        changed[at] = true;
    }
    return span->count - same;
}

/* The manual's proof of Theorem 2's time rests on this. */
TEST_ROWS(no_letter_is_changed_by_two_borrows, 3)
{
    static const char *const SOURCES[] = {"radix:10,100", "binary:128,64", "perm:128"};
    Trace *trace = sample_trace((Request){.source = SOURCES[row], .rank = "0"});
    Random random = {1998};
    Word word = {0};
    size_t longest = 0, most = 0;
    mpz_t rank;
    mpz_init(rank);
    for (size_t i = 0; i < 100; i++) {
        shape_word(&word, &trace->source, SHAPE_RUNS, &random);
        cover_metered(rank, &trace->source, &word);
        trace_set_rank(trace, rank);
        bool changed[128] = {0};
        for (size_t id = 0; id < trace->tree.count; id++)
            if (trace->decoding.visits[id].overshot)
                longest = max_size(longest, mark_changed(changed, trace, id));
        most = max_size(most, trace->decoding.overshoots);
    }
    EXPECT(longest > 4 && most > 1, "%zu letters, %zu borrows", longest, most);
    word_clear(&word);
    mpz_clear(rank);
    trace_free(trace);
}
