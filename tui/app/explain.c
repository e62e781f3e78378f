#include "tui/app/explain.h"

#include "narration/race.h"
#include "step/step.h"

static const char SYMBOLS[] =
    "A source S is a set of words of one length, in dictionary order. A word's rank is the number "
    "of words before it, and its code is the rank in binary. Lay all the words side by side on the "
    "line from 0 to 1.\n\n"
    "ρ: the width of a block's slice. It is the share of the words that go on with this block of "
    "letters, among those that agree before it.\n"
    "λ: where that slice starts. It is the share that go on with an earlier block.\n"
    "ρ²₁ and λ²₁ belong to level 2 of the tree, node 1 from the left.\n"
    "ρ_L and λ_R belong to the left and the right block of a join. In whole numbers, ρ = A/D and λ "
    "= B/D.\n"
    "x: the point rank/|S|. To zoom is to stretch a slice to the whole line, and the point with "
    "it.\n"
    "q: λ of a single letter, and P is its ρ.\n"
    "φ⁻ and φ⁺: a fraction cut to fewer bits, rounded down and up. Decode calls the results λ⁻ and "
    "λ⁺, and the true point lies between them.\n"
    "h: the bits kept for each letter, ⌈log₂ Q⌉ + 3. Q is the largest denominator that a letter's "
    "share can have.\n"
    "On trial: a letter whose bounds lie in different slices.\n"
    "Borrow: taking back a block of letters that came out one too large.\n"
    "(12) and the like are equations of Ryabko's paper, Fast enumeration of combinatorial objects "
    "(1998).\n\n"
    "Keys:\n";

void explain_program(App *app)
{
    Text help = {0};
    text_add(&help, SYMBOLS);
    for (Action action = 0; action < ACTIONS; action++)
        text_printf(&help, "  %-26s %s\n", BINDINGS[action].names, BINDINGS[action].help);
    app_open_box(app, "Help: the symbols, then the keys", text_string(&help));
    text_clear(&help);
}

static void add_step(Text *text, Pen *pen, const Trace *trace, const Step *step)
{
    const Narration narration = narrate(pen, trace, step);
    text_printf(text, "%s\n", narration.title);
    for (size_t i = 0; i < NARRATION_FORMULAS && narration.formulas[i]; i++)
        text_printf(text, "  %s\n", narration.formulas[i]);
    text_printf(text, "%s\n\nsource: %s\nword: %s\n", narration.meaning, say_source(pen, trace),
                say_word_and_letters(pen, trace));
    if (trace_has_dictionary(trace))
        text_printf(text, "%s\ncode %s\n", say_rank(pen, trace), say_code(pen, trace));
}

void explain_step(App *app)
{
    Pen pen = {.digits = SIZE_MAX, .columns = SIZE_MAX};
    const Scene scene = app_scene(app, &pen);
    Text text = {0};
    if (app->mode == MODE_LESSON)
        text_printf(&text, "%s\n\n", app->course.live.text);
    if (app_shows_race(app))
        text_add(&text, say_race_legend(&pen, &app->racer.race));
    else
        add_step(&text, &pen, scene.trace, scene.step);
    app_open_box(app, "This step, with nothing shortened", text_string(&text));
    text_clear(&text);
    pen_clear(&pen);
}
