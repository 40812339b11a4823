#include "report/record.h"

#include <assert.h>

static void add(Record *record, Field field)
{
    /* Which fields a record has is fixed by the code, never by input. */
    assert(record->count < RECORD_MOST_FIELDS);
    record->fields[record->count++] = field;
}

void record_nothing(Record *record, const char *name)
{
    add(record, (Field){.name = name, .kind = FIELD_NOTHING});
}

void record_flag(Record *record, const char *name, bool flag)
{
    add(record, (Field){.name = name, .kind = FIELD_FLAG, .flag = flag});
}

void record_integer(Record *record, const char *name, int64_t integer)
{
    add(record, (Field){.name = name, .kind = FIELD_INTEGER, .integer = integer});
}

void record_number(Record *record, const char *name, double number)
{
    add(record, (Field){.name = name, .kind = FIELD_NUMBER, .number = number});
}

void record_text(Record *record, const char *name, const char *text)
{
    add(record, (Field){.name = name, .kind = FIELD_TEXT, .text = text});
}

void record_integers(Record *record, const char *name, const int64_t *integers, size_t count)
{
    add(record,
        (Field){.name = name, .kind = FIELD_INTEGERS, .count = count, .integers = integers});
}

void record_numbers(Record *record, const char *name, const double *numbers, size_t count)
{
    add(record, (Field){.name = name, .kind = FIELD_NUMBERS, .count = count, .numbers = numbers});
}

void record_notes(Record *record, const char *name, const Notes *notes)
{
    add(record, (Field){.name = name, .kind = FIELD_NOTES, .notes = notes});
}

void record_list(Record *record, const char *name, List list)
{
    add(record, (Field){.name = name, .kind = FIELD_LIST, .list = list});
}
