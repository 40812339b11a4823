#include "base/notes.h"

void notes_add(Notes *notes, const char *format, ...)
{
    if (!notes || notes->count == NOTES_MOST)
        return;
    const size_t start = notes->text.length;
    if (notes->count == NOTES_MOST - 1) {
        buffer_add(&notes->text, "further warnings are left out");
    } else {
        va_list arguments;
        va_start(arguments, format);
        buffer_vformat(&notes->text, format, arguments);
        va_end(arguments);
    }
    buffer_add_bytes(&notes->text, "", 1);
    if (!notes->text.failed)
        notes->starts[notes->count++] = start;
}

const char *notes_at(const Notes *notes, size_t index)
{
    return notes->text.bytes + notes->starts[index];
}

void notes_free(Notes *notes)
{
    buffer_free(&notes->text);
    notes->count = 0;
}
