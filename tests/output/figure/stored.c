/* Each picture as text that a person can read: what stands where, and in which ink. */
#include "output/figure/pictures.h"
#include "output/figure/slide.h"
#include "output/figure/writers.h"
#include "tests/samples.h"
#include "tests/test.h"

/* A question hides what the step finds. With no picture it is the step's slide. */
static const struct {
    const char *name, *source, *rank, *place, *picture;
    DecoderRules decoder;
    bool hidden;
} STORED[] = {
    {"dictionary", "binary:8,3", "21", "skip 2", "dictionary", {0}, false},
    {"dictionary-asked", "perm:4", "11", "skip 2", "dictionary", {0}, true},
    {"tree", "perm:4", "11", "node 1.2", "tree", {0}, false},
    {"tree-asked", "perm:4", "11", "node 1.1", "tree", {0}, true},
    {"tree-result", "perm:3", "4", "encode:end", "tree", {0}, false},
    {"tree-borrow", "perm:4", "11", "decode:end", "tree", {0}, false},
    {"tree-folded", "binary:64,32", "10^18", "node 3.2", "tree", {0}, false},
    {"slices-letters", "binary:8,3", "21", "node 0.2", "slices", {0}, false},
    {"slices-join", "binary:8,3", "21", "node 1.1", "slices", {0}, false},
    {"slices-zoom", "binary:8,3", "21", "bounds 1.2", "slices", {.kind = DECODER_EXACT}, false},
    {"bounds-letter", "binary:8,3", "21", "letter 2", "bounds", {0}, false},
    {"bounds-asked", "binary:8,3", "21", "bounds 0.1", "bounds", {0}, true},
    {"bounds-borrow", "binary:8,3", "19", "borrow 1.1", "bounds", {0}, false},
    {"bounds-exact", "perm:4", "11", "letter 2", "bounds", {.kind = DECODER_EXACT}, false},
    {"bounds-result", "perm:4", "11", "decode:end", "bounds", {0}, false},
    {"map", "perm:3", "4", "encode:end", "map", {0}, false},
    {"map-skip", "perm:3", "4", "skip 1", "map", {0}, false},
    {"map-asked", "perm:3", "4", "node 0.2", "map", {0}, true},
    {"closeup-join", "binary:8,3", "21", "node 1.1", "closeup", {0}, false},
    {"closeup-zoom", "binary:8,3", "21", "bounds 0.2", "closeup", {0}, false},
    {"closeup-borrow", "binary:8,3", "19", "borrow 1.1", "closeup", {0}, false},
    {"ways-fill", "words:5 of 01 avoid 11", "0", "fill 3", "ways", {0}, false},
    {"ways-asked", "words:5 of 01 avoid 11", "0", "fill 3", "ways", {0}, true},
    {"ways-skip", "words:3 of abc avoid aa|bb|cc", "8", "skip 1", "ways", {0}, false},
    {"cost", "perm:4", "11", "join 2", "cost", {0}, false},
    {"operations", "binary:8,3", "21", "join 7", "operations", {0}, false},
    {"growth", "binary:8,3", "21", "growth", "growth", {0}, false},
    {"tiles", "binary:8,3", "21", "growth", "tiles", {0}, false},
    {"work", "binary:8,3", "21", "work", "work", {0}, false},
    {"levels", "binary:8,3", "21", "levels", "levels", {0}, false},
    {"theorem", "binary:8,3", "21", "theorem", "theorem", {0}, false},
    {"decoding", "binary:8,3", "21", "decoding", "decoding", {0}, false},
    {"spare", "binary:8,3", "21", "spare", "spare", {0}, false},
    {"precision", "perm:4", "11", "bounds 1.2", "precision", {0}, false},
    {"cut", "binary:8,3", "21", "bounds 0.1", "cut", {0}, false},
    {"trial-letter", "binary:16,8", "6400", "letter 1", "trial", {0}, false},
    {"trial-borrow", "perm:4", "17", "borrow 0.1", "trial", {0}, false},
    {"orders", "radix:10,4", "3141", "cost:1", "orders", {0}, false},
    {"slide-theorem", "perm:4", "11", "theorem", NULL, {0}, false},
    {"slide-join", "perm:4", "11", "node 2.1", NULL, {0}, false},
    {"slide-letter", "perm:4", "11", "letter 2", NULL, {0}, false},
};

static void add_label(Text *out, const Shape *label)
{
    static const char *const ALIGNS[] = {"from", "around", "up to"};
    text_printf(out, "'%s' %s %.1f,%.1f in %s%s", rendered(label->text), ALIGNS[label->type.align],
                label->points[0].x, label->points[0].y, ink_name(label->type.ink),
                label->type.bold ? ", bold" : "");
    if (label->size != 1)
        text_printf(out, ", size %.2f", label->size);
}

static void add_outline(Text *out, const Shape *shape)
{
    text_add(out, shape->kind == SHAPE_BOX ? "  box" : "  path");
    for (size_t i = 0; i < shape->count; i++)
        text_printf(out, " %.1f,%.1f", shape->points[i].x, shape->points[i].y);
    if (shape->paint.fill)
        text_printf(out, " filled %s", ink_name(shape->paint.fill));
    if (shape->paint.stroke)
        text_printf(out, " %s %s %.2f", shape->paint.dashed ? "dashed" : "drawn",
                    ink_name(shape->paint.stroke), shape->paint.thickness);
}

static const char *figure_text(const Figure *figure)
{
    Text out = {0};
    text_printf(&out, "%.1f by %.1f ems\n", figure->width, figure->height);
    for (const Shape *shape = figure->shapes; shape < figure->shapes + figure->count; shape++) {
        (shape->kind == SHAPE_LABEL ? add_label : add_outline)(&out, shape);
        text_add(&out, "\n");
    }
    return kept(&out);
}

TEST_ROWS(a_picture_is_as_it_was_when_it_was_read, COUNT_OF(STORED))
{
    Request request = sample_request(STORED[row].source, NULL, STORED[row].rank);
    request.decoder = STORED[row].decoder;
    Trace *trace = sample_trace(request);
    Error error;
    Picture picture = PICTURE_NONE;
    Pen pen = figure_pen(30, FRACTIONS_COMPUTED);
    const Step *step = place_read(trace, STORED[row].place, &error);
    EXPECT(step && (!STORED[row].picture || picture_read(&picture, STORED[row].picture, &error)),
           "%s", error.message);
    Scene scene = scene_for_audience(trace, step, &pen);
    scene.hidden = STORED[row].hidden;
    Figure figure = {.width = 30, .room = 24, .pen = &pen};
    if (STORED[row].picture)
        figure_draw(&figure, &scene, picture);
    else
        figure = figure_slide(&scene, 0);
    EXPECT_STORED(figure_text(&figure), shown("tests/pictures/%s.txt", STORED[row].name));
    figure_clear(&figure);
    pen_clear(&pen);
    trace_free(trace);
}

TEST_ROWS(every_picture_is_stored, NAMED_PICTURES)
{
    bool stored = row == PICTURE_NONE;
    for (size_t i = 0; i < COUNT_OF(STORED); i++)
        stored |= STORED[i].picture && strcmp(STORED[i].picture, PICTURE_NAMES[row]) == 0;
    EXPECT(stored, "add the picture '%s' to STORED", PICTURE_NAMES[row]);
}

TEST(each_writer_writes_each_kind_of_shape)
{
    Pen pen = {0};
    Figure figure = {.width = 20, .height = 4, .pen = &pen};
    figure_box(&figure, (Point){1, 0.5}, 3, 2,
               (Paint){.fill = INK_FILL, .stroke = INK_BOUND, .radius = 0.3, .dashed = true});
    figure_rule(&figure, (Point){0, 3}, (Point){5, 3.5}, INK_LINE, FIGURE_THICK);
    figure_path(&figure, (const Point[]){{6, 1}, {7, 1}, {7, 2}}, 3, (Paint){.fill = INK_BEAM});
    figure_label(&figure, (Point){8, 1}, 12, (Type){.ink = INK_TEXT},
                 MARK_RHO "ρ_L" MARK_INK_END " of " MARK_LETTERS "a<&" MARK_LETTERS_END);
    figure_label(&figure, (Point){14, 2}, 12,
                 (Type){.ink = INK_LAMBDA, .align = ALIGN_MIDDLE, .bold = true}, "λ²₁");
    figure_label(&figure, (Point){20, 3}, 12, (Type){.ink = INK_LINE, .align = ALIGN_END}, "56");
    Text out = {0};
    figure_write_svg(&out, &figure, 10, PALETTE_LIGHT);
    figure_write_inline_svg(&out, &figure, "in a page");
    figure_write_tikz(&out, &figure, 10, PALETTE_MONO);
    EXPECT_STORED(kept(&out), "tests/pictures/writers.txt");
    figure_clear(&figure);
    pen_clear(&pen);
}
