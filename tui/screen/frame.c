#include "tui/screen/frame.h"

#include "story/scene/telling.h"
#include "tui/app/keys.h"

#include <math.h>
#include <string.h>

enum { EDGE = 2, HINT_GAP = 3, TABS = TRACE_VIEWS + 1 };
enum { ROOMY_ROWS = 22, PROGRESS_ROWS = 18, NAMED_TABS_COLUMNS = 78, USUAL_COLUMNS = 80 };

bool frame_is_roomy(Area screen)
{
    return screen.height >= ROOMY_ROWS;
}

static bool has_progress(Area screen)
{
    return screen.height >= PROGRESS_ROWS;
}

static int edge_of(Area screen)
{
    return screen.width < NAMED_TABS_COLUMNS ? 1 : EDGE;
}

Area frame_board(Area screen)
{
    const int margin = edge_of(screen) + max_int(screen.width - USUAL_COLUMNS, 0) / 12;
    return area_part(screen, margin, 1, screen.width - 2 * margin,
                     screen.height - (has_progress(screen) ? 3 : 2));
}

static void write_tab(Text *out, Area screen, size_t tab, size_t current)
{
    const char *title = tab == TABS ? "Race" : VIEW_TITLES[tab - 1];
    if (tab == current && !screen.canvas->tinted)
        text_printf(out, "[%zu %s]", tab, title);
    else if (tab == current || screen.width >= NAMED_TABS_COLUMNS)
        text_printf(out, " %zu %s ", tab, title);
    else
        text_printf(out, " %zu ", tab);
}

/* At the right end of the bar. Returns the column where they begin. */
static int draw_tabs(Area bar, size_t current)
{
    int x = bar.width - 1;
    for (size_t tab = TABS; tab > 0; tab--) {
        Text text = {0};
        write_tab(&text, bar, tab, current);
        const int width = area_measure(bar, text_string(&text));
        x -= width;
        area_offer(area_part(bar, x, 0, width, 1), SPOT_TAB, '0' + (int)tab);
        area_print(bar, x, 0, tab == current ? on_solid(COLOUR_RHO) : STYLE_QUIET,
                   text_string(&text));
        text_clear(&text);
    }
    return x;
}

Room frame_heading_room(Area screen, const Frame *frame)
{
    int end = screen.width - edge_of(screen);
    if (frame->tab)
        end = draw_tabs(area_rows(screen, 0, 0), frame->tab);
    else if (frame->name)
        end -= area_measure(screen, frame->name) + 2 * HINT_GAP;
    return (Room){(size_t)max_int(end - edge_of(screen) - 1, 0), screen.canvas->notation};
}

static int draw_heading(Area bar, int x, Heading heading)
{
    if (*heading.given)
        x = area_print(bar, x, 0, in_bold(COLOUR_TEXT), heading.given) + HEADING_GAP;
    return area_print(bar, x, 0, in_ink(COLOUR_TEXT), heading.set);
}

/* A screen with a name leads with that, and its word goes to the right. */
static void draw_top_bar(Area bar, const Frame *frame)
{
    const int edge = edge_of(bar);
    area_paint(bar, 0, bar.width, 0, COLOUR_BAR);
    if (frame->tab) {
        draw_tabs(bar, frame->tab);
        draw_heading(bar, edge, frame->heading);
        return;
    }
    area_print(bar, edge, 0, in_bold(COLOUR_TEXT), frame->name);
    if (frame->heading.given)
        draw_heading(bar, bar.width - edge - draw_heading(area_rows(bar, 0, 0), 0, frame->heading),
                     frame->heading);
}

static void draw_progress(Area line, double progress)
{
    const int done = (int)lround(progress * line.width);
    const bool tinted = line.canvas->tinted;
    area_offer(line, SPOT_PROGRESS, 0);
    area_fill(line, 0, done, 0, in_ink(COLOUR_RHO), tinted ? "▁" : "━");
    area_fill(line, done, line.width, 0, STYLE_LINE, tinted ? " " : "─");
}

static size_t count_hints(const Frame *frame)
{
    size_t count = 0;
    while (count < FRAME_HINTS && frame->hints[count].keys)
        count++;
    return count;
}

void frame_add_hint(Frame *frame, const char *keys, const char *label)
{
    frame->hints[min_size(count_hints(frame), FRAME_HINTS - 1)] = (Hint){keys, label};
}

/* Each key takes a click, and the last one's reaches over the label. Returns the column after it.
 */
static int draw_hint(Area bar, int x, const Hint *hint)
{
    const int end = x + area_measure(bar, hint->keys) + 1 + area_measure(bar, hint->label);
    for (const char *rest = hint->keys; *rest; rest += strspn(rest, " ")) {
        char name[sizeof "PageDown"] = {0};
        const size_t length = strcspn(rest, " ");
        memcpy(name, rest, min_size(length, sizeof name - 1));
        area_offer(area_part(bar, x, 0, end - x, 1), SPOT_KEY, key_named(name));
        x = area_print(bar, x, 0, in_bold(COLOUR_RHO), name) + 1;
        rest += length;
    }
    return area_print(bar, x, 0, in_ink(COLOUR_TEXT), hint->label);
}

/* The first `count` and the last. Returns the column after them. */
static int draw_hints(Area bar, int x, const Frame *frame, size_t count)
{
    const size_t all = count_hints(frame);
    for (size_t i = 0; i < all; i++) {
        if (i >= count && i + 1 < all)
            continue;
        x = draw_hint(bar, x, &frame->hints[i]) + HINT_GAP;
    }
    return x - HINT_GAP;
}

static void draw_bottom_bar(Area bar, const Frame *frame)
{
    int x = edge_of(bar);
    area_paint(bar, 0, bar.width, 0, COLOUR_BAR);
    if (frame->place)
        x = area_print(bar, x, 0, in_bold(COLOUR_TEXT), frame->place) + HINT_GAP;
    size_t count = FRAME_HINTS;
    while (count > 0 && draw_hints(area_rows(bar, 0, 0), x, frame, count) >= bar.width)
        count--;
    draw_hints(bar, x, frame, count);
}

void frame_draw(Area screen, const Frame *frame)
{
    draw_top_bar(area_rows(screen, 0, 1), frame);
    if (has_progress(screen))
        draw_progress(area_rows(screen, screen.height - 2, 1), frame->progress);
    draw_bottom_bar(area_rows(screen, screen.height - 1, 1), frame);
}

void frame_draw_notice(Area screen, const char *marked)
{
    const Area column = area_part(screen, 1, 0, screen.width - 2, screen.height);
    const int rows = area_centred(area_rows(column, 0, 0), 0, STYLE_PLAIN, marked),
              top = screen.height - 1 - rows;
    const size_t overprints = screen.canvas->overprints; /* it is meant to cover what is there */
    for (int y = top; y < top + rows; y++)
        area_fill(screen, 0, screen.width, y, on_solid(COLOUR_RHO), " ");
    area_centred(column, top, on_solid(COLOUR_RHO), marked);
    screen.canvas->overprints = overprints;
}
