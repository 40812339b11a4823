#ifndef COURNOT_SHELL_COMMANDS_LOAD_H
#define COURNOT_SHELL_COMMANDS_LOAD_H

#include "shell/session.h"

/* Runs the file at `path` on an empty model, as one step for `undo`. After a failure all is as it
 * was, and the message is empty if the file has already reported it at its own line. */
bool load_model(Session *session, const char *path, Error *error);

#endif
