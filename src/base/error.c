#include "base/error.h"

#include <stdarg.h>
#include <stdio.h>
#include <string.h>

static void set_message(Error *error, const char *format, va_list arguments) PRINTF_LIKE(2, 0);

static void set_message(Error *error, const char *format, va_list arguments)
{
    vsnprintf(error->message, sizeof error->message, format, arguments);
}

bool fail(Error *error, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    set_message(error, format, arguments);
    va_end(arguments);
    error->placed = false;
    error->offset = 0;
    return false;
}

bool fail_at(Error *error, size_t offset, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    set_message(error, format, arguments);
    va_end(arguments);
    error->placed = true;
    error->offset = offset;
    return false;
}

bool fail_memory(Error *error)
{
    return fail(error, "out of memory");
}

bool fail_within(Error *error, const char *format, ...)
{
    const Error cause = *error;
    va_list arguments;
    va_start(arguments, format);
    set_message(error, format, arguments);
    va_end(arguments);
    const size_t used = strlen(error->message);
    const int room = (int)(sizeof error->message - used) - (int)sizeof ": ";
    if (room > 0)
        snprintf(error->message + used, sizeof error->message - used, ": %.*s", room,
                 cause.message);
    return false;
}
