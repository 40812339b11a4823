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

static void add_curve(Series *curve, Series *jumps, const Sweep *sweep, Measure measure,
                      size_t firm)
{
    for (size_t i = 0; i < sweep->count; i++) {
        if (sweep->samples[i].apart)
            series_break(curve);
        series_add(curve, spot_of(&sweep->samples[i], measure, firm));
    }
    for (size_t i = 0; i < sweep->event_count; i++)
        if (sweep->events[i].kind == EVENT_JUMP) {
            const Sample *after = &sweep->samples[sweep->events[i].sample];
            series_add_segment(jumps, spot_of(after - 1, measure, firm),
                               spot_of(after, measure, firm));
        }
}

static void add_firms(Chart *chart, Series *jumps, const Scene *scene, Measure measure)
{
    const Market *market = scene->market;
    Cast cast = scene_cast(scene, scene->firm_count > 0 ? scene->firm_count : FIRMS_UNASKED);
    if (cast.count == 0)
        cast_fill(&cast, market, sweep_merit, scene->sweep);
    for (size_t i = 0; i < cast.count; i++)
        add_curve(chart_add_series(chart, STROKE_MARKED, i, scene_firm(scene, cast.firms[i])),
                  jumps, scene->sweep, measure, cast.firms[i]);
    if (scene->firm_count == 0 && cast.count < market->count) {
        chart->omission = caption("%zu of %zu firms", cast.count, market->count);
        notes_add(&chart->notes, "These are %s; name others to see them.", chart->omission.text);
    }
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

    Series *jumps = chart_add_series(chart, STROKE_GUIDE, 0, caption("jump"));
    if (by_firm)
        add_firms(chart, jumps, scene, measure);
    else
        add_curve(chart_add_series(chart, STROKE_CURVE, 0, caption("%s", name)), jumps, sweep,
                  measure, 0);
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
