/* A window writes its text to an Output of its own size, and knows nothing of the screen. */
#ifndef COURNOT_TERMINAL_WINDOWS_WINDOW_H
#define COURNOT_TERMINAL_WINDOWS_WINDOW_H

#include "terminal/windows/view.h"

typedef struct Window {
    const char *name;
    int least_rows; /* with fewer it is left out */
    int margin;     /* columns left blank inside each side of the frame */
    /* Whether it has anything to show. The other two are called only if so. */
    bool (*applies)(const View *view);
    /* The most rows that it has a use for; NULL for any number. */
    int (*wanted_rows)(const View *view, int columns);
    /* `heading` starts empty, and replaces the name if it is filled. */
    bool (*draw)(const View *view, const Output *out, Buffer *heading, Error *error);
} Window;

extern const Window window_active, window_history, window_best, window_model, window_tree,
    window_outline, window_map, window_cost, window_gap, window_replies, window_profit;

bool window_has_boxes(const View *view);
/* The search has iterations that are worth following one by one. */
bool window_has_steps(const View *view);
bool window_draw_plot(const View *view, Plot plot, const ChosenFirms *chosen, const Output *out,
                      Buffer *heading, Error *error);

#endif
