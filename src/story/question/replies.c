#include "story/question/replies.h"

#include "base/memory.h"
#include "story/question/answer.h"

#include <stdlib.h>

void replies_clear(Replies *replies)
{
    for (size_t i = 0; i < replies->count; i++)
        mpq_clears(replies->replies[i].from, replies->replies[i].to, NULL);
    free(replies->replies);
    *replies = (Replies){0};
}

void replies_add_text(Replies *replies, const char *marked, bool right, const char *reply)
{
    replies->replies =
        memory_grow(replies->replies, &replies->capacity, replies->count + 1, sizeof(Reply));
    Reply *added = &replies->replies[replies->count++];
    *added = (Reply){.text = marked, .right = right, .reply = reply};
    mpq_inits(added->from, added->to, NULL);
}

void replies_add_range(Replies *replies, const mpq_t from, const mpq_t to, bool right,
                       const char *reply)
{
    if (mpq_equal(from, to) && replies_find_number(replies, from))
        return;
    replies_add_text(replies, NULL, right, reply);
    mpq_set(replies->replies[replies->count - 1].from, from);
    mpq_set(replies->replies[replies->count - 1].to, to);
}

const Reply *replies_find_text(const Replies *replies, const char *typed, bool exact_case)
{
    for (size_t i = 0; i < replies->count; i++) {
        const Reply *reply = &replies->replies[i];
        if (reply->text && answer_is_text(typed, reply->text, exact_case))
            return reply;
    }
    return NULL;
}

const Reply *replies_find_number(const Replies *replies, const mpq_t number)
{
    for (size_t i = 0; i < replies->count; i++) {
        const Reply *reply = &replies->replies[i];
        if (!reply->text && mpq_cmp(reply->from, number) <= 0 && mpq_cmp(number, reply->to) <= 0)
            return reply;
    }
    return NULL;
}

void replies_add_right(Replies *replies, Pen *pen, const Trace *trace, Quantity quantity)
{
    /* An answer is typed whole, however it is shown. */
    const size_t columns = pen->columns;
    pen->columns = SIZE_MAX;
    Value value = quantity_value(pen, trace, quantity);
    pen->columns = columns;
    mpq_t number;
    mpq_init(number);
    fraction_reduce(number, &value.number);
    if (value.kind == VALUE_TEXT)
        replies_add_text(replies, value.said, true, NULL);
    else
        replies_add_range(replies, number, number, true, NULL);
    mpq_clear(number);
    fraction_clear(&value.number);
}
