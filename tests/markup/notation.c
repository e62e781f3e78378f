#include "markup/inks.h"
#include "markup/pen.h"
#include "markup/variables.h"
#include "tests/samples.h"

#define LETTERS(text) MARK_LETTERS text MARK_LETTERS_END

static const struct {
    const char *marked;
    Notation notation;
    const char *expected;
} RENDERINGS[] = {
    {"ρ²₁ ≤ λ⁺", NOTATION_ASCII, "rho^2_1 <= lambda+"},
    {"ρ " LETTERS("ρЖ"), NOTATION_ASCII, "rho ρЖ"},
    {"ρ " LETTERS("ρЖ"), NOTATION_PURE_ASCII, "rho \\u03C1\\u0416"},
    {MARK_FRACTION "1+2" MARK_OVER "3·4" MARK_FRACTION_END, NOTATION_UNICODE, "(1+2)/(3·4)"},
    {LETTERS("<\"&"), NOTATION_XML, "&lt;&quot;&amp;"},
    {LETTERS("\\N"), NOTATION_DOT, "\\\\N"},
    {LETTERS("\"\\"), NOTATION_JSON, "\\\"\\\\"},
    {LETTERS("a_*"), NOTATION_MARKDOWN, "`a_*`"},
    {LETTERS("`|*"), NOTATION_MARKDOWN, "\\`\\|\\*"},
};

TEST_ROWS(symbols_are_translated_and_letters_stay_text, COUNT_OF(RENDERINGS))
{
    Text text = {0};
    notation_render(&text, RENDERINGS[row].marked, RENDERINGS[row].notation);
    EXPECT_TEXT(kept(&text), RENDERINGS[row].expected);
}

TEST(a_shortened_number_keeps_its_ends_and_its_length)
{
    Pen pen = {.digits = 8};
    mpz_t number;
    mpz_init(number);
    mpz_ui_pow_ui(number, 2, 100); /* 1267650600228229401496703205376 */
    EXPECT_TEXT(rendered(say_number(&pen, number)), "1267…5376 (101 bits)");
    mpz_clear(number);
    pen_clear(&pen);
}

TEST(decimals_are_cut_and_marked_unless_they_are_exact)
{
    Pen pen = {.digits = 8, .fractions = FRACTIONS_DECIMAL};
    EXPECT_TEXT(rendered(say_small_fraction(&pen, 21, 56)), "0.375");
    EXPECT_TEXT(rendered(say_small_fraction(&pen, 2, 3)), "0.6666…");
    EXPECT_TEXT(rendered(say_small_fraction(&pen, 99999, 100000)), "0.9999…");
    EXPECT_TEXT(rendered(say_small_fraction(&pen, 1, 5600000)), "1.785…e-7");
    pen_clear(&pen);
}

TEST(positions_have_their_english_endings)
{
    static const unsigned long RANKS[] = {0, 1, 2, 3, 10, 11, 12, 20, 21, 110};
    Pen pen = {.digits = 8};
    Text all = {0};
    mpz_t rank;
    mpz_init(rank);
    for (size_t i = 0; i < COUNT_OF(RANKS); i++) {
        mpz_set_ui(rank, RANKS[i]);
        text_printf(&all, "%s ", say_position(&pen, rank));
    }
    EXPECT_TEXT(kept(&all), "1st 2nd 3rd 4th 11th 12th 13th 21st 22nd 111th ");
    mpz_clear(rank);
    pen_clear(&pen);
}

TEST(variables_are_told_from_articles_and_from_letters)
{
    Pen pen = {0};
    Text latex = {0};
    notation_render(&latex,
                    say_with_variables(&pen, "A letter's a·n + a, in a set of " MARK_LETTERS
                                             "x" MARK_LETTERS_END ", is 3e-5 by ℓ log Q."),
                    NOTATION_LATEX);
    EXPECT_TEXT(kept(&latex), "A letter's $a\\cdot n$ + $a$, in a set of \\texttt{x}, is 3e-5 by "
                              "$\\ell $ log $Q$.");
    pen_clear(&pen);
}

TEST(symbols_get_their_inks_but_a_word_in_greek_does_not)
{
    Text inked = {0}, ascii = {0};
    inks_add_to_symbols(&inked, "ρ_L·λ²₁ < λ⁺ in " MARK_LETTERS "ρλ" MARK_LETTERS_END);
    notation_render_inked(&ascii, kept(&inked), NOTATION_ASCII);
    EXPECT_TEXT(kept(&ascii),
                MARK_RHO "rho_L" MARK_INK_END "*" MARK_LAMBDA "lambda^2_1" MARK_INK_END
                         " < " MARK_BOUND "lambda+" MARK_INK_END " in ρλ");
}
