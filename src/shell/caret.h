#ifndef COURNOT_SHELL_CARET_H
#define COURNOT_SHELL_CARET_H

#include "shell/session.h"

/* Writes FILE:LINE:COLUMN: message for the session's place, then the line with a caret under the
 * fault. `text` is NULL for an error that belongs to no line. */
void caret_report(Session *session, const char *text, const Error *error);

#endif
