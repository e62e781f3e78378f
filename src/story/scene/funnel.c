#include "story/scene/funnel.h"

#include "base/memory.h"

static FunnelLine block_line(const Scene *scene, size_t id, const Node *node, const Letter *letters)
{
    const Trace *trace = scene->trace;
    const Span *span = &trace->tree.spans[id];
    return (FunnelLine){
        line_of_block(scene, node,
                      say_letters(scene->pen, trace, letters + span->first, span->count)),
        say_places(scene->pen, trace, id),
        say_box(scene->pen, node, tree_is_right_child(&trace->tree, id) ? "_R" : "_L")};
}

static Funnel join_funnel(const Scene *scene)
{
    const Trace *trace = scene->trace;
    const Span *span = &trace->tree.spans[scene->step->at];
    Funnel funnel = {.count = 2};
    funnel.lines[0] =
        block_line(scene, span->left, &trace->nodes[span->left], trace->letters.letters);
    funnel.lines[1] =
        block_line(scene, span->right, &trace->nodes[span->right], trace->letters.letters);
    const Node *joined = &trace->nodes[scene->step->at];
    Line *outer = &funnel.lines[0].line;
    outer->inner_start = node_box_start(joined);
    outer->inner_end = node_box_end(joined);
    return funnel;
}

static void add_point(FunnelLine *line, const Scene *scene, size_t id, bool known)
{
    const Decoding *decoding = &scene->trace->decoding;
    const Fraction *point = &decoding->choices[scene->trace->tree.spans[id].first].exact;
    if (decoder_is_exact(decoding->rules))
        point = &decoding->visits[id].kept.high;
    if (known)
        line_set_point(&line->line, point, NULL);
    line->line.legend =
        say(scene->pen, "x = %s", known ? say_fraction(scene->pen, point->p, point->q) : "?");
}

static Funnel zoom_funnel(const Scene *scene)
{
    const Trace *trace = scene->trace;
    const size_t id = scene->step->at, left = tree_left_sibling(&trace->tree, id);
    const Span *span = &trace->tree.spans[id];
    Word found = {0};
    decoding_letters_at(&found, &trace->decoding, &trace->tree, step_done(scene->step));
    const Line next_letter =
        line_of_letters(scene, &trace->decoding.choices[span->first].nearby, false);
    Funnel funnel = {.count = 2};
    funnel.lines[0] = block_line(scene, left, &trace->decoding.visits[left].settled, found.letters);
    funnel.lines[1] = (FunnelLine){next_letter, say_places(scene->pen, trace, span->first), ""};
    add_point(&funnel.lines[0], scene, span->parent, true);
    add_point(&funnel.lines[1], scene, id, !scene->hidden);
    word_clear(&found);
    return funnel;
}

static FunnelLine encoded_letter(const Scene *scene, size_t at)
{
    const Trace *trace = scene->trace;
    const bool made = at < scene_done(scene);
    FunnelLine line = {line_of_letters(scene, &trace->nearby[at], made),
                       say_places(scene->pen, trace, at),
                       made ? say_box(scene->pen, &trace->nodes[at], "") : ""};
    if (!made && scene->hidden)
        line.line = (Line){.segments = {{0, 1, "?", "0", false}}, .count = 1, .end_label = "1"};
    return line;
}

/* Along the letters as they stand after any borrow, with the true point. */
static FunnelLine decoded_letter(const Scene *scene, const Walk *walk, const Word *found,
                                 const Fraction *point)
{
    const size_t at = walk->position;
    const bool chosen = at < found->length;
    uint64_t middle = 0; /* of the boxes that are shown */
    if (chosen)
        middle = walk_share(walk, found->letters[at]).below;
    else if (mpz_sgn(point->p) >= 0)
        middle = decode_point(point, walk_total(walk), NULL);
    const Nearby nearby = nearby_boxes(walk, middle);
    FunnelLine line = {line_of_letters(scene, &nearby, chosen),
                       say_places(scene->pen, scene->trace, at), ""};
    if (chosen || !scene->hidden)
        line_set_point(&line.line, point, NULL);
    line.line.legend = say(scene->pen, "x = %s", say_fraction(scene->pen, point->p, point->q));
    return line;
}

static void pass_letter(Walk *walk, Letter letter, Fraction *point)
{
    Node leaf;
    node_init(&leaf);
    node_set_leaf(&leaf, walk_step(walk, letter));
    decoding_follow(point, point, &leaf);
    node_clear(&leaf);
}

static void add_decoded(Funnel *funnel, const Scene *scene, const Word *found, Rows rows)
{
    Walk walk;
    Fraction point;
    walk_init(&walk, &scene->trace->source);
    fraction_init(&point);
    fraction_set(&point, scene->trace->rank, scene->trace->size);
    for (size_t at = 0; at < rows.first + rows.count; at++) {
        if (at >= rows.first)
            funnel->lines[at - rows.first] = decoded_letter(scene, &walk, found, &point);
        if (at < found->length)
            pass_letter(&walk, found->letters[at], &point);
    }
    fraction_clear(&point);
    walk_clear(&walk);
}

static Funnel letters_funnel(const Scene *scene, size_t room)
{
    const Trace *trace = scene->trace;
    const Step *step = scene->step;
    const size_t letters = trace->tree.letters;
    Word found = {0};
    if (step->view == VIEW_DECODE)
        decoding_letters_at(&found, &trace->decoding, &trace->tree, scene_done(scene));
    const bool ends = step->stage == STAGE_RESULT;
    size_t reached = letters;
    if (step_is_overshoot(step))
        reached = found.length;
    else if (!ends)
        reached = trace->tree.spans[step->at].first + 1;
    Funnel funnel = {.count = min_size(reached, max_size(min_size(room, FUNNEL_MOST_LINES), 1))};
    const Rows rows = {ends ? 0 : reached - funnel.count, funnel.count};
    if (step->view == VIEW_DECODE)
        add_decoded(&funnel, scene, &found, rows);
    else
        for (size_t i = 0; i < rows.count; i++)
            funnel.lines[i] = encoded_letter(scene, rows.first + i);
    if (rows.count < reached)
        funnel.omission = say_rows(scene->pen, "letters", rows, letters);
    word_clear(&found);
    return funnel;
}

static Funnel funnel_of_step(const Scene *scene, size_t room)
{
    const Step *step = scene->step;
    if (step_joins(scene->trace, step))
        return join_funnel(scene);
    if (step_zooms(scene->trace, step))
        return zoom_funnel(scene);
    return letters_funnel(scene, room);
}

Funnel funnel_of(const Scene *scene, size_t room)
{
    Funnel funnel = funnel_of_step(scene, room);
    for (size_t i = 0; !funnel.omission && i < funnel.count; i++)
        funnel.omission = funnel.lines[i].line.omission;
    return funnel;
}
