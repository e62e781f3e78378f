/* The map: the whole dictionary, with a row for each letter and a box for each prefix, as wide as
 * the words that begin so. A rank is a point, and the boxes above it spell its word.
 *
 * The rows stand in panels. Each panel after the first is one box of the panel above, stretched to
 * the full width. Only boxes that can be seen are ever visited. */
#ifndef RANKLAB_STORY_SCENE_MAP_H
#define RANKLAB_STORY_SCENE_MAP_H

#include "story/scene/scene.h"

enum { MAP_MOST_ROWS = 32, RULER_MARKS = 2 };

typedef enum {
    BOX_EVEN,
    BOX_ODD,
    BOX_CROWD,   /* many boxes, too narrow to tell apart */
    BOX_SKIPPED, /* before the word's own, under the same prefix */
    BOX_PASSED,  /* the word's own, before the letters that the step is about */
    BOX_CURRENT,
    BOX_LATE, /* what the decoder took, one block too late */
    BOX_LOOKS,
} BoxLook;

/* Every place across a panel is a share of its width, from 0 to 1. */
typedef struct {
    double start, end;
    const char *letter; /* NULL for a crowd */
    BoxLook look;
} MapBox;

typedef struct {
    MapBox *boxes;
    size_t count, capacity;
    const char *letter;  /* the word's own, if it is known */
    bool moving;         /* for a frame of a movement, its boxes are between their places */
    const char *place;   /* "2nd" */
    const char *skipped; /* the words that the letter skips, where the map adds those up; or NULL */
    const char *longest; /* of all its letters: a box that could not hold this one shows none */
} MapRow;

typedef enum { SIGN_START, SIGN_WIDTH, SIGN_PLACE, SIGN_BOUNDARY, SIGN_BAND, SIGN_POINT } Sign;

/* A label for a stretch, or for one place. */
typedef struct {
    Sign sign;
    double start, end;
    const char *label; /* NULL if there is no mark */
} MapMark;

typedef struct {
    MapMark marks[RULER_MARKS]; /* from the left */
} MapRuler;

typedef struct {
    size_t first, count; /* its letters; the ones before them are the prefix that it stretches */
    bool has_word;       /* the prefix is the word's own, not a decoder's mistake */
    double from, to;     /* that prefix's box in the panel above */
    const char *zoom;    /* "×8", or NULL for the first panel */
    bool is_new;         /* this step's zoom makes it */
    MapRuler above, below;
    bool has_point, has_band;
    double point, low, high;
    size_t inner_first; /* at a join, the first letter of the box in the box; or 0 */
} MapPanel;

typedef struct {
    MapPanel panels[MAP_MOST_ROWS];
    size_t panel_count;
    MapRow rows[MAP_MOST_ROWS];
    Rows letters;
    size_t words;         /* in the first panel, or 0 if they are very many */
    bool adds_up;         /* in Count, where the numbers are short: it has a margin for the sum */
    const char *sum;      /* of the words skipped so far, or NULL */
    const char *frame;    /* "after 0100", where the first panel is not the whole dictionary */
    const char *note;     /* how to read its zooms; NULL if it has none */
    const char *omission; /* it says which letters have no row; or NULL */
} Map;

/* Heights are in rows, and widths are shares of the whole. */
typedef struct {
    double height, zoom_height, ruler_height;
    double finest; /* a narrower box is part of a crowd */
    double least;  /* the word's own box is zoomed into before it gets narrower */
    bool close;    /* only the rows that the step is about */
    Room label;    /* for the value of a bound; with no columns, the bounds are only named */
} MapRoom;

void map_clear(Map *map);

/* The height that it takes. */
double map_height(const Map *map, MapRoom room);

static inline const MapRow *map_row(const Map *map, size_t letter)
{
    return &map->rows[letter - map->letters.first];
}

static inline bool ruler_is_empty(const MapRuler *ruler)
{
    return !ruler->marks[0].label && !ruler->marks[1].label;
}

/* Where labels of these widths start, as near to their marks as they can without meeting. */
void ruler_place(double starts[RULER_MARKS], const MapRuler *ruler,
                 const double widths[RULER_MARKS], double gap);

static inline bool box_is_own(const MapBox *box)
{
    return box->look == BOX_PASSED || box->look == BOX_CURRENT;
}

#endif
