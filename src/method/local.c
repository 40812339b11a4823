/* Algorithm 3 of Muu and Quy: branch until some box's point is an equilibrium within that box. */
#include "base/array.h"
#include "base/number.h"
#include "base/sum.h"
#include "method/box/narrate.h"
#include "method/box/reasons.h"
#include "method/box/steps.h"
#include "method/methods.h"

static bool start(Search *search, const double *from, Error *error)
{
    (void)from;
    return boxes_start(search, VARIANT_LOCAL, error);
}

/* The paper calls any point with a zero box gap a local equilibrium, but a firm may be pressed
 * against a face that bisection made up. */
static Status judge(const Search *search)
{
    const Boxes *boxes = search->state;
    const double tolerance = search->options.tolerance;
    if (search->gap <= tolerance || boxes->tree.nodes[boxes->best_box].gaps.box_gap > tolerance)
        return judge_by_gap(search);
    return market_local_gap(search->market, search->point) <= tolerance ? STATUS_LOCAL_EQUILIBRIUM
                                                                        : STATUS_BOX_EQUILIBRIUM;
}

/* An iteration begins only when `judge` has found that the search must go on. */
static bool go_on(Search *search, Error *error)
{
    (void)error;
    search->current.active = (uint32_t)boxes_count(search->state).active;
    return true;
}

static bool update_box_gap(Search *search, Error *error)
{
    (void)error;
    keep_best_half(search, BY_BOX_GAP);
    return true;
}

static bool prune(Search *search, Error *error)
{
    (void)error;
    delete_halves(search);
    return true;
}

typedef struct Deviator {
    size_t firm;
    Reply reply;
} Deviator;

typedef Reply Deviation(const Market *market, size_t firm, double rivals, double action);

static Deviator deviator(const Search *search, size_t firm, double total, Deviation *deviate)
{
    const Market *market = search->market;
    const double rivals = market->rules->rivals(market, firm, search->point, total);
    return (Deviator){firm, deviate(market, firm, rivals, search->point[firm])};
}

static Deviator gains_most(const Search *search, double total, Deviation *deviate)
{
    Deviator most = deviator(search, 0, total, deviate);
    for (size_t i = 1; i < search->market->count; i++) {
        const Deviator next = deviator(search, i, total, deviate);
        if (next.reply.gain > most.reply.gain)
            most = next;
    }
    return most;
}

/* Names the face of the answer's box, if one stands between a firm and its nearest peak. */
static bool name_face(const Search *search, Deviator climber, int digits, Buffer *text)
{
    const size_t box = boxes_best(search->state);
    const Edge edge = boxes_edge(search->state, box, climber.firm);
    const bool upper = climber.reply.action > edge.range.high;
    if (!upper && climber.reply.action >= edge.range.low)
        return false;
    narrate_sentence(text, "Only the %s face of box %zu, at %s, holds %s back.",
                     upper ? "upper" : "lower", box,
                     number_rounded(upper ? edge.range.high : edge.range.low, digits).text,
                     market_name(search->market, climber.firm));
    return true;
}

static void conclude(const Search *search, int digits, Buffer *text)
{
    const bool held = search->status == STATUS_BOX_EQUILIBRIUM;
    if (!held && search->status != STATUS_LOCAL_EQUILIBRIUM) {
        narrate_exhaustion(search, digits, text);
        return;
    }
    const Rules *rules = search->market->rules;
    const double total = sum_of(search->point, search->market->count);
    const Deviator most = gains_most(search, total, rules->best_reply);
    if (held)
        narrate_sentence(text, "No firm gains within box %zu,", boxes_best(search->state));
    else
        narrate_sentence(text, "No firm gains by a small move,");
    buffer_format(text, " but %s would gain %s by going from %s to %s.",
                  market_name(search->market, most.firm),
                  number_rounded(most.reply.gain, digits).text,
                  number_rounded(search->point[most.firm], digits).text,
                  number_rounded(most.reply.action, digits).text);
    if (!held) {
        narrate_sentence(text, "`solve` finds a true equilibrium.");
        return;
    }
    if (!name_face(search, deviator(search, most.firm, total, rules->nearest_peak), digits, text))
        name_face(search, gains_most(search, total, rules->nearest_peak), digits, text);
    narrate_sentence(text, "`polish` climbs from here to a true local equilibrium.");
}

static const Step steps[] = {
    {"Stop if a box gap is small enough", go_on, narrate_check},
    {"Select the box of largest rho", select_largest_rho, narrate_selection},
    {"Bisect the box by Rule 1", bisect_by_rule_one, narrate_bisection},
    {"Compute both halves' points and rho", solve_halves, narrate_points},
    {"Update the smallest box gap", update_box_gap, narrate_gaps},
    {"Delete halves with no equilibrium", prune, narrate_deletions},
};

const Method method_local = {
    .name = "local",
    .alias = "3",
    .title = "Algorithm 3",
    .rules = &cournot_rules,
    .splits_boxes = true,
    .steps = steps,
    .step_count = COUNT_OF(steps),
    .start = start,
    .judge = judge,
    .rewind = boxes_rewind,
    .explain = narrate_iteration,
    .conclude = conclude,
    .release = boxes_release,
};
