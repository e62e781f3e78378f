/* The paper's worked example, number by number. */
#include "tests/samples.h"

static const char *level_text(const Trace *trace, size_t level)
{
    Text text = {0};
    for (size_t index = 0; index < tree_width(&trace->tree, level); index++) {
        const Node *node = &trace->nodes[tree_find(&trace->tree, level, index)];
        text_add(&text, shown("(%Zd/%Zd, %Zd/%Zd)", node->a, node->d, node->b, node->d));
    }
    return kept(&text);
}

TEST(the_worked_example_has_the_papers_fractions)
{
    Trace *trace = sample_trace((Request){0});
    EXPECT_TEXT(level_text(trace, 0), "(5/8, 0/8)(3/7, 4/7)(4/6, 0/6)(3/5, 0/5)"
                                      "(2/4, 0/4)(2/3, 1/3)(1/2, 0/2)(1/1, 0/1)");
    EXPECT_TEXT(level_text(trace, 1), "(15/56, 20/56)(12/30, 0/30)(4/12, 2/12)(1/2, 0/2)");
    EXPECT_TEXT(level_text(trace, 2), "(180/1680, 600/1680)(4/24, 4/24)");
    EXPECT_TEXT(level_text(trace, 3), "(720/40320, 15120/40320)");
    EXPECT_TEXT(shown("%Zd of %Zd", trace->rank, trace->size), "21 of 56");
    ck_assert_uint_eq(code_bits(trace->size), 6);
    trace_free(trace);
}

TEST(covers_sum_skips_20_words_and_then_1)
{
    static const unsigned long SKIPPED[] = {0, 20, 0, 0, 0, 1, 0, 0},
                               MATCHING[] = {35, 15, 10, 6, 3, 2, 1, 1};
    Trace *trace = sample_trace((Request){0});
    for (size_t i = 0; i < COUNT_OF(SKIPPED); i++) {
        ck_assert_uint_eq(mpz_get_ui(trace->cover[i + 1].skipped), SKIPPED[i]);
        ck_assert_uint_eq(mpz_get_ui(trace->cover[i + 1].matching), MATCHING[i]);
    }
    trace_free(trace);
}

TEST(a_left_child_has_the_largest_power_of_two_below_its_parent)
{
    for (size_t letters = 1; letters <= 70; letters++) {
        Tree tree;
        tree_init(&tree, letters);
        ck_assert_uint_eq(tree.count, 2 * letters - 1);
        ck_assert_uint_eq(tree.spans[tree.root].count, letters);
        for (const Span *span = tree.spans + letters; span < tree.spans + tree.count; span++) {
            const Span *left = &tree.spans[span->left], *right = &tree.spans[span->right];
            EXPECT((left->count & (left->count - 1)) == 0 && right->count <= left->count &&
                       left->count + right->count == span->count && left->first == span->first &&
                       right->first == left->first + left->count,
                   "%zu letters are split at %zu", span->count, left->count);
        }
        tree_clear(&tree);
    }
}
