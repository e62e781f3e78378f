#include "output/export/dot/diagram.h"

#include "base/memory.h"
#include "story/step/step.h"

enum {
    WHOLE_UP_TO = 16,
    FOLDED_TO = 10,
    BOX_DIGITS = 12,
    FOLDED_DIGITS = 7,
    BOX_COLUMNS = 24,
    CAPTION_COLUMNS = 76
};

/* In points, for DejaVu Sans and Verdana at size 12, with room to spare. */
static const double COLUMN_WIDTH = 7.7, LINE_HEIGHT = 18, BOX_MARGIN = 16, POINTS_AN_INCH = 72;

/* The lines of the caption, in points. */
enum { TITLE_SIZE = 18, SUBTITLE_SIZE = 13, NOTE_SIZE = 11, CAPTION_LEADING = 10 };

const char DIAGRAM_FONT[] = "DejaVu Sans,Verdana,sans-serif";
static const char LETTER_FONT[] = "DejaVu Sans Mono,Menlo,monospace";

const char *diagram_colour(const Diagram *diagram, Ink ink)
{
    return ink_colour(ink, diagram->options->mono ? PALETTE_MONO : PALETTE_LIGHT);
}

void diagram_write(Diagram *diagram, const char *marked)
{
    notation_render(diagram->out, marked, NOTATION_DOT);
}

static void add_caption_line(Diagram *diagram, const char *marked, int size, int width)
{
    text_printf(diagram->out,
                "\n        <tr><td width=\"%d\" height=\"%d\"><font point-size=\"%d\">", width,
                size + CAPTION_LEADING, size);
    diagram_write(diagram, marked);
    text_add(diagram->out, "</font></td></tr>");
}

void diagram_begin(Diagram *diagram, const char *title, const char *subtitle, const char *note)
{
    Text *out = diagram->out;
    const Step *step = diagram->options->steps.last;
    if (step) {
        if (step->stage != STAGE_RESULT || step->view == VIEW_COST)
            subtitle = narrate(&diagram->pen, diagram->trace, step).title;
        subtitle = say(&diagram->pen, "Step %zu of %zu. %s", step->place + 1,
                       trace_view_length(diagram->trace, step->view), subtitle);
    }
    const int width = step ? (int)(CAPTION_COLUMNS * COLUMN_WIDTH) : 0;
    text_printf(out,
                "digraph %s {\n    graph [fontname=\"%s\", ordering=out, splines=line,\n           "
                "nodesep=0.08, ranksep=0.4, pad=0.2, labelloc=t]\n",
                diagram->options->automaton ? "source" : VIEW_NAMES[diagram->scene.step->view],
                DIAGRAM_FONT);
    text_printf(out,
                "    node [fontname=\"%s\", fontsize=12, shape=box, margin=0.04,\n          "
                "style=\"rounded,filled\", color=\"%s\", fillcolor=\"%s\"]\n",
                DIAGRAM_FONT, diagram_colour(diagram, INK_LINE), diagram_colour(diagram, INK_FILL));
    text_printf(
        out,
        "    edge [color=\"%s\", arrowsize=0.7]\n    label=<<table border=\"0\" cellspacing=\"0\">",
        diagram_colour(diagram, INK_LINE));
    add_caption_line(diagram, title, TITLE_SIZE, width);
    add_caption_line(diagram, subtitle, SUBTITLE_SIZE, width);
    if (*note)
        add_caption_line(diagram, note, NOTE_SIZE, width);
    if (source_is_set(&diagram->trace->source))
        add_caption_line(
            diagram,
            say(&diagram->pen, "The letters are %s.", say_alphabet(&diagram->pen, diagram->trace)),
            NOTE_SIZE, width);
    text_add(out, "\n        <tr><td height=\"8\"></td></tr></table>>\n\n");
}

static void add_label(Diagram *diagram, const Box *box)
{
    Text *out = diagram->out;
    size_t shown = 0;
    text_add(out, "label=<<table border=\"0\" cellspacing=\"0\" cellpadding=\"1\">");
    for (const BoxLine *line = box->lines; line < box->lines + BOX_LINES; line++) {
        if (!line->text || line->hidden)
            continue;
        text_printf(out, "\n        <tr><td><font color=\"%s\"",
                    diagram_colour(diagram, line->ink));
        if (line->letters)
            text_printf(out, " face=\"%s\"><b", LETTER_FONT);
        text_add(out, ">");
        diagram_write(diagram, line->text);
        text_add(out, line->letters ? "</b></font></td></tr>" : "</font></td></tr>");
        shown++;
    }
    text_add(out, shown ? "</table>>" : "<tr><td></td></tr></table>>");
}

void diagram_box(Diagram *diagram, const char *name, const Box *box)
{
    size_t columns = box->least_columns, lines = 0;
    for (size_t i = 0; i < BOX_LINES; i++)
        if (box->lines[i].text) {
            columns = max_size(columns, notation_width(box->lines[i].text, NOTATION_UNICODE));
            lines++;
        }
    Text *out = diagram->out;
    text_printf(out, "    %s [width=%.2f, height=%.2f", name,
                ((double)columns * COLUMN_WIDTH + BOX_MARGIN) / POINTS_AN_INCH,
                ((double)lines * LINE_HEIGHT + BOX_MARGIN / 2) / POINTS_AN_INCH);
    if (box->pending && !box->current)
        text_printf(out, ", color=\"%s\", fillcolor=white", diagram_colour(diagram, INK_PALE));
    if (box->current)
        text_printf(out, ", fillcolor=\"%s\"", diagram_colour(diagram, INK_CURRENT));
    if (box->alert)
        text_printf(out, ", style=\"rounded,filled,dashed,bold\", color=\"%s\"",
                    diagram_colour(diagram, INK_BOUND));
    else if (box->current)
        text_add(out, ", style=\"rounded,filled,bold\"");
    text_add(out, box->doubled ? ", peripheries=2, " : ", ");
    add_label(diagram, box);
    text_add(out, "]\n");
}

const char *diagram_node_name(Diagram *diagram, size_t id)
{
    const Span *span = &diagram->trace->tree.spans[id];
    return say(&diagram->pen, "n%zu_%zu", span->level, span->index + 1);
}

const char *diagram_say_folding(Diagram *diagram)
{
    if (diagram->window.bottom == 0)
        return "";
    return say(&diagram->pen,
               "The levels below level %zu are folded: a bottom box holds up to %zu letters.",
               diagram->window.bottom,
               min_size((size_t)1 << diagram->window.bottom, diagram->trace->tree.letters));
}

void export_dot(Text *out, const Trace *trace, const ExportOptions *options)
{
    static void (*const DRAW[TRACE_VIEWS])(Diagram *) = {diagram_count, diagram_encode,
                                                         diagram_decode, diagram_horner};
    View view = VIEW_COUNT;
    while (!views_have(options->steps.views, view))
        view++;
    Diagram diagram = {
        .out = out,
        .trace = trace,
        .options = options,
        .pen = {.fractions = options->fractions, .digits = BOX_DIGITS, .columns = BOX_COLUMNS},
    };
    if (options->depth == AUTOMATIC_DEPTH)
        diagram.window = window_of_width(&trace->tree, WHOLE_UP_TO, FOLDED_TO);
    else
        diagram.window = window_of_depth(&trace->tree, options->depth);
    if (diagram.window.bottom > 0)
        diagram.pen.digits = FOLDED_DIGITS;
    diagram.scene = (Scene){.trace = trace,
                            .step = selection_end(options->steps, trace, view),
                            .model = options->model,
                            .whole = !options->steps.last,
                            .pen = &diagram.pen};
    if (options->automaton)
        diagram_source(&diagram);
    else
        DRAW[view](&diagram);
    text_add(out, "}\n");
    pen_clear(&diagram.pen);
}
