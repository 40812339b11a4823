#ifndef COURNOT_MARKET_OUTCOME_H
#define COURNOT_MARKET_OUTCOME_H

#include "market/market.h"

typedef enum Status {
    STATUS_RUNNING,
    STATUS_EQUILIBRIUM,
    STATUS_LOCAL_EQUILIBRIUM,
    STATUS_BOX_EQUILIBRIUM,
    STATUS_NOT_EQUILIBRIUM,
    STATUS_NO_EQUILIBRIUM,
    STATUS_CYCLE,
    STATUS_LIMIT,
    STATUS_INTERRUPTED,
} Status;

/* As scripts see it: "local-equilibrium". */
const char *status_name(Status status);

typedef struct FirmOutcome {
    Account account;
    double best_reply, regret;
} FirmOutcome;

/* A point with its proof: what each firm earns there, and could gain by deviating. */
typedef struct Outcome {
    Status status;
    double gap, tolerance;
    Totals totals;
    size_t count;
    double *point;
    FirmOutcome *firms;
    Notes warnings;
} Outcome;

/* Judges a copy of `point` afresh. The status is STATUS_EQUILIBRIUM exactly when the gap is within
 * `tolerance`. Otherwise it is `otherwise`, unless that claims an equilibrium or is
 * STATUS_NOT_EQUILIBRIUM: then the local gap decides. */
bool outcome_assess(Outcome *outcome, const Market *market, const double *point, double tolerance,
                    Status otherwise, Error *error);
size_t outcome_most_regretful(const Outcome *outcome);
/* Leaves {0}, and accepts it. */
void outcome_free(Outcome *outcome);

#endif
