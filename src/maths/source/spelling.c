#include "maths/source/spelling.h"

/* From a thing to its place in the in/out word, or back. */
static size_t turned(const Source *source, size_t at)
{
    return source->family->set->backwards ? source->length - 1 - at : at;
}

void source_spell(Word *letters, const Source *source, const Word *word)
{
    if (!source_is_set(source)) {
        word_copy(letters, word);
        return;
    }
    const Letter in = set_letter_in(source), out = 1 - in;
    word_resize(letters, source->length);
    for (size_t i = 0; i < source->length; i++)
        letters->letters[i] = out;
    for (size_t i = 0; i < word->length; i++)
        letters->letters[turned(source, word->letters[i])] = in;
}

void source_gather(Word *word, const Source *source, const Letter *letters)
{
    if (!source_is_set(source)) {
        word_set(word, letters, source->length);
        return;
    }
    const Letter in = set_letter_in(source);
    word_resize(word, source->items);
    /* Each thing is written down, and stays only if it is in: a branch would often be guessed
     * wrongly. */
    for (size_t thing = 0, found = 0; found < source->items; thing++) {
        word->letters[found] = (Letter)thing;
        found += letters[turned(source, thing)] == in;
    }
}

static void write_parts(Text *out, const Source *source, const Word *cuts)
{
    const size_t least = source->family->set->spread ? 0 : 1;
    size_t start = 0;
    for (size_t i = 0; i < cuts->length; i++) {
        text_add_size(out, cuts->letters[i] - start + least);
        text_add_char(out, ',');
        start = cuts->letters[i] + 1;
    }
    text_add_size(out, source->length - start + least);
}

/* Members that may repeat are kept apart, each one place further on than the last. */
static void write_spread(Text *out, const Source *source, const Word *members)
{
    Word packed = {0};
    word_copy(&packed, members);
    for (size_t i = 0; i < packed.length; i++)
        packed.letters[i] -= (Letter)i;
    alphabet_write(out, &source->alphabet, packed.letters, packed.length);
    word_clear(&packed);
}

void source_write_word(Text *out, const Source *source, const Word *word)
{
    if (source->family->write)
        source->family->write(out, source, word);
    else if (source->family->form == FORM_CUTS)
        write_parts(out, source, word);
    else if (word->length == 0)
        text_add(out, "{}"); /* an empty line would be skipped when read back */
    else if (source_is_set(source) && source->family->set->spread)
        write_spread(out, source, word);
    else
        alphabet_write(out, &source->alphabet, word->letters, word->length);
}

void source_write_letters(Text *out, const Source *source, const Letter *letters, size_t count)
{
    if (!source_is_set(source)) {
        alphabet_write(out, &source->alphabet, letters, count);
        return;
    }
    for (size_t i = 0; i < count; i++)
        text_add_char(out, letters[i] == set_letter_in(source) ? 'i' : 'o');
}
