#include "story/scene/window.h"

#include "base/memory.h"

Window window_of_depth(const Tree *tree, size_t depth)
{
    const size_t top = tree_height(tree), bottom = top - min_size(depth, top);
    return (Window){tree, bottom, top, 0, tree_width(tree, bottom)};
}

Window window_of_width(const Tree *tree, size_t most_letters, size_t most_blocks)
{
    size_t bottom = 0;
    while (tree_width(tree, bottom) > (bottom ? most_blocks : most_letters))
        bottom++;
    return window_of_depth(tree, tree_height(tree) - bottom);
}

/* `groups` whole subtrees, each of `below` levels under its top. Paging, not sliding, keeps the
 * picture still from one step to the next. */
static Window page_of(const Tree *tree, const Span *focus, size_t below, size_t groups)
{
    /* With three levels or more, one goes to the focus's parent. */
    const size_t wanted = below > 1 ? focus->level + 1 : focus->level;
    const size_t top = min_size(tree_height(tree), max_size(wanted, below)), bottom = top - below;
    const size_t all = tree_width(tree, top), shown = max_size(min_size(groups, all), 1);
    const size_t page = (focus->first >> top) / shown;
    const size_t first = min_size(page * shown, all - shown) << below;
    return (Window){tree, bottom, top, first,
                    min_size(shown << below, tree_width(tree, bottom) - first)};
}

Window window_around(const Tree *tree, size_t focus, size_t most_levels, size_t most_places,
                     WindowFits *fits, void *context)
{
    const Span *span = &tree->spans[focus];
    for (size_t below = min_size(tree_height(tree) + 1, max_size(most_levels, 1)); below-- > 0;)
        for (size_t groups = (most_places >> below) + 1; groups > 0; groups--) {
            const Window window = page_of(tree, span, below, groups);
            if (window.count <= most_places && fits(&window, context))
                return window;
        }
    return page_of(tree, span, 0, 1);
}

size_t window_first_index(const Window *window, size_t level)
{
    return window->first >> (level - window->bottom);
}

size_t window_end_index(const Window *window, size_t level)
{
    return ((window->first + window->count - 1) >> (level - window->bottom)) + 1;
}

size_t window_place(const Window *window, size_t level, size_t index)
{
    return (index << (level - window->bottom)) - window->first;
}

size_t window_places_under(const Window *window, size_t level, size_t index)
{
    const size_t shift = level - window->bottom;
    return min_size((size_t)1 << shift,
                    tree_width(window->tree, window->bottom) - (index << shift));
}

size_t window_first_letter(const Window *window)
{
    return window->first << window->bottom;
}

size_t window_end_letter(const Window *window)
{
    return min_size((window->first + window->count) << window->bottom, window->tree->letters);
}

bool window_shows(const Window *window, size_t id)
{
    const Span *span = &window->tree->spans[id];
    return span->level <= window->top && span->first >= window_first_letter(window) &&
           span->first < window_end_letter(window) &&
           (span->parent == NO_NODE || window->tree->spans[span->parent].level > window->bottom);
}

size_t window_level_of(const Window *window, size_t id)
{
    return max_size(window->tree->spans[id].level, window->bottom);
}
