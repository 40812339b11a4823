/* The lines typed at the prompt, kept between runs in $XDG_STATE_HOME/cournot/history. Where that
 * cannot be read or written, they are kept for this run alone, without complaint. */
#ifndef COURNOT_TERMINAL_HISTORY_H
#define COURNOT_TERMINAL_HISTORY_H

void past_lines_load(void);
/* Each line of a paste is remembered by itself. The file is written at once, so that a crash or a
 * second explorer loses nothing. */
void past_lines_add(const char *entry);

#endif
