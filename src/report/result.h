#ifndef COURNOT_REPORT_RESULT_H
#define COURNOT_REPORT_RESULT_H

#include "market/outcome.h"
#include "report/output.h"
#include "report/record.h"

/* An outcome, and how it was found. */
typedef struct Result {
    const Market *market;
    Outcome outcome;
    const char *method; /* NULL unless a search found it */
    size_t iterations;
    double seconds;
} Result;

/* Adds the fields that `solve` and `check` share. The record borrows `result`. */
void result_describe(Result *result, Record *record);
/* A gap or a regret as text shows it: 0 if it is far below the rounding of any profit. */
double result_visible(const Result *result, double gain);
/* The verdict, and each firm's output, profit, best reply and regret. */
bool result_write(const Result *result, const Output *out, Error *error);

#endif
