/* The gap by iteration, on a log scale. */
#include "terminal/windows/window.h"

static bool draw(const View *view, const Output *out, Buffer *heading, Error *error)
{
    return window_draw_plot(view, PLOT_GAP, NULL, out, heading, error);
}

const Window window_gap = {
    .name = "Gap", .least_rows = 5, .applies = window_has_steps, .draw = draw};
