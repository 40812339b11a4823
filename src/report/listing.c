#include "report/listing.h"

#include "base/number.h"
#include "base/text.h"

#include <math.h>

enum {
    GUTTER = 2,
    NARROW = 60, /* below this width, a digit is worth less than a column */
    NARROW_DIGITS = 5,
    NAME_ALLOWANCE = 14, /* the table cuts longer names if it must */
};

void listing_column(Listing *listing, const char *heading, Align align, int need, size_t key)
{
    listing->columns[listing->column_count++] = (ListingColumn){heading, align, need, key};
}

void listing_number(Buffer *text, double value, int digits)
{
    if (!isnan(value))
        buffer_add(text, number_rounded(value, digits).text);
}

void listing_name(Buffer *text, const char *name, int columns, const Output *out)
{
    if (text_width(name) <= columns) {
        buffer_add(text, name);
        return;
    }
    buffer_add_bytes(text, name, text_fitting(name, columns - 1));
    buffer_add(text, output_glyph(out, "…", "~"));
}

static int column_width(const Listing *listing, const ListingColumn *column, int digits,
                        Buffer *text)
{
    int widest = text_width(column->heading);
    for (size_t row = 0; row < listing->row_count; row++) {
        buffer_clear(text);
        listing->cell(listing->source, row, column->key, digits, text);
        const int width = text_width(buffer_text(text));
        widest = width > widest ? width : widest;
    }
    return column->align == ALIGN_NAME && widest > NAME_ALLOWANCE ? NAME_ALLOWANCE : widest;
}

static void choose_columns(const Listing *listing, int room, int digits, Buffer *text, bool *shown)
{
    room += GUTTER;
    for (size_t chosen = 0; chosen < listing->column_count; chosen++) {
        const ListingColumn *next = NULL;
        for (size_t i = 0; i < listing->column_count; i++)
            if (!shown[i] && (!next || listing->columns[i].need < next->need))
                next = &listing->columns[i];
        room -= column_width(listing, next, digits, text) + GUTTER;
        if (room < 0 && next->need > 0)
            return;
        shown[next - listing->columns] = true;
    }
}

bool listing_write(const Listing *listing, const Output *out, Error *error)
{
    const int digits =
        out->width < NARROW && out->digits > NARROW_DIGITS ? NARROW_DIGITS : out->digits;
    Buffer text = {0};
    bool shown[TABLE_MOST_COLUMNS] = {0};
    choose_columns(listing, out->width, digits, &text, shown);
    Table table = {0};
    for (size_t i = 0; i < listing->column_count; i++)
        if (shown[i])
            table_column(&table, listing->columns[i].heading, listing->columns[i].align);
    for (size_t row = 0; row < listing->row_count; row++) {
        for (size_t i = 0; i < listing->column_count; i++) {
            if (!shown[i])
                continue;
            buffer_clear(&text);
            table.style =
                listing->cell(listing->source, row, listing->columns[i].key, digits, &text);
            table_cell(&table, "%s", buffer_text(&text));
            table.text.failed = table.text.failed || text.failed;
        }
    }
    buffer_free(&text);
    return table_finish(&table, out, error);
}
