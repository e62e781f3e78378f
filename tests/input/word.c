/* Sources and words as people type them. */
#include "tests/samples.h"

/* The source or NULL, what is typed, and what is understood. */
static const char *const READ[][3] = {
    {NULL, "0100 0101", "binary:8,3 01000101"},
    {NULL, "0b0100_0101", "binary:8,3 01000101"},
    {NULL, "[0, 1, 1]", "binary:3,2 011"},
    {NULL, "3142", "perm:4 3,1,4,2"},
    {NULL, "03-01-04-02", "perm:4 3,1,4,2"},
    {NULL, "(3;1;4;2)", "perm:4 3,1,4,2"},
    {NULL, "3\t1\t4\t2", "perm:4 3,1,4,2"},
    {NULL, "“3–1–4–2”", "perm:4 3,1,4,2"},
    {NULL, "['3', '1', '4', '2']", "perm:4 3,1,4,2"},
    {NULL, "2 0 3 1", "perm:4 2,0,3,1"},
    {"anagram:ABN", "Ban", "anagram:ABN BAN"},
    {"anagram:ÉTÉ", "E\u0301E\u0301T", "anagram:ÉTÉ ÉÉT"},
    {"anagram:日本語", "語日本", "anagram:日本語 語日本"},
    {"perm:3", "2.0,0.0,1.0", "perm:3 2,0,1"},
    {NULL, "0 1 1", "binary:3,2 011"},
    {NULL, "0bc", "anagram:0bc 0bc"},
    {NULL, "2,-10,-1", "anagram:2,-10,-1 2,-10,-1"},
    {"radix:10", "1,234,567", "radix:10,7 1234567"},
    {"radix:16", "0xFF", "radix:16,2 ff"},
    {"radix:60", "1 05 23", "radix:60,3 1,5,23"},
    {"Subset: 49, 6", "{38, 2, 16, 5, 30, 26}", "subset:49,6 2,5,16,26,30,38"},
    {"arrangement:5,3", "243", "arrangement:5,3 2,4,3"},
    {"composition:6,3", "2+3+1", "composition:6,3 2,3,1"},
    {"brackets:2", "( ( ) )", "brackets:2 (())"},
    {"poly:-2", "[1, −1, +5]", "poly:-2 1,-1,5"},
    {"list:Cart bird", "CART", "list:words Cart"},
};

TEST_ROWS(words_are_read_in_any_usual_form, COUNT_OF(READ))
{
    Trace *trace = sample_trace(sample_request(READ[row][0], READ[row][1], NULL));
    EXPECT_TEXT(shown("%s %s", trace->source.name.bytes, word_text(&trace->source, &trace->word)),
                READ[row][2]);
    trace_free(trace);
}

/* Found by fuzzing: a list, or a word for its own source. */
static const char *const AWKWARD[][2] = {
    {NULL, "E((\t(())"},
    {NULL, "BA0 \u0658A"},
    {"one,two,three\nxy z", "xy z"},
    {"0_1", "01"},
};

TEST_ROWS(a_word_is_printed_so_that_it_reads_back, COUNT_OF(AWKWARD))
{
    Trace *trace = sample_trace((Request){.list = AWKWARD[row][0], .word = AWKWARD[row][1]});
    Word again = {0};
    sample_word(&again, &trace->source, word_text(&trace->source, &trace->word));
    ck_assert_int_eq(letters_compare(again.letters, trace->word.letters, again.length), 0);
    word_clear(&again);
    trace_free(trace);
}

/* The source, the word, and a part of the message. */
static const char *const REFUSED[][3] = {
    {"binary:8,3", "01000111", "01000111 has 4 ones, but binary:8,3 needs 3"},
    {"binary:8,3", "0100", "needs 8"},
    {"binary:8,3", "01000102", "2"},
    {"binary:3,5", NULL, "no words"},
    {"binary:8", NULL, "binary:N,K"},
    {"combination:5,2", NULL, "did you mean subset"},
    {"words.txt", NULL, "write list:words.txt"},
    {"zzzzz:4", NULL, "'zzzzz'. 'ranklab sources'"},
    {"anagram:ABCDEFGHIJKLMZ", "S", "no word of"},
    {"poly:2", "x^2+1", "only the coefficients"},
    {"prem:4", NULL, "did you mean perm"},
    {"perm:99999999999", NULL, "10000000"},
    {"perm:4", "3,1,3,2", "3 twice"},
    {"perm:4", "3,1,5,2", "5"},
    {"radix:1,3", NULL, "a base from 2"},
    {"radix:8", "178", "8"},
    {"anagram:BANANA", "BANANN", "N"},
    {"arrangement:3,4", NULL, "no words"},
    {"arrangement:5,3", "2,2,3", "2 twice"},
    {"subset:5,3", "1,1,2", "1 twice"},
    {"subset:5,3", "1,2,6", "6"},
    {"composition:6,3", "2,2,1", "5"},
    {"composition:6,3", "3,3,0", "0"},
    {"composition:2,3", NULL, "no words"},
    {"brackets:2", "((()", "stay open"},
    {"list:cart bird", "card", "not in"},
    {"list:cart birds word", NULL, "line 2"},
    {"list:#", NULL, "no words"},
    {"list:x-ray -ing", NULL, "line 1: a hyphen separates"},
    {"poly:10", "3-1", "minus"},
    {"poly:x", "3", "not a whole number"},
    {"binary:4097,1", NULL, "ranklab rank"},
    {NULL, "", "empty"},
    {NULL, "10 11 1", "bits in groups, or 3 numbers"},
    {"radix:16", "10 11", "could be 2 digits"},
    {"perm:4", "(1 2)(3 5)", "things from 1 to 4"},
    {NULL, "(1 2 1)(3 4)", "twice"},
    {NULL, "(a b)(c d)", "cycles"},
    {"subset:3,4", NULL, "no words"},
    {"composition:6,3", "2,4", "2 parts"},
    {"perm", NULL, "perm:N"},
    {NULL, "a\033b", "control character"},
};

TEST_ROWS(a_refusal_names_the_cause, COUNT_OF(REFUSED))
{
    const Request request = sample_request(REFUSED[row][0], REFUSED[row][1], NULL);
    Text warnings = {0};
    Error error;
    ck_assert_ptr_null(request_trace(&request, &warnings, &error));
    EXPECT_WITHIN(error.message, REFUSED[row][2]);
    text_clear(&warnings);
}
