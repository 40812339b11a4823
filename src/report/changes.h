#ifndef COURNOT_REPORT_CHANGES_H
#define COURNOT_REPORT_CHANGES_H

#include "report/result.h"

/* Says how prices and outputs differ from those of the result before an edit. */
void changes_write(const Result *before, const Result *after, const Output *out);

#endif
