/* Every picture and slide, by its shapes: nothing leaves the page, and no two labels meet. */
#include "output/figure/pictures.h"
#include "output/figure/slide.h"
#include "story/scene/cut.h"
#include "story/scene/telling.h"
#include "story/step/step.h"
#include "tests/samples.h"
#include "tests/test.h"

#include <math.h>

static const struct {
    const char *source, *word, *rank;
    DecoderRules decoder;
    bool whole; /* up to 8 letters: no tree folds */
} WORDS[] = {
    {"binary:8,3", NULL, "21", {0}, true},
    {"binary:8,3", NULL, "19", {0}, true},
    {"binary:8,3", NULL, "19", {.kind = DECODER_AS_PRINTED}, true},
    {"binary:8,3", NULL, "19", {.kind = DECODER_EXACT}, true},
    {"perm:4", NULL, "11", {.bits = 1}, true},
    {"radix:10,4", NULL, "3000", {.kind = DECODER_AS_DEFINED}, true},
    {"perm:8", NULL, "36845", {0}, true},
    {"perm:1", "1", NULL, {0}, true},
    {NULL, "BANANA", NULL, {0}, true},
    {NULL, "日本語", NULL, {0}, true},
    {"subset:7,3", "2,4,7", NULL, {0}, true},
    {"brackets:4", "(()(()))", NULL, {0}, true},
    {"radix:10", "31415926", NULL, {0}, true},
    {"poly:10", "3,-1,4,1,5", NULL, {0}, true},
    {"poly:1000003", "31415926,-271828,1618033,1,5,99999999999", NULL, {0}, false},
    {"radix:1000000000,5", NULL, "123456789012345678901234567890123", {0}, false},
    {"partition:8", "4,2,1,1", NULL, {0}, true},
    {"combinadic:8,5", "1,2,4,7,8", NULL, {0}, true},
    {"words:6 of ACGT avoid AAA|CCC", NULL, "2000", {0}, false},
    {"words:20 of 1-6 sum 70", NULL, "10^12", {0}, false},
    {"rll:64,1,7", NULL, "10^12", {0}, false},
    {NULL, "MISSISSIPPI", NULL, {0}, false},
    {"subset:49,6", NULL, "1000000", {0}, false},
    {"perm:30", NULL, "10^30", {0}, false},
    {"binary:300,150", NULL, "10^80", {0}, false},
};

static Trace *trace_of(int row)
{
    Request request = sample_request(WORDS[row].source, WORDS[row].word, WORDS[row].rank);
    request.decoder = WORDS[row].decoder;
    return sample_trace(request);
}

static bool meet(const Shape *a, const Shape *b)
{
    return fabs(a->points[0].y - b->points[0].y) < 0.45 * (a->size + b->size) &&
           shape_label_start(a) + shape_label_width(a) > shape_label_start(b) + 0.01 &&
           shape_label_start(b) + shape_label_width(b) > shape_label_start(a) + 0.01;
}

static void check_shapes(const Figure *figure, const char *name)
{
    EXPECT(figure->count > 0, "%s is empty", name);
    for (const Shape *shape = figure->shapes; shape < figure->shapes + figure->count; shape++) {
        for (const Point *at = shape->points; at < shape->points + shape->count; at++)
            EXPECT(at->x > -0.01 && at->x < figure->width + 0.01 && at->y > -0.01 &&
                       at->y < figure->height + 0.01,
                   "%s: (%g, %g) is outside", name, at->x, at->y);
        if (shape->kind != SHAPE_LABEL)
            continue;
        EXPECT(shape->size >= 1, "%s: '%s' is small", name, shape->text);
        EXPECT(shape_label_start(shape) > -0.01 &&
                   shape_label_start(shape) + shape_label_width(shape) < figure->width + 0.01,
               "%s: '%s' sticks out", name, shape->text);
        for (const Shape *other = figure->shapes; other < shape; other++)
            EXPECT(other->kind != SHAPE_LABEL || !meet(shape, other), "%s: '%s' meets '%s'", name,
                   shape->text, other->text);
    }
}

static const char *name_of(const Step *step)
{
    return shown("%s:%zu", VIEW_NAMES[step->view], step->place + 1);
}

/* Of a long word, the steps at both ends of each view and a sample between them. */
static bool is_sampled(const Trace *trace, const Step *step)
{
    const size_t length = trace_view_length(trace, step->view);
    return step->stage != STAGE_ABSENT &&
           (step->place < 20 || step->place + 9 > length || step->place % (length / 9 + 1) == 0);
}

static void check_one_idea(const Slide *slide, const Trace *trace, const Step *step)
{
    const char *text = rendered(slide->text);
    EXPECT(step_has_picture(trace, step, slide->picture) || slide->picture == PICTURE_NONE,
           "%s shows a picture that it lacks", name_of(step));
    EXPECT(
        slide->picture == PICTURE_NONE ||
            ((size_t)((slide->formula != NULL) + (*text == ' ')) + occurrences(text, "\n ") <= 1 &&
             occurrences(text, ". ") + occurrences(text, ".\n") <= 1),
        "%s says too much: %s", name_of(step), text);
}

TEST_ROWS(no_slide_overflows, COUNT_OF(WORDS))
{
    Trace *trace = trace_of(row);
    for (const Step *step = trace->steps; step < trace->steps + trace_length(trace); step++) {
        if (!is_sampled(trace, step))
            continue;
        Pen pen = {0};
        const Scene scene = scene_for_audience(trace, step, &pen);
        const Slides slides = scene_slides(&scene);
        for (size_t part = 0; part < slides_count(&slides); part++) {
            Figure slide = figure_slide(&scene, part);
            check_shapes(&slide, name_of(step));
            check_one_idea(&slides.slides[part], trace, step);
            EXPECT(!WORDS[row].whole || !slide.omission ||
                       slides.slides[part].picture != PICTURE_TREE,
                   "%s: %s", name_of(step), slide.omission);
            figure_clear(&slide);
        }
        pen_clear(&pen);
    }
    trace_free(trace);
}

TEST_ROWS(no_picture_overflows_at_any_width, COUNT_OF(WORDS))
{
    static const double WIDTHS[] = {20, 28, 30.1, 48};
    Trace *trace = trace_of(row);
    for (const Step *step = trace->steps; step < trace->steps + trace_length(trace); step++) {
        struct {
            Picture pictures[PICTURES];
            size_t count;
        } list = {0};
        for (Picture picture = 1; picture < PICTURES; picture++)
            if (step_has_picture(trace, step, picture))
                list.pictures[list.count++] = picture;
        for (size_t i = 0; is_sampled(trace, step) && i < list.count * COUNT_OF(WIDTHS); i++) {
            const Picture picture = list.pictures[i % list.count];
            Pen pen = figure_pen(WIDTHS[i / list.count], FRACTIONS_COMPUTED);
            Figure figure = {.width = WIDTHS[i / list.count], .room = 36, .pen = &pen};
            figure_draw(&figure,
                        &(Scene){.trace = trace,
                                 .step = step,
                                 .hidden = step->place % 3 == 2 && i < list.count,
                                 .pen = &pen},
                        picture);
            check_shapes(&figure, shown("%s, %s at %g", name_of(step), PICTURE_NAMES[picture],
                                        figure.width));
            figure_clear(&figure);
            pen_clear(&pen);
        }
    }
    trace_free(trace);
}

static const char *labels_of(const Figure *figure)
{
    Text all = {0};
    for (const Shape *shape = figure->shapes; shape < figure->shapes + figure->count; shape++)
        if (shape->kind == SHAPE_LABEL) {
            notation_render(&all, shape->text, NOTATION_UNICODE);
            text_add(&all, "\n");
        }
    return kept(&all);
}

static const char *slides_text(const Trace *trace, const Step *step)
{
    Pen pen = {0};
    Text all = {0};
    const Scene scene = scene_for_audience(trace, step, &pen);
    const Slides slides = scene_slides(&scene);
    for (size_t part = 0; part < slides_count(&slides); part++) {
        Figure slide = figure_slide(&scene, part);
        text_add(&all, labels_of(&slide));
        figure_clear(&slide);
    }
    pen_clear(&pen);
    return kept(&all);
}

TEST_ROWS(the_result_comes_last, 2)
{
    const View view = row ? VIEW_DECODE : VIEW_ENCODE;
    const char *result = row ? "BANANA" : "rank 34";
    Trace *trace = sample_trace(sample_request(NULL, "BANANA", NULL));
    const Step *last = trace_last_step(trace, view);
    EXPECT_WITHIN(slides_text(trace, last), result);
    /* The step before the last finds the last letter. */
    for (const Step *step = last - last->place; step + row < last; step++)
        EXPECT(!strstr(slides_text(trace, step), result), "%s has %s", name_of(step), result);
    trace_free(trace);
}

TEST(the_radix_deck_writes_both_schemes_and_the_rank_in_full)
{
    Trace *trace = sample_trace(sample_request("radix:10", "31415926", NULL));
    const char *orders = slides_text(trace, trace_first_step(trace, VIEW_COST));
    EXPECT(!strstr(orders, "…"), "%s", orders);
    EXPECT_WITHIN(orders, "((((((3·10+1)·10+4)·10+1)·10+5)·10+9)·10+2)·10+6");
    EXPECT_WITHIN(orders, "((3·10+1)·10²+(4·10+1))·10⁴+((5·10+9)·10²+(2·10+6))");
    EXPECT_WITHIN(slides_text(trace, trace_last_step(trace, VIEW_ENCODE)), "→ rank 31415926");
    trace_free(trace);
}

TEST(an_exact_deck_has_no_spare_bits)
{
    Trace *trace = sample_trace((Request){.decoder.kind = DECODER_EXACT});
    EXPECT_TEXT(slides_text(trace, trace_find(trace, STEP_SPARE, 0)), "");
    trace_free(trace);
}

TEST(long_bounds_show_where_they_differ_and_no_bits_look_like_zero)
{
    Trace *trace = sample_trace(sample_request("binary:64,32", NULL, "10^18"));
    Pen pen = {.digits = 8, .fractions = FRACTIONS_DECIMAL};
    const Step *cut = trace_first_step(trace, VIEW_DECODE) + 3;
    /* 16 letters get 16·9 bits, and a unit of those is about 2^-143. */
    EXPECT_WITHIN(rendered(narrate(&pen, trace, cut).formulas[1]), "≈ λ⁻ + 9·10⁻⁴⁴");
    EXPECT_TEXT(say_bit_run(&pen, "000011100000", 12, 10), "0…111000…");
    EXPECT_TEXT(say_bit_run(&pen, "000000000011", 12, 10), "0000…0011");
    pen_clear(&pen);
    trace_free(trace);
}

TEST(text_is_shortened_and_wrapped_with_its_marks)
{
    Pen pen = {0};
    EXPECT_TEXT(say_shortened(&pen, MARK_LETTERS "ABCDEFGHIJ" MARK_LETTERS_END, 4.2),
                MARK_LETTERS "ABC" MARK_LETTERS_END "…" MARK_LETTERS "IJ" MARK_LETTERS_END);
    const char *rest =
        MARK_RHO "ρ_L 1111 " MARK_FRACTION "1+1" MARK_OVER "3" MARK_FRACTION_END MARK_INK_END;
    EXPECT_TEXT(say_next_line(&pen, &rest, 5), MARK_RHO "ρ_L 1111" MARK_INK_END);
    EXPECT_TEXT(say_next_line(&pen, &rest, 5), MARK_RHO "(1+1)/3" MARK_INK_END);
    ck_assert_ptr_null(say_next_line(&pen, &rest, 5));
    pen_clear(&pen);
}

/* Curves that end together, and curves that drop out early. */
TEST_ROWS(the_labels_of_a_race_keep_apart, 4)
{
    Trace *trace = sample_trace(sample_request("binary:8,3", NULL, "0"));
    Race race = {.rules.model = &trace->source};
    for (Runner runner = 0; runner < RUNNER_COUNT; runner++)
        for (size_t round = 0; round < (row % 2 ? 9 + 4 * runner : 3); round++)
            race_record(&race, &(Lap){round, runner,
                                      1e-6 * pow(row % 2 ? 4.5 - (double)runner : 2, (double)round),
                                      true});
    Pen pen = {0};
    Figure figure = {.width = row < 2 ? 20 : 40, .pen = &pen};
    figure_draw_race(&figure, &race);
    check_shapes(&figure, "the race");
    EXPECT_WITHIN(labels_of(&figure), row == 3 ? "Horner, slope 2.2" : "Horner");
    figure_clear(&figure);
    pen_clear(&pen);
    trace_free(trace);
}
