#include "report/equilibria.h"

#include "base/number.h"
#include "report/table.h"

#include <float.h>

enum {
    MOST_FIRM_COLUMNS = 12,
    MOST_RUNS_NAMED = 24,
    GAP_DIGITS = 2,
};

static const double LARGEST_EXACT = 0x1p53;

typedef struct Reason {
    const char *name; /* for scripts */
    const char *sentence;
} Reason;

static const Reason reasons[] = {
    [COVERAGE_COMPLETE] = {NULL, NULL},
    [COVERAGE_CONTINUUM] = {"continuum", "No list can hold all of a continuum, but the search was "
                                         "whole: it left no other equilibrium out."},
    [COVERAGE_UNDECIDED] = {"undecided", "Some cases were singular, or could not be decided to "
                                         "this tolerance, so there may be more."},
    [COVERAGE_TOO_LARGE] = {"too-large",
                            "There are too many firms to try every pattern of prices, and best "
                            "replies could not be shown to contract, so there may be more."},
    [COVERAGE_LIMIT] = {"limit", "There are more. `set limit` says how many to list, as far as "
                                 "memory allows."},
    [COVERAGE_SECONDS] = {"seconds", "The time ran out, so there may be more. See `set seconds`."},
    [COVERAGE_INTERRUPTED] = {"interrupted", "The search was interrupted, so there may be more."},
};

static bool assess(EquilibriaReport *report, size_t index, Error *error)
{
    Result *result = &report->result;
    outcome_free(&result->outcome);
    return outcome_assess(&result->outcome, result->market, report->list->items[index].point,
                          report->list->tolerance, STATUS_NOT_EQUILIBRIUM, error);
}

static bool describe_item(void *source, size_t index, Record *record, Error *error)
{
    EquilibriaReport *report = source;
    const Equilibrium *item = &report->list->items[index];
    if (!assess(report, index, error))
        return false;
    record_integer(record, "number", (int64_t)index + 1);
    if (item->arrangements <= LARGEST_EXACT)
        record_integer(record, "arrangements", (int64_t)item->arrangements);
    else
        record_number(record, "arrangements", item->arrangements);
    record_flag(record, "stable", item->stable);
    if (item->continuum != 0)
        record_integer(record, "continuum", (int64_t)item->continuum);
    else
        record_nothing(record, "continuum");
    result_describe(&report->result, record);
    return true;
}

void equilibria_describe(EquilibriaReport *report, Record *record)
{
    const Equilibria *list = report->list;
    record_flag(record, "complete", list->coverage == COVERAGE_COMPLETE);
    if (list->coverage == COVERAGE_COMPLETE)
        record_nothing(record, "reason");
    else
        record_text(record, "reason", reasons[list->coverage].name);
    record_text(record, "status", status_name(equilibria_status(list)));
    record_list(record, "equilibria", (List){list->count, report, describe_item});
}

/* Text. */

static const char *count_text(double count, int digits, NumberText *room)
{
    *room = number_rounded(count, count <= LARGEST_EXACT ? DBL_DECIMAL_DIG : digits);
    return count < DBL_MAX ? room->text : ">1e308";
}

static double all_arrangements(const Equilibria *list)
{
    double count = 0;
    for (size_t i = 0; i < list->count; i++)
        count += list->items[i].arrangements;
    return count;
}

static void write_headline(const Equilibria *list, const Output *out)
{
    const bool complete = list->coverage == COVERAGE_COMPLETE;
    const Style style = complete ? STYLE_GOOD : STYLE_NOTICE;
    const double arrangements = all_arrangements(list);
    NumberText room;
    if (list->count == 0) {
        output_text(out, STYLE_NOTICE,
                    complete ? "no-equilibrium: every case was tried, and there is none\n"
                             : "no equilibrium was found, but that is no proof\n");
        return;
    }
    if (list->coverage == COVERAGE_CONTINUUM)
        output_text(out, style, "infinitely many equilibria");
    else
        output_format(out, style, "%zu %s", list->count,
                      list->count == 1 ? "equilibrium" : "equilibria");
    if (list->continua == 0 && arrangements > (double)list->count)
        output_format(out, style, " in %s arrangements", count_text(arrangements, 3, &room));
    if (list->coverage != COVERAGE_CONTINUUM)
        output_text(out, style, complete ? ", and no other" : ", an incomplete list");
    output_format(out, STYLE_PLAIN, ": %sgap %s %s\n", list->count > 1 ? "each " : "",
                  output_glyph(out, "≤", "<="), number_rounded(list->tolerance, out->digits).text);
}

typedef struct Layout {
    size_t rows;
    bool firms; /* each has a column */
    bool arrangements;
} Layout;

static void add_columns(Table *table, const EquilibriaReport *report, Layout layout)
{
    const Market *market = report->result.market;
    table_column(table, "#", ALIGN_NUMBER);
    if (market->rules->one_price)
        table_column(table, "price", ALIGN_NUMBER);
    table_column(table, "active", ALIGN_NUMBER);
    for (size_t i = 0; layout.firms && i < market->count; i++) {
        Buffer heading = {0};
        buffer_format(&heading, "%s%s", market->rules->one_price ? "" : "p_",
                      market_name(market, i));
        table_column(table, buffer_text(&heading), ALIGN_NUMBER);
        table->text.failed |= heading.failed;
        buffer_free(&heading);
    }
    table_column(table, market->rules->one_price ? "welfare" : "profits", ALIGN_NUMBER);
    table_column(table, "stable", ALIGN_LEFT);
    if (layout.arrangements)
        table_column(table, "arrangements", ALIGN_NUMBER);
    if (report->list->continua > 0)
        table_column(table, "continuum", ALIGN_NUMBER);
    table_column(table, "gap", ALIGN_NUMBER);
}

static void add_row(Table *table, const EquilibriaReport *report, size_t index, Layout layout,
                    int digits)
{
    const Equilibrium *item = &report->list->items[index];
    const Outcome *outcome = &report->result.outcome;
    const bool one_price = report->result.market->rules->one_price;
    size_t active = 0;
    double profits = 0;
    NumberText room;
    for (size_t i = 0; i < outcome->count; i++) {
        active += outcome->firms[i].account.quantity > 0;
        profits += outcome->firms[i].account.profit;
    }
    table_cell(table, "%zu", index + 1);
    if (one_price)
        table_number(table, outcome->totals.price, digits);
    table_cell(table, "%zu", active);
    for (size_t i = 0; layout.firms && i < outcome->count; i++)
        table_number(table, outcome->point[i], digits);
    table_number(table, one_price ? outcome->totals.welfare : profits, digits);
    table_cell(table, "%s", item->stable ? "yes" : "no");
    if (layout.arrangements)
        table_cell(table, "%s", count_text(item->arrangements, digits, &room));
    if (item->continuum != 0)
        table_cell(table, "%zu", item->continuum);
    else if (report->list->continua > 0)
        table_cell(table, "-");
    table_number(table, result_visible(&report->result, outcome->gap), GAP_DIGITS);
}

static bool fill_table(Table *table, EquilibriaReport *report, Layout layout, int digits,
                       Notes *warnings, Error *error)
{
    add_columns(table, report, layout);
    for (size_t i = 0; i < layout.rows; i++) {
        if (!assess(report, i, error)) {
            table_free(table);
            return false;
        }
        add_row(table, report, i, layout, digits);
        const Notes *notes = &report->result.outcome.warnings;
        for (size_t k = 0; k < notes->count; k++)
            notes_add(warnings, "in equilibrium %zu, %s", i + 1, notes_at(notes, k));
    }
    return true;
}

/* Leaves out the firms' columns, and says so in `layout`, if they do not fit. */
static bool write_table(EquilibriaReport *report, Layout *layout, const Output *out,
                        Notes *warnings, Error *error)
{
    Table table = {0};
    if (!fill_table(&table, report, *layout, out->digits, warnings, error))
        return false;
    if (layout->firms && table_width(&table) > out->width) {
        table_free(&table);
        table = (Table){0};
        layout->firms = false;
        if (!fill_table(&table, report, *layout, out->digits, NULL, error))
            return false;
    }
    return table_finish(&table, out, error);
}

/* Neighbours that act alike are named as a run, and firms that make nothing not at all. */
static void name_actions(const Market *market, const double *point, int digits, Buffer *text)
{
    size_t runs = 0, unnamed = 0;
    for (size_t first = 0, end = 0; first < market->count; first = end) {
        while (end < market->count && point[end] == point[first])
            end++;
        if (market->rules->one_price && point[first] == 0)
            continue;
        if (++runs > MOST_RUNS_NAMED) {
            unnamed += end - first;
            continue;
        }
        buffer_format(text, "%s%s", runs > 1 ? ", " : "", market_name(market, first));
        if (end > first + 1)
            buffer_format(text, "..%s", market_name(market, end - 1));
        buffer_format(text, "=%s", number_rounded(point[first], digits).text);
    }
    if (unnamed > 0)
        buffer_format(text, ", and %zu more", unnamed);
    else if (runs == 0)
        buffer_add(text, "none");
}

static bool write_actions(const EquilibriaReport *report, size_t rows, const Output *out,
                          Error *error)
{
    const Market *market = report->result.market;
    Buffer text = {0};
    output_text(out, STYLE_STRONG,
                market->rules->one_price ? "outputs of the active firms\n" : "prices\n");
    for (size_t i = 0; i < rows && !text.failed; i++) {
        buffer_clear(&text);
        buffer_format(&text, "%zu: ", i + 1);
        name_actions(market, report->list->items[i].point, out->digits, &text);
        output_paragraph(out, STYLE_PLAIN, 0, buffer_text(&text));
    }
    const bool written = !text.failed;
    buffer_free(&text);
    return written || fail_memory(error);
}

static void write_footnotes(const Equilibria *list, Layout layout, const Output *out)
{
    if (layout.rows < list->count)
        output_format(out, STYLE_FAINT, "%zu more are not shown; `set format csv` has them all.\n",
                      list->count - layout.rows);
    if (layout.arrangements)
        output_paragraph(out, STYLE_FAINT, 0,
                         "Arrangements are the ways to exchange identical firms.");
    if (list->continua > 0)
        output_paragraph(
            out, STYLE_PLAIN, 0,
            "Rows with the same continuum number are points of one connected set of equilibria.");
    if (list->coverage != COVERAGE_COMPLETE)
        output_paragraph(out, STYLE_NOTICE, 0, reasons[list->coverage].sentence);
}

bool equilibria_write(EquilibriaReport *report, const Output *out, Notes *warnings, Error *error)
{
    const Equilibria *list = report->list;
    Layout layout = {
        .rows = list->count < out->rows ? list->count : out->rows,
        .firms = report->result.market->count <= MOST_FIRM_COLUMNS,
        .arrangements = all_arrangements(list) > (double)list->count,
    };
    write_headline(list, out);
    if (layout.rows > 0 && (!write_table(report, &layout, out, warnings, error) ||
                            (!layout.firms && !write_actions(report, layout.rows, out, error))))
        return false;
    write_footnotes(list, layout, out);
    return true;
}
