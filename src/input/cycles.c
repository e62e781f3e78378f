#include "input/cycles.h"

#include "base/memory.h"
#include "input/clean.h"
#include "input/scan.h"
#include "maths/source/source.h"

#include <stdlib.h>
#include <string.h>

/* The members of all the cycles, each cycle ended by END. */
typedef struct {
    size_t *members, count, capacity;
    size_t cycles, size; /* SymPy may give the size */
    bool from_zero;
    bool sure; /* false if the text could as well be the rows of a table */
} Cycles;

static const size_t END = SIZE_MAX;

static void add_member(Cycles *cycles, size_t member)
{
    cycles->members =
        memory_grow(cycles->members, &cycles->capacity, cycles->count + 1, sizeof member);
    cycles->members[cycles->count++] = member;
    cycles->from_zero |= member == 0;
}

static bool add_listed_members(Cycles *cycles, Piece list)
{
    for (Piece item = scan_take_item(&list); item.length > 0; item = scan_take_item(&list))
        if (scan_starts(item, "size="))
            cycles->size = piece_value(scan_inside(item, strlen("size="), 0));
        else if (piece_value(item) != SIZE_MAX)
            add_member(cycles, piece_value(item));
        else
            return false;
    return true;
}

/* In a book, (123) is (1 2 3). */
static bool add_cycle(Cycles *cycles, Piece list, bool compact)
{
    if (compact && piece_is_number(list))
        for (size_t i = 0; i < list.length; i++)
            add_member(cycles, digit_value(list.text[i]));
    else if (!add_listed_members(cycles, list))
        return false;
    add_member(cycles, END);
    cycles->cycles++;
    return true;
}

/* (1 2)(3 4), or (1,2),(3,4), or {1,2},{3,4}. */
static bool add_cycles(Cycles *cycles, Piece text, bool compact)
{
    text = scan_trim(text);
    while (text.length > 0) {
        if (scan_starts(text, "size=") && cycles->cycles > 0)
            return add_cycle(cycles, text, false);
        if (!strchr("([{", *text.text))
            return false;
        const char *end = memchr(text.text, closer_of(*text.text), text.length);
        if (!end ||
            !add_cycle(cycles, (Piece){text.text + 1, (size_t)(end - text.text) - 1}, compact))
            return false;
        text = scan_inside(text, (size_t)(end - text.text) + 1, 0);
        if (scan_starts(text, ","))
            text = scan_inside(text, 1, 0);
    }
    return true;
}

/* The arguments of Permutation or Cycle. SymPy counts from 0, and writes (0, 1)(2, 3) or
 * ([[0, 1], [2, 3]]). Sage counts from 1, and writes ([(1, 2), (3, 4)]) or ("(1,2)(3,4)"). A flat
 * list, ([1, 0, 2]), holds the things in their order, and is no cycle. */
static bool parse_call(Cycles *cycles, Piece arguments)
{
    Piece inside = scan_inside(arguments, 1, 1);
    if (inside.length == 0 || is_digit(*inside.text)) {
        cycles->from_zero = true;
        return add_cycles(cycles, arguments, false);
    }
    const Piece first = scan_take_item(&inside), list = scan_inside(first, 1, 1),
                size = scan_take_item(&inside);
    cycles->from_zero = scan_starts(list, "[");
    if (scan_starts(first, "("))
        return add_cycles(cycles, first, false);
    return list.length > 0 && add_cycles(cycles, list, false) &&
           (size.length == 0 || add_cycle(cycles, size, false));
}

/* Whether no cycle has a separator, so that each digit is a thing. */
static bool is_compact(Piece text)
{
    for (size_t i = 1; i < text.length; i++)
        if (is_digit(text.text[i - 1]) && strchr(", ", text.text[i]))
            return false;
    return true;
}

static bool parse(Cycles *cycles, Piece text)
{
    const size_t name = strspn(text.text, "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz.");
    const Piece called = {text.text, min_size(name, text.length)},
                rest = scan_inside(text, called.length, 0);
    Piece before, group;
    cycles->sure = true;
    if (scan_ends(called, "Permutation") || scan_ends(called, "Cycle"))
        return scan_starts(rest, "(") && parse_call(cycles, rest);
    if (scan_ends(called, "Cycles"))
        return scan_starts(rest, "[") && scan_ends(rest, "]") &&
               add_cycles(cycles, scan_inside(scan_inside(rest, 1, 1), 1, 1), false);
    if (!scan_split_group(text, &before, &group))
        return false;
    if (before.length > 0)
        return scan_starts(text, "(") && add_cycles(cycles, text, is_compact(text)) &&
               cycles->cycles > 1;
    cycles->sure =
        !scan_starts(group, "[[") && !scan_starts(group, "{{") && !scan_starts(group, "[ [");
    return add_cycles(cycles, scan_inside(group, 1, 1), false) && cycles->cycles > 1;
}

/* Returns false if a member is out of range. */
static bool settle_things(Things *things, const Cycles *cycles)
{
    size_t least = END, most = 0;
    for (size_t i = 0; i < cycles->count; i++)
        if (cycles->members[i] != END) {
            least = min_size(least, cycles->members[i]);
            most = max_size(most, cycles->members[i]);
        }
    if (!things->first_fixed)
        things->first = cycles->from_zero ? 0 : 1;
    const size_t needed = most < things->first ? 1 : most - things->first + 1;
    if (things->count == 0)
        things->count = max_size(needed, cycles->size);
    return least >= things->first && needed <= things->count &&
           things->count <= SOURCE_MOST_LETTERS;
}

typedef enum { OVERLAP_NONE, OVERLAP_BETWEEN_CYCLES, OVERLAP_WITHIN_CYCLE } Overlap;

static Overlap overlap_of(const Cycles *cycles, Things things)
{
    size_t *seen_in = memory_new(things.count, sizeof *seen_in);
    Overlap overlap = OVERLAP_NONE;
    const size_t *members = cycles->members;
    for (size_t i = 0, cycle = 1; i < cycles->count; i++) {
        if (members[i] == END) {
            cycle++;
            continue;
        }
        if ((i == 0 || members[i - 1] == END) && members[i + 1] == END)
            continue; /* a cycle of one thing moves nothing */
        size_t *seen = &seen_in[members[i] - things.first];
        if (*seen == cycle)
            overlap = OVERLAP_WITHIN_CYCLE;
        else if (*seen && overlap == OVERLAP_NONE)
            overlap = OVERLAP_BETWEEN_CYCLES;
        *seen = cycle;
    }
    free(seen_in);
    return overlap;
}

static void write_product(Text *word, const Cycles *cycles, Things things, bool left_first)
{
    size_t *order = memory_new(things.count, sizeof *order),
           *starts = memory_new(cycles->cycles + 1, sizeof *starts);
    for (size_t i = 0; i < things.count; i++)
        order[i] = things.first + i;
    for (size_t i = 0, cycle = 0; i < cycles->count; i++)
        if (cycles->members[i] == END)
            starts[++cycle] = i + 1;
    /* The cycle that is composed last acts first. */
    for (size_t turn = 0; turn < cycles->cycles; turn++) {
        const size_t cycle = left_first ? cycles->cycles - 1 - turn : turn;
        for (const size_t *member = cycles->members + starts[cycle];
             member[0] != END && member[1] != END; member++) {
            const size_t moved = order[member[0] - things.first];
            order[member[0] - things.first] = order[member[1] - things.first];
            order[member[1] - things.first] = moved;
        }
    }
    text_truncate(word, 0);
    for (size_t i = 0; i < things.count; i++)
        text_printf(word, "%s%zu", i ? "," : "", order[i]);
    free(order);
    free(starts);
}

static CyclesStatus resolve(Text *word, const Cycles *cycles, Things things, Piece text,
                            Error *error)
{
    if (!settle_things(&things, cycles)) {
        error_set(error, "%s looks like cycles, but they must move things from %zu to %zu",
                  piece_brief(text).text, things.first,
                  things.first + min_size(things.count, SOURCE_MOST_LETTERS) - 1);
        return cycles->sure ? CYCLES_REFUSED : CYCLES_ABSENT;
    }
    const Overlap overlap = overlap_of(cycles, things);
    write_product(word, cycles, things, true);
    if (overlap == OVERLAP_NONE)
        return CYCLES_READ;
    const Brief from_left = brief(word->bytes);
    write_product(word, cycles, things, false);
    if (overlap == OVERLAP_BETWEEN_CYCLES)
        error_set(error,
                  "the cycles %s overlap: they give %s if the left one acts first, and %s if the "
                  "right one does; type the one that you mean",
                  piece_brief(text).text, from_left.text, brief(word->bytes).text);
    else
        error_set(error, "%s looks like cycles, but one of them has a thing twice",
                  piece_brief(text).text);
    return cycles->sure ? CYCLES_REFUSED : CYCLES_ABSENT;
}

CyclesStatus cycles_read(Text *word, Piece text, Things things, Error *error)
{
    Cycles cycles = {0};
    CyclesStatus status = CYCLES_ABSENT;
    if (parse(&cycles, text))
        status = resolve(word, &cycles, things, text, error);
    free(cycles.members);
    return status;
}

bool cycles_read_single(Text *word, Piece text, Things things)
{
    Cycles cycles = {0};
    Error unused;
    const bool ok = add_cycles(&cycles, text, true) && cycles.cycles == 1 && cycles.count > 2 &&
                    resolve(word, &cycles, things, text, &unused) == CYCLES_READ;
    free(cycles.members);
    return ok;
}
