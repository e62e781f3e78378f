#include "story/phrases/algorithm.h"

static const Algorithm COUNT = {
    .name = "COUNT",
    .lines = {{"in play ← all the words", NULL, LINE_START},
              {"for each letter:", NULL, LINE_NONE},
              {"  skip: a smaller letter", NULL, LINE_SKIP},
              {"  in play: this letter", NULL, LINE_SKIP},
              {"rank ← all those skipped", "(4)", LINE_FINISH}},
};

static const Algorithm WAYS = {
    .name = "WAYS TO FINISH",
    .lines = {{"w(s,0) ← 1 if s may end", NULL, LINE_START},
              {"for r = 1, 2, …, each s:", NULL, LINE_NONE},
              {"  for each arrow s → t:", NULL, LINE_JOIN},
              {"    add w(t,r−1) to w(s,r)", NULL, LINE_JOIN}},
};

static const Algorithm ENCODE = {
    .name = "ENCODE",
    .lines = {{"for each letter:", NULL, LINE_NONE},
              {"  ρ, λ ← its shares", "(11)", LINE_LEAF},
              {"for each pair L, R:", NULL, LINE_NONE},
              {"  ρ ← ρ_L·ρ_R", NULL, LINE_JOIN},
              {"  λ ← λ_L + ρ_L·λ_R", "(12)", LINE_JOIN},
              {"rank ← |S|·λ", "(13)", LINE_FINISH}},
};

static const Algorithm EVALUATE = {
    .name = "EVALUATE",
    .lines = {{"for each coefficient:", NULL, LINE_NONE},
              {"  V ← itself, W ← a", NULL, LINE_LEAF},
              {"for each pair L, R:", NULL, LINE_NONE},
              {"  W ← W_L·W_R", NULL, LINE_JOIN},
              {"  V ← V_L·W_R + V_R", "(2)", LINE_JOIN},
              {"value ← V at the top", NULL, LINE_FINISH}},
};

static const Algorithm DECODE = {
    .name = "DECODE(m letters, λ⁻, λ⁺)",
    .lines = {{"cut λ⁻, λ⁺ to m·h bits", "(29)", LINE_CUT},
              {"one letter? read it", "(27)", LINE_READ},
              {"L ← decode the left half", NULL, LINE_NONE},
              {"if λ_L > λ⁺: borrow", NULL, LINE_BORROW},
              {"zoom: x ← (x − λ_L)/ρ_L", "(30)", LINE_ZOOM},
              {"R ← decode the right half", NULL, LINE_NONE},
              {"return join(L, R)", "(12)", LINE_FINISH}},
};

static const Algorithm DECODE_EXACTLY = {
    .name = "DECODE(letters, x)",
    .lines = {{"one letter? read it", "(18)", LINE_READ},
              {"L ← decode the left half", NULL, LINE_LEFT},
              {"zoom: x ← (x − λ_L)/ρ_L", "(20)", LINE_ZOOM},
              {"R ← decode the right half", NULL, LINE_NONE},
              {"return join(L, R)", "(12)", LINE_FINISH}},
};

static const Algorithm COST = {
    .name = "TWO ORDERS",
    .lines = {{"Horner, for each letter:", NULL, LINE_NONE},
              {"  all ← join(all, letter)", "(10)", LINE_HORNER},
              {"brackets, for each level:", NULL, LINE_NONE},
              {"  join neighbours in pairs", "(12)", LINE_BRACKETS},
              {"L bits by s bits cost:", NULL, LINE_NONE},
              {"  school: L·s", NULL, LINE_SCHOOL},
              {"  fast: L·log s·log log s", "(3)", LINE_FAST}},
};

Algorithm algorithm_of(AlgorithmName name, DecoderRules rules, unsigned current)
{
    static const Algorithm *const ALGORITHMS[] = {
        [ALGORITHM_COUNT] = &COUNT,   [ALGORITHM_WAYS] = &WAYS,
        [ALGORITHM_ENCODE] = &ENCODE, [ALGORITHM_EVALUATE] = &EVALUATE,
        [ALGORITHM_DECODE] = &DECODE, [ALGORITHM_BOUNDED] = &DECODE,
        [ALGORITHM_COST] = &COST};
    Algorithm algorithm =
        name == ALGORITHM_DECODE && decoder_is_exact(rules) ? DECODE_EXACTLY : *ALGORITHMS[name];
    algorithm.current = current;
    for (size_t i = 0; i < ALGORITHM_MOST_LINES; i++)
        if (algorithm.lines[i].name == LINE_BORROW && decoder_lacks_borrow(rules))
            algorithm.lines[i].text = "(the paper has no borrow)";
    return algorithm;
}
