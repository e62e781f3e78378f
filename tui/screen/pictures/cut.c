/* φ at work: the bits of both bounds, those that stay and those that are dropped. */
#include "base/unicode.h"
#include "story/scene/bounds.h"
#include "tui/screen/pictures/pictures.h"

#include <math.h>
#include <string.h>

enum { GAP = 2, LEAST_BITS_A_SIDE = 4, USUAL_BITS_A_SIDE = 18, MOST_SPACING = 3 };
/* The heights of the picture: without fraction bars, with them, and with air around the bits. */
enum { LOW_ROWS = 6, TALL_ROWS = 9, AIRY_ROWS = 19 };

/* As shares of the movement: how long the last bit waits to fall, and when the results come. */
static const double LONGEST_DELAY = 0.35, RESULT_TIME = 0.9;

/* The columns where the numbers end, where the cut runs, and where the results start. */
typedef struct {
    Area area;
    Pen *pen;
    size_t room; /* for the bits on each side of the cut */
    int spacing; /* between two bits */
    bool has_bars;
    int air; /* the rows above and below each number's bits */
    int numbers_end, cut, results, end;
} Layout;

static const char *say_bits(const Layout *layout, const char *bits, size_t length)
{
    if (layout->spacing == 0)
        return say_bit_run(layout->pen, bits, length, layout->room);
    Text text = {0};
    for (size_t i = 0; i < length; i++)
        text_printf(&text, "%*c", i ? 1 + layout->spacing : 1, bits[i]);
    return pen_keep(layout->pen, &text);
}

/* While a question is open, the bits are not parted yet. */
static size_t kept_of(const CutNumber *number)
{
    return number->result ? number->kept : strlen(number->bits);
}

static const char *say_kept_bits(const Layout *layout, const CutNumber *number)
{
    return say(layout->pen, " %s ", say_bits(layout, number->bits, kept_of(number)));
}

static const char *say_rest(const Layout *layout, const CutNumber *number)
{
    const size_t kept = kept_of(number);
    if (number->zeros && number->result)
        return say(layout->pen, "and %s", say_size(layout->pen, number->zeros, "zero"));
    return say_bits(layout, number->bits + kept, strlen(number->bits) - kept);
}

static void measure(Layout *layout, const Cut cuts[2])
{
    int numbers = 0, kept = 0, rest = 0, results = 0;
    for (size_t i = 0; i < 4; i++) {
        const CutNumber *number = &cuts[i / 2].numbers[i % 2];
        const Area area = layout->area;
        numbers = max_int(numbers, number->number ? area_measure(area, number->number) : 0);
        kept = max_int(kept, area_measure(area, say_kept_bits(layout, number)));
        rest = max_int(rest, area_measure(area, say_rest(layout, number)));
        results = max_int(results, number->result ? area_measure(area, number->result) : 0);
    }
    layout->numbers_end = area_measure(layout->area, "λ⁺") + GAP + numbers;
    layout->cut = layout->numbers_end + GAP + kept;
    layout->results = layout->cut + GAP + rest + 1;
    layout->end = layout->results + results;
}

/* The widest way to write the bits that fits. */
static Layout layout_of(Area area, Pen *pen, const Cut cuts[2])
{
    const size_t most = (size_t)max_int(area.width / 7, USUAL_BITS_A_SIDE);
    Layout layout = {.area = area, .pen = pen, .room = most};
    if (strlen(cuts[true].numbers[0].bits) <= 2 * most)
        layout.spacing = area.height >= AIRY_ROWS ? MOST_SPACING : 1;
    for (measure(&layout, cuts); layout.end > area.width && layout.room > LEAST_BITS_A_SIDE;
         measure(&layout, cuts))
        if (layout.spacing > 0)
            layout.spacing--;
        else
            layout.room--;
    return layout;
}

static void draw_number(const Layout *layout, const CutNumber *number, int y)
{
    const Area area = layout->area;
    if (number->number)
        area_print_before(area, layout->numbers_end, y, STYLE_PLAIN, number->number);
    if (!number->result) {
        area_print_before(area, layout->cut, y, STYLE_BOLD, say_kept_bits(layout, number));
        return;
    }
    const char *kept = say_kept_bits(layout, number);
    for (int row = y - layout->air; row <= y + layout->air; row++) {
        area_paint(area, layout->cut - area_measure(area, kept), layout->cut, row,
                   COLOUR_BOUND_TINT);
        area_print(area, layout->cut, row, in_ink(COLOUR_BOUND), "┃");
    }
    area_print_before(area, layout->cut, y, STYLE_BOLD, kept);
    area_print(area, layout->cut + GAP, y, STYLE_QUIET, say_rest(layout, number));
    if (number->zeros > 0 || area_progress(area) > RESULT_TIME)
        area_print(area, layout->results, y, in_bold(COLOUR_BOUND), number->result);
}

/* The dropped bits fall out of the picture, the last one first, and leave their traces. */
static void draw_falling(const Layout *layout, const CutNumber *number, int y)
{
    const Area area = layout->area;
    if (!number->result || number->zeros > 0 || area_progress(area) >= 1)
        return;
    const char *rest = say_rest(layout, number);
    const double length = fmax((double)strlen(rest), 1);
    for (int x = layout->cut + GAP; *rest; x++) {
        const double delay = LONGEST_DELAY * (double)strlen(rest) / length,
                     time = fmax(area.canvas->time - delay, 0) / (1 - LONGEST_DELAY);
        const char bit[] = {(char)unicode_next(&rest), '\0'};
        if (*bit == '0' || *bit == '1')
            area_print(area, x, y + (int)(time * time * area.height), in_bold(COLOUR_TEXT), bit);
    }
}

/* `y` is the row of its fraction bar, or without one that of its numerator. */
static int row_of(const Layout *layout, int y, size_t denominator)
{
    if (denominator)
        return y + 1 + layout->air;
    return layout->has_bars ? y - 1 - layout->air : y;
}

static void draw_bound(const Layout *layout, const Cut *cut, const char *name, int y)
{
    const int start = area_print(layout->area, 0, y, STYLE_BOLD, name) + GAP;
    for (size_t i = 0; i < 2; i++)
        draw_number(layout, &cut->numbers[i], row_of(layout, y, i));
    if (layout->has_bars)
        area_fill(layout->area, start, layout->end, y, STYLE_PLAIN, "─");
}

static void draw_heading(const Layout *layout, const CutNumber *number)
{
    const size_t dropped = strlen(number->bits) - kept_of(number);
    const char *bits = say_size(layout->pen, kept_of(number), "bit");
    area_print_before(layout->area, layout->cut - 1, 0, in_bold(COLOUR_BOUND),
                      number->result ? say(layout->pen, "keep %s", bits) : bits);
    if (dropped > 0)
        area_print(layout->area, layout->cut + GAP, 0, STYLE_QUIET,
                   say(layout->pen, "drop %zu", dropped));
}

const char *cells_draw_cut(Area area, const Scene *scene)
{
    const BoundsScene bounds = bounds_scene(scene, 1, room_of(area, area.width));
    if (!bounds.cuts[0].name)
        return cells_draw_tree(area, scene);
    Layout layout = layout_of(area, scene->pen, bounds.cuts);
    layout.has_bars = area.height >= TALL_ROWS;
    int rows = layout.has_bars ? min_int(area.height, TALL_ROWS + 1) : LOW_ROWS;
    if (area.height >= AIRY_ROWS) {
        rows = AIRY_ROWS;
        layout.air = 1;
    }
    /* The heading may reach further right than the rest. */
    layout.area =
        area_part(area, (area.width - layout.end) / 2, (area.height - rows) / 2, area.width, rows);
    draw_heading(&layout, &bounds.cuts[true].numbers[1]);
    const int middles[2] = {
        [true] = layout.has_bars ? 3 + 2 * layout.air : 1, [false] = rows - 2 - 2 * layout.air};
    draw_bound(&layout, &bounds.cuts[true], "λ⁺", middles[true]);
    draw_bound(&layout, &bounds.cuts[false], "λ⁻", middles[false]);
    for (size_t i = 0; i < 4; i++)
        draw_falling(&layout, &bounds.cuts[i / 2].numbers[i % 2],
                     row_of(&layout, middles[i / 2], i % 2));
    return NULL;
}
