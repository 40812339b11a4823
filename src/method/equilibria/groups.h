/* Identical firms: those that can be exchanged without changing the game. */
#ifndef COURNOT_METHOD_EQUILIBRIA_GROUPS_H
#define COURNOT_METHOD_EQUILIBRIA_GROUPS_H

#include "market/market.h"

#include <stdint.h>

/* Group g holds firms[starts[g]] up to, but not including, firms[starts[g + 1]], in model order. */
typedef struct Groups {
    size_t count;
    size_t *firms, *starts;
} Groups;

/* How a kind of market tells identical firms. Those that are `same` must have equal hashes. */
typedef struct Likeness {
    uint64_t (*hash)(const Market *market, size_t firm);
    bool (*same)(const Market *market, size_t one, size_t other);
} Likeness;

bool groups_find(Groups *groups, const Market *market, const Likeness *likeness, Error *error);
void groups_free(Groups *groups);

static inline size_t group_size(const Groups *groups, size_t group)
{
    return groups->starts[group + 1] - groups->starts[group];
}

/* These take the actions in the order of `firms`, so that each group's stand together. */

/* Puts each group's actions in falling order, which is the first of their arrangements. */
void groups_sort(const Groups *groups, double *actions);
/* Of sorted actions. Exact up to 2^53, and never more than DBL_MAX. */
double groups_arrangements(const Groups *groups, const double *actions);
/* Moves on to the next arrangement; false after the last. */
bool groups_rearrange(const Groups *groups, double *actions);

#endif
