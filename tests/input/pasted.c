/* Words inside what other software prints, and cycles. */
#include "tests/samples.h"
#include "tests/test.h"

static const char *read_back(const char *source, const char *typed)
{
    Trace *trace = sample_trace(sample_request(source, typed, NULL));
    const char *word = word_text(&trace->source, &trace->word);
    trace_free(trace);
    return word;
}

static const char *const SAME_PERMUTATION[] = {
    "tensor([3, 1, 4, 2], device='cuda:0', dtype=torch.int32)",
    "torch.tensor([[3., 1., 4., 2.]])",
    "c(3L, 1L, 4L, 2L)",
    "3L 1L 4L 2L",
    "[np.int64(3), np.int64(1), np.int64(4), np.int64(2)]",
    "Vector{Int64}([3, 1, 4, 2])",
    "4-element Vector{Int64}: 3 1 4 2",
    "UInt8[0x03, 0x01, 0x04, 0x02]",
    "[1] 3 1 [3] 4 2",
    "Out[3]: [3, 1, 4, 2]",
    "Out[3]= {3, 1, 4, 2}",
    ">>> (3, 1, 4, 2)",
    "julia> [3, 1, 4, 2]",
    "p <- c(3, 1, 4, 2)",
    "p := [3, 1, 4, 2];;",
    "int p[] = {3, 1, 4, 2};",
    "std::vector<int> p{3, 1, 4, 2};",
    "new int[] {3, 1, 4, 2}",
    "vec![3, 1, 4, 2]",
    "val res0: List[Int] = List(3, 1, 4, 2)",
    "ans = 3 1 4 2",
    "Input: nums = [3,1,4,2]",
    "σ = (3, 1, 4, 2)",
    "=> [3, 1, 4, 2]",
    "array('i', [3, 1, 4, 2])",
    "Vecsmall([3, 1, 4, 2])",
    "\\(3, 1, 4, 2\\)",
    "$$\\pi = \\left(3,\\,1,\\,4,\\,2\\right)$$",
    "$\\langle 3, 1, 4, 2 \\rangle$",
    "\\{3, 1, 4, 2\\}",
    "$3142$",
    "x = \"3142\"",
    "Cycles[{{1, 3, 4, 2}}]",
    "Permutation([(1, 3, 4, 2)])",
    "Permutation('(1,3,4,2)')",
    "Permutation([3, 1, 4, 2])",
};

TEST_ROWS(a_list_is_found_in_its_wrapping, COUNT_OF(SAME_PERMUTATION))
{
    EXPECT_TEXT(read_back(NULL, SAME_PERMUTATION[row]), "3,1,4,2");
    EXPECT_TEXT(read_back("perm:4", SAME_PERMUTATION[row]), "3,1,4,2");
}

/* The source or NULL, what is typed, and what is understood. */
static const char *const READ[][3] = {
    {NULL, "(123)(45)", "2,3,1,5,4"},
    {NULL, "(1, 10) (2, 3)", "10,3,2,4,5,6,7,8,9,1"},
    {NULL, "(4)(0 1)", "1,0,2,3,4"},
    {NULL, "p = (1,2)(3,4);", "2,1,4,3"},
    {NULL, "$(1\\,2)(3\\,4)$", "2,1,4,3"},
    {NULL, "Permutation([[1, 2]], size=4)", "0,2,1,3"},
    {NULL, "Permutation(1, 2, size=4)", "0,2,1,3"},
    {NULL, "[[1, 3], [2, 4]]", "3,4,1,2"},
    {"perm:5", "(1 2)(3 4)", "2,1,4,3,5"},
    {"perm:3", "Cycles[{}]", "1,2,3"},
    {NULL, "word: 'Banana'", "BANANA"},
    {NULL, "b'acb'", "acb"},
    {NULL, "[1] \"a\" \"c\" \"b\"", "acb"},
    {NULL, "x = [red, green]", "red,green"},
    {"anagram:ABC", "s = \"CAB\";", "CAB"},
    {"poly:2", "np.poly1d([1, -2, 3])", "1,-2,3"},
    /* These were never wrapped. */
    {NULL, "[[0, 1], [1, 0]]", "0110"},
    {"subset:9,4", "[(1, 3), (2, 4)]", "1,2,3,4"},
    {NULL, "a=b", "a=b"},
    {NULL, "f(x)", "f(x)"},
    {NULL, "a:1,2", "a:1,2"},
    {NULL, "HELLO", "HELLO"},
    {NULL, "$a$", "$a$"},
    {NULL, "it's", "it's"},
};

TEST_ROWS(cycles_and_quoted_words_are_read, COUNT_OF(READ))
{
    EXPECT_TEXT(read_back(READ[row][0], READ[row][1]), READ[row][2]);
}
