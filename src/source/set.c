#include "source/set.h"

/* From a thing to its place in the in/out word, or back. */
static size_t turned(const Source *source, size_t at)
{
    return source->family->set->backwards ? source->length - 1 - at : at;
}

void set_spell(Word *letters, const Source *source, const Word *members)
{
    const Letter in = set_letter_in(source);
    word_resize(letters, source->length);
    for (size_t i = 0; i < source->length; i++)
        letters->letters[i] = !in;
    for (size_t i = 0; i < members->length; i++)
        letters->letters[turned(source, members->letters[i])] = in;
}

void set_gather(Word *members, const Source *source, const Letter *letters)
{
    const Letter in = set_letter_in(source);
    word_resize(members, source->items);
    for (size_t thing = 0, found = 0; found < source->items; thing++) {
        members->letters[found] = (Letter)thing;
        found += letters[turned(source, thing)] == in;
    }
}

static void write_parts(Text *out, const Source *source, const Word *cuts)
{
    const size_t least = !source->family->set->spread;
    size_t start = 0;
    for (size_t i = 0; i < cuts->length; i++) {
        text_add_size(out, cuts->letters[i] - start + least);
        text_add_char(out, ',');
        start = cuts->letters[i] + 1;
    }
    text_add_size(out, source->length - start + least);
}

void set_write(Text *out, const Source *source, const Word *members)
{
    if (source->family->form == FORM_CUTS) {
        write_parts(out, source, members);
        return;
    }
    if (!source->family->set->spread) {
        alphabet_write(out, &source->alphabet, members->letters, members->length);
        return;
    }
    Word packed = {0};
    word_copy(&packed, members);
    for (size_t i = 0; i < packed.length; i++)
        packed.letters[i] -= (Letter)i;
    alphabet_write(out, &source->alphabet, packed.letters, packed.length);
    word_clear(&packed);
}
