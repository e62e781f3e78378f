/* Sets of one's own against plain enumeration, with libc's regexec and a running sum. */
#include "maths/source/words.h"
#include "input/source.h"
#include "input/word.h"
#include "maths/engine/engine.h"
#include "tests/samples.h"

#include <regex.h>

enum { ROWS = 20, TRIALS = 200, MOST_PATTERNS = 3, MOST_LETTERS = 6 };

static const char LETTERS[] = "cab";

typedef struct {
    size_t length, count;
    regex_t patterns[MOST_PATTERNS];
    bool avoids[MOST_PATTERNS];
    const char *rules[MOST_PATTERNS];
    long weights[3], least, most;
    Text spec;
} Case;

static const char *pick(Random *random, const char *const *choices, size_t count)
{
    return choices[random_below(random, count)];
}

/* glibc misreads an anchor inside a repeat, so none is put there. */
static void add_pattern(Text *out, Random *random, int depth, bool anchors)
{
    static const char *const ATOMS[] = {"a", "b",    "c",    "a",     "b",
                                        ".", "[ab]", "[^a]", "[b-z]", "[[:lower:]]"};
    static const char *const REPEATS[] = {"*", "+", "?", "{2}", "{0,2}", "{1,}", "{2,3}", "{0}"};
    for (size_t branch = random_below(random, 3) / 2 + 1; branch-- > 0;) {
        text_add(out, anchors && random_below(random, 6) == 0 ? "^" : "");
        for (size_t atom = random_below(random, 3) + 1; atom-- > 0;) {
            const bool repeats = random_below(random, 5) < 2;
            if (depth > 0 && random_below(random, 4) == 0) {
                text_add(out, "(");
                add_pattern(out, random, depth - 1, anchors && !repeats);
                text_add(out, ")");
            } else {
                text_add(out, pick(random, ATOMS, COUNT_OF(ATOMS)));
            }
            text_add(out, repeats ? pick(random, REPEATS, COUNT_OF(REPEATS)) : "");
        }
        text_add(out, anchors && random_below(random, 6) == 0 ? "$" : "");
        text_add(out, branch ? "|" : "");
    }
}

static void add_sum(Case *trial, Random *random)
{
    const long lowest = random_below(random, 2) ? -3 : 0, sign = random_below(random, 4) ? 1 : -1;
    for (size_t i = 0; i < 3; i++)
        trial->weights[i] = sign * (lowest + (long)random_below(random, 6));
    text_printf(&trial->spec, " weigh %ld,%ld,%ld", trial->weights[0], trial->weights[1],
                trial->weights[2]);
    const long bound = sign * (lowest + (long)random_below(random, 14));
    const size_t kind = random_below(random, 4);
    trial->least = kind == 1 ? -100 : bound;
    trial->most = kind == 2 ? 100 : kind == 3 ? bound + 2 : bound;
    if (kind == 3)
        text_printf(&trial->spec, " sum >=%ld sum <=%ld", trial->least, trial->most);
    else
        text_printf(&trial->spec, " sum %s%ld", (const char *[]){"", "<=", ">="}[kind], bound);
}

static void make_case(Case *trial, Random *random)
{
    static const size_t COUNTS[] = {0, 1, 1, 1, 1, 2, 2, 3};
    *trial = (Case){.length = random_below(random, MOST_LETTERS + 1),
                    .count = COUNTS[random_below(random, COUNT_OF(COUNTS))]};
    text_printf(&trial->spec, "words:%zu of %s", trial->length, LETTERS);
    for (size_t i = 0; i < trial->count; i++) {
        Text pattern = {0};
        trial->avoids[i] = random_below(random, 2);
        text_add(&pattern, !trial->avoids[i] && random_below(random, 2) ? ".*" : "");
        add_pattern(&pattern, random, 2, true);
        const char *typed = kept(&pattern);
        trial->rules[i] = shown("%s %s", trial->avoids[i] ? "avoid" : "match", typed);
        text_printf(&trial->spec, " %s", trial->rules[i]);
        ck_assert_int_eq(regcomp(&trial->patterns[i], typed, REG_EXTENDED), 0);
    }
    if (trial->count == 0 || random_below(random, 3) == 0)
        add_sum(trial, random);
}

/* POSIX takes the leftmost fit, and of those the longest. */
static bool obeys(const Case *trial, const char *word)
{
    long sum = 0;
    for (const char *c = word; *c; c++)
        sum += trial->weights[strchr(LETTERS, *c) - LETTERS];
    bool ok = sum >= trial->least && sum <= trial->most;
    for (size_t i = 0; ok && i < trial->count; i++) {
        regmatch_t fit;
        const bool found = regexec(&trial->patterns[i], word, !trial->avoids[i], &fit, 0) == 0;
        ok = trial->avoids[i] ? !found : found && fit.rm_so == 0 && !word[fit.rm_eo];
    }
    return ok;
}

static bool advance(Word *word)
{
    for (size_t i = word->length; i-- > 0; word->letters[i] = 0)
        if (++word->letters[i] < 3)
            return true;
    return false;
}

static size_t check_words(const Case *trial, Source *source)
{
    Engine engine;
    Word word = {0}, found = {0};
    mpz_t rank;
    size_t count = 0;
    mpz_init(rank);
    engine_init(&engine, source, METHOD_BEST);
    word_set(&word, (const Letter[MOST_LETTERS]){0}, trial->length);
    do {
        char text[MOST_LETTERS + 1] = {0};
        Error error = {0};
        for (size_t i = 0; i < word.length; i++)
            text[i] = LETTERS[word.letters[i]];
        const bool belongs = obeys(trial, text);
        EXPECT(source->family->check(source, &word, &error) == belongs &&
                   belongs != (strstr(error.message, "breaks the rule") != NULL),
               "%s, %s: %s", trial->spec.bytes, text, error.message);
        if (!belongs)
            continue;
        engine_rank(rank, &engine, &word);
        EXPECT(mpz_cmp_ui(rank, count++) == 0, "%s: %s has rank %Zd", trial->spec.bytes, text,
               rank);
        engine_unrank(&found, &engine, rank);
        EXPECT(letters_compare(found.letters, word.letters, word.length) == 0, "%s: rank %Zd",
               trial->spec.bytes, rank);
    } while (advance(&word));
    EXPECT(mpz_cmp_ui(engine_size(&engine), count) == 0, "%s has %zu words", trial->spec.bytes,
           count);
    engine_clear(&engine);
    word_clear(&word);
    word_clear(&found);
    mpz_clear(rank);
    return count;
}

/* By the plain method: two states differ if one accepts, or a letter leads them to two that do. */
static void check_minimal(const Automaton *automaton, const char *spec)
{
    const size_t count = automaton->count;
    bool *differ = memory_new(count * count, sizeof *differ);
    for (bool grew = true; grew;) {
        grew = false;
        for (size_t pair = 0; pair < count * count; pair++) {
            const StateId a = (StateId)(pair / count), b = (StateId)(pair % count);
            bool now = automaton->states[a].accepts != automaton->states[b].accepts;
            for (size_t letter = 0; letter < automaton->letters; letter++)
                now |= differ[automaton_next(automaton, a, letter) * count +
                              automaton_next(automaton, b, letter)];
            grew |= now && !differ[pair];
            differ[pair] |= now;
        }
    }
    for (size_t pair = 0; pair < count * count; pair++)
        EXPECT(differ[pair] == (pair / count != pair % count), "%s: two states are alike", spec);
    free(differ);
}

TEST_ROWS(seeded_patterns_and_sums_have_the_words_that_regexec_finds, ROWS)
{
    Random random = {(uint64_t)row};
    size_t telling = 0;
    for (size_t i = 0; i < TRIALS; i++) {
        Case trial;
        Source source;
        make_case(&trial, &random);
        sample_source(&source, trial.spec.bytes);
        telling += check_words(&trial, &source) > 1;
        if (words_automaton(&source)->count < 60)
            check_minimal(words_automaton(&source), trial.spec.bytes);
        for (size_t pattern = 0; pattern < trial.count; pattern++)
            regfree(&trial.patterns[pattern]);
        source_clear(&source);
        text_clear(&trial.spec);
    }
    EXPECT(telling > TRIALS / 5, "only %zu sets had several words", telling);
}

/* Ranking takes strides here, but unranking goes letter by letter. */
static const char *const LONG[] = {
    "words:300 of ACGT avoid AAAA|CCCC|GGGG|TTTT",
    "words:64 of 01 avoid 11",
    "words:126 of 01",
    "words:100 of a-p avoid ab|c.d match .*p",
    "words:70 of 0-2 sum <=9",
    "words:65 of a",
    "words:99 of abc match (ab|c)*",
};

TEST_ROWS(long_words_come_back_to_their_ranks, COUNT_OF(LONG))
{
    Source source;
    Engine engine;
    Word word = {0};
    Random random = {(uint64_t)row};
    mpz_t rank, found;
    mpz_inits(rank, found, NULL);
    sample_source(&source, LONG[row]);
    ck_assert(strides_pay(&source));
    engine_init(&engine, &source, METHOD_BEST);
    mpz_sub_ui(rank, engine_size(&engine), 1);
    for (size_t i = 0; i < 50; i++) {
        engine_unrank(&word, &engine, rank);
        engine_rank(found, &engine, &word);
        EXPECT(mpz_cmp(found, rank) == 0, "%s: %Zd comes back as %Zd", LONG[row], rank, found);
        random_integer_below(rank, &random, engine_size(&engine));
    }
    mpz_clears(rank, found, NULL);
    word_clear(&word);
    engine_clear(&engine);
    source_clear(&source);
}

/* Each is small enough to count in one's head. */
static const struct {
    const char *spec;
    unsigned long size;
} CORNERS[] = {
    {"words:2 of ab match (^a|b)+", 2},
    {"words:2 of ab match (a$|b)+", 2},
    {"words:0 of ab match $^", 1},
    {"words:2 of ab avoid a^b", 4},
    {"words:2 of ab match (a|)b*", 2},
    {"words:1 of a]^- match []-]", 2},
    {"words:1 of a]^- match [^]^]", 2},
    {"words:1 of a]^- match [[.-.][=a=]]", 2},
    {"words:2 of .*\\ match \\.[\\*]", 2},
    {"words:2 of () avoid \\)\\(", 3},
    {"words:2 of aA avoid a", 1},
    {"words:2 of 1-3, sum >2 sum < 5", 5},
    {"words:2 of äöü avoid [ä-ö]ü", 7},
    {"words:1 of a-cX-Z0-2", 9},
    {"words:1 of 8-12,x-ray,a-c", 9},
    {"words:2 of -1..1 sum ≥ 0", 6},
    {"words:2 of 1, 2, 3 sum<=3", 3},
    {"WORDS: 2  OF +- Weigh +1,-1 SUM =0", 2},
    {"words:3 of 1,1000000000 sum 2000000001", 3},
};

TEST_ROWS(the_corners_of_the_syntax_are_read_as_meant, COUNT_OF(CORNERS))
{
    Source source;
    mpz_t size;
    mpz_init(size);
    sample_source(&source, CORNERS[row].spec);
    source_size(size, &source);
    EXPECT(mpz_cmp_ui(size, CORNERS[row].size) == 0, "%s has %Zd", CORNERS[row].spec, size);
    mpz_clear(size);
    source_clear(&source);
}

static const char *const REFUSED[][2] = {
    {"3 of ab avoid a\\d", "character 2: \\d is not POSIX"},
    {"3 of ab avoid \\<a", "character 1: \\< is not POSIX"},
    {"3 of ab avoid [a\\w]", "character 3: inside [ ] POSIX has no escapes"},
    {"3 of ab avoid (a)\\1", "character 4: \\1 is a back-reference"},
    {"3 of ab avoid a\\", "character 2: nothing follows"},
    {"3 of äb avoid äA", "character 2: 'A' is not one of the letters"},
    {"3 of ab avoid [ac]", "character 3: 'c' is not one of the letters"},
    {"3 of ab avoid [x-z]", "character 2: the range x-z has none"},
    {"3 of ab avoid a+?", "character 3: ? after a repeat"},
    {"3 of ab avoid (?:a)", "character 1: (? is not POSIX"},
    {"3 of ab avoid a{,2}", "character 2: POSIX writes a count as"},
    {"3 of ab avoid a{3,2}", "character 2: the smaller count"},
    {"3 of ab avoid a{3", "character 2: this { is never closed"},
    {"3 of ab avoid a{9999999}", "character 2: the count passes"},
    {"3 of ab avoid b(a", "character 2: this ( is never closed"},
    {"3 of ab avoid a)", "character 2: this ) closes nothing"},
    {"3 of ab avoid a[]", "character 2: this [ is never closed"},
    {"3 of ab avoid ^*a", "character 2: * has nothing before it"},
    {"3 of ab avoid aa|", "character 3: a | needs something"},
    {"3 of ab avoid [[:word:]]", "no such class"},
    {"3 of äb avoid [[:alpha:]]", "only ASCII"},
    {"3 of ab avoid aa | bb", "at '| bb': there is no rule"},
    {"3 of ab avod aa", "did you mean avoid?"},
    {"3 of ab avoid", "nothing follows 'avoid'"},
    {"3 of 1-12 avoid 11", "'10' has more"},
    {"3 of ab sum 2", "'a' needs a weight"},
    {"3 of ab weigh 1,2", "without a sum"},
    {"3 of ab weigh 1 sum 2", "has 1 weight, but"},
    {"3 of ab weigh 1,x sum 2", "at weight 2"},
    {"3 of ab weigh 1,2 weigh 1,2 sum 2", "comes twice"},
    {"3 of 12 sum !=5", "sum <=30"},
    {"3 of 12 sum 2.5", "not a whole number"},
    {"3 of 12 sum 10^30", "passes the limit"},
    {"3 of aba", "'a' comes twice"},
    {"3 of z-a", "z-a is no range"},
    {"3 of 6-1", "upwards"},
    {"3 of [ab]", "leave out the brackets"},
    {"3 of 1-5000", "limit of 4096"},
    {"3 ab", "not of the form"},
    {"x of ab", "in the length"},
    {"99 of ab match [ab]*a[ab]{40}", "limit of 100000 states"},
    {"99 of ab match ((a{100}){100}){100}", "limit of 100000 terms"},
    {"99 of 1-4000 sum 200000", "states times letters"},
    {"99 of ab match (a?){20000}", "limit on work"},
    {"20000 of 01 sum 10000", "limit of 256 MB"},
};

TEST_ROWS(a_bad_rule_is_refused_with_its_place_and_cause, COUNT_OF(REFUSED))
{
    Source source;
    Error error;
    ck_assert(
        !source_read(&source, shown("words:%s", REFUSED[row][0]), &(Conventions){0}, NULL, &error));
    EXPECT_WITHIN(error.message, REFUSED[row][1]);
    source_clear(&source);
}

static const char *const OUTSIDE[][3] = {
    {"words:5 of ALO avoid AAA avoid L.*L", "LOLAA", "'avoid L.*L' at letter 3"},
    {"words:5 of ALO avoid L.*L avoid AAA", "AAALL", "'avoid AAA' at letter 3"},
    {"words:3 of ab match a*b", "aba", "'match a*b' at letter 3"},
    {"words:3 of ab match a*b", "baa", "'match a*b' at letter 2"},
    {"words:4 of 01 avoid 000 sum <=1", "1100", "'sum <=1' at letter 2, where the sum is 2"},
    {"words:3 of 1-6 sum 15", "266", "'sum 15' at letter 1, where the sum is 2 and the rest"},
};

TEST_ROWS(a_word_outside_is_told_the_first_rule_that_it_breaks, COUNT_OF(OUTSIDE))
{
    Source source;
    Word word = {0};
    Pieces pieces = {0};
    Error error;
    sample_source(&source, OUTSIDE[row][0]);
    ck_assert(!word_read(&word, &source, OUTSIDE[row][1], &pieces, &error));
    EXPECT_WITHIN(error.message, OUTSIDE[row][2]);
    word_clear(&word);
    pieces_clear(&pieces);
    source_clear(&source);
}
