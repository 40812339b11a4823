#include "method/box/heap.h"

#include "base/array.h"
#include "method/box/edge.h"

#include <stdlib.h>

static bool precedes(HeapItem one, HeapItem other)
{
    return one.rank > other.rank || (one.rank == other.rank && one.box < other.box);
}

static void put(Heap *heap, size_t place, HeapItem item)
{
    heap->items[place] = item;
    if (heap->places)
        heap->places[item.box] = (uint32_t)place;
}

/* Fills the hole at `place` with `item`, which moves up or down to where it belongs. */
static void settle(Heap *heap, size_t place, HeapItem item)
{
    for (; place > 0 && precedes(item, heap->items[(place - 1) / 2]); place = (place - 1) / 2)
        put(heap, place, heap->items[(place - 1) / 2]);
    for (size_t child = 2 * place + 1; child < heap->count; child = 2 * place + 1) {
        if (child + 1 < heap->count && precedes(heap->items[child + 1], heap->items[child]))
            child++;
        if (!precedes(heap->items[child], item))
            break;
        put(heap, place, heap->items[child]);
        place = child;
    }
    put(heap, place, item);
}

static void push(Heap *heap, HeapItem item)
{
    heap->count++;
    settle(heap, heap->count - 1, item);
}

static void remove_at(Heap *heap, size_t place)
{
    heap->count--;
    if (place < heap->count)
        settle(heap, place, heap->items[heap->count]);
}

bool heap_reserve(Heap *heap, size_t items, size_t boxes)
{
    return RESERVE(heap->items, heap->capacity, items) &&
           RESERVE(heap->places, heap->place_capacity, boxes);
}

void heap_add(Heap *heap, uint32_t box, double rho)
{
    push(heap, (HeapItem){height_rank(rho), box});
}

void heap_remove(Heap *heap, uint32_t box)
{
    remove_at(heap, heap->places[box]);
}

void heap_free(Heap *heap)
{
    free(heap->items);
    free(heap->places);
}

/* The next box in order is always a child of one already taken, so a second heap of those
 * children, which needs no places, yields them without disturbing the first. */
size_t heap_leading(const Heap *heap, size_t *boxes, size_t most)
{
    if (most > heap->count)
        most = heap->count;
    Heap frontier = {0};
    if (most == 0 || !RESERVE(frontier.items, frontier.capacity, most + 1))
        return 0;
    push(&frontier, heap->items[0]);
    for (size_t k = 0; k < most; k++) {
        boxes[k] = frontier.items[0].box;
        remove_at(&frontier, 0);
        const size_t first_child = 2 * (size_t)heap->places[boxes[k]] + 1;
        for (size_t child = first_child; child < first_child + 2 && child < heap->count; child++)
            push(&frontier, heap->items[child]);
    }
    heap_free(&frontier);
    return most;
}
