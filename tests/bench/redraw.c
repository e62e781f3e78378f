/* redraw SOURCE KEYS [map|motion]
 * Opens a word and draws its first screen at 80×24, as the program does before curses shows it.
 * Then it steps on KEYS times, and prints the milliseconds of the slowest redraw.
 * With "map" that picture is on top, and each redraw includes a move to the next word.
 * With "motion" it draws frames from the middle of each movement, at 200×60. */
#include "base/clock.h"
#include "tui/app/dispatch.h"
#include "tui/screen/screen.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

enum { TRIALS = 2 };

typedef enum { RUN_STILL, RUN_MAP, RUN_MOTION } Run;

static double draw(App *app, Run run)
{
    const double start = clock_seconds();
    if (run == RUN_MAP)
        app_press(app, '>');
    Canvas canvas;
    if (run == RUN_MOTION) {
        canvas_init(&canvas, 200, 60, false);
        canvas.time = 0.5;
    } else {
        canvas_init(&canvas, 80, 24, false);
    }
    screen_draw(&canvas, app);
    const bool counts = run != RUN_MOTION || canvas.moves;
    canvas_clear(&canvas);
    return counts ? clock_seconds() - start : 0;
}

int main(int argc, char **argv)
{
    if (argc < 3)
        return EXIT_FAILURE;
    const Request request = {.source = argv[1]};
    Text warnings = {0};
    Error error;
    Trace *trace = request_trace(&request, &warnings, &error);
    if (!trace)
        return EXIT_FAILURE;
    App app;
    app_init(&app, trace, &request, false);
    Run run = RUN_STILL;
    if (argc > 3)
        run = strcmp(argv[3], "map") == 0 ? RUN_MAP : RUN_MOTION;
    const bool maps = run == RUN_MAP;
    for (View view = 0; maps && view < VIEW_COST; view++)
        app.own_looks.pictures[view] = PICTURE_MAP;
    double slowest = draw(&app, maps ? RUN_STILL : run);
    for (size_t keys = strtoul(argv[2], NULL, 10); keys > 0; keys--) {
        if (app_step(&app) == trace_last_step(trace, maps ? VIEW_DECODE : VIEW_COST))
            break;
        app_press(&app, PRESS_RIGHT);
        double best = INFINITY; /* so that a pause of the whole machine is not counted */
        for (int trial = 0; trial < TRIALS; trial++)
            best = fmin(best, draw(&app, run));
        slowest = fmax(slowest, best);
    }
    printf("%.2f\n", 1000 * slowest);
    return EXIT_SUCCESS;
}
