#include "method/patterns/settle.h"

#include "method/patterns/system.h"

#include <float.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

enum {
    MOST_ROUNDS = 4096,
    MOST_SOLVES_IN_A_ROW = 4,
    MOST_FIRMS_TO_SOLVE = 1500, /* the matrix is dense, and a solve takes cubic time */
};

typedef struct Settler {
    const Bertrand *bertrand;
    double tolerance;
    System system; /* {0} if the market is too large */
    double *replies, *trial;
    double *best, best_gap;
    Settlement *settlement;
} Settler;

/* Whether any price moved by more than rounding. */
static bool reply_in_turn(const Bertrand *bertrand, double *prices)
{
    bool moved = false;
    for (size_t i = 0; i < bertrand->market.count; i++) {
        const double rivals = bertrand_rivals(&bertrand->firms[i], prices);
        const double reply =
            bertrand_rules.best_reply(&bertrand->market, i, rivals, prices[i]).action;
        moved = moved || fabs(reply - prices[i]) > 4 * DBL_EPSILON * reply;
        prices[i] = reply;
    }
    return moved;
}

/* Whether the trial point is an equilibrium. It becomes the best if it is, or has the least gap. */
static bool judge_trial(Settler *settler)
{
    const Market *market = &settler->bertrand->market;
    market->rules->review(market, settler->trial, NULL);
    const double gap = market_gap(market, settler->trial);
    if (gap < settler->best_gap || gap <= settler->tolerance) {
        memcpy(settler->best, settler->trial, market->count * sizeof *settler->best);
        settler->best_gap = gap;
    }
    return gap <= settler->tolerance;
}

static bool judge_replies(Settler *settler)
{
    memcpy(settler->trial, settler->replies,
           settler->bertrand->market.count * sizeof *settler->trial);
    return judge_trial(settler);
}

/* Whether the pattern of the best replies to `prices` differs from the one that was last solved. */
static bool take_pattern(Settler *settler, const double *prices)
{
    bool changed = settler->settlement->solves == 0;
    for (size_t i = 0; i < settler->bertrand->market.count; i++) {
        const StanceKind kind = stance_taken(settler->bertrand, i, prices);
        changed = changed || kind != settler->system.pattern[i];
        settler->system.pattern[i] = kind;
    }
    return changed;
}

/* Newton's method on a piecewise linear map: a solution that misses its own pattern suggests the
 * next one to solve. */
static bool solve_patterns(Settler *settler)
{
    System *system = &settler->system;
    const double *prices = settler->replies;
    for (int k = 0; system->bertrand && k < MOST_SOLVES_IN_A_ROW; k++) {
        if (!take_pattern(settler, prices))
            return false;
        settler->settlement->solves++;
        if (!system_solve(system))
            return false;
        system_prices(system, 0, settler->trial);
        if (!range_is_empty(system_steps(system)) && judge_trial(settler))
            return true;
        prices = settler->trial;
    }
    return false;
}

static bool beyond_reason(const Settler *settler)
{
    for (size_t i = 0; i < settler->bertrand->market.count; i++)
        if (!(settler->replies[i] * sqrt(settler->bertrand->firms[i].sigma) < 1e140))
            return true;
    return false;
}

static Settling settle(Settler *settler, const Watch *watch)
{
    size_t *rounds = &settler->settlement->rounds;
    judge_replies(settler);
    for (size_t next_solve = 4; *rounds < MOST_ROUNDS;) {
        if (!watch_proceed(watch, "taking best replies", (double)*rounds, 0))
            return SETTLING_INTERRUPTED;
        const bool moved = reply_in_turn(settler->bertrand, settler->replies);
        if (beyond_reason(settler))
            return SETTLING_UNBOUNDED;
        if (++*rounds < next_solve && moved)
            continue;
        next_solve *= 4;
        if (solve_patterns(settler))
            return SETTLING_DONE;
        if (judge_replies(settler) && !moved)
            return SETTLING_DONE;
        if (!moved)
            break;
    }
    return SETTLING_RESTLESS;
}

bool prices_settle(const Bertrand *bertrand, double tolerance, const Watch *watch, double *point,
                   Settlement *settlement, Error *error)
{
    const size_t count = bertrand->market.count;
    Settler settler = {
        .bertrand = bertrand,
        .tolerance = tolerance,
        .replies = calloc(count, sizeof *settler.replies),
        .trial = calloc(count, sizeof *settler.trial),
        .best = point,
        .best_gap = HUGE_VAL,
        .settlement = settlement,
    };
    const bool ready = settler.replies && settler.trial &&
                       (count > MOST_FIRMS_TO_SOLVE || system_open(&settler.system, bertrand));
    if (ready) {
        *settlement = (Settlement){0};
        memset(point, 0, count * sizeof *point);
        settlement->end = settle(&settler, watch);
    }
    system_free(&settler.system);
    free(settler.replies);
    free(settler.trial);
    return ready || fail_memory(error);
}

/* The steepest that the firm's best reply is while prices are within the bounds. */
static double steepest_slope(const BertrandFirm *firm, const Range *bounds)
{
    const Range rivals = rivals_between(firm, bounds);
    double steepest = 0;
    int stances = 0;
    for (StanceKind kind = 0; kind < STANCE_COUNT; kind++) {
        const Stance stance = stance_of(firm, kind);
        if (range_is_empty(stance_prices(&stance, firm, rivals)))
            continue;
        steepest = fmax(steepest, fabs(stance_slope(&stance, firm)));
        stances++;
    }
    const bool may_jump = stances > 1 && bertrand_concavity(firm) <= 0;
    return may_jump ? HUGE_VAL : steepest;
}

/* A step of the power method on the matrix of those slopes times the cross effects. If every
 * weight would shrink, replies contract in the norm that the weights define. A firm keeps a part of
 * its own weight, so that none falls to zero. */
static double reweigh(const Bertrand *bertrand, const Range *bounds, double *weights)
{
    double most = 0;
    for (size_t i = 0; i < bertrand->market.count; i++) {
        const BertrandFirm *firm = &bertrand->firms[i];
        const double slope = steepest_slope(firm, bounds);
        if (isinf(slope))
            return HUGE_VAL;
        double pull = 0;
        for (size_t j = 0; j < firm->effect_count; j++)
            pull += slope * firm->effects[j].lambda * weights[firm->effects[j].firm];
        most = fmax(most, pull / weights[i]);
        weights[i] = (weights[i] + pull) / 2;
    }
    return most;
}

bool prices_contract(const Bertrand *bertrand, const Watch *watch, Range *bounds, double *weights)
{
    const int most_rounds = 100;
    for (size_t i = 0; i < bertrand->market.count; i++) {
        bounds[i] = (Range){0, bertrand->firms[i].ceiling};
        weights[i] = 1 / sqrt(bertrand->firms[i].sigma);
    }
    for (int round = 0; round < most_rounds; round++) {
        if (!watch_proceed(watch, "bounding best replies", round, most_rounds) ||
            !stances_narrow(bertrand, NULL, 0, bounds))
            return false;
        if (reweigh(bertrand, bounds, weights) < 1 - 1e-9)
            return true;
    }
    return false;
}
