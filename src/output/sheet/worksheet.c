#include "output/sheet/worksheet.h"

#include "base/integer.h"
#include "base/memory.h"
#include "story/phrases/phrases.h"
#include "story/phrases/rules.h"
#include "story/scene/scene.h"
#include "story/scene/tables.h"
#include "story/step/step.h"

#include <string.h>

/* A bound that is cut from more bits than GIVEN_BITS is given. */
enum { UNREDUCED_BITS = 17, GIVEN_BITS = 20, MOST_DRAWN_LETTERS = 8 };

typedef struct {
    Document *document;
    const Trace *trace;
    bool solved;
} Task;

static const char *answer(const Task *task, const char *said)
{
    return task->solved ? said : say_blank(&task->document->pen, said);
}

/* In a column all blanks are as long as the longest. */
static void even_blanks(Table *table)
{
    for (size_t column = 0; column < table->columns; column++) {
        const char *longest = "";
        for (int pass = 0; pass < 2; pass++)
            for (size_t i = column; i < table->count; i += table->columns)
                if (*table->cells[i] == '_')
                    longest = table->cells[i] =
                        strlen(table->cells[i]) > strlen(longest) ? table->cells[i] : longest;
    }
}

/* With its lowest terms beside it. */
static const char *say_both_forms(const Task *task, size_t id, NodePart part)
{
    const Node *node = &task->trace->nodes[id];
    Pen *pen = &task->document->pen;
    return trace_has_dictionary(task->trace) && task->solved
               ? say_result(pen, part == PART_RHO ? node->a : node->b, node->d)
               : say_part(pen, task->trace, id, part);
}

static void add_node_table(const Task *task)
{
    Table table = table_of_nodes(&task->document->pen, task->trace, 0, task->trace->tree.count);
    for (size_t id = 0; id < task->trace->tree.count; id++)
        for (NodePart part = 0; part < NODE_PARTS; part++)
            table.cells[(id + 2) * table.columns - NODE_PARTS + part] =
                answer(task, say_both_forms(task, id, part));
    even_blanks(&table);
    document_add_table(task->document, table);
}

/* A box has room for one form only. */
static void add_lowest_terms(const Task *task)
{
    Text list = {0};
    for (size_t i = 0; i < NODE_PARTS * task->trace->tree.count; i++) {
        const char *both = say_both_forms(task, i / NODE_PARTS, i % NODE_PARTS);
        const char *lowest = strchr(both, '=');
        if (lowest && strchr(lowest, *MARK_FRACTION) && !strstr(text_string(&list), both))
            text_printf(&list, "%s%s", list.length ? ", " : "In lowest terms, ", both);
    }
    if (list.length)
        document_add(task->document, BLOCK_PARAGRAPH, say(&task->document->pen, "%s.", list.bytes));
    text_clear(&list);
}

static const char *say_leaves(const Task *task, NodePart part)
{
    Pen *pen = &task->document->pen;
    Text list = {0};
    for (size_t id = 0; id < task->trace->tree.letters; id++)
        text_printf(&list, "%s%s", id ? ", " : "", say_part(pen, task->trace, id, part));
    return pen_keep(pen, &list);
}

/* Long fractions are printed in lowest terms, but a zoom needs the letters' own numbers. */
static void add_unreduced_shares(const Task *task)
{
    Pen *pen = &task->document->pen;
    document_add(
        task->document, BLOCK_PARAGRAPH,
        say(pen, "Unreduced, as decoding needs them, the letters' ρ are %s, and their λ are %s.",
            say_leaves(task, PART_RHO), say_leaves(task, PART_LAMBDA)));
}

static void add_encoding(const Task *task, const char *verb)
{
    Document *document = task->document;
    const Trace *trace = task->trace;
    Pen *pen = &document->pen;
    const bool drawn = document->style->tree && trace->tree.letters <= MOST_DRAWN_LETTERS;
    pen->fractions = integer_bits(trace->nodes[trace->tree.root].d) <= UNREDUCED_BITS ||
                             trace->source.shares != SHARES_VARY
                         ? FRACTIONS_COMPUTED
                         : FRACTIONS_LOWEST;
    document_add(document, BLOCK_PARAGRAPH,
                 say(pen, "%s the %s of %s. Fill in the %s from the leaves up.", verb,
                     source_vocabulary(&trace->source)->result, say_word_and_letters(pen, trace),
                     drawn ? "tree" : "table"));
    const Step *step =
        task->solved ? trace_last_step(trace, VIEW_ENCODE) : trace_first_step(trace, VIEW_ENCODE);
    if (drawn)
        document->style->tree(document, (Scene){.trace = trace, .step = step, .whole = true},
                              task->solved ? TREE_VALUES : TREE_BLANKS);
    else
        add_node_table(task);
    if (drawn && task->solved)
        add_lowest_terms(task);
    const bool reduced = pen->fractions == FRACTIONS_LOWEST;
    pen->fractions = FRACTIONS_COMPUTED; /* φ depends on how its fraction is written */
    if (reduced && task->solved)
        add_unreduced_shares(task);
    const char *result = answer(task, say_number(pen, trace->rank));
    document_add(document, BLOCK_PARAGRAPH,
                 trace_has_dictionary(trace)
                     ? say(pen, "Rank: %s, code: %s", result, answer(task, say_code(pen, trace)))
                     : say(pen, "Value: %s", result));
}

static const char *say_borrow(const Task *task, size_t id)
{
    const Trace *trace = task->trace;
    const Visit *visit = &trace->decoding.visits[id];
    Pen *pen = &task->document->pen;
    if (id == trace->tree.root || tree_is_right_child(&trace->tree, id))
        return "–";
    if (!task->solved)
        return say_blank(pen, "yes");
    return visit->overshot ? say(pen, "%s → %s",
                                 say_letters(pen, trace, visit->late_letters.letters,
                                             visit->late_letters.length),
                                 say_letters(pen, trace, visit->borrowed_letters.letters,
                                             visit->borrowed_letters.length))
                           : "no";
}

/* λ⁻ decides nothing, so only λ⁺ is asked for. */
static void add_visit(Table *table, const Task *task, size_t id)
{
    const Trace *trace = task->trace;
    const Span *span = &trace->tree.spans[id];
    Pen *pen = &task->document->pen;
    const char *upper = say_bound(pen, trace, id, &trace->decoding.visits[id].kept.high);
    const bool given = trace_bits(trace, span->parent == NO_NODE ? id : span->parent) > GIVEN_BITS;
    TABLE_ROW(
        table, say_places(pen, trace, id), say(pen, "%zu", trace_bits(trace, id)),
        given ? upper : answer(task, upper),
        span->count > 1
            ? "–"
            : answer(task,
                     say_letters(pen, trace,
                                 &nearby_chosen(&trace->decoding.choices[id].nearby)->letter, 1)),
        say_borrow(task, id));
    if (span->count > 1) {
        add_visit(table, task, span->left);
        add_visit(table, task, span->right);
    }
}

static void add_zooms(const Task *task, const char *verb)
{
    Document *document = task->document;
    Pen *pen = &document->pen;
    const Trace *trace = task->trace;
    document_add(document, BLOCK_PARAGRAPH,
                 say(pen, "%s the word of rank %s. Fill in a row for each letter.", verb,
                     say_number(pen, trace->rank)));
    Table table = {0};
    TABLE_ROW(&table, "place", "the point x", "letter", "its λ", "its ρ");
    for (size_t id = 0; id < trace->tree.letters; id++) {
        const Fraction *x = &trace->decoding.choices[id].exact;
        TABLE_ROW(&table, say(pen, "%zu", id + 1), answer(task, say_lowest(pen, x->p, x->q)),
                  answer(task, say_block(pen, trace, id, 1)),
                  answer(task, say_part(pen, trace, id, PART_LAMBDA)),
                  answer(task, say_part(pen, trace, id, PART_RHO)));
    }
    even_blanks(&table);
    document_add_table(document, table);
}

static void add_visits(const Task *task, const char *verb)
{
    Document *document = task->document;
    Pen *pen = &document->pen;
    const Trace *trace = task->trace;
    document_add(document, BLOCK_PARAGRAPH,
                 say(pen,
                     "%s the word of rank %s. Fill in the table from the top, and test each left "
                     "half once it is found.",
                     verb, say_number(pen, trace->rank)));
    Table table = {0};
    TABLE_ROW(&table, "block", "bits", "λ⁺ after the cut", "letter read", "borrow?");
    add_visit(&table, task, trace->tree.root);
    even_blanks(&table);
    document_add_table(document, table);
}

static void add_decoding(const Task *task, const char *verb)
{
    Pen *pen = &task->document->pen;
    (task->trace->decoding.rules.exact ? add_zooms : add_visits)(task, verb);
    document_add(task->document, BLOCK_PARAGRAPH,
                 say(pen, "Word: %s", answer(task, say_word_and_letters(pen, task->trace))));
}

static void add_first_zoom(Document *document, const Trace *trace)
{
    for (size_t id = trace->decoding.rules.exact; id < min_size(trace->tree.letters, 2); id++) {
        Narration narration = narrate(&document->pen, trace, trace_find(trace, STEP_BOUNDS, id));
        if (narration.formulas[1])
            narration.formulas[0] = narration.formulas[1]; /* λ⁺ alone */
        narration.formulas[1] = NULL;
        document_add_formulas(document, &narration);
    }
    document_add(document, BLOCK_GAP, "");
}

static void add_title(Document *document, const Worksheet *order, const Sheet *sheet)
{
    Pen *pen = &document->pen;
    const char *kind = order->answers ? "Answers" : "Worksheet",
               *source = say_source(pen, sheet->set->exercises->trace);
    if (sheet->owner)
        document_add(document, BLOCK_OWNER,
                     say(pen, "%s" MARK_LETTERS "%s" MARK_LETTERS_END,
                         order->roster ? "" : "Sheet ", sheet->owner));
    if (order->roster)
        document_add(document, BLOCK_TITLE,
                     say(pen, "%s for " MARK_LETTERS "%s" MARK_LETTERS_END, kind, sheet->owner));
    else
        document_add(document, BLOCK_TITLE,
                     say(pen, "%s: %s, sheet %zu", kind, source,
                         sheet->owner ? sheet->number : (size_t)order->request.seed));
    if (!order->answers && !order->roster)
        document_add(document, BLOCK_PARAGRAPH,
                     "Name: ________________________________________ Date: ________________");
}

static void add_rules(Document *document, const Trace *trace, bool decodes)
{
    Pen *pen = &document->pen;
    const RuleList encoding = rules_of_encoding(pen, trace);
    document_add(document, BLOCK_SUBSECTION,
                 trace_has_dictionary(trace) ? "To encode" : "To evaluate");
    document_add_list(document, &encoding);
    if (trace_is_in(trace, FOR_OWN_SETS))
        document_add_ways(document, trace);
    if (!decodes)
        return;
    const bool exact = trace->decoding.rules.exact;
    const RuleList decoding =
        !exact ? rules_of_decoding(pen, trace)
               : (RuleList){
                     {say(pen, "Start with the point x = rank/%s.", say_number(pen, trace->size)),
                      "Take the letter whose box holds x: the largest whose λ is at most x (18).",
                      "Zoom: x becomes (x − λ)/ρ, with that letter's λ and ρ. Go on with the next "
                      "letter (19)."}};
    document_add(document, BLOCK_SUBSECTION, "To decode");
    document_add_list(document, &decoding);
    document_add(document, BLOCK_PARAGRAPH,
                 exact ? "Any equal fraction is right."
                       : say(pen,
                             "Only λ⁺ decides, so leave λ⁻ out. %sAny equal fraction is right, but "
                             "cut and zoom the unreduced ones.",
                             trace_bits(trace, trace->tree.root) > GIVEN_BITS
                                 ? "Where λ⁺ comes from long numbers, it is given. "
                                 : ""));
}

static void add_exercises(Document *document, const Worksheet *sheet, const Exercises *set,
                          bool first)
{
    const bool decodes = set->count > 1 && set->exercises[1].decoding;
    if (first || !sheet->answers) /* all the answers go to one reader */
        add_rules(document, set->exercises[0].trace, decodes);
    if (set->example && !sheet->answers) {
        document_add(document, BLOCK_SUBSECTION, "An example, solved");
        add_encoding(&(Task){document, set->example, true}, "We want");
        if (decodes) {
            add_decoding(&(Task){document, set->example, true}, "Now we want");
            add_first_zoom(document, set->example);
        }
    }
    for (size_t i = 0; i < set->count; i++) {
        const Exercise *exercise = &set->exercises[i];
        document_add(
            document, BLOCK_SUBSECTION,
            say(&document->pen, "%zu. %s", i + 1, exercise->decoding ? "Decode" : "Encode"));
        (exercise->decoding ? add_decoding : add_encoding)(
            &(Task){document, exercise->trace, sheet->answers}, "Find");
    }
    if (set->extra) {
        document_add(document, BLOCK_SUBSECTION, "One more, with a borrow");
        add_decoding(&(Task){document, set->extra, sheet->answers}, "Last, find");
    }
    document_add(document, BLOCK_GAP, "");
    document_add(document, BLOCK_PARAGRAPH, say_citation(&document->pen, set->exercises[0].trace));
}

typedef struct {
    Document document;
    const Worksheet *order;
} Printer;

static void add_sheet(void *context, const Sheet *sheet)
{
    Printer *printer = context;
    if (sheet->number > 1)
        document_add(&printer->document, BLOCK_NEW_SHEET, "");
    add_title(&printer->document, printer->order, sheet);
    add_exercises(&printer->document, printer->order, sheet->set, sheet->number == 1);
    pen_clear(&printer->document.pen);
}

bool worksheet_write(Text *out, const Worksheet *sheet, Text *warnings, Error *error)
{
    Printer printer = {.order = sheet};
    document_start(&printer.document, sheet->style, FRACTIONS_COMPUTED, sheet->ascii);
    printer.document.warnings = warnings;
    printer.document.page_size = sheet->page_size;
    const bool ok = sheets_make(sheet, add_sheet, &printer, warnings, error);
    document_finish(out, &printer.document);
    return ok;
}
