#include "tui/screen/formula.h"

#include "base/unicode.h"
#include "markup/marks.h"

enum { MOST_LINES = 2, MOST_TERMS = 5 };

static const char EQUALS[] = " = ";

/* A fraction, or a sum with its limits: what stands on each of the three rows. */
typedef struct {
    Text above, middle, below;
} Stack;

static bool starts_stack(const char *marked)
{
    const int32_t point = unicode_next(&marked);
    const bool has_limits = *marked == *MARK_LOWERED;
    return point == *MARK_FRACTION || ((point == U'∑' || point == U'∏') && has_limits);
}

/* Where the next stack starts, or the end. A user's letters hold none. */
static const char *find_stack(const char *marked)
{
    while (*marked && !starts_stack(marked))
        marked += *marked == *MARK_LETTERS ? strcspn(marked, MARK_LETTERS_END) : 1;
    return marked;
}

bool formula_can_stack(const char *marked)
{
    return *find_stack(marked) != '\0';
}

/* What lies between the mark at `*rest` and the mark `end`, which `*rest` is then at. */
static void take_until(Text *out, const char **rest, const char *end)
{
    const size_t length = strcspn(*rest + 1, end);
    text_add_bytes(out, *rest + 1, length);
    *rest += 1 + length;
}

/* Returns what follows it. */
static const char *read_stack(Stack *stack, const char *rest)
{
    if (*rest == *MARK_FRACTION) {
        take_until(&stack->above, &rest, MARK_OVER);
        take_until(&stack->below, &rest, MARK_FRACTION_END);
        return rest + 1;
    }
    unicode_add(&stack->middle, unicode_next(&rest));
    for (; *rest == *MARK_LOWERED || *rest == *MARK_RAISED; rest++)
        take_until(*rest == *MARK_RAISED ? &stack->above : &stack->below, &rest, MARK_SCRIPT_END);
    return rest;
}

static int print_stack(Area area, int x, int y, Style style, const Stack *stack)
{
    const char *const rows[STACKED_ROWS] = {text_string(&stack->above), text_string(&stack->middle),
                                            text_string(&stack->below)};
    int width = 0;
    for (int row = 0; row < STACKED_ROWS; row++)
        width = max_int(width, area_measure(area, rows[row]));
    if (!*rows[1])
        area_fill(area, x, x + width, y + 1, style, "─");
    for (int row = 0; row < STACKED_ROWS; row++)
        area_print(area, x + (width - area_measure(area, rows[row])) / 2, y + row, style,
                   rows[row]);
    return x + width;
}

int formula_print(Area area, int x, int y, Style style, const char *marked, bool stacked)
{
    if (!stacked)
        return area_print(area, x, y, style, marked);
    while (*marked) {
        const char *end = find_stack(marked);
        Text run = {0};
        text_add_bytes(&run, marked, (size_t)(end - marked));
        x = area_print(area, x, y + 1, style, text_string(&run));
        for (; marked < end; marked++) /* an ink goes on into the stack */
            if (is_ink_mark(*marked))
                style.ink = colour_of_mark(*marked);
        text_clear(&run);
        if (!*marked)
            break;
        Stack stack = {0};
        marked = read_stack(&stack, marked);
        x = print_stack(area, x, y, style, &stack);
        if (*marked == *MARK_INK_END)
            style.ink = COLOUR_NONE;
        text_clear(&stack.above);
        text_clear(&stack.middle);
        text_clear(&stack.below);
    }
    return x;
}

int formula_columns(Area area, const char *marked, bool stacked)
{
    return formula_print(area_rows(area, 0, 0), 0, 0, STYLE_PLAIN, marked, stacked);
}

/* Its terms are what stands between the equals signs. Every line has equally many. */
typedef struct {
    const char *terms[MOST_LINES][MOST_TERMS];
    size_t lines, count;
    bool stacked;
} Calculation;

static size_t split(const char **parts, size_t most, Pen *pen, const char *text, const char *sign)
{
    size_t count = 0;
    for (const char *end; count + 1 < most && (end = strstr(text, sign)); text = end + strlen(sign))
        parts[count++] = say(pen, "%.*s", (int)(end - text), text);
    parts[count] = text;
    return count + 1;
}

static Calculation calculation_of(Pen *pen, const char *text)
{
    const char *lines[MOST_LINES] = {"", ""};
    const size_t line_count = split(lines, MOST_LINES, pen, text, "\n");
    Calculation calculation = {.lines = line_count};
    size_t counts[MOST_LINES] = {0};
    for (size_t i = 0; i < line_count; i++)
        counts[i] = split(calculation.terms[i], MOST_TERMS, pen, lines[i], EQUALS);
    calculation.count = counts[0] == counts[line_count - 1] ? counts[0] : 1;
    for (size_t i = 0; calculation.count == 1 && i < line_count; i++)
        calculation.terms[i][0] = lines[i];
    return calculation;
}

/* Returns the column after it. */
static int print_calculation(Area area, int x, int y, const Calculation *calculation)
{
    const bool stacked = calculation->stacked;
    const int pitch = stacked ? STACKED_ROWS + 1 : 1;
    for (size_t term = 0; term < calculation->count; term++) {
        const bool result = term > 0 && term + 1 == calculation->count;
        int end = x;
        for (size_t line = 0; line < calculation->lines; line++) {
            const int row = y + pitch * (int)line,
                      start = formula_print(area, x, row, STYLE_PLAIN, term ? EQUALS : "", stacked);
            end = max_int(end, formula_print(area, start, row, (Style){.bold = result},
                                             calculation->terms[line][term], stacked));
        }
        x = end;
    }
    return x;
}

/* In "ρ = ρ_L·ρ_R = 4/6 · 3/5 = 12/30", the rule gives way to the numbers. */
static void drop_rule(Calculation *calculation)
{
    calculation->count--;
    for (size_t line = 0; line < calculation->lines; line++)
        for (size_t term = 1; term < calculation->count; term++)
            calculation->terms[line][term] = calculation->terms[line][term + 1];
}

static Calculation line_of(const Calculation *calculation, size_t line)
{
    Calculation alone = {.lines = 1, .count = calculation->count, .stacked = true};
    memcpy((void *)alone.terms[0], (const void *)calculation->terms[line], sizeof alone.terms[0]);
    return alone;
}

/* Two lines that have no room to be stacked one above the other. False if they are too wide. */
static bool draw_side_by_side(Area area, Calculation calculation)
{
    enum { GAP = 6, LEAST_TERMS = 3 };
    const Area nowhere = area_rows(area, 0, 0);
    for (;; drop_rule(&calculation)) {
        const Calculation left = line_of(&calculation, 0), right = line_of(&calculation, 1);
        const int middle = print_calculation(nowhere, 0, 0, &left) + GAP,
                  width = print_calculation(nowhere, middle, 0, &right);
        if (width <= area.width) {
            area = area_middle(area, width, STACKED_ROWS);
            print_calculation(area, 0, 0, &left);
            print_calculation(area, middle, 0, &right);
            return true;
        }
        if (calculation.count <= LEAST_TERMS)
            return false;
    }
}

void formula_draw_calculation(Area area, Pen *pen, const char *lines)
{
    const Area nowhere = area_rows(area, 0, 0);
    Calculation calculation = calculation_of(pen, lines);
    const int stacked_rows = (STACKED_ROWS + 1) * (int)calculation.lines - 1;
    calculation.stacked = area.height >= stacked_rows && formula_can_stack(lines);
    if (!calculation.stacked && area.height >= STACKED_ROWS && formula_can_stack(lines) &&
        draw_side_by_side(area, calculation))
        return;
    while (calculation.count > 2 && print_calculation(nowhere, 0, 0, &calculation) > area.width)
        drop_rule(&calculation);
    if (calculation.lines > 1 && print_calculation(nowhere, 0, 0, &calculation) > area.width)
        calculation.count = 1; /* what is done, without what comes of it */
    const int width = print_calculation(nowhere, 0, 0, &calculation),
              rows = calculation.stacked ? stacked_rows : (int)calculation.lines;
    if (width > area.width && calculation.lines == 1)
        area_centred(area, 0, STYLE_PLAIN, lines);
    else
        print_calculation(area_middle(area, width, rows), 0, 0, &calculation);
}
