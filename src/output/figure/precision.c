/* The decoder's blocks, level by level, with their bits. */
#include "story/scene/precision.h"
#include "output/figure/pictures.h"

#include <math.h>

static const double GAP = 0.7, SEAM = 0.12, FINEST = 0.4, THICKEST = 2.2;

static const Ink FILLS[] = {
    [STATE_TO_COME] = INK_SHADE, [STATE_CURRENT] = INK_RHO_BAR, [STATE_DONE] = INK_BOX};

/* Only where every block of the row has room for its words. */
static void draw_origins(Figure *figure, const Precision *precision, const PrecisionRow *row,
                         Point start, double width)
{
    if (row->stride * width < type_width(PRECISION_LONGEST_ORIGIN) + SEAM)
        return;
    for (size_t i = 0; (double)i * row->stride < 1 - 1e-9; i++) {
        const double from = (double)i * row->stride, room = width * fmin(row->stride, 1 - from);
        const char *origin = precision_origin(precision, row, from);
        const bool is_dark = row->state == STATE_CURRENT && fabs(from - row->start) < 1e-9;
        if (origin && type_width(origin) < room)
            figure_label(figure, (Point){start.x + width * from + room / 2, start.y}, room,
                         (Type){.ink = is_dark ? INK_BACKGROUND : INK_TEXT, .align = ALIGN_MIDDLE},
                         origin);
    }
}

void figure_draw_precision(Figure *figure, const Scene *scene)
{
    const Precision precision = precision_of(scene);
    const double left = TYPE_BOLD * type_width(precision.rows->letters) + GAP;
    const double width =
        figure->width - left - GAP - TYPE_BOLD * type_width(precision.rows->bits) - 1;
    const double room = figure->room - figure->height;
    const double pitch = clamp(room / (double)precision.count, FIGURE_LINE, THICKEST);
    for (const PrecisionRow *row = precision.rows; row < precision.rows + precision.count; row++) {
        const double top = figure->height + SEAM;
        /* Blocks that are too fine to tell apart are drawn as one. */
        const double stride = row->stride * width < FINEST ? 1 : row->stride;
        const bool current = row->state == STATE_CURRENT;
        for (size_t i = 0; (double)i * stride < 1 - 1e-9; i++)
            figure_box(figure, (Point){left + width * (double)i * stride, top},
                       width * fmin(stride, 1 - (double)i * stride) - SEAM, pitch - 2 * SEAM,
                       (Paint){.fill = INK_TINT});
        figure_box(figure, (Point){left + width * row->start, top},
                   fmax(width * (row->end - row->start) - SEAM, SEAM), pitch - 2 * SEAM,
                   (Paint){.fill = FILLS[row->state]});
        draw_origins(figure, &precision, row, (Point){left, figure->height + pitch / 2}, width);
        figure_label(figure, (Point){left - GAP, figure->height + pitch / 2}, left,
                     (Type){.ink = INK_TEXT, .align = ALIGN_END, .bold = current}, row->letters);
        figure_label(figure, (Point){left + width + GAP, figure->height + pitch / 2}, INFINITY,
                     (Type){.ink = INK_BOUND, .bold = current}, row->bits);
        figure->height += pitch;
    }
}
