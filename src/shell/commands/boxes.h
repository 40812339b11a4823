#ifndef COURNOT_SHELL_COMMANDS_BOXES_H
#define COURNOT_SHELL_COMMANDS_BOXES_H

#include "shell/session.h"

/* The session's search; fails unless there is one, of a box method. */
const Search *box_search(const Session *session, Error *error);

#endif
