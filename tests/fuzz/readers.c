/* libFuzzer's way into each reader, which the variable READER names. An input's first byte chooses
 * the setting, such as the source, and the rest is the text. */
#include "base/memory.h"
#include "base/unicode.h"
#include "input/entries.h"
#include "input/fields.h"
#include "input/ranges.h"
#include "input/rank.h"
#include "input/roster.h"
#include "input/source.h"
#include "input/typed.h"
#include "maths/engine/engine.h"
#include "maths/source/spelling.h"
#include "story/lesson/open_page.h"
#include "story/step/step.h"

#include <assert.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>
#include <unistd.h>

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

typedef struct {
    uint8_t setting;
    const char *text;
    size_t length; /* a file may hold NULs */
    Conventions conventions;
    Source source;
    Text messages;
    Error error;
} Input;

static const char *const SOURCES[] = {"binary:8,3",
                                      "perm:4",
                                      "perm:12",
                                      "radix:16",
                                      "radix:60,3",
                                      "anagram:BANANA",
                                      "anagram:a,<b>,é",
                                      "arrangement:5,3",
                                      "subset:49,6",
                                      "composition:6,3",
                                      "brackets:3",
                                      "perm:30",
                                      "multiset:5,3",
                                      "weak:7,3",
                                      "mixed:3,1,40",
                                      "combinadic:9,5",
                                      "rll:14,2,10",
                                      "partition:12",
                                      "words:4 of -1,0,+ sum 1 weigh -1,0,1",
                                      "poly:-10"};

/* Whatever is accepted must print as something that reads back the same, and has the same rank. */
static void check_word(Source *source, const Word *word)
{
    Text text = {0};
    Word again = {0};
    Pieces pieces = {0};
    Engine engine;
    Error error;
    mpz_t rank, rank_again;
    mpz_inits(rank, rank_again, NULL);
    source_write_word(&text, source, word);
    assert(typed_word(&again, source, text_string(&text), &pieces, &error));
    engine_init(&engine, source, METHOD_BEST);
    engine_rank(rank, &engine, word);
    engine_rank(rank_again, &engine, &again);
    assert(mpz_cmp(rank, rank_again) == 0);
    mpz_clears(rank, rank_again, NULL);
    engine_clear(&engine);
    pieces_clear(&pieces);
    word_clear(&again);
    text_clear(&text);
}

static void check_last_word(Source *source)
{
    if (source->any_length || !source_has_dictionary(source) || source->length > 2000 ||
        source->alphabet.size > 2000 || !source_has_words(source, &(Error){0}))
        return;
    Engine engine;
    Word word = {0};
    mpz_t rank;
    engine_init(&engine, source, METHOD_BEST);
    mpz_init_set(rank, engine_size(&engine));
    mpz_sub_ui(rank, rank, 1);
    engine_unrank(&word, &engine, rank);
    check_word(source, &word);
    mpz_clear(rank);
    word_clear(&word);
    engine_clear(&engine);
}

/* A fuzzer must not open the files that it happens to name. */
static bool names_a_list(const char *text)
{
    return strcasestr(text, "list") || strcasestr(text, "file") || strcasestr(text, "fasta");
}

static void open_source(Input *input, size_t choices)
{
    source_read(&input->source, SOURCES[input->setting / 4U % choices], &input->conventions,
                &input->messages, &input->error);
}

static void fuzz_source(Input *input)
{
    if (!names_a_list(input->text) && source_read(&input->source, input->text, &input->conventions,
                                                  &input->messages, &input->error))
        check_last_word(&input->source);
}

/* Most inputs get a length and letters, so that they reach the rules. */
static void fuzz_rules(Input *input)
{
    static const char *const STARTS[] = {"", "5 of ", "6 of abc ", "9 of 0-3 match ",
                                         "4 of ab()\\]é- avoid "};
    Text spec = {0};
    text_printf(&spec, "words:%s%s", STARTS[input->setting % COUNT_OF(STARTS)], input->text);
    if (source_read(&input->source, spec.bytes, &input->conventions, &input->messages,
                    &input->error))
        check_last_word(&input->source);
    text_clear(&spec);
}

static void fuzz_word(Input *input)
{
    Word word = {0};
    Pieces pieces = {0};
    const bool inferred = input->setting % 4 == 0;
    if (!inferred)
        open_source(input, COUNT_OF(SOURCES));
    if (inferred ? typed_word_and_source(&input->source, &word, input->text, &input->conventions,
                                         &pieces, &input->error)
                 : typed_word(&word, &input->source, input->text, &pieces, &input->error))
        if (!word.coefficients || input->length < 4 || !strpbrk(input->text, "^*eE"))
            check_word(&input->source, &word);
    pieces_clear(&pieces);
    word_clear(&word);
}

static void fuzz_rank(Input *input)
{
    mpz_t rank, size;
    mpz_inits(rank, size, NULL);
    open_source(input, COUNT_OF(SOURCES) - 1);
    source_size(size, &input->source);
    if (rank_read(rank, input->text, &input->source, size, &input->conventions, &input->error))
        assert(mpz_sgn(rank) >= 0 && mpz_cmp(rank, size) < 0);
    mpz_clears(rank, size, NULL);
}

static void open_file(Lines *lines, Input *input)
{
    char path[] = "input-XXXXXX";
    const int descriptor = mkstemp(path);
    assert(write(descriptor, input->text, input->length) == (ssize_t)input->length);
    assert(lines_open(lines, path, &input->error));
    close(descriptor);
    unlink(path);
}

static void fuzz_list(Input *input)
{
    Lines lines;
    open_file(&lines, input);
    if (source_read_list(&input->source, &lines, &input->conventions, &input->messages,
                         &input->error))
        check_last_word(&input->source);
    lines_close(&lines);
}

/* The first line is both the columns and an alphabet. */
static void fuzz_table(Input *input)
{
    Lines lines;
    Entries entries = {.lines = &lines};
    Text list = {0}, picked = {0};
    size_t empty, last = 0;
    text_add_bytes(&list, input->text, strcspn(input->text, "\n"));
    ranges_expand(&picked, text_string(&list));
    open_file(&lines, input);
    const bool picks = fields_read(&entries.fields, text_string(&list), &input->error);
    if (picks)
        entries_have_fields(&lines, &entries.fields, &input->error);
    for (; picks && entries_next(&entries, &input->error); last = entries.number) {
        const char *row = text_string(&lines.line);
        assert(entries.number > last);
        assert(!fields_pick(&picked, &empty, &entries.fields, row, &input->error) ||
               fields_fit(&entries.fields, row));
        assert(!fields_have_number(row) || strpbrk(row, "0123456789"));
    }
    lines_close(&lines);
    text_clear(&list);
    text_clear(&picked);
}

static void fuzz_roster(Input *input)
{
    Roster roster;
    char path[] = "roster-XXXXXX";
    const int descriptor = mkstemp(path);
    assert(write(descriptor, input->text, input->length) == (ssize_t)input->length);
    close(descriptor);
    if (roster_read(&roster, path, &(Fields){0},
                    input->setting % 2 ? SIZE_MAX : input->setting % 3U, &input->messages,
                    &input->error))
        for (size_t i = 0; i < roster.count; i++)
            assert(*roster.names[i] && unicode_is_valid(roster.names[i]));
    roster_clear(&roster);
    unlink(path);
}

static void fuzz_lesson(Input *input)
{
    Lines lines;
    Lesson lesson;
    open_file(&lines, input);
    bool sound = lesson_read(&lesson, &lines, &input->messages);
    for (size_t i = 0; i < lesson.line_count; i++)
        sound = sound && !names_a_list(lesson.lines[i]);
    if (sound) {
        LivePage live;
        if (live_page_open(&live, &lesson, input->setting % lesson.page_count, &input->messages))
            narrate(&live.pen, live.trace, live.step);
        if (live.asks)
            question_answer(&live.question, "show");
        live_page_close(&live);
    }
    lesson_clear(&lesson);
    lines_close(&lines);
}

static void fuzz_answer(Input *input)
{
    static const Quantity QUANTITIES[] = {{QUANTITY_LAMBDA, 8},
                                          {QUANTITY_UPPER, 0},
                                          {QUANTITY_RANK, 0},
                                          {QUANTITY_BORROW, 8},
                                          {QUANTITY_LETTER, 1}};
    static Trace *trace;
    if (!trace)
        trace = request_trace(&(Request){0}, &input->messages, &input->error);
    Question question;
    question_open(&question, trace, QUANTITIES[input->setting % COUNT_OF(QUANTITIES)]);
    question_answer(&question, input->text);
    assert(*question.feedback && unicode_is_valid(question.feedback));
    question_close(&question);
}

static const struct {
    const char *name;
    void (*read)(Input *input);
} READERS[] = {
    {"source", fuzz_source}, {"word", fuzz_word},     {"rank", fuzz_rank},
    {"list", fuzz_list},     {"lesson", fuzz_lesson}, {"answer", fuzz_answer},
    {"table", fuzz_table},   {"rules", fuzz_rules},   {"roster", fuzz_roster},
};

static void check_printable(const char *message)
{
    while (*message) {
        const int32_t point = unicode_next(&message);
        assert(point == '\n' || (point > 0 && !unicode_is_control(point)));
    }
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    const char *name = getenv("READER");
    size_t reader = 0;
    while (name && reader < COUNT_OF(READERS) && strcmp(READERS[reader].name, name) != 0)
        reader++;
    assert(reader < COUNT_OF(READERS));
    if (size == 0)
        return 0;
    Text text = {0};
    text_add_bytes(&text, (const char *)data + 1, size - 1);
    Input input = {.setting = data[0],
                   .text = text_string(&text),
                   .length = size - 1,
                   .conventions = {.code = data[0] & 1, .one_based = data[0] & 2}};
    READERS[reader].read(&input);
    check_printable(input.error.message);
    check_printable(text_string(&input.messages));
    if (input.source.family)
        source_clear(&input.source);
    text_clear(&input.messages);
    text_clear(&text);
    return 0;
}
