/* All that a model holds at one moment. Whatever is in it has been checked: only something that is
 * still missing, such as the demand, can keep it from being a market. */
#ifndef COURNOT_MODEL_STORE_CONTENTS_H
#define COURNOT_MODEL_STORE_CONTENTS_H

#include "model/store/parameters.h"
#include "model/store/terms.h"

typedef struct Demand {
    Formula *equation;  /* its left side less its right; NULL if there is no demand */
    double alpha, beta; /* at the present values of the parameters */
    size_t summed;      /* how many outputs it was typed with, as in q1 + q2; 0 for the total */
} Demand;

typedef struct Contents {
    Competition competition;
    Demand demand;
    Parameters parameters;
    Roster firms;
    Roster price_names; /* those that prices were written with; it only grows */
    TermsPool pool;
} Contents;

Contents *contents_new(Error *error);
/* Accepts NULL. */
void contents_free(Contents *contents);
void firm_free(Entry *firm);

#endif
