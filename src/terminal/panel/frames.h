#ifndef COURNOT_TERMINAL_PANEL_FRAMES_H
#define COURNOT_TERMINAL_PANEL_FRAMES_H

#include "terminal/panel/tiling.h"

/* Draws each window in its frame, from row `top` down. */
void frames_put(const Tiling *tiling, const View *view, int top);

#endif
