#include "shell/sheet/grid.h"

#include "base/array.h"
#include "base/text.h"
#include "shell/script.h"

#include <csv.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

enum {
    CURLY_BYTES = 3
};

typedef struct Cutting {
    Grid *grid;
    Dialect dialect;
    struct csv_parser parser;
    GridRow row;  /* the one being read */
    size_t bytes; /* of that row so far */
    Buffer line;
} Cutting;

static void add_trimmed(Buffer *text, const char *cell)
{
    const size_t start = text->length;
    size_t word = 0;
    size_t at = 0;
    for (uint32_t character = ' '; character;) {
        const size_t end = at;
        character = text_next(cell, &at);
        if (character && character != '\n' && !character_is_space(character))
            continue;
        if (end > word && text->length > start)
            buffer_add(text, " ");
        buffer_add_bytes(text, cell + word, end - word);
        word = at;
    }
}

static void end_cell(void *bytes, size_t length, void *context)
{
    Cutting *cutting = context;
    Grid *grid = cutting->grid;
    if (!RESERVE(grid->starts, grid->cell_capacity, grid->cell_count + 1)) {
        grid->text.failed = true;
        return;
    }
    grid->starts[grid->cell_count++] = grid->text.length;
    cutting->row.width++;
    add_trimmed(&grid->text, length ? bytes : "");
    buffer_add_bytes(&grid->text, "", 1);
}

static void end_row(int terminator, void *context)
{
    (void)terminator;
    Cutting *cutting = context;
    Grid *grid = cutting->grid;
    const GridRow row = cutting->row;
    const size_t start = row.width ? grid->starts[row.first] : grid->text.length;
    if (grid->text.length - start == row.width) { /* nothing but the NULs */
        grid->text.length = start;
        grid->cell_count = row.first;
    } else if (RESERVE(grid->rows, grid->capacity, grid->count + 1)) {
        grid->rows[grid->count++] = row;
    } else {
        grid->text.failed = true;
    }
    cutting->row = (GridRow){row.number + 1, grid->cell_count, 0};
    cutting->bytes = 0;
}

static bool is_curly(const char *text)
{
    return text[0] == '\xE2' && text[1] == '\x80' && text[2] &&
           strchr("\x98\x99\x9C\x9D\x9E", text[2]);
}

/* The curly quote that ends a cell whose text starts at `from`, or NULL. */
static char *closing_curly(char *from, char separator)
{
    for (char *at = from; *at && *at != '"'; at++) {
        if (!is_curly(at))
            continue;
        const char next = at[CURLY_BYTES + strspn(at + CURLY_BYTES, " ")];
        if (next == separator || next == '\n' || !next)
            return at;
        if (at[2] != '\x99') /* an apostrophe may stand within */
            break;
    }
    return NULL;
}

/* A word processor curls the quotes around a cell, and libcsv knows only straight ones. */
static void straighten_quotes(char *line, char separator)
{
    bool quoted = false;
    bool at_start = true;
    for (char *at = line; *at; at++) {
        char *closing =
            at_start && is_curly(at) ? closing_curly(at + CURLY_BYTES, separator) : NULL;
        if (closing) {
            memset(at, ' ', CURLY_BYTES);
            memset(closing, ' ', CURLY_BYTES);
            *at = *closing = '"';
        }
        quoted ^= *at == '"';
        at_start = !quoted && (*at == separator || (at_start && *at == ' '));
    }
}

static bool check_parser(Cutting *cutting, Error *error)
{
    const int status = csv_error(&cutting->parser);
    if (status == CSV_EPARSE)
        return fail(error,
                    "row %zu: a quote is not closed, or stands in the middle of a cell; put the "
                    "whole cell between quotes, and double those within it",
                    cutting->row.number);
    return (status == CSV_SUCCESS && !cutting->grid->text.failed) || fail_memory(error);
}

static bool feed_line(Cutting *cutting, const char *text, size_t length, Error *error)
{
    const bool starts_row = cutting->bytes == 0;
    cutting->bytes += length;
    if (cutting->bytes > SCRIPT_LONGEST_LINE + 1)
        return fail(error, "row %zu is longer than 1 MiB%s", cutting->row.number,
                    starts_row ? "" : "; is a quote not closed?");
    buffer_clear(&cutting->line);
    buffer_add_bytes(&cutting->line, text, length);
    if (cutting->line.failed)
        return fail_memory(error);
    if (starts_row)
        straighten_quotes(cutting->line.bytes, cutting->dialect.separator);
    const bool strict = cutting->row.number > cutting->dialect.strict_after;
    csv_set_opts(&cutting->parser,
                 CSV_APPEND_NULL | CSV_REPALL_NL | (strict ? CSV_STRICT | CSV_STRICT_FINI : 0));
    csv_parse(&cutting->parser, cutting->line.bytes, length, end_cell, end_row, cutting);
    return check_parser(cutting, error);
}

bool grid_read(Grid *grid, const char *text, Dialect dialect, size_t most_rows, Error *error)
{
    Cutting cutting = {.grid = grid, .dialect = dialect, .row.number = 1};
    if (csv_init(&cutting.parser, 0) != 0)
        return fail_memory(error);
    csv_set_delim(&cutting.parser, (unsigned char)dialect.separator);
    csv_set_blk_size(&cutting.parser, 1 << 16);
    bool good = true;
    while (good && *text && grid->count < most_rows) {
        size_t length = strcspn(text, "\n");
        length += text[length] == '\n';
        good = feed_line(&cutting, text, length, error);
        text += length;
    }
    if (good) {
        csv_fini(&cutting.parser, end_cell, end_row, &cutting);
        good = check_parser(&cutting, error);
    }
    csv_free(&cutting.parser);
    buffer_free(&cutting.line);
    return good;
}

void grid_free(Grid *grid)
{
    buffer_free(&grid->text);
    free(grid->starts);
    free(grid->rows);
    *grid = (Grid){0};
}

const char *grid_cell(const Grid *grid, size_t row, size_t column)
{
    const GridRow *cells = &grid->rows[row];
    return column < cells->width ? grid->text.bytes + grid->starts[cells->first + column] : "";
}

size_t grid_filled(const Grid *grid, size_t row)
{
    size_t filled = 0;
    for (size_t column = 0; column < grid->rows[row].width; column++)
        filled += grid_cell(grid, row, column)[0] != '\0';
    return filled;
}

bool cell_is_one_of(const char *cell, const char *const *words)
{
    for (; *words; words++) {
        const size_t length = strlen(*words);
        if (strncasecmp(cell, *words, length) == 0 &&
            (!cell[length] || strcmp(cell + length, ":") == 0))
            return true;
    }
    return false;
}
