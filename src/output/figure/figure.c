#include "output/figure/figure.h"

#include "base/memory.h"
#include "markup/variables.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

static const double NOTE_GAP = 0.3;

void figure_clear(Figure *figure)
{
    free(figure->shapes);
    figure->shapes = NULL;
    figure->count = figure->capacity = 0;
    figure->height = 0;
}

Figure figure_part(const Figure *figure, double width, double room)
{
    return (Figure){.width = width, .room = room, .on_slide = figure->on_slide, .pen = figure->pen};
}

static void add_shape(Figure *figure, Shape shape)
{
    if (shape.paint.thickness == 0)
        shape.paint.thickness = FIGURE_THIN;
    figure->shapes =
        memory_grow(figure->shapes, &figure->capacity, figure->count + 1, sizeof shape);
    figure->shapes[figure->count++] = shape;
}

void figure_place(Figure *figure, Figure *part, Point at, double scale)
{
    for (size_t i = 0; i < part->count; i++) {
        Shape shape = part->shapes[i];
        for (Point *point = shape.points; point < shape.points + shape.count; point++)
            *point = (Point){at.x + scale * point->x, at.y + scale * point->y};
        shape.size *= scale;
        shape.paint.thickness *= scale;
        shape.paint.radius *= scale;
        add_shape(figure, shape);
    }
    figure->height = fmax(figure->height, at.y + scale * part->height);
    if (!figure->omission)
        figure->omission = part->omission;
    figure_clear(part);
}

void figure_box(Figure *figure, Point corner, double width, double height, Paint paint)
{
    add_shape(figure, (Shape){.kind = SHAPE_BOX,
                              .points = {corner, {corner.x + width, corner.y + height}},
                              .count = 2,
                              .paint = paint});
}

void figure_dot(Figure *figure, Point middle, double radius, Paint paint)
{
    paint.radius = radius;
    figure_box(figure, (Point){middle.x - radius, middle.y - radius}, 2 * radius, 2 * radius,
               paint);
}

void figure_path(Figure *figure, const Point *points, size_t count, Paint paint)
{
    Shape shape = {.kind = SHAPE_PATH, .count = count, .paint = paint};
    memcpy(shape.points, points, count * sizeof *points);
    add_shape(figure, shape);
}

void figure_rule(Figure *figure, Point from, Point to, Ink ink, double thickness)
{
    figure_path(figure, (const Point[]){from, to}, 2,
                (Paint){.stroke = ink, .thickness = thickness});
}

void figure_divide(Figure *figure)
{
    const double y = figure->height;
    figure_rule(figure, (Point){0, y}, (Point){figure->width, y}, INK_PALE, FIGURE_THIN);
}

/* A font of fixed pitch is as wide in bold. */
static double boldness(Type type, const char *marked)
{
    const bool all_letters =
        *marked == *MARK_LETTERS && strlen(marked) == strcspn(marked, MARK_LETTERS_END) + 1;
    return type.bold && !all_letters ? TYPE_BOLD : 1;
}

double shape_label_width(const Shape *label)
{
    return label->size * type_width(label->text) * boldness(label->type, label->text);
}

/* The part of a width that lies left of where a label is held. */
static const double BEFORE_ANCHOR[] = {[ALIGN_START] = 0, [ALIGN_MIDDLE] = 0.5, [ALIGN_END] = 1};

double shape_label_start(const Shape *label)
{
    return label->points[0].x - shape_label_width(label) * BEFORE_ANCHOR[label->type.align];
}

void figure_label(Figure *figure, Point at, double most, Type type, const char *marked)
{
    if (!marked || !marked[strspn(marked, " " MARK_RHO MARK_LAMBDA MARK_BOUND MARK_INK_END)])
        return;
    most = fmin(most, figure->width);
    if (!type.as_marked)
        marked = say_with_variables(figure->pen, marked);
    if (type_width(marked) * boldness(type, marked) > most + 1e-9)
        marked = say_shortened(figure->pen, marked, most / (type.bold ? TYPE_BOLD : 1));
    Shape label = {
        .kind = SHAPE_LABEL, .points = {at}, .count = 1, .text = marked, .type = type, .size = 1};
    const double start = shape_label_start(&label);
    if (start < 0) {
        label.type.align = ALIGN_START;
        label.points[0].x = 0;
    } else if (start + shape_label_width(&label) > figure->width) {
        label.type.align = ALIGN_END;
        label.points[0].x = figure->width;
    }
    add_shape(figure, label);
}

double figure_next_line(Figure *figure)
{
    figure->height += FIGURE_LINE;
    return figure->height - FIGURE_LINE / 2;
}

size_t figure_lines_left(const Figure *figure)
{
    return (size_t)fmax((figure->room - figure->height) / FIGURE_LINE + 1e-6, 0);
}

void figure_paragraph(Figure *figure, Type type, const char *marked)
{
    const double width = figure->width / (type.bold ? TYPE_BOLD : 1);
    if (!type.as_marked) /* before wrapping: an "a" that ends a line would pass for a variable */
        marked = say_with_variables(figure->pen, marked);
    type.as_marked = true;
    const double x = figure->width * BEFORE_ANCHOR[type.align];
    for (const char *line; (line = say_next_line(figure->pen, &marked, width));)
        figure_label(figure, (Point){x, figure_next_line(figure)}, figure->width, type, line);
}

double figure_note_height(const Figure *figure, const char *marked)
{
    if (!marked || figure->bare)
        return 0;
    return NOTE_GAP + FIGURE_LINE * (double)type_lines(figure->pen, marked, figure->width);
}

void figure_note(Figure *figure, const char *marked)
{
    if (!marked || figure->bare)
        return;
    figure->height += NOTE_GAP;
    figure_paragraph(figure, (Type){.ink = INK_LINE}, marked);
}

void figure_omit(Figure *figure, const char *marked)
{
    figure_note(figure, marked);
    if (marked)
        figure->omission = marked;
}

bool figure_is_shortened(const Figure *figure)
{
    for (size_t i = 0; i < figure->count; i++) {
        const Shape *shape = &figure->shapes[i];
        if (shape->kind == SHAPE_LABEL && strstr(shape->text, "…") && strcmp(shape->text, "…") != 0)
            return true;
    }
    return false;
}
