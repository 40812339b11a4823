/* A chart in characters. */
#ifndef COURNOT_REPORT_CHART_DRAW_H
#define COURNOT_REPORT_CHART_DRAW_H

#include "report/chart/plot.h"
#include "report/output.h"

typedef enum ChartForm {
    /* With the title, axis labels, legend and notes, in about `height` lines. */
    CHART_FULL,
    /* For a window with a title of its own: exactly `height` lines, with as much of the legend as
     * there is room for. */
    CHART_COMPACT,
} ChartForm;

/* Every line ends in a newline, and none is wider than the output's `width`. Any size is safe. */
bool chart_draw(const Chart *chart, ChartForm form, const Output *out, Error *error);

#endif
