#ifndef COURNOT_TERMINAL_PANEL_HINTS_H
#define COURNOT_TERMINAL_PANEL_HINTS_H

#include "terminal/panel/panel.h"

/* The bottom line, without a newline: as many of the keys that are useful now as fit. */
void hints_write(const Panel *panel, Size screen, const Output *out);
/* All the keys of the prompt, or of browsing, with what they do. */
void hints_write_prompt_keys(const Output *out);
void hints_write_browse_keys(const Output *out);

#endif
