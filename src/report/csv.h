#ifndef COURNOT_REPORT_CSV_H
#define COURNOT_REPORT_CSV_H

#include "report/output.h"
#include "report/record.h"

/* Writes a row for each innermost item, followed by the fields of the records around it.
 * `heading` holds the last heading written, which is not repeated; it starts as {0}. */
bool csv_write_record(const Record *record, Buffer *heading, const Output *out, Error *error);

#endif
