/* The part of the bracket tree that a picture shows: some levels, and on the lowest of them some
 * neighbouring places. What lies under a node of that level is folded into it. */
#ifndef RANKLAB_STORY_SCENE_WINDOW_H
#define RANKLAB_STORY_SCENE_WINDOW_H

#include "maths/method/tree.h"

typedef struct {
    const Tree *tree;
    size_t bottom, top;  /* levels */
    size_t first, count; /* places on the bottom level */
} Window;

/* The whole width, down to `depth` levels under the root. */
Window window_of_depth(const Tree *tree, size_t depth);

/* The whole tree if it has at most `most_letters`; otherwise at most `most_blocks` side by side. */
Window window_of_width(const Tree *tree, size_t most_letters, size_t most_blocks);

typedef bool WindowFits(const Window *window, void *context);

/* The deepest, and then the widest, window around a node that fits; or that node alone. */
Window window_around(const Tree *tree, size_t focus, size_t most_levels, size_t most_places,
                     WindowFits *fits, void *context);

static inline bool window_is_whole(const Window *window)
{
    return window->bottom == 0 && window->top == tree_height(window->tree);
}

/* The places of a level that are in the window: from `first` up to `end`. */
size_t window_first_index(const Window *window, size_t level);
size_t window_end_index(const Window *window, size_t level);

/* The places of the bottom level under a place of another: the first, counted from the window's
 * edge, and how many there are. */
size_t window_place(const Window *window, size_t level, size_t index);
size_t window_places_under(const Window *window, size_t level, size_t index);

/* The letters under the window: from `first` up to `end`. */
size_t window_first_letter(const Window *window);
size_t window_end_letter(const Window *window);

bool window_shows(const Window *window, size_t id);

/* A node that rose stands on its own level, or on the bottom one if that is folded. */
size_t window_level_of(const Window *window, size_t id);

#endif
