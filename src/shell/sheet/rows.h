/* Telling the rows of firms from the others that people keep in a table. */
#ifndef COURNOT_SHELL_SHEET_ROWS_H
#define COURNOT_SHELL_SHEET_ROWS_H

#include "shell/sheet/header.h"

/* One row, read. */
typedef struct Entry {
    size_t row;                  /* in the grid */
    Buffer formulas[PART_COUNT]; /* empty where the cell is */
} Entry;

/* The plain numbers of the firms so far, added up by column. */
typedef struct ColumnSums {
    double parts[PART_COUNT];
} ColumnSums;

/* Fails if a row's cells may have slipped from under their headings. Warns of short rows, and of
 * one above the header that looks like a firm's. */
bool rows_check_layout(const Header *header, const Grid *grid, Notes *warnings, Error *error);

/* What a row is if its words alone show that it is no firm, such as "a note"; otherwise NULL. */
const char *row_aside(const Header *header, const Grid *grid, size_t row);
/* Whether a row holds the totals of those above it. Fails if it may as well be a firm: there is an
 * oil company called Total. */
bool row_is_totals(const char *name, const Entry *entry, const ColumnSums *sums, bool *totals,
                   Error *error);
void column_sums_add(ColumnSums *sums, const Entry *entry);

#endif
