/* A table that shows as many of its columns as fit, so that no number is ever cut. */
#ifndef COURNOT_REPORT_LISTING_H
#define COURNOT_REPORT_LISTING_H

#include "report/table.h"

enum {
    LISTING_LONGEST = 100
};

typedef struct ListingColumn {
    const char *heading;
    Align align;
    int need;   /* columns are given room in rising order of this; 0 is always shown */
    size_t key; /* tells `cell` which column it is */
} ListingColumn;

typedef struct Listing {
    ListingColumn columns[TABLE_MOST_COLUMNS];
    size_t column_count, row_count;
    const void *source;
    /* Adds the text of one cell, and returns its style. */
    Style (*cell)(const void *source, size_t row, size_t key, int digits, Buffer *text);
} Listing;

/* There must be fewer than TABLE_MOST_COLUMNS so far. */
void listing_column(Listing *listing, const char *heading, Align align, int need, size_t key);
bool listing_write(const Listing *listing, const Output *out, Error *error);

/* The rows that a view of a search shows unless asked for more. A search has no natural size, so
 * even an output that takes everything gets a bounded view. */
static inline size_t listing_rows(const Output *out)
{
    return out->rows < LISTING_LONGEST ? out->rows : LISTING_LONGEST;
}

/* Adds nothing for a number that is not yet known. */
void listing_number(Buffer *text, double value, int digits);
/* Adds a name, cut with an ellipsis if it is wider than `columns`. */
void listing_name(Buffer *text, const char *name, int columns, const Output *out);

#endif
