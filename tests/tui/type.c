/* Formulas and prose, set on a small canvas. */
#include "markup/formula.h"
#include "tests/test.h"
#include "tui/screen/formula.h"
#include "tui/screen/prose.h"

static const char *typeset(const char *typed)
{
    Text marked = {0};
    Error error;
    ck_assert(formula_read(&marked, typed, &error));
    return kept(&marked);
}

static const char *written(Canvas *canvas)
{
    Text text = {0};
    canvas_write(&text, canvas);
    canvas_clear(canvas);
    return kept(&text);
}

TEST(a_stacked_formula_has_its_limits_and_its_fractions_on_three_rows)
{
    Canvas canvas;
    canvas_init(&canvas, 30, 3, false);
    formula_print(canvas_area(&canvas), 0, 0, STYLE_PLAIN, typeset("sum_(i=1)^n (i+1)/2 = 7"),
                  true);
    EXPECT_TEXT(written(&canvas), " n  i+1\n"
                                  " ∑  ─── = 7\n"
                                  "i=1  2\n");
}

TEST_ROWS(a_calculation_lines_up_and_gives_up_its_rule_before_its_numbers, 2)
{
    static const char *const SET[] = {"a = b·c = 2·3 = 6\nd = e   = 10  = 10\n",
                                      "a = 2·3 = 6\nd = 10  = 10\n"};
    Canvas canvas;
    Pen pen = {0};
    canvas_init(&canvas, row ? 12 : 18, 2, false);
    formula_draw_calculation(canvas_area(&canvas), &pen, "a = b·c = 2·3 = 6\nd = e = 10 = 10");
    EXPECT_TEXT(written(&canvas), SET[row]);
    pen_clear(&pen);
}

TEST(items_and_the_last_cells_of_a_table_wrap_under_themselves)
{
    Canvas canvas;
    Pen pen = {0};
    canvas_init(&canvas, 26, 7, false);
    const char *text =
        "  • an item that is too long for it\n  one  a cell that is too long\n  three  short";
    ck_assert_int_eq(prose_draw(canvas_area(&canvas), 0, &pen, text, (ProseLook){.gaps = true}), 5);
    EXPECT_TEXT(written(&canvas), "  • an item that is too\n"
                                  "    long for it\n"
                                  "  one     a cell that is\n"
                                  "          too long\n"
                                  "  three   short\n\n\n");
    pen_clear(&pen);
}
