/* Lists of equilibria, and sets of points from independent searches to hold them against. */
#ifndef COURNOT_TESTS_LISTS_H
#define COURNOT_TESTS_LISTS_H

#include "method/equilibria.h"

#define EQUILIBRIA_DEFAULTS ((EquilibriaOptions){.limit = 1000})

enum {
    POINTS_MOST = 1024,
    POINT_FIRMS_MOST = 8,
};

/* Set the first two; points nearer than `within` in every action are one. */
typedef struct Points {
    size_t firms;
    double within;
    size_t count;
    double items[POINTS_MOST][POINT_FIRMS_MOST];
} Points;

bool points_hold(const Points *points, const double *point);
void points_add(Points *points, const double *point);

/* Every arrangement of every equilibrium. Fails the running test unless the list is complete. */
Equilibria complete_list(const Market *market);
/* The largest difference in any action from the nearest member. */
double distance_to_list(const Equilibria *list, const double *point, size_t firms);
/* Fails the running test, naming the seed, unless the two hold the same points. */
void assert_list_is(const Equilibria *list, const Points *points, unsigned seed);

/* Whether best replies, taken in turn, undo each of many small seeded disturbances. */
bool returns_after_disturbance(const Market *market, const double *point);

#endif
