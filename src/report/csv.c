#include "report/csv.h"

#include "base/number.h"

#include <csv.h>
#include <inttypes.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

/* A record, and those that it is an item of. */
typedef struct Nest {
    const Record *record;
    const struct Nest *outer;
} Nest;

typedef struct Writer {
    const Output *out;
    Buffer *last_heading;
    Buffer heading, row, cell;
    Error *error;
} Writer;

/* A spreadsheet runs a cell that starts like a formula, even in quotes; after an apostrophe it is
 * text. */
static void add_text(Writer *writer, const char *text)
{
    Buffer *cell = &writer->cell;
    buffer_clear(cell);
    if (strspn(text + strspn(text, " "), "=+-@\t") > 0)
        buffer_add(cell, "'");
    buffer_add(cell, text);
    if (!strpbrk(text, ",;\"\n") && text[0] != ' ') {
        buffer_add(&writer->row, buffer_text(cell));
    } else {
        const size_t size = csv_write(NULL, 0, buffer_text(cell), cell->length);
        char *quoted = malloc(size);
        if (quoted)
            buffer_add_bytes(&writer->row, quoted,
                             csv_write(quoted, size, buffer_text(cell), cell->length));
        free(quoted);
        writer->row.failed |= !quoted;
    }
    writer->row.failed |= cell->failed;
}

static void add_notes(Writer *writer, const Notes *notes)
{
    Buffer joined = {0};
    for (size_t i = 0; i < notes->count; i++)
        buffer_format(&joined, "%s%s", i ? "; " : "", notes_at(notes, i));
    add_text(writer, buffer_text(&joined));
    writer->row.failed |= joined.failed;
    buffer_free(&joined);
}

static void add_number(Writer *writer, double number)
{
    buffer_add(&writer->row, isfinite(number) ? number_exact(number).text : "");
}

static void add_value(Writer *writer, const Field *field, size_t index)
{
    if (field->kind == FIELD_FLAG)
        buffer_add(&writer->row, field->flag ? "true" : "false");
    else if (field->kind == FIELD_INTEGER)
        buffer_format(&writer->row, "%" PRId64, field->integer);
    else if (field->kind == FIELD_INTEGERS)
        buffer_format(&writer->row, "%" PRId64, field->integers[index]);
    else if (field->kind == FIELD_NUMBER)
        add_number(writer, field->number);
    else if (field->kind == FIELD_NUMBERS)
        add_number(writer, field->numbers[index]);
    else if (field->kind == FIELD_TEXT && field->text)
        add_text(writer, field->text);
    else if (field->kind == FIELD_NOTES)
        add_notes(writer, field->notes);
}

/* An array takes a column for each element: lower_1, lower_2. */
static void add_field(Writer *writer, const char *prefix, const Field *field)
{
    const bool array = field->kind == FIELD_INTEGERS || field->kind == FIELD_NUMBERS;
    for (size_t i = 0; i < (array ? field->count : 1); i++) {
        const char *separator = writer->heading.length ? "," : "";
        buffer_add(&writer->row, separator);
        buffer_add(&writer->heading, separator);
        buffer_add(&writer->heading, prefix);
        buffer_add(&writer->heading, field->name);
        if (array)
            buffer_format(&writer->heading, "_%zu", i + 1);
        add_value(writer, field, i);
    }
}

/* Whether a record from `row` up to, but not with, `outer` has a column of this name. */
static bool is_taken(const Nest *row, const Nest *outer, const char *name)
{
    for (; row != outer; row = row->outer)
        for (size_t i = 0; i < row->record->count; i++)
            if (row->record->fields[i].kind != FIELD_LIST &&
                strcmp(row->record->fields[i].name, name) == 0)
                return true;
    return false;
}

static bool write_row(Writer *writer, const Nest *row)
{
    buffer_clear(&writer->heading);
    buffer_clear(&writer->row);
    for (const Nest *nest = row; nest; nest = nest->outer)
        for (size_t i = 0; i < nest->record->count; i++) {
            const Field *field = &nest->record->fields[i];
            if (field->kind != FIELD_LIST)
                add_field(writer, is_taken(row, nest, field->name) ? "overall_" : "", field);
        }
    if (writer->heading.failed || writer->row.failed)
        return fail_memory(writer->error);
    if (strcmp(buffer_text(&writer->heading), buffer_text(writer->last_heading)) != 0) {
        buffer_clear(writer->last_heading);
        buffer_add(writer->last_heading, buffer_text(&writer->heading));
        output_format(writer->out, STYLE_PLAIN, "%s\n", buffer_text(&writer->heading));
    }
    output_text(writer->out, STYLE_PLAIN, buffer_text(&writer->row));
    output_text(writer->out, STYLE_PLAIN, "\n");
    return true;
}

static const List *first_list(const Record *record)
{
    for (size_t i = 0; i < record->count; i++)
        if (record->fields[i].kind == FIELD_LIST)
            return &record->fields[i].list;
    return NULL;
}

static bool write_rows(Writer *writer, const Nest *nest)
{
    const List *list = first_list(nest->record);
    if (!list || list->count == 0)
        return write_row(writer, nest);
    for (size_t i = 0; i < list->count; i++) {
        Record item;
        item.count = 0;
        if (!list->item(list->source, i, &item, writer->error) ||
            !write_rows(writer, &(Nest){&item, nest}))
            return false;
    }
    return true;
}

bool csv_write_record(const Record *record, Buffer *heading, const Output *out, Error *error)
{
    Writer writer = {.out = out, .last_heading = heading, .error = error};
    const bool written = write_rows(&writer, &(Nest){record, NULL});
    buffer_free(&writer.heading);
    buffer_free(&writer.row);
    buffer_free(&writer.cell);
    return written;
}
