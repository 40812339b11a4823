/* A sweep as a table, as sentences and as a record. */
#ifndef COURNOT_REPORT_SWEEP_H
#define COURNOT_REPORT_SWEEP_H

#include "method/sweep.h"
#include "report/cast.h"
#include "report/result.h"

typedef enum Measure {
    MEASURE_ACTIONS, /* what the firms choose: outputs, or prices in a Bertrand market */
    MEASURE_PRICE,
    MEASURE_OUTPUTS,
    MEASURE_PROFITS,
    MEASURE_WELFARE,
} Measure;

/* These take any measure but MEASURE_ACTIONS. */
const char *measure_name(Measure measure);
bool measure_is_by_firm(Measure measure, const Market *market);
/* NaN where there is no equilibrium, or the market does not define it. */
double sample_measure(const Sample *sample, Measure measure, size_t firm);

/* The context is the sweep. Firms that sell much, or whose sales change much, come first. */
Merit sweep_merit;

/* Adds a sentence for each of the first `most` values at which something happens, and then whatever
 * else a reader must know, such as which of several equilibria is shown. */
void sweep_explain(const Sweep *sweep, size_t most, int digits, Notes *sentences);
/* The table, and those sentences. */
bool sweep_write(const Sweep *sweep, const Output *out, Error *error);

/* Set `sweep`; the rest is scratch. */
typedef struct SweepListing {
    const Sweep *sweep;
    size_t row, sample; /* where the last item was found */
    Result result;
} SweepListing;

/* Adds the lists "rows" and "events". The record borrows the listing. */
void sweep_describe(SweepListing *listing, Record *record);

#endif
