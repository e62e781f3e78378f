#include "story/scene/map_scene.h"

#include "base/memory.h"
#include "story/scene/map_marks.h"

#include <math.h>
#include <string.h>

enum { MOST_COUNTED = 1000 };

typedef struct {
    const Scene *scene;
    MapRoom room;
    MapPlan plan;
    Map *map;
    Walk walk;
    Rows reach;                      /* the letters that may get a row */
    Share shares[2 * MAP_MOST_ROWS]; /* of those on the path */
} Mapper;

static void walk_to(Mapper *mapper, size_t letters)
{
    while (mapper->walk.position > letters)
        walk_pop(&mapper->walk);
    while (mapper->walk.position < letters)
        walk_push(&mapper->walk, mapper->plan.path.letters[mapper->walk.position]);
}

/* A new panel starts where the step wants one, and where the path would get too narrow. */
static void find_panels(Mapper *mapper, Rows letters)
{
    const MapPlan *plan = &mapper->plan;
    Map *map = mapper->map;
    map->letters = letters;
    map->panel_count = 0;
    double start = 0, width = 1;
    for (size_t at = letters.first; at < letters.first + letters.count; at++) {
        const Share share =
            at < plan->path.length ? mapper->shares[at - mapper->reach.first] : (Share){1, 0, 1};
        const double part = (double)share.own / (double)share.total;
        const bool wanted = plan->stretches && (at == plan->focus.first || at == plan->zoom);
        const bool narrow = part < 1 && width < 1 && width * part < mapper->room.least;
        if (at == letters.first || wanted || narrow) {
            map->panels[map->panel_count++] =
                (MapPanel){.first = at, .from = start, .to = start + width};
            start = 0;
            width = 1;
        }
        map->panels[map->panel_count - 1].count++;
        start += width * (double)share.below / (double)share.total;
        width *= part;
    }
}

/* Drops rows until the map fits, with room for two rulers: first those after the step's own, then
 * those before. */
static void choose_rows(Mapper *mapper)
{
    const MapRoom room = mapper->room;
    const Rows focus = mapper->plan.focus;
    size_t first = mapper->reach.first, end = first + mapper->reach.count;
    for (;;) {
        const size_t count = end - first;
        if (count <= MAP_MOST_ROWS) {
            find_panels(mapper, (Rows){first, count});
            if (count == 1 || map_height(mapper->map, room) + 2 * room.ruler_height <= room.height)
                return;
        }
        if (end <= focus.first + focus.count && (first < focus.first || mapper->plan.zoom))
            first++;
        else
            end--;
    }
}

static void add_box(Mapper *mapper, size_t letter, MapBox box)
{
    MapRow *row = &mapper->map->rows[letter - mapper->map->letters.first];
    const bool repeats = row->count > 0 && row->boxes[row->count - 1].look == box.look;
    if (repeats && box.look == BOX_CROWD) {
        row->boxes[row->count - 1].end = box.end;
        return;
    }
    if (repeats && box.look == BOX_EVEN)
        box.look = BOX_ODD;
    if (box.letter && (!row->longest || strlen(box.letter) > strlen(row->longest)))
        row->longest = box.letter;
    row->boxes = memory_grow(row->boxes, &row->capacity, row->count + 1, sizeof box);
    row->boxes[row->count++] = box;
}

/* A prefix's box, and which of the two paths it lies on. */
typedef struct {
    double start, width;
    bool on_path, on_late;
} Prefix;

static BoxLook look_of(const MapPlan *plan, size_t at, Letter letter, Prefix parent, Prefix box)
{
    if (box.on_path && at < plan->lit)
        return at < plan->current ? BOX_PASSED : BOX_CURRENT;
    if (box.on_late)
        return BOX_LATE;
    if (plan->skips && parent.on_path && at < plan->lit && letter < plan->path.letters[at])
        return BOX_SKIPPED;
    return BOX_EVEN;
}

/* The point after a crowd: a visible width further on, but never past the path. */
static uint64_t after_crowd(const Mapper *mapper, Prefix parent, uint64_t least)
{
    const Walk *walk = &mapper->walk;
    const uint64_t total = walk_total(walk);
    const double stride = fmin(mapper->room.finest / parent.width, 1) * (double)total;
    const uint64_t point = least + (uint64_t)stride;
    uint64_t next = total;
    if (point < total)
        next = max_size(walk_share(walk, walk_find(walk, point)).below, least);
    if (!parent.on_path || walk->position >= mapper->plan.path.length)
        return next;
    const uint64_t own = mapper->shares[walk->position - mapper->reach.first].below;
    return own >= least ? min_size(own, next) : next;
}

/* The boxes under the walk's prefix, in every row up to `end`. */
static void add_boxes(Mapper *mapper, Prefix parent, size_t end)
{
    Walk *walk = &mapper->walk;
    const MapPlan *plan = &mapper->plan;
    const size_t at = walk->position;
    const double unit = parent.width / (double)walk_total(walk);
    for (uint64_t point = 0; point < walk_total(walk);) {
        const Letter letter = walk_find(walk, point);
        const Share share = walk_share(walk, letter);
        const Prefix box = {
            parent.start + unit * (double)point, unit * (double)share.own,
            parent.on_path && at < plan->path.length && letter == plan->path.letters[at],
            parent.on_late && at < plan->late.length && letter == plan->late.letters[at]};
        point += share.own;
        if (box.width < mapper->room.finest && !box.on_path) {
            point = after_crowd(mapper, parent, point);
            for (size_t row = at; row < end; row++)
                add_box(mapper, row,
                        (MapBox){box.start, parent.start + unit * (double)point, NULL, BOX_CROWD});
            continue;
        }
        add_box(mapper, at,
                (MapBox){box.start, box.start + box.width,
                         say_letters(mapper->scene->pen, mapper->scene->trace, &letter, 1),
                         look_of(plan, at, letter, parent, box)});
        if (at + 1 == end)
            continue;
        walk_push(walk, letter);
        add_boxes(mapper, box, end);
        walk_pop(walk);
    }
}

static void fill_panel(Mapper *mapper, MapPanel *panel)
{
    const Trace *trace = mapper->scene->trace;
    Pen *pen = mapper->scene->pen;
    const MapPlan *plan = &mapper->plan;
    const mpz_srcptr words = trace->cover[panel->first].matching;
    walk_to(mapper, panel->first);
    const bool on_late =
        plan->late.length > 0 && letters_compare(plan->late.letters, plan->path.letters,
                                                 min_size(panel->first, plan->late.length)) == 0;
    add_boxes(mapper, (Prefix){0, 1, true, on_late}, panel->first + panel->count);
    panel->has_word =
        letters_compare(plan->path.letters, trace->letters.letters, panel->first) == 0;
    if (panel == mapper->map->panels && panel->has_word && mpz_cmp_ui(words, MOST_COUNTED) <= 0)
        mapper->map->words = mpz_get_ui(words);
    if (panel > mapper->map->panels)
        panel->zoom = say_stretch(pen, panel->to - panel->from);
    for (size_t at = panel->first; at < panel->first + panel->count; at++) {
        MapRow *row = &mapper->map->rows[at - mapper->map->letters.first];
        row->place = say_ordinal(pen, at + 1);
        if (at < plan->lit)
            row->letter = say_letters(pen, trace, &plan->path.letters[at], 1);
    }
}

/* Under the last letter that the decoder has, the boxes soon all become one crowd. */
static void drop_blank_rows(Map *map)
{
    MapPanel *last = &map->panels[map->panel_count - 1];
    while (last->count > 1) {
        const MapRow *row = &map->rows[map->letters.count - 1];
        if (row->count != 1 || row->boxes->look != BOX_CROWD)
            return;
        last->count--;
        map->letters.count--;
    }
}

static Rows reach_of(const MapPlan *plan, size_t letters, bool close)
{
    const Rows wanted = close ? plan->focus : (Rows){0, letters};
    const size_t middle = plan->zoom ? plan->zoom : plan->focus.first;
    const size_t first = max_size(middle - min_size(middle, MAP_MOST_ROWS - 1), wanted.first);
    const size_t end = min_size(middle + MAP_MOST_ROWS, wanted.first + wanted.count);
    return (Rows){first, end - first};
}

static void add_words(Map *map, const Mapper *mapper)
{
    const Trace *trace = mapper->scene->trace;
    Pen *pen = mapper->scene->pen;
    map->frame = say_frame(mapper->scene, &mapper->plan, map->letters.first);
    if (map->letters.count < (mapper->room.close ? mapper->reach.count : trace->tree.letters))
        map->omission = say_rows(pen, "letters", map->letters, trace->tree.letters);
    if (map->panel_count > 1)
        map->note = "zoomed in: each × stretches one box to the full width";
}

Map map_scene(const Scene *scene, MapRoom room)
{
    Map map = {0};
    Mapper mapper = {
        .scene = scene, .room = room, .plan = map_plan(scene, room.close), .map = &map};
    mapper.reach = reach_of(&mapper.plan, scene->trace->tree.letters, room.close);
    walk_init(&mapper.walk, &scene->trace->source);
    const size_t end = min_size(mapper.reach.first + mapper.reach.count, mapper.plan.path.length);
    for (size_t at = mapper.reach.first; at < end; at++) {
        walk_to(&mapper, at);
        mapper.shares[at - mapper.reach.first] =
            walk_share(&mapper.walk, mapper.plan.path.letters[at]);
    }
    choose_rows(&mapper);
    map.panels->has_word = true;
    /* Close up, the first boxes would tell a letter that is not chosen yet. */
    if (room.close && scene->step->kind == STEP_DECODE_INTRO)
        add_box(&mapper, 0, (MapBox){0, 1, NULL, BOX_EVEN});
    else
        for (size_t i = 0; i < map.panel_count; i++)
            fill_panel(&mapper, &map.panels[i]);
    drop_blank_rows(&map);
    add_words(&map, &mapper);
    map_add_marks(&map, scene, &mapper.plan, room.label);
    walk_clear(&mapper.walk);
    word_clear(&mapper.plan.path);
    word_clear(&mapper.plan.late);
    return map;
}
