/* Choosing the few firms that a picture or a table has room for. */
#ifndef COURNOT_REPORT_CAST_H
#define COURNOT_REPORT_CAST_H

#include "market/market.h"

enum {
    CAST_MOST = 8
};

/* Up to `wanted` different firms. Start with {.wanted = K}. */
typedef struct Cast {
    size_t firms[CAST_MOST];
    size_t count, wanted;
} Cast;

typedef double Merit(const void *context, size_t firm);

/* Takes the firm, if it is new and there is a place. */
void cast_offer(Cast *cast, size_t firm);
/* Gives the places that are left to the firms of highest merit, the earlier among equals, in the
 * market's order. */
void cast_fill(Cast *cast, const Market *market, Merit *merit, const void *context);

#endif
