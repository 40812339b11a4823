#include "terminal/stream.h"

#include "base/text.h"
#include "terminal/look.h"
#include "terminal/tty.h"

#include <string.h>
#include <unistd.h>

enum {
    TALLEST_PICTURE = 30
};

Stream stream_on(FILE *file, Stream *other)
{
    const bool is_terminal = isatty(fileno(file)) != 0;
    return (Stream){.file = file,
                    .other = other,
                    .is_terminal = is_terminal,
                    .colour = is_terminal && look_colour_wanted(),
                    .unicode = look_unicode()};
}

/* With spaces, which even a dumb terminal understands. Two more cover the echo of Ctrl-C. */
static void erase_passing(Stream *stream)
{
    if (stream->passing > 0) {
        fprintf(stream->file, "\r%*s\r", stream->passing + 2, "");
        fflush(stream->file);
    }
    stream->passing = 0;
}

static void write_in_locale(FILE *file, const char *bytes, size_t length)
{
    for (size_t at = 0; at < length;) {
        const uint32_t character = text_next(bytes, &at);
        if (look_can_show((wchar_t)character))
            fprintf(file, "%lc", (wint_t)character);
        else
            fprintf(file, "%.*s", character_width(character), "??");
    }
}

static void write_look(FILE *file, Look look)
{
    fprintf(file, "\033[0%s%s%s", look.bold ? ";1" : "", look.dim ? ";2" : "",
            look.reverse ? ";7" : "");
    if (look.colour != COLOUR_DEFAULT)
        fprintf(file, ";3%d", (int)look.colour);
    fputc('m', file);
}

/* A file or a pipe gets UTF-8 in any locale, so that no name is lost. */
static void write_styled(void *context, Style style, const char *bytes, size_t length)
{
    Stream *stream = context;
    erase_passing(stream);
    erase_passing(stream->other);
    fflush(stream->other->file);
    const bool styled = stream->colour && style != STYLE_PLAIN;
    if (styled)
        write_look(stream->file, look_of(style));
    if (stream->is_terminal && !stream->unicode)
        write_in_locale(stream->file, bytes, length);
    else
        fwrite(bytes, 1, length, stream->file);
    if (styled)
        write_look(stream->file, look_of(STYLE_PLAIN));
}

Output stream_output(Stream *stream)
{
    Output out = output_to_stream(stream->file);
    out.write = write_styled;
    out.context = stream;
    out.unicode = stream->unicode;
    if (stream->is_terminal) {
        const Size size = tty_size(fileno(stream->file));
        out.width = size.columns;
        out.height = size.rows - 2 < TALLEST_PICTURE ? size.rows - 2 : TALLEST_PICTURE;
        out.rows = STREAM_LISTED_ROWS;
    }
    return out;
}

void stream_show_passing(Stream *stream, const char *text)
{
    erase_passing(stream);
    if (!text || !stream->is_terminal)
        return;
    /* It must not wrap, or a carriage return would not lead back to its start. */
    const Output out = stream_output(stream);
    const int width = text_width(text);
    const int columns = width < out.width - 3 ? width : out.width - 3;
    output_fitted(&out, STYLE_FAINT, text, columns);
    fflush(stream->file);
    stream->passing = columns;
}
