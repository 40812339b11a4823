/* A firm's cost, the chord that stands in for it on a box, and rho between the two. */
#include "base/sum.h"
#include "method/box/inspect.h"
#include "report/chart/plots/plots.h"
#include "report/chart/trace.h"

/* How much of the cost is shown beyond each end of the edge, as a share of the edge. */
static const double MARGIN = 0.125;

/* Where rho is less than this share of the chord's rise, the two lines would be drawn as one. */
static const double LEAST_VISIBLE = 0.07;

typedef struct Subject {
    const Cost *cost;
    Edge edge;
    double at_point; /* the firm's output at the box point; NaN with no search */
    double box_rho;
    bool levelled; /* heights are drawn from the chord, which makes it level */
} Subject;

static Spot spot_at(const Subject *subject, double x, double avoidable)
{
    return (Spot){x, subject->levelled ? avoidable - edge_chord(&subject->edge, subject->cost, x)
                                       : avoidable + cost_sunk(subject->cost)};
}

static Spot on_chord(const Subject *subject, double x)
{
    return spot_at(subject, x, edge_chord(&subject->edge, subject->cost, x));
}

static Spot on_cost(const Subject *subject, double x)
{
    return spot_at(subject, x, edge_cost(&subject->edge, subject->cost, x));
}

static double cost_at(void *context, double output)
{
    const Subject *subject = context;
    if (subject->levelled)
        return on_cost(subject, output).y;
    return spot_at(subject, output, cost_avoidable(subject->cost, output)).y;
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
    *subject =
        (Subject){cost, has_chord(cost) ? edge_whole(cost, firm) : bare, .at_point = (double)NAN};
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
        *subject =
            (Subject){boxes_market(boxes)->costs[firm], boxes_edge(boxes, detail.box.id, firm),
                      .at_point = detail.point[firm], .box_rho = detail.box.rho};
    }
    box_detail_free(&detail);
    return loaded;
}

static Range view_of(const Subject *subject)
{
    const Range whole = cost_terms(subject->cost)->range, edge = subject->edge.range;
    const double margin = MARGIN * (edge.high - edge.low);
    if (margin == 0 || subject->levelled)
        return subject->levelled ? edge : whole;
    return (Range){fmax(edge.low - margin, whole.low), fmin(edge.high + margin, whole.high)};
}

static void level_if_needed(Chart *chart, const Scene *scene, Subject *subject)
{
    const Edge *edge = &subject->edge;
    const double from = chord_at(subject, edge->range.low),
                 to = chord_at(subject, edge->range.high);
    subject->levelled = edge->rho > 0 && edge->rho < LEAST_VISIBLE * fabs(to - from);
    if (subject->levelled)
        notes_add(&chart->notes, "The chord, from %s to %s, is laid level so that rho shows.",
                  scene_number(scene, from).text, scene_number(scene, to).text);
}

static void add_chord(Chart *chart, const Scene *scene, Subject *subject, Series *jumps)
{
    const Edge *edge = &subject->edge;
    const Graph chord = {chord_at, subject, edge->range, false};
    graph_trace(&chord, chart_add_series(chart, STROKE_CURVE, 1, caption("chord")), jumps);

    const double peak = edge_peak(edge, subject->cost);
    /* The rho of a box is the largest over its edges, which need not be this one's. */
    const bool lesser = edge->rho < subject->box_rho * (1 - 1e-9);
    const Caption rho =
        caption("%srho %s", lesser ? "edge " : "", scene_number(scene, edge->rho).text);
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

    level_if_needed(chart, scene, &subject);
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
    chart->firms = (Cast){{subject.edge.firm}, 1, 1};
    chart->heading =
        caption("%s's cost%s%s", name.text, subject.levelled ? " less chord" : "", place.text);
    chart->title = caption("Cost of %s%s, from %s to %s", name.text, place.text,
                           scene_number(scene, subject.edge.range.low).text,
                           scene_number(scene, subject.edge.range.high).text);
    chart->x = (Axis){.label = scene_action(scene, subject.edge.firm), .range = cost.domain};
    chart->y = (Axis){.label = caption("cost%s", subject.levelled ? " above the chord" : ""),
                      .range = chart_extent_y(chart)};
    return true;
}
