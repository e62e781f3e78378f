#include "story/scene/scene.h"

#include "base/integer.h"
#include "base/memory.h"

#include <string.h>

double node_box_start(const Node *node)
{
    return integer_ratio(node->b, node->d, 0);
}

double node_box_end(const Node *node)
{
    return node_box_start(node) + integer_ratio(node->a, node->d, 0);
}

size_t scene_done(const Scene *scene)
{
    const size_t done = step_done(scene->step);
    return scene->hidden && scene->step->stage == STAGE_WORK ? done - 1 : done;
}

State scene_state(const Scene *scene, StepKind kind, size_t at)
{
    if (!scene->whole && scene->step->kind == kind && scene->step->at == at)
        return scene->hidden ? STATE_HIDDEN : STATE_CURRENT;
    return at < scene_done(scene) ? STATE_DONE : STATE_TO_COME;
}

Scene scene_for_audience(const Trace *trace, const Step *step, Pen *pen)
{
    return (Scene){.trace = trace,
                   .step = step,
                   .pen = pen,
                   .secrets = step->view == VIEW_DECODE ? GIVEN_WORD : 0};
}

Scene scene_finished(const Scene *scene)
{
    Scene finished = *scene;
    finished.step = trace_last_step(scene->trace, scene->step->view);
    finished.hidden = false;
    finished.whole = true;
    return finished;
}

Rows rows_around(size_t focus, size_t count, size_t room)
{
    room = min_size(room, count);
    return (Rows){min_size(focus - min_size(focus, room / 2), count - room), room};
}

Rows scene_rows(const Scene *scene, size_t count, size_t room)
{
    return rows_around(max_size(step_done(scene->step), 1) - 1, count, room);
}

const char *say_row_numbers(Pen *pen, Rows rows)
{
    if (rows.count == 1)
        return say(pen, "%zu", rows.first + 1);
    return say(pen, "%zu–%zu", rows.first + 1, rows.first + rows.count);
}

const char *say_rows(Pen *pen, const char *noun, Rows rows, size_t count)
{
    return say(pen, "%s %zu–%zu of %zu are shown", noun, rows.first + 1, rows.first + rows.count,
               count);
}

const char *say_short_bound(const Scene *scene, size_t id, const Fraction *bound, Room room)
{
    Pen *pen = scene->pen;
    const size_t digits = pen->digits;
    if (room.columns != SIZE_MAX)
        pen->digits = max_size(room.columns / 2, 2) - 1;
    const char *said = say_bound(pen, scene->trace, id, bound);
    pen->digits = digits;
    return said;
}

static const char *say_bound_within(const Scene *scene, size_t id, const Fraction *bound, Room room)
{
    const char *said = say_short_bound(scene, id, bound, room);
    return room_holds(room, said) ? said : say_decimal(scene->pen, bound->p, bound->q);
}

void say_bounds_within(const char *said[2], const Scene *scene, size_t id, Room room)
{
    const Bounds *kept = &scene->trace->decoding.visits[id].kept;
    said[0] = say_bound_within(scene, id, &kept->low, room);
    said[1] = say_bound_within(scene, id, &kept->high, room);
    if (strcmp(said[0], said[1]) == 0 && !trace_is_exact(scene->trace))
        said[1] = say(scene->pen, "λ⁻+%s", say_gap(scene->pen, &kept->low, &kept->high));
}
