/* One firm's cost, its chord on the selected box, and rho as the height between them. */
#include "terminal/windows/window.h"

static bool draw(const View *view, const Output *out, Buffer *heading, Error *error)
{
    return window_draw_plot(view, PLOT_COST, &view->choices->single, out, heading, error);
}

const Window window_cost = {
    .name = "Cost and chord", .least_rows = 6, .applies = window_has_boxes, .draw = draw};
