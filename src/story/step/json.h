/* Fields of a JSON object, each after a comma. */
#ifndef RANKLAB_STORY_STEP_JSON_H
#define RANKLAB_STORY_STEP_JSON_H

#include "story/trace/trace.h"

extern const char *const SCHEME_KEYS[SCHEME_COUNT];

void json_add_string(Text *out, const char *key, const char *marked);
/* Clears the text. */
void json_add_text(Text *out, const char *key, Text *text);
void json_add_size(Text *out, const char *key, size_t number);
/* `q` is NULL for a whole number. */
void json_add_number(Text *out, const char *key, const mpz_t p, mpz_srcptr q);
void json_add_letters(Text *out, const char *key, const Trace *trace, const Letter *letters,
                      size_t count);
void json_add_word(Text *out, const char *key, const Trace *trace, const Word *word);
/* A node's level and index. */
void json_add_place(Text *out, const Trace *trace, size_t id);

#endif
