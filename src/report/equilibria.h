/* A list of equilibria as text and as a record. */
#ifndef COURNOT_REPORT_EQUILIBRIA_H
#define COURNOT_REPORT_EQUILIBRIA_H

#include "method/equilibria.h"
#include "report/result.h"

/* Set `list` and the result's market. Free the result's outcome afterwards. */
typedef struct EquilibriaReport {
    const Equilibria *list;
    Result result; /* of the item that is being written */
} EquilibriaReport;

/* The record borrows `report`. */
void equilibria_describe(EquilibriaReport *report, Record *record);
/* Adds to `warnings` those of the equilibria that it shows. */
bool equilibria_write(EquilibriaReport *report, const Output *out, Notes *warnings, Error *error);

#endif
