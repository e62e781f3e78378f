/* Decode: a row for each level on the way down, the bits that φ keeps, and the letters' boxes. */
#include "story/scene/bounds.h"
#include "base/memory.h"
#include "output/figure/band.h"
#include "output/figure/pictures.h"

#include <math.h>
#include <string.h>

/* NAME_ROOM holds "λ⁺". The bars of bits get what is left over BAR_FREE_WIDTH, within limits. */
static const double GAP = 0.45, EDGE = 0.4, NAME_ROOM = 1.7, BAR_FREE_WIDTH = 28;

/* The lines of the heading with the word, of one cut, of the ruler, and of gaps and notes. */
enum { FIXED_LINES = 2, CUT_LINES = 2, RULER_LINES = 4, SPARE_LINES = 2 };

enum { LEAST_BITS_A_SIDE = 4 };

typedef struct {
    double bits, bar, low, high, value; /* where the columns start, and the width of the last two */
    size_t levels;
    bool exact;
} Columns;

static Columns columns_of(const Figure *figure, const Scene *scene)
{
    const BoundsShape shape = bounds_shape(scene);
    const size_t lines = figure_lines_left(figure);
    const size_t others = min_size(lines - 1, FIXED_LINES + CUT_LINES + RULER_LINES + SPARE_LINES);
    const double range = type_width(say(scene->pen, "%zu–%zu", shape.letters, shape.letters));
    const double bits = type_width(say(scene->pen, " %zu", shape.top_bits));
    Columns columns = {.levels = min_size(shape.levels, lines - others), .exact = shape.exact};
    columns.bits = EDGE + fmax(range, type_width("letters")) + GAP;
    columns.bar = clamp(figure->width - BAR_FREE_WIDTH, figure->width / 30, figure->width / 8);
    columns.low = columns.bits + columns.bar + bits + 2 * GAP;
    if (shape.exact && scene->pen->fractions != FRACTIONS_COMPUTED) /* no bits are counted */
        columns.low = columns.bits + GAP;
    const double rest = figure->width - columns.low;
    columns.value = shape.exact ? rest : (rest - GAP) / 2;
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
    const double share = fmin((double)row->bits / (double)bounds_shape(scene).top_bits, 1);
    if (row->bits)
        figure_draw_bar(figure, (Point){columns->bits, y}, columns->bar * share,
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
    const char *rest = "";
    if (width > number->kept)
        rest = say(pen, MARK_LETTERS "|%s" MARK_LETTERS_END,
                   say_bit_run(pen, number->bits + number->kept, width - number->kept, room));
    else if (number->zeros)
        rest = say(pen, "; append %s", say_size(pen, number->zeros, "zero"));
    return say(pen, MARK_BOUND MARK_LETTERS "%s" MARK_LETTERS_END MARK_INK_END "%s%s",
               say_bit_run(pen, number->bits, number->kept, room), rest, number->result);
}

static const char *say_origin(Pen *pen, const CutNumber *number)
{
    return number->number ? say(pen, "%s =", number->number) : "";
}

/* Its bits start at `at`. */
static void draw_number(Figure *figure, const CutNumber *number, Point at, size_t room)
{
    figure_label(figure, (Point){at.x - EDGE, at.y}, at.x,
                 (Type){.ink = INK_TEXT, .align = ALIGN_END}, say_origin(figure->pen, number));
    figure_label(figure, at, figure->width - at.x, (Type){.ink = INK_TEXT},
                 say_cut_bits(figure->pen, number, room));
}

/* Each as a fraction after its name, with the bits of all of them in one column. */
static void draw_cuts(Figure *figure, const Cut *cuts, size_t count)
{
    Pen *pen = figure->pen;
    const double name = type_width(cuts->name);
    double x = 0;
    for (const Cut *cut = cuts; cut < cuts + count; cut++)
        for (size_t i = 0; i < 2; i++)
            x = fmax(x, 2 * EDGE + name + GAP + type_width(say_origin(pen, &cut->numbers[i])));
    size_t room = (size_t)figure->width;
    for (const Cut *cut = cuts; cut < cuts + count; cut++)
        for (size_t i = 0; i < 2; i++)
            while (room > LEAST_BITS_A_SIDE &&
                   x + type_width(say_cut_bits(pen, &cut->numbers[i], room)) > figure->width)
                room--;
    for (const Cut *cut = cuts; cut < cuts + count; cut++) {
        const Point above = {x, figure_next_line(figure)};
        const Point below = {x, figure_next_line(figure)};
        const double y = below.y - FIGURE_LINE / 2;
        const double end =
            fmin(x + type_width(say_cut_bits(pen, &cut->numbers[1], room)), figure->width);
        figure_label(figure, (Point){EDGE, above.y + FIGURE_LINE / 2}, x, (Type){.ink = INK_BOUND},
                     cut->name);
        draw_number(figure, &cut->numbers[0], above, room);
        figure_rule(figure, (Point){EDGE + name + GAP, y}, (Point){end, y}, INK_PALE, FIGURE_THIN);
        draw_number(figure, &cut->numbers[1], below, room);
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
    /* Not to scale: the short bounds reach the boundary in the middle, and the long ones do not. */
    const struct {
        double low, high, gap_below;
    } rows[] = {{0.22, 0.5, GAP}, {0.33, 0.35, 0.1}};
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
    for (size_t i = 0; i < COUNT_OF(rows); i++) {
        band_draw(&band, figure->height);
        figure_label(figure, (Point){EDGE, figure_next_line(figure)}, left, (Type){.ink = INK_TEXT},
                     overshoot->bits[i]);
        const double y = figure_next_line(figure) + 0.05, x = middle + NAME_ROOM + 0.2;
        band_draw_bounds(figure, band_x(&band, rows[i].low), band_x(&band, rows[i].high), y);
        figure_label(figure, (Point){x, y}, figure->width - x, (Type){.ink = INK_TEXT},
                     overshoot->verdicts[i]);
        figure->height += rows[i].gap_below;
    }
}

static void draw_details(Figure *figure, const BoundsScene *bounds, const char *omission,
                         bool exact)
{
    const double spare = figure->room - figure->height - figure_note_height(figure, omission) -
                         RULER_LINES * FIGURE_LINE - 2 * GAP;
    /* Where only one cut has room, it is that of λ⁺. */
    const size_t cuts = exact ? 0 : (size_t)clamp(spare / (CUT_LINES * FIGURE_LINE), 0, 2);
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
    const size_t letters = bounds_shape(scene).letters;
    const size_t others = 5; /* lines for the heading, the word and the note */
    const size_t shown =
        min_size(letters, max_size(figure_lines_left(figure), others + 1) - others);
    Table table = bounds_outcome(scene, shown, figure_room(figure->width / 4));
    figure_draw_table(figure, &table, &table);
    table_clear(&table);
    figure->height += GAP;
    draw_word(figure, bounds);
    if (shown < letters)
        figure_omit(figure, say_rows(scene->pen, "letters", (Rows){0, shown}, letters));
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
    /* Room is kept for a note that another step may need, so that the picture keeps still. */
    const bool may_omit =
        columns.levels < bounds_shape(scene).levels || bounds_shape(scene).many_boxes;
    draw_levels(figure, scene, &columns, &bounds);
    draw_word(figure, &bounds);
    draw_details(figure, &bounds, may_omit && !omission ? "…" : omission, columns.exact);
    figure_omit(figure, omission);
}
