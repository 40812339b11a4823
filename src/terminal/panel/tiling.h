/* A layout fitted to an area, for what there is to show: columns of windows in frames. */
#ifndef COURNOT_TERMINAL_PANEL_TILING_H
#define COURNOT_TERMINAL_PANEL_TILING_H

#include "terminal/panel/layout.h"
#include "terminal/panel/screen.h"

typedef struct Pane {
    const Window *window;
    int rows; /* inside the frame */
} Pane;

typedef struct Stack {
    Pane panes[LAYOUT_SLOTS + 1];
    size_t count;
    int columns; /* the frame's included */
} Stack;

typedef struct Tiling {
    Stack stacks[LAYOUT_COLUMNS];
    size_t count;
    int rows; /* fewer than were offered, if the windows have no use for them all */
} Tiling;

Tiling tiling_fit(const Layout *layout, const View *view, Size room);
/* The window that the browsing keys act on, or NULL. */
const Window *tiling_focus(const View *view);

#endif
