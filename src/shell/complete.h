#ifndef COURNOT_SHELL_COMPLETE_H
#define COURNOT_SHELL_COMPLETE_H

#include "shell/command.h"

typedef void Offer(void *context, const char *candidate);

/* Offers each word that may follow `before`, the line up to the word being typed; the caller keeps
 * those that match, and quotes names that need it. Returns the kind of operand expected there,
 * since files and layouts are the front end's to list. */
Operand complete(const Session *session, const char *before, Offer *offer, void *context);

#endif
