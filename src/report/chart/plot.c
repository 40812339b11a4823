#include "method/box/inspect.h"
#include "report/chart/plots/plots.h"

#include <stdlib.h>

const char *const plot_names[PLOT_COUNT + 1] = {
    [PLOT_BOXES] = "boxes",     [PLOT_COST] = "cost", [PLOT_PROFIT] = "profit",
    [PLOT_REPLIES] = "replies", [PLOT_GAP] = "gap",   [PLOT_SWEEP] = "sweep",
};

static Plotter *const plotters[PLOT_COUNT] = {
    [PLOT_BOXES] = plot_boxes,     [PLOT_COST] = plot_cost, [PLOT_PROFIT] = plot_profit,
    [PLOT_REPLIES] = plot_replies, [PLOT_GAP] = plot_gap,   [PLOT_SWEEP] = plot_sweep,
};

static Scene with_defaults(Plot plot, Scene scene)
{
    if (plot == PLOT_SWEEP && scene.sweep) /* it outlasts edits of the model */
        scene.market = scene.sweep->market;
    if (!scene.point && scene.search)
        scene.point = scene.search->point;
    if (scene.tolerance == 0 && scene.search)
        scene.tolerance = scene.search->options.tolerance;
    if (scene.tolerance == 0 && scene.market)
        scene.tolerance = scene.market->tolerance;
    return scene;
}

static bool is_whole(const Chart *chart)
{
    for (size_t i = 0; i < chart->series_count; i++)
        if (chart->series[i].failed)
            return false;
    return !chart->notes.text.failed;
}

Chart *plot_chart(Plot plot, const Scene *scene, Error *error)
{
    const Scene complete = with_defaults(plot, *scene);
    Chart *chart = calloc(1, sizeof *chart);
    if (!chart)
        fail_memory(error);
    else if (plot != PLOT_SWEEP && (!scene->market || scene->market->count == 0))
        fail(error, "there is no market to plot yet");
    else if (plotters[plot](chart, &complete, error) && (is_whole(chart) || fail_memory(error)))
        return chart;
    chart_free(chart);
    return NULL;
}

Caption scene_firm(const Scene *scene, size_t firm)
{
    return caption_name(market_name(scene->market, firm));
}

Caption scene_action(const Scene *scene, size_t firm)
{
    return caption("%s's %s", scene_firm(scene, firm).text, scene->market->rules->action);
}

NumberText scene_number(const Scene *scene, double value)
{
    return number_rounded(value, scene->digits);
}

size_t scene_box(const Scene *scene)
{
    const Boxes *boxes = boxes_of(scene->search);
    return scene->box < boxes_count(boxes).all ? scene->box : boxes_selected(boxes);
}

Cast scene_cast(const Scene *scene, size_t wanted)
{
    Cast cast = {.wanted = wanted};
    for (size_t i = 0; i < scene->firm_count; i++)
        if (scene->firms[i] < scene->market->count)
            cast_offer(&cast, scene->firms[i]);
    return cast;
}
