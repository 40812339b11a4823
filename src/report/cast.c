#include "report/cast.h"

static bool cast_has(const Cast *cast, size_t firm)
{
    for (size_t i = 0; i < cast->count; i++)
        if (cast->firms[i] == firm)
            return true;
    return false;
}

void cast_offer(Cast *cast, size_t firm)
{
    if (cast->count < cast->wanted && !cast_has(cast, firm))
        cast->firms[cast->count++] = firm;
}

void cast_fill(Cast *cast, const Market *market, Merit *merit, const void *context)
{
    const size_t first = cast->count;
    double merits[CAST_MOST] = {0};
    for (size_t firm = 0; firm < market->count && first < cast->wanted; firm++) {
        if (cast_has(cast, firm))
            continue;
        const double value = merit(context, firm);
        if (cast->count == cast->wanted) {
            size_t least = first;
            for (size_t i = first; i < cast->count; i++)
                least = merits[i] <= merits[least] ? i : least;
            if (value <= merits[least])
                continue;
            for (cast->count--; least < cast->count; least++) {
                cast->firms[least] = cast->firms[least + 1];
                merits[least] = merits[least + 1];
            }
        }
        merits[cast->count] = value;
        cast->firms[cast->count++] = firm;
    }
}
