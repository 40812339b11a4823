#include "method/box/reasons.h"

#include "base/number.h"
#include "method/box/deletion.h"
#include "method/box/state.h"

#include <float.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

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

static EdgeText range_text(Range range, int digits)
{
    return joined(range, "..", digits);
}

EdgeText edge_text(const Edge *edge, int digits)
{
    const bool paid_at_zero = edge->setup == SETUP_PAID && edge->range.low == 0;
    return joined(edge->range, paid_at_zero ? "+.." : "..", digits);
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
        narrate_sentence(text,
                         "At its point %s's cost is %s above the chord, the most of any firm,",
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
        proof->by_replies =
            boxes->tree.nodes[id].by_replies && replies_miss(edges, box, narrowed, &proof->miss);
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
        range_text(miss->replies, digits).text, edge_text(&proof.edge, digits).text);
    return true;
}

void narrate_deletion(const Search *search, size_t id, int digits, Buffer *text)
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
