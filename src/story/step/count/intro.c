/* Count begins: what a rank is. */
#include "story/step/ops.h"

static Narration tell(Pen *pen, const Trace *trace, const Step *step)
{
    (void)step;
    const char *set = say_filling(trace), *table = "First, a table of such counts is filled.";
    if (source_is_set(&trace->source))
        set = say(pen, " Here %s is spelled with a letter for each %s.", say_word(pen, trace),
                  trace->source.family->set->place);
    if (!trace_is_in(trace, FOR_OWN_SETS))
        table = say_count_table(pen, trace);
    return (Narration){
        .title = "Count: find the word's place in the dictionary",
        .equation = "(4)",
        .meaning =
            say(pen,
                "Imagine a dictionary of %s. The rank of %s is the number of words before it. "
                "%s each letter, count and "
                "skip the words that agree so far but go on with a smaller letter.%s%s",
                say_source_in_words(pen, trace), say_word(pen, trace),
                trace->source.family->counted ? "At" : "No list is needed to find it: at", set,
                table ? say(pen, " %s", table) : ""),
        .gist = say(pen, "The rank of %s is the number of words before it.",
                    say_word_and_letters(pen, trace)),
    };
}

static Slides show(Pen *pen, const Trace *trace, const Step *step)
{
    (void)step;
    return ONE_SLIDE("A word's rank is its place in the dictionary", PICTURE_MAP, NULL,
                     say(pen, "Side by side stand %s.\nHow many come before %s?",
                         say_source_in_words(pen, trace), say_word_and_letters(pen, trace)));
}

/* The program opens here. A dictionary that is too long to list is seen on the map at once. */
static Slides screens(Pen *pen, const Trace *trace, const Step *step, Model model)
{
    (void)step;
    (void)model;
    const Slide opening = {
        "Where does a word stand in its dictionary?",
        trace->dictionary ? PICTURE_LISTING : PICTURE_MAP, NULL,
        "That is its rank. ranklab shows Ryabko's fast way to it, with no list."};
    const Slide map = {"The same list, on its side", PICTURE_MAP, NULL,
                       say(pen,
                           "Read a word from the top down: ours is %s.\n"
                           "Words that begin alike share a box.",
                           say_block(pen, trace, 0, trace->tree.letters))};
    return trace->dictionary ? (Slides){{opening, map}} : (Slides){{opening}};
}

const StepOps STEP_COUNT_INTRO_OPS = {
    .tell = tell,
    .show = show,
    .screens = screens,
    .algorithm = ALGORITHM_COUNT,
    .lines = {LINE_START},
    .pictures = {PICTURE_DICTIONARY, PICTURE_MAP},
    .details = {PICTURE_CLOSEUP, PICTURE_LISTING},
};
