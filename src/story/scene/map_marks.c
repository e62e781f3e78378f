#include "story/scene/map_marks.h"

#include "base/integer.h"
#include "base/memory.h"
#include "story/scene/telling.h"

enum { MOST_BITS_BESIDE_WORD = 32, MOST_BITS_ADDED_UP = 19 };

/* As shares of the line: a box that is wide enough to see, and one whose zoom is worth a number. */
static const double VISIBLE_WIDTH = 0.05, LEAST_MEASURED_WIDTH = 1e-9;

/* The node whose bounds a step of Decode works with. */
static size_t working_node(const Scene *scene)
{
    const Step *step = scene->step;
    return step_is_overshoot(step) ? scene->trace->tree.spans[step->at].parent : step->at;
}

static void plan_decoding(MapPlan *plan, const Scene *scene, bool close)
{
    const Trace *trace = scene->trace;
    const Step *step = scene->step;
    const Span *span = &trace->tree.spans[step->at];
    /* While a question is open, a borrow that is about to come must not show either. */
    decoding_letters_at(&plan->path, &trace->decoding, &trace->tree, scene_done(scene));
    plan->lit = step->stage == STAGE_RESULT && scene->hidden ? 0 : plan->path.length;
    if (!scene_is_at_work(scene))
        return;
    plan->stretches = true;
    plan->current = SIZE_MAX; /* a dark box would hide the bounds */
    plan->focus = (Rows){span->first, step_is_overshoot(step) ? span->count : 1};
    if (step_zooms(trace, step)) {
        const size_t first = trace->tree.spans[span->parent].first;
        plan->merges = close && span->first - first > 2;
        const size_t top = plan->merges ? span->first - 1 : first;
        plan->focus = (Rows){top, span->first + 1 - top};
        plan->zoom = span->first;
    } else if (step_is_overshoot(step) && !scene->hidden) {
        decoding_letters_at(&plan->late, &trace->decoding, &trace->tree, scene_done(scene) - 1);
        if (step->kind == STEP_ASTRAY)
            plan->lit = span->first;
    }
}

/* The block by which Encode's first step shows what λ and ρ are. It must be wide enough to see. */
static size_t opening_block(const Trace *trace)
{
    const size_t pair = tree_find(&trace->tree, min_size(tree_height(&trace->tree), 1), 0);
    const Node *node = &trace->nodes[pair];
    return integer_ratio(node->a, node->d, 0) > VISIBLE_WIDTH ? pair : 0;
}

MapPlan map_plan(const Scene *scene, bool close)
{
    const Trace *trace = scene->trace;
    const Step *step = scene->step;
    MapPlan plan = {.lit = trace->tree.letters, .focus = {0, 1}};
    if (step->view == VIEW_DECODE) {
        plan_decoding(&plan, scene, close);
        return plan;
    }
    word_copy(&plan.path, &trace->letters);
    const size_t id = step->kind == STEP_ENCODE_INTRO ? opening_block(trace) : step->at;
    const Span *span = &trace->tree.spans[id];
    plan.skips = step->view == VIEW_COUNT && step->stage != STAGE_OPENING && !scene->whole;
    if (scene->whole || (step->stage != STAGE_WORK && step->kind != STEP_ENCODE_INTRO))
        return plan;
    plan.focus = (Rows){span->first, span->count};
    plan.lit = span->first + span->count;
    plan.current = plan.lit - 1;
    plan.stretches = step->view == VIEW_ENCODE;
    return plan;
}

const char *say_stretch(Pen *pen, double width)
{
    return width > LEAST_MEASURED_WIDTH ? say(pen, "×%s", say_ratio(pen, 1 / width)) : "zoom";
}

const char *say_frame(const Scene *scene, const MapPlan *plan, size_t letters)
{
    if (letters == 0)
        return NULL;
    return say(scene->pen, "after %s",
               say_letters(scene->pen, scene->trace, plan->path.letters, letters));
}

/* NULL if no panel has that letter. */
static MapPanel *panel_with(Map *map, size_t letter)
{
    for (MapPanel *panel = map->panels; panel < map->panels + map->panel_count; panel++)
        if (letter >= panel->first && letter < panel->first + panel->count)
            return panel;
    return NULL;
}

/* The panel that is just the words under the prefix of a node, or NULL. */
static MapPanel *panel_of(Map *map, const Trace *trace, size_t id)
{
    MapPanel *panel = panel_with(map, trace->tree.spans[id].first);
    return panel && panel->first == trace->tree.spans[id].first ? panel : NULL;
}

/* Where the words before rank `words` end, in a panel on the word's own path. */
static double place_of(const Trace *trace, const MapPanel *panel, const mpz_t words)
{
    mpz_t inside;
    mpz_init(inside);
    mpz_sub(inside, words, trace->cover[panel->first].before);
    const double place = integer_ratio(inside, trace->cover[panel->first].matching, 0);
    mpz_clear(inside);
    return place;
}

static void add_point(MapPanel *panel, const Trace *trace)
{
    panel->has_point = panel->has_word;
    panel->point = place_of(trace, panel, trace->rank);
}

static MapRuler box_ruler(const Scene *scene, const Node *node, const char *side, bool hidden)
{
    Pen *pen = scene->pen;
    const double start = node_box_start(node), end = node_box_end(node);
    const char *lambda = hidden ? "?" : say_fraction(pen, node->b, node->d);
    const char *rho = hidden ? "?" : say_fraction(pen, node->a, node->d);
    return (MapRuler){{{SIGN_START, 0, start, say(pen, "λ%s = %s", side, lambda)},
                       {SIGN_WIDTH, start, end, say(pen, "ρ%s = %s", side, rho)}}};
}

/* The view starts from the word or from the rank. Its end shows both, if they are short. */
static const char *say_point(const Map *map, const Scene *scene)
{
    const Trace *trace = scene->trace;
    const bool decodes = scene->step->view == VIEW_DECODE;
    const char *rank = say(scene->pen, "rank %s", say_number(scene->pen, trace->rank));
    const char *word = say_word_and_letters(scene->pen, trace);
    if (scene->step->stage != STAGE_RESULT)
        return decodes ? rank : word;
    const bool agree = !decodes || trace_decoded_rightly(trace);
    const bool fit = map->letters.count == trace->tree.letters &&
                     integer_bits(trace->rank) < MOST_BITS_BESIDE_WORD;
    return agree && fit ? say(scene->pen, "%s: %s", rank, word) : rank;
}

/* The ends of the line, and the point with all that is known of it. */
static void mark_word(Map *map, const Scene *scene)
{
    const bool counts =
        (scene->step->view == VIEW_COUNT || scene->whole) && !(scene->secrets & GIVEN_SIZE);
    const char *end = counts ? say_count(scene->pen, scene->trace->size, "word") : "1";
    map->panels->above = (MapRuler){{{SIGN_PLACE, 0, 0, "0"}, {SIGN_PLACE, 1, 1, end}}};
    if (scene->hidden)
        return;
    for (size_t i = 0; i < map->panel_count; i++)
        add_point(&map->panels[i], scene->trace);
    MapPanel *last = &map->panels[map->panel_count - 1];
    if (last->has_point)
        last->below.marks[0] =
            (MapMark){SIGN_POINT, last->point, last->point, say_point(map, scene)};
}

static void mark_skip(Map *map, const Scene *scene, size_t at)
{
    const Trace *trace = scene->trace;
    const CoverRow *row = &trace->cover[at + 1];
    MapPanel *panel = panel_with(map, at);
    const double start = place_of(trace, panel, row->before);
    if (mpz_sgn(row->skipped) != 0 && !scene->hidden)
        panel->above.marks[0] =
            (MapMark){SIGN_START, place_of(trace, panel, row[-1].before), start,
                      say(scene->pen, "%s skipped", say_number(scene->pen, row->skipped))};
    const double width = integer_ratio(row->matching, trace->cover[panel->first].matching, 0);
    const char *left = scene->hidden ? "?" : say_number(scene->pen, row->matching);
    panel->above.marks[1] =
        (MapMark){SIGN_WIDTH, start, start + width, say(scene->pen, "%s left", left)};
}

static void add_up(Map *map, const Scene *scene)
{
    const Trace *trace = scene->trace;
    const size_t done = scene_done(scene);
    map->adds_up = integer_bits(trace->size) <= MOST_BITS_ADDED_UP && map->letters.first == 0 &&
                   done <= map->letters.count;
    if (!map->adds_up || done == 0 || scene->hidden)
        return;
    for (size_t at = 0; at < done; at++)
        map->rows[at].skipped = say_number(scene->pen, trace->cover[at + 1].skipped);
    map->sum = say_number(scene->pen, trace->cover[done].before);
}

static void mark_node(Map *map, const Scene *scene, size_t id)
{
    const Trace *trace = scene->trace;
    const Span *span = &trace->tree.spans[id];
    MapPanel *panel = panel_of(map, trace, id);
    panel->above = box_ruler(scene, &trace->nodes[id], "", scene->hidden);
    if (!step_joins(trace, scene->step)) {
        if (span->count > 1 && panel_with(map, span->first + span->count - 1) == panel) {
            panel->below = panel->above; /* beside the box that it measures */
            panel->above = (MapRuler){0};
        }
        return;
    }
    /* Where the right block has a stretched line of its own, it is measured there. */
    MapPanel *stretched = panel_of(map, trace, span->right);
    if (stretched)
        stretched->below = box_ruler(scene, &trace->nodes[span->right], "_R", false);
    else
        panel->below = panel->above;
    panel->above = box_ruler(scene, &trace->nodes[span->left], "_L", false);
    panel->inner_first = stretched ? 0 : trace->tree.spans[span->right].first;
}

/* What the decoder knows of the point at a node. It gets no label if `label` is NULL. */
static void mark_bounds(MapPanel *panel, const Scene *scene, size_t id, const Room *label)
{
    const Visit *visit = &scene->trace->decoding.visits[id];
    const bool exact = trace_is_exact(scene->trace);
    const bool named_only = label && label->columns == 0;
    /* Where they have no values, they are seen as the zoom leaves them, before their cut. */
    const Bounds *kept =
        named_only && step_zooms(scene->trace, scene->step) ? &visit->given : &visit->kept;
    const char *said[2];
    say_bounds_within(said, scene, id, label ? *label : ANY_ROOM);
    panel->low = integer_ratio(kept->low.p, kept->low.q, 0);
    panel->point = panel->high = integer_ratio(kept->high.p, kept->high.q, 0);
    panel->has_point = exact;
    panel->has_band = !exact;
    const double middle = (panel->low + panel->high) / 2;
    if (named_only)
        panel->below.marks[0] = (MapMark){SIGN_POINT, middle, middle, exact ? "x" : "λ⁻ to λ⁺"};
    else if (label && exact)
        panel->below.marks[0] =
            (MapMark){SIGN_POINT, panel->point, panel->point, say(scene->pen, "x = %s", said[1])};
    else if (label)
        panel->below = (MapRuler){
            {{SIGN_BAND, panel->low, panel->low, say(scene->pen, "λ⁻ = %s", said[0])},
             {SIGN_BAND, panel->high, panel->high, say(scene->pen, "λ⁺ = %s", said[1])}}};
}

/* Where a letter's box starts; or where it ends, if it starts at 0. The line's end has no mark. */
static MapMark boundary_mark(Pen *pen, Share share)
{
    const uint64_t boundary = share.below ? share.below : share.own;
    const double place = (double)boundary / (double)share.total;
    const char *label =
        boundary < share.total ? say_small_fraction(pen, boundary, share.total) : NULL;
    return (MapMark){SIGN_BOUNDARY, place, place, label};
}

/* The first row becomes the left child's whole block, on its parent's line. */
static void merge_block(Map *map, const Scene *scene, const MapPlan *plan)
{
    const Trace *trace = scene->trace;
    const size_t left = tree_left_sibling(&trace->tree, scene->step->at);
    const Span *span = &trace->tree.spans[left];
    const Node *block = &trace->decoding.visits[left].settled;
    const double start = node_box_start(block), end = node_box_end(block);
    MapRow *row = map->rows;
    row->letter = row->longest =
        say_letters(scene->pen, trace, plan->path.letters + span->first, span->count);
    row->count = 3;
    row->boxes = memory_grow(row->boxes, &row->capacity, row->count, sizeof(MapBox));
    row->boxes[0] = (MapBox){0, start, NULL, BOX_EVEN};
    row->boxes[1] = (MapBox){start, end, row->letter, BOX_PASSED};
    row->boxes[2] = (MapBox){end, 1, NULL, BOX_EVEN};
    map->panels[0].has_word = false;
    map->panels[1].from = start;
    map->panels[1].to = end;
    map->panels[1].zoom = say_stretch(scene->pen, end - start);
    map->frame = say_frame(scene, plan, span->first);
}

static void mark_decoding(Map *map, const Scene *scene, const MapPlan *plan, Room label)
{
    const Trace *trace = scene->trace;
    const Step *step = scene->step;
    const Visit *visits = trace->decoding.visits;
    const size_t id = working_node(scene), parent = trace->tree.spans[id].parent;
    MapPanel *panel = panel_of(map, trace, id);
    MapPanel *outer = NULL; /* the line that a zoom starts from */
    if (plan->merges && map->panel_count > 1)
        outer = map->panels;
    else if (step_zooms(trace, step))
        outer = panel_of(map, trace, parent);
    if (outer) {
        mark_bounds(outer, scene, parent, NULL);
        outer->above =
            box_ruler(scene, &visits[tree_left_sibling(&trace->tree, id)].settled, "_L", false);
    }
    if (!panel)
        return;
    mark_bounds(panel, scene, id, &label);
    panel->is_new = step_zooms(trace, step) && panel > map->panels;
    if (step->kind == STEP_LETTER) {
        panel->above.marks[0] =
            boundary_mark(scene->pen, nearby_chosen(&trace->decoding.choices[id].nearby)->share);
        add_point(panel, trace);
    } else if (step_is_overshoot(step)) {
        const MapMark start = box_ruler(scene, &visits[step->at].late, "_L", false).marks[0];
        panel->above.marks[0] = (MapMark){SIGN_BOUNDARY, start.end, start.end, start.label};
        /* Only λ⁺ matters here. Beside that of λ⁻, its label would stand past the boundary. */
        if (panel->below.marks[1].label)
            panel->below =
                (MapRuler){{{SIGN_POINT, panel->high, panel->high, panel->below.marks[1].label}}};
    }
}

void map_add_marks(Map *map, const Scene *scene, const MapPlan *plan, Room label)
{
    const Step *step = scene->step;
    if (plan->merges && map->panel_count > 1)
        merge_block(map, scene, plan);
    if (step->view == VIEW_COUNT && !scene->whole)
        add_up(map, scene);
    if (step->kind == STEP_ENCODE_INTRO && !scene->whole)
        mark_node(map, scene, opening_block(scene->trace));
    else if (!scene_is_at_work(scene))
        mark_word(map, scene);
    else if (step->view == VIEW_COUNT)
        mark_skip(map, scene, step->at);
    else if (step->view == VIEW_ENCODE)
        mark_node(map, scene, step->at);
    else if (!scene->hidden)
        mark_decoding(map, scene, plan, label);
}
