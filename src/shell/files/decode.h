/* From the bytes of a file to UTF-8 with plain newlines. */
#ifndef COURNOT_SHELL_FILES_DECODE_H
#define COURNOT_SHELL_FILES_DECODE_H

#include "base/buffer.h"

/* Fails if these first bytes of a file already show that it holds no text. */
bool decode_check_start(const Buffer *bytes, Error *error);

/* Decodes `text`, in place if it is UTF-8 already. `guessed_at` is 0 if the file shows what its
 * encoding is, and otherwise the first line that was taken to be in Windows-1252. */
bool decode_text(Buffer *text, size_t *guessed_at, Error *error);

#endif
