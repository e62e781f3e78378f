#include "output/figure/band.h"

#include <math.h>

/* However narrow a box or a pair of bounds is, it stays in sight. */
static const double LEAST_WIDTH = 0.15, LABEL_GAP = 0.5;

double band_x(const Band *band, double at)
{
    return band->left + band->width * line_share(band->line, at);
}

static void fill_stretch(const Band *band, double start, double end, double top, Ink ink)
{
    const double width = fmax(band_x(band, end) - band_x(band, start), LEAST_WIDTH);
    figure_box(band->figure,
               (Point){fmin(band_x(band, start), band->left + band->width - width), top}, width,
               BAND_HEIGHT, (Paint){.fill = ink});
}

/* In the larger part of the box that the point, or a box inside it, leaves free. */
static void draw_letters(const Band *band, const Segment *box, double y)
{
    const Line *line = band->line;
    const bool inner = box->chosen && line->inner_end > 0;
    double from = band_x(band, box->start), to = band_x(band, box->end);
    const double needed = type_width(box->letters) + 0.2;
    const double first = band_x(band, inner ? line->inner_start : line->point);
    const double last = inner ? band_x(band, line->inner_end) : first;
    const bool meets_middle = 2 * first < from + to + needed && 2 * last > from + to - needed;
    if ((inner || line->has_point) && meets_middle) {
        if (first - from > to - last)
            to = first;
        else
            from = last;
    }
    if (to - from >= needed)
        figure_label(band->figure, (Point){(from + to) / 2, y}, needed,
                     (Type){.ink = INK_TEXT, .align = ALIGN_MIDDLE}, box->letters);
}

static void draw_point(const Band *band, double top)
{
    const double x = fmin(fmax(band_x(band, band->line->point), FIGURE_THICK),
                          band->figure->width - FIGURE_THICK);
    const double middle = top + BAND_HEIGHT / 2;
    if (signbit(band->line->point)) /* off the line, to the left */
        figure_path(
            band->figure,
            (const Point[]){{x, middle}, {x + 0.6, middle - 0.35}, {x + 0.6, middle + 0.35}}, 3,
            (Paint){.fill = INK_BOUND});
    else
        figure_rule(band->figure, (Point){x, top - 0.15}, (Point){x, top + BAND_HEIGHT + 0.15},
                    INK_BOUND, 1.4 * FIGURE_THICK);
}

void band_draw(const Band *band, double top)
{
    const Line *line = band->line;
    const Segment *chosen = line_chosen(line);
    fill_stretch(band, line_start(line), line_end(line), top, INK_TRACK);
    if (chosen)
        fill_stretch(band, chosen->start, chosen->end, top, INK_BOX);
    if (line->inner_end > 0)
        fill_stretch(band, line->inner_start, line->inner_end, top, INK_RHO_BAR);
    for (size_t i = 0; i < line->count; i++) {
        const double x = band_x(band, line->segments[i].start);
        if (i > 0)
            figure_rule(band->figure, (Point){x, top}, (Point){x, top + BAND_HEIGHT}, INK_LINE,
                        FIGURE_THIN);
        draw_letters(band, &line->segments[i], top + BAND_HEIGHT / 2);
    }
    if (line->has_point)
        draw_point(band, top);
}

/* The stretches that have a label already. */
typedef struct {
    double from[NEARBY_LETTERS + 2], to[NEARBY_LETTERS + 2];
    size_t count;
} Taken;

static void offer_start(const Band *band, Taken *taken, double at, double y, const char *label)
{
    const double width = type_width(label), right = band->left + band->width;
    const double from = clamp(band_x(band, at) - width / 2, band->left, right - width);
    for (size_t i = 0; i < taken->count; i++)
        if (from < taken->to[i] + LABEL_GAP && from + width > taken->from[i] - LABEL_GAP)
            return;
    taken->from[taken->count] = from;
    taken->to[taken->count++] = from + width;
    figure_label(band->figure, (Point){from + width / 2, y}, band->width,
                 (Type){.ink = INK_LINE, .align = ALIGN_MIDDLE}, label);
}

void band_draw_starts(const Band *band, double y)
{
    const Line *line = band->line;
    const Segment *chosen = line_chosen(line);
    Taken taken = {0};
    if (chosen)
        offer_start(band, &taken, chosen->start, y, chosen->start_label);
    offer_start(band, &taken, line_end(line), y, line->end_label);
    for (const Segment *box = line->segments; box < line->segments + line->count; box++)
        if (*box->start_label)
            offer_start(band, &taken, box->start, y, box->start_label);
}

void band_draw_legend(const Band *band, double y)
{
    const Line *line = band->line;
    const double x = line->has_point ? band_x(band, line->point) : band->left;
    figure_label(band->figure, (Point){x, y}, band->figure->width,
                 (Type){.ink = INK_BOUND, .align = ALIGN_MIDDLE}, line->legend);
}

static void draw_end(Figure *figure, Point at, Align align, const char *name)
{
    const double aside = align == ALIGN_START ? 0.2 : -0.2;
    figure_rule(figure, (Point){at.x, at.y - 0.4}, (Point){at.x, at.y + 0.4}, INK_BOUND,
                FIGURE_THIN);
    figure_label(figure, (Point){at.x + aside, at.y}, 2, (Type){.ink = INK_BOUND, .align = align},
                 name);
}

void band_draw_bounds(Figure *figure, double low, double high, double y)
{
    const Point left = {fmin(low, high - LEAST_WIDTH), y}, right = {high, y};
    figure_rule(figure, left, right, INK_BOUND, 2 * FIGURE_THICK);
    draw_end(figure, left, ALIGN_END, "λ⁻");
    draw_end(figure, right, ALIGN_START, "λ⁺");
}
