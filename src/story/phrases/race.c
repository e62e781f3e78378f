#include "story/phrases/race.h"

const char *const RUNNER_MARKS[RUNNER_COUNT] = {"H", "C", "B"};

const char *say_race_title(Pen *pen, const Race *race)
{
    return say(pen, "%s random %s words", race->rules.decoding ? "Decoding" : "Encoding",
               race->rules.model->family->name);
}

const char *say_runner(Pen *pen, const Race *race, Runner runner)
{
    if (race->rounds[runner] == 0)
        return "no time yet";
    const size_t last = race->rounds[runner] - 1;
    double slope = 0;
    const char *fitted = race_slope(race, runner, &slope) ? say(pen, "slope %.2f, ", slope) : "";
    return say(pen, "%s%s a letter at %zu letters%s", fitted,
               say_seconds(pen, race->seconds[runner][last] / (double)race_letters(last)),
               race_letters(last), race_dropped_out(race, runner) ? "; out of time" : "");
}

static const char *say_lead(Pen *pen, const Race *race, Runner rival)
{
    const size_t letters = race_overtaken_at(race, rival);
    return letters ? say(pen, "from %zu letters on", letters) : "at no length so far";
}

const char *say_overtaking(Pen *pen, const Race *race)
{
    if (race->disagreed)
        return "The methods gave DIFFERENT answers. That is a bug in ranklab; please report it.";
    if (race->rounds[RUNNER_HORNER] == 0)
        return "No round has ended yet.";
    return say(pen, "The brackets beat Horner %s, and Cover's sum %s. All answers agree.",
               say_lead(pen, race, RUNNER_HORNER), say_lead(pen, race, RUNNER_CLASSICAL));
}

const char *say_race_legend(Pen *pen, const Race *race)
{
    Text text = {0};
    for (Runner runner = 0; runner < RUNNER_COUNT; runner++)
        text_printf(&text, "  %s %-9s  %s\n", RUNNER_MARKS[runner], RUNNER_NAMES[runner],
                    say_runner(pen, race, runner));
    text_printf(&text, "Slope 2: twice the letters take four times as long. %s",
                say_overtaking(pen, race));
    return pen_keep(pen, &text);
}
