/* The map against a listed dictionary. */
#include "maths/source/spelling.h"
#include "story/scene/map_scene.h"
#include "story/step/step.h"
#include "tests/samples.h"
#include "tests/test.h"

#include <math.h>

static const char *const SMALL[] = {"binary:8,3",
                                    "anagram:BANANA",
                                    "perm:4",
                                    "arrangement:5,3",
                                    "radix:3,4",
                                    "mixed:2,1,5",
                                    "subset:7,3",
                                    "combinadic:7,3",
                                    "multiset:3,4",
                                    "composition:6,3",
                                    "weak:4,3",
                                    "brackets:4",
                                    "partition:9",
                                    "rll:9,1,3",
                                    "words:5 of abc avoid aa|bb",
                                    "list:bird bold card cart"};

static const MapRoom AMPLE = {.height = 100, .zoom_height = 1, .ruler_height = 1};

/* Whether two listed words have the same first `length` letters. */
static bool begin_alike(const Trace *trace, size_t one, size_t other, size_t length)
{
    Word a = {0}, b = {0};
    source_spell(&a, &trace->source, &trace->dictionary[one]);
    source_spell(&b, &trace->source, &trace->dictionary[other]);
    const bool alike = letters_compare(a.letters, b.letters, length) == 0;
    word_clear(&a);
    word_clear(&b);
    return alike;
}

TEST_ROWS(a_box_spans_just_the_words_with_its_prefix, COUNT_OF(SMALL))
{
    Trace *trace = sample_trace(sample_request(SMALL[row], NULL, "2"));
    Pen pen = {0};
    const Scene scene = scene_for_audience(trace, trace_last_step(trace, VIEW_ENCODE), &pen);
    Map map = map_scene(&scene, AMPLE);
    const size_t size = mpz_get_ui(trace->size);
    ck_assert(map.panel_count == 1 && map.letters.count == trace->tree.letters);
    ck_assert_double_eq_tol(map.panels->point * (double)size, 2, 1e-9);
    for (size_t at = 0; at < map.letters.count; at++) {
        const MapBox *box = map.rows[at].boxes;
        for (size_t first = 0, end = 0; first < size; first = end, box++) {
            while (end < size && begin_alike(trace, first, end, at + 1))
                end++;
            ck_assert_double_eq_tol(box->start * (double)size, (double)first, 1e-9);
            ck_assert_double_eq_tol(box->end * (double)size, (double)end, 1e-9);
            ck_assert(box_is_own(box) == (first <= 2 && 2 < end));
        }
        ck_assert(box == map.rows[at].boxes + map.rows[at].count);
    }
    map_clear(&map);
    pen_clear(&pen);
    trace_free(trace);
}

static const char *const VAST[] = {"perm:52", "binary:64,32", "radix:1000000000,9", "subset:300,3",
                                   "binary:4096,7"};

TEST_ROWS(a_huge_dictionary_has_few_boxes_that_fill_each_row, COUNT_OF(VAST))
{
    Trace *trace = sample_trace(sample_request(VAST[row], NULL, NULL));
    const MapRoom room = {20, 1, 1, 0.01, 0.02, false, ANY_ROOM};
    for (size_t i = 0; i < trace->starts[VIEW_COST]; i += 1 + trace_length(trace) / 100) {
        Pen pen = {0};
        const Scene scene = scene_for_audience(trace, &trace->steps[i], &pen);
        Map map = map_scene(&scene, room);
        ck_assert(map_height(&map, room) <= room.height);
        for (const MapRow *line = map.rows; line < map.rows + map.letters.count; line++) {
            double reached = 0;
            for (size_t box = 0; box < line->count; reached = line->boxes[box++].end)
                ck_assert_double_eq_tol(line->boxes[box].start, reached, 1e-9);
            ck_assert(fabs(reached - 1) < 1e-9 && (double)line->count <= 2 / room.finest);
        }
        map_clear(&map);
        pen_clear(&pen);
    }
    trace_free(trace);
}
