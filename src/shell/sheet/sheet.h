/* Firms from a table that a spreadsheet or a person wrote. */
#ifndef COURNOT_SHELL_SHEET_SHEET_H
#define COURNOT_SHELL_SHEET_SHEET_H

#include "model/model.h"

typedef struct SheetTally {
    size_t added, changed;      /* firms */
    size_t first_row, last_row; /* that held one */
} SheetTally;

/* Defines a firm for each row of the table in `text`, and warns of whatever it leaves out. It stops
 * at the first bad row, so call it within a transaction. */
bool sheet_read(Model *model, const char *text, SheetTally *tally, const Watch *watch,
                Notes *warnings, Error *error);

#endif
