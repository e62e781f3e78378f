#include "output/sheet/gift.h"

#include "base/integer.h"
#include "base/memory.h"
#include "base/unicode.h"
#include "maths/engine/engine.h"
#include "story/phrases/setting.h"
#include "story/question/question.h"

#include <string.h>

/* Moodle compares numbers as floats, and widens each range by 10⁻¹⁴ of its middle. Below 2⁴⁰ that
 * stays far from the next whole number. */
enum { MOST_NUMERICAL_BITS = 40, CHOICES = 5 };

static void add_char(Text *out, char c)
{
    text_printf(out, "%s%c", strchr("~=#{}:\\", c) ? "\\" : "", c);
}

static void add_html(Text *out, const char *marked)
{
    Text html = {0};
    notation_render(&html, marked, NOTATION_XML);
    for (const char *c = text_string(&html); *c; c++)
        add_char(out, *c);
    text_clear(&html);
}

static void add_grade(Text *out, const Reply *reply)
{
    text_add(out, reply->right ? "=%100%" : "=%0%");
}

static void add_feedback(Text *out, const Reply *reply)
{
    text_add(out, "#");
    add_html(out, reply->right ? "Right." : reply->reply);
    text_add(out, "\n");
}

/* Moodle takes the first answer that fits, as ranklab does. Only whole numbers are of use. */
static void add_numerical(Text *out, const Replies *replies)
{
    mpz_t from, to;
    mpz_inits(from, to, NULL);
    text_add(out, "{#\n");
    for (const Reply *reply = replies->replies; reply < replies->replies + replies->count;
         reply++) {
        mpz_cdiv_q(from, mpq_numref(reply->from), mpq_denref(reply->from));
        mpz_fdiv_q(to, mpq_numref(reply->to), mpq_denref(reply->to));
        if (integer_bits(to) > MOST_NUMERICAL_BITS && mpz_sgn(to) > 0)
            mpz_set_ui(to, (UINT64_C(1) << MOST_NUMERICAL_BITS) - 1);
        if (mpz_cmp(from, to) > 0 || integer_bits(from) > MOST_NUMERICAL_BITS)
            continue;
        add_grade(out, reply);
        text_add_integer(out, from);
        if (mpz_cmp(from, to) == 0) {
            text_add(out, ":0"); /* the tolerance */
        } else {
            text_add(out, "..");
            text_add_integer(out, to);
        }
        add_feedback(out, reply);
    }
    text_add(out, "}\n\n");
    mpz_clears(from, to, NULL);
}

/* A list is right with or without spaces after its commas. */
static void add_spellings(Text *out, const Reply *reply, const char *word)
{
    static const char *const COMMAS[] = {",", ", ", " "};
    const size_t spellings = strchr(word, ',') ? COUNT_OF(COMMAS) : 1;
    for (size_t i = 0; i < spellings; i++) {
        add_grade(out, reply);
        for (const char *c = word; *c; c++)
            if (*c == ',')
                text_add(out, COMMAS[i]);
            else
                add_char(out, *c);
        add_feedback(out, reply);
    }
}

static const char *say_plain(Pen *pen, const Reply *reply)
{
    Text plain = {0};
    if (reply->text)
        notation_render(&plain, reply->text, NOTATION_UNICODE);
    else if (mpq_equal(reply->from, reply->to) && mpz_cmp_ui(mpq_denref(reply->from), 1) == 0)
        text_add_integer(&plain, mpq_numref(reply->from));
    return pen_keep(pen, &plain);
}

static void add_typed(Text *out, Pen *pen, const Replies *replies)
{
    text_add(out, "{\n");
    for (const Reply *reply = replies->replies; reply < replies->replies + replies->count; reply++)
        if (*say_plain(pen, reply))
            add_spellings(out, reply, say_plain(pen, reply));
    text_add(out, "}\n\n");
}

/* In a typed answer, Moodle takes * for anything, -> for a pair and [ for a format, and ignores
 * case. */
static bool can_be_typed(const Alphabet *alphabet)
{
    Alphabet folded = {0};
    Text upper = {0};
    bool fit = true;
    for (Letter letter = 0; fit && alphabet->kind == ALPHABET_NAMES && letter < alphabet->size;
         letter++) {
        text_truncate(&upper, 0);
        unicode_add_upper(&upper, alphabet_name(alphabet, letter));
        fit = !strpbrk(upper.bytes, "*<>&[") &&
              alphabet_intern(&folded, upper.bytes, upper.length) == letter;
    }
    alphabet_clear(&folded);
    text_clear(&upper);
    return fit;
}

/* Neighbours in the dictionary. The right one is as likely to be any of them, so neither its place
 * nor its likeness to the others tells it. */
static void add_choices(Text *out, Pen *pen, const Trace *trace, Random *random)
{
    const size_t rank = mpz_get_ui(trace->rank), size = mpz_get_ui(trace->size);
    const size_t count = min_size(CHOICES, size);
    const size_t before = min_size(rank, random_below(random, count));
    const size_t first = min_size(rank - before, size - count);
    Engine engine;
    Word word = {0};
    mpz_t other;
    mpz_init(other);
    engine_init(&engine, &trace->source, METHOD_BEST);
    text_add(out, "{\n");
    for (size_t at = first; at < first + count; at++) {
        mpz_set_ui(other, at);
        engine_unrank(&word, &engine, other);
        text_add(out, at == rank ? "=[html]" : "~[html]");
        add_html(out, say_other_word(pen, trace, &word));
        add_feedback(
            out, &(Reply){.right = at == rank, .reply = say(pen, "That word has rank %zu.", at)});
    }
    text_add(out, "}\n\n");
    engine_clear(&engine);
    word_clear(&word);
    mpz_clear(other);
}

static const char *say_ordering(Pen *pen, const Source *source)
{
    if (source->family->form == FORM_LETTERS)
        return say(pen, "with %s", say_whole_order(pen, &source->alphabet));
    if (source->family->form != FORM_MEMBERS)
        return "as lists of numbers";
    if (source->family->set->backwards)
        return "comparing their largest members first";
    return "as lists that ascend";
}

static const char *say_task(Pen *pen, const Exercise *exercise)
{
    const Trace *trace = exercise->trace;
    if (!trace_has_dictionary(trace))
        return say(
            pen, "A polynomial has the coefficients %s, highest power first. Find its value at %s.",
            say_word(pen, trace), say_poly_point(pen, trace));
    const Family *family = trace->source.family;
    const char *setting = say(pen, "Take %s.%s Put them in dictionary order, %s. Ranks start at 0.",
                              say_source_in_words(pen, trace), say_source_details(pen, trace),
                              say_ordering(pen, &trace->source));
    if (!exercise->decoding)
        return say(pen, "%s Find the rank of %s.", setting, say_word(pen, trace));
    const char *task =
        say(pen, "%s Find the word of rank %s", setting, say_number(pen, trace->rank));
    if (!strchr(say_word(pen, trace), ',') && family->form != FORM_PARTS)
        return say(pen, "%s.", task);
    if (family->form == FORM_MEMBERS)
        return say(pen, "%s, and write it with commas, smallest first.", task);
    return say(pen, "%s, and write it with commas.", task);
}

static Quantity quantity_asked(const Exercise *exercise)
{
    if (!trace_has_dictionary(exercise->trace))
        return (Quantity){QUANTITY_NUMERATOR, exercise->trace->tree.root};
    return (Quantity){exercise->decoding ? QUANTITY_WORD : QUANTITY_RANK, 0};
}

static void add_exercise(Text *out, const Exercise *exercise, const char *name, Random *random)
{
    const Trace *trace = exercise->trace;
    Pen pen = {.digits = SIZE_MAX, .columns = SIZE_MAX};
    Question question;
    question_begin(&question, trace, FRACTIONS_COMPUTED);
    question.pen.columns = SIZE_MAX;
    question_ask_for(&question, quantity_asked(exercise));
    question_add_slips(&question);
    text_add(out, "::");
    add_html(out, name);
    text_add(out, "::[html]");
    add_html(out, say_task(&pen, exercise));
    if (exercise->decoding && !can_be_typed(&trace->source.alphabet))
        add_choices(out, &pen, trace, random);
    else if (exercise->decoding || integer_bits(trace->rank) > MOST_NUMERICAL_BITS)
        add_typed(out, &pen, &question.replies);
    else
        add_numerical(out, &question.replies);
    question_close(&question);
    pen_clear(&pen);
}

typedef struct {
    Text *out, *warnings;
    uint64_t seed;
    Random random;
} Bank;

/* It tells two homeworks apart in Moodle's bank. It is a few scrambled bits, so as not to show the
 * seed. */
static unsigned set_number(const Bank *bank, const Trace *sample, size_t exercises)
{
    Random random = {bank->seed};
    uint64_t mixed = random_next(&random) + exercises;
    for (const char *c = text_string(&sample->source.name); *c; c++)
        mixed = random_next(&(Random){mixed + (unsigned char)*c});
    return (unsigned)(mixed & 0xFFFFFF);
}

/* In a class's set each exercise has a category, from which Moodle can draw one at random. */
static void add_sheet(void *context, const Sheet *sheet)
{
    Bank *bank = context;
    Pen pen = {.columns = SIZE_MAX};
    const Trace *first = sheet->set->exercises->trace;
    const char *owner = say(&pen, "%zu", (size_t)bank->seed);
    if (sheet->owner)
        owner = say(&pen, MARK_LETTERS "%s" MARK_LETTERS_END, sheet->owner);
    for (size_t i = 0; i < sheet->set->count; i++) {
        if (sheet->owner)
            text_printf(bank->out, "$CATEGORY: ranklab/set %06X/exercise %zu\n\n",
                        set_number(bank, first, sheet->set->count), i + 1);
        add_exercise(bank->out, &sheet->set->exercises[i],
                     say(&pen, "%s, sheet %s, exercise %zu", say_source(&pen, first), owner, i + 1),
                     &bank->random);
    }
    if (sheet->number == 1 && setting_is_incomplete(first))
        warning_add(
            bank->warnings,
            "the questions cannot quote a list of over %d words; give your students the list",
            SETTING_MOST_QUOTED);
    pen_clear(&pen);
}

bool gift_write(Text *out, const Worksheet *sheet, Text *warnings, Error *error)
{
    Bank bank = {out, warnings, .seed = sheet->request.seed, .random = {~sheet->request.seed}};
    return sheets_make(sheet, add_sheet, &bank, warnings, error);
}
