#include "story/step/json.h"

#include "markup/notation.h"
#include "maths/source/spelling.h"

const char *const SCHEME_KEYS[SCHEME_COUNT] = {"horner", "brackets"};

void json_add_string(Text *out, const char *key, const char *marked)
{
    text_printf(out, ", \"%s\": \"", key);
    notation_render(out, marked, NOTATION_JSON);
    text_add_char(out, '"');
}

void json_add_text(Text *out, const char *key, Text *text)
{
    json_add_string(out, key, text_string(text));
    text_clear(text);
}

void json_add_size(Text *out, const char *key, size_t number)
{
    text_printf(out, ", \"%s\": %zu", key, number);
}

void json_add_number(Text *out, const char *key, const mpz_t p, mpz_srcptr q)
{
    text_printf(out, ", \"%s\": \"", key);
    text_add_integer(out, p);
    if (q) {
        text_add_char(out, '/');
        text_add_integer(out, q);
    }
    text_add_char(out, '"');
}

void json_add_letters(Text *out, const char *key, const Trace *trace, const Letter *letters,
                      size_t count)
{
    Text text = {0};
    source_write_letters(&text, &trace->source, letters, count);
    json_add_text(out, key, &text);
}

void json_add_word(Text *out, const char *key, const Trace *trace, const Word *word)
{
    Text text = {0};
    source_write_word(&text, &trace->source, word);
    json_add_text(out, key, &text);
}

void json_add_place(Text *out, const Trace *trace, size_t id)
{
    json_add_size(out, "level", trace->tree.spans[id].level);
    json_add_size(out, "index", trace->tree.spans[id].index + 1);
}
