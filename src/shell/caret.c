#include "shell/caret.h"

#include "base/text.h"

#include <string.h>

enum {
    MARGIN = 2,
    COLUMNS_AFTER_FAULT = 20,
};

static size_t column_of(const char *text, size_t offset)
{
    size_t column = 1;
    for (size_t at = 0; at < offset && text[at]; text_next(text, &at))
        column++;
    return column;
}

static int width_between(const char *text, size_t from, size_t to)
{
    int width = 0;
    while (from < to && text[from])
        width += character_width(text_next(text, &from));
    return width;
}

/* A line too long for the screen is shown from a little before the fault. */
static void write_excerpt(const Output *out, const char *text, size_t offset)
{
    const int room = out->width - MARGIN - 2 * (int)strlen("...") - 1;
    const int most_before = room > 2 * COLUMNS_AFTER_FAULT ? room - COLUMNS_AFTER_FAULT : room / 2;
    int before = width_between(text, 0, offset);
    size_t start = 0;
    if (text[text_fitting(text, room)])
        while (before > most_before && start < offset)
            before -= character_width(text_next(text, &start));
    const char *shown = text + start;
    const size_t length = text_fitting(shown, room);
    const char *lead = start ? "..." : "";
    output_format(out, STYLE_PLAIN, "%*s%s%.*s%s\n", MARGIN, "", lead, (int)length, shown,
                  shown[length] ? "..." : "");
    output_repeat(out, STYLE_PLAIN, " ", MARGIN + (int)strlen(lead) + before);
    output_text(out, STYLE_BAD, "^");
    output_text(out, STYLE_PLAIN, "\n");
}

void caret_report(Session *session, const char *text, const Error *error)
{
    Line line = {text ? text : "", 0};
    line_more(&line);
    const size_t offset = error->placed ? error->offset : line.at;
    Buffer message = {0};
    if (text && session->place.name)
        buffer_format(&message, "%s:%zu:%zu: ", session->place.name, session->place.line,
                      column_of(text, offset));
    else
        buffer_add(&message, text ? "error: " : "cournot: ");
    buffer_add(&message, error->message);
    session_complain(session, STYLE_BAD, message.failed ? error->message : buffer_text(&message));
    buffer_free(&message);
    /* At the prompt the line is still in view, and a caret that points nowhere adds nothing. */
    if (text && (error->placed || session->place.name))
        write_excerpt(&session->err, text, offset);
}
