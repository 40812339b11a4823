/* Styled text on its way to a stream, to the panel's log or into one of its windows. */
#ifndef COURNOT_REPORT_OUTPUT_H
#define COURNOT_REPORT_OUTPUT_H

#include "base/buffer.h"

#include <stdio.h>

/* A style says what text is for; whoever shows it picks the colours, or none. */
typedef enum Style {
    STYLE_PLAIN,
    STYLE_STRONG,
    STYLE_FAINT,
    STYLE_GOOD,
    STYLE_BAD,
    STYLE_NOTICE,
    STYLE_SELECTED,
    STYLE_SERIES, /* the first of STYLE_SERIES_COUNT colours for the series of a chart */
    STYLE_SERIES_COUNT = 4,
    STYLE_COUNT = STYLE_SERIES + STYLE_SERIES_COUNT,
} Style;

typedef struct Output {
    /* Receives well-formed UTF-8, with no control character but the newline. */
    void (*write)(void *context, Style style, const char *bytes, size_t length);
    void *context;
    int width;    /* columns to lay text out in */
    int height;   /* rows that a picture may take */
    size_t rows;  /* a long listing stops after this many, and says so; SIZE_MAX for never */
    int digits;   /* significant digits of a number */
    bool unicode; /* otherwise draw with ASCII */
} Output;

/* Users' text is safe in all of these: a control character comes out as '?'. */
void output_text(const Output *out, Style style, const char *text);
void output_format(const Output *out, Style style, const char *format, ...) PRINTF_LIKE(3, 4);
void output_repeat(const Output *out, Style style, const char *text, int times);
/* Exactly `columns` wide: padded with spaces, or cut with an ellipsis. For names, not numbers. */
void output_fitted(const Output *out, Style style, const char *text, int columns);
/* Wrapped at spaces, each line after `indent` spaces, with a newline at the end. */
void output_paragraph(const Output *out, Style style, int indent, const char *text);

static inline const char *output_glyph(const Output *out, const char *unicode, const char *ascii)
{
    return out->unicode ? unicode : ascii;
}

/* Outputs of 80 columns that list everything, in ASCII and with no colour. */
Output output_to_stream(FILE *stream);
Output output_to_buffer(Buffer *buffer);
/* A `write` that silences an output. */
void output_discard(void *context, Style style, const char *bytes, size_t length);

#endif
