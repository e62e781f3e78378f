/* The work picture: a bar for each join, as long as the number that it makes. */
#include "story/scene/work.h"
#include "tui/screen/pictures/pictures.h"

#include <math.h>

/* Around the bars: a title and a total. */
enum { TEXT_ROWS = 2, GAP = 4, MOST_WIDTH = 150 };

/* Whether a row has ink in a column. Neighbouring joins are parted where there is room. */
static bool is_inked(Area area, const Scene *scene, const Work *work, Scheme scheme, size_t row,
                     int x)
{
    const Rows joins = work_row(scene, scheme, row);
    double start = 0;
    for (size_t join = joins.first; join < joins.first + joins.count; join++) {
        const double end = start + area.width * work_share(work, scene, scheme, join);
        if (x < lround(end))
            return x + 1 < lround(end) || end - start < 3 || join + 1 == joins.first + joins.count;
        start = end;
    }
    return x == 0;
}

/* The halves of cells from the top. Each shows one row, or the last of `stride` rows. */
static int draw_packed(Area area, const Scene *scene, const Work *work, Scheme scheme,
                       size_t stride)
{
    static const char *const HALVES[2][2] = {{" ", "▄"}, {"▀", "█"}};
    const size_t count = work->rows[scheme], halves = (count + stride - 1) / stride;
    for (size_t half = 0; half < halves; half += 2)
        for (int x = 0; x < area.width; x++) {
            bool inked[2] = {false, false};
            for (size_t i = 0; i < 2 && half + i < halves; i++)
                inked[i] = is_inked(area, scene, work, scheme,
                                    min_size((half + i + 1) * stride, count) - 1, x);
            area_print(area, x, (int)half / 2, in_ink(colour_of_scheme(scheme)),
                       HALVES[inked[0]][inked[1]]);
        }
    return (int)(halves + 1) / 2;
}

static int draw_apart(Area area, const Scene *scene, const Work *work, Scheme scheme)
{
    for (size_t row = 0; row < work->rows[scheme]; row++)
        for (int x = 0; x < area.width; x++)
            if (is_inked(area, scene, work, scheme, row, x))
                area_print(area, x, (int)row, in_ink(colour_of_scheme(scheme)),
                           area.canvas->tinted ? "▇" : "█");
    return (int)work->rows[scheme];
}

const char *cells_draw_work(Area area, const Scene *scene)
{
    const Work work = work_scene(scene);
    const size_t room = (size_t)max_int(area.height - TEXT_ROWS, 1),
                 joins = work.rows[SCHEME_HORNER];
    const size_t stride = (joins + 2 * room - 1) / (2 * room);
    const bool apart = joins <= room;
    const size_t rows = apart ? joins : (joins + 2 * stride - 1) / (2 * stride);
    area = area_middle(area, min_int(area.width, MOST_WIDTH), (int)rows + TEXT_ROWS);
    const int half = (area.width - GAP) / 2;
    for (Scheme scheme = 0; scheme < SCHEME_COUNT; scheme++) {
        const Area column = area_part(area, (int)scheme * (half + GAP), 0, half, area.height),
                   bars = area_rows(column, 1, (int)rows);
        const int used = apart ? draw_apart(bars, scene, &work, scheme)
                               : draw_packed(bars, scene, &work, scheme, stride);
        area_print(column, 0, 0, in_bold(colour_of_scheme(scheme)), work.titles[scheme]);
        area_print(column, 0, 1 + used, STYLE_PLAIN, work.totals[scheme]);
    }
    return stride > 1 ? say(scene->pen, "on both sides, a line stands for %zu rows", 2 * stride)
                      : NULL;
}
