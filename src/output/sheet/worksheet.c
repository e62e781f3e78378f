#include "output/sheet/worksheet.h"

#include "base/integer.h"
#include "base/memory.h"
#include "story/phrases/phrases.h"
#include "story/phrases/rules.h"
#include "story/quantity/quantity.h"
#include "story/scene/scene.h"
#include "story/scene/tables.h"
#include "story/step/step.h"

#include <string.h>

enum {
    UNREDUCED_BITS = 17, /* longer fractions are printed in lowest terms */
    GIVEN_BITS = 20,     /* a bound that is cut from longer numbers is printed, and not asked for */
    MOST_DRAWN_LETTERS = 8
};

typedef struct {
    Document *document;
    const Trace *trace;
    bool solved;
} Task;

static const char *answer(const Task *task, const char *said)
{
    return task->solved ? said : say_blank(&task->document->pen, said);
}

/* Each column's blanks are made as long as its longest, so that none hints at its answer. */
static void add_table(Document *document, Table *table)
{
    for (size_t column = 0; column < table->columns; column++) {
        const char *longest = "";
        for (size_t i = column; i < table->count; i += table->columns)
            if (*table->cells[i] == '_' && strlen(table->cells[i]) > strlen(longest))
                longest = table->cells[i];
        for (size_t i = column; i < table->count; i += table->columns)
            if (*table->cells[i] == '_')
                table->cells[i] = longest;
    }
    document_add_table(document, *table);
}

/* A node's ρ or λ; on a solved sheet, with its lowest terms beside it. */
static const char *say_both_forms(const Task *task, size_t id, NodePart part)
{
    const Node *node = &task->trace->nodes[id];
    Pen *pen = &task->document->pen;
    if (trace_has_dictionary(task->trace) && task->solved)
        return say_result(pen, part == PART_RHO ? node->a : node->b, node->d);
    return say_part(pen, task->trace, id, part);
}

static void add_node_table(const Task *task)
{
    Table table = table_of_nodes(&task->document->pen, task->trace, 0, task->trace->tree.count);
    for (size_t id = 0; id < task->trace->tree.count; id++) {
        const char **row = &table.cells[(id + 1) * table.columns]; /* row 0 is the heading */
        for (NodePart part = 0; part < NODE_PARTS; part++)
            row[table.columns - NODE_PARTS + part] = answer(task, say_both_forms(task, id, part));
    }
    add_table(task->document, &table);
}

/* A box of the tree has no room for the lowest terms too, so they are listed under it. */
static void add_lowest_terms(const Task *task)
{
    Text list = {0};
    for (size_t id = 0; id < task->trace->tree.count; id++)
        for (NodePart part = 0; part < NODE_PARTS; part++) {
            const char *both = say_both_forms(task, id, part);
            const char *lowest = strchr(both, '=');
            if (lowest && strchr(lowest, *MARK_FRACTION) && !strstr(text_string(&list), both))
                text_printf(&list, "%s%s", list.length ? ", " : "In lowest terms, ", both);
        }
    if (list.length)
        DOCUMENT_SAY(task->document, BLOCK_PARAGRAPH, "%s.", list.bytes);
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
    DOCUMENT_SAY(task->document, BLOCK_PARAGRAPH,
                 "Unreduced, as decoding needs them, the letters' ρ are %s, and their λ are %s.",
                 say_leaves(task, PART_RHO), say_leaves(task, PART_LAMBDA));
}

static void add_encoding(const Task *task, const char *verb)
{
    Document *document = task->document;
    const Trace *trace = task->trace;
    Pen *pen = &document->pen;
    const bool drawn = document->style->tree && trace->tree.letters <= MOST_DRAWN_LETTERS;
    const bool reduced = trace->source.shares == SHARES_VARY &&
                         integer_bits(trace->nodes[trace->tree.root].d) > UNREDUCED_BITS;
    pen->fractions = reduced ? FRACTIONS_LOWEST : FRACTIONS_COMPUTED;
    DOCUMENT_SAY(document, BLOCK_PARAGRAPH, "%s the %s of %s. Fill in the %s from the leaves up.",
                 verb, source_vocabulary(&trace->source)->result, say_word_and_letters(pen, trace),
                 drawn ? "tree" : "table");
    const Step *step =
        task->solved ? trace_last_step(trace, VIEW_ENCODE) : trace_first_step(trace, VIEW_ENCODE);
    if (drawn)
        document->style->tree(document, (Scene){.trace = trace, .step = step, .whole = true},
                              task->solved ? TREE_VALUES : TREE_BLANKS);
    else
        add_node_table(task);
    if (drawn && task->solved)
        add_lowest_terms(task);
    pen->fractions = FRACTIONS_COMPUTED; /* φ depends on how its fraction is written */
    if (reduced && task->solved)
        add_unreduced_shares(task);
    const char *result = answer(task, say_number(pen, trace->rank));
    if (trace_has_dictionary(trace))
        DOCUMENT_SAY(document, BLOCK_PARAGRAPH, "Rank: %s, code: %s", result,
                     answer(task, say_code(pen, trace)));
    else
        DOCUMENT_SAY(document, BLOCK_PARAGRAPH, "Value: %s", result);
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
    if (!visit->overshot)
        return "no";
    const Word *late = &visit->late_letters, *borrowed = &visit->borrowed_letters;
    return say(pen, "%s → %s", say_letters(pen, trace, late->letters, late->length),
               say_letters(pen, trace, borrowed->letters, borrowed->length));
}

/* λ⁻ decides nothing, so only λ⁺ is asked for. */
static void add_visit(Table *table, const Task *task, size_t id)
{
    const Trace *trace = task->trace;
    const Span *span = &trace->tree.spans[id];
    Pen *pen = &task->document->pen;
    const char *upper = say_bound(pen, trace, id, &trace->decoding.visits[id].kept.high);
    const size_t cut_from = span->parent == NO_NODE ? id : span->parent;
    if (trace_bits(trace, cut_from) <= GIVEN_BITS)
        upper = answer(task, upper);
    const char *letter = "–";
    if (span->count == 1)
        letter = answer(task, say_quantity(pen, trace, QUANTITY_LETTER, id));
    TABLE_ROW(table, say_places(pen, trace, id), say(pen, "%zu", trace_bits(trace, id)), upper,
              letter, say_borrow(task, id));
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
    DOCUMENT_SAY(document, BLOCK_PARAGRAPH,
                 "%s the word of rank %s. Fill in a row for each letter.", verb,
                 say_number(pen, trace->rank));
    Table table = {0};
    TABLE_ROW(&table, "place", "the point x", "letter", "its λ", "its ρ");
    for (size_t id = 0; id < trace->tree.letters; id++) {
        const Fraction *x = &trace->decoding.choices[id].exact;
        TABLE_ROW(&table, say(pen, "%zu", id + 1), answer(task, say_lowest(pen, x->p, x->q)),
                  answer(task, say_block(pen, trace, id, 1)),
                  answer(task, say_part(pen, trace, id, PART_LAMBDA)),
                  answer(task, say_part(pen, trace, id, PART_RHO)));
    }
    add_table(document, &table);
}

static void add_visits(const Task *task, const char *verb)
{
    Document *document = task->document;
    Pen *pen = &document->pen;
    const Trace *trace = task->trace;
    DOCUMENT_SAY(document, BLOCK_PARAGRAPH,
                 "%s the word of rank %s. Fill in the table from the top, and test each left "
                 "half once it is found.",
                 verb, say_number(pen, trace->rank));
    Table table = {0};
    TABLE_ROW(&table, "block", "bits", "λ⁺ after the cut", "letter read", "borrow?");
    add_visit(&table, task, trace->tree.root);
    add_table(document, &table);
}

static void add_decoding(const Task *task, const char *verb)
{
    Pen *pen = &task->document->pen;
    if (trace_is_exact(task->trace))
        add_zooms(task, verb);
    else
        add_visits(task, verb);
    DOCUMENT_SAY(task->document, BLOCK_PARAGRAPH, "Word: %s",
                 answer(task, say_word_and_letters(pen, task->trace)));
}

/* Works out the first letter's cut, unless the point is exact, and the zoom to the second. */
static void add_first_zoom(Document *document, const Trace *trace)
{
    const size_t first = trace_is_exact(trace) ? 1 : 0;
    for (size_t id = first; id < min_size(trace->tree.letters, 2); id++) {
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
        DOCUMENT_SAY(document, BLOCK_OWNER, "%s" MARK_LETTERS "%s" MARK_LETTERS_END,
                     order->roster ? "" : "Sheet ", sheet->owner);
    if (order->roster)
        DOCUMENT_SAY(document, BLOCK_TITLE, "%s for " MARK_LETTERS "%s" MARK_LETTERS_END, kind,
                     sheet->owner);
    else
        DOCUMENT_SAY(document, BLOCK_TITLE, "%s: %s, sheet %zu", kind, source,
                     sheet->owner ? sheet->number : (size_t)order->request.seed);
    if (!order->answers && !order->roster)
        document_add(document, BLOCK_PARAGRAPH,
                     "Name: ________________________________________ Date: ________________");
}

static void add_encoding_rules(Document *document, const Trace *trace)
{
    const RuleList rules = rules_of_encoding(&document->pen, trace);
    document_add(document, BLOCK_SUBSECTION,
                 trace_has_dictionary(trace) ? "To encode" : "To evaluate");
    document_add_list(document, &rules);
    if (trace_is_in(trace, FOR_OWN_SETS))
        document_add_ways(document, trace);
}

static void add_decoding_rules(Document *document, const Trace *trace)
{
    Pen *pen = &document->pen;
    document_add(document, BLOCK_SUBSECTION, "To decode");
    if (trace_is_exact(trace)) {
        const RuleList rules = {
            {say(pen, "Start with the point x = rank/%s.", say_number(pen, trace->size)),
             "Take the letter whose box holds x: the largest whose λ is at most x (18).",
             "Zoom: x becomes (x − λ)/ρ, with that letter's λ and ρ. Go on with the next "
             "letter (19)."}};
        document_add_list(document, &rules);
        document_add(document, BLOCK_PARAGRAPH, "Any equal fraction is right.");
        return;
    }
    const RuleList rules = rules_of_decoding(pen, trace);
    const bool some_given = trace_bits(trace, trace->tree.root) > GIVEN_BITS;
    document_add_list(document, &rules);
    DOCUMENT_SAY(document, BLOCK_PARAGRAPH,
                 "Only λ⁺ decides, so leave λ⁻ out. %sAny equal fraction is right, but "
                 "cut and zoom the unreduced ones.",
                 some_given ? "Where λ⁺ comes from long numbers, it is given. " : "");
}

static void add_exercises(Document *document, const Worksheet *sheet, const Exercises *set,
                          bool first)
{
    const bool decodes = set->count > 1 && set->exercises[1].decoding;
    if (first || !sheet->answers) { /* the answers all go to one reader, who needs the rules once */
        add_encoding_rules(document, set->exercises[0].trace);
        if (decodes)
            add_decoding_rules(document, set->exercises[0].trace);
    }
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
        DOCUMENT_SAY(document, BLOCK_SUBSECTION, "%zu. %s", i + 1,
                     exercise->decoding ? "Decode" : "Encode");
        const Task task = {document, exercise->trace, sheet->answers};
        if (exercise->decoding)
            add_decoding(&task, "Find");
        else
            add_encoding(&task, "Find");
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
