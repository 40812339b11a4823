#ifndef COURNOT_TERMINAL_PANEL_HINTS_H
#define COURNOT_TERMINAL_PANEL_HINTS_H

#include "terminal/panel/panel.h"

typedef struct Repeat {
    char text[48];
} Repeat;

/* The command that an empty line stands for, as it would be typed; empty if there is none. */
Repeat hints_repeat(const Session *session);
/* The bottom line, without a newline: as many of the keys that are useful now as fit. */
void hints_write(const Panel *panel, Size screen, const Output *out);
/* All the keys of the prompt, or of browsing, with what they do. */
void hints_write_prompt_keys(const Output *out);
void hints_write_browse_keys(const Output *out);

#endif
