/* Climbing to a local equilibrium. Best replies alone would take ever longer as firms are added,
 * so each round first clears the market with every firm staying in its own valley. */
#include "method/polish.h"

#include "formula/analysis/solvers.h"
#include "method/clearing.h"
#include "method/newton.h"
#include "method/potential.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

enum {
    NEWTON_STEPS = 4
};

typedef struct Climb {
    Clearing clearing;
    double *point;
    double *before; /* the point when the round began */
    double *trial;
    size_t loose; /* a firm that no price holds, since beta x^2/2 + h is concave where it stands */
    Range piece;  /* that concave piece */
} Climb;

static void copy_point(const Climb *climb, double *to, const double *from)
{
    memcpy(to, from, climb->clearing.cournot->market.count * sizeof *to);
}

/* The excess supply at the price for which `output` is stationary. It is positive just where the
 * potential would rise if the loose firm produced less and the others followed. */
static double loose_excess(double output, void *context)
{
    Climb *climb = context;
    const Cournot *cournot = climb->clearing.cournot;
    const Side side = output < climb->piece.high ? SIDE_RIGHT : SIDE_LEFT;
    const double price =
        cournot->beta * output + cost_slope(cournot->costs[climb->loose], output, side);
    if (isinf(price))
        return price;
    return excess_nearby(&climb->clearing, climb->point, price, climb->loose, output);
}

/* The nearest output uphill at which the excess vanishes, or else the end of the piece. */
static double find_balance(Climb *climb)
{
    double near = climb->point[climb->loose];
    const double direction = loose_excess(near, climb) > 0 ? -1 : 1;
    const double end = direction > 0 ? climb->piece.high : climb->piece.low;
    double step = 1e-6 * fmin(near, climb->piece.high - climb->piece.low);
    while (near != end) {
        const double far = step < fabs(end - near) ? near + direction * step : end;
        if (direction * loose_excess(far, climb) >= 0)
            return rising_root(loose_excess, climb, (Interval){fmin(near, far), fmax(near, far)});
        near = far;
        step *= 8;
    }
    return end;
}

/* One firm can rest where no price holds it, as a monopolist with falling costs does. Alternating
 * its best reply with the others' would creep there, so this solves for the place. */
static void settle_loose_firm(Climb *climb, size_t firm)
{
    const Cournot *cournot = climb->clearing.cournot;
    const Cost *cost = cournot->costs[firm];
    const size_t index = cost_piece_at(cost, OBJECTIVE_SUPPLY, climb->point[firm], SIDE_RIGHT);
    const CostPiece piece = cost_piece(cost, OBJECTIVE_SUPPLY, index);
    if (piece.shape != SHAPE_CONCAVE || climb->point[firm] == 0)
        return;
    climb->loose = firm;
    climb->piece = piece.range;
    copy_point(climb, climb->trial, climb->point);
    climb->trial[firm] = find_balance(climb);
    clear_market(&climb->clearing, SUPPLY_NEARBY, firm, climb->trial);
    const Rise rise = potential_rise(cournot, climb->point, climb->trial);
    if (rise.value >= -rise.noise && !climb->clearing.stopped)
        copy_point(climb, climb->point, climb->trial);
}

/* False once there is nothing more to gain. */
static bool climb_once(Climb *climb)
{
    const Cournot *cournot = climb->clearing.cournot;
    copy_point(climb, climb->before, climb->point);
    const size_t partway = clear_market(&climb->clearing, SUPPLY_NEARBY, NO_FIRM, climb->point);
    if (partway != NO_FIRM)
        settle_loose_firm(climb, partway);
    if (climb->clearing.stopped ||
        move_in_turn(cournot, climb->point, cournot_rules.nearest_peak) == 0)
        return false;
    const Rise rise = potential_rise(cournot, climb->before, climb->point);
    return rise.value > rise.noise;
}

/* The potential can rise from an unstable equilibrium, so a climb would lead away from one that was
 * given to a few digits. This supplies the other digits instead, if it can. */
static bool refine(Climb *climb)
{
    const Cournot *cournot = climb->clearing.cournot;
    copy_point(climb, climb->trial, climb->point);
    for (int step = 0; step < NEWTON_STEPS && newton_step(cournot, climb->trial); step++) {
        if (unrest_at(cournot, climb->trial, cournot_rules.nearest_peak).movers == 0) {
            copy_point(climb, climb->point, climb->trial);
            return true;
        }
    }
    return false;
}

static void climb_to_rest(Climb *climb)
{
    for (size_t round = 1; climb_once(climb); round++)
        if (!watch_proceed(climb->clearing.watch, "polishing", (double)round, 0))
            break;
}

bool polish(const Cournot *cournot, double *point, const Watch *watch, Error *error)
{
    const Unrest unrest = unrest_at(cournot, point, cournot_rules.nearest_peak);
    if (unrest.movers == 0)
        return true;
    Climb climb = {
        .point = point,
        .before = calloc(cournot->market.count, sizeof *point),
        .trial = calloc(cournot->market.count, sizeof *point),
    };
    const bool ready =
        clearing_init(&climb.clearing, cournot, watch, error) && climb.before && climb.trial;
    if (ready && !(unrest.gains <= cournot->market.tolerance && refine(&climb)))
        climb_to_rest(&climb);
    clearing_free(&climb.clearing);
    free(climb.before);
    free(climb.trial);
    return ready || fail_memory(error);
}
