/* The tree: as Encode fills it level by level, or as Decode visits it. */
#include "scene/tree.h"
#include "scene/bounds.h"
#include "tui/screen/views/view.h"

#include <math.h>

/* Neighbours need a column between them, where the marks of the current one go. */
enum {
    ROWS_A_LEVEL = NODE_VALUES + 1,
    PADDING = 1,
    NARROWEST = 5,
    SMALL_NARROWEST = 4,
    WIDEST = 34,
    EXACT_UP_TO = 20
};

typedef struct {
    Area area;
    TreeScene tree, finished;
    int left, cell; /* the first column, and the columns for each place */
    bool small;     /* a node shows its letters alone */
} Drawing;

static int rows_a_level(const Drawing *drawing)
{
    return 1 + (drawing->small ? 1 : (int)drawing->tree.value_count);
}

static int cell_of(const Drawing *drawing, const Window *window)
{
    return (drawing->area.width - drawing->left - PADDING) / (int)window->count;
}

/* Whether every node will fit over its own places. */
static bool fits(const Window *window, void *context)
{
    const Drawing *drawing = context;
    for (size_t level = window->bottom; level <= window->top; level++)
        for (size_t index = window_first_index(window, level);
             index < window_end_index(window, level); index++) {
            const TreeNode node =
                tree_scene_node(&drawing->finished, tree_find(window->tree, level, index),
                                room_of(drawing->area, EXACT_UP_TO));
            const int room =
                (int)window_places_under(window, level, index) * cell_of(drawing, window);
            for (size_t i = 0; !drawing->small && i < drawing->tree.value_count; i++)
                if (area_measure(drawing->area, node.values[i]) + PADDING > room)
                    return false;
        }
    return true;
}

static int width_of(const Drawing *drawing, size_t level, size_t index)
{
    return (int)window_places_under(&drawing->tree.window, level, index) * drawing->cell;
}

static int middle_of(const Drawing *drawing, size_t level, size_t index)
{
    return drawing->left + (int)window_place(&drawing->tree.window, level, index) * drawing->cell +
           width_of(drawing, level, index) / 2;
}

static int row_of(const Drawing *drawing, size_t level)
{
    return rows_a_level(drawing) * (int)(drawing->tree.window.top - level);
}

/* In a small tree the letters stand in for the values, once they are found. */
static TreeNode node_within(const Drawing *drawing, size_t id, int columns)
{
    const TreeScene *tree = &drawing->tree;
    TreeNode node = tree_scene_node(tree, id, room_of(drawing->area, columns));
    if (drawing->small && node.values[0])
        node.values[0] = !node.letters                                          ? "?"
                         : area_measure(drawing->area, node.letters) <= columns ? node.letters
                                                                                : "✓";
    return node;
}

static void draw_values(const Drawing *drawing, const TreeNode *node, int middle, int y)
{
    const bool current = state_is_current(node->state);
    for (size_t i = 0; (int)i + 1 < rows_a_level(drawing); i++) {
        const char *value = node->values[i] ? node->values[i] : current ? "?" : "∙";
        const Style style = current           ? ((Style){COLOUR_PAPER, COLOUR_RHO, true})
                            : node->alert     ? ((Style){.ink = COLOUR_ALERT, .bold = true})
                            : node->values[i] ? style_of(drawing->tree.roles[i])
                                              : STYLE_QUIET;
        area_print_around(drawing->area, middle, y + (int)i, style,
                          current ? say(drawing->tree.scene.pen, "▶%s◀", value) : value);
    }
}

static void draw_place(const Drawing *drawing, size_t level, size_t index)
{
    const Window *window = &drawing->tree.window;
    const Area area = drawing->area;
    const size_t id = tree_find(window->tree, level, index);
    const int middle = middle_of(drawing, level, index), y = row_of(drawing, level);
    if (window_level_of(window, id) < level) {
        for (int row = 0; row < rows_a_level(drawing); row++) /* it rises unchanged */
            area_print(area, middle, y + row, STYLE_QUIET, "│");
        return;
    }
    const TreeNode node = node_within(drawing, id, width_of(drawing, level, index) - PADDING);
    draw_values(drawing, &node, middle, y);
    if (level == window->bottom)
        return;
    const Style style = state_is_current(node.state) ? STYLE_BOLD : STYLE_QUIET;
    const int fork = y + rows_a_level(drawing) - 1;
    const int left = middle_of(drawing, level - 1, 2 * index),
              right = middle_of(drawing, level - 1, 2 * index + 1);
    area_fill(area, left, right, fork, style, "─");
    area_print(area, left, fork, style, "┌");
    area_print(area, right, fork, style, "┐");
    area_print(area, middle, fork, style, "┴");
}

static void draw_level(const Drawing *drawing, size_t level)
{
    const TreeScene *tree = &drawing->tree;
    const int y = row_of(drawing, level);
    if (!drawing->small)
        area_print(drawing->area, 0, y, STYLE_QUIET, say(tree->scene.pen, "level %zu", level));
    for (size_t i = 0; !drawing->small && i < tree->value_count; i++)
        area_print_before(drawing->area, drawing->left - 1, y + (int)i, style_of(tree->roles[i]),
                          tree->symbols[i]);
    for (size_t index = window_first_index(&tree->window, level);
         index < window_end_index(&tree->window, level); index++)
        draw_place(drawing, level, index);
}

static void draw_letters(const Drawing *drawing, int y)
{
    const TreeScene *tree = &drawing->tree;
    const Window *window = &tree->window;
    Pen *pen = tree->scene.pen;
    const size_t columns = pen->columns;
    area_print(drawing->area, 0, y, STYLE_QUIET,
               tree->of_letters ? window->bottom ? "letters" : "letter" : "terms");
    pen->columns =
        (size_t)drawing->cell - (drawing->area.canvas->notation != NOTATION_PURE_ASCII ? 1 : 3);
    for (size_t index = window->first; index < window->first + window->count; index++) {
        const size_t id = tree_find(window->tree, window->bottom, index);
        const char *letters = tree_scene_node(tree, id, ANY_ROOM).letters;
        area_print_around(drawing->area, middle_of(drawing, window->bottom, index), y,
                          tree_scene_is_at(tree, id) ? STYLE_BOLD : STYLE_PLAIN,
                          letters ? letters : "?");
    }
    pen->columns = columns;
}

static void draw_slice(const Drawing *drawing, int y)
{
    const Area area = drawing->area;
    const int from = drawing->left + 1, to = area.width - 3;
    area_print(area, 0, y, STYLE_QUIET, "slice");
    area_print_before(area, from, y, STYLE_PLAIN, "0 ├");
    area_fill(area, from, to, y, STYLE_QUIET, "─");
    area_print(area, to, y, STYLE_PLAIN, "┤ 1");
    double start, end;
    if (!tree_scene_slice(&drawing->tree, &start, &end))
        return;
    const int first = min_int(from + (int)lround(start * (to - from)), to - 1);
    area_fill(area, first, clamp_int(from + (int)lround(end * (to - from)), first + 1, to), y,
              ((Style){.ink = COLOUR_RHO}), "█");
}

static Captions captions_of(const Scene *scene, const TreeScene *tree)
{
    const char *folding = say_window(scene->pen, &tree->window);
    if (tree->upwards)
        return (Captions){folding ? folding : say_tree_letters(scene), say_tree_effort(scene)};
    return (Captions){folding ? folding : "the same tree, visited from the top, left half first",
                      say_precision(scene)};
}

/* Draws the deepest window that leaves `spare` rows under it. */
static void draw_tree(Drawing *drawing, const Scene *scene, int spare)
{
    const Area area = drawing->area;
    const Scene finished = scene_finished(scene);
    tree_scene_init(&drawing->tree, scene);
    tree_scene_init(&drawing->finished, &finished);
    const Tree *tree = drawing->tree.window.tree;
    if (!drawing->small)
        drawing->left = area_measure(
            area, say(scene->pen, "level %zu %s ", tree_height(tree), drawing->tree.symbols[0]));
    const Window window = drawing->tree.window = window_around(
        tree, drawing->tree.focus, (size_t)((area.height + 1 - spare) / rows_a_level(drawing)),
        (size_t)((area.width - drawing->left - PADDING) /
                 (drawing->small ? SMALL_NARROWEST : NARROWEST)),
        fits, drawing);
    drawing->cell = min_int(cell_of(drawing, &window), WIDEST);
    for (size_t level = window.bottom; level <= window.top; level++)
        draw_level(drawing, level);
    tree_scene_clear(&drawing->finished);
}

void tree_draw_small(Area area, const Scene *scene)
{
    Drawing drawing = {.area = area, .small = true};
    draw_tree(&drawing, scene, 0);
    tree_scene_clear(&drawing.tree);
}

static Captions draw(Area area, const Scene *scene)
{
    Drawing drawing = {.area = area};
    const int whole = ROWS_A_LEVEL * (int)tree_shape(scene).levels;
    /* The slice gives way sooner than a level. */
    draw_tree(&drawing, scene, 1 + (tree_shape(scene).has_slice && area.height != whole));
    const int y = row_of(&drawing, drawing.tree.window.bottom) + rows_a_level(&drawing) - 1;
    draw_letters(&drawing, y);
    if (tree_shape(scene).has_slice)
        draw_slice(&drawing, y + 1);
    const Captions captions = captions_of(scene, &drawing.tree);
    tree_scene_clear(&drawing.tree);
    return captions;
}

/* More than seven levels would need 128 nodes side by side. */
static int rows(const Scene *scene)
{
    const TreeShape shape = tree_shape(scene);
    return (int)((shape.value_count + 1) * min_size(shape.levels, 6)) + shape.has_slice;
}

const ViewDrawing TREE_VIEW = {draw, rows, 2 * ROWS_A_LEVEL + 1};
