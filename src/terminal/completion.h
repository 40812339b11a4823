#ifndef COURNOT_TERMINAL_COMPLETION_H
#define COURNOT_TERMINAL_COMPLETION_H

#include "shell/session.h"

/* Teaches readline's Tab the words of this session. */
void completion_install(const Session *session);

#endif
