#include "terminal/panel/draft.h"

#include "base/text.h"

#include <stdlib.h>
#include <string.h>
#include <wchar.h>

typedef struct Pen {
    Area area;   /* with no rows, nothing is drawn */
    int skipped; /* rows above the area */
    Cell at;     /* from the start of the prompt */
    Cell cursor;
} Pen;

/* The text is in the locale's encoding, as readline keeps it. */
static uint32_t next_character(const char *text, size_t *at)
{
    wchar_t wide = 0;
    const size_t most = strnlen(text + *at, MB_CUR_MAX);
    const size_t length = mbrtowc(&wide, text + *at, most, &(mbstate_t){0});
    *at += length > most ? 1 : length;
    if (length > most)
        return '?';
    if (wide == '\t')
        return ' ';
    return wide != '\n' && character_is_control((uint32_t)wide) ? '?' : (uint32_t)wide;
}

static void make_room(Pen *pen, int width)
{
    if (pen->at.column + width > pen->area.columns)
        pen->at = (Cell){pen->at.row + 1, 0};
}

static Cell on_screen(const Pen *pen, Cell cell)
{
    return (Cell){pen->area.top + cell.row - pen->skipped, pen->area.left + cell.column};
}

static void put_character(const Pen *pen, Style style, uint32_t character)
{
    if (pen->at.row < pen->skipped || pen->at.row >= pen->skipped + pen->area.rows)
        return;
    Buffer bytes = {0};
    text_add_character(&bytes, character);
    Cell cell = on_screen(pen, pen->at);
    screen_put(&cell, style, buffer_text(&bytes), bytes.length);
    buffer_free(&bytes);
}

static void trace_text(Pen *pen, Style style, const char *text, size_t cursor)
{
    for (size_t at = 0; text[at];) {
        const bool reached = at <= cursor;
        const uint32_t character = next_character(text, &at);
        const int width = character_width(character);
        make_room(pen, width);
        if (reached)
            pen->cursor = pen->at;
        if (character == '\n') {
            pen->at = (Cell){pen->at.row + 1, 0};
        } else {
            put_character(pen, style, character);
            pen->at.column += width;
        }
    }
}

static void trace(Pen *pen, const Draft *draft)
{
    trace_text(pen, STYLE_STRONG, draft->prompt, 0);
    trace_text(pen, STYLE_PLAIN, draft->text, draft->cursor);
    make_room(pen, 1);
    if (!draft->text[draft->cursor])
        pen->cursor = pen->at;
}

int draft_rows(const Draft *draft, int columns)
{
    Pen pen = {.area.columns = columns};
    trace(&pen, draft);
    return pen.at.row + 1;
}

Cell draft_put(const Draft *draft, Area area)
{
    Pen trial = {.area.columns = area.columns};
    trace(&trial, draft);
    const int beyond = trial.cursor.row + 1 - area.rows;
    Pen pen = {.area = area, .skipped = beyond > 0 ? beyond : 0};
    trace(&pen, draft);
    return on_screen(&pen, pen.cursor);
}
