/* The one place where files are read, and the one where they are written. */
#ifndef COURNOT_SHELL_FILES_H
#define COURNOT_SHELL_FILES_H

#include "shell/session.h"

/* The whole file as UTF-8 with plain newlines, whatever its encoding and line ends were. */
bool file_read_text(const char *path, Buffer *text, Notes *warnings, Error *error);

/* Reads `FILE [force]` to the end of the line. Fails if the file exists, unless it is forced, the
 * user agrees, or it is `own`, which may be NULL. */
bool file_read_target(Session *session, Line *line, const char *own, Word *path, Error *error);

typedef bool FileWriter(void *context, FILE *stream, Error *error);

/* Has `writer` fill a temporary file, which takes the place of `path` only once it is whole and on
 * the disk. */
bool file_write(const char *path, FileWriter *writer, void *context, Error *error);

#endif
