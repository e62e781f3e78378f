/* The places of a screen that take a click. Drawing notes them, and pointing.c acts on them. */
#ifndef RANKLAB_TUI_APP_SPOTS_H
#define RANKLAB_TUI_APP_SPOTS_H

#include <stdbool.h>
#include <stddef.h>

typedef enum { POINTER_PRESSES, POINTER_DRAGS, POINTER_WHEEL_UP, POINTER_WHEEL_DOWN } Gesture;

typedef struct {
    int x, y;
    Gesture gesture;
} Pointer;

/* Each with what its value is. */
typedef enum {
    SPOT_NONE,
    SPOT_KEY,   /* the key that a click stands for */
    SPOT_TAB,   /* the same */
    SPOT_NODE,  /* the node of the tree */
    SPOT_ROW,   /* the row of a list */
    SPOT_WORDS, /* a row of the map: its columns are the words that share so many letters with ours
                 */
    SPOT_PROGRESS, /* nothing */
} SpotKind;

typedef struct {
    SpotKind kind;
    int value;
    int x, y, width, height;
} Spot;

enum { MOST_SPOTS = 200 };

typedef struct {
    Spot spots[MOST_SPOTS];
    size_t count;
} Spots;

/* What was drawn last lies on top. */
static inline Spot spots_at(const Spots *spots, int x, int y)
{
    for (size_t i = spots->count; i-- > 0;) {
        const Spot *spot = &spots->spots[i];
        if (x >= spot->x && x < spot->x + spot->width && y >= spot->y && y < spot->y + spot->height)
            return *spot;
    }
    return (Spot){.kind = SPOT_NONE};
}

#endif
