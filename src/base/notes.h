#ifndef COURNOT_BASE_NOTES_H
#define COURNOT_BASE_NOTES_H

#include "base/buffer.h"

enum {
    NOTES_MOST = 20
};

/* Warnings on their way to the user; {0} is an empty list. A million firms may earn a million
 * warnings, so the last place in a full list only says that there are more. */
typedef struct Notes {
    Buffer text;
    size_t starts[NOTES_MOST];
    size_t count;
} Notes;

/* `notes` may be NULL, for a caller who wants none. */
void notes_add(Notes *notes, const char *format, ...) PRINTF_LIKE(2, 3);
const char *notes_at(const Notes *notes, size_t index);
void notes_free(Notes *notes);

#endif
