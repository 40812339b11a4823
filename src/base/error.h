#ifndef COURNOT_BASE_ERROR_H
#define COURNOT_BASE_ERROR_H

#include <stdbool.h>
#include <stddef.h>

#define PRINTF_LIKE(format_at, first_at) __attribute__((format(printf, format_at, first_at)))

/* Why a call failed. A function that can fail takes one last, and returns false or NULL. */
typedef struct Error {
    char message[640]; /* lower case, with no full stop at the end */
    bool placed;       /* `offset` points into the line being read */
    size_t offset;     /* in bytes */
} Error;

/* Each of these fills `error` and returns false, so that a caller can `return fail(...)`. */
bool fail(Error *error, const char *format, ...) PRINTF_LIKE(2, 3);
bool fail_at(Error *error, size_t offset, const char *format, ...) PRINTF_LIKE(3, 4);
bool fail_memory(Error *error);
/* Puts "CONTEXT: " before the message that `error` already holds. */
bool fail_within(Error *error, const char *format, ...) PRINTF_LIKE(2, 3);

#endif
