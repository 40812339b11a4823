/* Boxes in the order of selection: the largest rho first, and among equals the lowest number. */
#ifndef COURNOT_METHOD_BOX_HEAP_H
#define COURNOT_METHOD_BOX_HEAP_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

typedef struct HeapItem {
    double rank;
    uint32_t box;
} HeapItem;

/* {0} is an empty heap; items[0] is the first in order. */
typedef struct Heap {
    HeapItem *items;
    size_t count, capacity;
    uint32_t *places; /* of each box among the items */
    size_t place_capacity;
} Heap;

/* Makes room for `items` at once, among boxes numbered below `boxes`. Nothing else allocates. */
bool heap_reserve(Heap *heap, size_t items, size_t boxes);
void heap_add(Heap *heap, uint32_t box, double rho);
void heap_remove(Heap *heap, uint32_t box);
void heap_free(Heap *heap);

/* Writes the first `most` boxes in order, in O(most log most), and returns how many there were.
 * Returns 0 if memory runs out. */
size_t heap_leading(const Heap *heap, size_t *boxes, size_t most);

#endif
