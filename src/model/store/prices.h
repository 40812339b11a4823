/* Whose price an OP_PRICE leaf is. One that was written before its firm existed is looked up by
 * name or position until a firm is dropped or renamed, and is pinned to its firm just before. */
#ifndef COURNOT_MODEL_STORE_PRICES_H
#define COURNOT_MODEL_STORE_PRICES_H

#include "model/store/contents.h"

typedef enum PriceKind {
    PRICE_OWN,     /* of whichever firm has the formula; in a Cournot demand, the market's */
    PRICE_AT,      /* of the firm at a position, from 0 */
    PRICE_NAMED,   /* by a position among the contents' price names */
    PRICE_DROPPED, /* likewise, of a firm that has been dropped */
    PRICE_KIND_COUNT,
} PriceKind;

static inline Node price_leaf(PriceKind kind, size_t number)
{
    return (Node){.op = OP_PRICE, .index = (uint32_t)(number * PRICE_KIND_COUNT + kind)};
}

static inline PriceKind price_kind(uint32_t index)
{
    return index % PRICE_KIND_COUNT;
}

static inline size_t price_number(uint32_t index)
{
    return index / PRICE_KIND_COUNT;
}

/* The name of the price's firm; NULL for an own price, or a position that no firm has yet. */
const char *price_name(const Contents *contents, uint32_t index);
/* A price by name as one by position, if that firm exists. Any other leaf as it is. */
Node price_pinned(const Contents *contents, Node leaf);

#endif
