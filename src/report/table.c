#include "report/table.h"

#include "base/number.h"
#include "base/text.h"

#include <string.h>

enum {
    GUTTER = 2,
    NARROWEST_NAME = 8,
};

static void add_cell(Table *table, size_t column, Style style, const char *format,
                     va_list arguments) PRINTF_LIKE(4, 0);

static void add_cell(Table *table, size_t column, Style style, const char *format,
                     va_list arguments)
{
    const char style_byte = (char)style;
    buffer_add_bytes(&table->text, &style_byte, 1);
    const size_t start = table->text.length;
    buffer_vformat(&table->text, format, arguments);
    buffer_add_bytes(&table->text, "", 1);
    const int width = table->text.failed ? 0 : text_width(table->text.bytes + start);
    if (width > table->widths[column])
        table->widths[column] = width;
    table->cells++;
}

void table_cell(Table *table, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    add_cell(table, table->cells % table->columns, table->style, format, arguments);
    va_end(arguments);
}

void table_column(Table *table, const char *heading, Align align)
{
    if (table->columns == TABLE_MOST_COLUMNS) {
        table->text.failed = true;
        return;
    }
    table->aligns[table->columns++] = align;
    const Style style = table->style;
    table->style = STYLE_FAINT;
    table_cell(table, "%s", heading);
    table->style = style;
}

void table_number(Table *table, double value, int digits)
{
    table_cell(table, "%s", number_rounded(value, digits).text);
}

int table_width(const Table *table)
{
    int width = 0;
    for (size_t i = 0; i < table->columns; i++)
        width += table->widths[i] + (i ? GUTTER : 0);
    return width;
}

static void narrow_names(Table *table, int width)
{
    for (int excess = table_width(table) - width; excess > 0; excess--) {
        int *widest = NULL;
        for (size_t i = 0; i < table->columns; i++)
            if (table->aligns[i] == ALIGN_NAME && (!widest || table->widths[i] > *widest))
                widest = &table->widths[i];
        if (!widest || *widest <= NARROWEST_NAME)
            return;
        --*widest;
    }
}

/* Spaces are owed rather than written, so that no line ends in them. */
static void write_cell(const Table *table, size_t column, const char *cell, int *owed,
                       const Output *out)
{
    const Style style = (Style)cell[0];
    const char *text = cell + 1;
    const int spare = table->widths[column] - text_width(text);
    const bool to_the_right = table->aligns[column] == ALIGN_NUMBER;
    if (!*text) {
        *owed += spare + GUTTER;
        return;
    }
    output_repeat(out, style, " ", *owed + (to_the_right ? spare : 0));
    if (spare < 0)
        output_fitted(out, style, text, table->widths[column]);
    else
        output_text(out, style, text);
    *owed = GUTTER + (to_the_right || spare < 0 ? 0 : spare);
}

bool table_finish(Table *table, const Output *out, Error *error)
{
    const bool whole = !table->text.failed;
    narrow_names(table, out->width);
    const char *cell = table->text.bytes;
    int owed = 0;
    for (size_t i = 0; whole && i < table->cells; i++) {
        const size_t column = i % table->columns;
        write_cell(table, column, cell, &owed, out);
        cell += strlen(cell + 1) + 2;
        if (column + 1 == table->columns || i + 1 == table->cells) {
            output_text(out, STYLE_PLAIN, "\n");
            owed = 0;
        }
    }
    table_free(table);
    return whole || fail_memory(error);
}

void table_free(Table *table)
{
    buffer_free(&table->text);
    *table = (Table){0};
}
