#include "report/chart/canvas.h"

#include "base/text.h"

#include <stdlib.h>
#include <string.h>

typedef struct Cell {
    char text[12]; /* a character and its accents */
    bool covered;  /* by the wide character to its left */
    bool shaded;
    unsigned char dots;
    char ascii; /* in place of the dots */
    unsigned char arms[ARM_COUNT];
    Style style;
} Cell;

enum {
    BRAILLE = 0x2800,
    JUNCTION_BYTES = 3,
};

/* By the weights of the arms up and down, and within a string by those left and right. The first
 * character stands for no arms, and only fills its place. */
static const char *const junctions[3][3] = {
    {"□╶╺╴─╼╸╾━", "╷┌┍┐┬┮┑┭┯", "╻┎┏┒┰┲┓┱┳"},
    {"╵└┕┘┴┶┙┵┷", "│├┝┤┼┾┥┽┿", "╽┟┢┧╁╆┪╅╈"},
    {"╹┖┗┚┸┺┛┹┻", "╿┞┡┦╀╄┩╃╇", "┃┠┣┨╂╊┫╉╋"},
};

bool canvas_open(Canvas *canvas, int width, int height, bool unicode, Error *error)
{
    *canvas = (Canvas){width > 0 ? width : 0, height > 0 ? height : 0, unicode, NULL};
    canvas->cells = calloc((size_t)canvas->width * (size_t)canvas->height + 1, sizeof(Cell));
    return canvas->cells || fail_memory(error);
}

void canvas_close(Canvas *canvas)
{
    free(canvas->cells);
    *canvas = (Canvas){0};
}

static Cell *cell_at(const Canvas *canvas, int column, int row)
{
    if (column < 0 || column >= canvas->width || row < 0 || row >= canvas->height)
        return NULL;
    return &canvas->cells[(size_t)row * (size_t)canvas->width + (size_t)column];
}

static bool has_text(const Cell *cell)
{
    return cell->text[0] || cell->covered;
}

static bool has_arms(const Cell *cell)
{
    return cell->arms[ARM_UP] || cell->arms[ARM_DOWN] || cell->arms[ARM_LEFT] ||
           cell->arms[ARM_RIGHT];
}

static bool is_free(const Cell *cell)
{
    return !has_text(cell) && !cell->dots && !has_arms(cell);
}

/* Half of a wide character cannot be shown, so overwriting either half erases both. */
static void erase_text(Canvas *canvas, int column, int row)
{
    Cell *cell = cell_at(canvas, column, row), *next = cell_at(canvas, column + 1, row);
    Cell *before = cell_at(canvas, column - 1, row);
    if (!cell)
        return;
    if (before && cell->covered)
        before->text[0] = '\0';
    if (next)
        next->covered = false;
    cell->covered = false;
    cell->text[0] = '\0';
}

void canvas_text(Canvas *canvas, int column, int row, Style style, const char *text)
{
    if (!cell_at(canvas, column, row) || column + text_width(text) > canvas->width)
        return;
    Cell *cell = NULL;
    for (size_t at = 0; text[at];) {
        const size_t start = at;
        const int width = character_width(text_next(text, &at));
        for (int i = 0; i < width; i++)
            erase_text(canvas, column + i, row);
        if (width > 0) {
            cell = cell_at(canvas, column, row);
            cell->style = style;
            cell[1].covered = width > 1;
            column += width;
        }
        if (cell && strlen(cell->text) + at - start < sizeof cell->text)
            strncat(cell->text, text + start, at - start);
    }
}

void canvas_dot(Canvas *canvas, int x, int y, Style style, char ascii)
{
    static const unsigned char bits[DOTS_DOWN][DOTS_ACROSS] = {
        {0x01, 0x08}, {0x02, 0x10}, {0x04, 0x20}, {0x40, 0x80}};
    Cell *cell = x < 0 || y < 0 ? NULL : cell_at(canvas, x / DOTS_ACROSS, y / DOTS_DOWN);
    if (!cell || has_text(cell))
        return;
    const bool yields = style == STYLE_FAINT && cell->dots; /* a guide never hides a curve */
    cell->dots |= bits[y % DOTS_DOWN][x % DOTS_ACROSS];
    if (yields)
        return;
    cell->ascii = ascii;
    cell->style = style;
}

void canvas_arm(Canvas *canvas, int column, int row, Arm arm, Weight weight, Style style)
{
    Cell *cell = cell_at(canvas, column, row);
    if (!cell)
        return;
    cell->arms[arm] = (unsigned char)weight;
    if (!has_text(cell) && !cell->dots)
        cell->style = style;
}

void canvas_outline(Canvas *canvas, Area area, Weight weight, Style style)
{
    for (int column = area.left; column < area.right; column++) {
        canvas_arm(canvas, column, area.top, ARM_RIGHT, weight, style);
        canvas_arm(canvas, column + 1, area.top, ARM_LEFT, weight, style);
        canvas_arm(canvas, column, area.bottom, ARM_RIGHT, weight, style);
        canvas_arm(canvas, column + 1, area.bottom, ARM_LEFT, weight, style);
    }
    for (int row = area.top; row < area.bottom; row++) {
        canvas_arm(canvas, area.left, row, ARM_DOWN, weight, style);
        canvas_arm(canvas, area.left, row + 1, ARM_UP, weight, style);
        canvas_arm(canvas, area.right, row, ARM_DOWN, weight, style);
        canvas_arm(canvas, area.right, row + 1, ARM_UP, weight, style);
    }
}

void canvas_shade(Canvas *canvas, Area area, bool shaded)
{
    for (int row = area.top; row <= area.bottom; row++)
        for (int column = area.left; column <= area.right; column++) {
            Cell *cell = cell_at(canvas, column, row);
            if (cell)
                cell->shaded = shaded;
        }
}

bool canvas_is_free(const Canvas *canvas, int column, int row, int columns)
{
    for (int i = 0; i < columns; i++) {
        const Cell *cell = cell_at(canvas, column + i, row);
        if (!cell || !is_free(cell))
            return false;
    }
    return true;
}

static void add_junction(Buffer *text, const unsigned char *arms, bool unicode)
{
    const bool upright = arms[ARM_UP] || arms[ARM_DOWN], level = arms[ARM_LEFT] || arms[ARM_RIGHT];
    const size_t place = (size_t)(3 * arms[ARM_LEFT] + arms[ARM_RIGHT]) * JUNCTION_BYTES;
    if (unicode)
        buffer_add_bytes(text, junctions[arms[ARM_UP]][arms[ARM_DOWN]] + place, JUNCTION_BYTES);
    else if (memchr(arms, WEIGHT_HEAVY, ARM_COUNT))
        buffer_add(text, "#");
    else
        buffer_add(text, !level ? "|" : !upright ? "-" : "+");
}

static void add_cell(Buffer *text, const Cell *cell, bool unicode)
{
    if (has_text(cell))
        buffer_add(text, cell->text);
    else if (cell->dots)
        text_add_character(text, unicode ? BRAILLE + (uint32_t)cell->dots : (uint32_t)cell->ascii);
    else if (has_arms(cell))
        add_junction(text, cell->arms, unicode);
    else
        buffer_add(text, !cell->shaded ? " " : unicode ? "░" : "/");
}

static Style style_of(const Cell *cell)
{
    return !is_free(cell) ? cell->style : cell->shaded ? STYLE_FAINT : STYLE_PLAIN;
}

bool canvas_write(const Canvas *canvas, const Output *out, Error *error)
{
    Buffer run = {0}; /* of cells in one style */
    bool written = true;
    for (int row = 0; row < canvas->height; row++) {
        const Cell *cells = cell_at(canvas, 0, row);
        int end = canvas->width;
        while (end > 0 && is_free(&cells[end - 1]) && !cells[end - 1].shaded)
            end--;
        for (int column = 0; column < end;) {
            const Style style = style_of(&cells[column]);
            while (column < end && (cells[column].covered || style_of(&cells[column]) == style))
                add_cell(&run, &cells[column++], canvas->unicode);
            written = written && !run.failed;
            output_text(out, style, buffer_text(&run));
            buffer_clear(&run);
        }
        output_text(out, STYLE_PLAIN, "\n");
    }
    buffer_free(&run);
    return written || fail_memory(error);
}
