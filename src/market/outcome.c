#include "market/outcome.h"

#include "base/sum.h"

#include <stdlib.h>
#include <string.h>

const char *status_name(Status status)
{
    static const char *const names[] = {
        [STATUS_RUNNING] = "running",
        [STATUS_EQUILIBRIUM] = "equilibrium",
        [STATUS_LOCAL_EQUILIBRIUM] = "local-equilibrium",
        [STATUS_BOX_EQUILIBRIUM] = "box-equilibrium",
        [STATUS_NOT_EQUILIBRIUM] = "not-equilibrium",
        [STATUS_NO_EQUILIBRIUM] = "no-equilibrium",
        [STATUS_CYCLE] = "cycle",
        [STATUS_LIMIT] = "limit",
        [STATUS_INTERRUPTED] = "interrupted",
    };
    return names[status];
}

static void assess_firms(Outcome *outcome, const Market *market)
{
    const Rules *rules = market->rules;
    const double *point = outcome->point;
    const double total = sum_of(point, market->count);
    Sum profits = {0};
    for (size_t i = 0; i < market->count; i++) {
        const double rivals = rules->rivals(market, i, point, total);
        const Reply reply = rules->best_reply(market, i, rivals, point[i]);
        outcome->firms[i] = (FirmOutcome){
            .account = rules->account(market, i, rivals, point[i]),
            .best_reply = reply.action,
            .regret = reply.gain,
        };
        outcome->gap += reply.gain;
        sum_add(&profits, outcome->firms[i].account.profit);
    }
    outcome->totals = rules->totals(market, point, sum_value(profits));
}

static Status judge(const Outcome *outcome, const Market *market, Status otherwise)
{
    if (outcome->gap <= outcome->tolerance)
        return STATUS_EQUILIBRIUM;
    if (otherwise != STATUS_EQUILIBRIUM && otherwise != STATUS_NOT_EQUILIBRIUM)
        return otherwise;
    return market_local_gap(market, outcome->point) <= outcome->tolerance ? STATUS_LOCAL_EQUILIBRIUM
                                                                          : STATUS_NOT_EQUILIBRIUM;
}

bool outcome_assess(Outcome *outcome, const Market *market, const double *point, double tolerance,
                    Status otherwise, Error *error)
{
    *outcome = (Outcome){
        .tolerance = tolerance,
        .count = market->count,
        .point = malloc(market->count * sizeof *outcome->point),
        .firms = malloc(market->count * sizeof *outcome->firms),
    };
    if (!outcome->point || !outcome->firms) {
        outcome_free(outcome);
        return fail_memory(error);
    }
    memcpy(outcome->point, point, market->count * sizeof *point);
    market->rules->review(market, outcome->point, &outcome->warnings);
    assess_firms(outcome, market);
    outcome->status = judge(outcome, market, otherwise);
    return true;
}

size_t outcome_most_regretful(const Outcome *outcome)
{
    size_t most = 0;
    for (size_t i = 1; i < outcome->count; i++)
        if (outcome->firms[i].regret > outcome->firms[most].regret)
            most = i;
    return most;
}

void outcome_free(Outcome *outcome)
{
    free(outcome->point);
    free(outcome->firms);
    notes_free(&outcome->warnings);
    *outcome = (Outcome){0};
}
