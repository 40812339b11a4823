/* The line being typed, drawn over as many rows as it needs. */
#ifndef COURNOT_TERMINAL_PANEL_DRAFT_H
#define COURNOT_TERMINAL_PANEL_DRAFT_H

#include "terminal/editor.h"
#include "terminal/panel/screen.h"

int draft_rows(const Draft *draft, int columns);
/* Shows the rows around the cursor if there are too many, and returns the cursor's place. */
Cell draft_put(const Draft *draft, Area area);

#endif
