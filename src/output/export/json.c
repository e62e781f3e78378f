/* A trace for programs. Numbers that can be big are strings, and nothing is reduced or shortened
 * except inside the sentences. Fields may be added; changing one needs a new JSON_FORMAT. */
#include "story/step/json.h"
#include "maths/source/spelling.h"
#include "output/export/export.h"
#include "story/step/step.h"

enum { JSON_FORMAT = 1, SENTENCE_DIGITS = 21, SENTENCE_COLUMNS = 40 };

static void add_step(Text *out, Pen *pen, const Trace *trace, const Step *step)
{
    text_printf(out, "\n  {\"view\": \"%s\"", VIEW_NAMES[step->view]);
    json_add_string(out, "kind", STEP_ROWS[step->kind].name);
    json_add_size(out, "step", step->place + 1);
    step_add_fields(out, trace, step);
    const Narration narration = narrate(pen, trace, step);
    json_add_string(out, "text", say_narration(pen, &narration));
    text_add_char(out, '}');
    pen_clear(pen);
}

static void add_ranking(Text *out, const Trace *trace)
{
    Text code = {0};
    Word decoded = {0};
    json_add_number(out, "size", trace->size, NULL);
    json_add_word(out, "word", trace, &trace->word);
    json_add_number(out, "rank", trace->rank, NULL);
    text_add_bits(&code, trace->rank, code_bits(trace->size));
    json_add_text(out, "code", &code);
    json_add_letters(out, "letters", trace, trace->letters.letters, trace->letters.length);
    text_printf(out, ", \"as_printed\": %s",
                decoder_lacks_borrow(trace->decoding.rules) ? "true" : "false");
    if (decoder_adds_half(trace->decoding.rules))
        text_add(out, ", \"as_defined\": true");
    text_printf(out, ", \"exact\": %s", trace_is_exact(trace) ? "true" : "false");
    if (!trace_is_exact(trace))
        json_add_size(out, "h", trace->decoding.h);
    source_gather(&decoded, &trace->source, trace->decoding.letters.letters);
    json_add_word(out, "decoded", trace, &decoded);
    word_clear(&decoded);
}

static void add_costs(Text *out, const Trace *trace)
{
    for (Scheme scheme = 0; scheme < SCHEME_COUNT; scheme++) {
        const Meter *total = &trace->costs[scheme].total;
        text_printf(out, "%s\"%s\": {\"multiplications\": %zu", scheme ? ",\n  " : "\n  ",
                    SCHEME_KEYS[scheme], (size_t)total->multiplications);
        json_add_size(out, "additions", total->additions);
        for (Model model = 0; model < MODEL_COUNT; model++)
            json_add_size(out, MODEL_NAMES[model], total->bit_operations[model]);
        text_add_char(out, '}');
    }
}

static void add_bit_operations(Text *out, const char *key, const Meter *meter)
{
    text_printf(out, "\"%s\": {\"schoolbook\": %zu", key,
                (size_t)meter->bit_operations[MODEL_SCHOOLBOOK]);
    json_add_size(out, MODEL_NAMES[MODEL_FAST], meter->bit_operations[MODEL_FAST]);
    text_add_char(out, '}');
}

static void add_ranking_costs(Text *out, const Trace *trace)
{
    const Meter *decoders = trace_decode_costs(trace);
    text_add(out, ",\n \"decode_cost\": {\n  ");
    add_bit_operations(out, "exact", &decoders[METERED_EXACT]);
    text_add(out, ",\n  ");
    add_bit_operations(out, "bounded", &decoders[METERED_BOUNDED]);
    text_add(out, "},\n ");
    mpz_t rank;
    mpz_init(rank);
    const Meter cover = cover_metered(rank, &trace->source, &trace->letters);
    mpz_clear(rank);
    add_bit_operations(out, "cover_cost", &cover);
}

void export_json(Text *out, const Trace *trace, const ExportOptions *options)
{
    text_printf(out, "{\"format\": %d", JSON_FORMAT);
    json_add_string(out, "source", text_string(&trace->source.name));
    if (!trace_has_dictionary(trace)) {
        json_add_word(out, "word", trace, &trace->word);
        json_add_number(out, "value", trace->rank, NULL);
    } else {
        add_ranking(out, trace);
    }
    text_add(out, ",\n \"steps\": [");
    Pen pen = {
        .fractions = options->fractions, .digits = SENTENCE_DIGITS, .columns = SENTENCE_COLUMNS};
    const char *comma = "";
    for (const Step *step = trace->steps; step < trace->steps + trace_length(trace); step++)
        if (selection_has(options->steps, step)) {
            text_add(out, comma);
            comma = ",";
            add_step(out, &pen, trace, step);
        }
    text_add(out, "],\n \"cost\": {");
    add_costs(out, trace);
    text_add(out, "}");
    if (trace_has_dictionary(trace))
        add_ranking_costs(out, trace);
    text_add(out, "}\n");
}
