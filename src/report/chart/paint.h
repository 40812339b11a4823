/* The inside of a chart, on a canvas. */
#ifndef COURNOT_REPORT_CHART_PAINT_H
#define COURNOT_REPORT_CHART_PAINT_H

#include "report/chart/canvas.h"
#include "report/chart/scale.h"

/* Each scale runs from the middle of the area's first cell to the middle of its last. */
typedef struct Frame {
    Canvas *canvas;
    Area area;
    Scale x, y;
} Frame;

int frame_column(const Frame *frame, double share);
int frame_row(const Frame *frame, double share);

/* paint_series.c */

void paint_series(const Frame *frame, const Chart *chart);

/* What stands for a series in the legend. */
typedef struct Swatch {
    const char *text;
    Style style;
} Swatch;

Swatch series_swatch(const Series *series, bool unicode);

/* paint_map.c */

void paint_tiles(const Frame *frame, const Chart *chart);
/* Comes after the series, so as to keep clear of them. Returns how many leaves it numbered. */
size_t paint_tile_numbers(const Frame *frame, const Chart *chart);

#endif
