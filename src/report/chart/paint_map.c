#include "report/chart/paint.h"

#include <string.h>

static Area area_of(const Frame *frame, const Tile *tile)
{
    return (Area){.left = frame_column(frame, scale_share(&frame->x, tile->x.low)),
                  .top = frame_row(frame, scale_share(&frame->y, tile->y.high)),
                  .right = frame_column(frame, scale_share(&frame->x, tile->x.high)),
                  .bottom = frame_row(frame, scale_share(&frame->y, tile->y.low))};
}

static Area inside(Area area)
{
    return (Area){area.left + 1, area.top + 1, area.right - 1, area.bottom - 1};
}

static void shade_tiles(const Frame *frame, const Chart *chart, TileKind kind)
{
    for (size_t i = 0; i < chart->tile_count; i++)
        if (chart->tiles[i].kind == kind)
            canvas_shade(frame->canvas, area_of(frame, &chart->tiles[i]), kind == TILE_DEAD);
}

void paint_tiles(const Frame *frame, const Chart *chart)
{
    /* Where tiles overlap, shade means that every box there is deleted. */
    shade_tiles(frame, chart, TILE_DEAD);
    shade_tiles(frame, chart, TILE_LIVE);
    canvas_outline(frame->canvas, frame->area, WEIGHT_LIGHT, STYLE_PLAIN);
    for (size_t i = 0; i < chart->tile_count; i++) {
        const Area area = area_of(frame, &chart->tiles[i]);
        if (area.right - area.left >= 2 && area.bottom > area.top)
            canvas_outline(frame->canvas, area, WEIGHT_LIGHT, STYLE_PLAIN);
    }
    const Area area = area_of(frame, &chart->selected);
    canvas_outline(frame->canvas, area, WEIGHT_HEAVY, STYLE_NOTICE);
    if (area.left == area.right && area.top == area.bottom)
        canvas_text(frame->canvas, area.left, area.top, STYLE_NOTICE,
                    frame->canvas->unicode ? "■" : "#");
}

/* The `turn`th place out from the middle of `count`: 0, 1, -1, 2 and so on. */
static int outwards(int count, int turn)
{
    return (count - 1) / 2 + (turn % 2 ? (turn + 1) / 2 : -turn / 2);
}

/* As near to the middle as there is room, and never touching another number. */
static bool number_tile(const Frame *frame, const Tile *tile, Style style)
{
    const Area room = inside(area_of(frame, tile));
    const Caption number = caption("%zu", tile->number);
    const int width = (int)strlen(number.text);
    const int rows = room.bottom - room.top + 1, places = room.right - room.left + 2 - width;
    for (int across = 0; across < places; across++)
        for (int down = 0; down < rows; down++) {
            const int column = room.left + outwards(places, across);
            const int row = room.top + outwards(rows, down);
            const int before = column > room.left, after = column + width <= room.right;
            if (canvas_is_free(frame->canvas, column - before, row, before + width + after)) {
                canvas_text(frame->canvas, column, row, style, number.text);
                return true;
            }
        }
    return false;
}

size_t paint_tile_numbers(const Frame *frame, const Chart *chart)
{
    const Tile *selected = &chart->selected;
    size_t numbered = selected->numbered && number_tile(frame, selected, STYLE_SELECTED);
    for (TileKind kind = TILE_LIVE; kind != TILE_DIVIDED; kind--)
        for (size_t i = 0; i < chart->tile_count; i++) {
            const Tile *tile = &chart->tiles[i];
            if (tile->kind == kind && tile->numbered && tile->number != selected->number)
                numbered += number_tile(frame, tile, kind == TILE_DEAD ? STYLE_FAINT : STYLE_PLAIN);
        }
    return numbered;
}
