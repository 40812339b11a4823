/* Two firms' reaction curves, with the other firms held where they are. */
#include "method/replies.h"
#include "base/sum.h"
#include "method/equilibria.h"
#include "report/chart/plots/plots.h"
#include "report/chart/trace.h"

#include <stdlib.h>
#include <string.h>

enum {
    MOST_FIRMS_LISTED = 12, /* with more, listing the equilibria may take longer than a glance */
    MOST_MARKED = 200,
    MOST_ROUNDS = 200,
    MOST_NAMED = 2, /* of the firms that are held */
};

static const double LISTING_SECONDS = 3;
/* A share of the total that is too small to show. */
static const double UNSEEN = 1e-4;
/* In a linear duopoly a firm leaves when its rival makes twice its own monopoly output. */
static const double BEYOND_REPLIES = 2;

/* The points that differ from the scene's only in two firms' actions. */
typedef struct Plane {
    const Scene *scene;
    size_t firms[2];
    double *point; /* those two actions are scratch */
    double others; /* the sum of the rest */
    size_t replier;
} Plane;

static double reply_to(void *context, double action)
{
    Plane *plane = context;
    const Market *market = plane->scene->market;
    const size_t firm = plane->firms[plane->replier];
    const double own = market->rules->range(market, firm).low;
    plane->point[firm] = own;
    plane->point[plane->firms[1 - plane->replier]] = action;
    const double rivals =
        market->rules->rivals(market, firm, plane->point, plane->others + own + action);
    return market->rules->best_reply(market, firm, rivals, own).action;
}

static Spot spot_of(const Plane *plane, const double *point)
{
    return (Spot){point[plane->firms[0]], point[plane->firms[1]]};
}

static double action_of_firm(const void *point, size_t firm)
{
    return ((const double *)point)[firm];
}

static double reply_of_firm(const void *context, size_t firm)
{
    const Plane *plane = context;
    const Market *market = plane->scene->market;
    const double rivals = market->rules->rivals(market, firm, plane->point, plane->others);
    return market->rules->best_reply(market, firm, rivals, plane->point[firm]).action;
}

/* Unless they are named: the firm of largest action, and the one that would go furthest if that
 * firm stood at zero. */
static bool plane_open(Plane *plane, const Scene *scene, Error *error)
{
    const size_t count = scene->market->count;
    *plane = (Plane){scene, .point = calloc(count, sizeof(double))};
    if (!plane->point)
        return fail_memory(error);
    if (scene->point)
        memcpy(plane->point, scene->point, count * sizeof(double));
    Cast cast = scene_cast(scene, scene->firm_count > 1 ? 2 : 1);
    const bool named = cast.count > 0;
    cast_fill(&cast, scene->market, action_of_firm, plane->point);
    plane->point[cast.firms[0]] = 0;
    plane->others = sum_of(plane->point, count);
    cast.wanted = 2;
    cast_fill(&cast, scene->market, reply_of_firm, plane);
    plane->point[cast.firms[1]] = 0;
    plane->others = sum_of(plane->point, count);
    const bool swapped = !named && cast.firms[0] > cast.firms[1];
    plane->firms[0] = cast.firms[swapped];
    plane->firms[1] = cast.firms[!swapped];
    return true;
}

/* Whether the other firms are, in `point`, where the picture holds them. */
static bool lies_in(const Plane *plane, const double *point)
{
    const size_t count = plane->scene->market->count;
    const double near = UNSEEN * sum_of(point, count);
    for (size_t i = 0; i < count; i++)
        if (i != plane->firms[0] && i != plane->firms[1] && fabs(point[i] - plane->point[i]) > near)
            return false;
    return true;
}

static void note_equilibria(Chart *chart, const Scene *scene, const Equilibria *list, size_t marked)
{
    if (equilibria_status(list) == STATUS_NO_EQUILIBRIUM)
        notes_add(&chart->notes, "This market has no equilibrium.");
    else if (scene->market->count > 2 && list->coverage == COVERAGE_COMPLETE &&
             list->count > marked)
        notes_add(&chart->notes,
                  "Only marked crossings are equilibria; %zu more need%s other firms to move.",
                  list->count - marked, list->count - marked == 1 ? "s" : "");
    if (list->continua > 0)
        notes_add(&chart->notes, "There is a continuum of equilibria; two of them are marked.");
    if (list->coverage > COVERAGE_CONTINUUM)
        notes_add(&chart->notes, "There may be more equilibria than are marked.");
}

static bool add_points(Chart *chart, const Plane *plane, Error *error)
{
    const Scene *scene = plane->scene;
    const EquilibriaOptions options = {scene->tolerance, MOST_MARKED, LISTING_SECONDS, true};
    Equilibria list = {.coverage = COVERAGE_TOO_LARGE};
    if (scene->market->count <= MOST_FIRMS_LISTED &&
        !equilibria_find(&list, scene->market, &options, scene->watch, error))
        return false;
    Series *present = chart_add_series(chart, STROKE_DISC, 0, caption("now"));
    Series *marks = chart_add_series(chart, STROKE_STAR, 0, caption("equilibrium"));
    for (size_t i = 0; i < list.count; i++)
        if (lies_in(plane, list.items[i].point))
            series_add(marks, spot_of(plane, list.items[i].point));
    if (scene->point && market_gap(scene->market, scene->point) > scene->tolerance)
        series_add(present, spot_of(plane, scene->point));
    else if (scene->point && marks->count == 0)
        series_add(marks, spot_of(plane, scene->point));
    note_equilibria(chart, scene, &list, marks->count);
    equilibria_free(&list);
    return true;
}

/* In turn, the earlier firm moves first, so that a round is two moves along the axes. */
static void add_path(Chart *chart, const Plane *plane)
{
    Series *path = chart_add_series(chart, STROKE_PATH, 0, caption("path"));
    const Scene *scene = plane->scene;
    const Trail trail = scene->search ? replies_trail(scene->search) : (Trail){0};
    const size_t first = trail.count > MOST_ROUNDS ? trail.count - MOST_ROUNDS : 0;
    bool in_plane = true;
    Spot from = {0};
    for (size_t k = first; k < trail.count && trail.count > 1; k++) {
        const double *point = trail.points + k * scene->market->count;
        const Spot to = spot_of(plane, point);
        if (k > first && trail.moves == MOVES_IN_TURN && trail.stride == 1)
            series_add(path, plane->firms[0] < plane->firms[1] ? (Spot){to.x, from.y}
                                                               : (Spot){from.x, to.y});
        series_add(path, to);
        from = to;
        in_plane = in_plane && lies_in(plane, point);
    }
    if (!in_plane)
        notes_add(&chart->notes,
                  "The other firms moved too, so the path need not meet the curves.");
    if (trail.count > 0 && scene->search->status == STATUS_CYCLE)
        notes_add(&chart->notes, "The path ends in a cycle.");
    if (trail.count > 0 && (first > 0 || trail.stride > 1))
        notes_add(&chart->notes, "The path shows only %zu of its %zu rounds.",
                  trail.count - first - 1, scene->search->iteration);
}

/* Roughly where, within `range`, a firm's action stops changing its rival's reply. */
static double end_of_influence(Plane *plane, size_t side, Range range)
{
    plane->replier = 1 - side;
    const double last = reply_to(plane, range.high);
    for (int i = 0; i < 8; i++) {
        const double middle = (range.low + range.high) / 2;
        *(reply_to(plane, middle) == last ? &range.high : &range.low) = middle;
    }
    return range.high;
}

/* Takes in what is already `marked`, and both curves as far as they have anything to show. */
static Range view_of(Plane *plane, size_t side, Range marked)
{
    const Market *market = plane->scene->market;
    const Range range = market->rules->range(market, plane->firms[side]);
    plane->replier = side;
    const double reply = reply_to(plane, market->rules->range(market, plane->firms[1 - side]).low);
    const double own = fmax(reply, marked.high);
    const Range beyond = {own, fmin(fmax(BEYOND_REPLIES * reply, 1.3 * own), range.high)};
    const double top = 1.15 * end_of_influence(plane, side, beyond);
    if (top > range.low && 1.1 * top < range.high)
        return (Range){range.low, top};
    return (Range){range.low, isinf(range.high) ? range.low + 1 : range.high};
}

static void note_held_firms(Chart *chart, const Plane *plane)
{
    const Scene *scene = plane->scene;
    const size_t held = scene->market->count - 2;
    if (held > MOST_NAMED) {
        notes_add(&chart->notes, "The other %zu firms are held at their present %ss.", held,
                  scene->market->rules->action);
        return;
    }
    for (size_t i = 0; i < scene->market->count; i++)
        if (i != plane->firms[0] && i != plane->firms[1])
            notes_add(&chart->notes, "%s is held at %s.", scene_action(scene, i).text,
                      scene_number(scene, plane->point[i]).text);
}

static bool draw_plane(Chart *chart, Plane *plane, Error *error)
{
    const Scene *scene = plane->scene;
    const Caption names[] = {scene_firm(scene, plane->firms[0]),
                             scene_firm(scene, plane->firms[1])};
    Series *curves[2];
    for (size_t side = 0; side < 2; side++)
        curves[side] =
            chart_add_series(chart, STROKE_CURVE, side, caption("%s's reply", names[side].text));
    Series *jumps = chart_add_series(chart, STROKE_GUIDE, 0, caption("jump"));
    note_held_firms(chart, plane);
    add_path(chart, plane);
    if (!add_points(chart, plane, error))
        return false;

    const Range views[] = {view_of(plane, 0, chart_extent_x(chart)),
                           view_of(plane, 1, chart_extent_y(chart))};
    for (size_t side = 0; side < 2; side++) {
        plane->replier = side;
        graph_trace(&(Graph){reply_to, plane, views[1 - side], side == 0}, curves[side], jumps);
    }
    chart->title = caption("Best replies of %s and %s", names[0].text, names[1].text);
    chart->firms = (Cast){{plane->firms[0], plane->firms[1]}, 2, 2};
    chart->heading = caption("Replies: %s by %s", names[0].text, names[1].text);
    chart->x = (Axis){.label = scene_action(scene, plane->firms[0]), .range = views[0]};
    chart->y = (Axis){.label = scene_action(scene, plane->firms[1]), .range = views[1]};
    return true;
}

bool plot_replies(Chart *chart, const Scene *scene, Error *error)
{
    if (scene->market->count < 2)
        return fail(error, "reaction curves need two firms; try `plot profit`");
    if (scene->market->count > 2 && !scene->point)
        return fail(error, "there is no point to hold the other firms at yet; `solve` gives one");
    Plane plane;
    const bool drawn = plane_open(&plane, scene, error) && draw_plane(chart, &plane, error);
    free(plane.point);
    return drawn;
}
