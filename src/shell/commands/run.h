#ifndef COURNOT_SHELL_COMMANDS_RUN_H
#define COURNOT_SHELL_COMMANDS_RUN_H

#include "shell/session.h"

/* The search to step: the session's, or a new one if it has none worth watching. */
Search *run_search_to_step(Session *session, Error *error);
/* Shows the search's progress when that is due. False once the user has pressed Ctrl-C. */
bool run_proceed(Session *session);

#endif
