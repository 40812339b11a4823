#ifndef COURNOT_REPORT_JSON_H
#define COURNOT_REPORT_JSON_H

#include "report/output.h"
#include "report/record.h"

/* One object on one line. */
bool json_write_record(const Record *record, const Output *out, Error *error);

#endif
