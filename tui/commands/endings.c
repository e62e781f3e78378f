#include "tui/commands/endings.h"

#include "base/memory.h"
#include "base/outfile.h"

#include <strings.h>

/* The endings that promise more than plain text, and which plain text their readers still take. */
static const struct {
    const char *ending;
    bool takes_values, takes_prose;
} KNOWN[] = {
    {"md", true, true},    {"markdown", true, true}, {"csv", true, false},   {"json", true, false},
    {"tex", true, false},  {"latex", true, false},   {"pdf", false, false},  {"png", false, false},
    {"svg", false, false}, {"html", false, false},   {"htm", false, false},  {"tikz", false, false},
    {"dot", false, false}, {"gv", false, false},     {"gift", false, false},
};

bool endings_allow(Invocation *call, PlainText text, const char *others)
{
    const char *path = invocation_option(call, OPTION_OUTPUT);
    if (!path || invocation_option(call, OPTION_FORMAT))
        return true;
    for (size_t i = 0; i < COUNT_OF(KNOWN); i++) {
        if (strcasecmp(path_ending(path), KNOWN[i].ending) != 0)
            continue;
        const bool taken = text == PLAIN_PROSE ? KNOWN[i].takes_prose : KNOWN[i].takes_values;
        if (!taken) {
            error_set(&call->error,
                      "this is plain text, and cannot be written as .%s; end the name with .txt",
                      KNOWN[i].ending);
            if (others)
                error_set(&call->error, "%s, or %s", call->error.message, others);
            return false;
        }
        invocation_complain("note: this is plain text, though the name ends with .%s",
                            KNOWN[i].ending);
    }
    return true;
}
