#include "terminal/panel/sheet.h"

#include "base/text.h"
#include "terminal/look.h"

#include <string.h>

/* The styles go first, so that there is one for each byte of text even when memory runs out. */
void sheet_add(Sheet *sheet, Style style, const char *bytes, size_t length)
{
    const size_t start = sheet->styles.length;
    buffer_add_bytes(&sheet->styles, bytes, length);
    if (sheet->styles.failed)
        return;
    memset(sheet->styles.bytes + start, (int)style, length);
    buffer_add_bytes(&sheet->text, bytes, length);
}

static void write_to_sheet(void *sheet, Style style, const char *bytes, size_t length)
{
    sheet_add(sheet, style, bytes, length);
}

Output sheet_output(Sheet *sheet, Size size, int digits)
{
    return (Output){.write = write_to_sheet,
                    .context = sheet,
                    .width = size.columns,
                    .height = size.rows,
                    .rows = (size_t)size.rows,
                    .digits = digits,
                    .unicode = look_unicode()};
}

void sheet_drop_start(Sheet *sheet, size_t length)
{
    const size_t kept = sheet->text.length - length;
    if (length > 0) {
        memmove(sheet->text.bytes, sheet->text.bytes + length, kept + 1);
        memmove(sheet->styles.bytes, sheet->styles.bytes + length, kept);
    }
    sheet->text.length = sheet->styles.length = kept;
    sheet->text.failed = sheet->styles.failed = false;
}

void sheet_free(Sheet *sheet)
{
    buffer_free(&sheet->text);
    buffer_free(&sheet->styles);
}

Row sheet_row(const Sheet *sheet, size_t start, int columns)
{
    const char *text = buffer_text(&sheet->text);
    size_t end = start;
    size_t space = start;
    while (text[end] && text[end] != '\n') {
        size_t after = end;
        columns -= character_width(text_next(text, &after));
        if (text[end] == ' ' && end > start && text[end - 1] != ' ')
            space = end;
        if (columns < 0 && end > start) {
            end = space > start ? space : end;
            const size_t next = end + strspn(text + end, " ");
            return (Row){start, end, next + (text[next] == '\n')};
        }
        end = after;
    }
    return (Row){start, end, end + (text[end] == '\n')};
}

int sheet_count_rows(const Sheet *sheet, int columns)
{
    int count = 0;
    for (size_t at = 0; at < sheet->text.length; at = sheet_row(sheet, at, columns).next)
        count++;
    return count;
}

static void copy_between(const Sheet *sheet, size_t start, size_t end, const Output *out)
{
    const char *styles = sheet->styles.bytes;
    while (start < end) {
        size_t length = 1;
        while (start + length < end && styles[start + length] == styles[start])
            length++;
        out->write(out->context, (Style)styles[start], sheet->text.bytes + start, length);
        start += length;
    }
}

void sheet_copy(const Sheet *sheet, size_t start, const Output *out)
{
    copy_between(sheet, start, sheet->text.length, out);
}

void sheet_put_row(const Sheet *sheet, Row row, Cell cell)
{
    const Output out = screen_output(&cell, 0);
    copy_between(sheet, row.start, row.end, &out);
}

void sheet_put(const Sheet *sheet, Area area)
{
    size_t start = 0;
    for (int i = 0; i < area.rows && start < sheet->text.length; i++) {
        const size_t end = start + strcspn(sheet->text.bytes + start, "\n");
        const bool cut = sheet_row(sheet, start, area.columns).next < end;
        Cell cell = {area.top + i, area.left};
        const Output out = screen_output(&cell, area.columns);
        copy_between(sheet, start, sheet_row(sheet, start, area.columns - (cut ? 2 : 0)).end, &out);
        if (cut)
            output_text(&out, STYLE_FAINT, output_glyph(&out, " …", " ~"));
        start = end + 1;
    }
}
