#include "story/question/quiz.h"
#include "base/random.h"
#include "output/web/web.h"
#include "story/phrases/phrases.h"

#include <string.h>

enum { TRIES = 1000, SWAP_TRIES = 40, WORD_COLUMNS = 28 };

/* What the quiz's words have in common. */
typedef struct {
    bool asked[TOPICS];
    Text ranks; /* of the words that it shows, each between spaces */
} Used;

static void add_rank(Text *ranks, const Trace *trace)
{
    text_add(ranks, " ");
    text_add_integer(ranks, trace->rank);
    text_add(ranks, " ");
}

static bool is_used(const Used *used, const Trace *trace)
{
    Text rank = {0};
    add_rank(&rank, trace);
    const bool found = strstr(text_string(&used->ranks), rank.bytes) != NULL;
    text_clear(&rank);
    return found;
}

static void add_pictures(WebPage *page, Quiz *quiz, Shown shown)
{
    Pen pen = {.fractions = quiz->question.pen.fractions};
    quiz->question.settled = shown == SHOWN_ANSWERED;
    Scene scene = quiz_scene(quiz, &pen);
    if (scene.step->view == VIEW_COUNT)
        scene.secrets |= GIVEN_DICTIONARY; /* it has ranks that may be asked for later */
    web_add_pictures(page, &scene, (PictureList){{quiz_picture(quiz)}, 1}, shown);
}

/* The earlier questions show the word and add up its rank. */
static bool is_given_away(Quantity quantity)
{
    return quantity.kind == QUANTITY_LETTER || quantity.kind == QUANTITY_RANK;
}

static bool suits(const Trace *other, Quantity quantity)
{
    return quantity.kind != QUANTITY_LETTER ||
           other->decoding.choices[quantity.at].nearby.count > 1;
}

/* A question that is given away is asked of another word: if possible, one that the quiz shows
 * nowhere else. Returns that word, or NULL if the question stays as it is. */
static Trace *swap_word(Quiz *quiz, Request request, Used *used)
{
    const Trace *own = quiz->trace;
    const Quantity quantity = quiz->question.quantity;
    Random random = {request.seed + quiz->at};
    request.word = request.rank = NULL;
    if (!request.list && (!request.source || own->source.any_length))
        request.source = text_string(&own->source.name);
    for (size_t tries = 0; is_given_away(quantity) && tries < SWAP_TRIES; tries++) {
        Error unused;
        request.seed = random_next(&random);
        Trace *other = request_trace(&request, NULL, &unused);
        const bool choosy = tries < SWAP_TRIES / 2;
        if (other && mpz_cmp(other->rank, own->rank) != 0 && suits(other, quantity) &&
            !(choosy && is_used(used, other))) {
            add_rank(&used->ranks, other);
            question_close(&quiz->question);
            quiz->trace = other;
            question_open(&quiz->question, other, quantity);
            return other;
        }
        trace_free(other);
    }
    return NULL;
}

static void add_word(WebPage *page, const Trace *trace, Request request, size_t number, Used *used)
{
    Pen pen = {.columns = WORD_COLUMNS};
    Quiz quiz;
    bool strayed = false;
    const char *name = say(&pen, "%zu", number);
    const char *title = say(&pen, "Word %zu", number);
    if (trace_has_dictionary(trace))
        title = say(&pen, "%s, with %s", title, say_alphabet(&pen, trace));
    web_begin_chapter(page, name, name, title);
    for (quiz_start(&quiz, trace, request.seed); !quiz_is_over(&quiz); quiz_next(&quiz)) {
        Trace *stranger = swap_word(&quiz, request, used);
        const Wording *wording = &quiz.question.wording;
        used->asked[quiz.question.topic] = true;
        web_begin_step(page, say(&pen, "Question %zu of %zu", quiz.at + 1, quiz.count),
                       TOPIC_NAMES[quiz.question.topic]);
        add_pictures(page, &quiz, SHOWN_ASKING);
        add_pictures(page, &quiz, SHOWN_ANSWERED);
        web_begin_words(page);
        if (stranger)
            web_add_prose(page, "This one is on another word.");
        else if (strayed)
            web_add_prose(page, "Back to this part's own word.");
        strayed = stranger != NULL;
        web_add_prose(page, wording->prompt);
        web_add_question(page, &quiz.question, "");
        web_end_step(page);
        quiz.trace = trace;
        trace_free(stranger);
    }
    quiz_clear(&quiz);
    pen_clear(&pen);
}

/* The script fills in each element that has a data-count. */
static void add_score(WebPage *page, const char *subject, const bool asked[TOPICS])
{
    web_begin_chapter(page, "score", "Score", "The score");
    web_begin_step(page, "How did it go?", NULL);
    web_begin_words(page);
    text_add(&page->body,
             "<div id=\"tally\" class=\"card\"><p>Score: <b data-count=\"scored\">…</b> of <span "
             "data-count=\"asked\">…</span> "
             "right at the first try; <span data-count=\"open\">…</span> not answered.</p>\n");
    web_add(page, "<p>", subject, "</p>\n<ul>");
    for (Topic topic = 0; topic < TOPICS; topic++)
        if (asked[topic])
            text_printf(&page->body,
                        "<li data-topic=\"%u\">%s: <span data-count=\"scored\">…</span> of <span "
                        "data-count=\"asked\">…</span>"
                        "<span class=\"advice\">; see lesson %u</span></li>\n",
                        topic, TOPIC_NAMES[topic], TOPIC_LESSONS[topic]);
    text_add(&page->body, "</ul></div>\n<p class=\"entry\"><button id=\"copy\" "
                          "data-done=\"Copied\">Copy the score</button></p>\n");
    web_end_step(page);
}

/* The seeds of words that differ from those used. Each word is let go, since a long one's trace is
 * large. Returns how many it found. */
static size_t draw_others(uint64_t *seeds, size_t wanted, Request request, Used *used)
{
    Random random = {request.seed};
    size_t count = 0;
    for (size_t tries = 0; count < wanted && tries < TRIES; tries++) {
        Error unused; /* the first word gave the warnings */
        request.seed = random_next(&random);
        Trace *other = request_trace(&request, NULL, &unused);
        if (other && !is_used(used, other)) {
            add_rank(&used->ranks, other);
            seeds[count++] = request.seed;
        }
        trace_free(other);
    }
    return count;
}

bool web_write_quiz(Text *out, const Trace *trace, const Request *request, size_t words,
                    Error *error)
{
    if (words > WEB_MOST_QUIZ_WORDS)
        return FAIL(error, "a quiz on a web page has at most %d words", WEB_MOST_QUIZ_WORDS);
    if (trace_has_dictionary(trace) && mpz_cmp_ui(trace->size, words) < 0)
        return FAIL(error, "%s has only %s words, too few for %zu different ones",
                    brief(trace->source.name.bytes).text, brief_integer(trace->size).text, words);
    Request drawn = *request;
    if (trace->source.any_length)
        drawn.source = text_string(&trace->source.name);
    Used used = {0};
    add_rank(&used.ranks, trace);
    uint64_t seeds[WEB_MOST_QUIZ_WORDS];
    const size_t count = draw_others(seeds, words - 1, drawn, &used);
    WebPage page = {0};
    Pen pen = {.columns = WORD_COLUMNS};
    add_word(&page, trace, *request, 1, &used);
    for (size_t i = 0; i < count; i++) {
        drawn.seed = seeds[i];
        Trace *other = request_trace(&drawn, NULL, error);
        add_word(&page, other, drawn, i + 2, &used);
        trace_free(other);
    }
    const bool given = request->word || request->rank || !request->source;
    add_score(&page,
              say(&pen, "The quiz was on %s of %s, with the seed %zu.",
                  given ? say_word(&pen, trace) : say_size(&pen, count + 1, "word"),
                  say_source(&pen, trace), (size_t)request->seed),
              used.asked);
    text_clear(&used.ranks);
    const bool anagrams = trace->source.family->argument == ARGUMENT_WORD;
    web_finish(out, &page, WEB_QUIZ,
               say(&pen, "A quiz on %s", anagrams ? "anagrams" : say_source(&pen, trace)),
               "Made with ranklab. Any equal fraction is right. A hint costs the point.");
    pen_clear(&pen);
    return true;
}
