/* What a step did and what it means, in the same words for every screen and export. */
#ifndef RANKLAB_STORY_PHRASES_NARRATION_H
#define RANKLAB_STORY_PHRASES_NARRATION_H

#include "story/phrases/phrases.h"

enum { NARRATION_FORMULAS = 3 };

/* Marked text. */
typedef struct {
    const char *title;
    const char *equation;                     /* the paper's: "(12)"; or NULL */
    const char *formulas[NARRATION_FORMULAS]; /* the unused ones are NULL */
    const char *meaning;
    const char *gist; /* one short sentence, where the meaning has no room */
    bool unaligned;   /* the equals signs of its formulas have nothing to do with each other */
} Narration;

/* All of it as one paragraph. */
const char *say_narration(Pen *pen, const Narration *narration);

/* What the sentences of several steps share. */

/* "the 35 words that begin with 0", for the first `letters` letters of the word. */
const char *say_words_in_play(Pen *pen, const Trace *trace, size_t letters);

/* What words do with letter `at`: they begin with the first, and go on with the others. */
const char *verb_at(size_t at, bool singular);

/* That there is no choice but these letters. */
const char *say_only_box(Pen *pen, const char *letters);

/* "01000101 has rank 21, the 22nd of 56, and the code 010101." */
const char *say_outcome(Pen *pen, const Trace *trace);

/* That the theorem gives nothing, where the shares are counts of words; otherwise NULL. */
const char *say_no_gain(Pen *pen, const Trace *trace);

/* What Horner and Cover's sum cost on the longest metered word, as multiples of the brackets' cost.
 */
const char *say_growth(Pen *pen, const Trace *trace);
/* The paper's numbers for the two schemes on this source: "(10), (12)". */
const char *say_cost_equations(const Trace *trace);

/* At a zoom: the letters of the left half, as the decoder holds them then. */
const char *say_left_letters(Pen *pen, const Trace *trace, const Step *step);

/* The two integers of a bound that is zoomed into right child `id`: "1345·8 − 0·3584", "3584·5". */
typedef struct {
    const char *numerator, *denominator;
} ZoomSums;

ZoomSums say_zoom_sums(Pen *pen, const Trace *trace, size_t id, bool upper);

#endif
