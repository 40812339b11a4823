#include "report/chart/chart.h"

#include "base/array.h"
#include "base/text.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>

enum {
    NAME_COLUMNS = 18,
    NAME_BYTES = 72, /* accents take bytes but no columns */
};

Caption caption(const char *format, ...)
{
    Caption made;
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(made.text, sizeof made.text, format, arguments);
    va_end(arguments);
    return made;
}

Caption caption_name(const char *name)
{
    const int columns = text_width(name) > NAME_COLUMNS ? NAME_COLUMNS - 1 : NAME_COLUMNS;
    const size_t fitting = text_fitting(name, columns);
    Caption made = {0};
    size_t length = 0, at = 0;
    while (at < fitting && length < NAME_BYTES) {
        size_t start = at;
        const uint32_t character = text_next(name, &at);
        if (character == TEXT_INVALID || character_is_control(character))
            made.text[length++] = '?';
        else
            while (start < at)
                made.text[length++] = name[start++];
    }
    if (name[at])
        made.text[length] = '~';
    return made;
}

const char *chart_heading(const Chart *chart)
{
    return chart->heading.text;
}

size_t chart_firms(const Chart *chart, size_t firms[2])
{
    for (size_t i = 0; i < chart->firms.count; i++)
        firms[i] = chart->firms.firms[i];
    return chart->firms.count;
}

void chart_free(Chart *chart)
{
    if (!chart)
        return;
    for (size_t i = 0; i < chart->series_count; i++)
        free(chart->series[i].spots);
    free(chart->tiles);
    notes_free(&chart->notes);
    free(chart);
}

Series *chart_add_series(Chart *chart, Stroke stroke, size_t ink, Caption name)
{
    Series *series = &chart->series[chart->series_count++];
    *series = (Series){.stroke = stroke, .ink = ink, .name = name};
    return series;
}

void chart_mark(Chart *chart, Stroke symbol, Caption name, Spot spot)
{
    series_add(chart_add_series(chart, symbol, 0, name), spot);
}

bool chart_add_tile(Chart *chart, const Tile *tile, Error *error)
{
    if (!RESERVE(chart->tiles, chart->tile_capacity, chart->tile_count + 1))
        return fail_memory(error);
    chart->tiles[chart->tile_count++] = *tile;
    return true;
}

bool chart_has_dead_tiles(const Chart *chart)
{
    for (size_t i = 0; i < chart->tile_count; i++)
        if (chart->tiles[i].kind == TILE_DEAD)
            return true;
    return false;
}

Caption chart_unnumbered(const Chart *chart, size_t count)
{
    if (count == chart->leaves)
        return caption("No box has room for its number.");
    return caption("No room to number %zu of the %zu boxes.", count, chart->leaves);
}

static Range extent(const Chart *chart, bool vertical)
{
    Range range = range_empty();
    for (size_t i = 0; i < chart->series_count; i++)
        for (size_t k = 0; k < chart->series[i].count; k++) {
            const Spot spot = chart->series[i].spots[k];
            if (!spot_is_break(spot))
                range = range_with(range, vertical ? spot.y : spot.x);
        }
    return range;
}

Range chart_extent_x(const Chart *chart)
{
    return extent(chart, false);
}

Range chart_extent_y(const Chart *chart)
{
    return extent(chart, true);
}

void series_add(Series *series, Spot spot)
{
    if (RESERVE(series->spots, series->capacity, series->count + 1))
        series->spots[series->count++] = spot;
    else
        series->failed = true;
}

void series_break(Series *series)
{
    if (series->count > 0 && !spot_is_break(series->spots[series->count - 1]))
        series_add(series, (Spot){(double)NAN, (double)NAN});
}

void series_add_segment(Series *series, Spot from, Spot to)
{
    series_break(series);
    series_add(series, from);
    series_add(series, to);
}

bool series_in_legend(const Series *series)
{
    return series->count > 0 && series->name.text[0];
}

bool spot_is_break(Spot spot)
{
    return !isfinite(spot.x) || !isfinite(spot.y);
}

Range range_empty(void)
{
    return (Range){HUGE_VAL, -HUGE_VAL};
}

Range range_with(Range range, double value)
{
    return (Range){fmin(range.low, value), fmax(range.high, value)};
}
