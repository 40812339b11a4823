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
    Scene scene = SCENE_EMPTY;
    scene.market = view->market;
    scene.search = view->search;
    scene.point = view->point;
    scene.box = view->selected;
    scene.digits = out->digits;
    scene.tolerance = session_tolerance(view->session, view->market);
    for (size_t i = 0; chosen && i < chosen->count && chosen->firms[i] < view->market->count; i++)
        scene.firms[scene.firm_count++] = chosen->firms[i];
    Chart *chart = plot_chart(plot, &scene, error);
    if (!chart)
        return false;
    buffer_add(heading, chart_heading(chart));
    const bool drawn = chart_draw(chart, CHART_COMPACT, out, error);
    chart_free(chart);
    return drawn;
}
