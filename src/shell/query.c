#include "shell/query.h"

#include <math.h>
#include <stdlib.h>

static const char *const keys[] = {"id", "rho", "gap", "depth", NULL};

static bool read_order(Query *query, Line *line, Error *error)
{
    if (!line_choice(line, "a key", keys, &query->key, error))
        return false;
    query->sorted = true;
    /* The usual interest is in the largest rho, but the smallest of anything else. */
    query->downwards =
        !line_keyword(line, "up") && (line_keyword(line, "down") || query->key == BOX_KEY_RHO);
    return true;
}

static bool read_filter(Query *query, Line *line, Error *error)
{
    if (query->filter_count == QUERY_MOST_FILTERS)
        return fail_at(error, line->at, "at most %d conditions can be given", QUERY_MOST_FILTERS);
    Filter *filter = &query->filters[query->filter_count++];
    if (!condition_subject(line, "a key", keys, &filter->key, error))
        return false;
    filter->comparison = condition_comparison(line);
    return line_number(line, "a number", &filter->value, error);
}

static bool read_clause(Query *query, Line *line, Error *error)
{
    enum {
        ALL = BOX_DELETED + 1,
        SORT,
        WHERE,
        TOP
    };
    static const char *const clauses[] = {[BOX_ACTIVE] = "active",
                                          [BOX_SPLIT] = "split",
                                          [BOX_DELETED] = "deleted",
                                          [ALL] = "all",
                                          [SORT] = "sort",
                                          [WHERE] = "where",
                                          [TOP] = "top",
                                          NULL};
    size_t clause = 0;
    if (!line_choice(line, "what to list", clauses, &clause, error))
        return false;
    if (clause == SORT)
        return read_order(query, line, error);
    if (clause == WHERE)
        return read_filter(query, line, error);
    if (clause == TOP)
        return line_count(line, "a number of boxes", 1, UINT32_MAX, &query->top, error);
    query->any_state = clause == ALL;
    query->state = query->any_state ? BOX_ACTIVE : (BoxState)clause;
    return true;
}

bool query_read(Query *query, Line *line, Error *error)
{
    *query = (Query){.state = BOX_ACTIVE};
    while (line_more(line))
        if (!read_clause(query, line, error))
            return false;
    return true;
}

static double value_of(const Box *box, size_t key)
{
    const double values[] = {[BOX_KEY_ID] = (double)box->id,
                             [BOX_KEY_RHO] = box->rho,
                             [BOX_KEY_GAP] = box->gap,
                             [BOX_KEY_DEPTH] = (double)box->depth};
    return values[key];
}

static bool passes(const Query *query, const Box *box)
{
    bool passed = query->any_state || box->state == query->state;
    for (const Filter *filter = query->filters; filter < query->filters + query->filter_count;
         filter++)
        passed = passed &&
                 comparison_holds(filter->comparison, value_of(box, filter->key), filter->value);
    return passed;
}

static bool by_selection(const Query *query)
{
    return !query->sorted && !query->any_state && query->state == BOX_ACTIVE;
}

typedef struct Ranked {
    double rank;
    size_t id;
} Ranked;

static double rank_of(const Query *query, const Box *box, size_t next)
{
    if (by_selection(query))
        return box->id == next ? -(double)INFINITY : -height_rank(box->rho);
    const double value =
        query->key == BOX_KEY_RHO ? height_rank(box->rho) : value_of(box, query->key);
    return isnan(value) ? (double)INFINITY : query->downwards ? -value : value;
}

static int compare_ranked(const void *one, const void *other)
{
    const Ranked *a = one, *b = other;
    if (a->rank != b->rank)
        return a->rank < b->rank ? -1 : 1;
    return (a->id > b->id) - (a->id < b->id);
}

static bool scan(const Query *query, const Boxes *boxes, size_t most, Matches *matches)
{
    const size_t all = boxes_count(boxes).all, next = boxes_next(boxes);
    Ranked *ranked = malloc(all * sizeof *ranked);
    if (!ranked)
        return false;
    for (size_t id = 0; id < all; id++) {
        const Box box = boxes_at(boxes, id);
        if (passes(query, &box))
            ranked[matches->total++] = (Ranked){rank_of(query, &box, next), id};
    }
    qsort(ranked, matches->total, sizeof *ranked, compare_ranked);
    for (; matches->count < most && matches->count < matches->total; matches->count++)
        matches->ids[matches->count] = ranked[matches->count].id;
    free(ranked);
    return true;
}

bool query_run(const Query *query, const Boxes *boxes, size_t most, Matches *matches, Error *error)
{
    const BoxCounts counts = boxes_count(boxes);
    most = most < counts.all ? most : counts.all;
    *matches = (Matches){.ids = malloc((most + 1) * sizeof *matches->ids)};
    if (!matches->ids)
        return fail_memory(error);
    if (!by_selection(query) || query->filter_count > 0)
        return scan(query, boxes, most, matches) || fail_memory(error);
    matches->count = boxes_leading(boxes, matches->ids, most);
    matches->total = counts.active;
    return matches->count == most || matches->count == counts.active || fail_memory(error);
}
