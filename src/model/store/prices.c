#include "model/store/prices.h"

const char *price_name(const Contents *contents, uint32_t index)
{
    const PriceKind kind = price_kind(index);
    const Roster *names = kind == PRICE_AT ? &contents->firms : &contents->price_names;
    const size_t number = price_number(index);
    return kind != PRICE_OWN && number < names->count ? names->entries[number]->name : NULL;
}

Node price_pinned(const Contents *contents, Node leaf)
{
    if (leaf.op != OP_PRICE || price_kind(leaf.index) < PRICE_NAMED)
        return leaf;
    const Entry *firm = roster_find(&contents->firms, price_name(contents, leaf.index));
    return firm ? price_leaf(PRICE_AT, firm->position) : leaf;
}
