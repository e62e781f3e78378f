/* The start of a box, close up: under the short bounds that chose it, and under the long ones. */
#include "story/scene/trial.h"
#include "output/figure/pictures.h"

#include <math.h>

static const double GAP = 0.6, SEAM = 0.07, DOT = 0.27, OVERHANG = 0.2;
static const double LEAST_STRIP = 1.2, MOST_STRIP = 2.6;

/* Where the letters of the two boxes stand, clear of all bounds, and how wide they may be. */
static const double BEFORE_AT = 0.19, BOX_AT = 0.8, LETTERS_ROOM = 0.34;

static const char WARNING[] = "not to scale";

typedef struct {
    Figure *figure;
    const Trial *trial;
    double left, width, strip; /* the last is a height */
} Layout;

static double x_of(const Layout *layout, double place)
{
    return layout->left + layout->width * place;
}

static void draw_box(const Layout *layout, double start, double middle, BoxLook look,
                     const char *letters)
{
    Figure *figure = layout->figure;
    figure_box(figure, (Point){x_of(layout, start) + SEAM, figure->height},
               layout->width * TRIAL_EDGE - 2 * SEAM, layout->strip,
               (Paint){.fill = BOX_INKS[look].fill});
    figure_label(figure, (Point){x_of(layout, middle), figure->height + layout->strip / 2},
                 layout->width * LETTERS_ROOM,
                 (Type){.ink = BOX_INKS[look].letter, .align = ALIGN_MIDDLE, .bold = true},
                 letters);
}

static void draw_bounds(const Layout *layout, const Sight *sight)
{
    Figure *figure = layout->figure;
    const double low = x_of(layout, sight->low), high = x_of(layout, sight->high);
    const double y = figure->height + layout->strip + OVERHANG + FIGURE_LINE / 2;
    figure_box(figure, (Point){low, figure->height - OVERHANG}, high - low,
               layout->strip + 2 * OVERHANG,
               (Paint){.fill = INK_BAND, .stroke = INK_BOUND, .thickness = 0.09, .sheer = true});
    figure_label(figure, (Point){low, y}, low, (Type){.ink = INK_BOUND, .align = ALIGN_END},
                 sight->low_label);
    figure_label(figure, (Point){high, y}, figure->width - high, (Type){.ink = INK_BOUND},
                 sight->high_label);
}

/* Only the short bounds are far enough apart for its name. */
static void draw_point(const Layout *layout, double y, bool named)
{
    const double x = x_of(layout, layout->trial->point);
    figure_dot(layout->figure, (Point){x, y}, DOT,
               (Paint){.fill = INK_BOUND, .stroke = INK_BACKGROUND});
    if (named)
        figure_label(layout->figure, (Point){x - 1.3 * DOT, y - DOT / 3}, INFINITY,
                     (Type){.ink = INK_TEXT, .align = ALIGN_END}, "x");
}

static void draw_sight(const Layout *layout, const Sight *sight)
{
    Figure *figure = layout->figure;
    const Trial *trial = layout->trial;
    const double top = figure->height, middle = top + layout->strip / 2;
    const double edge = x_of(layout, TRIAL_EDGE);
    figure_label(figure, (Point){layout->left - GAP, middle}, layout->left,
                 (Type){.ink = INK_TEXT, .align = ALIGN_END, .bold = true}, sight->bits);
    draw_box(layout, 0, BEFORE_AT, sight->before, trial->before);
    draw_box(layout, TRIAL_EDGE, BOX_AT, sight->box, trial->box);
    draw_bounds(layout, sight);
    figure_rule(figure, (Point){edge, top - 2 * OVERHANG}, (Point){edge, top + layout->strip},
                INK_TEXT, FIGURE_THICK);
    if (trial->has_point)
        draw_point(layout, middle, sight == trial->sights);
    figure->height += layout->strip + OVERHANG + FIGURE_LINE;
}

/* The box's start, and the warning on scale where that leaves room for it. */
static void draw_heading(const Layout *layout)
{
    Figure *figure = layout->figure;
    const double y = figure_next_line(figure);
    const double beside = (layout->width - type_width(layout->trial->start)) / 2 - GAP;
    figure_label(figure, (Point){x_of(layout, TRIAL_EDGE), y}, layout->width,
                 (Type){.ink = INK_TEXT, .align = ALIGN_MIDDLE}, layout->trial->start);
    if (figure->on_slide && type_width(WARNING) <= beside)
        figure_label(figure, (Point){figure->width, y}, beside,
                     (Type){.ink = INK_LINE, .align = ALIGN_END}, WARNING);
}

void figure_draw_trial(Figure *figure, const Scene *scene)
{
    if (scene->hidden) { /* the bounds would give the answer away */
        figure_draw_closeup(figure, scene);
        return;
    }
    const Trial trial = trial_of(scene);
    const char *legend = figure_legend(figure, WARNING);
    const double left = TYPE_BOLD * type_width(trial.sights[trial.count - 1].bits) + 2 * GAP;
    const double room =
        figure->room - figure->height - FIGURE_LINE - figure_note_height(figure, legend);
    const double strip = room / (double)trial.count - GAP - OVERHANG - FIGURE_LINE;
    const Layout layout = {figure, &trial, left, figure->width - left,
                           clamp(strip, LEAST_STRIP, MOST_STRIP)};
    draw_heading(&layout);
    for (size_t i = 0; i < trial.count; i++) {
        figure->height += GAP;
        draw_sight(&layout, &trial.sights[i]);
    }
    figure_note(figure, legend);
}
