/* Decode: a row for each level on the way down, the bits that φ keeps, and the letters' boxes. */
#include "story/scene/bounds.h"
#include "base/memory.h"
#include "output/figure/band.h"
#include "output/figure/pictures.h"

#include <math.h>
#include <string.h>

static const double GAP = 0.45, EDGE = 0.4, NAME_ROOM = 1.7, BAR_FREE_WIDTH = 28;

/* The lines of the heading, the word, one cut and the ruler. */
enum { FIXED_LINES = 2, CUT_LINES = 2, RULER_LINES = 4 };

typedef struct {
    double bits, bar, low, high, value; /* where the columns start, and the width of the last two */
    size_t levels;
    bool exact;
} Columns;

static Columns columns_of(const Figure *figure, const Scene *scene)
{
    const size_t letters = bounds_shape(scene).letters,
                 below = FIXED_LINES + CUT_LINES + RULER_LINES + 2,
                 lines = figure_lines_left(figure);
    Columns columns = {.exact = bounds_shape(scene).exact};
    columns.levels = min_size(bounds_shape(scene).levels, lines - min_size(lines - 1, below));
    columns.bits =
        EDGE +
        fmax(type_width(say(scene->pen, "%zu–%zu", letters, letters)), type_width("letters")) + GAP;
    columns.bar = fmax(figure->width - BAR_FREE_WIDTH, figure->width / 30);
    columns.bar = fmin(columns.bar, figure->width / 8);
    columns.low = columns.bits + columns.bar +
                  type_width(say(scene->pen, " %zu", bounds_shape(scene).top_bits)) + 2 * GAP;
    if (columns.exact && scene->pen->fractions != FRACTIONS_COMPUTED)
        columns.low = columns.bits + GAP;
    columns.value =
        columns.exact ? figure->width - columns.low : (figure->width - columns.low - GAP) / 2;
    columns.high = figure->width - columns.value;
    return columns;
}

static void draw_row(Figure *figure, const Scene *scene, const Columns *columns,
                     const BoundsRow *row)
{
    const double y = figure_next_line(figure);
    const bool current = state_is_current(row->state);
    const Type bound = {.ink = INK_BOUND};
    if (current && !scene->whole)
        figure_mark_line(figure, 0, figure->width, y);
    figure_label(figure, (Point){EDGE, y}, columns->bits, (Type){.ink = INK_TEXT},
                 say_row_numbers(scene->pen, (Rows){row->span->first, row->span->count}));
    if (row->bits)
        figure_draw_bar(figure, (Point){columns->bits, y},
                        columns->bar *
                            fmin((double)row->bits / (double)bounds_shape(scene).top_bits, 1),
                        current ? INK_RHO_BAR : INK_PALE, say(scene->pen, "%zu", row->bits));
    figure_label(figure, (Point){columns->low, y}, columns->value, bound,
                 row->low ? row->low : "?");
    if (!columns->exact)
        figure_label(figure, (Point){columns->high, y}, columns->value, bound,
                     row->high ? row->high : "?");
}

static void draw_levels(Figure *figure, const Scene *scene, const Columns *columns,
                        const BoundsScene *bounds)
{
    const Type heading = {.ink = INK_LINE};
    const double y = figure_next_line(figure), top = figure->height;
    figure_label(figure, (Point){EDGE, y}, columns->bits, heading, "letters");
    figure_label(figure, (Point){columns->bits, y}, figure->width, heading,
                 bounds->rows[0].bits ? "bits" : "");
    figure_label(figure, (Point){columns->low, y}, columns->value, heading,
                 columns->exact ? "point x" : "lower λ⁻");
    figure_label(figure, (Point){columns->high, y}, columns->value, heading,
                 columns->exact ? "" : "upper λ⁺");
    figure_divide(figure);
    for (size_t i = 0; i < bounds->count; i++)
        draw_row(figure, scene, columns, &bounds->rows[i]);
    if (figure->on_slide)
        figure->height = top + FIGURE_LINE * (double)columns->levels;
    figure->height += GAP;
}

/* The left child's box stands beside the word; or under it, where nothing needs to keep still. */
static void draw_word(Figure *figure, const BoundsScene *bounds)
{
    const char *word = say(figure->pen, "word: %s" MARK_LETTERS "%s" MARK_LETTERS_END,
                           bounds->found, bounds->missing);
    const double y = figure_next_line(figure);
    figure_label(figure, (Point){EDGE, y}, figure->width - EDGE, (Type){.ink = INK_TEXT}, word);
    if (!bounds->left)
        return;
    if (EDGE + type_width(word) + GAP + type_width(bounds->left) <= figure->width)
        figure_label(figure, (Point){figure->width, y}, figure->width,
                     (Type){.ink = INK_TEXT, .align = ALIGN_END}, bounds->left);
    else if (!figure->on_slide)
        figure_label(figure, (Point){EDGE, figure_next_line(figure)}, figure->width - EDGE,
                     (Type){.ink = INK_TEXT}, bounds->left);
}

/* "010101|000001 → 21 + 1", with at most `room` bits on each side of the cut. */
static const char *say_cut_bits(Pen *pen, const CutNumber *number, size_t room)
{
    const size_t width = strlen(number->bits);
    if (!number->result)
        return say(pen, MARK_LETTERS "%s" MARK_LETTERS_END,
                   say_bit_run(pen, number->bits, width, 2 * room));
    const char *rest =
        width > number->kept
            ? say(pen, MARK_LETTERS "|%s" MARK_LETTERS_END,
                  say_bit_run(pen, number->bits + number->kept, width - number->kept, room))
        : number->zeros ? say(pen, "; append %s", say_size(pen, number->zeros, "zero"))
                        : "";
    return say(pen, MARK_BOUND MARK_LETTERS "%s" MARK_LETTERS_END MARK_INK_END "%s%s",
               say_bit_run(pen, number->bits, number->kept, room), rest, number->result);
}

static const char *say_origin(Pen *pen, const CutNumber *number)
{
    return number->number ? say(pen, "%s =", number->number) : "";
}

static void draw_cuts(Figure *figure, const Cut *cuts, size_t count)
{
    Pen *pen = figure->pen;
    double x = 0;
    size_t room = (size_t)figure->width;
    for (size_t row = 0; row < 2 * count; row++)
        x = fmax(x, 2 * EDGE + type_width(cuts->name) + GAP +
                        type_width(say_origin(pen, &cuts[row / 2].numbers[row % 2])));
    for (size_t row = 0; row < 2 * count; row++)
        while (room > 4 &&
               x + type_width(say_cut_bits(pen, &cuts[row / 2].numbers[row % 2], room)) >
                   figure->width)
            room--;
    for (size_t row = 0; row < 2 * count; row++) {
        const CutNumber *number = &cuts[row / 2].numbers[row % 2];
        const double y = figure_next_line(figure);
        if (row % 2 == 0)
            figure_label(figure, (Point){EDGE, y + FIGURE_LINE / 2}, x, (Type){.ink = INK_BOUND},
                         cuts[row / 2].name);
        else
            figure_rule(
                figure, (Point){EDGE + type_width(cuts->name) + GAP, y - FIGURE_LINE / 2},
                (Point){fmin(x + type_width(say_cut_bits(pen, number, room)), figure->width),
                        y - FIGURE_LINE / 2},
                INK_PALE, FIGURE_THIN);
        figure_label(figure, (Point){x - EDGE, y}, x, (Type){.ink = INK_TEXT, .align = ALIGN_END},
                     say_origin(pen, number));
        figure_label(figure, (Point){x, y}, figure->width - x, (Type){.ink = INK_TEXT},
                     say_cut_bits(pen, number, room));
    }
}

static void draw_ruler(Figure *figure, const Line *line)
{
    const Band band = {figure, line, NAME_ROOM, figure->width - 2 * NAME_ROOM};
    band_draw_starts(&band, figure_next_line(figure) - 0.05);
    band_draw(&band, figure->height);
    figure->height += BAND_HEIGHT;
    if (line->has_bounds)
        band_draw_bounds(figure, band_x(&band, line->low), band_x(&band, line->high),
                         figure_next_line(figure) + 0.05);
    band_draw_legend(&band, figure_next_line(figure) + 0.1);
}

/* The same boundary, as the letter's few bits saw it and as the node's many do. */
static void draw_overshoot(Figure *figure, const Overshoot *overshoot)
{
    const Line line = {
        .segments = {{0, 0.5, overshoot->before, "", true}, {0.5, 1, overshoot->late, "", false}},
        .count = 2};
    const double left = type_width(overshoot->bits[1]) + EDGE + GAP;
    const Band band = {figure, &line, left, figure->width - left};
    const double middle = band_x(&band, 0.5), first = figure_next_line(figure);
    figure_label(figure, (Point){EDGE, first}, middle / 2, (Type){.ink = INK_LINE},
                 middle / 2 > type_width("not to scale") ? "not to scale" : "");
    figure_label(figure, (Point){middle, first}, middle - 2 * GAP,
                 (Type){.ink = INK_LAMBDA, .align = ALIGN_MIDDLE},
                 say(figure->pen, "λ_L = %s", overshoot->boundary));
    for (size_t i = 0; i < 2; i++) {
        band_draw(&band, figure->height);
        figure_label(figure, (Point){EDGE, figure_next_line(figure)}, left, (Type){.ink = INK_TEXT},
                     overshoot->bits[i]);
        const double y = figure_next_line(figure) + 0.05, x = middle + NAME_ROOM + 0.2;
        band_draw_bounds(figure, band_x(&band, i ? 0.33 : 0.22), band_x(&band, i ? 0.35 : 0.5), y);
        figure_label(figure, (Point){x, y}, figure->width - x, (Type){.ink = INK_TEXT},
                     overshoot->verdicts[i]);
        figure->height += i ? 0.1 : GAP;
    }
}

static void draw_details(Figure *figure, const BoundsScene *bounds, const char *omission,
                         bool exact)
{
    const double spare = figure->room - figure->height - figure_note_height(figure, omission) -
                         RULER_LINES * FIGURE_LINE - 2 * GAP;
    const size_t cuts = exact ? 0 : (size_t)fmin(fmax(spare / (CUT_LINES * FIGURE_LINE), 0), 2);
    figure->height += GAP;
    if (bounds->overshoot.late) {
        draw_overshoot(figure, &bounds->overshoot);
        return;
    }
    if (bounds->cuts[0].name && cuts)
        draw_cuts(figure, bounds->cuts + 2 - cuts, cuts);
    else if (figure->on_slide)
        figure->height += (double)cuts * CUT_LINES * FIGURE_LINE;
    figure->height += GAP;
    if (bounds->ruler.count)
        draw_ruler(figure, &bounds->ruler);
}

/* The end: every letter with the bounds that chose it. */
static void draw_outcome(Figure *figure, const Scene *scene, const BoundsScene *bounds)
{
    const size_t letters = bounds_shape(scene).letters,
                 shown = min_size(letters, max_size(figure_lines_left(figure), 6) - 5);
    Table table = bounds_outcome(scene, shown, figure_room(figure->width / 4));
    figure_draw_table(figure, &table, &table);
    table_clear(&table);
    figure->height += GAP;
    draw_word(figure, bounds);
    figure_omit(figure, shown < letters ? say_rows(scene->pen, "letters", (Rows){0, shown}, letters)
                                        : NULL);
}

/* Strokes and powers are narrow, so more columns may fit than digits would. */
static BoundsScene bounds_within(const Scene *scene, const Columns *columns)
{
    const BoundsScene bounds =
        bounds_scene(scene, columns->levels, figure_room(1.4 * columns->value));
    for (const BoundsRow *row = bounds.rows; row < bounds.rows + bounds.count; row++)
        if (row->low && fmax(type_width(row->low), type_width(row->high)) > columns->value)
            return bounds_scene(scene, columns->levels, figure_room(columns->value));
    return bounds;
}

void figure_draw_bounds(Figure *figure, const Scene *scene)
{
    const Columns columns = columns_of(figure, scene);
    const BoundsScene bounds = bounds_within(scene, &columns);
    if (bounds.ends) {
        draw_outcome(figure, scene, &bounds);
        return;
    }
    const char *omission = say_bounds_omission(scene->pen, &bounds);
    const bool may_omit =
        columns.levels < bounds_shape(scene).levels || bounds_shape(scene).many_boxes;
    draw_levels(figure, scene, &columns, &bounds);
    draw_word(figure, &bounds);
    draw_details(figure, &bounds, may_omit && !omission ? "…" : omission, columns.exact);
    figure_omit(figure, omission);
}
