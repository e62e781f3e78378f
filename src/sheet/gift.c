#include "sheet/gift.h"

#include "base/integer.h"
#include "base/memory.h"
#include "narration/phrases.h"
#include "question/question.h"
#include "sheet/exercises.h"

#include <string.h>

/* Moodle compares numbers as floats, with a tolerance of about one in 10¹⁴. */
enum { MOST_NUMERICAL_BITS = 40 };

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
        if (mpz_cmp(from, to) > 0)
            continue;
        text_printf(out, "=%%%d%%", reply->right ? 100 : 0);
        text_add_integer(out, from);
        text_add(out, mpz_cmp(from, to) == 0 ? ":0" : "..");
        if (mpz_cmp(from, to) != 0)
            text_add_integer(out, to);
        add_feedback(out, reply);
    }
    text_add(out, "}\n\n");
    mpz_clears(from, to, NULL);
}

/* A list is right with or without spaces after its commas. */
static void add_spellings(Text *out, const Reply *reply, const char *word)
{
    static const char *const COMMAS[] = {",", ", ", " "};
    for (size_t i = 0; i < (strchr(word, ',') ? COUNT_OF(COMMAS) : 1); i++) {
        text_printf(out, "=%%%d%%", reply->right ? 100 : 0);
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

/* In a typed answer, Moodle takes * for anything and -> for a pair, and ignores case. A source with
 * such letters gets a multiple choice. */
static void add_words(Text *out, Pen *pen, const Question *question)
{
    const Replies *replies = &question->replies;
    const bool choice = strpbrk(say_plain(pen, replies->replies), "*<>&") ||
                        question->trace->source.alphabet.exact_case;
    text_add(out, "{\n");
    for (const Reply *reply = replies->replies; reply < replies->replies + replies->count;
         reply++) {
        const char *word = say_plain(pen, reply);
        if (*word && choice) {
            text_add(out, reply->right ? "=[html]" : "~[html]");
            add_html(out, say(pen, MARK_LETTERS "%s" MARK_LETTERS_END, word));
            add_feedback(out, reply);
        } else if (*word) {
            add_spellings(out, reply, word);
        }
    }
    text_add(out, "}\n\n");
}

static const char *say_task(Pen *pen, const Exercise *exercise)
{
    const Trace *trace = exercise->trace;
    if (!trace_has_dictionary(trace))
        return say(
            pen, "A polynomial has the coefficients %s, highest power first. Find its value at %s.",
            say_word(pen, trace), say_poly_point(pen, trace));
    const bool spelled = source_is_set(&trace->source);
    const char *order = spelled ? (trace->source.family->set->backwards ? "as lists that descend"
                                                                        : "as lists")
                                : say(pen, "with %s", say_alphabet(pen, trace)),
               *source = trace->source.family->argument == ARGUMENT_WORD ||
                                 trace->source.family->argument == ARGUMENT_FILE
                             ? say(pen, " (%s)", say_source(pen, trace))
                             : "",
               *setting = say(pen, "Take %s%s. Put them in dictionary order, %s. Ranks start at 0.",
                              say_source_in_words(pen, trace), source, order);
    if (!exercise->decoding)
        return say(pen, "%s Find the rank of %s.", setting, say_word(pen, trace));
    return say(pen, "%s Find the word of rank %s%s.", setting, say_number(pen, trace->rank),
               spelled || trace->source.alphabet.listed ? ", and write it with commas" : "");
}

static void add_exercise(Text *out, const Exercise *exercise, const char *name)
{
    const Trace *trace = exercise->trace;
    Pen pen = {.digits = SIZE_MAX, .columns = SIZE_MAX};
    Question question;
    question_begin(&question, trace, FRACTIONS_COMPUTED);
    question.pen.columns = SIZE_MAX;
    question_ask_for(&question,
                     !trace_has_dictionary(trace)
                         ? (Quantity){QUANTITY_NUMERATOR, trace->tree.root}
                         : (Quantity){exercise->decoding ? QUANTITY_WORD : QUANTITY_RANK, 0});
    question_add_slips(&question);
    text_add(out, "::");
    add_html(out, name);
    text_add(out, "::[html]");
    add_html(out, say_task(&pen, exercise));
    if (exercise->decoding || integer_bits(trace->rank) > MOST_NUMERICAL_BITS)
        add_words(out, &pen, &question);
    else
        add_numerical(out, &question.replies);
    question_close(&question);
    pen_clear(&pen);
}

bool gift_write(Text *out, const Worksheet *sheet, Text *warnings, Error *error)
{
    Exercises set;
    Pen pen = {.columns = SIZE_MAX};
    const bool ok = exercises_draw(&set, &sheet->request, sheet->count, warnings, error);
    for (size_t i = 0; ok && i < set.count; i++)
        add_exercise(out, &set.exercises[i],
                     say(&pen, "%s, sheet %zu, exercise %zu",
                         say_source(&pen, set.exercises[i].trace), (size_t)sheet->request.seed,
                         i + 1));
    exercises_clear(&set);
    pen_clear(&pen);
    return ok;
}
