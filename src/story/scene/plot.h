/* Metered costs as curves, on logarithmic axes. */
#ifndef RANKLAB_STORY_SCENE_PLOT_H
#define RANKLAB_STORY_SCENE_PLOT_H

#include "story/scene/scene.h"

enum { PLOT_MOST_POINTS = 20, PLOT_MOST_CURVES = 4, PLOT_MOST_TICKS = 20 };

/* Horner or the exact decoder; the brackets; a theorem; Cover's sum; anything done as at school. */
typedef enum { CURVE_SLOW, CURVE_FAST, CURVE_BOUND, CURVE_COVER, CURVE_SCHOOL } CurveLook;

/* Every height is a share of the plot's, from 0 at the bottom; and so is every place across it. */
typedef struct {
    const char *name, *note; /* they stand at its right end */
    const char *mark;        /* in a race, where curves end early, a letter at its end; or NULL */
    size_t missing;          /* the points at the right that it has not reached */
    CurveLook look;
    double heights[PLOT_MOST_POINTS];
} Curve;

typedef struct {
    const char *label;
    double at;
} Tick;

typedef struct {
    const char *title; /* what the heights are */
    const char *across;
    Tick points[PLOT_MOST_POINTS], ticks[PLOT_MOST_TICKS];
    size_t point_count, tick_count;
    Curve curves[PLOT_MOST_CURVES];
    size_t curve_count;
    Tick crossing; /* from where the second curve stays under the first; its label may be NULL */
    double crossing_height;
} Plot;

/* The step's own picture, which must be a plot. */
Plot plot_of(const Scene *scene);

/* For a small or a distant picture, where a theorem's dashes would be lost among the curves. */
void plot_drop_bound(Plot *plot);

/* The height of a curve at any place across. */
double plot_height(const Plot *plot, const Curve *curve, double at);

/* The curves in the order of their right ends. */
const Curve *plot_curve_from_top(const Plot *plot, size_t place);

#endif
