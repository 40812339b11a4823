/* The front end without the panel. */
#ifndef COURNOT_TERMINAL_PLAIN_H
#define COURNOT_TERMINAL_PLAIN_H

#include "terminal/editor.h"
#include "terminal/stream.h"

/* Waits for Enter or Space, which give true, or for q, Esc or Ctrl-C. */
bool plain_pause(Stream *screen);
void plain_linger(double seconds);
/* Reads a line from a standard input that is no terminal, and echoes it as if it were typed. */
Reading plain_read_piped(const Output *echo, Buffer *entry);

#endif
