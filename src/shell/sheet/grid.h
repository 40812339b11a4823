/* The cells of a table, as libcsv cuts them. */
#ifndef COURNOT_SHELL_SHEET_GRID_H
#define COURNOT_SHELL_SHEET_GRID_H

#include "base/buffer.h"

typedef struct GridRow {
    size_t number;       /* as a spreadsheet counts: from 1, empty rows included */
    size_t first, width; /* its cells, among those of the grid */
} GridRow;

/* {0} is an empty grid. Rows with nothing in them are left out. */
typedef struct Grid {
    Buffer text; /* the cells, each ended by a NUL */
    size_t *starts, cell_count, cell_capacity;
    GridRow *rows;
    size_t count, capacity;
} Grid;

typedef struct Dialect {
    char separator;
    size_t strict_after; /* the row after which a stray quote is an error: a title may hold one */
} Dialect;

/* Reads `text` until `most_rows` are kept. Each cell is trimmed, and has one plain space for any
 * run of spaces and line breaks. */
bool grid_read(Grid *grid, const char *text, Dialect dialect, size_t most_rows, Error *error);
void grid_free(Grid *grid);

/* Empty past the end of the row. */
const char *grid_cell(const Grid *grid, size_t row, size_t column);
/* How many cells of a row hold something. */
size_t grid_filled(const Grid *grid, size_t row);
/* Whether `cell` is one of `words`, which end in NULL, in any letter case. A colon may follow. */
bool cell_is_one_of(const char *cell, const char *const *words);

#endif
