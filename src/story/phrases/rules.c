#include "story/phrases/rules.h"

#include "story/phrases/phrases.h"
#include "story/phrases/setting.h"

static const char *say_joining(Pen *pen, const char *rule)
{
    return say(
        pen, "Join neighbours in pairs, level by level, by %s. An odd last block rises unchanged.",
        rule);
}

static RuleList rules_of_evaluating(Pen *pen, const Trace *trace)
{
    return (RuleList){{
        say(pen,
            "A list holds a polynomial's coefficients, highest power first. It is evaluated at a = "
            "%s.",
            say_poly_point(pen, trace)),
        "One coefficient has itself as its value V, and the weight W = a.",
        say_joining(pen, "(2): V = V_L·W_R + V_R and W = W_L·W_R"),
        "V at the top is the polynomial's value.",
    }};
}

RuleList rules_of_encoding(Pen *pen, const Trace *trace)
{
    if (!trace_has_dictionary(trace))
        return rules_of_evaluating(pen, trace);
    const char *table = say_count_table(pen, trace), *order = say_alphabet(pen, trace);
    if (!source_is_set(&trace->source))
        order = say_whole_order(pen, &trace->source.alphabet);
    return (RuleList){{
        say(pen, "Take %s.%s%s Put them in dictionary order, with %s. Ranks start at 0.",
            say_source_in_words(pen, trace), say_source_details(pen, trace), say_filling(trace),
            order),
        say(pen, "At each place, after the letters before it, %s.%s",
            trace->source.family->share_rule,
            table ? say(pen, " Its denominator is the number of words in play. %s", table) : ""),
        "A letter's ρ is its own share, and its λ is the sum of the smaller letters' shares (11).",
        say_joining(pen, "(12): ρ = ρ_L·ρ_R and λ = λ_L + ρ_L·λ_R"),
        say(pen, "At the top, rank = %s·λ (13). The code is the rank in %s.",
            say_number(pen, trace->size), say_size(pen, code_bits(trace->size), "bit")),
    }};
}

static RuleList rules_of_exact_decoding(Pen *pen, const Trace *trace)
{
    return (RuleList){{
        say(pen, "Start at the top with the point x = rank/%s, and visit each left half first.",
            say_number(pen, trace->size)),
        "One letter: take the one whose box, from λ to λ + ρ, holds x (18).",
        "A left half gets its parent's point. Once it is found, join it to get λ_L and ρ_L.",
        "Zoom (20): the right half gets (x − λ_L)/ρ_L.",
    }};
}

RuleList rules_of_decoding(Pen *pen, const Trace *trace)
{
    const DecoderRules rules = trace->decoding.rules;
    if (decoder_is_exact(rules))
        return rules_of_exact_decoding(pen, trace);
    const char *bits = say(pen, "h = %zu", rules.bits);
    if (rules.bits == 0)
        bits =
            say(pen, "h = ⌈log₂ Q⌉ + 3 = %zu, where Q = %zu is the largest denominator of a share",
                trace->decoding.h, (size_t)trace->source.most_denominator);
    return (RuleList){{
        say(pen,
            "A block of m letters keeps m·h bits; %s. The top gets rank/%s as both its bounds.",
            bits, say_number(pen, trace->size)),
        say(pen,
            "Cut (29): halve both numbers of a bound, dropping remainders, or double them, until "
            "the denominator has m·h bits. Then λ⁻ adds %s to the denominator and λ⁺ to the "
            "numerator. No bound leaves the line from 0 to 1, and none is ever reduced.",
            say_unit(trace)),
        "One letter: take the largest whose λ is at most λ⁺ (27).",
        "Otherwise decode the left half from these, and join it: λ_L = B/D, ρ_L = A/D, unreduced.",
        decoder_lacks_borrow(rules)
            ? "As printed, the left half is never tested, so it may be too large."
            : "Borrow: if λ_L is above the λ⁺ of its parent, the left half is too "
              "large. Take the block just before it in the dictionary.",
        "Zoom (30): the right half gets each bound p/q as (p·D − B·q)/(q·A).",
    }};
}

static const char *say_corrections(const Trace *trace)
{
    if (!trace_has_dictionary(trace))
        return "";
    if (decoder_lacks_borrow(trace->decoding.rules))
        return " Here (12) is the corrected one, with the left ρ; the decoder has no borrow, as "
               "printed, and can go wrong.";
    return " Here (12) and the decoder are the corrected ones: as printed, (12) takes the wrong ρ, "
           "and the decoder lacks the borrow and a φ that always bounds.";
}

const char *say_citation(Pen *pen, const Trace *trace)
{
    return say(pen, "Equation numbers are those of " PAPER_CITED ".%s", say_corrections(trace));
}
