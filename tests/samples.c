#include "tests/samples.h"

#include "input/source.h"
#include "input/word.h"
#include "markup/notation.h"
#include "maths/source/spelling.h"

Request sample_request(const char *spec, const char *word, const char *rank)
{
    if (!spec || strncmp(spec, "list:", 5) != 0)
        return (Request){.source = spec, .word = word, .rank = rank};
    Text lines = {0};
    for (const char *c = spec + 5; *c; c++)
        text_add_char(&lines, (char)(*c == ' ' ? '\n' : *c));
    return (Request){.list = kept(&lines), .word = word, .rank = rank};
}

void sample_source(Source *source, const char *spec)
{
    const Request request = sample_request(spec, NULL, NULL);
    Text warnings = {0};
    Error error;
    Lines lines;
    lines_from_text(&lines, "words", request.list ? request.list : "");
    EXPECT(request.list ? source_read_list(source, &lines, &request.conventions, &warnings, &error)
                        : source_read(source, spec, &request.conventions, &warnings, &error),
           "%s: %s", spec, error.message);
    lines_close(&lines);
    text_clear(&warnings);
}

void sample_word(Word *word, Source *source, const char *typed)
{
    Pieces pieces = {0};
    Error error;
    EXPECT(word_read(word, source, typed, &pieces, &error), "%s: %s", typed, error.message);
    pieces_clear(&pieces);
}

const char *word_text(const Source *source, const Word *word)
{
    Text text = {0};
    source_write_word(&text, source, word);
    return kept(&text);
}

Trace *sample_trace(Request request)
{
    Text warnings = {0};
    Error error;
    Trace *trace = request_trace(&request, &warnings, &error);
    EXPECT(trace, "%s", error.message);
    text_clear(&warnings);
    return trace;
}

const char *rendered(const char *marked)
{
    Text text = {0};
    notation_render(&text, marked, NOTATION_UNICODE);
    return kept(&text);
}
