/* The funnel: bands, each the chosen box of the one above it, stretched. */
#include "story/scene/funnel.h"
#include "base/memory.h"
#include "output/figure/band.h"
#include "output/figure/pictures.h"

#include <math.h>

static const double GAP = 0.6;
static const double BEAM = 0.45;           /* the least height of the funnel between two bands */
static const double WIDEST_MARGINS = 0.52; /* the share of the width that labels may take */

/* Where they fit, a band's name stands left of it and its numbers right; otherwise both above. */
typedef struct {
    double left, width;
    bool beside, legends;
} Layout;

static Layout layout_of(const Figure *figure, const Funnel *funnel)
{
    double names = 0, notes = 0;
    bool legends = false;
    for (const FunnelLine *line = funnel->lines; line < funnel->lines + funnel->count; line++) {
        names = fmax(names, type_width(line->name) + GAP);
        notes = fmax(notes, *line->note ? type_width(line->note) + GAP : 0);
        legends = legends || line->line.legend;
    }
    if (names + notes > WIDEST_MARGINS * figure->width)
        return (Layout){0, figure->width, false, legends};
    return (Layout){names, figure->width - names - notes, true, legends};
}

/* From the bottom of one band to the top of the next. */
static double drop_of(Layout layout)
{
    double lines = layout.beside ? 1 : 2; /* where the boxes start, and the next heading */
    if (layout.legends)
        lines++;
    return BEAM + FIGURE_LINE * lines;
}

static void draw_heading(Figure *figure, const FunnelLine *line)
{
    const Segment *chosen = line_chosen(&line->line);
    const char *note = line->note;
    const double y = figure_next_line(figure), left = figure->width - type_width(note) - GAP;
    const char *letters = chosen ? chosen->letters : "";
    const char *full = chosen ? say(figure->pen, "%s: %s", line->name, letters) : line->name;
    const char *const names[] = {full, line->name, letters};
    for (size_t i = 0; i < COUNT_OF(names); i++)
        if (type_width(names[i]) <= left) {
            figure_label(figure, (Point){0, y}, left, (Type){.ink = INK_TEXT}, names[i]);
            break;
        }
    figure_label(figure, (Point){figure->width, y}, figure->width,
                 (Type){.ink = INK_TEXT, .align = ALIGN_END}, note);
}

static void draw_line(Figure *figure, Layout layout, const FunnelLine *line, bool last)
{
    const Band band = {figure, &line->line, layout.left, layout.width};
    const Segment *chosen = line_chosen(&line->line);
    if (!layout.beside)
        draw_heading(figure, line);
    if (layout.legends)
        band_draw_legend(&band, figure_next_line(figure) - 0.1);
    const double top = figure->height, bottom = top + BAND_HEIGHT;
    const double next = bottom + drop_of(layout), right = layout.left + layout.width;
    if (chosen && !last)
        figure_path(figure,
                    (const Point[]){{band_x(&band, chosen->start), bottom},
                                    {band_x(&band, chosen->end), bottom},
                                    {right, next},
                                    {layout.left, next}},
                    4, (Paint){.fill = INK_BEAM});
    band_draw(&band, top);
    if (layout.beside) {
        figure_label(figure, (Point){0, top + BAND_HEIGHT / 2}, layout.left,
                     (Type){.ink = INK_TEXT}, line->name);
        figure_label(figure, (Point){right + GAP, top + BAND_HEIGHT / 2}, figure->width - right,
                     (Type){.ink = INK_TEXT}, line->note);
    }
    figure->height = bottom;
    band_draw_starts(&band, figure_next_line(figure) + 0.05);
    if (!last)
        figure->height += BEAM;
}

void figure_draw_funnel(Figure *figure, const Scene *scene)
{
    const size_t digits = scene->pen->digits;
    /* A line has two fractions and their names: four numbers, and room for two more. So each number
     * gets a sixth of the width, at 0.6 em a digit. */
    scene->pen->digits = max_size((size_t)(figure->width / 3.6), 2);
    Funnel funnel;
    Layout layout;
    for (size_t room = FUNNEL_MOST_LINES;; room--) {
        funnel = funnel_of(scene, room);
        layout = layout_of(figure, &funnel);
        const double height = (double)funnel.count * (BAND_HEIGHT + drop_of(layout)) - BEAM +
                              figure_note_height(figure, funnel.omission);
        if (room == 1 || figure->height + height <= figure->room)
            break;
    }
    scene->pen->digits = digits;
    for (size_t i = 0; i < funnel.count; i++)
        draw_line(figure, layout, &funnel.lines[i], i + 1 == funnel.count);
    figure_omit(figure, funnel.omission);
}
