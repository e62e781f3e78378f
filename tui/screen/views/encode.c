/* Encode: the tree, filling leaf by leaf and then level by level.
 *
 * A tree that is too large is seen through a window: some levels around the current node, and as
 * many whole subtrees of those levels as fit. */
#include "base/integer.h"
#include "base/memory.h"
#include "tui/screen/views/view.h"

#include <math.h>

/* Neighbours need a column between them, where the marks of the current one go. */
enum { ROWS_A_LEVEL = 3, PADDING = 1, NARROWEST = 5, WIDEST = 34, EXACT_UP_TO = 20 };

typedef struct {
    size_t bottom, top;  /* levels */
    size_t first, count; /* places on the bottom level */
    int left, cell;      /* the first column, and the columns for each place */
} Window;

typedef struct {
    Area area;
    const Scene *scene;
    size_t current; /* or NO_NODE */
    Window window;
} Drawing;

static size_t focus_of(const Scene *scene)
{
    return scene->step->kind == STEP_RESULT ? scene->trace->tree.root : scene->step->at;
}

/* The places of the bottom level under a place of another, as far as they exist. */
static size_t places_under(const Tree *tree, const Window *window, size_t level, size_t index)
{
    const size_t shift = level - window->bottom;
    return min_size((size_t)1 << shift, tree_width(tree, window->bottom) - (index << shift));
}

static size_t first_index(const Window *window, size_t level)
{
    return window->first >> (level - window->bottom);
}

static size_t end_index(const Window *window, size_t level)
{
    return ((window->first + window->count - 1) >> (level - window->bottom)) + 1;
}

/* A node's value exactly if that fits, and otherwise as a decimal. */
static const char *say_within(const Drawing *drawing, size_t id, NodePart part, int room)
{
    const Scene *scene = drawing->scene;
    const Node *node = &scene->trace->nodes[id];
    Pen *pen = scene->pen;
    const size_t digits = pen->digits;
    pen->digits = (size_t)max_int(room, 1);
    const char *said = say_part(pen, scene->trace, id, part);
    pen->digits = digits;
    if (area_measure(drawing->area, said) <= room)
        return said;
    if (scene->trace->cover)
        return say_decimal(pen, part == PART_RHO ? node->a : node->b, node->d);
    return say_decimal(pen, part == PART_RHO ? node->d : node->b, node->a);
}

/* The columns that each place needs for every node in the window to fit. */
static int cell_needed(const Drawing *drawing, const Window *window)
{
    const Tree *tree = &drawing->scene->trace->tree;
    int cell = NARROWEST;
    for (size_t level = window->bottom; level <= window->top; level++)
        for (size_t index = first_index(window, level); index < end_index(window, level); index++) {
            const int places = max_int((int)places_under(tree, window, level, index), 1);
            for (NodePart part = 0; part < NODE_PARTS; part++) {
                const int width =
                    area_measure(drawing->area, say_within(drawing, tree_find(tree, level, index),
                                                           part, EXACT_UP_TO));
                cell = max_int(cell, (width + PADDING + places - 1) / places);
            }
        }
    return cell;
}

/* The widest window around the focus, with `below` levels under its top one. False if not even one
 * subtree fits. */
static bool try_window(Drawing *drawing, size_t below)
{
    const Tree *tree = &drawing->scene->trace->tree;
    const Span *focus = &tree->spans[focus_of(drawing->scene)];
    Window *window = &drawing->window;
    window->top = min_size(tree_height(tree), max_size(focus->level + (below > 1), below));
    window->bottom = window->top - below;
    const int room = drawing->area.width - window->left - PADDING;
    const size_t group = (size_t)1 << below, all = tree_width(tree, window->top);
    for (size_t groups = min_size(all, (size_t)room / NARROWEST / group + 1); groups > 0;
         groups--) {
        /* Paging, not sliding, keeps the picture still from one step to the next. */
        window->first =
            min_size((focus->first >> window->top) / groups * groups, all - groups) * group;
        window->count = min_size(groups * group, tree_width(tree, window->bottom) - window->first);
        window->cell = room / (int)window->count;
        if (window->cell >= NARROWEST && cell_needed(drawing, window) <= window->cell) {
            window->cell = min_int(window->cell, WIDEST);
            return true;
        }
    }
    return false;
}

static int middle_of(const Drawing *drawing, size_t level, size_t index)
{
    const Window *window = &drawing->window;
    const int start = (int)((index << (level - window->bottom)) - window->first);
    return window->left + start * window->cell +
           (int)places_under(&drawing->scene->trace->tree, window, level, index) * window->cell / 2;
}

static int row_of(const Window *window, size_t level)
{
    return ROWS_A_LEVEL * (int)(window->top - level);
}

static void draw_values(const Drawing *drawing, size_t level, size_t index, size_t id)
{
    const Scene *scene = drawing->scene;
    const Window *window = &drawing->window;
    const int room =
        (int)places_under(&scene->trace->tree, window, level, index) * window->cell - PADDING;
    const int middle = middle_of(drawing, level, index);
    const bool made = id < scene_done(scene), current = id == drawing->current;
    for (NodePart part = 0; part < NODE_PARTS; part++) {
        const char *value = made ? say_within(drawing, id, part, room) : current ? "?" : "∙";
        const Style style = current            ? STYLE_CURRENT
                            : !made            ? STYLE_DIM
                            : part == PART_RHO ? STYLE_RHO
                                               : STYLE_LAMBDA;
        area_print_around(drawing->area, middle, row_of(window, level) + (int)part, style,
                          current ? say(scene->pen, "▶%s◀", value) : value);
    }
}

static void draw_place(const Drawing *drawing, size_t level, size_t index)
{
    const Tree *tree = &drawing->scene->trace->tree;
    const Area area = drawing->area;
    const size_t id = tree_find(tree, level, index);
    const int middle = middle_of(drawing, level, index), y = row_of(&drawing->window, level);
    const Style style = id == drawing->current ? STYLE_BOLD : STYLE_DIM;
    if (level > drawing->window.bottom && tree->spans[id].level < level) {
        for (int row = 0; row < ROWS_A_LEVEL; row++) /* it rises unchanged */
            area_print(area, middle, y + row, STYLE_DIM, "│");
        return;
    }
    draw_values(drawing, level, index, id);
    if (level == drawing->window.bottom)
        return;
    const int left = middle_of(drawing, level - 1, 2 * index),
              right = middle_of(drawing, level - 1, 2 * index + 1);
    area_fill(area, left, right, y + 2, style, "─");
    area_print(area, left, y + 2, style, "┌");
    area_print(area, right, y + 2, style, "┐");
    area_print(area, middle, y + 2, style, "┴");
}

static void draw_letters(const Drawing *drawing, int y)
{
    const Trace *trace = drawing->scene->trace;
    const Window *window = &drawing->window;
    Pen *pen = drawing->scene->pen;
    const size_t columns = pen->columns;
    area_print(drawing->area, 0, y, STYLE_DIM,
               trace->cover ? window->bottom ? "letters" : "letter" : "terms");
    for (size_t index = window->first; index < window->first + window->count; index++) {
        const size_t id = tree_find(&trace->tree, window->bottom, index);
        const Span *span = &trace->tree.spans[id];
        const bool inside =
            drawing->current != NO_NODE && tree_contains(&trace->tree, drawing->current, id);
        pen->columns =
            (size_t)window->cell - (drawing->area.canvas->notation == NOTATION_UNICODE ? 1 : 3);
        area_print_around(drawing->area, middle_of(drawing, window->bottom, index), y,
                          inside ? STYLE_BOLD : STYLE_PLAIN,
                          say_block(pen, trace, span->first, span->count));
    }
    pen->columns = columns;
}

static void draw_slice(const Drawing *drawing, int y)
{
    const Area area = drawing->area;
    const int from = drawing->window.left + 1, to = area.width - 3;
    area_print(area, 0, y, STYLE_DIM, "slice");
    area_print_before(area, from, y, STYLE_PLAIN, "0 ├");
    area_fill(area, from, to, y, STYLE_DIM, "─");
    area_print(area, to, y, STYLE_PLAIN, "┤ 1");
    if (drawing->current >= scene_done(drawing->scene))
        return;
    const Node *node = &drawing->scene->trace->nodes[drawing->current];
    const double start = integer_ratio(node->b, node->d, 0),
                 end = start + integer_ratio(node->a, node->d, 0);
    const int first = min_int(from + (int)lround(start * (to - from)), to - 1);
    area_fill(area, first, clamp_int(from + (int)lround(end * (to - from)), first + 1, to), y,
              STYLE_RHO, "█");
}

static Captions captions_of(const Drawing *drawing)
{
    const Scene *scene = drawing->scene;
    const Tree *tree = &scene->trace->tree;
    const Window *window = &drawing->window;
    const size_t first = window->first << window->bottom,
                 end = min_size((window->first + window->count) << window->bottom, tree->letters);
    const size_t joins = max_size(scene_done(scene), tree->letters) - tree->letters;
    const Meter none = {0};
    Captions captions = {
        .below =
            say(scene->pen, "brackets so far: %s",
                say_operations(scene->pen,
                               joins ? &scene->trace->costs[SCHEME_BRACKETS].joins[joins - 1].so_far
                                     : &none))};
    if (window->bottom > 0 || window->top < tree_height(tree))
        captions.above =
            say(scene->pen, "folded to levels %zu–%zu of %zu, letters %zu–%zu of %zu",
                window->bottom, window->top, tree_height(tree), first + 1, end, tree->letters);
    else if (source_is_set(&scene->trace->source))
        captions.above = say_alphabet(scene->pen, scene->trace);
    return captions;
}

static Captions draw(Area area, const Scene *scene)
{
    const Trace *trace = scene->trace;
    Drawing drawing = {
        area, scene, scene->step->kind == STEP_INTRO ? NO_NODE : focus_of(scene), {0}};
    Window *window = &drawing.window;
    window->left = area_measure(area, say(scene->pen, "level %zu %s ", tree_height(&trace->tree),
                                          part_symbol(trace, PART_RHO)));
    size_t below = min_size(tree_height(&trace->tree),
                            (size_t)max_int((area.height - 1) / ROWS_A_LEVEL - 1, 0));
    while (!try_window(&drawing, below) && below > 0)
        below--;

    for (size_t level = window->bottom; level <= window->top; level++) {
        area_print(area, 0, row_of(window, level), STYLE_DIM, say(scene->pen, "level %zu", level));
        for (NodePart part = 0; part < NODE_PARTS; part++)
            area_print_before(area, window->left - 1, row_of(window, level) + (int)part,
                              part == PART_RHO ? STYLE_RHO : STYLE_LAMBDA,
                              part_symbol(trace, part));
        for (size_t index = first_index(window, level); index < end_index(window, level); index++)
            draw_place(&drawing, level, index);
    }
    draw_letters(&drawing, row_of(window, window->bottom) + 2);
    if (trace->cover)
        draw_slice(&drawing, row_of(window, window->bottom) + 3);
    return captions_of(&drawing);
}

/* More than seven levels would need 128 nodes side by side. */
static int rows(const Scene *scene)
{
    return ROWS_A_LEVEL * (int)min_size(tree_height(&scene->trace->tree) + 1, 6) + 1;
}

const ViewDrawing ENCODE_VIEW = {draw, rows};
