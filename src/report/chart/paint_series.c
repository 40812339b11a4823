#include "report/chart/paint.h"

#include "base/array.h"
#include "base/sum.h"
#include "base/text.h"

#include <stdlib.h>

enum {
    DASH_LENGTH = 8,   /* in dots: a pattern has a bit for each */
    MARKER_APART = 16, /* columns */
};

enum {
    SOLID = 0xFF,
    DASHED = 0x77,
    DOTTED = 0x11,
};

/* How a series looks. Colour is never the only difference between two pens. */
typedef struct Pen {
    const char *swatch, *ascii_swatch;
    Style style;
    unsigned dashes;
    const char *marker;
    char ascii; /* in place of the dots and the marker */
    bool thick;
} Pen;

static Pen pen_of(const Series *series)
{
    static const Pen marked[CHART_INKS] = {
        {"⠒■⠒", "###", STYLE_SERIES, SOLID, "■", '#', false},
        {"⠒▲⠒", "ooo", STYLE_SERIES + 1, SOLID, "▲", 'o', false},
        {"⠒◆⠒", "xxx", STYLE_SERIES + 2, SOLID, "◆", 'x', false},
        {"⠒▼⠒", "@@@", STYLE_SERIES + 3, SOLID, "▼", '@', false},
        {"⠒□⠒", "===", STYLE_SERIES, SOLID, "□", '=', false},
        {"⠒△⠒", "%%%", STYLE_SERIES + 1, SOLID, "△", '%', false},
        {"⠒◇⠒", "&&&", STYLE_SERIES + 2, SOLID, "◇", '&', false},
        {"⠒▽⠒", "vvv", STYLE_SERIES + 3, SOLID, "▽", 'v', false},
    };
    static const Pen thin = {"⠒⠒⠒", "ooo", STYLE_SERIES + 1, SOLID, .ascii = 'o'};
    static const Pen others[] = {
        [STROKE_CURVE] = {"⠶⠶⠶", "###", STYLE_SERIES, SOLID, .ascii = '#', .thick = true},
        [STROKE_GUIDE] = {"⠂ ⠂", "...", STYLE_FAINT, DOTTED, .ascii = '.'},
        [STROKE_PATH] = {"─→─", "-->", STYLE_SERIES + 2, DASHED, .ascii = ':'},
        [STROKE_HEIGHT] = {"┃", "|", .style = STYLE_NOTICE},
        [STROKE_RING] = {"○", "O", .style = STYLE_STRONG},
        [STROKE_DISC] = {"●", "@", .style = STYLE_STRONG},
        [STROKE_STAR] = {"★", "*", .style = STYLE_GOOD},
    };
    if (series->stroke == STROKE_MARKED)
        return marked[series->ink];
    return series->stroke == STROKE_CURVE && series->ink > 0 ? thin : others[series->stroke];
}

Swatch series_swatch(const Series *series, bool unicode)
{
    const Pen pen = pen_of(series);
    return (Swatch){unicode ? pen.swatch : pen.ascii_swatch, pen.style};
}

int frame_column(const Frame *frame, double share)
{
    const Area area = frame->area;
    return area.left + (int)lround(clamp(share, 0, 1) * (area.right - area.left));
}

int frame_row(const Frame *frame, double share)
{
    const Area area = frame->area;
    return area.bottom - (int)lround(clamp(share, 0, 1) * (area.bottom - area.top));
}

/* From here on, a spot holds shares of the two scales. */
static Spot shares_at(const Frame *frame, const Series *series, size_t index)
{
    const Spot spot = series->spots[index];
    return (Spot){scale_share(&frame->x, spot.x), scale_share(&frame->y, spot.y)};
}

static bool is_visible(Spot spot)
{
    return share_is_visible(spot.x) && share_is_visible(spot.y);
}

static void put_symbol(const Frame *frame, Spot spot, Style style, const char *symbol)
{
    if (is_visible(spot))
        canvas_text(frame->canvas, frame_column(frame, spot.x), frame_row(frame, spot.y), style,
                    symbol);
}

/* A line on its way across the canvas. Dashes count the dots drawn, so that they are even however
 * closely the spots lie. */
typedef struct Nib {
    const Frame *frame;
    const Series *series;
    Pen pen;
    int x, y; /* the last dot */
    unsigned dots;
    int next_marker; /* the column */
} Nib;

/* One dot to a column on a flat stretch, and one to a row on a steep one, keeps a line even. */
static void nib_touch(Nib *nib, Spot spot, Spot way)
{
    const bool steep = fabs(way.y) > fabs(way.x);
    const Area area = nib->frame->area;
    Canvas *canvas = nib->frame->canvas;
    const int x = (int)((area.left + 0.5 + spot.x * (area.right - area.left)) * DOTS_ACROSS);
    const int y = (int)((area.bottom + 0.49 - spot.y * (area.bottom - area.top)) * DOTS_DOWN);
    if (abs(x - nib->x) <= steep && abs(y - nib->y) <= !steep)
        return;
    nib->x = x;
    nib->y = y;
    const Stroke stroke = nib->series->stroke;
    const bool inked = nib->pen.dashes >> nib->dots++ % DASH_LENGTH & 1;
    const char ascii = nib->pen.ascii;
    if (inked || (!canvas->unicode && stroke != STROKE_GUIDE))
        canvas_dot(canvas, x, y, nib->pen.style, ascii);
    /* Always on the lower side, or the line would kink where it turns steep. */
    const int aside = !steep ? 0 : way.x * way.y > 0 ? 1 : -1;
    if (nib->pen.thick && canvas->unicode)
        canvas_dot(canvas, x + aside, y + !steep, nib->pen.style, ascii);
    if (nib->pen.marker && x / DOTS_ACROSS >= nib->next_marker) {
        const char letter[] = {ascii, '\0'};
        put_symbol(nib->frame, spot, nib->pen.style, canvas->unicode ? nib->pen.marker : letter);
        nib->next_marker += MARKER_APART;
    }
}

static void nib_draw(Nib *nib, Spot from, Spot to)
{
    const Area area = nib->frame->area;
    const Spot way = {(to.x - from.x) * (area.right - area.left) * DOTS_ACROSS,
                      (to.y - from.y) * (area.bottom - area.top) * DOTS_DOWN};
    /* Two to a dot, so that rounding skips none; but a segment may reach far outside the frame. */
    const int steps = (int)clamp(2 * ceil(fmax(fabs(way.x), fabs(way.y))), 1, 10000);
    for (int i = 0; i <= steps; i++) {
        const double part = (double)i / steps;
        const Spot spot = {from.x + part * (to.x - from.x), from.y + part * (to.y - from.y)};
        if (is_visible(spot))
            nib_touch(nib, spot, way);
    }
}

/* A move along one axis is ruled, which sets it apart from the curves. */
static void paint_move(Nib *nib, Spot from, Spot to)
{
    static const char *const arrows[][ARM_COUNT] = {{"^", "v", "<", ">"}, {"↑", "↓", "←", "→"}};
    const Frame *frame = nib->frame;
    const Area area = {
        frame_column(frame, fmin(from.x, to.x)), frame_row(frame, fmax(from.y, to.y)),
        frame_column(frame, fmax(from.x, to.x)), frame_row(frame, fmin(from.y, to.y))};
    const int across = area.right - area.left, down = area.bottom - area.top;
    if (across == 0 || down == 0)
        canvas_outline(frame->canvas, area, WEIGHT_LIGHT, nib->pen.style);
    else
        nib_draw(nib, from, to);
    if (across < 4 && down < 2)
        return;
    const Arm way = across > 2 * down ? (to.x > from.x ? ARM_RIGHT : ARM_LEFT)
                                      : (to.y > from.y ? ARM_UP : ARM_DOWN);
    const Spot head = {from.x + 0.6 * (to.x - from.x), from.y + 0.6 * (to.y - from.y)};
    put_symbol(frame, head, nib->pen.style, arrows[frame->canvas->unicode][way]);
}

static void paint_line(const Frame *frame, const Series *series)
{
    /* Each ink has its own columns for markers, so curves that coincide all show. */
    Nib nib = {frame, series, pen_of(series), .x = -DOTS_ACROSS,
               .next_marker = frame->area.left + 2 + (int)series->ink * 6 % MARKER_APART};
    for (size_t i = 0; i < series->count; i++) {
        const Spot to = shares_at(frame, series, i);
        const Spot from = i > 0 ? shares_at(frame, series, i - 1) : to;
        if (spot_is_break(to))
            continue;
        if (series->stroke == STROKE_PATH && !spot_is_break(from))
            paint_move(&nib, from, to);
        else
            nib_draw(&nib, spot_is_break(from) ? to : from, to);
    }
}

static void paint_height(const Frame *frame, const Series *series)
{
    const Swatch swatch = series_swatch(series, frame->canvas->unicode);
    const Spot foot = shares_at(frame, series, 0), top = shares_at(frame, series, 1);
    for (int row = frame_row(frame, top.y); row <= frame_row(frame, foot.y); row++)
        canvas_text(frame->canvas, frame_column(frame, top.x), row, swatch.style, swatch.text);
}

/* In the free cells nearest to the middle of the height, on either side. */
static void label_height(const Frame *frame, const Series *series)
{
    const Spot foot = shares_at(frame, series, 0), top = shares_at(frame, series, 1);
    const int column = frame_column(frame, top.x), middle = frame_row(frame, (foot.y + top.y) / 2);
    const int width = text_width(series->name.text);
    for (int away = 0; away <= 2 * (frame->area.bottom - frame->area.top); away++) {
        const int row = middle + (away % 2 ? (away + 1) / 2 : -away / 2);
        const int starts[] = {column + 2, column + 1, column - 1 - width};
        for (size_t i = 0; i < COUNT_OF(starts); i++)
            if (row >= frame->area.top && row <= frame->area.bottom &&
                starts[i] >= frame->area.left &&
                canvas_is_free(frame->canvas, starts[i], row, width)) {
                canvas_text(frame->canvas, starts[i], row, STYLE_NOTICE, series->name.text);
                return;
            }
    }
}

static void paint_symbols(const Frame *frame, const Series *series)
{
    const Swatch swatch = series_swatch(series, frame->canvas->unicode);
    for (size_t i = 0; i < series->count; i++)
        put_symbol(frame, shares_at(frame, series, i), swatch.style, swatch.text);
}

void paint_series(const Frame *frame, const Chart *chart)
{
    const Series *end = chart->series + chart->series_count;
    for (const Series *series = chart->series; series < end; series++)
        if (series->stroke == STROKE_HEIGHT)
            paint_height(frame, series);
        else if (series->stroke >= STROKE_RING)
            paint_symbols(frame, series);
        else
            paint_line(frame, series);
    for (const Series *series = chart->series; series < end; series++)
        if (series->stroke == STROKE_HEIGHT)
            label_height(frame, series);
}
