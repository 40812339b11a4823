/* Algorithm 2 of Muu and Quy: search, check and branch, for a global equilibrium. */
#include "base/array.h"
#include "method/box/narrate.h"
#include "method/box/steps.h"
#include "method/methods.h"

static bool start(Search *search, const double *from, Error *error)
{
    (void)from;
    return boxes_start(search, VARIANT_GLOBAL, error);
}

/* A half's point is offered before the half is tested: a box with no equilibrium in it may still
 * hold the best point so far. */
static bool update(Search *search, Error *error)
{
    (void)error;
    keep_best_half(search, BY_GAP);
    delete_halves(search);
    return true;
}

static void narrate_update(const Search *search, int digits, Buffer *text)
{
    narrate_gaps(search, digits, text);
    narrate_deletions(search, digits, text);
}

/* The stop of step 1 is judge_by_gap, which the driver asks between iterations. The paper leaves
 * the u of step 5 unused; here it competes for the best point, as the paper's proof assumes. */
static const Step steps[] = {
    {"Stop, or select the largest rho", select_largest_rho, narrate_check_and_selection},
    {"Bisect the box by Rule 1", bisect_by_rule_one, narrate_bisection},
    {"Compute both halves' points", solve_halves, narrate_points},
    {"Keep the best point; delete halves", update, narrate_update},
    {"Add the knot; Algorithm 1 finds u", renew_u, narrate_u},
};

const Method method_global = {
    .name = "global",
    .alias = "2",
    .title = "Algorithm 2",
    .rules = &cournot_rules,
    .splits_boxes = true,
    .steps = steps,
    .step_count = COUNT_OF(steps),
    .start = start,
    .judge = judge_by_gap,
    .rewind = boxes_rewind,
    .explain = narrate_iteration,
    .conclude = narrate_exhaustion,
    .release = boxes_release,
};
