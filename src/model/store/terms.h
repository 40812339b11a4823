/* The formulas that define a firm. Firms that were defined alike share them. */
#ifndef COURNOT_MODEL_STORE_TERMS_H
#define COURNOT_MODEL_STORE_TERMS_H

#include "market/cost.h"
#include "model/model.h"

typedef struct Terms {
    size_t references;
    Formula *parts[PART_COUNT]; /* NULL where none was given; they never change */
    /* The cost that they last gave, and at which beta. It is kept so that checking a definition
     * and making the market analyse it once between them. */
    Cost *cost;
    double beta;
} Terms;

enum {
    TERMS_REMEMBERED = 1024
};

/* The terms made lately, by their hash; {0} is an empty pool. Two that collide only cost memory. */
typedef struct TermsPool {
    Terms *recent[TERMS_REMEMBERED];
} TermsPool;

/* A reference to terms with these parts, which it retains if they are new. */
Terms *terms_share(TermsPool *pool, Formula *const parts[PART_COUNT], Error *error);
void terms_pool_free(TermsPool *pool);
Terms *terms_retain(Terms *terms);
/* Accepts NULL. */
void terms_release(Terms *terms);
bool terms_match(const Terms *terms, Formula *const parts[PART_COUNT]);
void parts_release(Formula *const parts[PART_COUNT]);

#endif
