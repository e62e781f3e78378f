/* Decode: a row for each level on the way down, the bits that φ keeps, and the letters' slices. */
#include "scene/bounds.h"
#include "tui/screen/views/ruler.h"
#include "tui/screen/views/view.h"

#include <string.h>

enum { BAR_X = 7, BAR_WIDTH = 8, BITS_END = 22, BOUNDS_X = 24 };

/* Under the levels: the word, the left child, two rows of bits, a gap and the ruler. */
enum { LOWER_ROWS = 8 };

static int upper_x(Area area)
{
    return BOUNDS_X + min_int((area.width - BOUNDS_X) / 2, 48);
}

static Room bound_room(Area area)
{
    return room_of(area, upper_x(area) - BOUNDS_X - 1);
}

/* The letters of a node among all of the word, or of its grandparent in a long one. */
static void draw_bar(Area area, const Tree *tree, size_t id, int y, Style style)
{
    const Span *span = &tree->spans[id];
    const int width = (int)min_size(tree->letters, BAR_WIDTH);
    const int from = (int)(span->first * (size_t)width / tree->letters);
    const int to = (int)((span->first + span->count) * (size_t)width / tree->letters);
    area_fill(area, BAR_X, BAR_X + width, y, STYLE_DIM, "∙");
    area_fill(area, BAR_X + from, BAR_X + max_int(to, from + 1), y, style, "█");
}

static void draw_row(Area area, const Scene *scene, const BoundsRow *row, int y)
{
    const Tree *tree = &scene->trace->tree;
    const bool current = state_is_current(row->state);
    const Style style = current ? STYLE_BOLD : STYLE_PLAIN;
    const char *unknown = current ? "?" : "∙";
    area_print(area, 0, y, style,
               say(scene->pen, "%s %2zu", current ? "▶" : " ", tree->spans[row->id].level));
    draw_bar(area, tree, row->id, y, style);
    area_print_before(area, BITS_END, y, style, say(scene->pen, "%zu", row->bits));
    area_print(area, BOUNDS_X, y, current ? style : STYLE_RHO, row->low ? row->low : unknown);
    area_print(area, upper_x(area), y, current ? style : STYLE_LAMBDA,
               row->high ? row->high : unknown);
}

static void draw_word(Area area, const BoundsScene *bounds, int y)
{
    area_print(area, 0, y, STYLE_DIM, "word");
    area_print(area, area_print(area, BAR_X, y, STYLE_BOLD, bounds->found), y, STYLE_DIM,
               bounds->missing);
}

static const char *say_bit_run(Pen *pen, const char *bits, size_t length, size_t room)
{
    return length <= room ? say(pen, "%.*s", (int)length, bits)
                          : say(pen, "%.*s…%.*s", (int)room / 2 - 1, bits, (int)room / 2 - 1,
                                bits + length - (room / 2 - 1));
}

/* "010101│000001 → 21", or with zeros appended "010101 and 42 zeros". */
static void draw_bits(Area area, Pen *pen, int x, int y, const CutNumber *number)
{
    const size_t width = strlen(number->bits), room = (size_t)(area.width - x) / 4;
    if (number->number)
        area_print_before(area, x, y, STYLE_PLAIN, say(pen, "%s = ", number->number));
    if (!number->result) {
        area_print(area, x, y, STYLE_PLAIN, say_bit_run(pen, number->bits, width, 2 * room));
        return;
    }
    x = area_print(area, x, y, STYLE_BOLD, say_bit_run(pen, number->bits, number->kept, room));
    if (width > number->kept)
        x = area_print(
            area, x, y, STYLE_DIM,
            say(pen, "│%s",
                say_bit_run(pen, number->bits + number->kept, width - number->kept, room)));
    else if (number->zeros)
        x = area_print(area, x, y, STYLE_PLAIN,
                       say(pen, " and %s", say_size(pen, number->zeros, "zero")));
    if (x + area_measure(area, number->result) <= area.width)
        area_print(area, x, y, STYLE_PLAIN, number->result);
}

static void draw_cut(Area area, Pen *pen, const Cut *cut, int y)
{
    const char *denominator = cut->numbers[1].number;
    int x = area_print(area, 0, y, STYLE_LAMBDA, say(pen, "%s keeps", cut->name));
    area_print(area, 0, y + 1, STYLE_LAMBDA, say(pen, "%zu bits", cut->bits));
    x = max_int(x, 10) + 2 + (denominator ? (int)strlen(denominator) + 3 : 0);
    for (int i = 0; i < 2; i++)
        draw_bits(area, pen, x, y + i, &cut->numbers[i]);
}

/* The end: every letter with the bounds that chose it. */
static void draw_result(Area area, const Scene *scene, const BoundsScene *bounds)
{
    const size_t letters = scene->trace->tree.letters,
                 shown = min_size(letters, (size_t)area.height - 3);
    for (size_t i = 0; i < shown; i++) {
        const BoundsRow row = bounds_of_letter(scene, i, bound_room(area));
        draw_row(area, scene, &row, (int)i + 1);
        area_print_before(area, area.width, (int)i + 1, STYLE_BOLD, say_letter_outcome(scene, i));
    }
    if (shown < letters)
        area_print(area, BAR_X, (int)shown + 1, STYLE_DIM,
                   say(scene->pen, "and %zu more", letters - shown));
    draw_word(area, bounds, (int)shown + 2);
}

static void draw_details(Area area, const Scene *scene, const BoundsScene *bounds, int y)
{
    const bool roomy = y + LOWER_ROWS <= area.height;
    draw_word(area, bounds, y);
    if (bounds->left) {
        area_print(area, 0, y + 1, STYLE_DIM, "left");
        area_print(area, BAR_X, y + 1, bounds->overshoot.late ? STYLE_ALERT : STYLE_PLAIN,
                   bounds->left);
    }
    if (bounds->cut.name && (roomy || !bounds->ruler.count))
        draw_cut(area, scene->pen, &bounds->cut, y + 2);
    const Area ruler =
        area_part(area, 0, y + (roomy ? LOWER_ROWS - RULER_ROWS : 2), area.width, RULER_ROWS);
    if (bounds->overshoot.late)
        ruler_draw_overshoot(ruler, scene->pen, &bounds->overshoot);
    if (bounds->ruler.count)
        ruler_draw(ruler, scene->pen, &bounds->ruler);
}

static Captions draw(Area area, const Scene *scene)
{
    const Trace *trace = scene->trace;
    const int below = area.height >= LOWER_ROWS + 3 ? LOWER_ROWS : 2 + RULER_ROWS;
    const size_t levels =
        min_size(tree_height(&trace->tree) + 1, (size_t)max_int(area.height - 1 - below, 1));
    const BoundsScene bounds = bounds_scene(scene, levels, bound_room(area));
    area_print(area, 0, 0, STYLE_DIM, "level  letters");
    area_print_before(area, BITS_END, 0, STYLE_DIM, "bits");
    area_print(area, BOUNDS_X, 0, STYLE_DIM, "lower bound λ⁻");
    area_print(area, upper_x(area), 0, STYLE_DIM, "upper bound λ⁺");
    for (size_t i = 0; i < bounds.count; i++)
        draw_row(area, scene, &bounds.rows[i], (int)i + 1);
    if (bounds.step->kind == STEP_RESULT)
        draw_result(area, scene, &bounds);
    else
        draw_details(area, scene, &bounds, (int)levels + 1);
    Captions captions = {.below = say(scene->pen, "Q = %zu, so h = %zu bits a letter",
                                      (size_t)trace->source.most_denominator, trace->decoding.h)};
    if (trace->decoding.rules.as_printed)
        captions.above = "AS PRINTED: the borrow is off, so the word may come out wrong";
    else if (bounds.folded > 0)
        captions.above =
            say(scene->pen, "%s folded above", say_size(scene->pen, bounds.folded, "level"));
    return captions;
}

static int rows(const Scene *scene)
{
    const Tree *tree = &scene->trace->tree;
    return (int)max_size(tree_height(tree) + 2 + LOWER_ROWS,
                         scene->step->kind == STEP_RESULT ? tree->letters + 3 : 0);
}

const ViewDrawing DECODE_VIEW = {draw, rows};
