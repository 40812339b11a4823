/* The whole terminal as a grid of cells, through curses. */
#ifndef COURNOT_TERMINAL_PANEL_SCREEN_H
#define COURNOT_TERMINAL_PANEL_SCREEN_H

#include "report/output.h"
#include "terminal/tty.h"

typedef struct Cell {
    int row, column;
} Cell;

typedef struct Area {
    int top, left, rows, columns;
} Area;

/* Fails if the terminal cannot move its cursor about. */
bool screen_enter(Error *error);
/* Gives the terminal back as it was. The screen can be entered again. */
void screen_leave(void);
void screen_free(void);

/* Follows the terminal to its present size. */
Size screen_fit(void);
void screen_erase(Area area);
/* Moves `cell` past the text, which is UTF-8. What would pass the screen's edge is dropped. */
void screen_put(Cell *cell, Style style, const char *bytes, size_t length);
/* Writes one line from `cell` on, which must outlast the output. */
Output screen_output(Cell *cell, int columns);
/* Brings the terminal up to date. The cursor is hidden if it is NULL. */
void screen_show(const Cell *cursor);
/* Has the next showing send everything, for a terminal whose contents are in doubt. */
void screen_distrust(void);

#endif
