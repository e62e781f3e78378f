/* Where on the screen a word can be picked with the mouse. */
#ifndef RANKLAB_TUI_APP_PICKS_H
#define RANKLAB_TUI_APP_PICKS_H

#include <stdbool.h>
#include <stddef.h>

/* The mouse, with its button down. */
typedef struct {
    int x, y;
    bool drags; /* the button was down before */
} Pointer;

/* A row of the map: its columns are the words that begin with `prefix` letters of this one. */
typedef struct {
    int x, y, width; /* a width of 0 offers nothing */
    size_t prefix;
} PickRow;

enum { MOST_PICK_ROWS = 64 };

typedef struct {
    PickRow rows[MOST_PICK_ROWS];
    size_t count;
} Picks;

static inline PickRow picks_at(const Picks *picks, int x, int y)
{
    for (const PickRow *row = picks->rows; row < picks->rows + picks->count; row++)
        if (row->y == y && x >= row->x && x < row->x + row->width)
            return *row;
    return (PickRow){0};
}

#endif
