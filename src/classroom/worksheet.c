#include "classroom/worksheet.h"

#include "base/integer.h"
#include "base/memory.h"
#include "base/random.h"
#include "classroom/quantity.h"
#include "scene/tables.h"

/* What a student can be asked to do by hand. */
enum { MOST_LETTERS = 16, MOST_BITS = 32, UNREDUCED_BITS = 17, USUAL_COUNT = 6 };

static const char BLANK[] = "________";

static const char *answer(const Worksheet *sheet, const char *said)
{
    return sheet->answers ? said : BLANK;
}

/* Empties the cells from column `first` on, unless this is the sheet with the answers. */
static Table blanked(const Worksheet *sheet, Table table, size_t first)
{
    for (size_t i = table.columns; !sheet->answers && i < table.count; i++)
        if (i % table.columns >= first)
            table.cells[i] = sheet->style == &DOCUMENT_LATEX ? "" : BLANK;
    return table;
}

static void add_encoding(Document *document, const Worksheet *sheet, const Trace *trace)
{
    Pen *pen = &document->pen;
    const bool polynomial = source_is_polynomial(&trace->source);
    document_add(document, BLOCK_PARAGRAPH,
                 say(pen, "Find the %s of %s. Fill in the %s from the leaves up.",
                     polynomial ? "value" : "rank", say_word_and_letters(pen, trace),
                     document->style->tree ? "tree" : "table"));
    if (document->style->tree)
        document->style->tree(document,
                              &(TreePicture){trace, sheet->answers ? trace->tree.count : 0});
    else
        document_add_table(document,
                           blanked(sheet, table_of_nodes(pen, trace, 0, trace->tree.count), 2));
    const char *result = answer(sheet, say_number(pen, trace->rank));
    document_add(document, BLOCK_PARAGRAPH,
                 polynomial
                     ? say(pen, "Value: %s", result)
                     : say(pen, "Rank: %s, code: %s", result, answer(sheet, say_code(pen, trace))));
}

/* The exact points of (18) to (20), along the word itself. */
static Table table_of_points(Pen *pen, const Trace *trace)
{
    Table table = {0};
    mpz_t left;
    mpz_init(left);
    TABLE_ROW(&table, "place", "point x", "letter", "λ", "ρ");
    for (size_t i = 0; i < trace->tree.letters; i++) {
        mpz_sub(left, trace->rank, trace->cover[i].before);
        TABLE_ROW(&table, say(pen, "%zu", i + 1), say_fraction(pen, left, trace->cover[i].matching),
                  say_block(pen, trace, i, 1), say_part(pen, trace, i, PART_LAMBDA),
                  say_part(pen, trace, i, PART_RHO));
    }
    mpz_clear(left);
    return table;
}

static void add_decoding(Document *document, const Worksheet *sheet, const Trace *trace)
{
    Pen *pen = &document->pen;
    document_add(document, BLOCK_PARAGRAPH,
                 say(pen,
                     "Find the word of rank %s. Start from x = %s. In each row take the letter "
                     "whose slice holds x, and go on with (x − λ) ÷ ρ.",
                     say_number(pen, trace->rank), say_fraction(pen, trace->rank, trace->size)));
    document_add_table(document, blanked(sheet, table_of_points(pen, trace), 1));
    document_add(document, BLOCK_PARAGRAPH,
                 say(pen, "Word: %s", answer(sheet, say_word_and_letters(pen, trace))));

    pen->fractions = FRACTIONS_COMPUTED; /* φ depends on how its fraction is written */
    const char *start = say_fraction(pen, trace->rank, trace->size),
               *h = say_lowered(pen, trace->decoding.h);
    document_add(document, BLOCK_PARAGRAPH,
                 say(pen,
                     "The fast decoder keeps only h = %zu bits for the first letter. Its bounds "
                     "are φ⁻%s(%s) = %s and φ⁺%s(%s) = %s.",
                     trace->decoding.h, h, start,
                     answer(sheet, say_quantity(pen, trace, QUANTITY_LOWER, 0)), h, start,
                     answer(sheet, say_quantity(pen, trace, QUANTITY_UPPER, 0))));
}

static void add_heading(Document *document, const Worksheet *sheet, const Trace *trace)
{
    Pen *pen = &document->pen;
    document_add(document, BLOCK_TITLE,
                 say(pen, "%s: %s, sheet %zu", sheet->answers ? "Answers" : "Worksheet",
                     say_source(pen, trace), (size_t)sheet->request.seed));
    if (source_is_polynomial(&trace->source))
        document_add(
            document, BLOCK_PARAGRAPH,
            say(pen,
                "Each list holds a polynomial's coefficients, highest power first. Evaluate it at "
                "a = %s. One coefficient has itself as its value V, and the weight W = a. Two "
                "blocks join as V = left V · right W + right V and W = left W · right W.",
                say_number(pen, trace->source.point)));
    else
        document_add(
            document, BLOCK_PARAGRAPH,
            say(pen,
                "Take %s in dictionary order, with %s. Ranks start at 0. Among the words that "
                "agree before a letter, its ρ is the share with that letter and its λ the share "
                "with a smaller one. Two blocks join as ρ = left ρ · right ρ and λ = left λ + left "
                "ρ · right λ. At the top, rank = %s · λ, and the code is the rank in %zu bits. To "
                "find φ⁻ and φ⁺, double both numbers of a fraction, or halve them and drop "
                "remainders, until the denominator has h bits. Then φ⁻ adds 1 to the denominator, "
                "and φ⁺ to the numerator. Any equal fraction is right.",
                say_source_in_words(pen, trace), say_alphabet(pen, trace),
                say_number(pen, trace->size), code_bits(trace->size)));
}

static bool is_among(const uint64_t *drawn, size_t count, uint64_t number)
{
    for (size_t i = 0; i < count; i++)
        if (drawn[i] == number)
            return true;
    return false;
}

/* Different ranks; or for polynomials, different seeds. */
static bool add_exercises(Document *document, const Worksheet *sheet, const Trace *sample,
                          size_t count, Error *error)
{
    const bool polynomial = source_is_polynomial(&sample->source);
    uint64_t drawn[WORKSHEET_MOST_EXERCISES];
    Random random = {sheet->request.seed};
    for (size_t i = 0; i < count; i++) {
        do
            drawn[i] =
                polynomial ? random_next(&random) : random_below(&random, mpz_get_ui(sample->size));
        while (is_among(drawn, i, drawn[i]));
        Request request = sheet->request;
        request.seed = drawn[i];
        request.rank = polynomial ? NULL : say(&document->pen, "%zu", (size_t)drawn[i]);
        if (sample->source.any_length)
            request.source = text_string(&sample->source.name);
        Text repeated_warnings = {0};
        Trace *trace = request_trace(&request, &repeated_warnings, error);
        text_clear(&repeated_warnings);
        if (!trace)
            return false;
        const bool decoding = !polynomial && i % 2 == 1;
        document->pen.fractions =
            decoding || integer_bits(trace->nodes[trace->tree.root].d) <= UNREDUCED_BITS ||
                    trace->source.shares != SHARES_VARY
                ? FRACTIONS_COMPUTED
                : FRACTIONS_LOWEST;
        document_add(document, BLOCK_SUBSECTION,
                     say(&document->pen, "%zu. %s", i + 1, decoding ? "Decode" : "Encode"));
        (decoding ? add_decoding : add_encoding)(document, sheet, trace);
        trace_free(trace);
    }
    return true;
}

static bool fits_paper(const Trace *sample, size_t count, Error *error)
{
    const Source *source = &sample->source;
    const Brief name = brief(text_string(&source->name));
    if (source->length > MOST_LETTERS || source->bits > MOST_BITS)
        return FAIL(error,
                    "%s is too large for paper; choose a source of at most %d letters and 2^%d "
                    "words, such as binary:8,3",
                    name.text, MOST_LETTERS, MOST_BITS);
    if (count > WORKSHEET_MOST_EXERCISES)
        return FAIL(error, "a worksheet holds at most %d exercises", WORKSHEET_MOST_EXERCISES);
    if (!source_is_polynomial(source) && mpz_cmp_ui(sample->size, count) < 0)
        return FAIL(error, "%s has only %s words, too few for %zu different exercises", name.text,
                    brief_integer(sample->size).text, count);
    return true;
}

bool worksheet_write(Text *out, const Worksheet *sheet, Text *warnings, Error *error)
{
    Trace *sample = request_trace(&sheet->request, warnings, error);
    if (!sample)
        return false;
    const bool few_words = sample->cover && mpz_cmp_ui(sample->size, USUAL_COUNT) < 0;
    const size_t count = sheet->count ? sheet->count
                         : few_words  ? mpz_get_ui(sample->size)
                                      : USUAL_COUNT;
    Document document;
    document_start(&document, sheet->style, FRACTIONS_COMPUTED, sheet->ascii);
    add_heading(&document, sheet, sample);
    const bool ok =
        fits_paper(sample, count, error) && add_exercises(&document, sheet, sample, count, error);
    document_finish(out, &document);
    trace_free(sample);
    return ok;
}
