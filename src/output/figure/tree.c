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
    size_t rows;           /* of a box */
    size_t first_value;    /* among them: the decoder's first row is the order of its visit */
    double gutter;         /* the width of the symbols at the left */
    double row, box, edge; /* heights; an edge runs between two levels */
    double top;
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
    const size_t level = window_level_of(window, id);
    const size_t place = window_place(window, level, window->tree->spans[id].first >> level);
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

/* On a sheet with blanks, all is still to come, and must print clearly all the same. */
static Ink line_ink(const Layout *layout, State state)
{
    return state == STATE_TO_COME && layout->look != TREE_BLANKS ? INK_PALE : INK_LINE;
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
        const bool bends = to.y > knee.y + FIGURE_SLACK; /* on its way to a node that rose */
        figure_path(layout->figure, (const Point[]){from, knee, to}, bends ? 3 : 2,
                    (Paint){.stroke = line_ink(layout, state),
                            .thickness = state_is_current(state) ? FIGURE_THICK : FIGURE_THIN});
    }
}

static Paint paint_of(const Layout *layout, const TreeNode *node)
{
    Paint paint = {.fill = node->state == STATE_TO_COME ? INK_BACKGROUND : INK_FILL,
                   .stroke = line_ink(layout, node->state),
                   .radius = RADIUS};
    if (state_is_current(node->state)) {
        paint.fill = INK_CURRENT;
        paint.stroke = INK_TEXT;
        paint.thickness = FIGURE_THICK;
    }
    if (node->alert) {
        paint.stroke = INK_BOUND;
        paint.thickness = FIGURE_THICK;
        paint.dashed = true;
    }
    return paint;
}

/* Returns their width. */
static double find_rows(const char *rows[MOST_ROWS], const Layout *layout, const TreeNode *node,
                        double room)
{
    Pen *pen = layout->figure->pen;
    const size_t first = layout->first_value;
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

static Ink row_ink(const Layout *layout, size_t row)
{
    if (row < layout->first_value)
        return INK_LINE;
    return ink_of_role(layout->tree.roles[row - layout->first_value]);
}

/* Under a box. Where "1 → 0" has no room, the letter that was taken back goes. */
static void draw_letters(Figure *figure, const TreeNode *node, Point at, double room)
{
    if (!node->letters) {
        figure_label(figure, at, room, (Type){.ink = INK_LINE, .align = ALIGN_MIDDLE}, "?");
        return;
    }
    const bool whole = TYPE_BOLD * type_width(node->letters) <= room;
    figure_label(figure, at, room, (Type){.ink = INK_TEXT, .align = ALIGN_MIDDLE, .bold = true},
                 whole ? node->letters : node->settled);
}

/* Returns its right side. */
static double draw_box(Layout *layout, size_t id)
{
    Figure *figure = layout->figure;
    const TreeScene *tree = &layout->tree;
    const double room = text_room(layout, &tree->window, id);
    const size_t level = window_level_of(&tree->window, id);
    const TreeNode node = node_within(tree, id, room);
    const TreeNode last = node_within(&layout->finished, id, room);
    const char *rows[MOST_ROWS];
    const double needed = find_rows(rows, layout, &last, room);
    /* A blank is wider on each level, as the numbers to be written in it are. */
    const double wanted = layout->look == TREE_BLANKS ? 2.5 + 2 * (double)level : needed + 0.5;
    const double width = fmin(fmax(wanted, needed), room) + 2 * PADDING;
    const Point top = top_of(layout, id);
    figure_box(figure, (Point){top.x - width / 2, top.y}, width, layout->box,
               paint_of(layout, &node));
    find_rows(rows, layout, &node, room);
    for (size_t i = 0; i < layout->rows; i++)
        figure_label(figure, (Point){top.x, row_middle(layout, top.y, i)}, width,
                     (Type){.ink = row_ink(layout, i), .align = ALIGN_MIDDLE}, rows[i]);
    if (level == tree->window.bottom)
        draw_letters(figure, &node, (Point){top.x, top.y + layout->box + 0.75}, room + 2 * PADDING);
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
        if (!window_shows(window, id))
            continue;
        const double right = draw_box(layout, id);
        if (id == window->tree->root)
            draw_outcome(layout, right);
    }
    const double bottom =
        layout->top + (double)(window->top - window->bottom) * (layout->box + layout->edge);
    for (size_t i = layout->first_value; i < layout->rows; i++)
        figure_label(layout->figure, (Point){0, row_middle(layout, bottom, i)}, layout->gutter,
                     (Type){.ink = row_ink(layout, i)}, tree->symbols[i - layout->first_value]);
    layout->figure->height = bottom + layout->box + 0.15 + FIGURE_LINE;
}

static const char *say_legend(const Layout *layout)
{
    const TreeScene *tree = &layout->tree;
    if (tree->upwards)
        return NULL;
    const char *alert = NULL;
    for (size_t id = 0; id < tree->window.tree->count; id++) {
        if (!window_shows(&tree->window, id))
            continue;
        const char *own = tree_scene_node(tree, id, ANY_ROOM).alert;
        if (own) /* one box is explained in its own words, and several together */
            alert = alert ? "too large at first" : own;
    }
    const char *order = "# is the order of the visit";
    return alert ? say(layout->figure->pen, "%s; dashed = %s", order, alert) : order;
}

/* The height of the levels themselves, without the letters and the notes under them. */
static double room_for_levels(const Layout *layout, size_t notes)
{
    const Figure *figure = layout->figure;
    const double note = figure_note_height(figure, "…");
    return figure->room - layout->top - 0.15 - FIGURE_LINE - note * (double)notes;
}

static void fit_window(Layout *layout, double room)
{
    TreeScene *tree = &layout->tree;
    const size_t levels = (size_t)fmax((room + LEAST_EDGE) / (layout->box + LEAST_EDGE), 1);
    tree->window = window_around(tree->window.tree, tree->focus, levels, MOST_PLACES, fits, layout);
    layout->finished.window = tree->window;
    const double edges = (double)(tree->window.top - tree->window.bottom);
    const double longest = layout->figure->on_slide ? SLIDE_EDGE : USUAL_EDGE;
    layout->edge = fmin(longest, (room - (edges + 1) * layout->box) / fmax(edges, 1));
}

/* The decoder's legend may take two lines. A folded tree needs one more, to say so. */
static void choose_window(Layout *layout)
{
    const size_t legend = layout->tree.upwards ? 0 : 2;
    fit_window(layout, room_for_levels(layout, legend));
    if (!window_is_whole(&layout->tree.window))
        fit_window(layout, room_for_levels(layout, legend + 1));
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
    layout.first_value = layout.tree.upwards ? 0 : 1;
    layout.rows = layout.first_value + layout.tree.value_count;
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
