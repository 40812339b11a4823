/* Names of files. Each may start with ~/ for the user's home. */
#ifndef COURNOT_SHELL_FILES_PATH_H
#define COURNOT_SHELL_FILES_PATH_H

#include "base/buffer.h"

#include <limits.h>
#include <stdint.h>

typedef struct Path {
    char text[PATH_MAX];
} Path;

/* Fails as a system call does, with `errno` set. */
bool path_expand(const char *name, Path *path);

/* Whether both name one file that exists. Either may be NULL. */
bool path_same_file(const char *one, const char *other);
/* Whether it is the program's standard output, whatever that was redirected to. */
bool path_is_output(const char *name);
/* Whether it is a regular file that keeps what is written to it, and not the standard output. */
bool path_is_stored(const char *name);
/* What follows the last slash. */
const char *path_base(const char *name);
/* Adds `extension`, unless the name has one or is already that of a file. */
void path_complete(Buffer *name, const char *extension);
/* The same, but only if that gives the name of something that exists. */
void path_find(Buffer *name, const char *extension);
/* A number that changes when the file is written to or replaced; 0 if there is no such file. */
uint64_t path_stamp(const char *name);

/* Fails with "cannot VERB NAME: " and the system's words for `number`, a value of `errno`. */
bool fail_on_file(Error *error, const char *verb, const char *name, int number);

#endif
