#include "base/unicode.h"

#include "base/error.h"
#include "tests/test.h"

TEST(widths_count_columns)
{
    ck_assert_uint_eq(unicode_width("ρ²₁"), 3);
    ck_assert_uint_eq(unicode_width("日本"), 4);
    ck_assert_uint_eq(unicode_width("e\u0301"), 1);
}

TEST(a_letter_keeps_its_accents_and_vowel_signs)
{
    ck_assert_uint_eq(unicode_letter_bytes("e\u0301x"), 3);
    ck_assert_uint_eq(unicode_letter_bytes("किब"), 6);
}

TEST(a_message_never_holds_a_control_character)
{
    Error error;
    error_set(&error, "%s", "a\033[2J\n\xFF\xC2\x9B");
    for (const char *cursor = error.message; *cursor;)
        ck_assert_int_ge(unicode_next(&cursor), ' ');
    EXPECT_WITHIN(error.message, "a\\x1B[2J");
    ck_assert_ptr_null(strstr(error.message, "\xC2\x9B"));
}

TEST(a_long_text_is_cut_between_characters)
{
    Text text = {0};
    Error error;
    for (size_t start = 0; start < 3; start++) {
        text_repeat(&text, "x", start);
        text_repeat(&text, "語", 400);
        ck_assert(unicode_is_valid(brief(text.bytes).text));
        error_set(&error, "%s", kept(&text));
        ck_assert(unicode_is_valid(error.message));
    }
}

TEST(a_line_does_not_end_between_a_symbol_and_its_value)
{
    ck_assert_uint_eq(unicode_line_bytes("it has ρ = 3/8", 11), strlen("it has"));
    ck_assert_uint_eq(unicode_line_bytes("it has 12 = 3·4", 11), strlen("it has 12 ="));
}

/* These differ from utf8proc 2.9 on. */
TEST(letters_and_cases_are_those_of_unicode_15)
{
    ck_assert_uint_eq(unicode_letter_bytes("द्या"), strlen("द्"));
    ck_assert_uint_eq(unicode_letter_bytes("a\u0897"), 1);
    Text upper = {0};
    unicode_add_upper(&upper, "ɤƛßé");
    EXPECT_TEXT(kept(&upper), "ɤƛßÉ");
}
