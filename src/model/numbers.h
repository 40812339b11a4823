/* From a firm's formulas to the numbers that a market is made of. Checking a definition is doing
 * this and dropping the result. An error does not name the firm, but `*faulty` tells the part. */
#ifndef COURNOT_MODEL_NUMBERS_H
#define COURNOT_MODEL_NUMBERS_H

#include "market/bertrand.h"
#include "model/store/contents.h"

/* What a firm's numbers depend on. A sweep has values and a demand of its own. */
typedef struct Conditions {
    const Contents *contents;
    const double *values;
    Demand demand;
} Conditions;

Conditions present_conditions(const Contents *contents);

/* Leaves `*amount` alone if the firm does not have the part. */
bool part_amount(const Conditions *conditions, const Terms *terms, Part part, double *amount,
                 Error *error);
/* The total cost as a bound formula, whether it was given as cost, as mc or not at all. */
Formula *cost_formula(const Conditions *conditions, const Terms *terms, Error *error);

/* Gives a cost that lasts until the next call for these terms. With neither a demand nor a capacity
 * the range is unknown, so it checks what it can and gives NULL. */
bool cournot_numbers(const Conditions *conditions, Terms *terms, Cost **cost, Part *faulty,
                     Error *error);
/* The caller frees `*effects`, also after a failure. Unless the market must be `whole`, the demand
 * and the rivals that it names may be missing. */
bool bertrand_numbers(const Conditions *conditions, const Entry *firm, bool whole,
                      BertrandFirm *numbers, CrossEffect **effects, Part *faulty, Error *error);

/* Both name the firm in an error. */
bool check_firm(const Contents *contents, const Entry *firm, Part *faulty, Error *error);
bool check_firms(const Contents *contents, const Watch *watch, Error *error);
bool fail_in_firm(const Entry *firm, Error *error);
/* For a loop over the firms: reports progress now and then, and fails at Ctrl-C. */
bool keep_working(const Watch *watch, const char *work, size_t done, size_t total, Error *error);

#endif
