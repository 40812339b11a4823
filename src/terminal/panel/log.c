#include "terminal/panel/log.h"

#include "base/array.h"

#include <stdlib.h>
#include <string.h>

enum {
    KEPT_BYTES = 1 << 21
};

static size_t less_or_zero(size_t amount, size_t less)
{
    return amount > less ? amount - less : 0;
}

/* From the start of a line if there is one, and otherwise of a character. */
static void keep_last(Log *log, size_t kept)
{
    const Buffer *text = &log->sheet.text;
    size_t dropped = text->length - kept;
    const char *newline = strchr(buffer_text(text) + dropped, '\n');
    if (newline)
        dropped = (size_t)(newline + 1 - text->bytes);
    while ((buffer_text(text)[dropped] & 0xC0) == 0x80)
        dropped++;
    sheet_drop_start(&log->sheet, dropped);
    log->news = less_or_zero(log->news, dropped);
    log->unseen = less_or_zero(log->unseen, dropped);
    log->row_count = 0;
}

void log_add(Log *log, Style style, const char *bytes, size_t length)
{
    Sheet *sheet = &log->sheet;
    if (sheet->text.failed || sheet->styles.failed || sheet->text.length / 2 > KEPT_BYTES)
        keep_last(log, sheet->text.length / 2);
    sheet_add(sheet, style, bytes, length);
}

void log_turn_page(Log *log)
{
    log->news = log->unseen = log->sheet.text.length;
    log->below = 0;
}

void log_free(Log *log)
{
    sheet_free(&log->sheet);
    free(log->rows);
    *log = (Log){0};
}

void log_wrap(Log *log, int columns)
{
    if (columns != log->columns)
        log->row_count = 0;
    log->columns = columns;
    /* The last row is wrapped again, since text may have been added to it. */
    size_t at = log->row_count > 0 ? log->rows[--log->row_count] : 0;
    while (at < log->sheet.text.length &&
           RESERVE(log->rows, log->row_capacity, log->row_count + 1)) {
        log->rows[log->row_count++] = at;
        at = sheet_row(&log->sheet, at, columns).next;
    }
}

size_t log_news_rows(const Log *log)
{
    size_t first = log->row_count;
    while (first > 0 && log->rows[first - 1] >= log->news)
        first--;
    return log->row_count - first;
}

void log_scroll(Log *log, long rows, int height)
{
    const size_t most = less_or_zero(log->row_count, (size_t)height);
    log->below = rows < 0 ? less_or_zero(log->below, (size_t)-rows) : log->below + (size_t)rows;
    if (log->below > most)
        log->below = most;
}

void log_put(Log *log, Area area, bool fade_old)
{
    log_scroll(log, 0, area.rows);
    size_t index = log->row_count - log->below;
    for (Cell cell = {area.top + area.rows - 1, area.left}; cell.row >= area.top && index > 0;
         cell.row--) {
        const Row row = sheet_row(&log->sheet, log->rows[--index], log->columns);
        if (fade_old && row.start < log->news)
            screen_put(&(Cell){cell.row, cell.column}, STYLE_FAINT,
                       log->sheet.text.bytes + row.start, row.end - row.start);
        else
            sheet_put_row(&log->sheet, row, cell);
    }
}
