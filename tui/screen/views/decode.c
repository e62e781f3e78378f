/* Decode: a row for each level on the way down, the bits that φ keeps, and the letters' slices. */
#include "base/integer.h"
#include "base/memory.h"
#include "tui/screen/views/view.h"

#include <string.h>

enum { BAR_X = 7, BAR_WIDTH = 8, BITS_END = 22, BOUNDS_X = 24 };

/* Under the levels: the word, the left child, two rows of bits, a gap and the ruler. */
enum { RULER_ROWS = 3, LOWER_ROWS = 8, MOST_LEVELS = 16 };

typedef struct {
    Area area;
    const Scene *scene;
    const Step *step; /* the one before the scene's, if that would give an answer away */
    size_t id;        /* the node that the rows lead to */
    bool masked;      /* its bounds are not known yet */
    bool judging;     /* it has yet to test its left child */
} Drawing;

static int upper_x(Area area)
{
    return BOUNDS_X + min_int((area.width - BOUNDS_X) / 2, 48);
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

static const char *say_in_column(const Drawing *drawing, size_t id, const Fraction *bound)
{
    return say_bound_within(drawing->scene, id, bound,
                            room_of(drawing->area, upper_x(drawing->area) - BOUNDS_X - 1));
}

static void draw_level(const Drawing *drawing, size_t id, int y, bool current, bool known)
{
    const Area area = drawing->area;
    const Trace *trace = drawing->scene->trace;
    const Bounds *kept = &trace->decoding.visits[id].kept;
    const Style style = current ? STYLE_BOLD : STYLE_PLAIN;
    const char *unknown = current ? "?" : "∙";
    area_print(
        area, 0, y, style,
        say(drawing->scene->pen, "%s %2zu", current ? "▶" : " ", trace->tree.spans[id].level));
    draw_bar(area, &trace->tree, id, y, style);
    area_print_before(area, BITS_END, y, style,
                      say(drawing->scene->pen, "%zu", trace_bits(trace, id)));
    area_print(area, BOUNDS_X, y, current ? style : STYLE_RHO,
               known ? say_in_column(drawing, id, &kept->low) : unknown);
    area_print(area, upper_x(area), y, current ? style : STYLE_LAMBDA,
               known ? say_in_column(drawing, id, &kept->high) : unknown);
}

/* Returns how many levels above did not fit. */
static size_t draw_path(const Drawing *drawing, size_t room)
{
    const Tree *tree = &drawing->scene->trace->tree;
    size_t path[MOST_LEVELS], length = 0;
    for (size_t id = drawing->id; id != NO_NODE; id = tree->spans[id].parent)
        path[length++] = id;
    const size_t shown = min_size(length, room);
    const bool intro = drawing->step->kind == STEP_INTRO;
    for (size_t i = 0; i < shown; i++)
        draw_level(drawing, path[i], (int)(shown - i), i == 0 && !intro,
                   !intro && (i > 0 || !drawing->masked));
    return length - shown;
}

static void draw_word(const Drawing *drawing, int y)
{
    const Trace *trace = drawing->scene->trace;
    Pen *pen = drawing->scene->pen;
    Word letters = {0};
    decoding_letters_at(&letters, &trace->decoding, &trace->tree, trace_done(trace, drawing->step));
    const size_t missing = trace->tree.letters - letters.length;
    const bool listed = trace->source.alphabet.listed && !source_is_set(&trace->source);
    Text rest = {0};
    for (size_t i = 0; i < missing && missing <= pen->columns / 2; i++)
        text_add(&rest, listed && letters.length + i > 0 ? ",?" : "?");
    if (missing > 0 && rest.length == 0)
        text_printf(&rest, "%s%zu more to find", letters.length ? " and " : "", missing);
    area_print(drawing->area, 0, y, STYLE_DIM, "word");
    const int end =
        area_print(drawing->area, BAR_X, y, STYLE_BOLD,
                   letters.length ? say_letters(pen, trace, letters.letters, letters.length) : "");
    area_print(drawing->area, end, y, STYLE_DIM, pen_keep(pen, &rest));
    word_clear(&letters);
}

static void draw_left_child(const Drawing *drawing, int y)
{
    const Trace *trace = drawing->scene->trace;
    Pen *pen = drawing->scene->pen;
    const bool overshot = drawing->step->kind == STEP_BORROW || drawing->step->kind == STEP_ASTRAY;
    if (!overshot && !tree_is_right_child(&trace->tree, drawing->id))
        return;
    const size_t left = overshot ? drawing->step->at
                                 : trace->tree.spans[trace->tree.spans[drawing->id].parent].left;
    const Node *node =
        overshot ? &trace->decoding.visits[left].late : &trace->decoding.visits[left].settled;
    area_print(drawing->area, 0, y, STYLE_DIM, "left");
    area_print(drawing->area, BAR_X, y, overshot ? STYLE_ALERT : STYLE_PLAIN,
               say(pen, "%s%s: ρ = %s, λ = %s%s", say_places(pen, trace, left),
                   overshot ? " as first found" : "", say_fraction(pen, node->a, node->d),
                   say_fraction(pen, node->b, node->d), overshot ? ", above λ⁺" : ""));
}

static const char *say_bit_run(Pen *pen, const char *bits, size_t length, size_t room)
{
    return length <= room ? say(pen, "%.*s", (int)length, bits)
                          : say(pen, "%.*s…%.*s", (int)room / 2 - 1, bits, (int)room / 2 - 1,
                                bits + length - (room / 2 - 1));
}

/* "1345 = 010101│000001 → 21", or with zeros appended "21 = 010101 and 42 zeros". */
static void draw_bits_of(const Drawing *drawing, int x, int y, const mpz_t number, size_t width,
                         const char *after)
{
    Pen *pen = drawing->scene->pen;
    const size_t keep = trace_bits(drawing->scene->trace, drawing->id),
                 room = (size_t)(drawing->area.width - x) / 4;
    Text text = {0};
    text_add_bits(&text, number, width);
    const char *bits = pen_keep(pen, &text);
    if (drawing->masked) {
        area_print(drawing->area, x, y, STYLE_PLAIN, say_bit_run(pen, bits, width, 2 * room));
        return;
    }
    x = area_print(drawing->area, x, y, STYLE_BOLD,
                   say_bit_run(pen, bits, min_size(keep, width), room));
    if (width > keep)
        x = area_print(drawing->area, x, y, STYLE_DIM,
                       say(pen, "│%s", say_bit_run(pen, bits + keep, width - keep, room)));
    else if (width < keep)
        x = area_print(drawing->area, x, y, STYLE_PLAIN,
                       say(pen, " and %s", say_size(pen, keep - width, "zero")));
    if (x + area_measure(drawing->area, after) <= drawing->area.width)
        area_print(drawing->area, x, y, STYLE_PLAIN, after);
}

static void draw_truncation(const Drawing *drawing, int y)
{
    const Trace *trace = drawing->scene->trace;
    Pen *pen = drawing->scene->pen;
    const Visit *visit = &trace->decoding.visits[drawing->id];
    const size_t bits = trace_bits(trace, drawing->id), width = integer_bits(visit->given.high.q);
    Fraction clamped, kept;
    fraction_init(&clamped);
    fraction_init(&kept);
    phi_keep(&clamped, &visit->given.high, width);
    phi_keep(&kept, &visit->given.high, bits);
    const bool brief_numbers =
        mpz_sizeinbase(clamped.q, 10) <= 9 && mpz_sizeinbase(kept.q, 10) <= 9;
    int x = area_print(drawing->area, 0, y, STYLE_LAMBDA,
                       say(pen, "φ⁺%s keeps", say_lowered(pen, bits)));
    area_print(drawing->area, 0, y + 1, STYLE_LAMBDA, say(pen, "%zu bits", bits));
    x = max_int(x, 10) + 2 + (brief_numbers ? (int)strlen(say_number(pen, clamped.q)) + 3 : 0);
    if (brief_numbers) {
        area_print_before(drawing->area, x, y, STYLE_PLAIN,
                          say(pen, "%s = ", say_number(pen, clamped.p)));
        area_print_before(drawing->area, x, y + 1, STYLE_PLAIN,
                          say(pen, "%s = ", say_number(pen, clamped.q)));
    }
    const char *plus = mpz_cmp(kept.p, kept.q) < 0 ? ", plus 1" : ", the most there is";
    draw_bits_of(drawing, x, y, clamped.p, width,
                 brief_numbers ? say(pen, " → %s%s", say_number(pen, kept.p), plus) : plus);
    draw_bits_of(drawing, x, y + 1, clamped.q, width,
                 brief_numbers ? say(pen, " → %s", say_number(pen, kept.q)) : "");
    fraction_clear(&clamped);
    fraction_clear(&kept);
}

/* The end: every letter with the bounds that chose it. */
static void draw_result(const Drawing *drawing)
{
    const Trace *trace = drawing->scene->trace;
    const Area area = drawing->area;
    Pen *pen = drawing->scene->pen;
    const size_t shown = min_size(trace->tree.letters, (size_t)area.height - 3);
    for (size_t i = 0; i < shown; i++) {
        const Choice *choice = &trace->decoding.choices[i];
        const Letter *chosen = &choice->nearby[choice->chosen].letter,
                     *final = &trace->decoding.letters.letters[i];
        const char *name = say_letters(pen, trace, chosen, 1);
        draw_level(drawing, i, (int)i + 1, false, true);
        area_print_before(area, area.width, (int)i + 1, STYLE_BOLD,
                          *chosen == *final ? say(pen, "gives %s", name)
                                            : say(pen, "%s, borrowed: %s", name,
                                                  say_letters(pen, trace, final, 1)));
    }
    if (shown < trace->tree.letters)
        area_print(area, BAR_X, (int)shown + 1, STYLE_DIM,
                   say(pen, "and %zu more", trace->tree.letters - shown));
    draw_word(drawing, (int)shown + 2);
}

static void draw_details(const Drawing *drawing, int y)
{
    const Scene *scene = drawing->scene;
    const Trace *trace = scene->trace;
    const Area area = drawing->area;
    const bool overshot = drawing->step->kind == STEP_BORROW || drawing->step->kind == STEP_ASTRAY;
    const bool intro = drawing->step->kind == STEP_INTRO, roomy = y + LOWER_ROWS <= area.height;
    draw_word(drawing, y);
    if (drawing->judging)
        return;
    if (!intro)
        draw_left_child(drawing, y + 1);
    if (!intro && !overshot && (roomy || scene->hidden))
        draw_truncation(drawing, y + 2);
    const Area ruler =
        area_part(area, 0, y + (roomy ? LOWER_ROWS - RULER_ROWS : 2), area.width, RULER_ROWS);
    if (overshot)
        ruler_draw_overshoot(ruler, scene, drawing->step->at);
    if (scene->hidden || overshot)
        return;
    const size_t place = trace->tree.spans[drawing->id].first;
    const Bounds *kept = &trace->decoding.visits[drawing->id].kept;
    const Fraction *exact = &trace->decoding.choices[place].exact;
    const char *legend = say_fraction(scene->pen, exact->p, exact->q);
    if (!intro && mpz_sgn(exact->p) >= 0 && trace->tree.spans[drawing->id].count == 1)
        legend = say(scene->pen, "%s ≤ %s ≤ %s", say_in_column(drawing, drawing->id, &kept->low),
                     legend, say_in_column(drawing, drawing->id, &kept->high));
    else
        legend = say(scene->pen, "true point %s", legend);
    ruler_draw(ruler, scene, place, intro ? NULL : kept, legend);
}

static Drawing plan(Area area, const Scene *scene)
{
    const Tree *tree = &scene->trace->tree;
    Drawing drawing = {area, scene, scene->step, scene->step->at, false, false};
    const StepKind kind = scene->step->kind;
    if (scene->hidden && scene->step->place > 0) {
        drawing.masked = kind == STEP_BOUNDS && !tree_is_right_child(tree, drawing.id);
        drawing.judging = !drawing.masked && kind != STEP_LETTER && kind != STEP_RESULT;
        drawing.step -= !drawing.masked;
        drawing.id = drawing.judging ? tree->spans[drawing.id].parent : drawing.step->at;
    } else if (drawing.step->kind == STEP_BORROW || drawing.step->kind == STEP_ASTRAY)
        drawing.id = tree->spans[drawing.id].parent;
    return drawing;
}

static Captions draw(Area area, const Scene *scene)
{
    const Trace *trace = scene->trace;
    const Drawing drawing = plan(area, scene);
    area_print(area, 0, 0, STYLE_DIM, "level  letters");
    area_print_before(area, BITS_END, 0, STYLE_DIM, "bits");
    area_print(area, BOUNDS_X, 0, STYLE_DIM, "lower bound λ⁻");
    area_print(area, upper_x(area), 0, STYLE_DIM, "upper bound λ⁺");
    size_t folded = 0;
    if (drawing.step->kind == STEP_RESULT) {
        draw_result(&drawing);
    } else {
        const int below = area.height >= LOWER_ROWS + 3 ? LOWER_ROWS : 2 + RULER_ROWS;
        const size_t room =
            min_size(tree_height(&trace->tree) + 1, (size_t)max_int(area.height - 1 - below, 1));
        folded = draw_path(&drawing, room);
        draw_details(&drawing, (int)room + 1);
    }
    Captions captions = {.below = say(scene->pen, "Q = %zu, so h = %zu bits a letter",
                                      (size_t)trace->source.most_denominator, trace->decoding.h)};
    if (trace->decoding.as_printed)
        captions.above = "AS PRINTED: the borrow is off, so the word may come out wrong";
    else if (folded > 0)
        captions.above = say(scene->pen, "%s folded above", say_size(scene->pen, folded, "level"));
    return captions;
}

static int rows(const Scene *scene)
{
    const Tree *tree = &scene->trace->tree;
    return (int)max_size(tree_height(tree) + 2 + LOWER_ROWS,
                         scene->step->kind == STEP_RESULT ? tree->letters + 3 : 0);
}

const ViewDrawing DECODE_VIEW = {draw, rows};
