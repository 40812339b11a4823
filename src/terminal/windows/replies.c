/* The reaction curves of two firms, with the path of a search over them. */
#include "terminal/windows/window.h"

static bool applies(const View *view)
{
    return view->market && (view->market->count == 2 || (view->market->count > 2 && view->point));
}

static bool draw(const View *view, const Output *out, Buffer *heading, Error *error)
{
    return window_draw_plot(view, PLOT_REPLIES, &view->choices->pair, out, heading, error);
}

const Window window_replies = {
    .name = "Best replies", .least_rows = 7, .applies = applies, .draw = draw};
