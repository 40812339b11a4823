/* Bounds on a smooth formula and its derivatives, by Taylor arithmetic on intervals. */
#ifndef COURNOT_FORMULA_ANALYSIS_SERIES_H
#define COURNOT_FORMULA_ANALYSIS_SERIES_H

#include "formula/analysis/interval.h"
#include "formula/formula.h"

enum {
    SERIES_ORDER = 12 /* the highest */
};

/* terms[k] encloses the k-th derivative divided by k!, for k up to `order`. */
typedef struct Series {
    int order;
    Interval terms[SERIES_ORDER + 1];
} Series;

/* Holds at every member of `x` where the formula is defined. */
Series series_over(const Formula *smooth, Interval x, int order);
Interval series_derivative(const Series *series, int derivative);
/* Taylor's theorem, from the series at the `centre` of a cell and the one `over` all of it; both
 * have the same order. `offsets` is the cell less its centre. The bound closes in on the truth as a
 * high power of the width, even where the terms of the formula cancel. */
Interval series_centred(const Series *centre, const Series *over, Interval offsets, int derivative);

#endif
