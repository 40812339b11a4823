/* The gap by iteration, on a log scale. */
#include "report/chart/plots/plots.h"

#include <math.h>

enum {
    MOST_DRAWN = 400 /* iterations */
};

static size_t stride_for(size_t iterations)
{
    size_t stride = 1;
    while (iterations / stride > MOST_DRAWN)
        stride *= 10;
    return stride > 1 && iterations / stride <= MOST_DRAWN / 5 ? stride / 5 : stride;
}

/* Every `stride`th iteration, and the last. */
static void add_gaps(Series *curve, const Search *search, size_t stride)
{
    for (size_t k = 0; k < search->iteration; k += stride)
        series_add(curve, (Spot){(double)k, search->history[k].gap});
    series_add(curve, (Spot){(double)search->iteration, search->history[search->iteration].gap});
}

/* A log scale has no zero, so such gaps go to its foot, a decade below all else. */
static void lower_zeros(Chart *chart, Series *curve, double tolerance)
{
    double least = tolerance;
    for (size_t i = 0; i < curve->count; i++)
        if (curve->spots[i].y > 0)
            least = fmin(least, curve->spots[i].y);
    const double foot = pow(10, floor(log10(least)) - 1);
    Series *zeros = chart_add_series(chart, STROKE_RING, 0, caption("gap 0, off the scale"));
    for (size_t i = 0; i < curve->count; i++)
        if (curve->spots[i].y <= 0) {
            curve->spots[i].y = foot;
            series_add(zeros, curve->spots[i]);
        }
}

bool plot_gap(Chart *chart, const Scene *scene, Error *error)
{
    const Search *search = scene->search;
    if (!search)
        return fail(error, "there is no search to plot yet; `step` or `solve` starts one");
    const size_t last = search->iteration, stride = stride_for(last);
    const double right = fmax((double)last, 4), gap = search->history[last].gap;

    const Caption tolerance = caption("tolerance %s", number_fitted(scene->tolerance, 3, 8).text);
    series_add_segment(chart_add_series(chart, STROKE_GUIDE, 0, tolerance),
                       (Spot){0, scene->tolerance}, (Spot){right, scene->tolerance});
    Series *curve = chart_add_series(chart, STROKE_CURVE, 0, (Caption){0});
    add_gaps(curve, search, stride);
    lower_zeros(chart, curve, scene->tolerance);
    if (gap > 0)
        chart_mark(chart, gap <= scene->tolerance ? STROKE_STAR : STROKE_DISC,
                   caption("now %s", scene_number(scene, gap).text), (Spot){(double)last, gap});
    if (stride > 1) {
        chart->omission = caption("1 in %zu drawn", stride);
        notes_add(&chart->notes, "One iteration in %zu is drawn.", stride);
    }

    chart->heading = caption("Gap");
    chart->title = caption("Gap by iteration: %s", search->method->title);
    chart->x = (Axis){caption("iteration"), {0, right}, .whole = true};
    chart->y = (Axis){caption("gap (log scale)"), chart_extent_y(chart), .log = true};
    return true;
}
