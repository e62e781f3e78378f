/* A node of the tree gets its ρ and λ: a leaf from its letter, any other by a join. */
#include "story/step/ops.h"

/* What a node's ρ and λ say about the words. */
static const char *say_node_meaning(Pen *pen, const Trace *trace, size_t id)
{
    const Span *span = &trace->tree.spans[id];
    const Node *node = &trace->nodes[id];
    const mpz_srcptr same = trace->cover[span->first + span->count].matching;
    mpz_t earlier;
    mpz_init(earlier);
    trace_words_before(earlier, trace, id);
    const char *before = "None comes earlier in the dictionary.";
    if (mpz_sgn(earlier) != 0)
        before = say(pen, "The share %s comes earlier in the dictionary: %s.",
                     say_lowest(pen, node->b, node->d), say_count(pen, earlier, "word"));
    mpz_clear(earlier);
    const char *block = say_block(pen, trace, span->first, span->count),
               *verb = verb_at(span->first, true);
    if (mpz_cmp(node->a, node->d) == 0)
        return say(pen, "There is no choice here: every word in play %s with %s.", verb, block);
    return say(pen, "Of %s, the share %s %s with %s: %s. %s",
               say_words_in_play(pen, trace, span->first), say_lowest(pen, node->a, node->d), verb,
               block, say_count(pen, same, "word"), before);
}

static const char *say_where_box_is(Pen *pen, const Trace *trace, size_t id, const char *letter)
{
    if (trace->nearby[id].count == 1)
        return say_only_box(pen, letter);
    if (mpz_sgn(trace->nodes[id].b) == 0)
        return say(pen, "No smaller letter can come here, so the box of %s starts at 0.", letter);
    return say(pen, "The box of %s comes after those of all smaller letters.", letter);
}

static Narration leaf(Pen *pen, const Trace *trace, size_t id)
{
    const char *letter = say_block(pen, trace, id, 1);
    const char *given = id ? say(pen, " after %s", say_block(pen, trace, 0, id)) : "";
    return (Narration){
        .title = say(pen, "Letter %zu is %s: find its box", id + 1, letter),
        .equation = "(11)",
        .formulas = {say(pen, "%s = P, the share of %s%s = %s", say_name(pen, "ρ", trace, id),
                         letter, given, say_inked_part(pen, trace, id, PART_RHO)),
                     say(pen, "%s = q, the share of the smaller letters = %s",
                         say_name(pen, "λ", trace, id),
                         say_inked_part(pen, trace, id, PART_LAMBDA))},
        .meaning = say_node_meaning(pen, trace, id),
        .gist = say_where_box_is(pen, trace, id, letter),
    };
}

static Narration join(Pen *pen, const Trace *trace, size_t id)
{
    const Span *span = &trace->tree.spans[id];
    const size_t left = span->left, right = span->right;
    const Node *node = &trace->nodes[id];
    const char *left_name = say_name(pen, "ρ", trace, left),
               *left_rho = say_inked_part(pen, trace, left, PART_RHO);
    const bool rose = trace->tree.spans[right].level + 1 < span->level;
    return (Narration){
        .title = say(pen, "Join %s with %s", say_places(pen, trace, left),
                     say_places(pen, trace, right)),
        .equation = "(12)",
        .formulas = {say(pen, "%s = %s·%s = %s · %s = %s", say_name(pen, "ρ", trace, id), left_name,
                         say_name(pen, "ρ", trace, right), left_rho,
                         say_inked_part(pen, trace, right, PART_RHO),
                         say_result(pen, node->a, node->d)),
                     say(pen, "%s = %s + %s·%s = %s + %s · %s = %s", say_name(pen, "λ", trace, id),
                         say_name(pen, "λ", trace, left), left_name,
                         say_name(pen, "λ", trace, right),
                         say_inked_part(pen, trace, left, PART_LAMBDA), left_rho,
                         say_inked_part(pen, trace, right, PART_LAMBDA),
                         say_result(pen, node->b, node->d))},
        .meaning = say(pen, "%s%s", say_node_meaning(pen, trace, id),
                       rose ? " The right block had no partner below, and rose unchanged." : ""),
        .gist = "The right block divides the left block's box, so the left width scales it.",
    };
}

static Narration tell(Pen *pen, const Trace *trace, const Step *step)
{
    return step_joins(trace, step) ? join(pen, trace, step->at) : leaf(pen, trace, step->at);
}

/* One question a step, or the second would be answered by the first one's working. */
static Quantity question(Asking asking)
{
    const Node *nodes = asking.trace->nodes;
    const Span *span = &asking.trace->tree.spans[asking.at];
    if (!is_short(nodes[asking.at].d))
        return NO_QUESTION;
    const bool lambda_is_plain = mpz_sgn(nodes[span->count > 1 ? span->right : asking.at].b) == 0;
    return (Quantity){lambda_is_plain ? QUANTITY_RHO : QUANTITY_LAMBDA, asking.at};
}

static void add_fields(Text *out, const Trace *trace, size_t id)
{
    json_add_place(out, trace, id);
    json_add_number(out, "rho", trace->nodes[id].a, trace->nodes[id].d);
    json_add_number(out, "lambda", trace->nodes[id].b, trace->nodes[id].d);
}

static Slide show_leaf(Pen *pen, const Trace *trace, size_t id)
{
    const char *letter = say_block(pen, trace, id, 1);
    const mpz_srcptr same = trace->cover[id + 1].matching;
    Slide slide = {say(pen, "Letter %zu gets its own box", id + 1), PICTURE_CLOSEUP, NULL,
                   say_only_box(pen, letter)};
    if (trace->nearby[id].count > 1)
        slide.text = say(pen, "Of the %s in play, %s %s the letter %s here: the share %s.",
                         say_count(pen, trace->cover[id].matching, "word"), say_number(pen, same),
                         mpz_cmp_ui(same, 1) ? "have" : "has", letter,
                         say_inked_part(pen, trace, id, PART_RHO));
    if (id == 0 && !trace->source.family->counted)
        slide.text =
            say(pen, "%s\nNo list is needed: %s.", slide.text, trace->source.family->share_rule);
    return slide;
}

static bool is_visible(const Node *box)
{
    return integer_ratio(box->a, box->d, 0) > 0.009;
}

/* The first join takes a slide for each of its rules. */
static Slides show_join(Pen *pen, const Trace *trace, size_t id)
{
    const Span *span = &trace->tree.spans[id];
    const char *left = say_block(pen, trace, span->first, trace->tree.spans[span->left].count),
               *right = say_block(pen, trace, trace->tree.spans[span->right].first,
                                  trace->tree.spans[span->right].count),
               *scale = say_inked_part(pen, trace, span->left, PART_RHO),
               *width = say(pen, "%s · %s = %s", scale,
                            say_inked_part(pen, trace, span->right, PART_RHO),
                            say_inked_part(pen, trace, id, PART_RHO)),
               *start = say(pen, "λ = λ_L + ρ_L·λ_R = %s + %s · %s = %s",
                            say_inked_part(pen, trace, span->left, PART_LAMBDA), scale,
                            say_inked_part(pen, trace, span->right, PART_LAMBDA),
                            say_inked_part(pen, trace, id, PART_LAMBDA));
    const bool in_boxes = span->count <= 4 && is_visible(&trace->nodes[id]);
    if (id > trace->tree.letters)
        return ONE_SLIDE(say(pen, "Join %s with %s", say_places(pen, trace, span->left),
                             say_places(pen, trace, span->right)),
                         in_boxes ? PICTURE_CLOSEUP : PICTURE_TREE, start,
                         say(pen, "The widths multiply: ρ = %s.", width));
    return (Slides){
        {{"A join is a box in a box: the widths multiply", PICTURE_CLOSEUP,
          say(pen, "ρ = ρ_L·ρ_R = %s", width),
          say(pen, "The right letter, %s, takes its share of the left letter's box.", right)},
         {"The inner start shrinks with the outer box", PICTURE_CLOSEUP, start,
          say(pen, "Go to where %s starts, then the share λ_R of the way across it.", left)}}};
}

static Slide show_level(Pen *pen, const Trace *trace, size_t level)
{
    if (level == 0)
        return (Slide){"Every letter has its ρ and λ", PICTURE_TREE, NULL,
                       "Now join neighbours in pairs, level by level."};
    return (Slide){say(pen, "Level %zu: half as many boxes, with longer numbers", level),
                   PICTURE_TREE, NULL,
                   level + 1 == tree_height(&trace->tree) ? "One join is left."
                                                          : "Join the neighbours again."};
}

/* The tree is shown whenever a level below the top is done. */
static Slides show(Pen *pen, const Trace *trace, const Step *step)
{
    const size_t id = step->at, level = trace->tree.spans[id].level;
    Slides slides = id < trace->tree.letters ? (Slides){{show_leaf(pen, trace, id)}}
                                             : show_join(pen, trace, id);
    if (id != trace->tree.root && trace->tree.spans[id + 1].level > level)
        slides_add(&slides, show_level(pen, trace, level));
    return slides;
}

/* The shares in words, as long as those can be counted. */
static const char *say_counted(Pen *pen, const Trace *trace, size_t id)
{
    const Span *span = &trace->tree.spans[id];
    const mpz_srcptr same = trace->cover[span->first + span->count].matching;
    const char *block = say_block(pen, trace, span->first, span->count);
    if (mpz_cmp(trace->nodes[id].a, trace->nodes[id].d) == 0)
        return say_only_box(pen, block);
    const char *verb = verb_at(span->first, mpz_cmp_ui(same, 1) == 0);
    return say(pen, "Of %s, %s %s with %s: the share %s.",
               say_words_in_play(pen, trace, span->first), say_number(pen, same), verb, block,
               say_inked_part(pen, trace, id, PART_RHO));
}

static const char *is_or_are(const mpz_t count)
{
    return mpz_cmp_ui(count, 1) > 0 ? "are" : "is";
}

static Slide screen_of_leaf(Pen *pen, const Trace *trace, size_t id)
{
    const char *letter = say_block(pen, trace, id, 1), *text = say_counted(pen, trace, id);
    if (!is_countable(trace->cover[id].matching) && trace->nearby[id].count > 1)
        text = say(pen, "Of the words that agree so far, the share ρ goes on with %s.", letter);
    const Node *leaf = &trace->nodes[id];
    if (source_uses_up_letters(&trace->source) && trace->nearby[id].count > 1)
        text = say(pen,
                   "Of the %s letters still to place, %s %s this one and %s %s smaller.\nSo its "
                   "box is ρ wide, "
                   "and starts at λ. No list is needed.",
                   say_number(pen, leaf->d), say_number(pen, leaf->a), is_or_are(leaf->a),
                   mpz_sgn(leaf->b) == 0 ? "none" : say_number(pen, leaf->b), is_or_are(leaf->b));
    return (Slide){say(pen, "Letter %zu is %s: measure its box", id + 1, letter), PICTURE_TREE,
                   NULL, text};
}

/* Where the numbers are too long to read, their lengths are what matters. */
static Slide screen_of_join(Pen *pen, const Trace *trace, size_t id)
{
    const Span *span = &trace->tree.spans[id];
    const char *scale = say_inked_part(pen, trace, span->left, PART_RHO);
    Slide slide = {say(pen, "Join %s with %s", say_places(pen, trace, span->left),
                       say_places(pen, trace, span->right)),
                   PICTURE_TREE,
                   say(pen, "ρ = ρ_L·ρ_R = %s · %s = %s\nλ = λ_L + ρ_L·λ_R = %s + %s · %s = %s",
                       scale, say_inked_part(pen, trace, span->right, PART_RHO),
                       say_inked_part(pen, trace, id, PART_RHO),
                       say_inked_part(pen, trace, span->left, PART_LAMBDA), scale,
                       say_inked_part(pen, trace, span->right, PART_LAMBDA),
                       say_inked_part(pen, trace, id, PART_LAMBDA)),
                   say_counted(pen, trace, id)};
    if (!is_countable(trace->cover[span->first].matching))
        slide.text = "The right box shrinks into the left one, so the left width scales it.";
    if (pen_shortened(pen, slide.formula)) {
        slide.formula = "ρ = ρ_L·ρ_R\nλ = λ_L + ρ_L·λ_R";
        slide.text =
            say(pen, "Numbers of %zu and %zu bits make numbers of %zu bits.",
                integer_bits(trace->nodes[span->left].d), integer_bits(trace->nodes[span->right].d),
                integer_bits(trace->nodes[id].d));
    }
    return slide;
}

static Slides screens(Pen *pen, const Trace *trace, const Step *step, Model model)
{
    (void)model;
    if (!step_joins(trace, step))
        return (Slides){{screen_of_leaf(pen, trace, step->at)}};
    const Slide join = screen_of_join(pen, trace, step->at);
    if (step->at > trace->tree.letters)
        return (Slides){{join}};
    /* The first join is seen in its boxes too. */
    return (Slides){{{"A join is a box in a box", PICTURE_CLOSEUP, join.formula,
                      "The right letter's line shrinks into the left letter's box."},
                     join}};
}

const StepOps STEP_NODE_OPS = {
    .tell = tell,
    .show = show,
    .screens = screens,
    .variant = leaf_or_join,
    .algorithm = ALGORITHM_ENCODE,
    .lines = {LINE_LEAF, LINE_JOIN},
    .pictures = {PICTURE_TREE, PICTURE_MAP, PICTURE_SLICES},
    .details = {PICTURE_CLOSEUP},
    .question = question,
    .add_fields = add_fields,
};
