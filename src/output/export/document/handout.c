/* A trace as a textbook's worked example. */
#include "output/export/document/brief.h"
#include "output/export/export.h"
#include "output/figure/pictures.h"
#include "story/phrases/rules.h"
#include "story/scene/bars.h"
#include "story/scene/scene.h"
#include "story/scene/tables.h"
#include "story/step/step.h"

enum { SCHEME_COLUMNS = 66 };

/* On paper the earlier steps stay in sight, so each kind is explained only once. */
static void add_step(Document *document, const Trace *trace, const Step *step, bool *explained)
{
    const Narration narration = narrate(&document->pen, trace, step);
    if (step->place == 0) {
        document_add(document, BLOCK_SECTION, narration.title);
        if (narration.formulas[0])
            document_add(document, BLOCK_FORMULA, narration.formulas[0]);
    } else {
        document_add_formulas(document, &narration);
    }
    if (*explained)
        document_add(document, BLOCK_GAP, "");
    else
        document_add(document, BLOCK_PARAGRAPH, narration.meaning);
    *explained = true;
    pen_clear(&document->pen);
}

/* It stands before a view's first step of work, and is filled in as far as the handout goes. */
static void add_tree(Document *document, const Trace *trace, const Step *step, size_t done)
{
    if (step->place != 1 || !document->style->tree)
        return;
    const Step *last = trace_last_step(trace, step->view);
    if (done < step_done(last))
        last = trace_first_step(trace, step->view) + done;
    document->style->tree(document, (Scene){.trace = trace, .step = last, .whole = true},
                          TREE_VALUES);
}

/* Each view adds its tables before the steps that they belong with. `done` is step_done of the
 * view's last step in the handout. */
typedef void Tables(Document *document, const Trace *trace, const Step *step, size_t done);

static void count_tables(Document *document, const Trace *trace, const Step *step, size_t done)
{
    if (step->kind == STEP_STATES)
        document_add_ways(document, trace);
    if (step->kind != STEP_SKIP || step->at > 0)
        return;
    DOCUMENT_SAY(document, BLOCK_PARAGRAPH, "The order of the letters is %s.",
                 say_alphabet(&document->pen, trace));
    document_add_table(document, table_of_count(&document->pen, trace, 0, done));
}

static void encode_tables(Document *document, const Trace *trace, const Step *step, size_t done)
{
    const Span *spans = trace->tree.spans;
    add_tree(document, trace, step, done);
    if (step->stage != STAGE_WORK || spans[step->at].index > 0)
        return;
    size_t end = step->at;
    while (end < done && spans[end].level == spans[step->at].level)
        end++;
    DOCUMENT_SAY(document, BLOCK_SUBSECTION, "Level %zu", spans[step->at].level);
    document_add_table(document, table_of_nodes(&document->pen, trace, step->at, end));
}

static void decode_tables(Document *document, const Trace *trace, const Step *step, size_t done)
{
    add_tree(document, trace, step, done);
    if (step->place == 1)
        document_add_table(document, table_of_bounds(&document->pen, trace, done));
}

static void cost_tables(Document *document, const Trace *trace, const Step *step, size_t done)
{
    Pen *pen = &document->pen;
    if (step->place == 1) {
        for (Scheme scheme = 0; scheme < SCHEME_COUNT; scheme++)
            DOCUMENT_SAY(document, BLOCK_PARAGRAPH, "%s: %s", SCHEME_TITLES[scheme],
                         say_scheme(pen, trace, scheme, SCHEME_COLUMNS));
        document_add_table(document, table_of_joins(pen, trace, done));
    }
    if (step->stage == STAGE_RESULT)
        document_add_table(document, table_of_totals(pen, trace));
    const Bars bars = bars_of(&(Scene){.trace = trace, .step = step, .pen = pen});
    if (bars.count == 0)
        return;
    DOCUMENT_SAY(document, BLOCK_PARAGRAPH, "The table has %s.", bars.title);
    document_add_table(document, bars_table(&bars));
}

static void add_view(Document *document, const Trace *trace, const Step *last)
{
    static Tables *const TABLES[TRACE_VIEWS] = {count_tables, encode_tables, decode_tables,
                                                cost_tables};
    bool explained[STEP_KINDS][STEP_VARIANTS] = {0};
    for (const Step *step = last - last->place; step <= last; step++) {
        TABLES[step->view](document, trace, step, step_done(last));
        /* The table of joins says all that their steps would, so one of them is enough. */
        if (step->kind != STEP_JOIN || step->at == 0)
            add_step(document, trace, step, &explained[step->kind][step_variant(trace, step)]);
    }
}

static void add_heading(Document *document, const Trace *trace)
{
    Pen *pen = &document->pen;
    const char *summary;
    if (!trace_has_dictionary(trace)) {
        DOCUMENT_SAY(document, BLOCK_TITLE, "The polynomial %s at %s", say_word(pen, trace),
                     say_poly_point(pen, trace));
        summary = say(pen, "Its value is %s.", say_number(pen, trace->rank));
    } else {
        DOCUMENT_SAY(document, BLOCK_TITLE, "Ranking %s", say_word_and_letters(pen, trace));
        summary = say(pen, "The source %s holds %s. Among them %s has %s, and the code %s.",
                      say_source(pen, trace), say_source_in_words(pen, trace), say_word(pen, trace),
                      say_rank(pen, trace), say_code(pen, trace));
    }
    DOCUMENT_SAY(document, BLOCK_PARAGRAPH, "%s %s", summary, say_citation(pen, trace));
}

static void write_handout(Text *out, const DocumentStyle *style, const Trace *trace,
                          const ExportOptions *options)
{
    Document document;
    document_start(&document, style, options->fractions, options->ascii);
    document.warnings = options->warnings;
    document.page_size = options->page_size;
    add_heading(&document, trace);
    if (options->brief)
        brief_add_views(&document, trace, options->steps.views);
    for (View view = 0; view < TRACE_VIEWS && !options->brief; view++)
        if (views_have(options->steps.views, view) &&
            (trace_has_view(trace, view) || options->steps.views != ALL_VIEWS))
            add_view(&document, trace, selection_end(options->steps, trace, view));
    document_finish(out, &document);
}

void export_text(Text *out, const Trace *trace, const ExportOptions *options)
{
    write_handout(out, &DOCUMENT_TEXT, trace, options);
}

void export_markdown(Text *out, const Trace *trace, const ExportOptions *options)
{
    write_handout(out, &DOCUMENT_MARKDOWN, trace, options);
}

void export_latex(Text *out, const Trace *trace, const ExportOptions *options)
{
    write_handout(out, &DOCUMENT_LATEX, trace, options);
}
