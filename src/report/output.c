#include "report/output.h"

#include "base/text.h"

#include <stdint.h>
#include <string.h>

static void write_bytes(const Output *out, Style style, const char *bytes, size_t length)
{
    if (length > 0)
        out->write(out->context, style, bytes, length);
}

/* `length` must end at a whole character. */
static void write_safely(const Output *out, Style style, const char *text, size_t length)
{
    size_t written = 0;
    for (size_t at = 0; at < length && text[at];) {
        const size_t start = at;
        const uint32_t character = text_next(text, &at);
        if (character == TEXT_INVALID || (character != '\n' && character_is_control(character))) {
            write_bytes(out, style, text + written, start - written);
            write_bytes(out, style, character == '\t' ? " " : "?", 1);
            written = at;
        }
    }
    write_bytes(out, style, text + written, length - written);
}

void output_text(const Output *out, Style style, const char *text)
{
    write_safely(out, style, text, strlen(text));
}

void output_format(const Output *out, Style style, const char *format, ...)
{
    Buffer text = {0};
    va_list arguments;
    va_start(arguments, format);
    buffer_vformat(&text, format, arguments);
    va_end(arguments);
    output_text(out, style, text.failed ? "(out of memory)\n" : buffer_text(&text));
    buffer_free(&text);
}

void output_repeat(const Output *out, Style style, const char *text, int times)
{
    for (int i = 0; i < times; i++)
        output_text(out, style, text);
}

void output_fitted(const Output *out, Style style, const char *text, int columns)
{
    const int width = text_width(text);
    if (width <= columns) {
        output_text(out, style, text);
        output_repeat(out, style, " ", columns - width);
    } else if (columns > 0) {
        const size_t kept = text_fitting(text, columns - 1);
        write_safely(out, style, text, kept);
        output_text(out, style, output_glyph(out, "…", "~"));
        output_repeat(out, style, " ", columns - 1 - (width - text_width(text + kept)));
    }
}

/* A word wider than the line keeps a line to itself, so that no number is ever cut. */
static size_t line_length(const char *text, int columns)
{
    const size_t fitting = text_fitting(text, columns);
    const char *newline = memchr(text, '\n', fitting);
    if (newline)
        return (size_t)(newline - text);
    if (text[fitting] == '\0' || text[fitting] == '\n')
        return fitting;
    for (size_t at = fitting; at > 0; at--)
        if (text[at] == ' ')
            return at;
    return 1 + strcspn(text + 1, " \n");
}

void output_paragraph(const Output *out, Style style, int indent, const char *text)
{
    do {
        const size_t length = line_length(text, out->width - indent - 1);
        output_repeat(out, STYLE_PLAIN, " ", length ? indent : 0);
        write_safely(out, style, text, length);
        output_text(out, STYLE_PLAIN, "\n");
        text += length;
        text += *text == '\n' ? 1 : strspn(text, " ");
    } while (*text);
}

static void write_to_stream(void *stream, Style style, const char *bytes, size_t length)
{
    (void)style;
    fwrite(bytes, 1, length, stream);
}

static void write_to_buffer(void *buffer, Style style, const char *bytes, size_t length)
{
    (void)style;
    buffer_add_bytes(buffer, bytes, length);
}

Output output_to_stream(FILE *stream)
{
    return (Output){.write = write_to_stream,
                    .context = stream,
                    .width = 80,
                    .height = 22,
                    .rows = SIZE_MAX,
                    .digits = 6};
}

Output output_to_buffer(Buffer *buffer)
{
    Output out = output_to_stream(NULL);
    out.write = write_to_buffer;
    out.context = buffer;
    return out;
}

void output_discard(void *context, Style style, const char *bytes, size_t length)
{
    (void)context;
    (void)style;
    (void)bytes;
    (void)length;
}
