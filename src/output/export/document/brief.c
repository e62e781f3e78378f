#include "output/export/document/brief.h"

#include "story/phrases/narration.h"
#include "story/phrases/phrases.h"
#include "story/phrases/rules.h"
#include "story/scene/scene.h"
#include "story/scene/tables.h"
#include "story/step/step.h"
#include "story/trace/selection.h"

/* In place of a tree, a table of more rows would fill the pages alone. */
enum { MOST_ROWS = 31, MOST_ZOOMED_BITS = 24 };

static void add_worked(Document *document, const Trace *trace, const Step *step)
{
    if (!step)
        return;
    const Narration narration = narrate(&document->pen, trace, step);
    document_add_formulas(document, &narration);
    document_add(document, BLOCK_PARAGRAPH, narration.gist);
}

static void add_whole_tree(Document *document, const Trace *trace, View view)
{
    Pen *pen = &document->pen;
    const size_t nodes = trace->tree.count;
    if (document->style->tree)
        document->style->tree(
            document, (Scene){.trace = trace, .step = trace_last_step(trace, view), .whole = true},
            TREE_VALUES);
    else if (nodes <= MOST_ROWS && view == VIEW_ENCODE)
        document_add_table(document, table_of_nodes(pen, trace, 0, nodes));
    else if (nodes <= MOST_ROWS)
        document_add_table(document, table_of_bounds(pen, trace, trace->decoding.moment_count));
    else
        DOCUMENT_SAY(document, BLOCK_PARAGRAPH, "The tree's %zu nodes are left out.", nodes);
}

static void add_count(Document *document, const Trace *trace)
{
    document_add(document, BLOCK_SECTION, "Counting");
    document_add(document, BLOCK_PARAGRAPH, narrate(&document->pen, trace, trace->steps).meaning);
    document_add_table(document, table_of_count(&document->pen, trace, 0, trace->tree.letters));
}

/* The first join in which no term is 0; or else the last. */
static const Step *telling_join(const Trace *trace)
{
    size_t id = trace->tree.letters;
    while (id < trace->tree.root && (mpz_sgn(trace->nodes[trace->tree.spans[id].left].b) == 0 ||
                                     mpz_sgn(trace->nodes[trace->tree.spans[id].right].b) == 0))
        id++;
    return id < trace->tree.count ? trace_node_step(trace, id) : NULL;
}

static void add_encode(Document *document, const Trace *trace)
{
    const RuleList rules = rules_of_encoding(&document->pen, trace);
    document_add(document, BLOCK_SECTION, trace_has_dictionary(trace) ? "Encoding" : "Evaluating");
    document_add_list(document, &rules);
    add_whole_tree(document, trace, VIEW_ENCODE);
    const Step *join = telling_join(trace);
    DOCUMENT_SAY(
        document, BLOCK_PARAGRAPH,
        "Levels count from 0 at the bottom, and nodes from 1 at the left: the top has %s.",
        say_name(&document->pen, part_symbol(trace, PART_LAMBDA), trace, trace->tree.root));
    add_worked(document, trace, join);
    if (join && document->style->picture && step_has_picture(trace, join, PICTURE_SLICES))
        document->style->picture(document, (Scene){.trace = trace, .step = join}, PICTURE_SLICES);
    add_worked(document, trace, trace_last_step(trace, VIEW_ENCODE));
}

/* The lowest zoom that has short numbers and something to subtract; or else the first of all. */
static const Step *telling_zoom(const Trace *trace)
{
    const Tree *tree = &trace->tree;
    for (size_t id = tree->letters; id < tree->count && trace_bits(trace, id) <= MOST_ZOOMED_BITS;
         id++)
        if (mpz_sgn(trace->decoding.visits[tree->spans[id].left].settled.b) != 0)
            return trace_find(trace, STEP_BOUNDS, tree->spans[id].right);
    return tree->letters < 2 ? NULL : trace_find(trace, STEP_BOUNDS, 1);
}

static void add_decode(Document *document, const Trace *trace)
{
    const RuleList rules = rules_of_decoding(&document->pen, trace);
    const Step *telling = picture_step(trace, VIEW_DECODE, PICTURE_BOUNDS);
    document_add(document, BLOCK_SECTION, "Decoding");
    document_add_list(document, &rules);
    add_whole_tree(document, trace, VIEW_DECODE);
    add_worked(document, trace, telling_zoom(trace));
    if (telling->kind != STEP_LETTER)
        add_worked(document, trace, telling);
    if (!trace_decoded_rightly(trace))
        add_worked(document, trace, trace_last_step(trace, VIEW_DECODE));
}

static void add_cost(Document *document, const Trace *trace)
{
    Pen *pen = &document->pen;
    document_add(document, BLOCK_SECTION, "The cost");
    document_add(
        document, BLOCK_PARAGRAPH,
        "Horner's scheme makes as many joins, one letter at a time. The last two columns count "
        "operations on bits: "
        "L bits by s bits cost L·s at school, and about L·log s·log log s by the fast method (3).");
    document_add_table(document, table_of_totals(pen, trace));
    DOCUMENT_SAY(document, BLOCK_PARAGRAPH,
                 "At school both orders cost about n². Only the brackets multiply long by "
                 "long, and only that can be done much faster. %s",
                 say_growth(pen, trace));
}

void brief_add_views(Document *document, const Trace *trace, unsigned views)
{
    static void (*const ADD[TRACE_VIEWS])(Document *, const Trace *) = {add_count, add_encode,
                                                                        add_decode, add_cost};
    const View first = views == ALL_VIEWS ? VIEW_ENCODE : VIEW_COUNT;
    for (View view = first; view < TRACE_VIEWS; view++)
        if (views_have(views, view) && trace_has_view(trace, view)) {
            if (view == VIEW_DECODE && views_have(views, VIEW_ENCODE))
                document_add(document, BLOCK_NEW_PAGE, "");
            ADD[view](document, trace);
        }
}
