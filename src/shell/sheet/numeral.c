#include "shell/sheet/numeral.h"

#include <string.h>

static size_t count_digits(const char *text)
{
    size_t count = 0;
    while (is_digit(text[count]))
        count++;
    return count;
}

/* Whether the first `length` bytes are digits in threes, as in 12,345,678. */
static bool is_grouped(const char *text, size_t length)
{
    size_t at = count_digits(text);
    const char mark = text[at];
    if (at > 3 || text[0] == '0')
        return false;
    for (; at < length; at += 4)
        if (text[at] != mark || count_digits(text + at + 1) != 3)
            return false;
    return true;
}

static bool is_exponent(const char *text)
{
    return (text[0] == 'e' || text[0] == 'E') &&
           is_digit(text[text[1] == '+' || text[1] == '-' ? 2 : 1]);
}

Numeral numeral_read(const char *text, const char *marks)
{
    const size_t first = count_digits(text);
    size_t last = first;
    size_t length = first;
    while (text[length] && strchr(marks, text[length]) && is_digit(text[length + 1])) {
        last = length;
        length += 1 + count_digits(text + length + 1);
    }
    Numeral numeral = {text, length, true, '\0', false};
    if (length == first)
        return numeral;
    const char mark = text[last];
    const bool may_be_decimal = mark == '.' || mark == ',';
    if (may_be_decimal && last == first) {
        numeral.decimal = mark;
        numeral.doubtful = is_grouped(text, length) && !is_exponent(text + length);
    } else if (may_be_decimal && mark != text[first]) {
        numeral.decimal = mark;
        numeral.well_formed = is_grouped(text, last);
    } else {
        numeral.decimal = (char)(may_be_decimal ? other_mark(mark) : '\0');
        numeral.well_formed = is_grouped(text, length);
    }
    return numeral;
}

void numeral_write(const Numeral *numeral, char decimal, Buffer *text)
{
    for (size_t at = 0; at < numeral->length; at++) {
        const size_t digits = count_digits(numeral->text + at);
        buffer_add_bytes(text, numeral->text + at, digits);
        at += digits;
        if (at < numeral->length && numeral->text[at] == decimal)
            buffer_add(text, ".");
    }
}
