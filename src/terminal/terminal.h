#ifndef COURNOT_TERMINAL_TERMINAL_H
#define COURNOT_TERMINAL_TERMINAL_H

#include "shell/session.h"

typedef struct Terminal Terminal;

/* Fits the session's outputs to standard output and error (width, colour, Unicode), and shows
 * progress if standard error is a terminal. It reads no input, so scripts use it too. */
Terminal *terminal_open(Session *session, Error *error);
/* Lets the session ask questions and pause from now on, and opens the panel if it is wanted and
 * the terminal can hold it. Called before the files of the command line run, if a prompt follows.
 */
void terminal_engage(Terminal *terminal, bool panel);
/* Prompts until the user quits. */
void terminal_prompt(Terminal *terminal);
/* Restores the terminal, and the session's outputs. Accepts NULL. */
void terminal_close(Terminal *terminal);

#endif
