/* A measure of the equilibrium against the parameter of a sweep. */
#include "report/chart/plots/plots.h"

#include <math.h>

enum {
    FIRMS_UNASKED = 4, /* as many as a terminal has colours for */
    MOST_EVENTS = 2,
};

static Spot spot_of(const Sample *sample, Measure measure, size_t firm)
{
    return (Spot){sample->value, sample_measure(sample, measure, firm)};
}

static void add_curve(Series *curve, const Sweep *sweep, Measure measure, size_t firm)
{
    for (size_t i = 0; i < sweep->count; i++) {
        if (sweep->samples[i].apart)
            series_break(curve);
        series_add(curve, spot_of(&sweep->samples[i], measure, firm));
    }
}

static void add_jumps(Series *jumps, const Sweep *sweep, Measure measure, size_t firm)
{
    for (size_t i = 0; i < sweep->event_count; i++)
        if (sweep->events[i].kind == EVENT_JUMP) {
            const Sample *after = &sweep->samples[sweep->events[i].sample];
            series_add_segment(jumps, spot_of(after - 1, measure, firm),
                               spot_of(after, measure, firm));
        }
}

static Cast choose_firms(Chart *chart, const Scene *scene)
{
    if (scene->firm_count > 0)
        return scene_cast(scene, scene->firm_count);
    Cast cast = {.wanted = FIRMS_UNASKED};
    cast_fill(&cast, scene->market, sweep_merit, scene->sweep);
    if (cast.count < scene->market->count) {
        chart->omission = caption("%zu of %zu firms", cast.count, scene->market->count);
        notes_add(&chart->notes, "These are %s; name others to see them.", chart->omission.text);
    }
    return cast;
}

/* A measure of the whole market is the same whichever firm it is read from. */
static void add_curves(Chart *chart, const Scene *scene, Measure measure)
{
    const bool by_firm = measure_is_by_firm(measure, scene->market);
    const Cast cast = by_firm ? choose_firms(chart, scene) : (Cast){.count = 1};
    for (size_t i = 0; i < cast.count; i++) {
        const Caption name =
            by_firm ? scene_firm(scene, cast.firms[i]) : caption("%s", measure_name(measure));
        add_curve(chart_add_series(chart, by_firm ? STROKE_MARKED : STROKE_CURVE, i, name),
                  scene->sweep, measure, cast.firms[i]);
    }
    Series *jumps = chart_add_series(chart, STROKE_GUIDE, 0, caption("jump"));
    for (size_t i = 0; i < cast.count; i++)
        add_jumps(jumps, scene->sweep, measure, cast.firms[i]);
}

static bool has_equilibrium(const Sweep *sweep)
{
    for (size_t i = 0; i < sweep->count; i++)
        if (sample_is_solved(&sweep->samples[i]))
            return true;
    return false;
}

bool plot_sweep(Chart *chart, const Scene *scene, Error *error)
{
    const Sweep *sweep = scene->sweep;
    if (!sweep)
        return fail(error, "there is no sweep to plot yet; try `sweep NAME from A to B`");
    const Rules *rules = sweep->market->rules;
    const Measure measure = scene->measure != MEASURE_ACTIONS ? scene->measure
                            : rules->one_price                ? MEASURE_OUTPUTS
                                                              : MEASURE_PRICE;
    const bool by_firm = measure_is_by_firm(measure, sweep->market);
    const char *name = measure_name(measure);
    if (measure == MEASURE_WELFARE && isnan(sweep->samples[0].outcome.totals.welfare))
        return fail(error, "welfare is not defined in a %s market", rules->name);
    if (!by_firm && scene->firm_count > 0)
        return fail(error, "the %s is the whole market's, so it takes no firms", name);
    if (!has_equilibrium(sweep))
        return fail(error, "the sweep found no equilibrium to plot");

    add_curves(chart, scene, measure);
    sweep_explain(sweep, MOST_EVENTS, scene->digits, &chart->notes);

    const Caption parameter = caption_name(sweep->parameter);
    const Range values = range_with(range_with(range_empty(), sweep->samples[0].value),
                                    sweep->samples[sweep->count - 1].value);
    chart->title = caption("Equilibrium %s%s against %s", name, by_firm ? "s" : "", parameter.text);
    chart->heading = caption("Sweep of %s", parameter.text);
    chart->x = (Axis){.label = parameter, .range = values};
    chart->y = (Axis){.label = caption("%s", name), .range = chart_extent_y(chart)};
    return true;
}
