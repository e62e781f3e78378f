#include "markup/symbols.h"

#include "base/memory.h"
#include "base/unicode.h"

/* clang-format off */
static const Symbol SYMBOLS[] = {
    {U'ρ', "rho", "\\rho "},    {U'λ', "lambda", "\\lambda "}, {U'φ', "phi", "\\varphi "},
    {U'·', "*", "\\cdot "},     {U'×', "x", "\\times "},       {U'÷', "/", "\\div "},
    {U'−', "-", "-"},           {U'≤', "<=", "\\le "},         {U'≥', ">=", "\\ge "},
    {U'≈', "~", "\\approx "},   {U'…', "...", "\\ldots "},     {U'→', "->", "\\to "},
    {U'⌈', "ceil(", "\\lceil "}, {U'⌉', ")", "\\rceil "},      {U'µ', "u", "\\mu "},
    {U'–', "-", NULL},          {U'←', "<-", "\\gets "},       {U'↑', "Up", NULL},
    {U'ℓ', "l", "\\ell "},      {U'ε', "eps", "\\varepsilon "},
    {U'↓', "Down", NULL},       {U'✓', "+", NULL},             {U'✗', "x", NULL},
    {U'∑', "sum", "\\sum "},    {U'∏', "prod", "\\prod "},     {U'≠', "!=", "\\ne "},
    {U'α', "alpha", "\\alpha "}, {U'⌊', "floor(", "\\lfloor "}, {U'⌋', ")", "\\rfloor "},
    /* For drawing: one column each. */
    {U'─', "-", NULL}, {U'│', "|", NULL}, {U'┌', "+", NULL}, {U'┐', "+", NULL}, {U'└', "+", NULL},
    {U'┘', "+", NULL}, {U'┴', "+", NULL}, {U'┼', "|", NULL}, {U'├', "|", NULL}, {U'┤', "|", NULL},
    {U'█', "#", NULL}, {U'░', ":", NULL}, {U'▶', ">", NULL}, {U'◀', "<", NULL}, {U'▲', "^", NULL},
    {U'▇', "#", NULL}, {U'●', "*", NULL}, {U'┃', "!", NULL}, {U'▁', "_", NULL},
    {U'▀', "#", NULL}, {U'▄', "#", NULL}, {U'┬', "+", NULL},
    {U'▒', "/", NULL}, {U'▓', "#", NULL}, {U'━', "=", NULL}, {U'▼', "v", NULL},
    {U'∙', ".", NULL}, {U'•', "|", NULL}, {U'┆', ":", NULL}, {U'◆', "*", NULL},
};
/* clang-format on */

const Symbol *symbol_find(int32_t point)
{
    for (size_t i = 0; point >= ASCII_END && i < COUNT_OF(SYMBOLS); i++)
        if (SYMBOLS[i].point == point)
            return &SYMBOLS[i];
    return NULL;
}

/* Of the letters, only those that most terminals' fonts have. */
static const uint32_t RAISED[] = U"⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻ⁿⁱʲᵏᵐˢᵗ", LOWERED[] = U"₀₁₂₃₄₅₆₇₈₉₊₋ₙᵢⱼₖₘₛₜ";
static const char PLAIN[] = "0123456789+-nijkmst";

char symbol_script(int32_t point, char *plain)
{
    for (size_t i = 0; point >= ASCII_END && PLAIN[i]; i++)
        if ((uint32_t)point == RAISED[i] || (uint32_t)point == LOWERED[i]) {
            *plain = PLAIN[i];
            return (uint32_t)point == RAISED[i] ? '^' : '_';
        }
    return 0;
}

int32_t symbol_small(int32_t point, char script)
{
    const uint32_t *small = script == '^' ? RAISED : LOWERED;
    const int32_t plain = point == U'−' ? '-' : point;
    for (size_t i = 0; PLAIN[i]; i++)
        if (plain == PLAIN[i])
            return (int32_t)small[i];
    return 0;
}
