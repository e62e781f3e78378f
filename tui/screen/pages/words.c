#include "tui/screen/pages/words.h"

#include "tui/screen/pages/input_line.h"
#include "tui/screen/prose.h"

enum { LEAST_MEASURE = 56, MOST_MEASURE = 72, WIDE_MEASURE = 90, BADGE = 4, FIELD = 44 };
enum { MOST_CENTRED_ROWS = 4, STACKING_ROWS = 30 };

/* From the most generous to the tightest. The last gives up the text, once there is a reply. */
typedef enum { SET_TALL, SET_SPACED, SET_TIGHT, SET_REPLY_ONLY, SETTINGS } Setting;

typedef struct {
    Pen *pen;
    const Words *words;
    Setting setting;
    bool centred;
} Block;

static bool has_choices(const Words *words)
{
    return words->question && words->question->kind == VALUE_CHOICE;
}

/* The right one shows once the question is settled, and a wrong one when it has just been tried. */
static Colour verdict_on(const Words *words, size_t choice)
{
    if (words->question->replies.replies[choice].right)
        return words->question->settled ? COLOUR_GOOD : COLOUR_RHO;
    const bool tried = *text_string(&words->answer->text) == (char)('a' + choice);
    return tried ? COLOUR_ALERT : COLOUR_RHO;
}

static int draw_choice(Area area, int y, const Block *block, size_t choice)
{
    const Colour verdict = verdict_on(block->words, choice);
    const char *text = block->words->question->replies.replies[choice].text;
    const Area line = area_part(area, BADGE + 1, 0, area.width - BADGE - 3, area.height);
    const int rows = area_paragraph(line, y, in_ink(COLOUR_TEXT), text);
    for (int row = 0; row < rows; row++)
        area_paint(area, BADGE - 1, area.width, y + row, COLOUR_BAR);
    area_print(area, 0, y, on_solid(verdict),
               say(block->pen, area.canvas->tinted ? " %c " : "[%c]", (int)('a' + choice)));
    if (y >= 0 && !block->words->question->settled)
        area_offer(area_rows(area, y, rows), SPOT_KEY, 'a' + (int)choice);
    if (verdict != COLOUR_RHO)
        area_print(area, area.width - 2, y, in_bold(COLOUR_TEXT),
                   verdict == COLOUR_GOOD ? "✓" : "✗");
    return rows;
}

static int draw_choices(Area area, int y, const Block *block)
{
    const Replies *choices = &block->words->question->replies;
    int widest = 0, rows = 0;
    for (size_t i = 0; i < choices->count; i++)
        widest = max_int(widest, area_measure(area, choices->replies[i].text));
    area = area_middle(area, min_int(max_int(widest + BADGE + 4, FIELD), area.width), area.height);
    for (size_t i = 0; i < choices->count; i++) {
        if (i > 0 && block->setting == SET_TALL)
            rows++;
        rows += draw_choice(area, y + rows, block, i);
    }
    return rows;
}

static int draw_text(Area area, int y, const Block *block, const char *text)
{
    const ProseLook look = {block->setting <= SET_SPACED, block->setting == SET_TALL,
                            block->centred};
    return prose_draw(area, y, block->pen, text, look);
}

static int draw_reply(Area area, int y, const Block *block)
{
    const Question *question = block->words->question;
    Style style = STYLE_PLAIN;
    if (question->solved)
        style = in_ink(COLOUR_GOOD);
    else if (!question->settled && !question->hinted)
        style = in_ink(COLOUR_ALERT);
    if (block->centred)
        return area_centred(area, y, style, block->words->reply);
    return area_paragraph(area, y, style, block->words->reply);
}

/* Returns the rows that it takes. */
static int draw_block(Area area, int top, const Block *block)
{
    const Words *words = block->words;
    const int gap = block->setting <= SET_SPACED ? 1 : 0;
    const bool replies_only = block->setting == SET_REPLY_ONLY && words->reply;
    int y = top;
    if (!replies_only || !words->question->settled)
        y += draw_text(area, y, block, words->text) + gap;
    if (has_choices(words) && !(replies_only && words->question->settled))
        y += draw_choices(area, y, block) + gap;
    if (words->reply)
        y += draw_reply(area, y, block) + gap;
    if (words->question && !words->question->settled && !has_choices(words)) {
        if (area_holds(area, 0, y))
            input_line_draw(area_middle(area_rows(area, y, 1), min_int(FIELD, area.width), 1),
                            words->answer, "your answer: ");
        y += 1 + gap;
    }
    return y - gap - top;
}

static int rows_of(Area area, const Block *block)
{
    return draw_block(area_rows(area, 0, 0), 0, block);
}

/* Where even the tightest is too long, a question keeps its end in sight, and a text its start. */
static void draw_within(Area area, int y, const Block *block)
{
    const int excess = y + rows_of(area, block) - area.height;
    const Question *question = block->words->question;
    const bool keeps_end = question && !question->settled;
    draw_block(area, excess > 0 && keeps_end ? y - excess : y, block);
    if (excess > 0)
        area_mark_cut(area, keeps_end ? 0 : area.height - 1, STYLE_BOLD,
                      keeps_end ? " …" : " … i shows all");
}

static int draw_title(Area area, int y, const char *title, Setting setting)
{
    if (!title)
        return 0;
    const int rows = area_centred(area, y, in_bold(COLOUR_RHO), title);
    if (setting == SET_TALL)
        return rows + 2;
    return setting == SET_REPLY_ONLY ? rows : rows + 1;
}

/* A short measure reads best, but no formula or table should have to wrap for it. */
static Area column_for(Area area, const Block *block)
{
    int measure = clamp_int(area.width * 3 / 4, LEAST_MEASURE, MOST_MEASURE);
    measure = max_int(measure, prose_width(area, block->pen, block->words->text));
    if (block->setting >= SET_TIGHT)
        measure = max_int(measure, WIDE_MEASURE);
    return area_middle(area, min_int(measure, area.width), area.height);
}

void words_draw_alone(Area area, Pen *pen, const char *title, const Words *words)
{
    Block block = {pen, words, SET_TALL, false};
    const Area nowhere = area_rows(area, 0, 0);
    int rows = 0;
    for (;; block.setting++) {
        rows = draw_title(nowhere, 0, title, block.setting) +
               rows_of(column_for(area, &block), &block);
        if (rows + (block.setting == SET_TALL ? 2 : 0) <= area.height ||
            block.setting + 1 == SETTINGS)
            break;
    }
    /* The place is chosen for the page as it opens, so that a reply does not move it. */
    Question open = words->question ? *words->question : (Question){0};
    open.settled = false;
    const Words unanswered = {words->text, words->question ? &open : NULL, words->answer, NULL};
    const Area column = column_for(area, &block);
    const int opening = draw_title(nowhere, 0, title, block.setting) +
                        rows_of(column, &(Block){pen, &unanswered, block.setting, false});
    const int spare = area.height - opening;
    int y = words->question ? spare / 4 : spare / 2; /* a reply will come below a question */
    if (!title)
        y--;
    y = clamp_int(y, 0, area.height - rows);
    y += draw_title(area, y, title, block.setting);
    draw_within(column, y, &block);
}

int words_draw_below(Area area, Pen *pen, const Words *words, int wanted)
{
    const Area column = area_middle(area, min_int(area.width, WIDE_MEASURE), area.height);
    Block block = {pen, words, SET_TIGHT, true};
    block.centred = draw_text(area_rows(column, 0, 0), 0, &block, words->text) <= MOST_CENTRED_ROWS;
    block.setting = area.height >= STACKING_ROWS ? SET_TALL : SET_SPACED;
    while (block.setting + 1 < SETTINGS && rows_of(column, &block) + 1 + wanted > area.height)
        block.setting++;
    const int rows = rows_of(column, &block);
    const int lifted = rows + 2 + wanted <= area.height ? 1 : 0; /* off the line of progress */
    const int y = max_int(area.height - rows - lifted, 0);
    draw_within(column, y, &block);
    return y > wanted / 2 ? y - 1 : y;
}
