/* The bracket tree, with each node's ρ and λ. */
#include "export/dot/diagram.h"

static Box box_of(Diagram *diagram, size_t id, const void *unused)
{
    (void)unused;
    Pen *pen = &diagram->pen;
    const Trace *trace = diagram->trace;
    const Span *span = &trace->tree.spans[id];
    const Step *step = diagram->step;
    Box box = {.pending = id >= diagram->done};
    box.current = step->kind != STEP_INTRO &&
                  diagram_is_at(diagram, id, step->kind == STEP_NODE ? step->at : trace->tree.root);
    box.lines[0] = (BoxLine){say_block(pen, trace, span->first, span->count),
                             box.pending && span->level > 0 ? INK_PALE : INK_TEXT, true, false};
    for (NodePart part = 0; part < NODE_PARTS; part++)
        box.lines[1 + part] =
            (BoxLine){say(pen, "%s = %s", say_name(pen, part_symbol(trace, part), trace, id),
                          say_part(pen, trace, id, part)),
                      part == PART_RHO ? INK_RHO : INK_LAMBDA, false, box.pending};
    return box;
}

void diagram_encode(Diagram *diagram)
{
    Pen *pen = &diagram->pen;
    const Trace *trace = diagram->trace;
    const char *title, *subtitle;
    if (source_is_polynomial(&trace->source)) {
        title = say(pen, "The polynomial %s at a = %s", say_word(pen, trace),
                    say_number(pen, trace->source.point));
        subtitle = say(pen, "V is a block's value and W its power of a; the value is %s",
                       say_number(pen, trace->rank));
    } else {
        title = say(pen, "%s among %s", say_word_and_letters(pen, trace),
                    say_source_in_words(pen, trace));
        subtitle = say(pen, "rank = %s · %s = %s, code %s", say_number(pen, trace->size),
                       say_part(pen, trace, trace->tree.root, PART_LAMBDA),
                       say_number(pen, trace->rank), say_code(pen, trace));
    }
    diagram_begin(diagram, title, subtitle, diagram_say_folding(diagram));
    diagram_tree(diagram, box_of, NULL, true);
}
