/* The latest iterations: bisections under a box method, and rounds under best replies. */
#include "terminal/windows/window.h"

#include "report/history.h"

static bool draw(const View *view, const Output *out, Buffer *heading, Error *error)
{
    if (view->boxes)
        buffer_add(heading, "Bisections");
    return history_write_table(view->search, (size_t)out->height - 1, out, error);
}

const Window window_history = {
    .name = "Rounds", .least_rows = 3, .margin = 1, .applies = window_has_steps, .draw = draw};
