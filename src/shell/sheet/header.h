/* Finding the header of a table, below whatever title it has, and the columns that it names. */
#ifndef COURNOT_SHELL_SHEET_HEADER_H
#define COURNOT_SHELL_SHEET_HEADER_H

#include "model/model.h"
#include "shell/sheet/grid.h"

#define NO_COLUMN SIZE_MAX

typedef struct Header {
    char separator;
    size_t row;                     /* in the grid */
    size_t name, parts[PART_COUNT]; /* columns, or NO_COLUMN */
    bool unit_cost;                 /* the marginal cost is headed as a cost per unit */
} Header;

/* Cuts `text` into `grid` at the separator that gives the best header, and reads that header.
 * Warns of each column that will be left out. */
bool header_read(Header *header, Grid *grid, const char *text, Notes *warnings, Error *error);

#endif
