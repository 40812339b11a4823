/* Where a search stands after an iteration, or after one of its steps. */
#ifndef COURNOT_REPORT_ITERATION_H
#define COURNOT_REPORT_ITERATION_H

#include "method/search.h"
#include "report/output.h"
#include "report/record.h"

/* Adds the fields of `step`. The record borrows `halves`. */
void iteration_describe(const Search *search, int64_t halves[2], Record *record);
/* One line. */
void iteration_write_heading(const Search *search, const Output *out);
/* A sentence or two on what the last iteration did. */
void iteration_write_explanation(const Search *search, const Output *out);

/* These speak of the step just done, which may have been the last of its iteration. */

void substep_describe(const Search *search, int digits, Buffer *explanation, Record *record);
/* With `outline`, all the method's steps are listed, and this one marked. */
void substep_write(const Search *search, bool outline, const Output *out);

#endif
