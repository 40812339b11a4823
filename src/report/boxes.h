/* Boxes as tables and as records. Each function takes the search of a box method. */
#ifndef COURNOT_REPORT_BOXES_H
#define COURNOT_REPORT_BOXES_H

#include "method/box/inspect.h"
#include "report/output.h"
#include "report/record.h"

/* A heading and one line for each of `ids`, and nothing more: rho, the next split, and as many of
 * the gap and the edges as fit the width. `selected` is marked; it may be NO_BOX. */
bool boxes_write_table(const Search *search, const size_t *ids, size_t count, size_t selected,
                       const Output *out, Error *error);
/* One box in full, firm by firm. */
bool box_write(const Search *search, size_t id, const Output *out, Error *error);

/* Adds `index` counted from `first`, or nothing for NO_BOX and NO_FIRM. */
void box_describe_index(Record *record, const char *name, size_t index, size_t first);
/* The fields that are not by firm. */
void box_describe_briefly(const Box *box, Record *record);
/* The record borrows `detail`. */
void box_describe(const BoxDetail *detail, Record *record);

/* Set the first three, and free `detail` once the record is written. */
typedef struct BoxListing {
    const Boxes *boxes;
    const size_t *ids;
    size_t count;
    BoxDetail detail;
} BoxListing;

/* Adds the list "boxes". */
void box_listing_describe(BoxListing *listing, Record *record);

#endif
