#include "method/equilibria.h"

#include "base/array.h"
#include "method/equilibria/listing.h"

#include <stdlib.h>

static const Lister *lister_for(const Market *market)
{
    static const Lister *const listers[] = {&cournot_lister, &bertrand_lister};
    for (size_t i = 0; i < COUNT_OF(listers); i++)
        if (listers[i]->rules == market->rules)
            return listers[i];
    return NULL;
}

bool equilibria_find(Equilibria *list, const Market *market, const EquilibriaOptions *options,
                     const Watch *watch, Error *error)
{
    *list = (Equilibria){0};
    const Lister *lister = lister_for(market);
    if (!lister)
        return fail(error, "the equilibria of a %s market cannot be listed", market->rules->name);
    Listing listing;
    if (listing_open(&listing, market, lister, options, watch, error) &&
        listing_proceed(&listing, 0))
        lister->search(&listing);
    return listing_close(&listing, list, error);
}

Status equilibria_status(const Equilibria *list)
{
    if (list->coverage == COVERAGE_INTERRUPTED)
        return STATUS_INTERRUPTED;
    if (list->coverage > COVERAGE_CONTINUUM)
        return STATUS_LIMIT;
    return list->count > 0 ? STATUS_EQUILIBRIUM : STATUS_NO_EQUILIBRIUM;
}

void equilibria_free(Equilibria *list)
{
    for (size_t i = 0; i < list->count; i++)
        free(list->items[i].point);
    free(list->items);
    *list = (Equilibria){0};
}
