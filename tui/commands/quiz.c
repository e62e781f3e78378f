/* ranklab quiz: predict the next value. */
#include "output/web/web.h"
#include "tui/app/quiz_keys.h"
#include "tui/commands/command.h"
#include "tui/commands/dialogue.h"
#include "tui/commands/export_options.h"

enum { SEEDS = 1000000 };

static Status tell_quiz(Invocation *call, const Trace *trace)
{
    Dialogue dialogue;
    if (!dialogue_open(&dialogue, call))
        return STATUS_FAILED;
    Pen pen = {.columns = 40};
    Quiz quiz;
    quiz_start(&quiz, trace, call->seed);
    const char *subject = say_source(&pen, trace);
    if (trace_has_dictionary(trace))
        subject = say(&pen, "%s, whose order is %s", subject, say_alphabet(&pen, trace));
    dialogue_say(
        &dialogue,
        say(&pen, "A quiz on %s. Type ? for a hint, show for the worked step, or quit.", subject));
    while (!quiz_is_over(&quiz)) {
        const Wording *wording = &quiz.question.wording;
        dialogue_say(&dialogue, say(&pen, "\nQuestion %zu of %zu, on %s.\n%s", quiz.at + 1,
                                    quiz.count, TOPIC_NAMES[quiz.question.topic], wording->prompt));
        dialogue_ask(&dialogue, &quiz.question);
        if (dialogue.ended)
            quiz_finish(&quiz);
        else
            quiz_next(&quiz);
    }
    dialogue_say(&dialogue, say(&pen, "\n%s", say_score(&pen, &quiz)));
    quiz_clear(&quiz);
    pen_clear(&pen);
    return dialogue_close(&dialogue);
}

static Status write_page(Invocation *call, const Trace *trace, const Request *request, size_t words)
{
    Text out = {0}, warnings = {0};
    const bool made = web_write_quiz(&out, trace, request, words, &call->error);
    return invocation_deliver(call, made, &out, &warnings);
}

static Status run(Invocation *call)
{
    bool page;
    size_t words = 1;
    if (!invocation_wants_page(call, &page) || !invocation_number(call, OPTION_COUNT, &words))
        return STATUS_USAGE;
    if (words == 0 || (words > 1 && (!page || call->arguments.operand_count ||
                                     invocation_option(call, OPTION_RANK))))
        return WRONG_USAGE(call, "--count is the number of random words on a web page, as in "
                                 "'ranklab quiz -s perm:4 --count 3 -o quiz.html'");
    /* A seed or a count asks for random words, and without a source each would be the paper's. */
    if ((invocation_option(call, OPTION_SEED) || words > 1) &&
        !invocation_option(call, OPTION_SOURCE) && call->arguments.operand_count == 0)
        call->arguments.values[OPTION_SOURCE] = FAMILY_BINARY.example;
    if (!invocation_option(call, OPTION_SEED))
        call->seed %= SEEDS; /* the score names it, so it should be easy to type again */
    Request request;
    Trace *trace;
    Status status = invocation_trace(call, &request, &trace);
    if (status != STATUS_OK)
        return status;
    if (!page && command_is_interactive(call)) {
        App app;
        app_init(&app, trace, &request, call->ascii);
        quiz_begin(&app);
        return command_run_app(call, &app);
    }
    if (page)
        status = write_page(call, trace, &request, words);
    else
        status = tell_quiz(call, trace);
    trace_free(trace);
    return status;
}

const Command COMMAND_QUIZ = {
    .name = "quiz",
    .operands = " [WORD]",
    .summary = "answer questions on a word's steps",
    .details = "Hides the next value and asks for it, then gives a score by topic. Any equal\n"
               "fraction is right. Outside a terminal, or with TERM=dumb, it goes line by line.\n"
               "With --format html, or -o NAME.html, it writes a web page on --count words.\n",
    .examples = "ranklab quiz\nranklab quiz BANANA\nranklab quiz -s perm:5 --seed 7\n"
                "ranklab quiz -s perm:5 --count 3 --seed 7 -o quiz.html\n",
    .options = WITH_A_WORD | WITH(EXACT) | WITH(FORMAT) | WITH(COUNT) | WITH_SCREEN,
    .has_formats = true,
    .run = run,
};
