/* Jansson encodes every string and number. The brackets around them are written here, since a
 * tree of Jansson values would take more memory than the market that it describes. */
#include "report/json.h"

#include "base/text.h"

#include <jansson.h>
#include <math.h>
#include <string.h>

enum {
    FLUSH_BYTES = 1 << 14
};

typedef struct Writer {
    const Output *out;
    Buffer pending;
    Error *error;
} Writer;

static int collect(const char *bytes, size_t length, void *pending)
{
    buffer_add_bytes(pending, bytes, length);
    return 0;
}

/* Takes over `value`, which is NULL if Jansson ran out of memory. */
static void put(Writer *writer, json_t *value)
{
    if (!value || json_dump_callback(value, collect, &writer->pending, JSON_ENCODE_ANY) != 0)
        writer->pending.failed = true;
    json_decref(value);
}

static void put_number(Writer *writer, double number)
{
    put(writer, isfinite(number) ? json_real(number == 0 ? 0 : number) : json_null());
}

/* A message may have been cut in the middle of a character. */
static void put_text(Writer *writer, const char *text)
{
    put(writer, text ? json_stringn(text, text_valid_length(text, strlen(text))) : json_null());
}

static bool flush(Writer *writer)
{
    if (writer->pending.failed)
        return fail_memory(writer->error);
    output_text(writer->out, STYLE_PLAIN, buffer_text(&writer->pending));
    buffer_clear(&writer->pending);
    return true;
}

static bool put_record(Writer *writer, const Record *record);

static bool put_element(Writer *writer, const Field *field, size_t index)
{
    Record item;
    item.count = 0;
    switch (field->kind) {
    case FIELD_INTEGERS:
        put(writer, json_integer(field->integers[index]));
        return true;
    case FIELD_NUMBERS:
        put_number(writer, field->numbers[index]);
        return true;
    case FIELD_NOTES:
        put_text(writer, notes_at(field->notes, index));
        return true;
    default:
        return field->list.item(field->list.source, index, &item, writer->error) &&
               put_record(writer, &item);
    }
}

static bool put_array(Writer *writer, const Field *field, size_t count)
{
    buffer_add(&writer->pending, "[");
    for (size_t i = 0; i < count; i++) {
        buffer_add(&writer->pending, i ? ", " : "");
        if (!put_element(writer, field, i) ||
            (writer->pending.length > FLUSH_BYTES && !flush(writer)))
            return false;
    }
    buffer_add(&writer->pending, "]");
    return true;
}

static bool put_value(Writer *writer, const Field *field)
{
    switch (field->kind) {
    case FIELD_NOTHING:
        put(writer, json_null());
        break;
    case FIELD_FLAG:
        put(writer, json_boolean(field->flag));
        break;
    case FIELD_INTEGER:
        put(writer, json_integer(field->integer));
        break;
    case FIELD_NUMBER:
        put_number(writer, field->number);
        break;
    case FIELD_TEXT:
        put_text(writer, field->text);
        break;
    case FIELD_INTEGERS:
    case FIELD_NUMBERS:
        return put_array(writer, field, field->count);
    case FIELD_NOTES:
        return put_array(writer, field, field->notes->count);
    case FIELD_LIST:
        return put_array(writer, field, field->list.count);
    }
    return true;
}

static bool put_record(Writer *writer, const Record *record)
{
    buffer_add(&writer->pending, "{");
    for (size_t i = 0; i < record->count; i++) {
        buffer_add(&writer->pending, i ? ", " : "");
        put_text(writer, record->fields[i].name);
        buffer_add(&writer->pending, ": ");
        if (!put_value(writer, &record->fields[i]))
            return false;
    }
    buffer_add(&writer->pending, "}");
    return true;
}

bool json_write_record(const Record *record, const Output *out, Error *error)
{
    Writer writer = {.out = out, .error = error};
    bool written = put_record(&writer, record);
    buffer_add(&writer.pending, "\n");
    written = written && flush(&writer);
    buffer_free(&writer.pending);
    return written;
}
