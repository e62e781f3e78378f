#include "narration/algorithm.h"

/* What a step does. A node's step is told apart by where the node is in the tree. */
enum { AT_JOINED = STEP_KINDS, AT_ZOOM };
#define ON(act) (UINT32_C(1) << (act))

typedef struct {
    const char *name;
    struct {
        const char *text, *equation;
        uint32_t acts;
    } lines[ALGORITHM_MOST_LINES];
} Listing;

static const Listing COUNT = {
    "COUNT",
    {{"in play ← all the words", NULL, ON(STEP_INTRO)},
     {"for each letter:", NULL, 0},
     {"  skip: a smaller letter", NULL, ON(STEP_SKIP)},
     {"  in play: this letter", NULL, ON(STEP_SKIP)},
     {"rank ← all those skipped", "(4)", ON(STEP_RESULT)}},
};

static const Listing ENCODE = {
    "ENCODE",
    {{"for each letter:", NULL, 0},
     {"  ρ, λ ← its shares", "(11)", ON(STEP_NODE)},
     {"for each pair L, R:", NULL, 0},
     {"  ρ ← ρ_L·ρ_R", NULL, ON(AT_JOINED)},
     {"  λ ← λ_L + ρ_L·λ_R", "(12)", ON(AT_JOINED)},
     {"rank ← |S|·λ", "(13)", ON(STEP_RESULT)}},
};

static const Listing EVALUATE = {
    "EVALUATE",
    {{"for each coefficient:", NULL, 0},
     {"  V ← itself, W ← a", NULL, ON(STEP_NODE)},
     {"for each pair L, R:", NULL, 0},
     {"  W ← W_L·W_R", NULL, ON(AT_JOINED)},
     {"  V ← V_L·W_R + V_R", "(2)", ON(AT_JOINED)},
     {"value ← V at the top", NULL, ON(STEP_RESULT)}},
};

static const Listing DECODE = {
    "DECODE(m letters, λ⁻, λ⁺)",
    {{"cut λ⁻, λ⁺ to m·h bits", "(29)",
      ON(STEP_BOUNDS) | ON(AT_ZOOM) | ON(STEP_DECODING) | ON(STEP_SPARE)},
     {"one letter? read it", "(27)", ON(STEP_LETTER)},
     {"L ← decode the left half", NULL, 0},
     {"if λ_L > λ⁺: borrow", NULL, ON(STEP_BORROW) | ON(STEP_ASTRAY)},
     {"zoom: x ← (x − λ_L)/ρ_L", "(30)", ON(AT_ZOOM)},
     {"R ← decode the right half", NULL, 0},
     {"return join(L, R)", "(12)", ON(STEP_RESULT)}},
};

static const Listing DECODE_EXACTLY = {
    "DECODE(letters, x)",
    {{"one letter? read it", "(18)", ON(STEP_LETTER)},
     {"L ← decode the left half", NULL, ON(STEP_BOUNDS)},
     {"zoom: x ← (x − λ_L)/ρ_L", "(20)", ON(AT_ZOOM)},
     {"R ← decode the right half", NULL, 0},
     {"return join(L, R)", "(12)", ON(STEP_RESULT)}},
};

#define ON_LEVELS (ON(STEP_WORK) | ON(STEP_LEVELS) | ON(STEP_THEOREM))

static const Listing COST = {
    "TWO ORDERS",
    {{"Horner, for each letter:", NULL, 0},
     {"  all ← join(all, letter)", "(10)", ON(STEP_JOIN) | ON(STEP_WORK)},
     {"brackets, for each level:", NULL, 0},
     {"  join neighbours in pairs", "(12)", ON(STEP_JOIN) | ON_LEVELS},
     {"l bits by s bits cost:", NULL, 0},
     {"  school: l·s", NULL, ON(STEP_RESULT) | ON(STEP_GROWTH)},
     {"  fast: l·log s·log log s", "(3)", ON(STEP_RESULT) | ON(STEP_GROWTH) | ON(STEP_THEOREM)}},
};

static const Listing *listing_of(const Trace *trace, const Step *step)
{
    if (step->view == VIEW_COST)
        return step->kind >= STEP_DECODING ? &DECODE : &COST;
    if (!trace_has_dictionary(trace))
        return &EVALUATE;
    if (step->view == VIEW_DECODE)
        return trace->decoding.rules.exact ? &DECODE_EXACTLY : &DECODE;
    return step->view == VIEW_COUNT ? &COUNT : &ENCODE;
}

static unsigned act_of(const Trace *trace, const Step *step)
{
    if (step_joins(trace, step))
        return AT_JOINED;
    return step_zooms(trace, step) ? AT_ZOOM : (unsigned)step->kind;
}

Algorithm algorithm_at(const Trace *trace, const Step *step)
{
    const Listing *listing = listing_of(trace, step);
    Algorithm algorithm = {.name = listing->name};
    for (size_t i = 0; i < ALGORITHM_MOST_LINES && listing->lines[i].text; i++) {
        const bool left_out =
            listing->lines[i].acts & ON(STEP_ASTRAY) && trace->decoding.rules.as_printed;
        algorithm.lines[algorithm.count++] = (AlgorithmLine){
            left_out ? "(the paper has no borrow)" : listing->lines[i].text,
            listing->lines[i].equation, listing->lines[i].acts & ON(act_of(trace, step))};
    }
    return algorithm;
}
