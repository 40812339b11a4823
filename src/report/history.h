/* What each iteration of a search did, for any method. */
#ifndef COURNOT_REPORT_HISTORY_H
#define COURNOT_REPORT_HISTORY_H

#include "method/search.h"
#include "report/output.h"
#include "report/record.h"

/* A heading and one line for each of the last `most` iterations, and nothing more, with the columns
 * that fit the width. Under a box method these are the bisections. The start counts as a line. */
bool history_write_table(const Search *search, size_t most, const Output *out, Error *error);
/* Adds the list "history", from the start on. The record borrows the search, and leaves it as it
 * is. */
void history_describe(Search *search, Record *record);

#endif
