#include "narration/symbols.h"

#include "base/memory.h"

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
    /* For drawing: one column each. */
    {U'─', "-", NULL}, {U'│', "|", NULL}, {U'┌', "+", NULL}, {U'┐', "+", NULL}, {U'└', "+", NULL},
    {U'┘', "+", NULL}, {U'┴', "+", NULL}, {U'┼', "|", NULL}, {U'├', "|", NULL}, {U'┤', "|", NULL},
    {U'█', "#", NULL}, {U'░', ":", NULL}, {U'▶', ">", NULL}, {U'◀', "<", NULL}, {U'▲', "^", NULL},
    {U'▀', "#", NULL}, {U'▄', "#", NULL}, {U'┬', "+", NULL},
    {U'▒', "/", NULL}, {U'▓', "#", NULL}, {U'━', "=", NULL}, {U'▼', "v", NULL},
    {U'∙', ".", NULL}, {U'•', "|", NULL}, {U'┆', ":", NULL}, {U'◆', "*", NULL},
};
/* clang-format on */

const Symbol *symbol_find(int32_t point)
{
    for (size_t i = 0; i < COUNT_OF(SYMBOLS); i++)
        if (SYMBOLS[i].point == point)
            return &SYMBOLS[i];
    return NULL;
}

char symbol_script(int32_t point, char *plain)
{
    static const uint32_t RAISED[] = U"⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻", LOWERED[] = U"₀₁₂₃₄₅₆₇₈₉₊₋";
    static const char PLAIN[] = "0123456789+-";
    for (size_t i = 0; point > 0x7F && PLAIN[i]; i++)
        if ((uint32_t)point == RAISED[i] || (uint32_t)point == LOWERED[i]) {
            *plain = PLAIN[i];
            return (uint32_t)point == RAISED[i] ? '^' : '_';
        }
    return 0;
}
