/* A question as a form, with a template for everything that it can say. */
#include "output/web/web.h"
#include "story/question/answer.h"

#include <string.h>

static const Help HELP = {"press Help", "press Show me"};

static void add_attribute(Text *out, const char *name, const char *value)
{
    text_printf(out, " data-%s=\"", name);
    notation_render(out, value, NOTATION_XML);
    text_add(out, "\"");
}

static void add_number(Text *out, const char *name, const mpq_t number)
{
    text_printf(out, " data-%s=\"", name);
    text_add_integer(out, mpq_numref(number));
    text_add(out, "/");
    text_add_integer(out, mpq_denref(number));
    text_add(out, "\"");
}

static void add_saying(WebPage *page, const char *name, const char *marked)
{
    text_printf(&page->body, "<template data-say=\"%s\">", name);
    web_add_prose(page, marked);
    text_add(&page->body, "</template>");
}

static void add_reply(WebPage *page, Pen *pen, const Question *question, size_t place)
{
    const Reply *reply = &question->replies.replies[place];
    Text *body = &page->body, bare = {0}, spelled = {0};
    text_printf(body, "<template%s", reply->right ? " data-right" : "");
    if (question->kind == VALUE_CHOICE) {
        text_printf(body, " data-text=\"%zu\"", place);
    } else if (reply->text) {
        answer_add_bare(&bare, reply->text, SPELLED_AS_SHOWN, true);
        answer_add_bare(&spelled, reply->text, SPELLED_OUT, true);
        add_attribute(body, "text", text_string(&bare));
        if (strcmp(text_string(&bare), text_string(&spelled)) != 0)
            add_attribute(body, "spelled", text_string(&spelled));
    } else {
        add_number(body, "from", reply->from);
        add_number(body, "to", reply->to);
    }
    text_add(body, ">");
    web_add_prose(page, say_verdict(pen, question, reply, HELP));
    text_add(body, "</template>");
    text_clear(&bare);
    text_clear(&spelled);
}

/* Which keyboard a phone should show. Its pads of digits have no minus. */
static const char *input_mode(const Question *question)
{
    if (question->kind == VALUE_TEXT || !trace_has_dictionary(question->trace) ||
        strstr(question->answer, "−") || strchr(question->answer, '-'))
        return "text";
    return question->kind == VALUE_NUMBER ? "numeric" : "decimal";
}

static void add_text_field(Text *body, const Question *question)
{
    const char *mode = input_mode(question);
    text_printf(body,
                "<p class=\"entry\"><input aria-label=\"Your answer\" placeholder=\"your answer\" "
                "inputmode=\"%s\" autocomplete=\"off\" autocapitalize=\"off\" "
                "spellcheck=\"false\" enterkeyhint=\"go\">",
                mode);
    if (strcmp(mode, "decimal") == 0) /* that pad has no stroke either */
        text_add(
            body,
            "<button type=\"button\" class=\"stroke\" aria-label=\"Fraction stroke\">/</button>");
    text_add(body, "<button type=\"button\" class=\"main check\">Check</button></p>");
}

static void add_inputs(WebPage *page, const Question *question)
{
    Text *body = &page->body;
    if (question->kind == VALUE_CHOICE) {
        text_add(body, "<ol class=\"choices\" type=\"a\">");
        for (size_t i = 0; i < question->replies.count; i++) {
            text_printf(body, "<li><button type=\"button\" value=\"%zu\" data-key=\"%c\">", i,
                        (int)('a' + i));
            web_add(page, "", question->replies.replies[i].text, "</button></li>");
        }
        text_add(body, "</ol>");
    } else if (question->kind == VALUE_YES_OR_NO) {
        text_add(
            body,
            "<p class=\"entry\"><button type=\"button\" value=\"1\" data-key=\"y\">Yes</button>"
            "<button type=\"button\" value=\"0\" data-key=\"n\">No</button></p>");
    } else {
        add_text_field(body, question);
    }
}

static void open_question(WebPage *page, const Question *question)
{
    static const char *const KINDS[] = {[VALUE_TEXT] = "text",
                                        [VALUE_NUMBER] = "number",
                                        [VALUE_FRACTION] = "fraction",
                                        [VALUE_YES_OR_NO] = "number",
                                        [VALUE_CHOICE] = "text"};
    Text *body = &page->body;
    text_printf(body, "<div class=\"question\" data-kind=\"%s\" data-topic=\"%u\"",
                KINDS[question->kind], question->topic);
    if (question->prediction)
        text_add(body, " data-prediction");
    if (question->trace->source.alphabet.exact_case)
        text_add(body, " data-exact-case");
    text_add(body, " data-units=\"");
    for (const char *const *unit = ANSWER_UNITS; *unit; unit++)
        text_printf(body, "%s%s", unit == ANSWER_UNITS ? "" : "|", *unit);
    text_add(body, "\">");
}

void web_add_question(WebPage *page, const Question *question, const char *then)
{
    static const char *const MISS_NAMES[MISSES] = {"miss", "small", "large", "hinted", "again"};
    Pen pen = {0};
    open_question(page, question);
    add_inputs(page, question);
    text_add(&page->body, "<p class=\"entry offers\">");
    if (question->wording.hint)
        text_add(&page->body, "<button type=\"button\" class=\"help\">Help</button>");
    text_add(&page->body, "<button type=\"button\" class=\"show\">Show me</button></p>"
                          "<div class=\"feedback\" role=\"status\"></div>\n");
    for (size_t i = 0; i < question->replies.count; i++)
        add_reply(page, &pen, question, i);
    for (Miss miss = 0; miss < MISSES && question->kind != VALUE_CHOICE; miss++)
        add_saying(page, MISS_NAMES[miss], say_miss(&pen, question, miss, HELP));
    add_saying(page, "empty", "Answer first, or press Show me.");
    add_saying(page, "unreadable", answer_advice(question->kind));
    if (question->wording.hint)
        add_saying(page, "hint", say_hint(&pen, question));
    text_add(&page->body,
             "\n<details class=\"answer\"><summary>The answer</summary><div class=\"working\">");
    web_add_prose(page, say_working(&pen, question));
    text_add(&page->body, "</div><div class=\"then\">");
    web_add_prose(page, then);
    text_add(&page->body, "</div></details></div>\n");
    pen_clear(&pen);
}
