/* From a cell, in the notation of the spreadsheet that wrote it, to a formula. */
#ifndef COURNOT_SHELL_SHEET_AMOUNT_H
#define COURNOT_SHELL_SHEET_AMOUNT_H

#include "model/model.h"

/* What a table shows of how it writes numbers. It starts as {model, separator}. */
typedef struct Notation {
    const Model *model; /* USD is no currency where it is the name of a parameter */
    char separator;
    bool shows_point, shows_comma;         /* as the decimal mark, beyond doubt */
    const char *currency, *other_currency; /* the first two met, or NULL */
    size_t row;                            /* the one being read, for the warning */
    bool warned;
    Buffer bare; /* scratch: a cell without its currency */
} Notation;

/* Show it every cell before any is read: 12,5 in one row settles what 1.200 means in another. */
void notation_observe(Notation *notation, const char *cell);
void notation_free(Notation *notation);

/* Replaces `formula` by the cell, with no currency sign and with plain numbers. Fails where a
 * number has two readings, and warns of the first that the rest of the table had to settle. */
bool amount_read(Notation *notation, const char *cell, Buffer *formula, Notes *warnings,
                 Error *error);
/* Whether what amount_read gave is one number, and which. */
bool amount_is_number(const char *formula, double *number);

#endif
