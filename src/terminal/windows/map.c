/* The boxes as they lie over the outputs of two firms. */
#include "terminal/windows/window.h"

static bool applies(const View *view)
{
    return view->boxes && view->market->count >= 2;
}

static bool draw(const View *view, const Output *out, Buffer *heading, Error *error)
{
    return window_draw_plot(view, PLOT_BOXES, &view->choices->pair, out, heading, error);
}

const Window window_map = {
    .name = "Map of boxes", .least_rows = 5, .applies = applies, .draw = draw};
