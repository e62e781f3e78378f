#include "input/typed.h"

#include "input/clean.h"
#include "input/cycles.h"
#include "input/pasted.h"
#include "input/remark.h"
#include "input/source.h"
#include "input/word.h"

#include <string.h>

/* `things` is NULL where the word cannot be a permutation. `plain` stays empty if the text is to be
 * read as it is. */
static bool make_plain(Text *plain, const char *typed, const Things *things, Remark *remark,
                       Error *error)
{
    remark->kind = 0;
    if (!typed[strspn(typed, "0123456789, ")])
        return true;
    Text clean = {0}, scratch = {0};
    bool ok = clean_text(&clean, typed, error);
    const Piece value = pasted_value(&scratch, ok ? clean.bytes : "");
    CyclesStatus cycles = CYCLES_ABSENT;
    if (ok && things)
        cycles = cycles_read(plain, value, *things, error);
    if (cycles == CYCLES_READ && strchr("[{", *value.text)) {
        remark->kind = REMARK_OF_CYCLES;
        error_set(&remark->note,
                  "%s was read as cycles, which give %s; for letters in their order, type one list",
                  brief(clean.bytes).text, brief(plain->bytes).text);
    }
    ok = ok && cycles != CYCLES_REFUSED;
    const bool rewritten = cycles == CYCLES_READ || (ok && pasted_unwrap(plain, clean.bytes));
    if (!rewritten)
        text_clear(plain);
    text_clear(&clean);
    text_clear(&scratch);
    return ok;
}

/* A balanced word starts by opening, so its first digit tells which of 1 and 0 opens. */
static void digits_to_brackets(Text *plain, const char *typed)
{
    const char *text = plain->length ? plain->bytes : typed, *first = strpbrk(text, "01");
    if (!first || text[strspn(text, "01,; \t[](){}\"'")])
        return;
    Text brackets = {0};
    for (const char *c = first; *c; c++)
        if (is_digit(*c))
            text_add(&brackets, *c == *first ? "(" : ")");
    text_clear(plain);
    *plain = brackets;
}

bool typed_word(Word *word, Source *source, const char *typed, Pieces *pieces, Error *error)
{
    const Alphabet *alphabet = &source->alphabet;
    /* Named letters may be any symbols, so what reads as it stands is meant so. */
    const bool named = alphabet->kind == ALPHABET_NAMES;
    pieces->remark.kind = 0;
    if (named && word_read(word, source, typed, pieces, error))
        return true;
    const Things things = {source->n, alphabet->first_fixed, alphabet->first};
    Text plain = {0};
    const bool may_be_cycles = source->family == &FAMILY_PERM && !named;
    bool ok = make_plain(&plain, typed, may_be_cycles ? &things : NULL, &pieces->remark, error);
    if (ok && source->family == &FAMILY_BRACKETS && !alphabet->exact_case)
        digits_to_brackets(&plain, typed);
    ok = ok && word_read(word, source, plain.length ? plain.bytes : typed, pieces, error);
    if (ok && !named && (source->any_length || strpbrk(typed, "(")))
        remark_on_word(pieces, source, word, false);
    text_clear(&plain);
    return ok;
}

bool typed_word_and_source(Source *source, Word *word, const char *typed,
                           const Conventions *conventions, Pieces *pieces, Error *error)
{
    pieces->remark.kind = 0;
    if (conventions->alphabet && source_infer(source, word, typed, conventions, pieces, error))
        return true;
    if (conventions->alphabet)
        source_clear(source);
    const Things things = {0, conventions->first_given, conventions->first_letter};
    Text plain = {0};
    bool ok =
        make_plain(&plain, typed, conventions->alphabet ? NULL : &things, &pieces->remark, error);
    if (ok)
        ok = source_infer(source, word, plain.length ? plain.bytes : typed, conventions, pieces,
                          error);
    else
        source_init(source, &FAMILY_ANAGRAM);
    if (ok)
        remark_on_word(pieces, source, word, true);
    text_clear(&plain);
    return ok;
}

void typed_add_remark(Text *warnings, const Remark *remark)
{
    if (remark->kind)
        warning_add(warnings, "note: %s", remark->note.message);
}
