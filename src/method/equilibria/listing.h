/* A list of equilibria in the making. The search of each kind of market offers it candidates; it
 * checks them by the gap, drops repeats, and keeps to the limits. */
#ifndef COURNOT_METHOD_EQUILIBRIA_LISTING_H
#define COURNOT_METHOD_EQUILIBRIA_LISTING_H

#include "method/equilibria.h"
#include "method/equilibria/groups.h"

typedef struct Listing Listing;

/* What differs between the kinds of market. */
typedef struct Lister {
    const Rules *rules;
    Likeness likeness;
    /* Offers every candidate, for as long as the listing proceeds. */
    void (*search)(Listing *listing);
    /* Of an isolated equilibrium. It may overwrite the listing's `actions`. */
    bool (*stable)(Listing *listing, const double *point);
} Lister;

extern const Lister cournot_lister, bertrand_lister;

struct Listing {
    const Market *market;
    const Lister *lister;
    EquilibriaOptions options;
    Groups groups;
    Equilibria list; /* by falling sum of actions; equal sums in dictionary order */
    const Watch *watch;
    double deadline;
    double done;        /* the share of the search that is over, if the search can tell */
    size_t work;        /* since the clock was last read */
    double *actions;    /* room for a point, in the order of the groups */
    bool out_of_memory; /* a search sets this and returns */
};

/* False only if memory ran out, here and in listing_close, which must follow in either case. */
bool listing_open(Listing *listing, const Market *market, const Lister *lister,
                  const EquilibriaOptions *options, const Watch *watch, Error *error);
bool listing_close(Listing *listing, Equilibria *list, Error *error);

/* Whether to go on, after `work` more steps of a few multiplications each. */
bool listing_proceed(Listing *listing, size_t work);
/* Notes a reason why the list may lack something. */
void listing_lacks(Listing *listing, Coverage reason);

/* A point that should be an equilibrium up to rounding. */
void listing_offer(Listing *listing, const double *point);
/* Two such points, and all that lie between them in a continuum. */
void listing_offer_continuum(Listing *listing, const double *one, const double *other);

#endif
