/* Styled text that is kept, to be put on the screen. */
#ifndef COURNOT_TERMINAL_PANEL_SHEET_H
#define COURNOT_TERMINAL_PANEL_SHEET_H

#include "terminal/panel/screen.h"

/* {0} is an empty sheet. */
typedef struct Sheet {
    Buffer text;
    Buffer styles; /* one for each byte of the text */
} Sheet;

/* The bytes of one row of the screen, and the start of the next. */
typedef struct Row {
    size_t start, end, next;
} Row;

void sheet_add(Sheet *sheet, Style style, const char *bytes, size_t length);
Output sheet_output(Sheet *sheet, Size size, int digits);
void sheet_drop_start(Sheet *sheet, size_t length);
void sheet_free(Sheet *sheet);

/* A line that is too wide breaks at a space if it has one, so that numbers stay whole. */
Row sheet_row(const Sheet *sheet, size_t start, int columns);
int sheet_count_rows(const Sheet *sheet, int columns);
void sheet_put_row(const Sheet *sheet, Row row, Cell cell);
/* One line to a row. A line that is too wide loses its last words to an ellipsis. */
void sheet_put(const Sheet *sheet, Area area);
/* Writes the text from `start` on to another output. */
void sheet_copy(const Sheet *sheet, size_t start, const Output *out);

#endif
