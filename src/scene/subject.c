#include "scene/subject.h"

#include "base/memory.h"

#include <string.h>

enum { LEAST_COLUMNS = 6 };

static const char *say_joined(Pen *pen, const char *first, const char *second)
{
    return *first && *second ? say(pen, "%s • %s", first, second) : *first ? first : second;
}

static const char *say_rank_briefly(Pen *pen, const Trace *trace)
{
    const char *rank = say_literal(pen, say_number(pen, trace->rank));
    return strstr(rank, "…") ? say(pen, "a rank of %zu bits", code_bits(trace->size))
                             : say(pen, "rank %s", rank);
}

static const char *say_fitting(const Scene *scene, Room room)
{
    Pen *pen = scene->pen;
    const Trace *trace = scene->trace;
    const unsigned secrets = scene->secrets;
    const bool by_rank =
        trace_has_dictionary(trace) && (scene->step->view == VIEW_DECODE || secrets & GIVEN_WORD);
    /* The name of an anagram's source spells a word of it. */
    const bool nameless = secrets & GIVEN_SOURCE ||
                          (secrets & GIVEN_WORD && trace->source.family->argument == ARGUMENT_WORD);
    const char *family = trace->source.family->name,
               *source = nameless ? family : say_source(pen, trace), *given = "", *more = "";
    if (by_rank && !(secrets & GIVEN_RANK)) {
        given = say_rank_briefly(pen, trace);
        more = secrets & GIVEN_SIZE ? "" : say(pen, "code %s", say_code(pen, trace));
    } else if (!by_rank && !(secrets & GIVEN_WORD)) {
        given = say_word_and_letters(pen, trace);
        more = !trace_has_dictionary(trace) ? "a polynomial"
               : secrets & GIVEN_SIZE       ? ""
                                            : say_count(pen, trace->size, "word");
    }
    const char *const wordings[] = {say_joined(pen, say_joined(pen, source, given), more),
                                    say_joined(pen, source, given), say_joined(pen, family, given)};
    for (size_t i = 0; i < COUNT_OF(wordings); i++)
        if (room_holds(room, wordings[i]))
            return wordings[i];
    return "";
}

const char *say_subject(const Scene *scene, Room room)
{
    Pen *pen = scene->pen;
    const size_t columns = pen->columns;
    const char *said = "";
    if (scene->secrets == GIVEN_ALL)
        return said;
    for (pen->columns = room.columns; !*said && pen->columns >= LEAST_COLUMNS;
         pen->columns = pen->columns * 3 / 4)
        said = say_fitting(scene, room);
    pen->columns = columns;
    return said;
}
