/* Two series of bars side by side, with a row for each case. */
#include "story/scene/bars.h"
#include "output/figure/pictures.h"

#include <math.h>

static const double THICKNESS = 0.8, SPACE = 0.3, GAP = 0.8, EDGE = 0.4, LEAST_LENGTH = 0.08,
                    SLIDE_PITCH = 2.5;

static void draw_bar(Figure *figure, Point at, double length, double thickness, Ink ink,
                     const char *label)
{
    if (length > 0) {
        length = fmax(length, LEAST_LENGTH);
        figure_box(figure, (Point){at.x, at.y - thickness / 2}, length, thickness,
                   (Paint){.fill = ink});
        at.x += length + SPACE;
    }
    figure_label(figure, at, figure->width - at.x, (Type){.ink = INK_TEXT}, label);
}

void figure_draw_bar(Figure *figure, Point at, double length, Ink ink, const char *label)
{
    draw_bar(figure, at, length, THICKNESS, ink, label);
}

void figure_draw_bars(Figure *figure, const Scene *scene)
{
    const Bars bars = bars_of(scene);
    /* Orange and blue are Horner and the brackets, who are never drawn as bars here. */
    static const Ink SERIES_INKS[BARS_SERIES] = {INK_LINE, INK_BOUND};
    double first = type_width(bars.heading), labels = 0;
    for (size_t row = 0; row < bars.count; row++) {
        first = fmax(first, type_width(bars.labels[row]));
        for (size_t series = 0; series < BARS_SERIES; series++)
            labels = fmax(labels, type_width(bars.bars[row][series].label));
    }
    first += EDGE;
    const double column = (figure->width - first) / BARS_SERIES, heading = figure_next_line(figure);
    figure_label(figure, (Point){first, heading}, first,
                 (Type){.ink = INK_LINE, .align = ALIGN_END}, bars.heading);
    for (size_t series = 0; series < BARS_SERIES; series++)
        figure_label(figure, (Point){first + GAP + (double)series * column, heading}, column - GAP,
                     (Type){.ink = SERIES_INKS[series]}, bars.names[series]);
    figure_divide(figure);
    const char *note = figure_legend(figure, say(scene->pen, "%s; %s", bars.title, bars.note));
    const double room = figure->room - figure->height - figure_note_height(figure, note);
    const double pitch =
        clamp(room / (double)bars.count, FIGURE_LINE, figure->on_slide ? SLIDE_PITCH : FIGURE_LINE);
    const double longest = fmax(column - GAP - SPACE - labels - LEAST_LENGTH, 0);
    for (size_t row = 0; row < bars.count; row++) {
        figure->height += pitch;
        const double y = figure->height - pitch / 2;
        if (row + 1 == bars.current)
            figure_mark_line(figure, 0, figure->width, y);
        figure_label(figure, (Point){first, y}, first, (Type){.ink = INK_TEXT, .align = ALIGN_END},
                     bars.labels[row]);
        for (size_t series = 0; series < BARS_SERIES; series++)
            draw_bar(figure, (Point){first + GAP + (double)series * column, y},
                     longest * bars.bars[row][series].share, THICKNESS * pitch / FIGURE_LINE,
                     SERIES_INKS[series], bars.bars[row][series].label);
    }
    figure_note(figure, note);
}
