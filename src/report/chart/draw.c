/* Lays a chart out: the picture between its axes, and the words around it. */
#include "report/chart/draw.h"

#include "base/sum.h"
#include "base/text.h"
#include "report/chart/paint.h"

#include <string.h>

enum {
    WIDEST = 120, /* of the full form; a wider picture only looks flatter */
    TALLEST = 33,
    FEWEST_ROWS = 8,
    ENTRY_GAP = 2,
};

typedef struct Entry {
    Swatch swatch;
    Caption name;
} Entry;

typedef struct Legend {
    Entry entries[CHART_MOST_SERIES + 3];
    size_t count;
} Legend;

static Legend legend_of(const Chart *chart, const Output *out)
{
    Legend legend = {0};
    if (chart->tile_count > 0)
        legend.entries[legend.count++] = (Entry){{output_glyph(out, "┏┓", "##"), STYLE_NOTICE},
                                                 caption("box %zu", chart->selected.number)};
    for (size_t i = 0; i < chart->series_count; i++)
        if (series_in_legend(&chart->series[i]))
            legend.entries[legend.count++] =
                (Entry){series_swatch(&chart->series[i], out->unicode), chart->series[i].name};
    if (chart_has_dead_tiles(chart))
        legend.entries[legend.count++] =
            (Entry){{output_glyph(out, "░░", "//"), STYLE_FAINT}, caption("deleted")};
    return legend;
}

/* Flows the entries into rows from `top`, and returns how many rows that takes. An entry is drawn
 * whole or not at all, so a canvas with no rows serves to measure. */
static int paint_legend(Canvas *canvas, const Legend *legend, int top)
{
    int row = 0, column = 0;
    for (size_t i = 0; i < legend->count; i++) {
        const Entry *entry = &legend->entries[i];
        const int indent = entry->swatch.text[0] ? text_width(entry->swatch.text) + 1 : 0;
        const int width = indent + text_width(entry->name.text);
        if (width > canvas->width)
            continue;
        if (column + width > canvas->width) {
            row++;
            column = 0;
        }
        canvas_text(canvas, column, top + row, entry->swatch.style, entry->swatch.text);
        canvas_text(canvas, column + indent, top + row, indent ? STYLE_PLAIN : STYLE_FAINT,
                    entry->name.text);
        column += width + ENTRY_GAP;
    }
    return row + (column > 0);
}

static int legend_rows(const Legend *legend, int width)
{
    return paint_legend(&(Canvas){.width = width}, legend, 0);
}

/* Rounds down to a length that can be halved evenly a few times, if that loses little. */
static int halvable(int length)
{
    const int unit = length >= 32 ? 8 : length >= 12 ? 4 : length >= 4 ? 2 : 1;
    return length - length % unit;
}

static Scale scale_on_columns(const Axis *axis, int columns)
{
    Scale scale = scale_of(axis, SCALE_MOST_TICKS);
    for (int most = SCALE_MOST_TICKS - 1; most >= 2; most--)
        if ((int)scale.tick_count * (scale_label_width(&scale) + 5) > columns + 5)
            scale = scale_of(axis, most);
    return scale;
}

/* Fits the picture and its numbers into the top `rows` rows. A map is framed by its own outline;
 * other charts have axes beside and below them. */
static Frame frame_in(Canvas *canvas, const Chart *chart, int rows)
{
    const bool map = chart->tile_count > 0;
    Frame frame = {.canvas = canvas, .area.bottom = map ? halvable(rows - 2) : rows - 3};
    frame.y = map ? scale_of(&chart->y, frame.area.bottom / 2 + 1)
                  : scale_on_rows(&chart->y, frame.area.bottom + 1);
    const int labels = scale_label_width(&frame.y);
    frame.area.left = labels + (map ? labels > 0 : 2);
    const int room = canvas->width - 1 - frame.area.left;
    frame.area.right = frame.area.left + (map ? halvable(room) : room);
    frame.x = scale_on_columns(&chart->x, frame.area.right - frame.area.left + 1);
    return frame;
}

static void paint_y_axis(const Frame *frame, bool ruled)
{
    const int column = frame->area.left - ruled;
    if (ruled)
        canvas_outline(frame->canvas, (Area){column, 0, column, frame->area.bottom + 1},
                       WEIGHT_LIGHT, STYLE_FAINT);
    for (size_t i = 0; i < frame->y.tick_count; i++) {
        const Tick *tick = &frame->y.ticks[i];
        const int row = frame_row(frame, tick->share), width = (int)strlen(tick->label.text);
        if (!canvas_is_free(frame->canvas, column - 2, row, 1))
            continue;
        canvas_text(frame->canvas, column - 1 - width, row, STYLE_PLAIN, tick->label.text);
        if (ruled)
            canvas_arm(frame->canvas, column, row, ARM_LEFT, WEIGHT_LIGHT, STYLE_FAINT);
    }
    if (ruled)
        canvas_arm(frame->canvas, column, 0, ARM_UP, WEIGHT_LIGHT, STYLE_FAINT);
}

static void paint_x_axis(const Frame *frame, bool ruled)
{
    Canvas *canvas = frame->canvas;
    const int row = frame->area.bottom + ruled;
    if (ruled) {
        canvas_outline(canvas, (Area){frame->area.left - 1, row, frame->area.right, row},
                       WEIGHT_LIGHT, STYLE_FAINT);
        canvas_arm(canvas, frame->area.right, row, ARM_RIGHT, WEIGHT_LIGHT, STYLE_FAINT);
    }
    int first_free = 0;
    for (size_t i = 0; i < frame->x.tick_count; i++) {
        const Tick *tick = &frame->x.ticks[i];
        const int column = frame_column(frame, tick->share), width = (int)strlen(tick->label.text);
        const int start = (int)fmin(fmax(column - width / 2.0 + 0.5, 0), canvas->width - width);
        if (start < first_free)
            continue;
        canvas_text(canvas, start, row + 1, STYLE_PLAIN, tick->label.text);
        first_free = start + width + 1;
        if (ruled)
            canvas_arm(canvas, column, row, ARM_DOWN, WEIGHT_LIGHT, STYLE_FAINT);
    }
}

typedef struct Picture {
    Area area;
    int rows;          /* with the numbers below it */
    size_t unnumbered; /* boxes */
} Picture;

static Picture paint_picture(Canvas *canvas, const Chart *chart, int rows)
{
    const Frame frame = frame_in(canvas, chart, rows);
    const bool map = chart->tile_count > 0;
    if (frame.area.bottom < 1 || frame.area.right - frame.area.left < 4) {
        canvas_text(canvas, 0, 0, STYLE_FAINT, "(no room)");
        return (Picture){.rows = 1};
    }
    if (map)
        paint_tiles(&frame, chart);
    paint_y_axis(&frame, !map);
    paint_x_axis(&frame, !map);
    paint_series(&frame, chart);
    return (Picture){frame.area, frame.area.bottom + (map ? 2 : 3),
                     map ? chart->leaves - paint_tile_numbers(&frame, chart) : 0};
}

static void paint_compact(Canvas *canvas, const Chart *chart, Legend legend)
{
    const int spare = (int)fmin(floor((canvas->height - 4) / 4.0), 2);
    const int below = (int)clamp(legend_rows(&legend, canvas->width), 0, fmax(spare, 0));
    const Picture picture = paint_picture(canvas, chart, canvas->height - below);
    const Caption omission =
        picture.unnumbered > 0 ? caption("%zu unnumbered", picture.unnumbered) : chart->omission;
    if (omission.text[0]) {
        /* It goes second, where even a legend of one row shows it. */
        const size_t place = legend.count++ > 0;
        memmove(&legend.entries[place + 1], &legend.entries[place],
                (legend.count - place - 1) * sizeof(Entry));
        legend.entries[place] = (Entry){{"", STYLE_PLAIN}, omission};
    }
    paint_legend(canvas, &legend, picture.rows);
}

static int rows_of_words(const Chart *chart, const Legend *legend, int width)
{
    int rows = 3 + legend_rows(legend, width); /* the title and the two labels */
    for (size_t i = 0; i < chart->notes.count; i++)
        rows += text_width(notes_at(&chart->notes, i)) / width + 1;
    return rows;
}

/* Wraps the text, unless one word of it is wider than a line. */
static void write_words(const Output *out, Style style, const char *text)
{
    for (const char *word = text; *word; word += strspn(word, " ")) {
        const int length = (int)strcspn(word, " ");
        if (text_width(caption("%.*s", length, word).text) >= out->width)
            return;
        word += length;
    }
    if (*text)
        output_paragraph(out, style, 0, text);
}

static bool draw_full(const Chart *chart, const Legend *legend, const Output *out, Error *error)
{
    const int width = (int)clamp(out->width - 1, 1, WIDEST);
    const int room = out->height - rows_of_words(chart, legend, width);
    const int rows = (int)clamp(room, FEWEST_ROWS, chart->y.hidden ? FEWEST_ROWS : TALLEST);
    const int below = 1 + legend_rows(legend, width);
    Canvas canvas;
    if (!canvas_open(&canvas, width, rows + below, out->unicode, error))
        return false;
    const Picture picture = paint_picture(&canvas, chart, rows);
    const int slack = picture.area.left + picture.area.right + 1 - text_width(chart->x.label.text);
    canvas_text(&canvas, slack > 0 ? slack / 2 : 0, picture.rows, STYLE_PLAIN, chart->x.label.text);
    paint_legend(&canvas, legend, picture.rows + 1);
    canvas.height = picture.rows + below;

    write_words(out, STYLE_STRONG, chart->title.text);
    write_words(out, STYLE_PLAIN, chart->y.label.text);
    const bool written = canvas_write(&canvas, out, error);
    canvas_close(&canvas);
    if (picture.unnumbered > 0)
        write_words(out, STYLE_PLAIN, chart_unnumbered(chart, picture.unnumbered).text);
    for (size_t i = 0; i < chart->notes.count; i++)
        write_words(out, STYLE_PLAIN, notes_at(&chart->notes, i));
    return written;
}

bool chart_draw(const Chart *chart, ChartForm form, const Output *out, Error *error)
{
    const Legend legend = legend_of(chart, out);
    if (form == CHART_FULL)
        return draw_full(chart, &legend, out, error);
    Canvas canvas;
    if (!canvas_open(&canvas, out->width, out->height, out->unicode, error))
        return false;
    paint_compact(&canvas, chart, legend);
    const bool written = canvas_write(&canvas, out, error);
    canvas_close(&canvas);
    return written;
}
