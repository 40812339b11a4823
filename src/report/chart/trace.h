/* The graph of a function that may jump. */
#ifndef COURNOT_REPORT_CHART_TRACE_H
#define COURNOT_REPORT_CHART_TRACE_H

#include "report/chart/chart.h"

typedef struct Graph {
    double (*value)(void *context, double argument);
    void *context;
    Range domain;
    bool sideways; /* the argument runs up the chart, and the value across */
} Graph;

/* Adds the graph to `curve`, with a break at each jump that is large enough to see, and a segment
 * across that jump to `jumps`. A steep slope is no jump. */
void graph_trace(const Graph *graph, Series *curve, Series *jumps);

#endif
