/* Sentences are written once, as marked text, and rendered in the notation of each output.
 *
 * Marked text is UTF-8 with the usual symbols (ρ, λ, ², ₁, ≤) and marks: around a
 * user's letters, which must never be taken for symbols or syntax, and around the two parts of a
 * fraction. Others give a stretch of it the ink of ρ, of λ or of a bound, where the output has
 * colours. The marks are control characters, which no word can hold.
 *
 * Unicode has no lowered L and R, so those are written ρ_L and λ_R. */
#ifndef RANKLAB_NARRATION_NOTATION_H
#define RANKLAB_NARRATION_NOTATION_H

#include "base/text.h"

#define MARK_LETTERS "\x01"
#define MARK_LETTERS_END "\x02"
#define MARK_FRACTION "\x03"
#define MARK_OVER "\x04"
#define MARK_FRACTION_END "\x05"
#define MARK_RHO "\x0E"
#define MARK_LAMBDA "\x0F"
#define MARK_BOUND "\x10"
#define MARK_INK_END "\x11"

static inline bool is_ink_mark(int32_t point)
{
    return point >= *MARK_RHO && point <= *MARK_INK_END;
}

static inline bool is_fraction_mark(int32_t point)
{
    return point >= *MARK_FRACTION && point <= *MARK_FRACTION_END;
}

/* Whether the text goes on, after the character `before`, with a lowered L or R. */
bool notation_lowers(int32_t before, const char *rest);

typedef enum {
    NOTATION_UNICODE,
    NOTATION_ASCII,      /* symbols are spelled out; a user's letters stay as they are */
    NOTATION_PURE_ASCII, /* and those are escaped, for a terminal that cannot show them */
    NOTATION_TERMINAL,   /* Unicode, but what the locale has no width for is escaped */
    NOTATION_MARKDOWN,
    NOTATION_LATEX,
    NOTATION_XML,  /* Unicode with entities, for SVG */
    NOTATION_DOT,  /* the same for Graphviz's HTML labels */
    NOTATION_HTML, /* with fractions set as fractions, and inks as classes */
    NOTATION_JSON, /* Unicode, for the inside of a JSON string */
} Notation;

void notation_render(Text *out, const char *marked, Notation notation);

/* The same marked text, with each fraction on one line as a/b. */
void notation_flatten(Text *out, const char *marked);

/* Terminal columns. */
size_t notation_width(const char *marked, Notation notation);

#endif
