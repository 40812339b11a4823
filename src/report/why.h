#ifndef COURNOT_REPORT_WHY_H
#define COURNOT_REPORT_WHY_H

#include "method/search.h"

/* Why a box was chosen and split there, was deleted, or still waits: a few sentences with the
 * numbers, for output_paragraph. `search` is that of a box method. */
bool why_explain(const Search *search, size_t id, int digits, Buffer *text, Error *error);

#endif
