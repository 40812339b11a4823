#include "shell/sheet/header.h"

#include "base/text.h"
#include "shell/sheet/heading.h"

#include <string.h>

enum {
    ROWS_SEARCHED = 100,
    COMPLETE = 1 << 24, /* outweighs any count of headings that fits in a row */
};

typedef struct Candidate {
    Dialect dialect;
    size_t row;
    size_t score; /* the headings known, and COMPLETE if they are enough to define a firm */
} Candidate;

static bool gives_cost(Part part)
{
    return part == PART_COST || part == PART_MC || part == PART_DEMAND;
}

static size_t score_row(const Grid *grid, size_t row)
{
    size_t known = 0;
    bool name = false;
    bool cost = false;
    for (size_t column = 0; column < grid->rows[row].width; column++) {
        const Heading heading = heading_read(grid_cell(grid, row, column));
        known += heading.role != ROLE_UNKNOWN;
        name |= heading.role == ROLE_NAME;
        cost |= gives_cost(heading.part);
    }
    return known + (name && cost ? COMPLETE : 0);
}

/* The first complete header wins, unless another follows at once: it was then a title, or a row
 * that groups the columns. */
static Candidate best_row(const Grid *grid, char separator)
{
    Candidate best = {0};
    for (size_t row = 0; row < grid->count; row++) {
        const size_t score = score_row(grid, row);
        if (best.score >= COMPLETE && score < COMPLETE)
            break;
        if (score > best.score || score >= COMPLETE)
            best = (Candidate){{separator, grid->rows[row].number}, row, score};
    }
    return best;
}

/* Excel's way to name the separator is a first line such as sep=; with or without quotes. */
static char declared_separator(const char *text)
{
    text += text[0] == '"';
    const bool declared = text_starts_with(text, "sep=") && text[4] && text[4] != '\n' &&
                          (unsigned char)text[4] < 0x80;
    return (char)(declared ? text[4] : '\0');
}

static bool find_header(const char *text, Candidate *best, Error *error)
{
    const char declared[] = {declared_separator(text), '\0'};
    bool good = true;
    for (const char *separator = declared[0] ? declared : ",;\t|"; good && *separator;
         separator++) {
        Grid grid = {0};
        good = grid_read(&grid, text, (Dialect){*separator, SIZE_MAX}, ROWS_SEARCHED, error);
        if (good && grid.count == 0)
            good = fail(error, "the table is empty");
        const Candidate candidate = good ? best_row(&grid, *separator) : *best;
        if (candidate.score > best->score)
            *best = candidate;
        grid_free(&grid);
    }
    if (good && best->score == 0)
        return fail(error, "found no header; the table needs a row such as name,mc,capacity, "
                           "between commas, semicolons or tabs");
    return good;
}

static bool has_values(const Grid *grid, size_t below, size_t column)
{
    for (size_t row = below + 1; row < grid->count; row++)
        if (grid_cell(grid, row, column)[0])
            return true;
    return false;
}

static void warn_unused(const Header *header, const Grid *grid, size_t column, Notes *warnings)
{
    const char *text = grid_cell(grid, header->row, column);
    if (!text[0]) {
        if (has_values(grid, header->row, column))
            notes_add(warnings, "column %zu has no heading, and was left out", column + 1);
        return;
    }
    Suggestion suggestion = {.typed = text};
    for (Part part = 0; part < PART_COUNT; part++)
        if (header->parts[part] == NO_COLUMN)
            suggestion_offer(&suggestion, part_name(part));
    if (text_same(text, "count"))
        notes_add(warnings, "column '%s' was left out: each row makes one firm", text);
    else if (suggestion.nearest)
        notes_add(warnings, "column '%s' was left out; did you mean '%s'?", text,
                  suggestion.nearest);
    else
        notes_add(warnings, "column '%.80s' is no part of a firm, and was left out", text);
}

static bool place_column(Header *header, const Grid *grid, size_t column, Error *error)
{
    const char *text = grid_cell(grid, header->row, column);
    const Heading heading = heading_read(text);
    if (heading.role == ROLE_UNKNOWN)
        return true;
    if (heading.role == ROLE_FIXED)
        return fail(
            error,
            "column '%.80s' has two readings: head it 'setup' for a cost that a firm "
            "avoids by producing nothing, or add it to the cost as a constant if it is sunk",
            text);
    size_t *place = heading.role == ROLE_NAME ? &header->name : &header->parts[heading.part];
    if (*place != NO_COLUMN) {
        const char *earlier = grid_cell(grid, header->row, *place);
        /* Beside "name", a column such as "company" is further information. */
        if (heading.role != ROLE_NAME || text_same(text, "name") == text_same(earlier, "name"))
            return fail(error, "columns %zu ('%.80s') and %zu ('%.80s') both give the %s; keep one",
                        *place + 1, earlier, column + 1, text,
                        heading.role == ROLE_NAME ? "name" : part_name(heading.part));
        if (text_same(earlier, "name"))
            return true;
    }
    *place = column;
    header->unit_cost |= heading.role == ROLE_UNIT_COST;
    return true;
}

static bool place_columns(Header *header, const Grid *grid, bool complete, Error *error)
{
    header->name = NO_COLUMN;
    for (Part part = 0; part < PART_COUNT; part++)
        header->parts[part] = NO_COLUMN;
    for (size_t column = 0; column < grid->rows[header->row].width; column++)
        if (!place_column(header, grid, column, error))
            return false;
    if (header->name == NO_COLUMN)
        return fail(error, "the header has no column 'name'");
    return complete || fail(error, "the header has no column 'cost' or 'mc'");
}

static void review_columns(const Header *header, const Grid *grid, Notes *warnings)
{
    for (size_t column = 0; column < grid->rows[header->row].width && warnings->count < NOTES_MOST;
         column++) {
        const char *text = grid_cell(grid, header->row, column);
        const Part part = heading_read(text).part;
        if (part == PART_COUNT && column != header->name)
            warn_unused(header, grid, column, warnings);
        else if (part != PART_COUNT && heading_is_scaled(text))
            notes_add(warnings,
                      "the numbers in column '%.80s' were taken as they stand, not "
                      "multiplied by its unit",
                      text);
    }
}

bool header_read(Header *header, Grid *grid, const char *text, Notes *warnings, Error *error)
{
    Candidate best = {0};
    if (!find_header(text, &best, error) || !grid_read(grid, text, best.dialect, SIZE_MAX, error))
        return false;
    *header = (Header){.separator = best.dialect.separator, .row = best.row};
    if (!place_columns(header, grid, best.score >= COMPLETE, error))
        return fail_within(error, "row %zu", grid->rows[best.row].number);
    review_columns(header, grid, warnings);
    return true;
}
