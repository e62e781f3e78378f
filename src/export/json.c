/* A trace for programs. Numbers that can be big are strings, and nothing is reduced or shortened
 * except inside the sentences. Fields may be added; changing one needs a new JSON_FORMAT. */
#include "export/export.h"
#include "narration/narration.h"
#include "source/spelling.h"

enum { JSON_FORMAT = 1, SENTENCE_DIGITS = 21, SENTENCE_COLUMNS = 40 };

static void add_string(Text *out, const char *key, const char *marked)
{
    text_printf(out, ", \"%s\": \"", key);
    notation_render(out, marked, NOTATION_JSON);
    text_add_char(out, '"');
}

/* Clears the text. */
static void add_text(Text *out, const char *key, Text *text)
{
    add_string(out, key, text_string(text));
    text_clear(text);
}

static void add_size(Text *out, const char *key, size_t number)
{
    text_printf(out, ", \"%s\": %zu", key, number);
}

/* `q` is NULL for a whole number. */
static void add_number(Text *out, const char *key, const mpz_t p, mpz_srcptr q)
{
    text_printf(out, ", \"%s\": \"", key);
    text_add_integer(out, p);
    if (q) {
        text_add_char(out, '/');
        text_add_integer(out, q);
    }
    text_add_char(out, '"');
}

static void add_letters(Text *out, const char *key, const Trace *trace, const Letter *letters,
                        size_t count)
{
    Text text = {0};
    source_write_letters(&text, &trace->source, letters, count);
    add_text(out, key, &text);
}

static void add_word(Text *out, const char *key, const Trace *trace, const Word *word)
{
    Text text = {0};
    source_write_word(&text, &trace->source, word);
    add_text(out, key, &text);
}

static void add_place(Text *out, const Trace *trace, size_t id)
{
    add_size(out, "level", trace->tree.spans[id].level);
    add_size(out, "index", trace->tree.spans[id].index + 1);
}

static void add_skip(Text *out, const Trace *trace, size_t at)
{
    add_size(out, "index", at + 1);
    add_letters(out, "letter", trace, trace->letters.letters + at, 1);
    add_number(out, "skipped", trace->cover[at + 1].skipped, NULL);
    add_number(out, "total", trace->cover[at + 1].before, NULL);
}

static void add_node(Text *out, const Trace *trace, size_t id)
{
    const Node *node = &trace->nodes[id];
    add_place(out, trace, id);
    if (!trace_has_dictionary(trace)) {
        add_number(out, "weight", node->d, NULL);
        add_number(out, "value", node->b, NULL);
    } else {
        add_number(out, "rho", node->a, node->d);
        add_number(out, "lambda", node->b, node->d);
    }
}

static void add_bounds(Text *out, const Trace *trace, size_t id)
{
    const Bounds *kept = &trace->decoding.visits[id].kept;
    add_place(out, trace, id);
    add_size(out, "bits", trace_bits(trace, id));
    add_number(out, "lower", kept->low.p, kept->low.q);
    add_number(out, "upper", kept->high.p, kept->high.q);
}

static void add_letter(Text *out, const Trace *trace, size_t at)
{
    const Choice *choice = &trace->decoding.choices[at];
    add_place(out, trace, at);
    add_letters(out, "letter", trace, &nearby_chosen(&choice->nearby)->letter, 1);
}

static void add_overshoot(Text *out, const Trace *trace, size_t id)
{
    const Visit *visit = &trace->decoding.visits[id];
    add_place(out, trace, id);
    add_letters(out, "late", trace, visit->late_letters.letters, visit->late_letters.length);
    if (!trace->decoding.rules.as_printed)
        add_letters(out, "letters", trace, visit->borrowed_letters.letters,
                    visit->borrowed_letters.length);
}

static const char *const SCHEME_KEYS[SCHEME_COUNT] = {"horner", "brackets"};

static void add_join(Text *out, const Trace *trace, size_t at)
{
    add_size(out, "index", at + 1);
    for (Scheme scheme = 0; scheme < SCHEME_COUNT; scheme++) {
        const Cost *cost = &trace->costs[scheme];
        text_printf(out, ", \"%s\": {\"bits\": [%zu, %zu]", SCHEME_KEYS[scheme],
                    cost->joins[at].left_bits, cost->joins[at].right_bits);
        for (Model model = 0; model < MODEL_COUNT; model++)
            add_size(out, MODEL_NAMES[model], cost_of_join(cost, at, model));
        text_add_char(out, '}');
    }
}

static void add_step(Text *out, Pen *pen, const Trace *trace, const Step *step)
{
    static void (*const DETAILS[STEP_KINDS])(Text *, const Trace *, size_t) = {
        [STEP_SKIP] = add_skip,     [STEP_NODE] = add_node,        [STEP_BOUNDS] = add_bounds,
        [STEP_LETTER] = add_letter, [STEP_BORROW] = add_overshoot, [STEP_ASTRAY] = add_overshoot,
        [STEP_JOIN] = add_join,
    };
    text_printf(out, "\n  {\"view\": \"%s\"", VIEW_NAMES[step->view]);
    add_string(out, "kind", STEP_NAMES[step->kind]);
    add_size(out, "step", step->place + 1);
    if (DETAILS[step->kind])
        DETAILS[step->kind](out, trace, step->at);
    const Narration narration = narrate(pen, trace, step);
    add_string(out, "text", say_narration(pen, &narration));
    text_add_char(out, '}');
    pen_clear(pen);
}

static void add_ranking(Text *out, const Trace *trace)
{
    Text code = {0};
    Word decoded = {0};
    add_number(out, "size", trace->size, NULL);
    add_word(out, "word", trace, &trace->word);
    add_number(out, "rank", trace->rank, NULL);
    text_add_bits(&code, trace->rank, code_bits(trace->size));
    add_text(out, "code", &code);
    add_letters(out, "letters", trace, trace->letters.letters, trace->letters.length);
    text_printf(out, ", \"as_printed\": %s", trace->decoding.rules.as_printed ? "true" : "false");
    text_printf(out, ", \"exact\": %s", trace->decoding.rules.exact ? "true" : "false");
    if (!trace->decoding.rules.exact)
        add_size(out, "h", trace->decoding.h);
    source_gather(&decoded, &trace->source, trace->decoding.letters.letters);
    add_word(out, "decoded", trace, &decoded);
    word_clear(&decoded);
}

static void add_costs(Text *out, const Trace *trace)
{
    for (Scheme scheme = 0; scheme < SCHEME_COUNT; scheme++) {
        const Meter *total = &trace->costs[scheme].total;
        text_printf(out, "%s\"%s\": {\"multiplications\": %zu", scheme ? ",\n  " : "\n  ",
                    SCHEME_KEYS[scheme], (size_t)total->multiplications);
        add_size(out, "additions", total->additions);
        for (Model model = 0; model < MODEL_COUNT; model++)
            add_size(out, MODEL_NAMES[model], total->bit_operations[model]);
        text_add_char(out, '}');
    }
}

static void add_decode_costs(Text *out, const Trace *trace)
{
    static const char *const KEYS[DECODERS] = {"exact", "bounded"};
    text_add(out, ",\n \"decode_cost\": {");
    for (DecoderKind kind = 0; kind < DECODERS; kind++) {
        const uint64_t *cost = trace->decode_costs[kind].bit_operations;
        text_printf(out, "%s\n  \"%s\": {\"schoolbook\": %zu", kind ? "," : "", KEYS[kind],
                    (size_t)cost[MODEL_SCHOOLBOOK]);
        add_size(out, MODEL_NAMES[MODEL_FAST], cost[MODEL_FAST]);
        text_add_char(out, '}');
    }
    text_add_char(out, '}');
}

void export_json(Text *out, const Trace *trace, const ExportOptions *options)
{
    text_printf(out, "{\"format\": %d", JSON_FORMAT);
    add_string(out, "source", text_string(&trace->source.name));
    if (!trace_has_dictionary(trace)) {
        add_word(out, "word", trace, &trace->word);
        add_number(out, "value", trace->rank, NULL);
    } else {
        add_ranking(out, trace);
    }
    text_add(out, ",\n \"steps\": [");
    Pen pen = {
        .fractions = options->fractions, .digits = SENTENCE_DIGITS, .columns = SENTENCE_COLUMNS};
    size_t written = 0;
    for (const Step *step = trace->steps; step < trace->steps + trace_length(trace); step++)
        if (selection_has(options->steps, step)) {
            text_add(out, written++ ? "," : "");
            add_step(out, &pen, trace, step);
        }
    text_add(out, "],\n \"cost\": {");
    add_costs(out, trace);
    text_add(out, "}");
    if (trace_has_dictionary(trace))
        add_decode_costs(out, trace);
    text_add(out, "}\n");
}
