/* The numbers that the joins write, to scale: Horner's triangle beside the brackets' few rows. */
#include "story/scene/work.h"
#include "base/memory.h"
#include "output/figure/pictures.h"

#include <math.h>

static const double GAP = 1.2, THICKEST = 1.1, MOST_HEIGHT = 18, FINEST = 0.15, SEAM = 0.08;

/* Rows that are too fine to tell apart are drawn as one, and so are such joins. */
static void draw_rows(Figure *column, const Scene *scene, const Work *work, Scheme scheme,
                      double pitch)
{
    const Paint paint = {.fill = SCHEME_BAR_INKS[scheme]};
    const size_t together = (size_t)ceil(FINEST / pitch), all = work->rows[scheme];
    for (size_t row = 0; row < all; row += together) {
        const size_t count = min_size(together, all - row);
        const Rows joins = work_row(scene, scheme, row + count - 1);
        const double y = column->height + (double)row * pitch;
        /* Merged rows overlap a little, so that no seam shows; single ones have a gap. */
        const double height = together > 1 ? (double)count * pitch + 0.02 : pitch * 0.82;
        double from = 0, to = 0;
        for (size_t i = 0; i < joins.count; i++) {
            const double width = column->width * work_share(work, scene, scheme, joins.first + i);
            to += width;
            if (width < 2 * SEAM && i + 1 < joins.count)
                continue;
            figure_box(column, (Point){from, y}, fmax(to - from - SEAM, SEAM / 2), height, paint);
            from = to;
        }
    }
    column->height += (double)all * pitch;
}

void figure_draw_work(Figure *figure, const Scene *scene)
{
    const Work work = work_scene(scene);
    const char *legend = figure_legend(figure, work.note);
    const double top = figure->height, width = (figure->width - GAP) / SCHEME_COUNT;
    const double room =
        figure->room - top - figure_note_height(figure, legend) - 3 * FIGURE_LINE - 0.5;
    const double rows = (double)max_size(work.rows[SCHEME_HORNER], 1);
    const double thickest = figure->on_slide ? 2 * THICKEST : THICKEST;
    const double pitch = fmin(fmin(room, MOST_HEIGHT) / rows, thickest);
    for (Scheme scheme = 0; scheme < SCHEME_COUNT; scheme++) {
        Figure column = figure_part(figure, width, figure->room);
        const Ink ink = SCHEME_INKS[scheme];
        figure_paragraph(&column, (Type){.ink = ink, .bold = true}, work.titles[scheme]);
        column.height += 0.25;
        draw_rows(&column, scene, &work, scheme, pitch);
        column.height += 0.25;
        figure_paragraph(&column, (Type){.ink = ink}, work.totals[scheme]);
        figure_place(figure, &column, (Point){(double)scheme * (width + GAP), top}, 1);
    }
    figure_note(figure, legend);
}
