/* A firm's cost, the chord that stands in for it on a box, and rho between the two. */
#include "base/sum.h"
#include "method/box/inspect.h"
#include "report/chart/plots/plots.h"
#include "report/chart/trace.h"

/* How much of the cost is shown beyond each end of the edge, as a share of the edge. */
static const double MARGIN = 0.125;

typedef struct Subject {
    const Cost *cost;
    Edge edge;
    double at_point; /* the firm's output at the box point; NaN with no search */
} Subject;

static double cost_at(void *context, double output)
{
    const Subject *subject = context;
    return cost_sunk(subject->cost) + cost_avoidable(subject->cost, output);
}

static Spot on_chord(const Subject *subject, double x)
{
    return (Spot){x, cost_sunk(subject->cost) + edge_chord(&subject->edge, subject->cost, x)};
}

static Spot on_cost(const Subject *subject, double x)
{
    return (Spot){x, cost_sunk(subject->cost) + edge_cost(&subject->edge, subject->cost, x)};
}

static double chord_at(void *subject, double output)
{
    return on_chord(subject, output).y;
}

static bool has_chord(const Cost *cost)
{
    return cost_shape(cost, OBJECTIVE_COST) != SHAPE_MIXED;
}

static double merit_of_firm(const void *cournot, size_t firm)
{
    const Cost *cost = ((const Cournot *)cournot)->costs[firm];
    if (has_chord(cost) && edge_whole(cost, firm).rho > 0)
        return 2;
    return cost_shape(cost, OBJECTIVE_COST) != SHAPE_AFFINE;
}

static void subject_of_market(Subject *subject, const Scene *scene)
{
    const Cournot *cournot = cournot_of(scene->market);
    Cast cast = scene_cast(scene, 1);
    cast_fill(&cast, scene->market, merit_of_firm, cournot);
    const size_t firm = cast.firms[0];
    const Cost *cost = cournot->costs[firm];
    const Edge bare = {.range = cost_terms(cost)->range, .firm = (uint32_t)firm};
    *subject = (Subject){cost, has_chord(cost) ? edge_whole(cost, firm) : bare, (double)NAN};
}

static double rho_of_firm(const void *detail, size_t firm)
{
    return ((const BoxDetail *)detail)->rhos[firm];
}

static bool subject_of_box(Subject *subject, const Scene *scene, Error *error)
{
    const Boxes *boxes = boxes_of(scene->search);
    BoxDetail detail = {0};
    const bool loaded = box_detail_load(&detail, boxes, scene_box(scene), error);
    if (loaded) {
        Cast cast = scene_cast(scene, 1);
        if (detail.box.split_firm != NO_FIRM)
            cast_offer(&cast, detail.box.split_firm);
        cast_fill(&cast, scene->market, rho_of_firm, &detail);
        const size_t firm = cast.firms[0];
        *subject = (Subject){boxes_market(boxes)->costs[firm],
                             boxes_edge(boxes, detail.box.id, firm), detail.point[firm]};
    }
    box_detail_free(&detail);
    return loaded;
}

static Range view_of(const Subject *subject)
{
    const Range whole = cost_terms(subject->cost)->range, edge = subject->edge.range;
    const double margin = MARGIN * (edge.high - edge.low);
    if (margin == 0)
        return whole;
    return (Range){fmax(edge.low - margin, whole.low), fmin(edge.high + margin, whole.high)};
}

static void add_chord(Chart *chart, const Scene *scene, Subject *subject, Series *jumps)
{
    const Edge *edge = &subject->edge;
    const Graph chord = {chord_at, subject, edge->range, false};
    graph_trace(&chord, chart_add_series(chart, STROKE_CURVE, 1, caption("chord")), jumps);

    const double peak = edge_peak(edge, subject->cost);
    const Caption rho = caption("rho %s", scene_number(scene, edge->rho).text);
    Series *height = chart_add_series(chart, STROKE_HEIGHT, 0, rho);
    series_add_segment(height, on_chord(subject, peak), on_cost(subject, peak));
    if (isnan(subject->at_point))
        return;
    chart_mark(chart, STROKE_RING, caption("box point"), on_cost(subject, subject->at_point));
    notes_add(&chart->notes, "At the box point, %s, the cost is %s above the chord.",
              scene_number(scene, subject->at_point).text,
              scene_number(scene, edge_height(edge, subject->cost, subject->at_point)).text);
}

static const char *why_no_chord(const Subject *subject)
{
    if (!has_chord(subject->cost))
        return "This cost is neither concave nor convex, so no chord can stand in for it.";
    if (subject->edge.range.low == subject->edge.range.high)
        return "The edge is a single point, so rho is 0.";
    if (cost_shape(subject->cost, OBJECTIVE_COST) == SHAPE_CONVEX)
        return "This cost is convex, so the box methods keep it exact: rho is 0.";
    return "This cost is its own chord here: rho is 0.";
}

bool plot_cost(Chart *chart, const Scene *scene, Error *error)
{
    const bool boxed = boxes_of(scene->search) != NULL;
    Subject subject;
    if (!cournot_of(scene->market))
        return fail(error, "costs and their chords are for Cournot markets; try `plot profit`");
    if (!boxed)
        subject_of_market(&subject, scene);
    else if (!subject_of_box(&subject, scene, error))
        return false;

    const Graph cost = {cost_at, &subject, view_of(&subject), false};
    Series *jumps = chart_add_series(chart, STROKE_GUIDE, 0, (Caption){0});
    graph_trace(&cost, chart_add_series(chart, STROKE_CURVE, 0, caption("cost")), jumps);
    if (subject.edge.rho > 0) {
        add_chord(chart, scene, &subject, jumps);
    } else {
        notes_add(&chart->notes, "%s", why_no_chord(&subject));
        chart->omission = caption("no chord");
    }

    const Caption name = scene_firm(scene, subject.edge.firm);
    const Caption place = boxed ? caption(" on box %zu", scene_box(scene)) : (Caption){0};
    chart->heading = caption("%s's cost%s", name.text, place.text);
    chart->title = caption("Cost of %s%s, from %s to %s", name.text, place.text,
                           scene_number(scene, subject.edge.range.low).text,
                           scene_number(scene, subject.edge.range.high).text);
    chart->x = (Axis){.label = scene_action(scene, subject.edge.firm), .range = cost.domain};
    chart->y = (Axis){.label = caption("cost"), .range = chart_extent_y(chart)};
    return true;
}
