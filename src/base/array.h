#ifndef COURNOT_BASE_ARRAY_H
#define COURNOT_BASE_ARRAY_H

#include <stdbool.h>
#include <stddef.h>

#define COUNT_OF(array) (sizeof(array) / sizeof((array)[0]))

/* Makes room for `needed` items in the heap array whose address is `items`. Returns false, with
 * the array intact, when memory runs out. */
bool array_reserve(void *items, size_t *capacity, size_t needed, size_t item_size);

#define RESERVE(items, capacity, needed)                                                           \
    array_reserve((void *)&(items), &(capacity), (needed), sizeof(__typeof__(*(items))))

#endif
