#include "formula/text/span.h"

#include "base/array.h"
#include "base/text.h"

#include <stdio.h>
#include <string.h>

typedef struct Lookalikes {
    uint32_t first, last, plain;
} Lookalikes;

static const Lookalikes lookalikes[] = {
    {0x00A3, 0x00A3, ' '},  /* pound */
    {0x00A5, 0x00A5, ' '},  /* yen */
    {0x00B7, 0x00B7, '*'},  /* middle dot */
    {0x00D7, 0x00D7, '*'},  /* times */
    {0x00F7, 0x00F7, '/'},  /* obelus */
    {0x02C6, 0x02C6, '^'},  /* circumflex */
    {0x2010, 0x2014, '-'},  /* hyphens and dashes */
    {0x2019, 0x2019, '\''}, /* apostrophe */
    {0x201C, 0x201E, '"'},  /* curly quotes */
    {0x2032, 0x2032, '\''}, /* prime */
    {0x2044, 0x2044, '/'},  /* fraction slash */
    {0x2061, 0x2062, ' '},  /* the invisible operators of equation editors */
    {0x20A0, 0x20BF, ' '},  /* euro, rupee and other currencies */
    {0x210E, 0x210E, 'h'},  /* the italic h, which stands apart from its alphabet */
    {0x212F, 0x212F, 'e'},  /* script e */
    {0x2147, 0x2147, 'e'},  /* double-struck e */
    {0x2212, 0x2212, '-'},  /* minus */
    {0x2215, 0x2215, '/'},  /* division slash */
    {0x2217, 0x2217, '*'},  /* asterisk operator */
    {0x2219, 0x2219, '*'},  /* bullet operator */
    {0x22C5, 0x22C5, '*'},  /* dot operator */
};

/* Unicode repeats the Latin and Greek alphabets and the digits in bold, italic and so on. */
static uint32_t plain_mathematical(uint32_t character)
{
    if (character <= 0x1D6A3) {
        const uint32_t letter = (character - 0x1D400) % 52;
        return letter < 26 ? 'A' + letter : 'a' + letter - 26;
    }
    if (character >= 0x1D6A8 && character <= 0x1D7C9) {
        const uint32_t letter = (character - 0x1D6A8) % 58;
        return letter < 25                  ? 0x391 + letter
               : letter > 25 && letter < 51 ? 0x397 + letter
                                            : character;
    }
    return character >= 0x1D7CE ? '0' + (character - 0x1D7CE) % 10 : character;
}

static uint32_t plain(uint32_t character)
{
    if (character == '$' || character_is_space(character))
        return ' ';
    if (character < 0x80)
        return character;
    if (character >= 0x1D400 && character <= 0x1D7FF)
        return plain_mathematical(character);
    if (character >= 0xFF01 && character <= 0xFF5E) /* full-width ASCII */
        return character - 0xFEE0;
    for (size_t i = 0; i < COUNT_OF(lookalikes); i++)
        if (character >= lookalikes[i].first && character <= lookalikes[i].last)
            return lookalikes[i].plain;
    return character;
}

Span span_of(const char *text)
{
    return (Span){text, 0, strlen(text)};
}

uint32_t span_decode(Span *span)
{
    return plain(text_next(span->text, &span->at));
}

bool span_skip_spaces(Span *span)
{
    const size_t start = span->at;
    while (span_take(span, ' '))
        continue;
    return span->at > start;
}

Span span_trimmed(Span span)
{
    span_skip_spaces(&span);
    size_t end = span.at;
    size_t end_before = span.at;
    uint32_t last = 0;
    Span rest = span;
    for (uint32_t symbol = span_next(&rest); symbol; symbol = span_next(&rest)) {
        if (symbol != ' ') {
            end_before = end;
            end = rest.at;
            last = symbol;
        }
    }
    span.end = last == '.' || last == ',' || last == ';' ? end_before : end;
    return span;
}

bool fail_placed(Error *error, size_t offset)
{
    if (!error->placed)
        error->offset = offset;
    error->placed = true;
    return false;
}

Excerpt excerpt_between(const char *text, size_t start, size_t end)
{
    Excerpt excerpt;
    const bool cut = end - start >= sizeof excerpt.text;
    const size_t length =
        cut ? text_valid_length(text + start, sizeof excerpt.text - sizeof "...") : end - start;
    snprintf(excerpt.text, sizeof excerpt.text, "%.*s%s", (int)length, text + start,
             cut ? "..." : "");
    return excerpt;
}

Excerpt excerpt_of(const char *text)
{
    return excerpt_between(text, 0, strlen(text));
}
