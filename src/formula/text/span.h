/* Reading a stretch of typed or pasted text, one plain symbol at a time. */
#ifndef COURNOT_FORMULA_TEXT_SPAN_H
#define COURNOT_FORMULA_TEXT_SPAN_H

#include "base/error.h"

#include <stdint.h>

/* Offsets count from the start of `text`, so that an error points into the whole line. */
typedef struct Span {
    const char *text;
    size_t at, end;
} Span;

Span span_of(const char *text);

/* The general case of span_next. */
uint32_t span_decode(Span *span);

/* The next character in its plain form: any dash as '-', an italic letter as the upright one, a
 * currency sign or any space as ' '. It is 0 at the end. */
static inline uint32_t span_next(Span *span)
{
    if (span->at >= span->end)
        return 0;
    /* Loading a large model is mostly this, so ASCII that is plain already takes no call. */
    const unsigned char byte = (unsigned char)span->text[span->at];
    if (byte < ' ' || byte > '~' || byte == '$')
        return span_decode(span);
    span->at++;
    return byte;
}

static inline uint32_t span_peek(Span span)
{
    return span_next(&span);
}

static inline bool span_take(Span *span, uint32_t symbol)
{
    Span ahead = *span;
    if (span_next(&ahead) != symbol)
        return false;
    *span = ahead;
    return true;
}

/* Tells whether there were any. */
bool span_skip_spaces(Span *span);
/* Drops the spaces at both ends, and the punctuation of the sentence that the text came from. */
Span span_trimmed(Span span);

static inline bool symbol_is_digit(uint32_t symbol)
{
    return symbol >= '0' && symbol <= '9';
}

/* Gives the error a place unless it has one, and returns false. */
bool fail_placed(Error *error, size_t offset);

/* Text for a message, with an ellipsis if it is long. Returned by value, as NumberText is. */
typedef struct Excerpt {
    char text[64];
} Excerpt;

Excerpt excerpt_between(const char *text, size_t start, size_t end);
Excerpt excerpt_of(const char *text);

#endif
