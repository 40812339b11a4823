#include "shell/sheet/rows.h"

#include "base/text.h"
#include "shell/sheet/amount.h"
#include "shell/sheet/numeral.h"

#include <math.h>
#include <string.h>

/* A total is shown rounded, and so are its terms. */
static const double total_slack = 1e-3;

static bool has_digit(const char *text)
{
    return strpbrk(text, "0123456789") != NULL;
}

static size_t count_parts(const Header *header, const Grid *grid, size_t row, bool with_digits)
{
    size_t count = 0;
    for (Part part = 0; part < PART_COUNT; part++) {
        const char *cell = grid_cell(grid, row, header->parts[part]);
        count += with_digits ? has_digit(cell) : cell[0] != '\0';
    }
    return count;
}

/* A firm ends up above the header when a whole sheet is sorted. */
static void review_title(const Header *header, const Grid *grid, Notes *warnings)
{
    for (size_t row = 0; row < header->row; row++) {
        const char *name = grid_cell(grid, row, header->name);
        if (name[0] && !strchr(name, ':') && count_parts(header, grid, row, true) > 0 &&
            grid->rows[row].width == grid->rows[header->row].width)
            notes_add(warnings, "row %zu ('%.80s') stands above the header, and was left out",
                      grid->rows[row].number, name);
    }
}

/* Whether one of a row's commas stands between digits, and so may belong to a number. */
static bool may_hold_cut_number(const Grid *grid, size_t row)
{
    for (size_t column = 1; column < grid->rows[row].width; column++) {
        const char *before = grid_cell(grid, row, column - 1);
        if (before[0] && is_digit(before[strlen(before) - 1]) &&
            is_digit(grid_cell(grid, row, column)[0]))
            return true;
    }
    return false;
}

/* Empty cells past the header are harmless if every row has them. If only some rows do, a number
 * such as 12,5 may have been cut in two. */
static bool overflows(const Header *header, const Grid *grid, size_t row, size_t narrowest)
{
    const size_t columns = grid->rows[header->row].width;
    const size_t width = grid->rows[row].width;
    for (size_t column = columns; column < width; column++)
        if (grid_cell(grid, row, column)[0])
            return true;
    return header->separator == ',' && width > columns && width > narrowest &&
           may_hold_cut_number(grid, row);
}

static bool check_widths(const Header *header, const Grid *grid, Notes *warnings, Error *error)
{
    const size_t columns = grid->rows[header->row].width;
    size_t narrowest = SIZE_MAX;
    for (size_t row = header->row + 1; row < grid->count; row++)
        if (grid->rows[row].width < narrowest && !row_aside(header, grid, row))
            narrowest = grid->rows[row].width;
    bool warned = false;
    for (size_t row = header->row + 1; row < grid->count; row++) {
        const GridRow *cells = &grid->rows[row];
        if (cells->width == columns || row_aside(header, grid, row))
            continue;
        if (overflows(header, grid, row, narrowest))
            return fail(error,
                        "row %zu has %zu cells, but the header has %zu; put a cell that holds the "
                        "separator between quotes, and give every column a heading",
                        cells->number, cells->width, columns);
        if (!warned && cells->width < columns && grid_cell(grid, header->row, cells->width)[0]) {
            notes_add(warnings,
                      "row %zu has only %zu of %zu cells; cells missing at the end of a "
                      "row count as empty",
                      cells->number, cells->width, columns);
            warned = true;
        }
    }
    return true;
}

bool rows_check_layout(const Header *header, const Grid *grid, Notes *warnings, Error *error)
{
    review_title(header, grid, warnings);
    return check_widths(header, grid, warnings, error);
}

static bool repeats_header(const Header *header, const Grid *grid, size_t row)
{
    for (size_t column = 0; column < grid->rows[header->row].width; column++)
        if (!text_same(grid_cell(grid, row, column), grid_cell(grid, header->row, column)))
            return false;
    return true;
}

static bool is_unit(const char *cell)
{
    return !cell[0] || cell[0] == '[' || (cell[0] == '(' && !strchr(cell, '^')) ||
           (!has_digit(cell) && !(strchr("xqyXQY", cell[0]) && !cell[1]));
}

static bool gives_units(const Header *header, const Grid *grid, size_t row)
{
    static const char *const labels[] = {"", "-", "unit", "units", "text", NULL};
    const char *name = grid_cell(grid, row, header->name);
    if (row != header->row + 1 ||
        !(cell_is_one_of(name, labels) || name[0] == '(' || name[0] == '['))
        return false;
    for (Part part = 0; part < PART_COUNT; part++)
        if (!is_unit(grid_cell(grid, row, header->parts[part])))
            return false;
    return true;
}

/* A lone name may be a firm whose cost was forgotten, so a note must show itself to be one. */
static bool is_note(const Header *header, const Grid *grid, size_t row)
{
    const char *first = grid_cell(grid, row, 0);
    if (first[0] == '#' && (!first[1] || first[1] == ' '))
        return true;
    if (count_parts(header, grid, row, false) == 0 && !grid_cell(grid, row, header->name)[0])
        return true;
    if (!first[0] || grid_filled(grid, row) > 1)
        return false;
    const bool stands_apart = grid->rows[row].number > grid->rows[row - 1].number + 1;
    return strchr("#*`", first[0]) || strchr(first, ':') ||
           (stands_apart && row + 1 == grid->count);
}

const char *row_aside(const Header *header, const Grid *grid, size_t row)
{
    static const char *const summaries[] = {"totals",  "grand total", "subtotal", "sum",
                                            "average", "mean",        "median",   "summe",
                                            "gesamt",  NULL};
    if (cell_is_one_of(grid_cell(grid, row, header->name), summaries))
        return "a summary of the others";
    if (repeats_header(header, grid, row))
        return "the header again";
    if (gives_units(header, grid, row))
        return "a row of units";
    return is_note(header, grid, row) ? "a note" : NULL;
}

bool row_is_totals(const char *name, const Entry *entry, const ColumnSums *sums, bool *totals,
                   Error *error)
{
    static const char *const labels[] = {"total", "", NULL};
    *totals = false;
    if (!cell_is_one_of(name, labels))
        return true;
    size_t agreeing = 0;
    size_t differing = 0;
    for (Part part = 0; part < PART_COUNT; part++) {
        double number = 0;
        const Buffer *formula = &entry->formulas[part];
        if (!amount_is_number(buffer_text(formula), &number))
            differing += formula->length > 0;
        else if (fabs(number - sums->parts[part]) > total_slack * fabs(number))
            differing++;
        else
            agreeing += number != 0;
    }
    const bool has_cost = entry->formulas[PART_COST].length || entry->formulas[PART_MC].length ||
                          entry->formulas[PART_DEMAND].length;
    *totals = (agreeing > 0 && differing == 0) || (name[0] && !has_cost);
    return *totals || agreeing == 0 || !name[0] ||
           fail(error,
                "'%s' may be a firm or the totals of the rows above; delete the row, or "
                "give the firm a longer name",
                name);
}

void column_sums_add(ColumnSums *sums, const Entry *entry)
{
    for (Part part = 0; part < PART_COUNT; part++) {
        double number = 0;
        if (amount_is_number(buffer_text(&entry->formulas[part]), &number))
            sums->parts[part] += number;
    }
}
