/* A result as data, for the JSON and CSV writers. A record borrows all that it points to, and
 * its lists are made an item at a time, so a million firms take no more memory than one. */
#ifndef COURNOT_REPORT_RECORD_H
#define COURNOT_REPORT_RECORD_H

#include "base/notes.h"

#include <stdint.h>

typedef struct Record Record;

typedef struct List {
    size_t count;
    void *source;
    /* Adds the fields of one item to an empty record. What they point to must last until the next
     * call. Every item has the same fields. */
    bool (*item)(void *source, size_t index, Record *record, Error *error);
} List;

typedef enum FieldKind {
    FIELD_NOTHING,
    FIELD_FLAG,
    FIELD_INTEGER,
    FIELD_NUMBER,
    FIELD_TEXT,
    FIELD_INTEGERS,
    FIELD_NUMBERS,
    FIELD_NOTES,
    FIELD_LIST,
} FieldKind;

typedef struct Field {
    const char *name;
    FieldKind kind;
    size_t count; /* of `integers` or `numbers` */
    union {
        bool flag;
        int64_t integer;
        double number;
        const char *text;
        const int64_t *integers;
        const double *numbers;
        const Notes *notes;
        List list;
    };
} Field;

enum {
    RECORD_MOST_FIELDS = 24
};

/* {0} is an empty record. CSV has a row for each item of a record's first list. */
struct Record {
    Field fields[RECORD_MOST_FIELDS];
    size_t count;
};

void record_nothing(Record *record, const char *name);
void record_flag(Record *record, const char *name, bool flag);
void record_integer(Record *record, const char *name, int64_t integer);
/* A number that is not finite is written as nothing. */
void record_number(Record *record, const char *name, double number);
void record_text(Record *record, const char *name, const char *text);
void record_integers(Record *record, const char *name, const int64_t *integers, size_t count);
void record_numbers(Record *record, const char *name, const double *numbers, size_t count);
void record_notes(Record *record, const char *name, const Notes *notes);
void record_list(Record *record, const char *name, List list);

#endif
