/* Questions about one operand of a formula: where it makes a kink, and where it leaves the domain
 * of the operation that takes it. */
#ifndef COURNOT_FORMULA_ANALYSIS_OPERAND_H
#define COURNOT_FORMULA_ANALYSIS_OPERAND_H

#include "formula/analysis/signs.h"

/* What has been learnt so far about the stretch of outputs under analysis. */
typedef struct Inquiry {
    Interval whole; /* the firm's range, for messages */
    Interval range; /* its top comes down to each kink that is found */
    bool cusp;      /* at that top, something under a root touches zero */
    Signs signs;    /* room to work in */
    Effort *effort;
    Error *error;
} Inquiry;

/* The operand is `smooth` plus `constant`. */
typedef struct Operand {
    const Formula *smooth;
    double constant;
} Operand;

typedef enum Domain {
    DOMAIN_ALL,
    DOMAIN_DIVISOR,   /* anything but zero */
    DOMAIN_LOGARITHM, /* above zero */
    DOMAIN_ROOT,      /* zero or above */
    DOMAIN_BASE,      /* of a varying power: likewise, but zero only at single outputs */
} Domain;

/* Whether the operand starts out negative. The range then ends where its sign changes. */
bool operand_starts_negative(Inquiry *inquiry, Operand operand, bool *negative);
/* Fails, naming the place, if the operand leaves the domain. Under a root, the range then ends
 * where it touches zero, since the root may have a kink there; and it `vanishes` if it is zero
 * throughout, as x - min(x, 20) is at first. */
bool operand_keeps_to(Inquiry *inquiry, Operand operand, Domain domain, bool *vanishes);

#endif
