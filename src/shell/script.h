/* Running commands, and telling the user where one failed. Each function reports its own errors,
 * and returns false after one. */
#ifndef COURNOT_SHELL_SCRIPT_H
#define COURNOT_SHELL_SCRIPT_H

#include "shell/session.h"

enum {
    SCRIPT_LONGEST_LINE = 1 << 20,
    SCRIPT_DEEPEST = 16,
};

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
