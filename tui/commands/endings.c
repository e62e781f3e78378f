#include "tui/commands/endings.h"

#include "base/memory.h"
#include "base/outfile.h"

#include <strings.h>

static const struct {
    const char *ending;
    bool takes[PLAIN_PROSE + 1];
} KNOWN[] = {
    {"md", {true, true}},   {"markdown", {true, true}},
    {"csv", {true, false}}, {"json", {true, false}},
    {"tex", {true, false}}, {"latex", {true, false}},
    {"pdf", {0}},           {"png", {0}},
    {"svg", {0}},           {"html", {0}},
    {"htm", {0}},           {"tikz", {0}},
    {"dot", {0}},           {"gv", {0}},
    {"gift", {0}},
};

bool endings_allow(Invocation *call, PlainText text, const char *others)
{
    const char *path = invocation_option(call, OPTION_OUTPUT);
    if (!path || invocation_option(call, OPTION_FORMAT))
        return true;
    for (size_t i = 0; i < COUNT_OF(KNOWN); i++) {
        if (strcasecmp(path_ending(path), KNOWN[i].ending) != 0)
            continue;
        if (!KNOWN[i].takes[text])
            return FAIL(
                &call->error,
                "this is plain text, and cannot be written as .%s; end the name with .txt%s%s",
                KNOWN[i].ending, others ? ", or " : "", others ? others : "");
        error_set(&call->error, "note: this is plain text, though the name ends with .%s",
                  KNOWN[i].ending);
        invocation_complain(call->error.message);
    }
    return true;
}
