#include "report/chart/trace.h"

#include <math.h>

enum {
    INTERVALS = 200,
    HALVINGS = 48,      /* a change that survives this many is a jump */
    MOST_PROBES = 4000, /* rounding noise on a flat stretch would take them without end */
};

typedef struct Tracer {
    const Graph *graph;
    Series *curve, *jumps;
    double visible; /* the least change of value that shows */
    int probes;
} Tracer;

static Spot probe(const Graph *graph, double argument)
{
    return (Spot){argument, graph->value(graph->context, argument)};
}

static Spot placed(const Tracer *tracer, Spot spot)
{
    return tracer->graph->sideways ? (Spot){spot.y, spot.x} : spot;
}

/* Continues the curve, which has reached `from`, to `to`. */
static void follow(Tracer *tracer, Spot from, Spot to, int halvings)
{
    if (fabs(to.y - from.y) > tracer->visible && tracer->probes < MOST_PROBES) {
        if (halvings < HALVINGS) {
            const Spot middle = probe(tracer->graph, (from.x + to.x) / 2);
            tracer->probes++;
            follow(tracer, from, middle, halvings + 1);
            follow(tracer, middle, to, halvings + 1);
            return;
        }
        series_break(tracer->curve);
        series_add_segment(tracer->jumps, placed(tracer, from), placed(tracer, to));
    }
    series_add(tracer->curve, placed(tracer, to));
}

void graph_trace(const Graph *graph, Series *curve, Series *jumps)
{
    const Range domain = graph->domain;
    Spot spots[INTERVALS + 1];
    Range values = range_empty();
    for (int i = 0; i <= INTERVALS; i++) {
        const double argument = domain.low + (domain.high - domain.low) * i / INTERVALS;
        spots[i] = probe(graph, fmin(argument, domain.high));
        values = range_with(values, spots[i].y);
    }
    const double noise = 1e-12 * fmax(fabs(values.low), fabs(values.high));
    Tracer tracer = {graph, curve, jumps, fmax((values.high - values.low) / 150, noise), 0};
    series_add(curve, placed(&tracer, spots[0]));
    for (int i = 0; i < INTERVALS; i++)
        follow(&tracer, spots[i], spots[i + 1], 0);
}
