#include "base/text.h"

#include "base/integer.h"
#include "base/memory.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

void text_clear(Text *text)
{
    free(text->bytes);
    *text = (Text){0};
}

void text_truncate(Text *text, size_t length)
{
    if (length < text->length) {
        text->length = length;
        text->bytes[length] = '\0';
    }
}

const char *text_string(const Text *text)
{
    return text->bytes ? text->bytes : "";
}

char *text_extend(Text *text, size_t length)
{
    if (!text->bytes || text->length + length >= text->capacity)
        text->bytes = memory_grow(text->bytes, &text->capacity, text->length + length + 1, 1);
    char *added = text->bytes + text->length;
    text->length += length;
    text->bytes[text->length] = '\0';
    return added;
}

void text_add(Text *text, const char *string)
{
    text_add_bytes(text, string, strlen(string));
}

void text_add_bytes(Text *text, const char *bytes, size_t length)
{
    memcpy(text_extend(text, length), bytes, length);
}

void text_add_stream(Text *text, int descriptor)
{
    char block[1 << 14];
    for (;;) {
        const ssize_t got = read(descriptor, block, sizeof block);
        if (got > 0)
            text_add_bytes(text, block, (size_t)got);
        else if (got == 0 || errno != EINTR)
            return;
    }
}

void text_add_char(Text *text, char byte)
{
    *text_extend(text, 1) = byte;
}

void text_repeat(Text *text, const char *string, size_t times)
{
    for (size_t i = 0; i < times; i++)
        text_add(text, string);
}

/* By hand, because printf would take most of the time of a run over many short words. */
void text_add_size(Text *text, size_t number)
{
    char digits[20]; /* 2⁶⁴ has as many */
    size_t start = sizeof digits;
    do {
        digits[--start] = (char)('0' + number % 10);
        number /= 10;
    } while (number);
    text_add_bytes(text, digits + start, sizeof digits - start);
}

static void add_in_base(Text *text, const mpz_t number, int base)
{
    const size_t start = text->length;
    char *digits = text_extend(text, mpz_sizeinbase(number, base) + 1);
    text_truncate(text, start + strlen(mpz_get_str(digits, base, number)));
}

void text_add_integer(Text *text, const mpz_t number)
{
    if (mpz_fits_ulong_p(number))
        text_add_size(text, mpz_get_ui(number));
    else
        add_in_base(text, number, 10);
}

void text_add_bits(Text *text, const mpz_t number, size_t width)
{
    const size_t bits = mpz_sgn(number) ? integer_bits(number) : 0;
    if (width > bits)
        memset(text_extend(text, width - bits), '0', width - bits);
    if (bits)
        add_in_base(text, number, 2);
}

void text_vprintf(Text *text, const char *format, va_list arguments)
{
    va_list again;
    va_copy(again, arguments);
    const int length = vsnprintf(NULL, 0, format, again);
    va_end(again);
    if (length > 0)
        vsnprintf(text_extend(text, (size_t)length), (size_t)length + 1, format, arguments);
}

void text_printf(Text *text, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    text_vprintf(text, format, arguments);
    va_end(arguments);
}

void text_set(Text *text, const char *value)
{
    Text copy = {0};
    text_add(&copy, value ? value : "");
    text_clear(text);
    *text = copy;
}
