/* redraw SOURCE KEYS [map]
 * Opens a word and draws its first screen at 80×24, as the program does before curses shows it.
 * Then it steps on KEYS times, and prints the milliseconds of the slowest redraw.
 * With "map" that picture is on top, and each redraw includes a move to the next word. */
#include "base/clock.h"
#include "tui/app/dispatch.h"
#include "tui/screen/screen.h"

#include <math.h>
#include <stdlib.h>

enum { TRIALS = 2 };

static double draw(App *app, bool moves)
{
    const double start = clock_seconds();
    if (moves)
        app_press(app, '>');
    Canvas canvas;
    canvas_init(&canvas, 80, 24, false);
    screen_draw(&canvas, app);
    canvas_clear(&canvas);
    return clock_seconds() - start;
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
    const bool maps = argc > 3;
    for (View view = 0; maps && view < VIEW_COST; view++)
        app.own_looks.pictures[view] = PICTURE_MAP;
    double slowest = draw(&app, false);
    for (size_t keys = strtoul(argv[2], NULL, 10); keys > 0; keys--) {
        if (app_step(&app) == trace_last_step(trace, maps ? VIEW_DECODE : VIEW_COST))
            break;
        app_press(&app, PRESS_RIGHT);
        double best = INFINITY; /* so that a pause of the whole machine is not counted */
        for (int trial = 0; trial < TRIALS; trial++)
            best = fmin(best, draw(&app, maps));
        slowest = fmax(slowest, best);
    }
    printf("%.2f\n", 1000 * slowest);
    return EXIT_SUCCESS;
}
