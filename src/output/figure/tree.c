/* The bracket tree as boxes. Each is as wide as its last labels need, so none grows or moves. */
#include "story/scene/tree.h"
#include "base/memory.h"
#include "output/figure/pictures.h"

#include <math.h>
#include <string.h>

static const double PADDING = 0.2, SPACE = 0.25, RADIUS = 0.3, ROW = 1.15, BLANK_ROW = 2,
                    LEAST_EDGE = 0.5, USUAL_EDGE = 1.3, SLIDE_EDGE = 2, LEAST_PLACE = 1.8;

enum { MOST_PLACES = 32, MOST_ROWS = 1 + NODE_VALUES };

typedef struct {
    Figure *figure;
    TreeLook look;
    TreeScene tree, finished;
    size_t rows; /* of a box; the decoder's first is the order of its visit */
    double gutter, row, box, edge, top;
} Layout;

static double place_width(const Layout *layout, const Window *window)
{
    return (layout->figure->width - layout->gutter) / (double)window->count;
}

static double places_under(const Window *window, size_t id)
{
    const size_t level = window_level_of(window, id);
    return (double)window_places_under(window, level, window->tree->spans[id].first >> level);
}

static double text_room(const Layout *layout, const Window *window, size_t id)
{
    return places_under(window, id) * place_width(layout, window) - SPACE - 2 * PADDING;
}

/* The middle of a box's upper side. */
static Point top_of(const Layout *layout, size_t id)
{
    const Window *window = &layout->tree.window;
    const size_t level = window_level_of(window, id),
                 place = window_place(window, level, window->tree->spans[id].first >> level);
    return (Point){layout->gutter +
                       ((double)place + places_under(window, id) / 2) * place_width(layout, window),
                   layout->top + (double)(window->top - level) * (layout->box + layout->edge)};
}

static double values_width(const TreeScene *tree, const TreeNode *node)
{
    double width = 0;
    for (size_t i = 0; i < tree->value_count && node->values[i]; i++)
        width = fmax(width, type_width(node->values[i]));
    return width;
}

static TreeNode node_within(const TreeScene *tree, size_t id, double room)
{
    TreeNode node = tree_scene_node(tree, id, ANY_ROOM);
    for (Room columns = figure_room(room); values_width(tree, &node) > room && columns.columns > 0;
         columns.columns /= 2)
        node = tree_scene_node(tree, id, columns);
    return node;
}

/* Longer letters are shortened, but a single one must be readable. */
static bool fits(const Window *window, void *context)
{
    Layout *layout = context;
    layout->finished.window = *window;
    if (place_width(layout, window) < LEAST_PLACE)
        return false;
    for (size_t id = 0; id < window->tree->count; id++) {
        if (!window_shows(window, id) || layout->look != TREE_VALUES)
            continue;
        const double room = text_room(layout, window, id);
        const TreeNode node = node_within(&layout->finished, id, room);
        if (values_width(&layout->finished, &node) > room)
            return false;
    }
    return true;
}

static void draw_edges(Layout *layout, size_t id)
{
    const TreeScene *tree = &layout->tree;
    const Span *span = &tree->window.tree->spans[id];
    const Point top = top_of(layout, id), from = {top.x, top.y + layout->box};
    for (size_t side = 0; side < 2 && span->level > tree->window.bottom; side++) {
        const size_t child = side ? span->right : span->left;
        const State state = tree_scene_node(tree, tree->upwards ? id : child, ANY_ROOM).state;
        const Point to = top_of(layout, child), knee = {to.x, from.y + layout->edge};
        figure_path(layout->figure, (const Point[]){from, knee, to}, to.y > knee.y + 0.01 ? 3 : 2,
                    (Paint){.stroke = state == STATE_TO_COME && layout->look != TREE_BLANKS
                                          ? INK_PALE
                                          : INK_LINE,
                            .thickness = state_is_current(state) ? FIGURE_THICK : FIGURE_THIN});
    }
}

static Paint paint_of(const Layout *layout, const TreeNode *node)
{
    const bool current = state_is_current(node->state), pale = node->state == STATE_TO_COME;
    return (Paint){.fill = current ? INK_CURRENT
                           : pale  ? INK_BACKGROUND
                                   : INK_FILL,
                   .stroke = node->alert                           ? INK_BOUND
                             : current                             ? INK_TEXT
                             : pale && layout->look != TREE_BLANKS ? INK_PALE
                                                                   : INK_LINE,
                   .thickness = current || node->alert ? FIGURE_THICK : FIGURE_THIN,
                   .radius = RADIUS,
                   .dashed = node->alert};
}

/* Returns their width. */
static double find_rows(const char *rows[MOST_ROWS], const Layout *layout, const TreeNode *node,
                        double room)
{
    Pen *pen = layout->figure->pen;
    const size_t first = !layout->tree.upwards;
    double width = 1;
    memset(rows, 0, MOST_ROWS * sizeof *rows);
    if (node->order)
        rows[0] = type_width(node->note) <= room ? node->note : say(pen, "#%zu", node->order);
    for (size_t i = first; i < layout->rows; i++)
        rows[i] = node->state == STATE_HIDDEN ? "?" : node->values[i - first];
    for (size_t i = 0; i < layout->rows; i++)
        width = fmax(width, rows[i] ? type_width(rows[i]) : 0);
    return width;
}

static double row_middle(const Layout *layout, double top, size_t row)
{
    return top + (layout->box - (double)layout->rows * layout->row) / 2 +
           ((double)row + 0.5) * layout->row;
}

/* Returns its right side. */
static double draw_box(Layout *layout, size_t id)
{
    Figure *figure = layout->figure;
    const TreeScene *tree = &layout->tree;
    const double room = text_room(layout, &tree->window, id);
    const TreeNode node = node_within(tree, id, room),
                   last = node_within(&layout->finished, id, room);
    const char *rows[MOST_ROWS];
    const double needed = find_rows(rows, layout, &last, room),
                 wanted = layout->look == TREE_BLANKS
                              ? 2.5 + 2 * (double)window_level_of(&tree->window, id)
                              : needed + 0.5,
                 width = fmin(fmax(wanted, needed), room) + 2 * PADDING;
    const Point top = top_of(layout, id);
    figure_box(figure, (Point){top.x - width / 2, top.y}, width, layout->box,
               paint_of(layout, &node));
    find_rows(rows, layout, &node, room);
    for (size_t i = 0, first = !tree->upwards; i < layout->rows; i++)
        figure_label(figure, (Point){top.x, row_middle(layout, top.y, i)}, width,
                     (Type){.ink = i < first ? INK_LINE : ink_of_role(tree->roles[i - first]),
                            .align = ALIGN_MIDDLE},
                     rows[i]);
    if (window_level_of(&tree->window, id) == tree->window.bottom)
        figure_label(figure, (Point){top.x, top.y + layout->box + 0.75}, room + 2 * PADDING,
                     (Type){.ink = node.letters ? INK_TEXT : INK_LINE,
                            .align = ALIGN_MIDDLE,
                            .bold = node.letters},
                     !node.letters                                                ? "?"
                     : TYPE_BOLD * type_width(node.letters) <= room + 2 * PADDING ? node.letters
                                                                                  : node.settled);
    return top.x + width / 2;
}

static void draw_outcome(const Layout *layout, double x)
{
    const char *outcome = tree_scene_outcome(&layout->tree);
    const double room = layout->figure->width - x - 0.5;
    if (!outcome || layout->look != TREE_VALUES)
        return;
    /* A shortened number would mislead, so it takes a second line, or is left out. */
    Figure part = figure_part(layout->figure, room, layout->box);
    const char *said = say(part.pen, "→ %s", outcome);
    if (TYPE_BOLD * type_width(strrchr(said, ' ')) > room ||
        type_lines(part.pen, said, room / TYPE_BOLD) > 2)
        return;
    figure_paragraph(&part, (Type){.ink = INK_TEXT, .bold = true}, said);
    figure_place(layout->figure, &part,
                 (Point){x + 0.5, fmax(layout->top + (layout->box - part.height) / 2, 0)}, 1);
}

static void draw_nodes(Layout *layout)
{
    const TreeScene *tree = &layout->tree;
    const Window *window = &tree->window;
    for (size_t id = 0; id < window->tree->count; id++)
        if (window_shows(window, id))
            draw_edges(layout, id);
    for (size_t id = 0; id < window->tree->count; id++) {
        const double right = window_shows(window, id) ? draw_box(layout, id) : 0;
        if (id == window->tree->root && right > 0)
            draw_outcome(layout, right);
    }
    const double bottom =
        layout->top + (double)(window->top - window->bottom) * (layout->box + layout->edge);
    for (size_t first = !tree->upwards, i = first; i < layout->rows; i++)
        figure_label(layout->figure, (Point){0, row_middle(layout, bottom, i)}, layout->gutter,
                     (Type){.ink = ink_of_role(tree->roles[i - first])}, tree->symbols[i - first]);
    layout->figure->height = bottom + layout->box + 0.15 + FIGURE_LINE;
}

static const char *say_legend(const Layout *layout)
{
    const TreeScene *tree = &layout->tree;
    if (tree->upwards)
        return NULL;
    const char *alert = NULL;
    for (size_t id = 0, found = 0; id < tree->window.tree->count; id++) {
        const char *own =
            window_shows(&tree->window, id) ? tree_scene_node(tree, id, ANY_ROOM).alert : NULL;
        if (own)
            alert = found++ ? "too large at first" : own;
    }
    return say(layout->figure->pen, "# is the order of the visit%s%s", alert ? "; dashed = " : "",
               alert ? alert : "");
}

/* The height of the levels themselves, without what stands under them. */
static double room_for_levels(const Layout *layout, bool folded)
{
    const Figure *figure = layout->figure;
    const double note = figure_note_height(figure, "…");
    return figure->room - layout->top - 0.15 - FIGURE_LINE -
           note * (2 * !layout->tree.upwards + folded);
}

static void choose_window(Layout *layout)
{
    TreeScene *tree = &layout->tree;
    for (int folded = 0; folded < 2; folded++) {
        const double room = room_for_levels(layout, folded);
        tree->window =
            window_around(tree->window.tree, tree->focus,
                          (size_t)fmax((room + LEAST_EDGE) / (layout->box + LEAST_EDGE), 1),
                          MOST_PLACES, fits, layout);
        const double edges = (double)(tree->window.top - tree->window.bottom);
        layout->edge = fmin(layout->figure->on_slide ? SLIDE_EDGE : USUAL_EDGE,
                            (room - (edges + 1) * layout->box) / fmax(edges, 1));
        if (window_is_whole(&tree->window))
            break;
    }
    layout->finished.window = tree->window;
}

void figure_draw_tree_as(Figure *figure, const Scene *scene, TreeLook look)
{
    Layout layout = {.figure = figure,
                     .look = look,
                     .row = look == TREE_BLANKS ? BLANK_ROW : ROW,
                     .top = figure->height + FIGURE_THICK};
    const Scene last = scene_finished(scene);
    tree_scene_init(&layout.tree, scene);
    tree_scene_init(&layout.finished, &last);
    if (scene->whole)
        layout.tree.focus = layout.tree.window.tree->root;
    layout.rows = !layout.tree.upwards + layout.tree.value_count;
    layout.gutter = type_width(layout.tree.symbols[0]) + PADDING;
    layout.box = (double)layout.rows * layout.row + PADDING;
    choose_window(&layout);
    draw_nodes(&layout);
    figure_note(figure, say_legend(&layout));
    figure_omit(figure, say_window(figure->pen, &layout.tree.window));
    tree_scene_clear(&layout.tree);
    tree_scene_clear(&layout.finished);
}

void figure_draw_tree(Figure *figure, const Scene *scene)
{
    figure_draw_tree_as(figure, scene, TREE_VALUES);
}
