/* Showing an answer, and keeping it as the session's last result. */
#ifndef COURNOT_SHELL_PRESENT_H
#define COURNOT_SHELL_PRESENT_H

#include "shell/session.h"

/* `command` names the result in JSON. */
bool present_point(Session *session, const char *command, const double *point, Error *error);
/* The answer of the session's search, as it stands. */
bool present_search(Session *session, const char *command, Error *error);
/* Forgets the last result, and the box selected, once the search has moved on from them. */
void present_forget(Session *session);

#endif
