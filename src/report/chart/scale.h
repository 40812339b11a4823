/* An axis as it is drawn: the stretch that it covers, and its ticks at round numbers. */
#ifndef COURNOT_REPORT_CHART_SCALE_H
#define COURNOT_REPORT_CHART_SCALE_H

#include "base/number.h"
#include "report/chart/chart.h"

enum {
    SCALE_MOST_TICKS = 12
};

typedef struct Tick {
    double share;
    NumberText label;
} Tick;

typedef struct Scale {
    bool log;
    Range range; /* never one point; of the exponent, if `log` */
    Tick ticks[SCALE_MOST_TICKS];
    size_t tick_count;
} Scale;

/* Covers the range of the axis, with at most `most` ticks. */
Scale scale_of(const Axis *axis, int most);
/* Covers a little more, so that on `rows` rows every tick falls on the middle of one. */
Scale scale_on_rows(const Axis *axis, int rows);

/* How far along the scale a value lies: from 0 to 1, if it is in the range. */
double scale_share(const Scale *scale, double value);
/* Whether a share is within the scale, up to rounding. */
bool share_is_visible(double share);
/* Columns in the widest label. */
int scale_label_width(const Scale *scale);

#endif
