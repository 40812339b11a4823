/* Both of gnuplot's axes run from 0 to 1, and our own scales place everything on them. So a figure
 * has the terminal's ticks, and gnuplot never meets an empty range or the logarithm of zero. */
#include "base/sum.h"
#include "base/text.h"
#include "report/chart/gnuplot.h"
#include "report/chart/scale.h"
#include "report/output.h"

#include <stdlib.h>
#include <string.h>

enum {
    NOTE_COLUMNS = 96,
    MOST_NUMBERS = 200, /* of tiles */
    MARKERS = 6,        /* along one curve */
};

/* Room between the data and the border, as a share of the axis. */
static const double PADDING = 0.03;

/* Okabe and Ito's palette, which colour-blind viewers can tell apart. */
static const char *const colours[CHART_INKS] = {"#0072B2", "#D55E00", "#009E73", "#CC79A7",
                                                "#E69F00", "#56B4E9", "#000000", "#999999"};

/* All are 16 by 9, and look alike. */
static const char *const terminals[] = {
    [IMAGE_SVG] = "svg size 960,540 dynamic background 'white' font 'sans-serif,18'",
    [IMAGE_PNG] = "pngcairo size 1920,1080 font 'sans,18' fontscale 1.6 linewidth 2 pointscale 2 "
                  "dashlength 2",
    [IMAGE_PDF] = "pdfcairo size 12in,6.75in font 'sans,18' fontscale 0.75 linewidth 1.6 "
                  "pointscale 1.15",
};

typedef struct Figure {
    const Chart *chart;
    Scale x, y;
    double point_size;
    Buffer *script;
} Figure;

/* Between single quotes gnuplot expands no backquote, macro or backslash, and the terminals are set
 * to take no markup. A line break would end the command, and a doubled quote is misread at the
 * start of a string, so those two are joined on from outside. */
static void add_string(Buffer *script, const char *text)
{
    buffer_add(script, "'");
    for (size_t at = 0; text[at];) {
        const uint32_t character = text_next(text, &at);
        if (character == '\n')
            buffer_add(script, "'.\"\\n\".'");
        else if (character == '\'')
            buffer_add(script, "'.\"'\".'");
        else
            text_add_character(script, character_is_control(character) ? '?' : character);
    }
    buffer_add(script, "'");
}

static void add_setting(Buffer *script, const char *name, const char *text, const char *options)
{
    buffer_format(script, "set %s ", name);
    add_string(script, text);
    buffer_format(script, " %s\n", options);
}

static void add_axis(Buffer *script, const char *name, const Axis *axis, const Scale *scale)
{
    add_setting(script, caption("%slabel", name).text, axis->label.text, "");
    buffer_format(script, "set %srange [%g:%g]\n", name, -PADDING, 1 + PADDING);
    if (scale->tick_count == 0) {
        buffer_format(script, "unset %stics\n", name);
        return;
    }
    buffer_format(script, "set %stics out nomirror scale 0.6 (", name);
    for (size_t i = 0; i < scale->tick_count; i++)
        buffer_format(script, "%s'%s' %.6f", i ? ", " : "", scale->ticks[i].label.text,
                      scale->ticks[i].share);
    buffer_add(script, ")\n");
}

static Spot shares_of(const Figure *figure, Spot spot)
{
    return (Spot){scale_share(&figure->x, spot.x), scale_share(&figure->y, spot.y)};
}

static void add_rectangle(const Figure *figure, const Tile *tile, const char *style)
{
    const Spot low = shares_of(figure, (Spot){tile->x.low, tile->y.low});
    const Spot high = shares_of(figure, (Spot){tile->x.high, tile->y.high});
    buffer_format(figure->script, "set object rectangle from %.6f,%.6f to %.6f,%.6f back %s\n",
                  low.x, low.y, high.x, high.y, style);
}

/* Where numbers stand, as shares of the axes. */
typedef struct Seats {
    Spot taken[MOST_NUMBERS];
    size_t count;
} Seats;

static bool seat_is_free(const Seats *seats, Spot seat, Spot size)
{
    for (size_t i = 0; i < seats->count; i++)
        if (fabs(seats->taken[i].x - seat.x) < size.x + 0.01 &&
            fabs(seats->taken[i].y - seat.y) < size.y)
            return false;
    return seats->count < MOST_NUMBERS;
}

/* In the middle of the tile, or as near above or below it as there is room. */
static bool number_tile(const Figure *figure, const Tile *tile, Seats *seats)
{
    const Spot low = shares_of(figure, (Spot){tile->x.low, tile->y.low});
    const Spot high = shares_of(figure, (Spot){tile->x.high, tile->y.high});
    const Caption number = caption("%zu", tile->number);
    const Spot size = {0.008 + 0.018 * (double)strlen(number.text), 0.058};
    for (int turn = 0; high.x - low.x >= size.x; turn++) {
        const int away = turn % 2 ? (turn + 1) / 2 : -turn / 2;
        const Spot seat = {(low.x + high.x) / 2, (low.y + high.y) / 2 + 1.01 * away * size.y};
        if ((2 * abs(away) + 1) * size.y > high.y - low.y)
            break;
        if (seat_is_free(seats, seat, size)) {
            seats->taken[seats->count++] = seat;
            buffer_format(figure->script, "set label '%s' at %.6f,%.6f center font ',15'\n",
                          number.text, seat.x, seat.y);
            return true;
        }
    }
    return false;
}

/* Returns how many leaves it numbered. */
static size_t add_map(const Figure *figure)
{
    const Chart *chart = figure->chart;
    const Tile *end = chart->tiles + chart->tile_count;
    /* Where tiles overlap, grey means that every box there is deleted. */
    for (const Tile *tile = chart->tiles; tile < end; tile++)
        if (tile->kind == TILE_DEAD)
            add_rectangle(figure, tile, "fc rgb '#D4D4D4' fs solid noborder");
    for (const Tile *tile = chart->tiles; tile < end; tile++)
        if (tile->kind == TILE_LIVE)
            add_rectangle(figure, tile, "fc rgb 'white' fs solid noborder");
    for (const Tile *tile = chart->tiles; tile < end; tile++)
        if (tile->kind != TILE_DIVIDED)
            add_rectangle(figure, tile, "fs empty border rgb '#333333' lw 1.2");
    add_rectangle(figure, &chart->selected, "fs empty border rgb '#E69F00' lw 5");

    Seats seats = {0};
    for (size_t i = 0; i < chart->series_count; i++)
        if (chart->series[i].count > 0)
            seats.taken[seats.count++] = shares_of(figure, chart->series[i].spots[0]);
    size_t numbered = 0;
    for (const Tile *tile = chart->tiles; tile < end; tile++)
        numbered += tile->numbered && number_tile(figure, tile, &seats);
    return numbered;
}

/* The notes stand at the foot, and the rest of the figure keeps above them. */
static void add_notes(const Figure *figure, size_t unnumbered)
{
    const Chart *chart = figure->chart;
    Buffer joined = {0}, wrapped = {0};
    if (unnumbered > 0)
        buffer_format(&joined, "%s ", chart_unnumbered(chart, unnumbered).text);
    for (size_t i = 0; i < chart->notes.count; i++)
        buffer_format(&joined, "%s ", notes_at(&chart->notes, i));
    Output out = output_to_buffer(&wrapped);
    out.width = NOTE_COLUMNS;
    if (joined.length > 0)
        output_paragraph(&out, STYLE_PLAIN, 0, buffer_text(&joined));
    int lines = 0;
    for (const char *at = buffer_text(&wrapped); *at; at++)
        lines += *at == '\n';
    const double foot = lines > 0 ? 0.03 + 0.04 * fmin(lines, 8) : 0.01;
    add_setting(figure->script, "label", buffer_text(&wrapped),
                caption("at screen 0.03,%g font ',14' tc rgb '#444444'", foot - 0.03).text);
    buffer_format(figure->script, "set origin 0,%g\nset size 0.99,%g\n", foot, 0.99 - foot);
    figure->script->failed |= joined.failed || wrapped.failed;
    buffer_free(&joined);
    buffer_free(&wrapped);
}

/* The name goes beside a tall height, and below a short one, where the curves leave it room. */
static void add_height_label(const Figure *figure, const Series *series)
{
    const Spot foot = shares_of(figure, series->spots[0]),
               top = shares_of(figure, series->spots[1]);
    const bool tall = top.y - foot.y > 0.22 || foot.y<0.08, leftwards = foot.x> 0.7;
    add_setting(figure->script, "label", series->name.text,
                caption("at %.6f,%.6f %s front", foot.x + (leftwards ? -0.012 : 0.012),
                        tall ? fmax(0.2 * foot.y + 0.8 * top.y, 0.05) : foot.y - 0.05,
                        leftwards ? "right" : "left")
                    .text);
}

static bool is_vectors(const Series *series)
{
    return series->stroke == STROKE_PATH || series->stroke == STROKE_HEIGHT;
}

static void add_data(const Figure *figure, size_t index)
{
    const Series *series = &figure->chart->series[index];
    buffer_format(figure->script, "$series%zu << END\n", index);
    for (size_t i = is_vectors(series); i < series->count; i++) {
        const Spot to = shares_of(figure, series->spots[i]);
        const Spot from = is_vectors(series) ? shares_of(figure, series->spots[i - 1]) : to;
        if (!spot_is_break(from) && !spot_is_break(to))
            buffer_format(figure->script, "%.6f %.6f %.6f %.6f", from.x, from.y, to.x - from.x,
                          to.y - from.y);
        buffer_add(figure->script, "\n");
    }
    buffer_add(figure->script, "END\n");
}

static Caption style_of(const Series *series, double point_size)
{
    static const int markers[CHART_INKS] = {5, 9, 13, 11, 4, 8, 12, 10};
    const char *colour = colours[series->ink];
    switch (series->stroke) {
    case STROKE_CURVE:
        return caption("lines lw 3.5 dt %s lc rgb '%s'", series->ink ? "(5,3)" : "solid", colour);
    case STROKE_MARKED:
        return caption("linespoints lw 3 pt %d ps %g lc rgb '%s'", markers[series->ink],
                       1.3 * point_size, colour);
    case STROKE_GUIDE:
        return caption("lines lw 2 dt (1,4) lc rgb '#555555'");
    case STROKE_PATH:
        return caption("vectors head filled size screen 0.014,20 lw 2 lc rgb '%s'", colours[2]);
    case STROKE_HEIGHT:
        return caption("vectors heads size screen 0.006,90 lw 3 lc rgb 'black'");
    case STROKE_RING:
        return caption("points pt 6 ps %g lw 2.5 lc rgb 'black'", 2.4 * point_size);
    case STROKE_DISC:
        return caption("points pt 7 ps %g lc rgb '%s'", 1.7 * point_size, colours[3]);
    default:
        return caption("points pt 13 ps %g lc rgb 'black'", 2.2 * point_size);
    }
}

/* Evenly along the curve, and in other places for each ink, so that curves which coincide show. */
static void add_markers(const Figure *figure, size_t index)
{
    const Series *series = &figure->chart->series[index];
    buffer_format(figure->script, "$markers%zu << END\n", index);
    for (size_t i = 1; i < series->count; i++) {
        const Spot a = shares_of(figure, series->spots[i - 1]),
                   b = shares_of(figure, series->spots[i]);
        for (size_t k = series->ink * 3 % CHART_INKS;
             k < (size_t)MARKERS * CHART_INKS && !spot_is_break(a) && !spot_is_break(b);
             k += CHART_INKS) {
            const double x = ((double)k + 0.5) / (MARKERS * CHART_INKS);
            if ((a.x < x) != (b.x < x))
                buffer_format(figure->script, "%.6f %.6f\n\n", x,
                              a.y + (b.y - a.y) * (x - a.x) / (b.x - a.x));
        }
    }
    buffer_add(figure->script, "END\n");
}

static void add_series(const Figure *figure, size_t index)
{
    const Series *series = &figure->chart->series[index];
    const Caption style = style_of(series, figure->point_size);
    const bool marked = series->stroke == STROKE_MARKED;
    if (marked)
        buffer_format(figure->script, ", $series%zu using 1:2 with lines lw 3 lc rgb '%s' notitle",
                      index, colours[series->ink]);
    buffer_format(figure->script, ", $%s%zu using %s with %s title ", marked ? "markers" : "series",
                  index, is_vectors(series) ? "1:2:3:4" : "1:2", style.text);
    add_string(figure->script, series->name.text);
}

static void add_plot(const Figure *figure)
{
    const Chart *chart = figure->chart;
    for (size_t i = 0; i < chart->series_count; i++) {
        add_data(figure, i);
        if (chart->series[i].stroke == STROKE_MARKED)
            add_markers(figure, i);
        if (chart->series[i].stroke == STROKE_HEIGHT)
            add_height_label(figure, &chart->series[i]);
    }
    buffer_add(figure->script, "plot keyentry notitle");
    if (chart->tile_count > 0)
        buffer_format(figure->script,
                      ", keyentry with boxes fs empty lw 4 lc rgb '#E69F00' title 'box %zu'",
                      chart->selected.number);
    for (size_t i = 0; i < chart->series_count; i++)
        if (chart->series[i].count > 0)
            add_series(figure, i);
    if (chart_has_dead_tiles(chart))
        buffer_add(figure->script,
                   ", keyentry with boxes fs solid lc rgb '#D4D4D4' title 'deleted'");
    buffer_add(figure->script, "\n");
}

void gnuplot_script(const Chart *chart, ImageFormat format, Buffer *script)
{
    /* The SVG terminal has no setting for this, and draws its points much larger. */
    const double point_size = format == IMAGE_SVG ? 0.42 : 1;
    Figure figure = {chart, scale_of(&chart->x, 9), scale_of(&chart->y, 9), point_size, script};
    if (scale_label_width(&figure.x) > 5)
        figure.x = scale_of(&chart->x, 5);
    buffer_format(script, "set encoding utf8\nset terminal %s noenhanced\n", terminals[format]);
    buffer_add(script, "set key outside right top Left reverse samplen 2 spacing 1.3\n"
                       "set clip two\n");
    buffer_add(script, chart->tile_count > 0
                           ? "unset border\n"
                           : "set border 3 lw 1.5\nset grid lt 1 lw 0.7 lc rgb '#E4E4E4'\n");
    add_setting(script, "title", chart->title.text, "font ',22'");
    add_axis(script, "x", &chart->x, &figure.x);
    add_axis(script, "y", &chart->y, &figure.y);
    add_notes(&figure, chart->tile_count > 0 ? chart->leaves - add_map(&figure) : 0);
    add_plot(&figure);
    buffer_add(script, "unset output\n");
}
