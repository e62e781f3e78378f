/* A race as a log-log plot. */
#include "base/memory.h"
#include "export/race/report.h"

#include <math.h>

enum { WIDTH = 800, HEIGHT = 600, LEFT = 90, RIGHT = 760, TOP = 56, BOTTOM = 420, LINE = 22 };

/* Okabe and Ito's colours; the shapes tell the lines apart without them. */
static const struct {
    const char *colour, *shape;
} LOOKS[RUNNER_COUNT] = {
    {"#d55e00", "m-4,-4h8v8h-8z"},
    {"#009e73", "m0,-5l5,9h-10z"},
    {"#0072b2", "m-4.5,0a4.5,4.5 0 1,0 9,0a4.5,4.5 0 1,0 -9,0z"},
};

typedef struct {
    Text *out;
    const Race *race;
    int lowest, highest;
    Pen pen;
} Plot;

static double x_of(const Plot *plot, size_t round)
{
    return LEFT +
           (RIGHT - LEFT) * (double)round / (double)(max_size(race_rounds(plot->race), 2) - 1);
}

static double y_of(const Plot *plot, double power)
{
    return BOTTOM - (BOTTOM - TOP) * (power - plot->lowest) / (plot->highest - plot->lowest);
}

static void add_text(Plot *plot, double x, double y, const char *anchor, int size,
                     const char *marked)
{
    text_printf(plot->out, "<text x=\"%.1f\" y=\"%.1f\" text-anchor=\"%s\" font-size=\"%d\">", x, y,
                anchor, size);
    notation_render(plot->out, marked, NOTATION_XML);
    text_add(plot->out, "</text>\n");
}

static void add_axes(Plot *plot)
{
    for (int power = plot->lowest; power <= plot->highest; power++) {
        text_printf(plot->out, "<path d=\"M%d,%.1fH%d\" stroke=\"#ddd\"/>\n", LEFT,
                    y_of(plot, power), RIGHT);
        add_text(plot, LEFT - 10, y_of(plot, power) + 4, "end", 13,
                 say_seconds(&plot->pen, pow(10, power)));
    }
    for (size_t round = 0; round < race_rounds(plot->race); round += 2) {
        text_printf(plot->out, "<path d=\"M%.1f,%dV%d\" stroke=\"#ddd\"/>\n", x_of(plot, round),
                    TOP, BOTTOM);
        add_text(plot, x_of(plot, round), BOTTOM + 20, "middle", 13,
                 say(&plot->pen, "%zu", race_letters(round)));
    }
    add_text(plot, (LEFT + RIGHT) / 2.0, BOTTOM + 42, "middle", 14,
             "letters in the word (both axes are logarithmic)");
}

static void add_mark(Plot *plot, Runner runner, double x, double y)
{
    text_printf(plot->out, "<path d=\"M%.1f,%.1f%s\" fill=\"%s\"/>\n", x, y, LOOKS[runner].shape,
                LOOKS[runner].colour);
}

static void add_runner(Plot *plot, Runner runner)
{
    const Race *race = plot->race;
    text_printf(plot->out, "<polyline fill=\"none\" stroke=\"%s\" stroke-width=\"1.5\" points=\"",
                LOOKS[runner].colour);
    for (size_t round = 0; round < race->rounds[runner]; round++)
        text_printf(plot->out, "%.1f,%.1f ", x_of(plot, round),
                    y_of(plot, log10(race->seconds[runner][round])));
    text_add(plot->out, "\"/>\n");
    for (size_t round = 0; round < race->rounds[runner]; round++)
        add_mark(plot, runner, x_of(plot, round), y_of(plot, log10(race->seconds[runner][round])));
    const double legend = BOTTOM + 80 + LINE * (double)runner;
    add_mark(plot, runner, LEFT, legend - 5);
    add_text(plot, LEFT + 14, legend, "start", 14,
             say(&plot->pen, "%s: %s", RUNNER_NAMES[runner], say_runner(&plot->pen, race, runner)));
}

void race_write_svg(Text *out, const Race *race, bool ascii)
{
    (void)ascii;
    Plot plot = {.out = out, .race = race};
    race_time_range(race, &plot.lowest, &plot.highest);
    text_printf(out,
                "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"%d\" height=\"%d\" viewBox=\"0 "
                "0 %d %d\" font-family=\"DejaVu Sans,Verdana,sans-serif\">\n",
                WIDTH, HEIGHT, WIDTH, HEIGHT);
    text_add(out, "<rect width=\"100%\" height=\"100%\" fill=\"white\"/>\n");
    add_text(&plot, WIDTH / 2.0, 32, "middle", 19,
             say(&plot.pen, "%s: the time for one word", say_race_title(&plot.pen, race)));
    add_axes(&plot);
    for (Runner runner = 0; runner < RUNNER_COUNT; runner++)
        add_runner(&plot, runner);
    add_text(&plot, WIDTH / 2.0, HEIGHT - 22, "middle", 12, say_overtaking(&plot.pen, race));
    text_add(out, "</svg>\n");
    pen_clear(&plot.pen);
}
