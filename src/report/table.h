/* Aligned columns for people to read. */
#ifndef COURNOT_REPORT_TABLE_H
#define COURNOT_REPORT_TABLE_H

#include "report/output.h"

enum {
    TABLE_MOST_COLUMNS = 24
};

typedef enum Align {
    ALIGN_NAME,   /* to the left; cut with an ellipsis if the table is too wide */
    ALIGN_LEFT,   /* to the left, and never cut */
    ALIGN_NUMBER, /* to the right, and never cut */
} Align;

/* {0} is an empty table. Add the columns, then the cells row by row. */
typedef struct Table {
    size_t columns, cells;
    Align aligns[TABLE_MOST_COLUMNS];
    int widths[TABLE_MOST_COLUMNS];
    Buffer text; /* each cell, headings first, as its style in one byte and then a string */
    Style style; /* of the cells that are added next */
} Table;

void table_column(Table *table, const char *heading, Align align);
void table_cell(Table *table, const char *format, ...) PRINTF_LIKE(2, 3);
void table_number(Table *table, double value, int digits);
/* Columns that the table takes if no name is cut. */
int table_width(const Table *table);
/* Writes the table, and frees it. False if memory ran out while it was filled. */
bool table_finish(Table *table, const Output *out, Error *error);
void table_free(Table *table);

#endif
