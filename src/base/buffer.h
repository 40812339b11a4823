#ifndef COURNOT_BASE_BUFFER_H
#define COURNOT_BASE_BUFFER_H

#include "base/error.h"

#include <stdarg.h>

/* A growing string; {0} is an empty one. Running out of memory sets `failed` and makes later
 * additions do nothing, so that a writer checks once, at the end. */
typedef struct Buffer {
    char *bytes;
    size_t length, capacity;
    bool failed;
} Buffer;

void buffer_add_bytes(Buffer *buffer, const char *bytes, size_t length);
void buffer_add(Buffer *buffer, const char *text);
void buffer_format(Buffer *buffer, const char *format, ...) PRINTF_LIKE(2, 3);
void buffer_vformat(Buffer *buffer, const char *format, va_list arguments) PRINTF_LIKE(2, 0);
/* Never NULL; valid until the buffer next changes. */
const char *buffer_text(const Buffer *buffer);
void buffer_clear(Buffer *buffer);
void buffer_free(Buffer *buffer);

#endif
