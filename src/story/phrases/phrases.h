/* The parts of a trace as marked text, for sentences, screens and diagrams alike. */
#ifndef RANKLAB_STORY_PHRASES_PHRASES_H
#define RANKLAB_STORY_PHRASES_PHRASES_H

#include "markup/pen.h"
#include "story/trace/trace.h"

const char *say_source(Pen *pen, const Trace *trace);

/* "the 56 words of 8 bits with 3 ones". */
const char *say_source_in_words(Pen *pen, const Trace *trace);

/* A sentence, after a space, where words are written shorter than the method sees them; or "". */
const char *say_filling(const Trace *trace);

/* What a family's table of counts holds, and how to fill it; NULL where it has none. */
const char *say_count_table(Pen *pen, const Trace *trace);

/* The words that letter `at` skips, by the source's table. There must be some. */
const char *say_table_lookup(Pen *pen, const Trace *trace, size_t at);

/* The word as its family writes it. */
const char *say_word(Pen *pen, const Trace *trace);
const char *say_other_word(Pen *pen, const Trace *trace, const Word *word);

/* The word, and beside a set its in/out word. */
const char *say_word_and_letters(Pen *pen, const Trace *trace);

/* Where a polynomial is evaluated. */
const char *say_poly_point(Pen *pen, const Trace *trace);

/* What the decoder found, as its family writes it. */
const char *say_decoded(Pen *pen, const Trace *trace);

/* Letters as the method sees them. */
const char *say_letters(Pen *pen, const Trace *trace, const Letter *letters, size_t count);

/* A run of the word's own letters, or coefficients. */
const char *say_block(Pen *pen, const Trace *trace, size_t first, size_t count);

/* "0 < 1", or "1 < 2 < … < 20". */
const char *say_alphabet(Pen *pen, const Trace *trace);

/* "letter 3", "letters 1–4". */
const char *say_places(Pen *pen, const Trace *trace, size_t id);

/* A node's symbol with its level and index: ρ²₁. */
const char *say_name(Pen *pen, const char *symbol, const Trace *trace, size_t id);

/* "rank 21, the 22nd of 56". */
const char *say_rank(Pen *pen, const Trace *trace);

/* "010101", or "of no bits". */
const char *say_code(Pen *pen, const Trace *trace);

/* A node's two values: ρ and λ, or a polynomial's power of the point and value. */
typedef enum { PART_RHO, PART_LAMBDA, NODE_PARTS } NodePart;
const char *part_symbol(const Trace *trace, NodePart part);
const char *say_part(Pen *pen, const Trace *trace, size_t id, NodePart part);

/* φ⁺₆ or φ⁻₆. */
const char *say_phi(Pen *pen, bool upper, size_t bits);

/* A stretch of text in the ink of ρ, of λ, or of a bound. */
const char *say_inked(Pen *pen, const char *mark, const char *marked);
/* say_part in its own ink. */
const char *say_inked_part(Pen *pen, const Trace *trace, size_t id, NodePart part);

/* "λ_L = 0/8, ρ_L = 5/8", each in its ink. `side` is "_L", "_R" or "". */
const char *say_box(Pen *pen, const Node *node, const char *side);

/* A bound of node `id`. Where φ only added zeros it reads 21·2⁴²/(56·2⁴²+1), as in the paper. */
const char *say_bound(Pen *pen, const Trace *trace, size_t id, const Fraction *bound);

/* How far one fraction lies above another, to one digit: 0.04, or 3·10⁻⁵⁸. */
const char *say_gap(Pen *pen, const Fraction *below, const Fraction *above);

/* A scheme's brackets around the word's letters; or, in a radix, the paper's (1) or (2) with the
 * word's own digits. */
const char *say_scheme(Pen *pen, const Trace *trace, Scheme scheme, size_t columns);

/* "28 multiplications, 7 additions". */
const char *say_operations(Pen *pen, const Meter *meter);

/* 0.95, 7.8, 71. */
const char *say_ratio(Pen *pen, double ratio);

extern const char *const SCHEME_TITLES[SCHEME_COUNT];

/* What φ adds to a number that it has cut. */
static inline const char *say_unit(const Trace *trace)
{
    return decoder_adds_half(trace->decoding.rules) ? "1/2" : "1";
}

#endif
