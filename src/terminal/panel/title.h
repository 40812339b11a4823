#ifndef COURNOT_TERMINAL_PANEL_TITLE_H
#define COURNOT_TERMINAL_PANEL_TITLE_H

#include "terminal/windows/view.h"

/* The top line, without a newline: how the search stands, or else what there is to search. */
void title_write(const View *view, const Output *out);

#endif
