/* The one place where files are read, and the one where they are written. Every path here may
 * start with ~/ for the user's home. */
#ifndef COURNOT_SHELL_FILES_H
#define COURNOT_SHELL_FILES_H

#include "shell/session.h"

/* Fills `text`, which starts empty and is the caller's to free, with the whole file as UTF-8 with
 * plain newlines and no NUL, whatever its encoding and line ends were. */
bool file_read_text(const char *path, Buffer *text, Notes *warnings, Error *error);

/* Reads `FILE` to the end of the line, or `FILE [force]` if `forced` is not NULL. */
bool file_read_name(Line *line, Word *path, bool *forced, Error *error);
/* Fails if writing to `path` would replace a file, unless the user agrees to that. `reason`
 * follows the file's name in the question, as "exists" does. */
bool file_ask_to_replace(Session *session, const char *path, const char *reason, Error *error);

typedef bool FileWriter(void *context, FILE *stream, Error *error);

/* Has `writer` fill a temporary file, which takes the place of `path` only once it is whole and on
 * the disk. A pipe or a terminal is written to, never replaced. */
bool file_write(const char *path, FileWriter *writer, void *context, Error *error);

#endif
