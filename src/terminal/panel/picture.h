/* Shares the screen's rows among the parts of the panel, and draws them. */
#ifndef COURNOT_TERMINAL_PANEL_PICTURE_H
#define COURNOT_TERMINAL_PANEL_PICTURE_H

#include "terminal/panel/panel.h"

/* An 80 by 24 terminal, less the status lines of tmux or screen. */
enum {
    PICTURE_LEAST_COLUMNS = 80,
    PICTURE_LEAST_ROWS = 22,
};

bool picture_fits(Size size);
void picture_draw(Panel *panel);
/* Rows for a plot, so that it shows whole with a few lines before it. */
int picture_plot_rows(Size size);

/* Lets the log grow for the latest output, and turns to its start if it is still too long. */
void picture_present_news(Panel *panel);
/* Turns a page of the log: towards its start, or else its end and then back to the windows. */
void picture_page(Panel *panel, bool back);
void picture_restore_windows(Panel *panel);

#endif
