/* A stretch of the line from 0 to 1, cut into boxes, with the decoder's point and bounds. */
#ifndef RANKLAB_STORY_SCENE_LINE_H
#define RANKLAB_STORY_SCENE_LINE_H

#include "story/scene/scene.h"

typedef struct {
    double start, end;
    const char *letters, *start_label;
    bool chosen;
} Segment;

typedef struct {
    Segment segments[NEARBY_LETTERS];
    size_t count;
    const char *end_label;
    const char *omission;          /* it says that there are more boxes; or NULL */
    double inner_start, inner_end; /* a box of the chosen box, unless it is empty */
    bool has_point, has_bounds;
    double point, low, high; /* the point is below 0 while a borrow is still to come */
    const char *legend;      /* of the point */
} Line;

/* The boxes of the letters that can come at a place. */
Line line_of_letters(const Scene *scene, const Nearby *nearby, bool chosen);
/* A box that ends beyond this ends at 1, but for a double's rounding. */
#define LINE_NEARLY_ONE (1 - 1e-12)

/* The whole line, with the box of one block chosen. */
Line line_of_block(const Scene *scene, const Node *node, const char *letters);
/* NULL if there is none. */
const Segment *line_chosen(const Line *line);

void line_set_point(Line *line, const Fraction *point, const Bounds *bounds);

static inline double line_start(const Line *line)
{
    return line->segments[0].start;
}

static inline double line_end(const Line *line)
{
    return line->segments[line->count - 1].end;
}

/* How far along the stretch `x` lies, from 0 to 1. */
double line_share(const Line *line, double x);

#endif
