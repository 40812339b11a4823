#include "report/chart/scale.h"

#include "base/array.h"
#include "base/sum.h"

#include <stdlib.h>
#include <string.h>

/* In steps: rounding must not cost an axis the tick at its end. */
static const double SLACK = 1e-6;
/* Relative to its size, a range narrower than this holds rounding noise and nothing else. */
static const double NARROWEST = 1e-11;
static const double LARGEST = 1e300;

static Range drawable_range(const Axis *axis)
{
    Range range = axis->range.low <= axis->range.high ? axis->range : (Range){1, 1};
    range = (Range){clamp(range.low, -LARGEST, LARGEST), clamp(range.high, -LARGEST, LARGEST)};
    if (axis->log) {
        const double low = floor(log10(fmax(range.low, 1 / LARGEST)));
        return (Range){low, fmax(ceil(log10(fmax(range.high, 1 / LARGEST))), low + 1)};
    }
    const double size = fmax(fabs(range.low), fabs(range.high));
    if (size < 1 / LARGEST)
        return (Range){0, 1};
    if (range.high - range.low <= NARROWEST * size)
        return (Range){range.low - size / 10, range.high + size / 10};
    return range;
}

/* The least of 1, 2 and 5 times a power of ten that is not below `least`. */
static double round_step(const Axis *axis, double least)
{
    static const double factors[] = {1, 2, 5};
    if (axis->log && least <= 5)
        return fmax(ceil(least - SLACK), 1);
    if (axis->whole)
        least = fmax(least, 1);
    const double power = pow(10, floor(log10(least)));
    for (size_t i = 0; i < COUNT_OF(factors); i++)
        if (factors[i] * power >= least * (1 - SLACK))
            return factors[i] * power;
    return 10 * power;
}

/* 3e11 rather than all its zeros, but never at the cost of a digit. */
static NumberText label_of(double value, int digits)
{
    const NumberText full = number_rounded(value, digits), brief = number_fitted(value, digits, 7);
    return strtod(brief.text, NULL) == strtod(full.text, NULL) ? brief : full;
}

static void add_tick(Scale *scale, double value, double step)
{
    const Range range = scale->range;
    const double size = fmax(fabs(range.low), fabs(range.high));
    const int digits = (int)ceil(log10(size / step)) + 3;
    if (scale->tick_count < SCALE_MOST_TICKS)
        scale->ticks[scale->tick_count++] = (Tick){
            .share = (value - range.low) / (range.high - range.low),
            .label = scale->log ? number_fitted(pow(10, value), 1, 5) : label_of(value, digits),
        };
}

static void add_multiples(Scale *scale, double step)
{
    const double first = ceil(scale->range.low / step - SLACK);
    const double last = floor(scale->range.high / step + SLACK);
    for (int i = 0; i < SCALE_MOST_TICKS && first + i <= last; i++)
        add_tick(scale, (first + i) * step, step);
}

/* Whether `parts` equal parts of the range all end at numbers of few digits. */
static bool parts_are_round(Range range, int parts)
{
    for (int i = 0; i <= parts; i++) {
        const double value = range.low + i * (range.high - range.low) / parts;
        const double rounded = strtod(number_rounded(value, parts > 4 ? 2 : 3).text, NULL);
        if (fabs(rounded - value) > NARROWEST * fabs(value))
            return false;
    }
    return true;
}

/* Ticks where halving cuts, as finely as that gives round numbers. */
static bool add_halvings(Scale *scale, int most)
{
    const Range range = scale->range;
    for (int parts = 8; parts >= 2; parts /= 2) {
        const double step = (range.high - range.low) / parts;
        if (parts < most && parts_are_round(range, parts)) {
            for (int i = 0; i <= parts; i++)
                add_tick(scale, range.low + i * step, step);
            return true;
        }
    }
    return false;
}

Scale scale_of(const Axis *axis, int most)
{
    Scale scale = {.log = axis->log, .range = drawable_range(axis)};
    most = (int)clamp(most, 2, SCALE_MOST_TICKS);
    if (axis->hidden || (axis->halved && add_halvings(&scale, most)))
        return scale;
    const double span = scale.range.high - scale.range.low;
    /* One number says nothing of the scale, so the steps shrink until there are two. */
    for (int parts = most - 1; scale.tick_count < 2 && parts < 2 * SCALE_MOST_TICKS; parts++) {
        scale.tick_count = 0;
        add_multiples(&scale, round_step(axis, span / parts));
    }
    return scale;
}

/* The range of `rows` rows that holds `wanted`, with `step` a whole number of rows, as many as can
 * be. It is empty if ticks would be on adjacent rows. */
static Range range_on_rows(Range wanted, int rows, double step)
{
    const double most = (rows - 1) * step / (wanted.high - wanted.low);
    for (int apart = (int)fmin(most + SLACK, rows - 1); apart >= 2; apart--) {
        const double row = step / apart, low = floor(wanted.low / row + SLACK) * row;
        if (low + (rows - 1 + SLACK) * row >= wanted.high)
            return (Range){low, low + (rows - 1) * row};
    }
    return range_empty();
}

Scale scale_on_rows(const Axis *axis, int rows)
{
    Scale best = scale_of(axis, (rows + 1) / 2);
    const Range wanted = best.range;
    const double span = wanted.high - wanted.low;
    double best_merit = 0.7; /* uneven ticks are better than a picture that is mostly empty */
    for (int parts = 1; parts < SCALE_MOST_TICKS - 1; parts++) {
        const double step = round_step(axis, span / parts);
        Scale scale = {.log = axis->log, .range = range_on_rows(wanted, rows, step)};
        if (scale.range.low > scale.range.high)
            continue;
        add_multiples(&scale, step);
        const double used = span / (scale.range.high - scale.range.low);
        const double merit = used + 0.06 * fmin((double)scale.tick_count - 2, 3);
        if (scale.tick_count >= 2 && merit > best_merit) {
            best = scale;
            best_merit = merit;
        }
    }
    return best;
}

double scale_share(const Scale *scale, double value)
{
    const double place = scale->log ? log10(value) : value;
    return (place - scale->range.low) / (scale->range.high - scale->range.low);
}

bool share_is_visible(double share)
{
    return share >= -1e-4 && share <= 1 + 1e-4;
}

int scale_label_width(const Scale *scale)
{
    size_t widest = 0;
    for (size_t i = 0; i < scale->tick_count; i++)
        if (strlen(scale->ticks[i].label.text) > widest)
            widest = strlen(scale->ticks[i].label.text);
    return (int)widest;
}
