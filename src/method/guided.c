/* Algorithm 2 with another choice of box and edge. A firm's regret at u is at most the error of its
 * chord there, so splitting the most regretful firm's edge in the box that holds u refines the
 * costs exactly where they mislead. */
#include "base/array.h"
#include "base/sum.h"
#include "method/box/narrate.h"
#include "method/box/steps.h"
#include "method/methods.h"

/* Where u lies on a face between two boxes, its cell decides. */
static uint32_t box_holding_u(const Boxes *boxes)
{
    const Edge *edges = boxes->tree.edges.items;
    const TreeNode *nodes = boxes->tree.nodes;
    uint32_t id = 0;
    while (nodes[id].state == BOX_SPLIT) {
        const uint32_t lower = nodes[id].lower_half;
        const Edge *piece = &edges[boxes->walk.cell.pieces[nodes[id].firm]];
        id = lower + (piece->range.high > edges[nodes[lower].edge].range.high);
    }
    return id;
}

/* A firm whose piece cannot be split has no regret beyond rounding. */
static Choice most_regretful(const Market *market, const Boxes *boxes)
{
    const Edges *edges = &boxes->tree.edges;
    const double *u = boxes->walk.u;
    const double total = sum_of(u, market->count);
    Choice choice = {NO_INDEX, 0};
    for (size_t k = 0; k < edges->split_count; k++) {
        const size_t firm = edges->split_firms[k];
        if (edges->items[boxes->walk.cell.pieces[firm]].rho == 0)
            continue;
        const double rivals = market->rules->rivals(market, firm, u, total);
        const double regret = market->rules->best_reply(market, firm, rivals, u[firm]).gain;
        if (height_rank(regret) > height_rank(choice.reason))
            choice = (Choice){(uint32_t)firm, regret};
    }
    return choice;
}

static void take_aim(Search *search)
{
    Boxes *boxes = search->state;
    boxes->aim = (Aim){box_holding_u(boxes), most_regretful(search->market, boxes)};
}

static bool start(Search *search, const double *from, Error *error)
{
    (void)from;
    if (!boxes_start(search, VARIANT_GUIDED, error))
        return false;
    take_aim(search);
    return true;
}

static bool select_box_of_u(Search *search, Error *error)
{
    (void)error;
    const Boxes *boxes = search->state;
    select_box(search, boxes->aim.box);
    return true;
}

static bool bisect_by_regret(Search *search, Error *error)
{
    const Boxes *boxes = search->state;
    return bisect(search, boxes->aim.choice, error);
}

/* No box is deleted, since u may return to any. */
static bool update(Search *search, Error *error)
{
    (void)error;
    keep_best_half(search, BY_GAP);
    return true;
}

static bool follow_u(Search *search, Error *error)
{
    if (!renew_u(search, error))
        return false;
    take_aim(search);
    return true;
}

static void go_back(Search *search, size_t iteration)
{
    boxes_rewind(search, iteration);
    take_aim(search);
}

static const Step steps[] = {
    {"Stop, or select the box that holds u", select_box_of_u, narrate_check_and_selection},
    {"Bisect where regret at u is largest", bisect_by_regret, narrate_bisection},
    {"Compute both halves' points", solve_halves, narrate_points},
    {"Keep the best point", update, narrate_gaps},
    {"Add the knot; Algorithm 1 finds u", follow_u, narrate_u},
};

const Method method_guided = {
    .name = "guided",
    .title = "Guided search",
    .rules = &cournot_rules,
    .splits_boxes = true,
    .steps = steps,
    .step_count = COUNT_OF(steps),
    .start = start,
    .judge = judge_by_gap,
    .rewind = go_back,
    .explain = narrate_iteration,
    .conclude = narrate_exhaustion,
    .release = boxes_release,
};
