#include "tui/screen/pictures/tree_layout.h"

#include "story/scene/bounds.h"
#include "tui/screen/pictures/pictures.h"

#include <math.h>

/* Neighbours need a column between them. Nobody reads a value wider than READABLE. */
enum { PADDING = 1, NARROWEST = 5, WIDEST = 24, READABLE = 23, MOST_GAP = 7, LEAST_LEVELS = 3 };

static int field_of(const TreeLayout *layout)
{
    return layout->area.width - layout->left - PADDING;
}

/* The decoder has values on one path only, so they may reach over their neighbours. */
static Room room_in(const TreeLayout *layout, const TreeScene *tree, int columns)
{
    const int most = min_int(max_int(READABLE + 2, layout->area.width / 4), field_of(layout) - 2);
    return room_of(layout->area, tree->upwards ? min_int(columns - PADDING, most) : most);
}

static bool level_fits(const TreeLayout *layout, const Window *window, size_t level)
{
    const int cell = field_of(layout) / (int)window->count;
    for (size_t index = window_first_index(window, level); index < window_end_index(window, level);
         index++) {
        const size_t id = tree_find(window->tree, level, index);
        const int columns = cell * (int)window_places_under(window, level, index);
        const TreeScene *tree = &layout->finished;
        if (tree_scene_node(tree, id, room_in(layout, tree, columns)).too_long &&
            !tree_scene_node(tree, id, room_of(layout->area, READABLE)).too_long)
            return false;
    }
    return true;
}

/* The numbers that the step works with must be written, if they can be read at all. */
static bool window_fits(const Window *window, void *context)
{
    const TreeLayout *layout = context;
    const size_t level = window_level_of(window, layout->tree.focus);
    if (!layout->tree.upwards)
        return true;
    return level_fits(layout, window, level) &&
           (level == window->bottom || level_fits(layout, window, level - 1));
}

/* The whole tree is worth giving up all but one of the rows between its levels; a part is not. */
static Window choose_window(TreeLayout *layout)
{
    const TreeScene *tree = &layout->tree;
    const size_t height = (size_t)max_int(layout->area.height, 1),
                 places = (size_t)max_int(field_of(layout) / NARROWEST, 1),
                 packed = (max_size(height, 2) - 2) / tree->value_count,
                 spaced =
                     max_size(height / (tree->value_count + 1), min_size(packed, LEAST_LEVELS));
    const Window window =
        window_around(tree->window.tree, tree->focus, packed, places, window_fits, layout);
    if (window_is_whole(&window))
        return window;
    return window_around(tree->window.tree, tree->focus, spaced, places, window_fits, layout);
}

/* Rows that are too few for a gap under each level go to the lowest, whose nodes stand closest. */
static void place_levels(TreeLayout *layout)
{
    const Window *window = &layout->tree.window;
    const int gaps = (int)(window->top - window->bottom), values = (int)layout->tree.value_count;
    const int spare = max_int(layout->area.height - 1 - (gaps + 1) * values, 0);
    const int gap = gaps ? min_int(spare / gaps, MOST_GAP) : 0,
              extra = gap == 0 ? min_int(spare, gaps) : 0;
    const int before_letters = gap > 1 && spare > gap * gaps;
    int y = (spare - gap * gaps - extra - before_letters) / 2;
    for (int above = gaps; above >= 0; above--) {
        layout->rows[window->bottom + (size_t)above] = y;
        y += values;
        if (above > 0)
            y += above <= extra ? 1 : gap;
    }
    layout->letters_row = y + before_letters;
}

/* A level has lengths for all its nodes or for none, from its first step on. */
static void find_lengths(TreeLayout *layout)
{
    const Window *window = &layout->tree.window;
    const TreeScene *tree = layout->tree.upwards ? &layout->finished : &layout->tree;
    layout->columns_a_bit = INFINITY;
    for (size_t level = window->bottom; level <= window->top; level++)
        for (size_t index = window_first_index(window, level);
             index < window_end_index(window, level); index++) {
            const size_t id = tree_find(window->tree, level, index);
            const int columns = tree_layout_width(layout, level, index);
            if (window_level_of(window, id) < level ||
                (!tree->upwards && !tree_contains(window->tree, id, tree->focus)))
                continue;
            const TreeNode node = tree_scene_node(tree, id, room_in(layout, tree, columns));
            layout->in_lengths[level] = layout->in_lengths[level] || node.too_long;
            if (node.bits > 0)
                layout->columns_a_bit =
                    fmin(layout->columns_a_bit, 0.8 * columns / (double)node.bits);
        }
}

static int width_of_names(const TreeLayout *layout, const Scene *scene)
{
    const TreeScene *tree = &layout->tree;
    const Area area = layout->area;
    int width = area_measure(area, say(scene->pen, "level %zu", tree_height(tree->window.tree)));
    if (!tree->upwards)
        width = max_int(
            width, area_measure(area, say_size(scene->pen, bounds_shape(scene).top_bits, "bit")));
    return width + 2 +
           max_int(area_measure(area, tree->symbols[0]),
                   area_measure(area, tree->symbols[tree->value_count - 1])) +
           1;
}

void tree_layout_init(TreeLayout *layout, Area area, const Scene *scene)
{
    *layout = (TreeLayout){.area = area};
    const Scene finished = scene_finished(scene);
    tree_scene_init(&layout->tree, scene);
    tree_scene_init(&layout->finished, &finished);
    layout->tree.in_lengths = layout->finished.in_lengths = true;
    layout->left = width_of_names(layout, scene);
    const Window window = layout->tree.window = choose_window(layout);
    const int widest = WIDEST << min_size(window.bottom, 1);
    layout->cell = clamp_int(field_of(layout) / (int)window.count, 1, widest);
    layout->margin = max_int(field_of(layout) - layout->cell * (int)window.count, 0) / 2;
    place_levels(layout);
    find_lengths(layout);
}

void tree_layout_clear(TreeLayout *layout)
{
    tree_scene_clear(&layout->tree);
    tree_scene_clear(&layout->finished);
}

int tree_layout_width(const TreeLayout *layout, size_t level, size_t index)
{
    return (int)window_places_under(&layout->tree.window, level, index) * layout->cell;
}

int tree_layout_middle(const TreeLayout *layout, size_t level, size_t index)
{
    const int place = (int)window_place(&layout->tree.window, level, index);
    return layout->margin + layout->left + place * layout->cell +
           tree_layout_width(layout, level, index) / 2;
}

TreeNode tree_layout_node(const TreeLayout *layout, size_t level, size_t index)
{
    const TreeScene *tree = &layout->tree;
    return tree_scene_node(tree, tree_find(tree->window.tree, level, index),
                           room_in(layout, tree, tree_layout_width(layout, level, index)));
}
