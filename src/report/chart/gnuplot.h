/* A chart as a figure for a slide. */
#ifndef COURNOT_REPORT_CHART_GNUPLOT_H
#define COURNOT_REPORT_CHART_GNUPLOT_H

#include "report/chart/plot.h"

#include <stdio.h>

typedef enum ImageFormat {
    IMAGE_SVG,
    IMAGE_PNG,
    IMAGE_PDF,
} ImageFormat;

/* The commands that make gnuplot write the figure to its standard output. */
void gnuplot_script(const Chart *chart, ImageFormat format, Buffer *script);
/* Runs gnuplot on them, and copies the figure to `stream`, which the caller checks. `watch` may be
 * NULL. */
bool gnuplot_render(const Chart *chart, ImageFormat format, FILE *stream, const Watch *watch,
                    Error *error);

#endif
