/* A grid of character cells to draw in. Whatever falls outside it is dropped. */
#ifndef COURNOT_REPORT_CHART_CANVAS_H
#define COURNOT_REPORT_CHART_CANVAS_H

#include "report/output.h"

/* A braille character has this many dots. */
enum {
    DOTS_ACROSS = 2,
    DOTS_DOWN = 4,
};

/* Cells from `left` to `right` and from `top` to `bottom`, all four included. */
typedef struct Area {
    int left, top, right, bottom;
} Area;

typedef enum Weight {
    WEIGHT_NONE,
    WEIGHT_LIGHT,
    WEIGHT_HEAVY,
} Weight;

typedef enum Arm {
    ARM_UP,
    ARM_DOWN,
    ARM_LEFT,
    ARM_RIGHT,
    ARM_COUNT,
} Arm;

typedef struct Canvas {
    int width, height;
    bool unicode;
    struct Cell *cells;
} Canvas;

bool canvas_open(Canvas *canvas, int width, int height, bool unicode, Error *error);
void canvas_close(Canvas *canvas);
/* A line for each row, with no spaces at its end. */
bool canvas_write(const Canvas *canvas, const Output *out, Error *error);

/* A cell shows the first that it has of text, dots, ruled lines and shading. */

/* Draws nothing unless the whole text fits in the canvas, so that no number is cut. */
void canvas_text(Canvas *canvas, int column, int row, Style style, const char *text);
/* `x` and `y` count dots. In ASCII the whole cell shows `ascii`. */
void canvas_dot(Canvas *canvas, int x, int y, Style style, char ascii);
/* A line from the middle of a cell to one of its sides; lines that meet are joined. */
void canvas_arm(Canvas *canvas, int column, int row, Arm arm, Weight weight, Style style);
/* An area of one row or column makes a straight line. */
void canvas_outline(Canvas *canvas, Area area, Weight weight, Style style);
void canvas_shade(Canvas *canvas, Area area, bool shaded);
/* Whether `columns` cells from here are in the canvas and hold at most shading. */
bool canvas_is_free(const Canvas *canvas, int column, int row, int columns);

#endif
