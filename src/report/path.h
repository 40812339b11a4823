#ifndef COURNOT_REPORT_PATH_H
#define COURNOT_REPORT_PATH_H

#include "method/search.h"
#include "report/output.h"

/* The boxes from the root down to one box, each with the edge that its split narrowed. `search` is
 * that of a box method. */
bool path_write(const Search *search, size_t id, const Output *out, Error *error);

#endif
