/* Every equilibrium of a market of either kind. */
#ifndef COURNOT_METHOD_EQUILIBRIA_H
#define COURNOT_METHOD_EQUILIBRIA_H

#include "base/watch.h"
#include "market/outcome.h"

typedef struct EquilibriaOptions {
    double tolerance; /* 0 for the market's default */
    size_t limit;     /* the most to list; at least 1 */
    double seconds;   /* 0 for no limit */
    /* Lists each arrangement of identical firms as an equilibrium of its own. */
    bool every_arrangement;
} EquilibriaOptions;

typedef struct Equilibrium {
    double *point;
    double arrangements; /* how many points differ from it only by exchanging identical firms */
    bool stable;         /* best replies, taken in turn, undo every small disturbance */
    /* 0 for an isolated point. Otherwise the number, from 1, of the continuum that it stands for.
     * A continuum is listed by two points far apart in it: its ends, if it is a segment. */
    size_t continuum;
} Equilibrium;

/* Why a list may lack some equilibria. A later reason overrides an earlier one. */
typedef enum Coverage {
    COVERAGE_COMPLETE,
    COVERAGE_CONTINUUM, /* the search was whole, but no list can hold a continuum */
    COVERAGE_UNDECIDED, /* rounding left some case open */
    COVERAGE_TOO_LARGE, /* the market has too many firms to try every case */
    COVERAGE_LIMIT,     /* there are more than `limit` */
    COVERAGE_SECONDS,
    COVERAGE_INTERRUPTED,
} Coverage;

typedef struct Equilibria {
    Equilibrium *items;
    size_t count, capacity;
    size_t continua;
    Coverage coverage;
    double tolerance; /* the one in force; every point's true gap is within it */
} Equilibria;

/* Stopping at a limit or for the watch is no failure: the list holds what was found by then.
 * `watch` may be NULL. A failure leaves {0}. */
bool equilibria_find(Equilibria *list, const Market *market, const EquilibriaOptions *options,
                     const Watch *watch, Error *error);
/* STATUS_EQUILIBRIUM if the whole search found some, STATUS_NO_EQUILIBRIUM if it proved that there
 * is none, and otherwise STATUS_LIMIT or STATUS_INTERRUPTED. */
Status equilibria_status(const Equilibria *list);
/* Leaves {0}, and accepts it. */
void equilibria_free(Equilibria *list);

#endif
