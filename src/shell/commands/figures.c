/* plot WHAT [NAME...] */
#include "shell/commands/figures.h"

#include "base/array.h"
#include "method/methods.h"
#include "report/chart/draw.h"
#include "shell/handlers.h"

static const size_t most_firms[PLOT_COUNT] = {
    [PLOT_BOXES] = 2,   [PLOT_COST] = 1, [PLOT_PROFIT] = 1,
    [PLOT_REPLIES] = 2, [PLOT_GAP] = 0,  [PLOT_SWEEP] = SCENE_MOST_FIRMS,
};

static Measure read_measure(Line *line)
{
    static const struct {
        const char *word;
        Measure measure;
    } words[] = {
        {"price", MEASURE_PRICE},     {"prices", MEASURE_PRICE},   {"output", MEASURE_OUTPUTS},
        {"outputs", MEASURE_OUTPUTS}, {"profit", MEASURE_PROFITS}, {"profits", MEASURE_PROFITS},
        {"welfare", MEASURE_WELFARE},
    };
    for (size_t i = 0; i < COUNT_OF(words); i++)
        if (line_keyword(line, words[i].word))
            return words[i].measure;
    return MEASURE_ACTIONS;
}

static bool read_firms(Scene *scene, Plot plot, Line *line, size_t end, Error *error)
{
    const size_t most = most_firms[plot];
    while (line_more(line) && line->at < end) {
        const size_t offset = line->at;
        size_t firm = 0;
        if (scene->firm_count == most && most == 0)
            return fail_at(error, offset, "the %s plot takes no firms", plot_names[plot]);
        if (scene->firm_count == most)
            return fail_at(error, offset, "the %s plot takes at most %zu firm%s", plot_names[plot],
                           most, most == 1 ? "" : "s");
        if (!session_read_firm(scene->market, line, &firm, error))
            return false;
        for (size_t i = 0; i < scene->firm_count; i++)
            if (scene->firms[i] == firm)
                return fail_at(error, offset, "this firm is named twice");
        scene->firms[scene->firm_count++] = firm;
    }
    return true;
}

/* Solves in a search of its own, which leaves the session as it was. */
static Chart *chart_at_solution(Session *session, Plot plot, Scene scene, Error *error)
{
    Search *search = search_new(method_to_solve(scene.market), scene.market,
                                &session->settings.search, NULL, &session->watch, error);
    Chart *chart = NULL;
    if (search && search_run(search, error)) {
        scene.point = search->point;
        chart = plot_chart(plot, &scene, error);
    }
    search_free(search);
    return chart;
}

Chart *figure_read(Session *session, Plot plot, Line *line, size_t end, Error *error)
{
    Scene scene = SCENE_EMPTY;
    scene.digits = session->settings.digits;
    scene.watch = &session->watch;
    if (plot == PLOT_SWEEP) {
        scene.sweep = session->sweep;
        if (!scene.sweep)
            return plot_chart(plot, &scene, error); /* which says what is missing */
        scene.market = scene.sweep->market;
        scene.measure = read_measure(line);
    } else {
        scene.market = session_market(session, error);
        if (!scene.market)
            return NULL;
        scene.search = session->work.search;
        scene.point = session_point(session);
        scene.box = session->work.box;
        scene.tolerance = session_tolerance(session, scene.market);
    }
    if (!read_firms(&scene, plot, line, end, error))
        return NULL;
    if (!scene.point && (plot == PLOT_PROFIT || (plot == PLOT_REPLIES && scene.market->count > 2)))
        return chart_at_solution(session, plot, scene, error);
    return plot_chart(plot, &scene, error);
}

bool command_plot(Session *session, Line *line, Error *error)
{
    size_t plot = 0;
    if (!line_choice(line, "what to plot", plot_names, &plot, error))
        return false;
    Chart *chart = figure_read(session, (Plot)plot, line, SIZE_MAX, error);
    const bool drawn = chart && chart_draw(chart, CHART_FULL, session_display(session), error);
    chart_free(chart);
    return drawn;
}
