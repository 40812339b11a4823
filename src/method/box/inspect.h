/* Read access to the state of a box method. Nothing here visits every box, and all of it may be
 * called between any two steps. */
#ifndef COURNOT_METHOD_BOX_INSPECT_H
#define COURNOT_METHOD_BOX_INSPECT_H

#include "market/cournot.h"
#include "method/box/edge.h"
#include "method/search.h"

#define NO_BOX SIZE_MAX
#define NO_FIRM SIZE_MAX

typedef struct Boxes Boxes;

/* NULL if `search` is NULL or its method splits no boxes. */
const Boxes *boxes_of(const Search *search);
const Cournot *boxes_market(const Boxes *boxes);

typedef struct BoxCounts {
    size_t all, active, split, deleted; /* boxes are numbered from 0 to all - 1 */
} BoxCounts;

typedef enum BoxState {
    BOX_ACTIVE,
    BOX_SPLIT,
    BOX_DELETED,
} BoxState;

typedef struct Box {
    size_t id, depth;
    size_t parent;     /* NO_BOX for the root */
    size_t lower_half; /* the upper half has the next number; NO_BOX unless the box is split */
    BoxState state;
    double rho;
    double gap, box_gap; /* at its point; NaN until the step that computes them */
    size_t active_below; /* itself included, so 0 marks a dead subtree */
    Edge edge;           /* the one that differs from its parent's; unused in the root */
    size_t split_firm;   /* whose edge was or would be split; NO_FIRM if none, or not yet known */
    double split_at;
} Box;

BoxCounts boxes_count(const Boxes *boxes);
/* `id` must be below the count of all boxes. */
Box boxes_at(const Boxes *boxes, size_t id);
const char *box_state_name(BoxState state);
/* The boxes from the root down to `id`; the caller frees them. */
size_t *boxes_path(const Boxes *boxes, size_t id, size_t *count, Error *error);

/* The iteration that made a box; 0 for the root. */
static inline size_t box_birth(size_t id)
{
    return (id + 1) / 2;
}

static inline bool box_is_lower_half(size_t id)
{
    return id % 2 == 1;
}

/* Whether the method selects the box that holds u, rather than that of largest rho. */
bool boxes_follow_u(const Boxes *boxes);
/* Fills `ids` with the first active boxes in the order of selection, and returns how many: `most`,
 * unless there are fewer or memory runs out. */
size_t boxes_leading(const Boxes *boxes, size_t *ids, size_t most);
/* The box that the next iteration will select, or NO_BOX. */
size_t boxes_next(const Boxes *boxes);
/* The box that the iteration under way has selected, or else the last one split, or the root. */
size_t boxes_selected(const Boxes *boxes);
/* The box whose point is the search's point, or NO_BOX if that came from Algorithm 1. */
size_t boxes_best(const Boxes *boxes);

/* The firms whose edges can be split, in rising order. */
const size_t *boxes_split_firms(const Boxes *boxes, size_t *count);
/* Whether any box has been split on this firm's edge. */
bool boxes_firm_is_cut(const Boxes *boxes, size_t firm);
/* One firm's edge of one box, in time proportional to its depth. */
Edge boxes_edge(const Boxes *boxes, size_t id, size_t firm);

/* One box in full. Start with {0}, and load any number of boxes of one search into it. */
typedef struct BoxDetail {
    Box box;
    size_t count; /* of firms, and of each array */
    double *lower, *upper, *point, *rhos;
    double *heights; /* of the cost above the chord, at the point */
    uint32_t *edges; /* where they stand in the search's table */
} BoxDetail;

bool box_detail_load(BoxDetail *detail, const Boxes *boxes, size_t id, Error *error);
void box_detail_free(BoxDetail *detail);

/* The equilibrium u of the piecewise linear costs; NULL for Algorithm 3, which has none. */
const double *boxes_u(const Boxes *boxes);
/* The piece of a firm's piecewise linear cost that holds u. */
Edge boxes_piece_of_u(const Boxes *boxes, size_t firm);
/* Calls `visit` on each piece of that cost in rising order, until it returns false. The ends of the
 * pieces are the firm's knots. */
typedef bool PieceVisitor(void *context, const Edge *piece);
void boxes_visit_pieces(const Boxes *boxes, size_t firm, PieceVisitor *visit, void *context);

/* The last run of Algorithm 1 in which u's cell changed; it visited no cells if there was none. */
typedef struct LastWalk {
    size_t iteration, cells;
    double gap; /* of u */
} LastWalk;

/* How a cell was reached: one firm changed piece. */
typedef struct Visit {
    Edge from, to;
    double gain; /* 0 for a run's first cell, where the new knot had cut the piece that held u */
} Visit;

LastWalk boxes_last_walk(const Boxes *boxes);
/* The visit that came `back` before the last. */
Visit boxes_visit_before(const Boxes *boxes, size_t back);

#endif
