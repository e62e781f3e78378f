#include "maths/source/alphabet.h"

#include "base/memory.h"
#include "base/unicode.h"

#include <stdlib.h>
#include <string.h>

Alphabet alphabet_numbers(size_t size, size_t first)
{
    return (Alphabet){.kind = ALPHABET_NUMBERS, .size = size, .first = first, .listed = true};
}

Alphabet alphabet_digits(size_t base)
{
    Alphabet digits = alphabet_numbers(base, 0);
    digits.first_fixed = true;
    digits.listed = base > ALPHABET_MOST_DIGITS;
    digits.kind = digits.listed ? ALPHABET_NUMBERS : ALPHABET_DIGITS;
    return digits;
}

void alphabet_clear(Alphabet *alphabet)
{
    text_clear(&alphabet->names);
    free(alphabet->starts);
    free(alphabet->slots);
    *alphabet = (Alphabet){0};
}

const char *alphabet_name(const Alphabet *alphabet, Letter letter)
{
    return alphabet->names.bytes + alphabet->starts[letter];
}

/* The slot that holds this name, or the empty one where it belongs. The hash is FNV-1a. */
static Letter *slot_of(const Alphabet *alphabet, const char *name, size_t length)
{
    uint32_t hash = 2166136261U;
    for (size_t i = 0; i < length; i++)
        hash = (hash ^ (unsigned char)name[i]) * 16777619U;
    for (size_t place = hash;; place++) {
        Letter *slot = &alphabet->slots[place & (alphabet->slot_count - 1)];
        if (!*slot)
            return slot;
        const char *held = alphabet_name(alphabet, *slot - 1);
        if (held[0] == name[0] && (length == 1 || strncmp(held, name, length) == 0) &&
            !held[length])
            return slot;
    }
}

static void rehash(Alphabet *alphabet, size_t slot_count)
{
    free(alphabet->slots);
    alphabet->slots = memory_new(slot_count, sizeof(Letter));
    alphabet->slot_count = slot_count;
    for (Letter letter = 0; letter < alphabet->size; letter++) {
        const char *name = alphabet_name(alphabet, letter);
        *slot_of(alphabet, name, strlen(name)) = letter + 1;
    }
}

/* Whether a word could not be cut into its letters again if this name had no commas around it: it
 * has several characters, or is a lone accent, which would join its neighbour. */
static bool needs_commas(const char *name, size_t length)
{
    if (length == 1)
        return false;
    Text twice = {0};
    text_repeat(&twice, name, 2);
    const bool needs = unicode_letter_bytes(twice.bytes) != length;
    text_clear(&twice);
    return needs;
}

Letter alphabet_intern(Alphabet *alphabet, const char *name, size_t length)
{
    if (2 * alphabet->size >= alphabet->slot_count)
        rehash(alphabet, max_size(64, 2 * alphabet->slot_count));
    Letter *slot = slot_of(alphabet, name, length);
    if (!*slot) {
        alphabet->starts = memory_grow(alphabet->starts, &alphabet->starts_capacity,
                                       alphabet->size + 1, sizeof(size_t));
        alphabet->starts[alphabet->size] = alphabet->names.length;
        text_add_bytes(&alphabet->names, name, length);
        text_add_char(&alphabet->names, '\0');
        for (size_t i = 0; i < length; i++)
            alphabet->has_byte[(unsigned char)name[i]] = true;
        alphabet->size++;
        *slot = (Letter)alphabet->size;
        if (length == 1 && (unsigned char)*name < COUNT_OF(alphabet->of_ascii))
            alphabet->of_ascii[(unsigned char)*name] = *slot;
        alphabet->listed |= needs_commas(alphabet_name(alphabet, *slot - 1), length);
    }
    return *slot - 1;
}

bool alphabet_find(const Alphabet *alphabet, const char *name, size_t length, Letter *letter)
{
    const Letter held = alphabet->size ? *slot_of(alphabet, name, length) : 0;
    *letter = held - 1;
    return held != 0;
}

typedef struct {
    const char *name;
    Letter letter;
} Entry;

static int compare_texts(const void *a, const void *b)
{
    return strcmp(((const Entry *)a)->name, ((const Entry *)b)->name);
}

/* Numbers of any size, without leading zeros: the longer whole part is the larger. */
static int compare_numbers(const void *a, const void *b)
{
    const char *x = ((const Entry *)a)->name, *y = ((const Entry *)b)->name;
    if ((*x == '-') != (*y == '-'))
        return *x == '-' ? -1 : 1;
    const size_t x_whole = strcspn(x, "."), y_whole = strcspn(y, ".");
    int order = strcmp(x, y);
    if (x_whole != y_whole)
        order = x_whole < y_whole ? -1 : 1;
    return *x == '-' ? -order : order;
}

static bool is_number(const char *name)
{
    if (*name == '-')
        name++;
    return *name >= '0' && *name <= '9' && !name[strspn(name, "0123456789.")];
}

void alphabet_sort(Alphabet *alphabet, Letter *letters, size_t count)
{
    Entry *entries = memory_new(alphabet->size, sizeof *entries);
    Letter *moved_to = memory_new(alphabet->size, sizeof *moved_to);
    bool numbers = true;
    for (Letter letter = 0; letter < alphabet->size; letter++) {
        entries[letter] = (Entry){alphabet_name(alphabet, letter), letter};
        numbers = numbers && is_number(entries[letter].name);
    }
    qsort(entries, alphabet->size, sizeof *entries, numbers ? compare_numbers : compare_texts);
    for (Letter place = 0; place < alphabet->size; place++) {
        moved_to[entries[place].letter] = place;
        alphabet->starts[place] = (size_t)(entries[place].name - alphabet->names.bytes);
    }
    for (size_t slot = 0; slot < alphabet->slot_count; slot++)
        if (alphabet->slots[slot])
            alphabet->slots[slot] = moved_to[alphabet->slots[slot] - 1] + 1;
    for (size_t byte = 0; byte < COUNT_OF(alphabet->of_ascii); byte++)
        if (alphabet->of_ascii[byte])
            alphabet->of_ascii[byte] = moved_to[alphabet->of_ascii[byte] - 1] + 1;
    for (size_t i = 0; i < count; i++)
        letters[i] = moved_to[letters[i]];
    free(entries);
    free(moved_to);
}

void alphabet_write(Text *out, const Alphabet *alphabet, const Letter *letters, size_t count)
{
    if (alphabet->kind == ALPHABET_DIGITS) {
        char *digits = text_extend(out, count);
        for (size_t i = 0; i < count; i++)
            digits[i] = "0123456789abcdefghijklmnopqrstuvwxyz"[letters[i]];
        return;
    }
    for (size_t i = 0; i < count; i++) {
        if (i > 0 && alphabet->listed)
            text_add_char(out, ',');
        if (alphabet->kind == ALPHABET_NUMBERS)
            text_add_size(out, alphabet->first + letters[i]);
        else if (alphabet->shown_lower)
            unicode_add_lower(out, alphabet_name(alphabet, letters[i]));
        else
            text_add(out, alphabet_name(alphabet, letters[i]));
    }
}
