#include "terminal/windows/window.h"

#include "report/chart/draw.h"

bool window_has_boxes(const View *view)
{
    return view->boxes != NULL;
}

bool window_has_steps(const View *view)
{
    return view->search && (view->boxes || view->search->method->takes_a_start);
}

bool window_draw_plot(const View *view, Plot plot, const ChosenFirms *chosen, const Output *out,
                      Buffer *heading, Error *error)
{
    Chart *chart = view_chart(view, plot, chosen, error);
    if (!chart)
        return false;
    buffer_add(heading, chart_heading(chart));
    const bool drawn = chart_draw(chart, CHART_COMPACT, out, error);
    chart_free(chart);
    return drawn;
}
