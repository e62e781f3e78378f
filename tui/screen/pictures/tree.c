/* The tree: as Encode fills it level by level, or as Decode comes down it. */
#include "story/scene/bounds.h"
#include "story/scene/telling.h"
#include "tui/screen/pictures/boxes.h"
#include "tui/screen/pictures/pictures.h"
#include "tui/screen/pictures/tree_layout.h"

#include <math.h>

/* The share of a join's movement after which the parent has its own numbers. */
static const double ARRIVAL = 0.95;

/* What a node has on its rows. */
typedef struct {
    const char *lines[NODE_VALUES];
    Style styles[NODE_VALUES];
    bool current, joins;
    Columns columns;
} Label;

static Colour colour_of(Role role)
{
    static const Colour OF_ROLE[ROLES] = {
        [ROLE_RHO] = COLOUR_RHO, [ROLE_LAMBDA] = COLOUR_LAMBDA, [ROLE_BOUND] = COLOUR_BOUND};
    return OF_ROLE[role];
}

static bool has_focus(const TreeScene *tree)
{
    return tree_scene_is_at(tree, tree->focus);
}

/* The decoder's way down: the nodes above the current one, while it is under way. */
static bool is_on_path(const TreeScene *tree, size_t id)
{
    return !tree->upwards && has_focus(tree) && !bounds_shape(&tree->scene).ends &&
           tree_contains(tree->window.tree, id, tree->focus);
}

/* Only the step's node, and those that its numbers come from, are in colour. */
static bool is_in_colour(const TreeScene *tree, size_t id)
{
    const Span *spans = tree->window.tree->spans;
    if (!has_focus(tree) || id == tree->focus)
        return true;
    return tree->upwards ? spans[id].parent == tree->focus : spans[tree->focus].parent == id;
}

/* Numbers that are too long to write are given by their length, and by a bar that long. */
static void label_length(Label *label, const TreeLayout *layout, const TreeNode *node, int room,
                         Colour ink)
{
    Pen *pen = layout->tree.scene.pen;
    const char *length = say_size(pen, node->bits, "bit");
    Text bar = {0};
    text_repeat(&bar, "━", (size_t)fmax(rint(layout->columns_a_bit * (double)node->bits), 1));
    label->lines[0] =
        area_measure(layout->area, length) < room ? length : say(pen, "%zu", node->bits);
    label->lines[1] = pen_keep(pen, &bar);
    label->styles[0] = label->styles[1] = (Style){.ink = ink, .bold = label->current};
}

static void label_values(Label *label, const TreeLayout *layout, const TreeNode *node, size_t id,
                         size_t level, int room)
{
    const TreeScene *tree = &layout->tree;
    const bool coloured = label->current || is_in_colour(tree, id);
    for (size_t i = 0; i < tree->value_count; i++) {
        label->lines[i] = node->values[i];
        label->styles[i] = (Style){.ink = coloured ? colour_of(tree->roles[i]) : COLOUR_QUIET,
                                   .bold = label->current};
    }
    if (layout->in_lengths[level] && !tree->upwards)
        label_length(label, layout, node, layout->area.width, label->styles[0].ink);
    else if (layout->in_lengths[level])
        label_length(label, layout, node, room, coloured ? COLOUR_TEXT : COLOUR_QUIET);
}

/* Off its path, the decoder has left letters behind. */
static void label_found(Label *label, const TreeLayout *layout, const TreeNode *node, size_t level,
                        int room)
{
    const bool low = level == layout->tree.window.bottom;
    const char *alert = scene_goes_astray(&layout->tree.scene) ? "(astray)" : "(a borrow)";
    if (node->settled && !low && area_measure(layout->area, node->settled) < room) {
        label->lines[0] = node->settled;
        label->styles[0] = (Style){.ink = COLOUR_TEXT, .bold = label->current};
    }
    if (node->alert && area_measure(layout->area, alert) < room) {
        label->lines[layout->tree.value_count - 1] = alert;
        label->styles[layout->tree.value_count - 1] = in_ink(COLOUR_ALERT);
    }
}

/* Whether the step makes this node from two that can be seen. */
static bool is_being_joined(const TreeLayout *layout, const TreeNode *node, size_t level)
{
    const TreeScene *tree = &layout->tree;
    return tree->upwards && node->state == STATE_CURRENT && node->values[0] &&
           level > tree->window.bottom && scene_is_at_work(&tree->scene);
}

static Label label_of(const TreeLayout *layout, size_t level, size_t index)
{
    const TreeScene *tree = &layout->tree;
    const size_t id = tree_find(tree->window.tree, level, index);
    const TreeNode node = tree_layout_node(layout, level, index);
    const int room = tree_layout_width(layout, level, index);
    Label label = {{"∙", ""}, {STYLE_LINE, STYLE_LINE}, .current = state_is_current(node.state)};
    if (node.values[0] && (tree->upwards || is_on_path(tree, id)))
        label_values(&label, layout, &node, id, level, room);
    else if (node.values[0])
        label_found(&label, layout, &node, level, room);
    else if (label.current)
        label = (Label){{"?", "?"}, {STYLE_BOLD, STYLE_BOLD}, .current = true};
    int width = 0;
    for (size_t i = 0; i < min_size(tree->value_count, NODE_VALUES); i++)
        width = max_int(width, area_measure(layout->area, label.lines[i]));
    const int from = clamp_int(tree_layout_middle(layout, level, index) - width / 2,
                               layout->margin + layout->left, layout->area.width - width - 1);
    label.columns = (Columns){from, from + width};
    label.joins = is_being_joined(layout, &node, level);
    return label;
}

static void draw_label(const TreeLayout *layout, const Label *label, int y)
{
    const Area area = layout->area;
    const Columns own = label->columns;
    for (int i = 0; i < (int)layout->tree.value_count; i++) {
        if (label->current && area.canvas->tinted) {
            area_paint(area, own.from - 1, own.to + 1, y + i, COLOUR_FOCUS);
        } else if (label->current) {
            area_print(area, own.from - 1, y + i, STYLE_BOLD, "▶");
            area_print(area, own.to, y + i, STYLE_BOLD, "◀");
        }
        if (!label->joins || area_progress(area) > ARRIVAL)
            area_print_around(area, own.from + (own.to - own.from) / 2, y + i, label->styles[i],
                              label->lines[i]);
    }
}

/* At a join, copies of the children's numbers travel to their parent, and meet there. */
static void draw_travellers(const TreeLayout *layout, size_t level, size_t index)
{
    const Tree *tree = layout->tree.window.tree;
    const double part = area_progress(layout->area) / ARRIVAL;
    for (size_t side = 0; side < 2 && part <= 1; side++) {
        const size_t child = tree_find(tree, level - 1, 2 * index + side),
                     home = window_level_of(&layout->tree.window, child);
        const Label label = label_of(layout, home, tree->spans[child].first >> home);
        const int width = label.columns.to - label.columns.from,
                  middle = tree_layout_middle(layout, level, index);
        const int goal = side == 0 ? middle - width : middle + 1;
        const int x = label.columns.from + (int)lround(part * (goal - label.columns.from)),
                  y = layout->rows[home] +
                      (int)lround(part * (layout->rows[level] - layout->rows[home]));
        for (int i = 0; i < (int)layout->tree.value_count; i++) {
            const Style style = {label.styles[i].ink, COLOUR_FOCUS, true};
            area_fill(layout->area, x - 1, x + width + 1, y + i, style, " ");
            area_print_around(layout->area, x + width / 2, y + i, style, label.lines[i]);
        }
    }
}

static void draw_stem(Area area, int x, int from, int to, Style style)
{
    for (int y = from; y < to; y++)
        area_print(area, x, y, style, "│");
}

/* With no row between two levels, the branches start beside the parent's last line. */
static void draw_branches(const TreeLayout *layout, size_t level, size_t index, const Label *label)
{
    const TreeScene *tree = &layout->tree;
    const Area area = layout->area;
    const Span *span = &tree->window.tree->spans[tree_find(tree->window.tree, level, index)];
    const int top = layout->rows[level] + (int)tree->value_count, end = layout->rows[level - 1];
    const int middle = tree_layout_middle(layout, level, index),
              fork = end > top ? (top + end - 1) / 2 : top - 1;
    const bool beside = end == top && *label->lines[tree->value_count - 1];
    const size_t children[2] = {span->left, span->right};
    const int left_end = beside ? label->columns.from - 1 : middle,
              right_start = beside ? label->columns.to + 1 : middle;
    Style middle_style = STYLE_LINE;
    for (size_t side = 0; side < 2; side++) {
        const bool lit = tree->upwards ? label->current : is_on_path(tree, children[side]);
        const Style style = lit ? STYLE_BOLD : STYLE_LINE;
        const int x = tree_layout_middle(layout, level - 1, 2 * index + side);
        const Columns arm = side ? (Columns){right_start, x} : (Columns){x + 1, left_end};
        if (arm.from > arm.to)
            continue;
        area_fill(area, arm.from, arm.to, fork, style, lit && !area.canvas->tinted ? "━" : "─");
        area_print(area, x, fork, style, side ? "┐" : "┌");
        draw_stem(area, x, fork + 1, end, style);
        middle_style = lit ? style : middle_style;
    }
    draw_stem(area, middle, top, fork, middle_style);
    if (!beside)
        area_print(area, middle, fork, middle_style, "┴");
}

static void draw_level_name(const TreeLayout *layout, size_t level)
{
    const TreeScene *tree = &layout->tree;
    const int y = layout->rows[level];
    area_print(layout->area, layout->margin, y, STYLE_QUIET,
               say(tree->scene.pen, "level %zu", level));
    for (size_t i = 0; i < tree->value_count && !(tree->upwards && layout->in_lengths[level]); i++)
        area_print_before(layout->area, layout->margin + layout->left - 1, y + (int)i,
                          in_ink(colour_of(tree->roles[i])), tree->symbols[i]);
}

/* The label on the decoder's path may reach over its neighbours. Returns its columns. */
static Columns draw_path(const TreeLayout *layout, size_t level)
{
    const TreeScene *tree = &layout->tree;
    const size_t index = tree->window.tree->spans[tree->focus].first >> level,
                 id = tree_find(tree->window.tree, level, index);
    if (!is_on_path(tree, id) || window_level_of(&tree->window, id) < level)
        return (Columns){0, 0};
    const size_t bits = tree_layout_node(layout, level, index).bits;
    if (bits && tree->value_count > 1 && !layout->in_lengths[level])
        area_print(layout->area, layout->margin, layout->rows[level] + 1, in_ink(COLOUR_BOUND),
                   say_size(tree->scene.pen, bits, "bit"));
    return label_of(layout, level, index).columns;
}

/* All its columns take the click, down to the next level, or at the bottom to its letters. */
static void offer_node(const TreeLayout *layout, size_t level, size_t index, size_t id)
{
    const int width = tree_layout_width(layout, level, index), y = layout->rows[level];
    const int end =
        level > layout->tree.window.bottom ? layout->rows[level - 1] : layout->letters_row + 1;
    area_offer(area_part(layout->area, tree_layout_middle(layout, level, index) - width / 2, y,
                         width, end - y),
               SPOT_NODE, (int)id);
}

static void draw_level(const TreeLayout *layout, size_t level)
{
    const Window *window = &layout->tree.window;
    const int y = layout->rows[level];
    draw_level_name(layout, level);
    const Columns path = draw_path(layout, level);
    for (size_t index = window_first_index(window, level); index < window_end_index(window, level);
         index++) {
        const size_t id = tree_find(window->tree, level, index);
        const int middle = tree_layout_middle(layout, level, index);
        if (window_level_of(window, id) < level) { /* it has no partner, and rises unchanged */
            if (middle < path.from || middle >= path.to)
                draw_stem(layout->area, middle, y, layout->rows[level - 1], STYLE_LINE);
            continue;
        }
        const Label label = label_of(layout, level, index);
        const bool covered = !is_on_path(&layout->tree, id) && label.columns.to >= path.from &&
                             label.columns.from <= path.to && path.to > 0;
        if (level > window->bottom &&
            !(covered && layout->rows[level - 1] == y + (int)layout->tree.value_count))
            draw_branches(layout, level, index, &label);
        if (!covered)
            draw_label(layout, &label, y);
        offer_node(layout, level, index, id);
    }
}

static const char *say_letters_within(const TreeLayout *layout, size_t index, const TreeNode *node)
{
    const TreeScene *tree = &layout->tree;
    const Span *span =
        &tree->window.tree->spans[tree_find(tree->window.tree, tree->window.bottom, index)];
    Pen *pen = tree->scene.pen;
    if (!node->letters)
        return "?";
    const char *const wordings[] = {node->on_trial ? say(pen, "%s?", node->letters) : node->letters,
                                    node->settled,
                                    say(pen, "%zu–%zu", span->first + 1, span->first + span->count),
                                    say(pen, "%zu–", span->first + 1)};
    const size_t count =
        span->count == 1 ? 2 : COUNT_OF(wordings); /* one place would read as a letter */
    for (size_t i = 0; i < count; i++)
        if (area_measure(layout->area, wordings[i]) < layout->cell)
            return wordings[i];
    return "∙";
}

static void draw_letters(const TreeLayout *layout)
{
    const TreeScene *tree = &layout->tree;
    const Window *window = &tree->window;
    area_print(layout->area, layout->margin, layout->letters_row, STYLE_QUIET,
               tree->of_letters ? "letters" : "terms");
    for (size_t index = window->first; index < window->first + window->count; index++) {
        const TreeNode node = tree_layout_node(layout, window->bottom, index);
        const bool under = tree_scene_is_at(tree, tree_find(window->tree, window->bottom, index));
        Style style = node.letters && (under || !tree->upwards) ? STYLE_BOLD : STYLE_QUIET;
        if (node.on_trial || (node.alert && window->bottom == 0))
            style = in_bold(COLOUR_ALERT);
        area_print_around(layout->area, tree_layout_middle(layout, window->bottom, index),
                          layout->letters_row, style, say_letters_within(layout, index, &node));
    }
}

const char *cells_draw_tree(Area area, const Scene *scene)
{
    TreeLayout layout;
    tree_layout_init(&layout, area, scene);
    const Window *window = &layout.tree.window;
    for (size_t level = window->bottom; level <= window->top; level++)
        draw_level(&layout, level);
    draw_letters(&layout);
    const Span *focus = &window->tree->spans[layout.tree.focus];
    if (focus->level > window->bottom && label_of(&layout, focus->level, focus->index).joins)
        draw_travellers(&layout, focus->level, focus->index);
    const char *folding = say_window(scene->pen, window);
    tree_layout_clear(&layout);
    return folding ? folding : say_tree_letters(scene);
}
