#include "method/box/narrate.h"

#include "base/number.h"
#include "base/sum.h"
#include "method/box/reasons.h"
#include "method/box/state.h"

enum {
    MOST_LISTED = 4 /* outputs of a point that a sentence gives in full */
};

static Box selected_box(const Search *search)
{
    return boxes_at(search->state, boxes_selected(search->state));
}

void narrate_check(const Search *search, int digits, Buffer *text)
{
    const Boxes *boxes = search->state;
    const NumberText tolerance = number_rounded(search->options.tolerance, digits);
    if (boxes->variant == VARIANT_LOCAL)
        narrate_sentence(
            text,
            "The smallest box gap so far is %s, in box %u. That is above the "
            "tolerance %s, so the search goes on.",
            number_rounded(boxes->tree.nodes[boxes->best_box].gaps.box_gap, digits).text,
            boxes->best_box, tolerance.text);
    else
        narrate_sentence(text, "The best gap so far, %s, is above the tolerance %s.",
                         number_rounded(search->gap, digits).text, tolerance.text);
}

void narrate_selection(const Search *search, int digits, Buffer *text)
{
    const Boxes *boxes = search->state;
    const Box box = selected_box(search);
    const size_t active = boxes_count(boxes).active;
    if (boxes->variant == VARIANT_GUIDED)
        narrate_sentence(text,
                         "Box %zu is selected because it holds u, the equilibrium of the "
                         "piecewise linear costs.",
                         box.id);
    else if (active == 1)
        narrate_sentence(text, "Box %zu is the only active box; its rho is %s.", box.id,
                         number_rounded(box.rho, digits).text);
    else
        narrate_sentence(text,
                         "Of the %zu active boxes, box %zu has the largest rho, %s: its "
                         "chords are the furthest from the costs.",
                         active, box.id, number_rounded(box.rho, digits).text);
}

void narrate_check_and_selection(const Search *search, int digits, Buffer *text)
{
    narrate_check(search, digits, text);
    narrate_selection(search, digits, text);
}

void narrate_bisection(const Search *search, int digits, Buffer *text)
{
    const Box box = selected_box(search);
    narrate_why_there(search, box.id, digits, text);
    narrate_sentence(text, "Box %zu becomes boxes %zu and %zu.", box.id, box.lower_half,
                     box.lower_half + 1);
}

static void write_point(const Search *search, const double *point, int digits, Buffer *text)
{
    const size_t firms = search->market->count, firm = search->current.firm;
    if (firms > MOST_LISTED) {
        buffer_format(text, "%s at %s and a total of %s", market_name(search->market, firm),
                      number_rounded(point[firm], digits).text,
                      number_rounded(sum_of(point, firms), digits).text);
        return;
    }
    buffer_add(text, "the point (");
    for (size_t i = 0; i < firms; i++)
        buffer_format(text, "%s%s", number_rounded(point[i], digits).text,
                      i + 1 < firms ? ", " : ")");
}

void narrate_points(const Search *search, int digits, Buffer *text)
{
    const Boxes *boxes = search->state;
    const size_t lower = selected_box(search).lower_half;
    narrate_sentence(text, "With chords for costs,");
    for (size_t side = 0; side < 2; side++) {
        buffer_format(text, " box %zu (rho %s) has ", lower + side,
                      number_rounded(boxes->tree.nodes[lower + side].rho, digits).text);
        write_point(search, boxes->halves[side].point, digits, text);
        buffer_add(text, side == 0 ? ", and" : ".");
    }
}

void narrate_gaps(const Search *search, int digits, Buffer *text)
{
    const Boxes *boxes = search->state;
    const size_t lower = selected_box(search).lower_half;
    const TreeNode *nodes = boxes->tree.nodes;
    const bool local = boxes->variant == VARIANT_LOCAL;
    const Gaps one = nodes[lower].gaps, other = nodes[lower + 1].gaps;
    narrate_sentence(text, "The %s of boxes %zu and %zu are %s and %s", local ? "box gaps" : "gaps",
                     lower, lower + 1, number_rounded(local ? one.box_gap : one.gap, digits).text,
                     number_rounded(local ? other.box_gap : other.gap, digits).text);
    const double best = local ? nodes[boxes->best_box].gaps.box_gap : search->gap;
    if (boxes->best_box == lower || boxes->best_box == lower + 1)
        buffer_format(text, ", so box %u has the best point so far.", boxes->best_box);
    else
        buffer_format(text, "; neither beats the best so far, %s.",
                      number_rounded(best, digits).text);
}

/* Names the deleted halves, and returns how many there are. */
static size_t name_deleted(const Search *search, Buffer *text)
{
    const Box box = selected_box(search);
    const size_t deleted = 2 - box.active_below;
    if (deleted == 2)
        narrate_sentence(text, "Neither half holds an equilibrium, and both are deleted.");
    else if (deleted == 1)
        narrate_sentence(text, "Box %zu holds no equilibrium and is deleted.",
                         box.lower_half + boxes_at(search->state, box.lower_half).active_below);
    return deleted;
}

void narrate_deletions(const Search *search, int digits, Buffer *text)
{
    const Boxes *boxes = search->state;
    const Box box = selected_box(search);
    if (box.active_below == 2) {
        narrate_sentence(text, "%s, so both stay: %zu boxes are active.",
                         search->options.prune == PRUNE_OFF ? "Pruning is off"
                                                            : "No test rules out either half",
                         boxes_count(boxes).active);
        return;
    }
    /* Two proofs after the gaps of Algorithm 2 would be too long to read out. */
    if (box.active_below == 0 && boxes->variant != VARIANT_LOCAL) {
        name_deleted(search, text);
        return;
    }
    for (size_t id = box.lower_half; id < box.lower_half + 2; id++)
        if (boxes->tree.nodes[id].state == BOX_DELETED)
            narrate_deletion(search, id, digits, text);
}

void narrate_u(const Search *search, int digits, Buffer *text)
{
    const Boxes *boxes = search->state;
    const Box box = selected_box(search);
    const size_t iteration = box_birth(box.lower_half);
    const bool is_new = boxes->tree.edges.count > boxes->marks[iteration - 1].edges;
    narrate_sentence(text, "The piecewise linear cost of %s %s a knot at %s.",
                     market_name(search->market, box.split_firm), is_new ? "gains" : "already has",
                     number_rounded(box.split_at, digits).text);
    const LastWalk walk = boxes_last_walk(boxes);
    const NumberText gap = number_rounded(walk.gap, digits);
    if (walk.iteration != iteration)
        narrate_sentence(text, "%s u stays where it was, with gap %s.",
                         is_new ? "It is not on the piece that holds u, so" : "So", gap.text);
    else
        narrate_sentence(text, "Algorithm 1 visits %zu %s and finds the next u, with gap %s: %s.",
                         walk.cells, walk.cells == 1 ? "cell" : "cells", gap.text,
                         boxes->best_box == NO_INDEX &&
                                 boxes->best_cell.moves == boxes->walk.cell.moves
                             ? "the best point so far"
                             : "no better than the best point");
}

static void narrate_start(const Search *search, int digits, Buffer *text)
{
    const Box root = boxes_at(search->state, 0);
    const NumberText gap = number_rounded(root.gap, digits);
    if (root.rho == 0)
        narrate_sentence(text,
                         "No firm has a concave cost or a setup cost to avoid, so there is "
                         "nothing to split. The point of box 0 has gap %s.",
                         gap.text);
    else
        narrate_sentence(text,
                         "Box 0 holds every firm's whole range. Its chords lie up to rho = "
                         "%s below the costs, and their equilibrium has gap %s.",
                         number_rounded(root.rho, digits).text, gap.text);
}

static void narrate_why_selected(const Search *search, size_t id, int digits, Buffer *text)
{
    const Boxes *boxes = search->state;
    if (boxes->variant == VARIANT_GUIDED)
        narrate_sentence(text, "Box %zu held u.", id);
    else
        narrate_sentence(text, "Box %zu had the largest rho, %s.", id,
                         number_rounded(boxes->tree.nodes[id].rho, digits).text);
}

void narrate_iteration(const Search *search, int digits, Buffer *text)
{
    if (search->iteration == 0) {
        narrate_start(search, digits, text);
        return;
    }
    const size_t id = search->history[search->iteration].box;
    narrate_why_selected(search, id, digits, text);
    narrate_why_there(search, id, digits, text);
    if (search->step == 0)
        name_deleted(search, text);
}

void narrate_exhaustion(const Search *search, int digits, Buffer *text)
{
    if (search->status != STATUS_LIMIT || boxes_next(search->state) != NO_BOX)
        return;
    narrate_sentence(text,
                     "No box is left to split: the chords match the costs as closely as rounding "
                     "allows. The gap, %s, cannot be brought within the tolerance %s; set a "
                     "larger one.",
                     number_rounded(search->gap, digits).text,
                     number_rounded(search->options.tolerance, digits).text);
}
