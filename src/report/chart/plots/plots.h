/* What the files that make each plot have in common. */
#ifndef COURNOT_REPORT_CHART_PLOTS_PLOTS_H
#define COURNOT_REPORT_CHART_PLOTS_PLOTS_H

#include "base/number.h"
#include "report/cast.h"
#include "report/chart/chart.h"

/* Fills an empty chart. The scene's point and tolerance have their defaults by now. */
typedef bool Plotter(Chart *chart, const Scene *scene, Error *error);

Plotter plot_boxes, plot_cost, plot_profit, plot_replies, plot_gap, plot_sweep;

Caption scene_firm(const Scene *scene, size_t firm);
/* "north's output". */
Caption scene_action(const Scene *scene, size_t firm);
NumberText scene_number(const Scene *scene, double value);
/* The selected box, if the scene's search splits boxes. */
size_t scene_box(const Scene *scene);
/* The firms that the user named. */
Cast scene_cast(const Scene *scene, size_t wanted);

#endif
