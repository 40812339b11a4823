/* Which boxes to list, and in what order: the arguments of `boxes`. */
#ifndef COURNOT_SHELL_QUERY_H
#define COURNOT_SHELL_QUERY_H

#include "method/box/inspect.h"
#include "shell/condition.h"

typedef enum BoxKey {
    BOX_KEY_ID,
    BOX_KEY_RHO,
    BOX_KEY_GAP,
    BOX_KEY_DEPTH,
} BoxKey;

typedef struct Filter {
    size_t key;
    const Comparison *comparison;
    double value;
} Filter;

enum {
    QUERY_MOST_FILTERS = 8
};

typedef struct Query {
    bool any_state;
    BoxState state;
    bool sorted, downwards; /* unless sorted, active boxes come in the order of selection */
    size_t key;
    Filter filters[QUERY_MOST_FILTERS];
    size_t filter_count;
    size_t top; /* 0 if none was given */
} Query;

typedef struct Matches {
    size_t *ids; /* the first `count` in order; the caller frees them */
    size_t count, total;
} Matches;

/* To the end of the line. */
bool query_read(Query *query, Line *line, Error *error);
bool query_run(const Query *query, const Boxes *boxes, size_t most, Matches *matches, Error *error);

#endif
