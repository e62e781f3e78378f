#include "story/scene/subject.h"

#include "base/memory.h"

#include <string.h>

/* In a heading, a word of up to WHOLE_COLUMNS keeps its middle; a longer one makes room. */
enum { LEAST_COLUMNS = 6, WHOLE_COLUMNS = 16, SHORTENED_COLUMNS = 9 };

static const char *say_joined(Pen *pen, const char *first, const char *second)
{
    if (*first && *second)
        return say(pen, "%s • %s", first, second);
    return *first ? first : second;
}

static const char *say_rank_briefly(Pen *pen, const Trace *trace)
{
    const char *rank = say_literal(pen, say_number(pen, trace->rank));
    if (strstr(rank, "…"))
        return say(pen, "%zu-bit rank", code_bits(trace->size));
    return say(pen, "rank %s", rank);
}

static bool starts_from_rank(const Scene *scene)
{
    return trace_has_dictionary(scene->trace) &&
           (scene->step->view == VIEW_DECODE || scene->secrets & GIVEN_WORD);
}

/* The name of an anagram's source spells a word of it. */
static bool hides_source(const Scene *scene)
{
    return scene->secrets & GIVEN_SOURCE ||
           (scene->secrets & GIVEN_WORD && scene->trace->source.family->argument == ARGUMENT_WORD);
}

/* "8 bits with 3 ones". A set of one's own has no shorter description than its rules. */
static const char *say_set(Pen *pen, const Trace *trace)
{
    static const char NEEDLESS[] = "words of ", NEEDLESS_END[] = " things";
    if (!trace_has_dictionary(trace))
        return say(pen, "a polynomial at %s", say_poly_point(pen, trace));
    if (trace_is_in(trace, FOR_OWN_SETS))
        return say_literal_within(pen, text_string(&trace->source.name), SIZE_MAX);
    Text description = {0};
    trace->source.family->describe(&description, &trace->source);
    const char *end = strstr(text_string(&description), NEEDLESS_END);
    if (end && !end[strlen(NEEDLESS_END)])
        text_truncate(&description, (size_t)(end - description.bytes));
    const char *said = pen_keep(pen, &description);
    return strncmp(said, NEEDLESS, strlen(NEEDLESS)) == 0 ? said + strlen(NEEDLESS) : said;
}

static const char *say_given(const Scene *scene)
{
    if (starts_from_rank(scene))
        return scene->secrets & GIVEN_RANK ? "" : say_rank_briefly(scene->pen, scene->trace);
    return scene->secrets & GIVEN_WORD ? "" : say_word(scene->pen, scene->trace);
}

Heading scene_heading(const Scene *scene, Room room)
{
    Pen *pen = scene->pen;
    const Trace *trace = scene->trace;
    if (scene->secrets == GIVEN_ALL)
        return (Heading){"", ""};
    const size_t columns = pen->columns;
    pen->columns = max_size(room.columns / 2, WHOLE_COLUMNS);
    const char *given = say_given(scene);
    if (strstr(given, "…")) {
        pen->columns = max_size(room.columns / 3, SHORTENED_COLUMNS);
        given = say_given(scene);
    }
    pen->columns = columns;
    const bool named = !hides_source(scene);
    const bool sized = trace_has_dictionary(trace) && !(scene->secrets & GIVEN_SIZE);
    const char *const sets[] = {
        /* the best wording first */
        named ? say_set(pen, trace) : NULL,
        sized ? say(pen, "among %s", say_count(pen, trace->size, "word")) : NULL,
        named ? say_source(pen, trace) : NULL,
    };
    for (size_t i = 0; i < COUNT_OF(sets); i++)
        if (sets[i] && room_holds(room, say(pen, "%s%*s%s", given, HEADING_GAP, "", sets[i])))
            return (Heading){given, sets[i]};
    return (Heading){room_holds(room, given) ? given : "", ""};
}

static const char *say_fitting(const Scene *scene, Room room)
{
    Pen *pen = scene->pen;
    const Trace *trace = scene->trace;
    const unsigned secrets = scene->secrets;
    const bool by_rank = starts_from_rank(scene);
    const char *family = trace->source.family->name;
    const char *source = hides_source(scene) ? family : say_source(pen, trace);
    const char *given = "", *more = "";
    if (by_rank && !(secrets & GIVEN_RANK)) {
        given = say_rank_briefly(pen, trace);
        more = secrets & GIVEN_SIZE ? "" : say(pen, "code %s", say_code(pen, trace));
    } else if (!by_rank && !(secrets & GIVEN_WORD)) {
        given = say_word_and_letters(pen, trace);
        if (!trace_has_dictionary(trace))
            more = "a polynomial";
        else if (!(secrets & GIVEN_SIZE))
            more = say_count(pen, trace->size, "word");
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
