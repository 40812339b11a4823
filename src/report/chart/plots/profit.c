/* One firm's profit against its own action, while its rivals stay where they are. */
#include "base/sum.h"
#include "report/chart/plots/plots.h"
#include "report/chart/trace.h"

enum {
    CLIMBS = 64,      /* from evenly spaced starts, to find the peaks */
    MOST_JUDGED = 200 /* firms, when looking for one with two peaks */
};

/* Past its last peak profit only falls, and to show all of that would flatten the peaks. */
static const double BEYOND_LAST_PEAK = 1.7;

typedef struct Hill {
    const Market *market;
    size_t firm;
    double rivals, action;
    Reply best;
    double peaks[CLIMBS + 1]; /* in rising order */
    size_t peak_count;
} Hill;

static double profit_at(void *context, double action)
{
    const Hill *hill = context;
    return hill->market->rules->account(hill->market, hill->firm, hill->rivals, action).profit;
}

static Spot spot_at(Hill *hill, double action)
{
    return (Spot){action, profit_at(hill, action)};
}

/* The firm's range, with a top if it has none. */
static Range reach_of(const Hill *hill)
{
    Range range = hill->market->rules->range(hill->market, hill->firm);
    const double farthest = fmax(hill->action, hill->best.action);
    if (isinf(range.high))
        range.high = farthest > 0 ? 2 * farthest : 1;
    return range;
}

static Hill hill_of(const Scene *scene, size_t firm, double total)
{
    const Market *market = scene->market;
    const Rules *rules = market->rules;
    Hill hill = {market, firm, rules->rivals(market, firm, scene->point, total),
                 .action = scene->point[firm]};
    hill.best = rules->best_reply(market, firm, hill.rivals, hill.action);
    const Range reach = reach_of(&hill);
    const double step = (reach.high - reach.low) / CLIMBS;
    for (int i = 0; i <= CLIMBS; i++) {
        const double start = fmin(reach.low + i * step, reach.high);
        const double peak = rules->nearest_peak(market, firm, hill.rivals, start).action;
        if (hill.peak_count == 0 || peak > hill.peaks[hill.peak_count - 1] + step * 1e-3)
            hill.peaks[hill.peak_count++] = peak;
    }
    return hill;
}

typedef struct Audition {
    const Scene *scene;
    double total;
} Audition;

/* A firm that regrets its action comes first, then one with two peaks, then one that sells. */
static double merit_of_firm(const void *context, size_t firm)
{
    const Audition *audition = context;
    const Scene *scene = audition->scene;
    if (firm >= MOST_JUDGED)
        return -1;
    const Hill hill = hill_of(scene, firm, audition->total);
    if (hill.best.gain > scene->tolerance)
        return 4 + log(hill.best.gain / scene->tolerance);
    const Account account =
        scene->market->rules->account(scene->market, firm, hill.rivals, hill.action);
    return 2 * (hill.peak_count > 1) + (account.quantity > 0);
}

static Range view_of(const Hill *hill)
{
    const Range reach = reach_of(hill);
    const double farthest =
        fmax(fmax(hill->action, hill->best.action), hill->peaks[hill->peak_count - 1]);
    if (farthest <= reach.low)
        return reach;
    return (Range){reach.low,
                   fmin(reach.high, reach.low + BEYOND_LAST_PEAK * (farthest - reach.low))};
}

static void add_marks(Chart *chart, const Scene *scene, Hill *hill, Range view)
{
    const Spot now = spot_at(hill, hill->action), best = spot_at(hill, hill->best.action);
    const bool regrets = hill->best.gain > scene->tolerance;
    const double apart = 1e-4 * (view.high - view.low);
    if (regrets) {
        series_add_segment(chart_add_series(chart, STROKE_GUIDE, 0, (Caption){0}), best,
                           (Spot){now.x, best.y});
        const Caption regret = caption("regret %s", scene_number(scene, hill->best.gain).text);
        series_add_segment(chart_add_series(chart, STROKE_HEIGHT, 0, regret), now,
                           (Spot){now.x, best.y});
    }
    Series *others = chart_add_series(chart, STROKE_RING, 0, caption("other peak"));
    for (size_t i = 0; i < hill->peak_count; i++)
        if (fabs(hill->peaks[i] - best.x) > apart && fabs(hill->peaks[i] - now.x) > apart)
            series_add(others, spot_at(hill, hill->peaks[i]));
    const bool apart_from_best = regrets || fabs(now.x - best.x) > apart;
    if (apart_from_best)
        chart_mark(chart, STROKE_DISC, caption("now %s", scene_number(scene, now.x).text), now);
    chart_mark(chart, STROKE_STAR,
               caption("%sbest reply %s", apart_from_best ? "" : "now at its ",
                       scene_number(scene, best.x).text),
               best);
}

bool plot_profit(Chart *chart, const Scene *scene, Error *error)
{
    const Market *market = scene->market;
    if (!scene->point)
        return fail(error, "there is no point to plot at yet; `solve` or `check` gives one");
    const Audition audition = {scene, sum_of(scene->point, market->count)};
    Cast cast = scene_cast(scene, 1);
    cast_fill(&cast, market, merit_of_firm, &audition);
    Hill hill = hill_of(scene, cast.firms[0], audition.total);

    const Graph profit = {profit_at, &hill, view_of(&hill), false};
    Series *curve = chart_add_series(chart, STROKE_CURVE, 0, caption("profit"));
    graph_trace(&profit, curve, chart_add_series(chart, STROKE_GUIDE, 0, (Caption){0}));
    add_marks(chart, scene, &hill, profit.domain);

    const Caption name = scene_firm(scene, hill.firm);
    chart->firms = cast;
    chart->heading = caption("%s's profit", name.text);
    chart->title = market->count == 1 ? caption("Profit of %s", name.text)
                                      : caption("Profit of %s, with its rivals' %ss held",
                                                name.text, market->rules->action);
    chart->x = (Axis){.label = scene_action(scene, hill.firm), .range = profit.domain};
    chart->y = (Axis){.label = caption("profit"), .range = chart_extent_y(chart)};
    return true;
}
