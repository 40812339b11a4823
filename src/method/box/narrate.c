#include "method/box/narrate.h"

#include "base/number.h"
#include "base/sum.h"
#include "method/box/deletion.h"
#include "method/box/state.h"

#include <float.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum {
    MOST_LISTED = 4 /* outputs of a point that a sentence gives in full */
};

void narrate_sentence(Buffer *text, const char *format, ...)
{
    if (text->length > 0 && !strchr(" \n", text->bytes[text->length - 1]))
        buffer_add(text, " ");
    va_list arguments;
    va_start(arguments, format);
    buffer_vformat(text, format, arguments);
    va_end(arguments);
}

static EdgeText joined(Range range, const char *link, int digits)
{
    const bool single = range.low == range.high;
    while (!single && digits < DBL_DECIMAL_DIG &&
           strcmp(number_rounded(range.low, digits).text,
                  number_rounded(range.high, digits).text) == 0)
        digits++;
    EdgeText written;
    snprintf(written.text, sizeof written.text, "%s%s%s", number_rounded(range.low, digits).text,
             single ? "" : link, single ? "" : number_rounded(range.high, digits).text);
    return written;
}

EdgeText range_text(Range range, int digits)
{
    return joined(range, "..", digits);
}

EdgeText edge_text(const Edge *edge, int digits)
{
    const bool paid_at_zero = edge->setup == SETUP_PAID && edge->range.low == 0;
    return joined(edge->range, paid_at_zero ? "+.." : "..", digits);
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

void narrate_why_there(const Search *search, size_t id, int digits, Buffer *text)
{
    const Boxes *boxes = search->state;
    const Choice choice = boxes_choice(boxes, id);
    const Edge edge = boxes_edge(boxes, id, choice.firm);
    const char *name = market_name(search->market, choice.firm);
    const NumberText reason = number_rounded(choice.reason, digits);
    if (boxes->variant == VARIANT_GUIDED)
        narrate_sentence(text, "At u, %s has the largest regret, %s,", name, reason.text);
    else if (choice.reason > 0)
        narrate_sentence(text, "At its point %s's cost is %s above the chord, the most of any firm,",
                         name, reason.text);
    else
        narrate_sentence(text, "At its point every chord is exact, but %s has the largest rho,",
                         name);
    const char *verb = boxes->tree.nodes[id].state == BOX_SPLIT ? "is" : "would be";
    if (edge.setup == SETUP_OPEN)
        buffer_format(text, " so %s's edge %s split at 0: stay out, or pay the setup cost.", name,
                      verb);
    else
        buffer_format(text, " so %s's edge %s halved at %s.", name, verb,
                      number_rounded(edge_cut(&edge), digits).text);
}

/* Why one box was deleted. */
typedef struct Proof {
    bool by_replies;
    Miss miss;
    Edge edge; /* that was missed */
    double floor;
} Proof;

static bool recall_proof(const Boxes *boxes, size_t id, Proof *proof)
{
    const Edges *edges = &boxes->tree.edges;
    const size_t firms = edges->market->market.count;
    uint32_t *box = malloc(firms * sizeof *box);
    Range *narrowed = malloc(firms * sizeof *narrowed);
    const bool room = box && narrowed;
    if (room) {
        tree_load(&boxes->tree, id, box);
        proof->by_replies = boxes->tree.nodes[id].by_replies &&
                            replies_miss(edges, box, narrowed, &proof->miss);
        if (proof->by_replies)
            proof->edge = edges->items[box[proof->miss.firm]];
        else
            proof->floor = gap_floor(edges, box);
    }
    free(box);
    free(narrowed);
    return room;
}

bool narrate_why_deleted(const Search *search, size_t id, int digits, Buffer *text, Error *error)
{
    Proof proof;
    if (!recall_proof(search->state, id, &proof))
        return fail_memory(error);
    narrate_sentence(text, "It was deleted because it holds no equilibrium.");
    if (!proof.by_replies) {
        narrate_sentence(text,
                         "The least that the firms could earn by best replies exceeds the most "
                         "that they earn anywhere in it, so the gap is at least %s throughout.",
                         number_rounded(proof.floor, digits).text);
        return true;
    }
    const Miss *miss = &proof.miss;
    const char *name = market_name(search->market, miss->firm);
    narrate_sentence(
        text, "%s, %s's rivals produce %s, so its best reply is %s%s. That misses its edge, %s.",
        miss->direct ? "In this box" : "Once the edges are narrowed to possible best replies", name,
        range_text(miss->rivals, digits).text,
        miss->replies.low < miss->replies.high ? "within " : "",
        range_text(miss->replies, digits).text,
        edge_text(&proof.edge, digits).text);
    return true;
}

static Box selected_box(const Search *search)
{
    return boxes_at(search->state, boxes_selected(search->state));
}

void narrate_check(const Search *search, int digits, Buffer *text)
{
    const Boxes *boxes = search->state;
    const NumberText tolerance = number_rounded(search->options.tolerance, digits);
    if (boxes->variant == VARIANT_LOCAL)
        narrate_sentence(text,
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
        narrate_sentence(text, "Box %zu is selected because it holds u, the equilibrium of the "
                               "piecewise linear costs.", box.id);
    else if (active == 1)
        narrate_sentence(text, "Box %zu is the only active box; its rho is %s.", box.id,
                         number_rounded(box.rho, digits).text);
    else
        narrate_sentence(text, "Of the %zu active boxes, box %zu has the largest rho, %s: its "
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

static void narrate_one_deletion(const Search *search, size_t id, int digits, Buffer *text)
{
    Proof proof;
    if (!recall_proof(search->state, id, &proof))
        text->failed = true;
    else if (proof.by_replies)
        narrate_sentence(text, "Box %zu is deleted: %s's best reply, %s, misses its edge, %s.", id,
                         market_name(search->market, proof.miss.firm),
                         range_text(proof.miss.replies, digits).text,
                         edge_text(&proof.edge, digits).text);
    else
        narrate_sentence(text, "Box %zu is deleted: the gap is at least %s all over it.", id,
                         number_rounded(proof.floor, digits).text);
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
            narrate_one_deletion(search, id, digits, text);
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
                         boxes->best_box == NO_INDEX && boxes->best_cell.moves == boxes->walk.cell.moves
                             ? "the best point so far"
                             : "no better than the best point");
}

static void narrate_start(const Search *search, int digits, Buffer *text)
{
    const Box root = boxes_at(search->state, 0);
    const NumberText gap = number_rounded(root.gap, digits);
    if (root.rho == 0)
        narrate_sentence(text, "No firm has a concave cost or a setup cost to avoid, so there is "
                               "nothing to split. The point of box 0 has gap %s.", gap.text);
    else
        narrate_sentence(text, "Box 0 holds every firm's whole range. Its chords lie up to rho = "
                               "%s below the costs, and their equilibrium has gap %s.",
                         number_rounded(root.rho, digits).text, gap.text);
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
