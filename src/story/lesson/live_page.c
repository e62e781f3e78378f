#include "story/lesson/live_page.h"

#include "maths/engine/race.h"
#include "story/step/step.h"

void live_page_close(LivePage *live)
{
    question_close(&live->question);
    trace_free(live->trace);
    pen_clear(&live->pen);
    *live = (LivePage){0};
}

Scene live_page_scene(const LivePage *live, Pen *pen)
{
    const bool hides = live->hides && !live->question.settled;
    Scene scene = {.trace = live->trace,
                   .step = live->step,
                   .model = live->model,
                   .hidden = hides,
                   .pen = pen};
    if (live->picture == PICTURE_NONE)
        scene.secrets = GIVEN_ALL;
    else if (hides)
        scene.secrets = quantity_givens(live->question.quantity.kind);
    return scene;
}

PictureList live_page_pictures(const LivePage *live)
{
    if (live->veils && !live->question.settled)
        return (PictureList){{PICTURE_NONE}, 1};
    if (live->picture == PICTURES)
        return step_pictures(live->trace, live->step);
    return (PictureList){{live->picture}, 1};
}

const char *say_reply(Pen *pen, const LivePage *live)
{
    const Question *question = &live->question;
    if (!question->settled || !*live->then)
        return question->feedback;
    return say(pen, "%s%s%s", question->feedback, question->solved ? " " : "\n", live->then);
}

bool live_page_races(const LivePage *live)
{
    Error unfit;
    return live->race && race_check(&(RaceRules){.model = &live->trace->source,
                                                 .most_letters = RACE_FIRST_LETTERS},
                                    &unfit);
}
