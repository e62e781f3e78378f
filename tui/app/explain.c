#include "tui/app/explain.h"

#include "markup/marks.h"
#include "story/phrases/race.h"
#include "story/scene/details.h"

enum { DETAILS_DIGITS = 12, DETAILS_COLUMNS = 32 };

/* Each stands before the first key of its group. */
static const char *const HEADINGS[ACTIONS] = {
    [ACTION_NEXT] = "Step",      [ACTION_COURSE] = "Learn",     [ACTION_WORD] = "Try your own",
    [ACTION_PICTURE] = "Look",   [ACTION_EXACT] = "Experiment", [ACTION_UP] = "Jump",
    [ACTION_EXPORT] = "And then"};

static const char SYMBOLS[] = MARK_RHO
    "Words and symbols" MARK_INK_END "\n"
    "  rank  the number of words before ours in the dictionary; its code is the rank in binary\n"
    "  |S|  the number of words, which stand side by side on the line from 0 to 1\n"
    "  box  the part of that line whose words begin alike\n"
    "  ρ  a box's width: of the words that agree before it, the share that go on with its letters\n"
    "  λ  a box's start: the share that go on with earlier letters\n"
    "  ρ_L, λ_R  of the left and the right box of a join; in whole numbers, ρ = A/D and λ = B/D\n"
    "  ρ²₁  of level 2 of the tree, node 1 from the left\n"
    "  P, q  the paper's names for ρ and λ of a single letter\n"
    "  x  the point rank/|S|; a zoom stretches a box to the whole line, and x with it\n"
    "  φ⁻, φ⁺  a fraction cut to fewer bits, rounded down and up\n"
    "  λ⁻, λ⁺  short bounds below and above the point\n"
    "  Q  the largest denominator that a letter's share can have\n"
    "  h  the bits kept for each letter, ⌈log₂ Q⌉ + 3\n"
    "  on trial  a letter whose two bounds lie in different boxes\n"
    "  borrow  taking back letters that came out one box too far\n"
    "  (12)  an equation of B. Ya. Ryabko, Fast enumeration of combinatorial objects (1998)";

void explain_program(App *app)
{
    Text help = {0};
    for (Action action = 0; action < ACTIONS; action++) {
        if (HEADINGS[action])
            text_printf(&help, MARK_RHO "%s" MARK_INK_END "\n", HEADINGS[action]);
        text_printf(&help, "  %s  %s\n", BINDINGS[action].names, BINDINGS[action].help);
    }
    text_add(&help, SYMBOLS);
    app_open_box(app, "Help: the keys, then the symbols", text_string(&help));
    text_clear(&help);
}

static void explain_with(App *app, const char *title, Pen pen)
{
    const Scene scene = app_scene(app, &pen);
    Text text = {0};
    if (app->mode == MODE_LESSON)
        text_printf(&text, "%s\n", app->course.live.text);
    if (app_shows_race(app))
        text_add(&text, say_race_legend(&pen, &app->racer.race));
    else if (!app_awaits_answer(app))
        text_add(&text, say_details(&scene));
    app_open_box(app, title, text_string(&text));
    text_clear(&text);
    pen_clear(&pen);
}

void explain_step(App *app)
{
    explain_with(app, "This step in full",
                 (Pen){.digits = DETAILS_DIGITS, .columns = DETAILS_COLUMNS});
}

void explain_step_whole(App *app)
{
    explain_with(app, "This step, with nothing shortened",
                 (Pen){.digits = SIZE_MAX, .columns = SIZE_MAX});
}
