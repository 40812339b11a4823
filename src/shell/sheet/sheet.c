#include "shell/sheet/sheet.h"

#include "base/text.h"
#include "shell/sheet/amount.h"
#include "shell/sheet/rows.h"

#include <stdlib.h>

enum {
    ROWS_BETWEEN_LOOKS = 1024 /* at the clock */
};

typedef struct Sheet {
    Model *model;
    Grid grid;
    Header header;
    Notation notation;
    Entry entry; /* the row being read */
    ColumnSums sums;
    size_t *defined_at; /* by firm of the model: the number of its row, or 0 */
    bool warned_of_constant;
    SheetTally tally;
    Notes *warnings;
} Sheet;

static size_t row_number(const Sheet *sheet)
{
    return sheet->grid.rows[sheet->entry.row].number;
}

static const char *cell_of(const Sheet *sheet, size_t column)
{
    return grid_cell(&sheet->grid, sheet->entry.row, column);
}

/* Puts the row before the message, and the cell too unless `part` is PART_COUNT. */
static bool fail_in_row(const Sheet *sheet, Part part, Error *error)
{
    const size_t column = part == PART_COUNT ? NO_COLUMN : sheet->header.parts[part];
    const char *cell = cell_of(sheet, column);
    if (!cell[0])
        return fail_within(error, "row %zu", row_number(sheet));
    const size_t shown = text_fitting(cell, 40);
    return fail_within(error, "row %zu, %s '%.*s%s'", row_number(sheet), part_name(part),
                       (int)shown, cell, cell[shown] ? "..." : "");
}

static bool says_none(const char *formula, Part part)
{
    static const char *const dashes[] = {"-", "–", "—", NULL};
    static const char *const unlimited[] = {"none",     "unlimited", "no limit", "inf",
                                            "infinity", "infinite",  "∞",        NULL};
    return cell_is_one_of(formula, dashes) ||
           ((part == PART_CAPACITY || part == PART_CEILING) && cell_is_one_of(formula, unlimited));
}

static bool read_cell(Sheet *sheet, Part part, Error *error)
{
    static const char *const missing[] = {"n/a", "na", "n.a.", "nan", "null", "?", NULL};
    const char *cell = cell_of(sheet, sheet->header.parts[part]);
    Buffer *formula = &sheet->entry.formulas[part];
    if (cell[0] == '#' || cell_is_one_of(cell, missing))
        return fail(error,
                    "the value is missing; give one, or leave the cell empty if there is none");
    if (!amount_read(&sheet->notation, cell, formula, sheet->warnings, error))
        return false;
    if (says_none(buffer_text(formula), part))
        buffer_clear(formula);
    double number = 0;
    if (part == PART_MC && sheet->header.unit_cost && formula->length &&
        !amount_is_number(formula->bytes, &number))
        return fail(error, "a cost per unit must be a plain number; head the column 'mc' for a "
                           "marginal cost, or 'cost' for a total one");
    return true;
}

static void warn_of_constant_cost(Sheet *sheet)
{
    const char *cost = buffer_text(&sheet->entry.formulas[PART_COST]);
    double number = 0;
    if (sheet->warned_of_constant || !amount_is_number(cost, &number) || number == 0)
        return;
    notes_add(sheet->warnings,
              "row %zu: a cost of %s is the same at every output, so it changes no decision; for "
              "a cost per unit, head the column 'mc'",
              row_number(sheet), cost);
    sheet->warned_of_constant = true;
}

static bool check_entry(const Sheet *sheet, const char *name, size_t firm, Error *error)
{
    const Buffer *formulas = sheet->entry.formulas;
    if (!name[0])
        return fail(error, "the name is missing");
    if (sheet->defined_at[firm])
        return fail(error, "'%.80s' is already the name of the firm in row %zu", name,
                    sheet->defined_at[firm]);
    if (formulas[PART_COST].length && formulas[PART_MC].length)
        return fail(error, "'%.80s' has both a cost and an mc; leave one of them empty", name);
    if (!formulas[PART_COST].length && !formulas[PART_MC].length && !formulas[PART_DEMAND].length)
        return fail(error, "'%.80s' has no cost; give a cost or an mc, or delete the row", name);
    return true;
}

static bool define_firm(Sheet *sheet, const char *name, Error *error)
{
    size_t firm = 0;
    const bool known = model_find_firm(sheet->model, name, &firm);
    if (!known)
        firm = model_firm_count(sheet->model);
    if (!check_entry(sheet, name, firm, error))
        return fail_in_row(sheet, PART_COUNT, error);
    /* An empty cell takes that part away from a firm that had it. */
    const char *texts[PART_COUNT] = {0};
    for (Part part = 0; part < PART_COUNT; part++)
        if (sheet->entry.formulas[part].length || (known && sheet->header.parts[part] != NO_COLUMN))
            texts[part] = buffer_text(&sheet->entry.formulas[part]);
    Part faulty = PART_COUNT;
    if (!model_define_firm(sheet->model, name, texts, &faulty, error))
        return fail_in_row(sheet, faulty, error);
    warn_of_constant_cost(sheet);
    column_sums_add(&sheet->sums, &sheet->entry);
    SheetTally *tally = &sheet->tally;
    sheet->defined_at[firm] = tally->last_row = row_number(sheet);
    tally->first_row = tally->first_row ? tally->first_row : tally->last_row;
    tally->changed += known;
    tally->added += !known;
    return true;
}

static void warn_left_out(const Sheet *sheet, const char *what)
{
    const char *first = "";
    for (size_t column = 0; !first[0]; column++)
        first = cell_of(sheet, column);
    notes_add(sheet->warnings, "row %zu ('%.*s') was left out, as %s", row_number(sheet),
              (int)text_fitting(first, 40), first, what);
}

static bool read_row(Sheet *sheet, Error *error)
{
    const char *aside = row_aside(&sheet->header, &sheet->grid, sheet->entry.row);
    if (aside) {
        warn_left_out(sheet, aside);
        return true;
    }
    sheet->notation.row = row_number(sheet);
    for (Part part = 0; part < PART_COUNT; part++)
        if (!read_cell(sheet, part, error))
            return fail_in_row(sheet, part, error);
    const char *name = cell_of(sheet, sheet->header.name);
    bool totals = false;
    if (!row_is_totals(name, &sheet->entry, &sheet->sums, &totals, error))
        return fail_in_row(sheet, PART_COUNT, error);
    if (totals)
        warn_left_out(sheet, "the totals of the others");
    return totals || define_firm(sheet, name, error);
}

static void observe_row(Sheet *sheet)
{
    if (!row_aside(&sheet->header, &sheet->grid, sheet->entry.row))
        for (Part part = 0; part < PART_COUNT; part++)
            notation_observe(&sheet->notation, cell_of(sheet, sheet->header.parts[part]));
}

static bool read_rows(Sheet *sheet, const Watch *watch, Error *error)
{
    const size_t first = sheet->header.row + 1;
    const size_t count = sheet->grid.count;
    size_t *row = &sheet->entry.row;
    sheet->defined_at = calloc(model_firm_count(sheet->model) + count, sizeof *sheet->defined_at);
    if (!sheet->defined_at)
        return fail_memory(error);
    sheet->notation = (Notation){.model = sheet->model, .separator = sheet->header.separator};
    for (*row = first; *row < count; ++*row)
        observe_row(sheet);
    if (sheet->notation.other_currency)
        notes_add(sheet->warnings, "the table mixes %s and %s; no amount was converted",
                  sheet->notation.currency, sheet->notation.other_currency);
    for (*row = first; *row < count; ++*row) {
        if (*row % ROWS_BETWEEN_LOOKS == 0 &&
            !watch_proceed(watch, "importing firms", (double)*row, (double)count))
            return fail(error, "interrupted");
        if (!read_row(sheet, error))
            return false;
    }
    return sheet->tally.first_row > 0 ||
           fail(error, "there are no firms below the header in row %zu",
                sheet->grid.rows[sheet->header.row].number);
}

bool sheet_read(Model *model, const char *text, SheetTally *tally, const Watch *watch,
                Notes *warnings, Error *error)
{
    Sheet sheet = {.model = model, .warnings = warnings};
    const bool read = header_read(&sheet.header, &sheet.grid, text, warnings, error) &&
                      rows_check_layout(&sheet.header, &sheet.grid, warnings, error) &&
                      read_rows(&sheet, watch, error);
    *tally = sheet.tally;
    for (Part part = 0; part < PART_COUNT; part++)
        buffer_free(&sheet.entry.formulas[part]);
    free(sheet.defined_at);
    notation_free(&sheet.notation);
    grid_free(&sheet.grid);
    return read;
}
