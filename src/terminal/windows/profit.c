/* One firm's profit against its own action, while its rivals stand still. */
#include "terminal/windows/window.h"

static bool applies(const View *view)
{
    return view->point != NULL;
}

static bool draw(const View *view, const Output *out, Buffer *heading, Error *error)
{
    return window_draw_plot(view, PLOT_PROFIT, &view->choices->single, out, heading, error);
}

const Window window_profit = {.name = "Profit", .least_rows = 7, .applies = applies, .draw = draw};
