/* Which windows show, and where. */
#ifndef COURNOT_TERMINAL_PANEL_LAYOUT_H
#define COURNOT_TERMINAL_PANEL_LAYOUT_H

#include "terminal/windows/window.h"

enum {
    LAYOUT_COLUMNS = 3, /* the last is for wide terminals */
    LAYOUT_SLOTS = 3,   /* the last is for tall ones */
};

/* Holds the first of its windows that has something to show and is not on the screen already. */
typedef struct Slot {
    const Window *windows[3];
} Slot;

typedef struct Layout {
    const char *name;
    const char *summary;
    int shares[LAYOUT_COLUMNS]; /* of the width */
    Slot slots[LAYOUT_COLUMNS][LAYOUT_SLOTS];
} Layout;

/* The first is the default. NULL past the last. */
const Layout *layout_at(size_t index);
const Layout *layout_after(const Layout *layout);
/* By name or unique prefix. */
const Layout *layout_find(const char *name, Error *error);
bool layout_write_list(const Layout *current, const Output *out, Error *error);

#endif
