#include "input/own_set.h"

#include "base/memory.h"
#include "base/nearest.h"
#include "base/unicode.h"
#include "input/clean.h"
#include "input/number.h"
#include "input/own_letters.h"
#include "input/pattern.h"
#include "input/scan.h"
#include "maths/source/words.h"

#include <stdlib.h>
#include <string.h>
#include <strings.h>

/* So that no sum of 10⁷ weights overflows. */
static const int64_t MOST_WEIGHT = 100000000000, MOST_SUM = 1000000000000000000;

typedef struct {
    Source *source;
    RuleSet *rules;
    const char *rest;
    Text item;
    bool sums;
    Text *warnings;
    Error *error;
} Reader;

static const char *const RULE_NAMES[] = {"match", "avoid", "weigh", "sum"};

/* "sum 10" begins a rule, but in "sum, max" it is a letter. */
static bool begins_rule(const char *text)
{
    for (size_t rule = 0; rule < COUNT_OF(RULE_NAMES); rule++)
        if (strncasecmp(text, RULE_NAMES[rule], strlen(RULE_NAMES[rule])) == 0)
            return strcspn(text, " <>=") == strlen(RULE_NAMES[rule]) &&
                   text[strlen(RULE_NAMES[rule])];
    return false;
}

/* The next stretch without spaces; but a list goes on after the space that follows a comma. */
static const char *take_item(Reader *reader, bool list)
{
    text_set(&reader->item, "");
    do {
        const size_t length = strcspn(reader->rest, " \t");
        text_add_bytes(&reader->item, reader->rest, length);
        reader->rest += length + strspn(reader->rest + length, " \t");
    } while (list && *reader->rest && reader->item.bytes[reader->item.length - 1] == ',' &&
             !begins_rule(reader->rest));
    return reader->item.bytes;
}

static bool read_whole(int64_t *value, const char *typed, int64_t most, Error *error)
{
    mpz_t number;
    mpz_init(number);
    const NumberStatus status = number_parse(number, *typed == '+' ? typed + 1 : typed, 64, error);
    const bool fits = status == NUMBER_READ && mpz_cmpabs_ui(number, (unsigned long)most) <= 0;
    *value = mpz_get_si(number);
    mpz_clear(number);
    if (status == NUMBER_MALFORMED)
        return false;
    return fits || FAIL(error, "%s passes the limit of %ld", brief(typed).text, (long)most);
}

static bool read_pattern(Reader *reader, Sense sense)
{
    const Alphabet *alphabet = &reader->source->alphabet;
    const char *typed = take_item(reader, false);
    for (Letter letter = 0; letter < alphabet->size; letter++) {
        const char *name = alphabet_name(alphabet, letter);
        if (name[unicode_letter_bytes(name)])
            return FAIL(reader->error,
                        "the pattern '%s' needs letters of one character, but '%s' has more",
                        brief(typed).text, brief(name).text);
    }
    Term *pattern = pattern_read(typed, alphabet, reader->error);
    if (pattern)
        rules_add_pattern(reader->rules, sense, typed, pattern);
    return pattern != NULL;
}

static bool read_match(Reader *reader)
{
    return read_pattern(reader, SENSE_MATCH);
}

static bool read_avoid(Reader *reader)
{
    return read_pattern(reader, SENSE_AVOID);
}

static bool read_weigh(Reader *reader)
{
    const size_t letters = reader->source->alphabet.size;
    if (reader->rules->weighed)
        return FAIL(reader->error, "'weigh' comes twice, but a letter has one weight");
    reader->rules->weighed = true;
    int64_t *weights = memory_new(letters, sizeof *weights);
    reader->rules->sum.weights = weights;
    const char *list = take_item(reader, true), *rest = list;
    size_t count = 0;
    for (Piece item = scan_take_until(&rest, ","); item.length > 0;
         item = scan_take_until(&rest, ","), count++)
        if (count < letters &&
            !read_whole(&weights[count], piece_brief(item).text, MOST_WEIGHT, reader->error))
            return FAIL(reader->error, "in 'weigh %s', at weight %zu: %s", brief(list).text,
                        count + 1, reader->error->message);
    return count == letters ||
           FAIL(reader->error,
                "'weigh %s' has %zu weight%s, but needs one for each of %zu letter%s; a weight "
                "goes with a letter, not with a place",
                brief(list).text, count, plural(count), letters, plural(letters));
}

/* Several sums must all hold, so "sum >=3 sum <=5" is a range. */
static bool read_sum(Reader *reader)
{
    static const struct {
        const char *sign;
        bool least, most;
        int shift; /* sums are whole numbers, so < 5 is ≤ 4 */
    } SIGNS[] = {{"<=", false, true, 0}, {"≤", false, true, 0}, {"<", false, true, -1},
                 {">=", true, false, 0}, {"≥", true, false, 0}, {">", true, false, 1},
                 {"=", true, true, 0},   {"", true, true, 0}};
    size_t row = 0;
    while (strncmp(reader->rest, SIGNS[row].sign, strlen(SIGNS[row].sign)) != 0)
        row++;
    reader->rest += strlen(SIGNS[row].sign);
    reader->rest += strspn(reader->rest, " \t");
    const char *typed = take_item(reader, false);
    int64_t bound;
    if (!*typed || strchr("<>=!", *typed))
        return FAIL(reader->error, "a sum is written as sum 30, sum <=30 or sum >=30");
    if (!read_whole(&bound, typed, MOST_SUM, reader->error))
        return FAIL(reader->error, "after 'sum': %s", reader->error->message);
    SumRule *sum = &reader->rules->sum;
    bound += SIGNS[row].shift;
    if (SIGNS[row].least && bound > sum->least)
        sum->least = bound;
    if (SIGNS[row].most && bound < sum->most)
        sum->most = bound;
    reader->sums = true;
    return true;
}

static bool read_rule(Reader *reader)
{
    static bool (*const READ[])(Reader *) = {read_match, read_avoid, read_weigh, read_sum};
    const char *start = reader->rest;
    const size_t length = strcspn(start, " \t<>=\xE2"); /* the last begins ≤ and ≥ */
    const size_t shown = length ? length : strcspn(start, " \t");
    const Brief name = piece_brief((Piece){start, shown});
    Nearest nearest = {.typed = name.text};
    const size_t rule = nearest_find(&nearest, RULE_NAMES, COUNT_OF(RULE_NAMES));
    if (rule == COUNT_OF(RULE_NAMES))
        return FAIL(
            reader->error,
            "at '%s': there is no rule '%s'%s The rules are match, avoid, weigh and sum; join "
            "letters with commas and patterns with |, without spaces",
            brief(start).text, name.text, nearest_suggestion(&nearest).text);
    reader->rest += length + strspn(start + length, " \t");
    if (!*reader->rest)
        return FAIL(reader->error, "nothing follows '%s'", RULE_NAMES[rule]);
    return READ[rule](reader);
}

/* Without `weigh`, a letter weighs its own value. */
static bool settle_weights(Reader *reader)
{
    const Alphabet *alphabet = &reader->source->alphabet;
    RuleSet *rules = reader->rules;
    if (rules->weighed && !reader->sums)
        return FAIL(reader->error, "'weigh' does nothing without a sum, such as sum <=28");
    if (rules->weighed || !reader->sums)
        return true;
    rules->sum.weights = memory_new(alphabet->size, sizeof *rules->sum.weights);
    for (Letter letter = 0; letter < alphabet->size; letter++) {
        const char *name = alphabet_name(alphabet, letter);
        char *end;
        const long weight = strtol(name, &end, 10);
        rules->sum.weights[letter] = weight;
        if (*end || weight < -MOST_WEIGHT || weight > MOST_WEIGHT)
            return FAIL(reader->error,
                        "for a sum, the letter '%s' needs a weight; give each letter a whole one, "
                        "as in weigh 1,0,2",
                        brief(name).text);
    }
    return true;
}

static bool read_all(Reader *reader)
{
    Source *source = reader->source;
    const Brief length = brief(take_item(reader, false));
    if (strcasecmp(take_item(reader, false), "of") != 0 || !*reader->rest)
        return FAIL(reader->error,
                    "'%s' is not of the form words:N of LETTERS, with any rules after it; put it "
                    "all in quotes, as in -s '%s'",
                    brief(source->name.bytes).text, source->family->example);
    if (!number_read_size(&source->n, length.text, reader->error))
        return FAIL(reader->error, "in the length, %s", reader->error->message);
    bool ok = own_letters_read(&source->alphabet, take_item(reader, true), reader->warnings,
                               reader->error);
    while (ok && *reader->rest)
        ok = read_rule(reader);
    return ok && settle_weights(reader);
}

bool own_set_read(Source *source, const char *typed, Text *warnings, Error *error)
{
    if (strlen(typed) > OWN_SET_MOST_BYTES)
        return FAIL(error, "the letters and rules have %zu bytes, and pass the limit of %d",
                    strlen(typed), OWN_SET_MOST_BYTES);
    Text clean = {0};
    bool ok = clean_text(&clean, typed, error);
    Reader reader = {source, source->own, text_string(&clean), .warnings = warnings,
                     .error = error};
    text_printf(&source->name, "%s:", source->family->name);
    while (ok && *reader.rest) {
        text_add(&source->name, take_item(&reader, false));
        text_add(&source->name, *reader.rest ? " " : "");
    }
    reader.rest = text_string(&clean);
    ok = ok && read_all(&reader);
    text_clear(&reader.item);
    text_clear(&clean);
    return ok;
}

/* A pattern's . is any letter, even where . is one. */
static bool has_bare_dot(const RuleSet *rules)
{
    for (size_t i = 0; i < rules->count; i++) {
        const char *typed = rules->patterns[i].typed;
        if (strchr(typed, '.') && !strpbrk(typed, "[\\"))
            return true;
    }
    return false;
}

void own_set_add_notes(Text *warnings, const Source *source)
{
    const RuleSet *rules = words_rules(source);
    Letter dot;
    Error empty;
    if (alphabet_find(&source->alphabet, ".", 1, &dot) && has_bare_dot(rules))
        warning_add(warnings, "note: in a pattern . is any letter; for the dot alone, write \\.");
    else if (rules_have(rules, SENSE_MATCH) && !source_has_words(source, &empty))
        warning_add(warnings, "note: no word obeys; match must fit the whole word, so for one that "
                              "contains x, write match .*x.*");
}
