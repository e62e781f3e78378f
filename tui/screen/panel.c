#include "tui/screen/panel.h"

#include "narration/race.h"
#include "scene/telling.h"
#include "tui/app/prompt_keys.h"
#include "tui/screen/algorithm.h"
#include "tui/screen/input_line.h"

#include <string.h>

static const char EQUALS[] = " = ";

/* Pads two formulas so that their equals signs stand one under the other. */
static const char *say_aligned(Pen *pen, Area area, const char *first, const char *second)
{
    Text lines[2] = {{0}, {0}};
    const char *rests[2] = {first, second};
    while (strstr(rests[0], EQUALS) && strstr(rests[1], EQUALS)) {
        int widths[2];
        for (size_t i = 0; i < 2; i++) {
            const char *sign = strstr(rests[i], EQUALS);
            text_add_bytes(&lines[i], rests[i], (size_t)(sign - rests[i]));
            widths[i] = area_measure(area, lines[i].bytes);
            rests[i] = sign + strlen(EQUALS);
        }
        for (size_t i = 0; i < 2; i++)
            text_printf(&lines[i], "%*s%s", max_int(widths[1 - i] - widths[i], 0), "", EQUALS);
    }
    const char *one = say(pen, "  %s%s", pen_keep(pen, &lines[0]), rests[0]),
               *two = say(pen, "  %s%s", pen_keep(pen, &lines[1]), rests[1]);
    return max_int(area_measure(area, one), area_measure(area, two)) <= area.width
               ? say(pen, "%s\n%s", one, two)
               : NULL;
}

/* A formula that is too long goes on before an equals sign. */
static const char *say_broken(Pen *pen, Area area, const char *formula)
{
    const char *whole = say(pen, "  %s", formula), *broken = whole;
    if (area_measure(area, whole) <= area.width)
        return whole;
    for (const char *sign = strstr(whole, EQUALS); sign; sign = strstr(sign + 1, EQUALS)) {
        const char *head = say(pen, "%.*s", (int)(sign - whole), whole),
                   *tail = say(pen, "     %s", sign);
        if (area_measure(area, head) <= area.width && area_measure(area, tail) <= area.width &&
            (broken == whole || strstr(sign + 1, EQUALS)))
            broken = say(pen, "%s\n%s", head, tail);
    }
    return broken;
}

static const char *say_formulas(const Scene *scene, Area area, const Narration *narration)
{
    const char *const *formulas = narration->formulas;
    const bool parallel = formulas[1] && !formulas[2] && !narration->unaligned;
    const char *aligned = parallel ? say_aligned(scene->pen, area, formulas[0], formulas[1]) : NULL;
    Text text = {0};
    for (size_t i = 0; !aligned && i < NARRATION_FORMULAS && formulas[i]; i++)
        text_printf(&text, "%s%s", i ? "\n" : "", say_broken(scene->pen, area, formulas[i]));
    return aligned ? aligned : pen_keep(scene->pen, &text);
}

static Panel step_panel(const App *app, const Scene *scene, Area area)
{
    Pen *pen = scene->pen;
    const Narration narration = scene_narration(scene);
    static const char *const VIEW_KEYS[TRACE_VIEWS] = {"v map\t", "v picture\t",
                                                       "v picture\tu exact\t[ ] bits\t", ""};
    const Progression at = scene_progression(scene);
    const bool opening = at.number == 1 && !app->playing;
    return (Panel){
        .title = narration.title,
        .aside = narration.equation
                     ? say(pen, "E: equation%s %s", strchr(narration.equation, ',') ? "s" : "",
                           narration.equation)
                     : NULL,
        .paragraphs = {{say_formulas(scene, area, &narration), STYLE_PLAIN},
                       {narration.meaning, STYLE_PLAIN}},
        .place = say(pen, "step %zu/%zu", at.number, at.count),
        .keys =
            app->playing ? "space pause\t+ - speed\tq quit"
            : opening
                ? "→ step\t? help\tq quit\tc course of lessons\te edit word\ts source\tt test "
                  "me\tx export\tspace play"
                : say(pen,
                      "← → step\t? help\tq quit\ta algorithm\t%sx export\te edit word\tspace "
                      "play\tt test me\tw whole numbers\tf fractions\tc course",
                      app_pictures(app, scene).pictures[0] == PICTURE_MAP ? "< > word\tv picture\t"
                                                                          : VIEW_KEYS[at.view]),
        .narrates = true,
    };
}

static Panel race_panel(const App *app, Pen *pen)
{
    const Racer *racer = &app->racer;
    const bool begun = racer->child || race_rounds(&racer->race) > 0;
    return (Panel){
        .title = "Race: the real time for one word, as words grow",
        .aside = "Theorems 1, 2",
        .paragraphs =
            {{begun ? say_race_legend(pen, &racer->race)
                    : "Cost counted bit operations; this view uses a clock. Horner's scheme, the "
                      "classical method (Count's sum, with a running count) and the brackets each "
                      "rank the same random words, twice as long every round. A method drops out "
                      "when it gets too slow. Press space to start.",
              STYLE_PLAIN}},
        .place = racer->child ? "racing…"
                 : begun      ? "stopped"
                              : "ready",
        .keys = say(pen, "space %s\t? help\tq quit\td race %s\tx export\ts source",
                    racer->child ? "stop" : "start",
                    racer->race.rules.decoding ? "encoding" : "decoding"),
    };
}

static Panel question_panel(const Editor *answer, const Question *question, const char *text,
                            const char *reply)
{
    const Style style = question->solved ? ((Style){.ink = COLOUR_GOOD})
                        : question->settled || question->hinted
                            ? STYLE_BOLD
                            : ((Style){.ink = COLOUR_ALERT, .bold = true});
    return (Panel){
        /* Once it is settled the reply needs the room more than the question does. */
        .paragraphs = {{question->settled ? NULL : text, STYLE_PLAIN},
                       {reply, question->settled && !question->solved ? STYLE_PLAIN : style}},
        .editor = question->settled ? NULL : answer,
        .label = "your answer: ",
        .keys = question->settled ? "Enter next\tEsc leave\tq quit"
                                  : "Enter check\t? hint\tEsc leave\tPageDown show me",
    };
}

static Panel lesson_panel(const App *app, Pen *pen)
{
    const LivePage *live = &app->course.live;
    const Lesson *lesson = &app->course.lesson;
    const char *text = live->lead ? say(pen, "%s\n%s", live->lead, live->text) : live->text;
    Panel panel = {.paragraphs = {{text, STYLE_PLAIN}},
                   .keys = say(pen, "→ next\t← back\t%sEsc explore this step\t? help\tq quit",
                               live_page_moves(live) ? "< > or drag: move\t" : "")};
    if (live->asks)
        panel = question_panel(&app->course.answer, &live->question,
                               say(pen, "%s%s", text, say_choices(pen, &live->question)),
                               say_reply(pen, live));
    if (lesson_offers_aside(&app->course)) {
        panel.aside = "Tab: an aside";
        panel.keys = say(pen, "%s\tTab aside", panel.keys);
    }
    /* A page without a picture has room to keep its question. */
    if (live->picture == PICTURE_NONE && !panel.paragraphs[0].text)
        panel.paragraphs[0].text = text;
    if (live->race && !live->asks)
        panel.paragraphs[1].text = say_overtaking(pen, &app->racer.race);
    panel.title = live->title;
    panel.place =
        say(pen, "page %zu/%zu", lesson->pages[app->course.page].number, lesson_length(lesson));
    return panel;
}

static Panel quiz_panel(const App *app, const Scene *scene)
{
    const Question *question = &app->test.quiz.question;
    Panel panel =
        question_panel(&app->test.answer, question, question->wording.prompt, question->feedback);
    if (question->solved && question->topic != TOPIC_BORROW)
        panel.paragraphs[2].text = scene_narration(scene).meaning;
    panel.title = say(scene->pen, "Your turn: %s", TOPIC_NAMES[question->topic]);
    panel.place = say(scene->pen, "question %zu/%zu", app->test.quiz.at + 1, app->test.quiz.count);
    return panel;
}

static Panel prompt_panel(const App *app)
{
    const PromptRules *kind = &PROMPT_RULES[app->prompt.kind];
    const bool wrong = app->notice.length > 0;
    return (Panel){
        .title = kind->title,
        .paragraphs = {{wrong ? app->notice.bytes : kind->help,
                        wrong ? ((Style){.ink = COLOUR_ALERT, .bold = true}) : STYLE_PLAIN}},
        .editor = &app->prompt.editor,
        .label = kind->label,
        .keys = app->prompt.kind == PROMPT_REPLACE
                    ? "y replace\tn keep it"
                    : "Enter accept\tEsc cancel\t← → move\tCtrl-U clear",
    };
}

Panel panel_of(App *app, const Scene *scene, Area area)
{
    if (app->overlay == OVERLAY_PROMPT)
        return prompt_panel(app);
    if (app->mode == MODE_LESSON)
        return lesson_panel(app, scene->pen);
    if (app->mode == MODE_QUIZ)
        return quiz_panel(app, scene);
    return app->at_race ? race_panel(app, scene->pen) : step_panel(app, scene, area);
}

static int draw_paragraphs(Area area, const Panel *panel, int y)
{
    for (size_t i = 0; i < PANEL_PARAGRAPHS; i++)
        if (panel->paragraphs[i].text)
            y += area_paragraph(area, y, panel->paragraphs[i].style, panel->paragraphs[i].text);
    return y;
}

int panel_rows(const Panel *panel, Area area)
{
    return draw_paragraphs(area_part(area, 0, 0, area.width, 0), panel, 0) +
           (panel->editor != NULL) + (panel->algorithm ? ALGORITHM_WIDE_ROWS : 0);
}

void panel_add_algorithm(Panel *panel, Area area, int room)
{
    panel->algorithm = true;
    if (panel->narrates && panel_rows(panel, area) > room)
        panel->paragraphs[1].text = NULL;
}

/* A tall terminal shows how we came here, the latest step first. */
static void draw_history(Area area, const Scene *scene, int y)
{
    const Area ruler = area_part(area, 0, 0, area.width, 0);
    for (Scene earlier = *scene; scene_progression(&earlier).number > 2;) {
        earlier = scene_before(&earlier);
        const Narration narration = scene_narration(&earlier);
        const char *text = say(scene->pen, "step %zu: %s\n%s", scene_progression(&earlier).number,
                               narration.title, say_formulas(&earlier, area, &narration));
        if (y + 1 + area_paragraph(ruler, 0, STYLE_QUIET, text) > area.height)
            return;
        y += 1 + area_paragraph(area, y + 1, STYLE_QUIET, text);
    }
}

void panel_draw(Area area, const Panel *panel, const Scene *scene)
{
    const int below = panel->algorithm ? ALGORITHM_WIDE_ROWS : 0;
    if (panel->algorithm) {
        const int y =
            min_int(max_int(panel_rows(panel, area) + 1, PANEL_USUAL_ROWS + below), area.height) -
            below;
        algorithm_draw_wide(area_part(area, 0, y, area.width, below), scene);
        area = area_part(area, 0, 0, area.width, y);
    }
    const int room = area.height - (panel->editor != NULL),
              needed = panel_rows(panel, area) - (panel->editor != NULL) - below;
    /* Where a question and its reply do not both fit, the reply matters more. */
    const int first = panel->editor ? min_int(room - needed, 0) : 0;
    const int end = draw_paragraphs(area_part(area, 0, 0, area.width, room), panel, first);
    if (panel->editor) {
        input_line_draw(area_part(area, 0, min_int(end, room), area.width, 1), panel->editor,
                        panel->label);
    } else if (needed > room) {
        area_mark_cut(area, room - 1, STYLE_BOLD, " … w shows all");
    } else if (panel->narrates && area.height > PANEL_USUAL_ROWS + 2) {
        draw_history(area, scene, max_int(end, PANEL_USUAL_ROWS - 1));
    }
}
