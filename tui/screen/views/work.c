/* The work picture: a bar for each join, as long as the number that it makes. */
#include "scene/work.h"
#include "tui/screen/views/view.h"

#include <math.h>

/* Around the bars: a title and a total. */
enum { TEXT_ROWS = 2, GAP = 3, MOST_ROWS = 34 };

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

/* Each half of a cell shows one row, or the last of several if Horner's are too many. */
static void draw_scheme(Area area, const Scene *scene, const Work *work, Scheme scheme,
                        size_t stride)
{
    static const char *const HALVES[] = {" ", "▀", "▄", "█"};
    const Style style =
        scheme == SCHEME_HORNER ? ((Style){.ink = COLOUR_LAMBDA}) : ((Style){.ink = COLOUR_RHO});
    const size_t count = work->rows[scheme],
                 halves = stride ? (count + stride - 1) / stride : 2 * count;
    for (size_t half = 0; half < halves; half += 2)
        for (int x = 0; x < area.width; x++) {
            unsigned ink = 0;
            for (size_t lower = 0; lower < (stride ? 2 : 1) && half + lower < halves; lower++)
                ink |= (unsigned)is_inked(
                           area, scene, work, scheme,
                           stride ? min_size((half + lower + 1) * stride, count) - 1 : half / 2, x)
                       << lower;
            area_print(area, x, 1 + (int)half / 2, style, HALVES[ink]);
        }
    area_print(area, 0, 0, STYLE_BOLD, work->titles[scheme]);
    area_print(area, 0, 1 + (int)(halves + 1) / 2, style, work->totals[scheme]);
}

static Captions draw(Area area, const Scene *scene)
{
    const Work work = work_scene(scene);
    const size_t room = (size_t)(area.height - TEXT_ROWS), joins = work.rows[SCHEME_HORNER];
    /* 0 gives each row a line of its own. */
    const size_t stride = joins <= room ? 0 : (joins + 2 * room - 1) / (2 * room);
    const int half = (area.width - GAP) / 2;
    for (Scheme scheme = 0; scheme < SCHEME_COUNT; scheme++)
        draw_scheme(area_part(area, (int)scheme * (half + GAP), 0, half, area.height), scene, &work,
                    scheme, stride);
    return (Captions){
        work.note,
        stride > 1
            ? say(scene->pen, "on both sides, a line of the screen stands for %zu rows", 2 * stride)
            : NULL};
}

static int rows(const Scene *scene)
{
    return (int)min_size(work_scene(scene).rows[SCHEME_HORNER] + TEXT_ROWS, MOST_ROWS);
}

const ViewDrawing WORK_VIEW = {draw, rows, 0};
