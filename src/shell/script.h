/* Running commands, and telling the user where one failed. Those that take no Error report their
 * own, and return false after one. */
#ifndef COURNOT_SHELL_SCRIPT_H
#define COURNOT_SHELL_SCRIPT_H

#include "shell/session.h"

enum {
    SCRIPT_LONGEST_LINE = 1 << 20,
    SCRIPT_DEEPEST = 16,
};

/* A file being run. */
typedef struct Script {
    const char *path;
    struct Script *outer;
    size_t depth;
    size_t pauses; /* passed so far; only the outermost file counts them */
    bool stopped;  /* by the user, at a pause; likewise */
} Script;

Script *script_outermost(const Session *session);
/* A relative name inside a file is relative to that file's folder. */
bool script_locate(const Session *session, const char *name, Buffer *path);
/* Runs a file from within a command. An error inside the file is reported at its own line, and
 * leaves an empty message in `error`, which the command passes on. */
bool script_run_file(Session *session, const char *path, Error *error);

/* What the user entered at the prompt. It may be empty, which repeats a stepping command, or a
 * paste of many lines, which stops at its first error. Clears any earlier Ctrl-C first. */
bool script_run_entry(Session *session, const char *text);
/* The `number`th -e option. */
bool script_run_option(Session *session, const char *text, size_t number);
/* Commands from a pipe, each run as soon as its line is complete. */
bool script_run_stream(Session *session, FILE *stream);
/* A file named on the command line. */
bool script_run_argument(Session *session, const char *path);

#endif
