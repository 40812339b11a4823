/* The active boxes, in the order in which the search would take them. */
#include "terminal/windows/window.h"

#include "report/boxes.h"

#include <stdlib.h>

/* The list scrolls only while it is browsed, and keeps the selected box near its middle. */
static size_t first_shown(const View *view, size_t rows, size_t active)
{
    const size_t rank = view->choices->focus == FOCUS_LIST ? view->choices->rank : 0;
    if (rank <= rows / 2 || active <= rows)
        return 0;
    return rank - rows / 2 < active - rows ? rank - rows / 2 : active - rows;
}

static bool draw(const View *view, const Output *out, Buffer *heading, Error *error)
{
    const size_t active = boxes_count(view->boxes).active;
    const size_t rows = (size_t)out->height - 1;
    const size_t first = first_shown(view, rows, active);
    size_t *ids = malloc((first + rows) * sizeof *ids);
    if (!ids)
        return fail_memory(error);
    const size_t end = boxes_leading(view->boxes, ids, first + rows);
    if (active > rows)
        buffer_format(heading, "Active boxes, %zu to %zu of %zu", first + 1, end, active);
    const bool drawn = end > first ? boxes_write_table(view->search, ids + first, end - first,
                                                       view_marked_box(view), out, error)
                                   : fail(error, "no box is active");
    free(ids);
    return drawn;
}

const Window window_active = {
    .name = "Active boxes", .least_rows = 4, .applies = window_has_boxes, .draw = draw};
