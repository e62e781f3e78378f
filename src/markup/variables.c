#include "markup/variables.h"

#include "base/unicode.h"

static bool is_article(int32_t point, const char *rest)
{
    if ((point != 'a' && point != 'A') || *rest != ' ')
        return false;
    return isalnum((unsigned char)rest[1]) || (unsigned char)rest[1] < ' ' || rest[1] == '(';
}

static bool is_variable(int32_t before, int32_t point, const char *rest)
{
    if (before == *MARK_VARIABLE)
        return false;
    if (point == U'ρ' || point == U'λ' || point == U'φ' || point == U'ε' || point == U'ℓ')
        return true;
    const bool exponent = point == 'e' && (*rest == '-' || isdigit((unsigned char)*rest));
    const bool in_word =
        is_latin_letter(before) || before == '\'' || before == '_' || is_latin_letter(*rest);
    return is_latin_letter(point) && !in_word && !exponent && !is_article(point, rest);
}

const char *say_with_variables(Pen *pen, const char *marked)
{
    Text text = {0};
    bool in_letters = false;
    for (int32_t before = 0; *marked;) {
        const int32_t point = unicode_next(&marked);
        if (point == *MARK_LETTERS || point == *MARK_LETTERS_END)
            in_letters = point == *MARK_LETTERS;
        if (!in_letters && is_variable(before, point, marked))
            text_add(&text, MARK_VARIABLE);
        unicode_add(&text, point);
        before = point;
    }
    return pen_keep(pen, &text);
}
