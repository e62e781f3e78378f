/* Decode: a row for each level on the way down, the bits that φ keeps, and the letters' slices. */
#include "scene/bounds.h"
#include "scene/telling.h"
#include "tui/screen/views/ruler.h"
#include "tui/screen/views/view.h"

#include <string.h>

enum { BAR_X = 7, BAR_WIDTH = 8, BITS_END = 22, BOUNDS_X = 24 };

/* Under the levels: the word with the left child, the two cuts, and the ruler. */
enum { CUT_ROWS = 4, LOWER_ROWS = 1 + CUT_ROWS + RULER_ROWS };

static int upper_x(Area area)
{
    return BOUNDS_X + min_int((area.width - BOUNDS_X) / 2, 48);
}

static bool is_exact(const Scene *scene)
{
    return bounds_shape(scene).exact;
}

static Room bound_room(Area area, const Scene *scene)
{
    return room_of(area, (is_exact(scene) ? area.width : upper_x(area)) - BOUNDS_X - 1);
}

/* The letters of a node among all of the word, or of its grandparent in a long one. */
static void draw_bar(Area area, const Span *span, size_t letters, int y, Style style)
{
    const int width = (int)min_size(letters, BAR_WIDTH);
    const int from = (int)(span->first * (size_t)width / letters);
    const int to = (int)((span->first + span->count) * (size_t)width / letters);
    area_fill(area, BAR_X, BAR_X + width, y, STYLE_QUIET, "∙");
    area_fill(area, BAR_X + from, BAR_X + max_int(to, from + 1), y, style, "█");
}

static void draw_row(Area area, const Scene *scene, const BoundsRow *row, int y)
{
    const bool current = state_is_current(row->state);
    const Style style = current ? STYLE_BOLD : STYLE_PLAIN;
    const char *unknown = current ? "?" : "∙";
    area_print(area, 0, y, style,
               say(scene->pen, "%s %2zu", current ? "▶" : " ", row->span->level));
    draw_bar(area, row->span, bounds_shape(scene).letters, y, style);
    if (row->bits)
        area_print_before(area, BITS_END, y, style, say(scene->pen, "%zu", row->bits));
    area_print(area, BOUNDS_X, y, current ? style : ((Style){.ink = COLOUR_BOUND}),
               row->low ? row->low : unknown);
    if (!is_exact(scene))
        area_print(area, upper_x(area), y, current ? style : ((Style){.ink = COLOUR_BOUND}),
                   row->high ? row->high : unknown);
}

/* The left child's slice stands beside the word; it is the first to go if they do not both fit. */
static void draw_word(Area area, const BoundsScene *bounds, int y)
{
    area_print(area, 0, y, STYLE_QUIET, "word");
    const int end = area_print(area, area_print(area, BAR_X, y, STYLE_BOLD, bounds->found), y,
                               STYLE_QUIET, bounds->missing);
    if (bounds->left && max_int(end + 2, BOUNDS_X) + area_measure(area, bounds->left) <= area.width)
        area_print(area, max_int(end + 2, BOUNDS_X), y, STYLE_PLAIN, bounds->left);
}

/* "010101│000001 → 21", or with zeros appended "010101 and 42 zeros". */
static void draw_bits(Area area, Pen *pen, int x, int y, const CutNumber *number, size_t room)
{
    const size_t width = strlen(number->bits);
    if (!number->result) {
        area_print(area, x, y, STYLE_PLAIN, say_bit_run(pen, number->bits, width, 2 * room));
        return;
    }
    x = area_print(area, x, y, STYLE_BOLD, say_bit_run(pen, number->bits, number->kept, room));
    if (width > number->kept)
        x = area_print(
            area, x, y, STYLE_QUIET,
            say(pen, "│%s",
                say_bit_run(pen, number->bits + number->kept, width - number->kept, room)));
    else if (number->zeros)
        x = area_print(area, x, y, STYLE_PLAIN,
                       say(pen, " and %s", say_size(pen, number->zeros, "zero")));
    if (x + area_measure(area, number->result) <= area.width)
        area_print(area, x, y, STYLE_PLAIN, number->result);
}

static const char *say_origin(Pen *pen, const CutNumber *number, bool with_sum)
{
    return !number->number           ? ""
           : with_sum && number->sum ? say(pen, "%s = %s = ", number->sum, number->number)
                                     : say(pen, "%s = ", number->number);
}

/* The column where the bits start. */
static int bits_x(Area area, Pen *pen, const Cut cuts[2], bool with_sums)
{
    int x = 0;
    for (int row = 0; row < CUT_ROWS; row++)
        x = max_int(
            x, area_measure(area, say_origin(pen, &cuts[row / 2].numbers[row % 2], with_sums)));
    return x + area_measure(area, cuts[0].name) + 2;
}

static void draw_cuts(Area area, Pen *pen, const Cut cuts[2], int y)
{
    enum { LEAST_BITS = 10, RESULT_COLUMNS = 13 };
    const bool with_sums =
        bits_x(area, pen, cuts, true) + 2 * LEAST_BITS + RESULT_COLUMNS <= area.width;
    const int x = bits_x(area, pen, cuts, with_sums),
              room = (area.width - x - RESULT_COLUMNS - 1) / 2;
    for (int row = 0; row < CUT_ROWS; row++) {
        const CutNumber *number = &cuts[row / 2].numbers[row % 2];
        area_print(area, 0, y + row, ((Style){.ink = COLOUR_BOUND}),
                   row % 2 ? "" : cuts[row / 2].name);
        area_print_before(area, x, y + row, STYLE_PLAIN, say_origin(pen, number, with_sums));
        draw_bits(area, pen, x, y + row, number, (size_t)max_int(room, 1));
    }
}

/* The end: every letter with the bounds that chose it. */
static const char *draw_outcome(Area area, const Scene *scene, const BoundsScene *bounds)
{
    const size_t letters = bounds_shape(scene).letters,
                 shown = min_size(letters, (size_t)area.height - 2);
    Table table =
        bounds_outcome(scene, shown, room_of(area, (area.width - 46) / (is_exact(scene) ? 1 : 2)));
    table_draw(area, &table, &table, SIZE_MAX);
    table_clear(&table);
    draw_word(area, bounds, min_int((int)shown + 2, area.height - 1));
    return shown < letters ? say_rows(scene->pen, "letters", (Rows){0, shown}, letters) : NULL;
}

static void draw_details(Area area, const Scene *scene, const BoundsScene *bounds, int y)
{
    const bool roomy = y + LOWER_ROWS <= area.height,
               cuts = bounds->cuts[0].name && (roomy || !bounds->ruler.count);
    const int gap = y + LOWER_ROWS + 2 <= area.height;
    draw_word(area, bounds, y);
    if (cuts)
        draw_cuts(area, scene->pen, bounds->cuts, y + 1 + gap);
    const int top = roomy && !is_exact(scene) ? y + 1 + CUT_ROWS + 2 * gap
                                              : min_int(y + 2, area.height - RULER_ROWS);
    if (bounds->overshoot.late)
        ruler_draw_overshoot(area_part(area, 0, y + 1 + roomy, area.width, area.height), scene->pen,
                             &bounds->overshoot);
    if (bounds->ruler.count)
        ruler_draw(area_part(area, 0, top, area.width, RULER_ROWS), scene->pen, &bounds->ruler);
}

static const char *draw_levels(Area area, const Scene *scene, const BoundsScene *bounds,
                               size_t levels)
{
    area_print(area, 0, 0, STYLE_QUIET, "level  letters");
    area_print_before(area, BITS_END, 0, STYLE_QUIET, bounds->rows[0].bits ? "bits" : "");
    area_print(area, BOUNDS_X, 0, STYLE_QUIET, is_exact(scene) ? "point x" : "lower bound λ⁻");
    area_print(area, upper_x(area), 0, STYLE_QUIET, is_exact(scene) ? "" : "upper bound λ⁺");
    for (size_t i = 0; i < bounds->count; i++)
        draw_row(area, scene, &bounds->rows[i], (int)i + 1);
    draw_details(area, scene, bounds, (int)levels + 1);
    return say_bounds_omission(scene->pen, bounds);
}

static Captions draw(Area area, const Scene *scene)
{
    const int below =
        area.height >= LOWER_ROWS + 3 && !is_exact(scene) ? LOWER_ROWS : 2 + RULER_ROWS;
    const size_t levels =
        min_size(bounds_shape(scene).levels, (size_t)max_int(area.height - 1 - below, 1));
    const BoundsScene bounds = bounds_scene(scene, levels, bound_room(area, scene));
    const char *omission = bounds.ends ? draw_outcome(area, scene, &bounds)
                                       : draw_levels(area, scene, &bounds, levels);
    return (Captions){scene_goes_astray(scene)
                          ? "AS PRINTED: the borrow is off, so the word may come out wrong"
                          : omission,
                      say_precision(scene)};
}

static int rows(const Scene *scene)
{
    const BoundsShape shape = bounds_shape(scene);
    return (int)max_size(shape.levels + 1 + (shape.exact ? 2 + RULER_ROWS : LOWER_ROWS),
                         shape.ends ? shape.letters + 3 : 0);
}

const ViewDrawing BOUNDS_VIEW = {draw, rows, LOWER_ROWS + 3};
