/* The table of a sweep: in one piece if that fits the width, and otherwise one for each measure. */
#include "report/chart/chart.h"
#include "report/sweep.h"
#include "report/table.h"

#include <math.h>

enum {
    MOST_FIRMS = 7, /* three measures of each, and three more columns, fill a Table */
    MOST_EVENTS = 12,
};

typedef struct Column {
    Measure measure;
    size_t firm;
} Column;

/* After the value. */
typedef struct Layout {
    Column columns[TABLE_MOST_COLUMNS];
    size_t count;
    bool ranked; /* a last column says which equilibrium is shown */
} Layout;

typedef struct Printer {
    const Sweep *sweep;
    const Output *out;
    size_t stride; /* one row in this many is shown */
    bool ranked;
    Cast cast;
} Printer;

/* The market's own measures go with the first measure by firm. */
static Layout layout_of(const Printer *printer, Measure first, Measure last)
{
    const Market *market = printer->sweep->market;
    const bool leading = first == (market->rules->one_price ? MEASURE_OUTPUTS : MEASURE_PRICE);
    Layout layout = {.ranked = leading && printer->ranked};
    if (leading && market->rules->one_price)
        layout.columns[layout.count++] = (Column){MEASURE_PRICE, 0};
    for (Measure measure = first; measure <= last; measure++)
        for (size_t i = 0; i < printer->cast.count; i++)
            layout.columns[layout.count++] = (Column){measure, printer->cast.firms[i]};
    if (leading && !isnan(printer->sweep->samples[0].outcome.totals.welfare))
        layout.columns[layout.count++] = (Column){MEASURE_WELFARE, 0};
    return layout;
}

static void add_rank(Table *table, const Sample *row)
{
    const Census *census = &row->census;
    if (!sample_is_solved(row))
        table_cell(table, "%s",
                   row->outcome.status == STATUS_NO_EQUILIBRIUM ? "none" : "not found");
    else if (census->continuum)
        table_cell(table, "continuum");
    else if (census->others > 0 && !census->complete)
        table_cell(table, "one of %zu+", census->others + 1);
    else if (census->others > 0)
        table_cell(table, "%zu of %zu", census->cheaper + 1, census->others + 1);
    else
        table_cell(table, "%s", census->complete ? "unique" : "found");
}

static void add_row(Table *table, const Layout *layout, const Sample *row, int digits)
{
    table->style = STYLE_STRONG;
    table_number(table, row->value, digits + 6); /* close values must still differ */
    table->style = STYLE_PLAIN;
    for (size_t i = 0; i < layout->count; i++) {
        const Column column = layout->columns[i];
        if (sample_is_solved(row))
            table_number(table, sample_measure(row, column.measure, column.firm), digits);
        else
            table_cell(table, "-");
    }
    if (layout->ranked)
        add_rank(table, row);
}

static Table table_of(const Printer *printer, const Layout *layout)
{
    const Sweep *sweep = printer->sweep;
    Table table = {0};
    table_column(&table, caption_name(sweep->parameter).text, ALIGN_NUMBER);
    for (size_t i = 0; i < layout->count; i++) {
        const Column column = layout->columns[i];
        const bool by_firm = measure_is_by_firm(column.measure, sweep->market);
        table_column(&table,
                     caption_name(by_firm ? market_name(sweep->market, column.firm)
                                          : measure_name(column.measure))
                         .text,
                     ALIGN_NUMBER);
        if (by_firm && table.widths[i + 1] < 6) /* the measure's name stands above */
            table.widths[i + 1] = 6;
    }
    if (layout->ranked)
        table_column(&table, "equilibrium", ALIGN_LEFT);
    for (size_t i = 0, row = 0, next = 0; i < sweep->count; row += sweep->samples[i++].is_row)
        if (sweep->samples[i].is_row && (row == next || row + 1 == sweep->rows)) {
            add_row(&table, layout, &sweep->samples[i], printer->out->digits);
            next += printer->stride;
        }
    return table;
}

static bool fits(const Printer *printer, Measure first, Measure last)
{
    const Layout layout = layout_of(printer, first, last);
    Table table = table_of(printer, &layout);
    const int width = table_width(&table);
    table_free(&table);
    return width < printer->out->width;
}

/* Above each firm's name, what the column measures. */
static void write_measures(const Printer *printer, const Layout *layout, const Table *table)
{
    Table upto = *table; /* shares its text, and is only measured */
    int written = 0;
    for (size_t i = 0; i < layout->count; i++) {
        const Measure measure = layout->columns[i].measure;
        upto.columns = i + 2;
        if (measure_is_by_firm(measure, printer->sweep->market)) {
            output_format(printer->out, STYLE_FAINT, "%*s", table_width(&upto) - written,
                          measure_name(measure));
            written = table_width(&upto);
        }
    }
    output_text(printer->out, STYLE_PLAIN, "\n");
}

static bool write_table(const Printer *printer, Measure first, Measure last, Error *error)
{
    const Layout layout = layout_of(printer, first, last);
    Table table = table_of(printer, &layout);
    write_measures(printer, &layout, &table);
    return table_finish(&table, printer->out, error);
}

static bool fits_apart(const Printer *printer, Measure first)
{
    for (Measure measure = first; measure <= MEASURE_PROFITS; measure++)
        if (!fits(printer, measure, measure))
            return false;
    return true;
}

static bool write_tables(Printer *printer, Error *error)
{
    const Market *market = printer->sweep->market;
    const Measure first = market->rules->one_price ? MEASURE_OUTPUTS : MEASURE_PRICE;
    size_t wanted = MOST_FIRMS;
    do {
        printer->cast = (Cast){.wanted = wanted};
        cast_fill(&printer->cast, market, sweep_merit, printer->sweep);
        wanted = printer->cast.count - 1;
    } while (wanted > 0 && !fits_apart(printer, first));
    if (fits(printer, first, MEASURE_PROFITS))
        return write_table(printer, first, MEASURE_PROFITS, error);
    for (Measure measure = first; measure <= MEASURE_PROFITS; measure++) {
        output_text(printer->out, STYLE_PLAIN, measure > first ? "\n" : "");
        if (!write_table(printer, measure, measure, error))
            return false;
    }
    return true;
}

static void note_omissions(const Printer *printer, Notes *sentences)
{
    const size_t firms = printer->sweep->market->count;
    const bool some_firms = printer->cast.count<firms, some_rows = printer->stride> 1;
    if (some_firms || some_rows)
        notes_add(sentences, "The table has %s%s%s; `export sweep FILE.csv` has all.",
                  some_firms ? caption("%zu of %zu firms", printer->cast.count, firms).text : "",
                  some_firms && some_rows ? " and " : "",
                  some_rows ? caption("one value in %zu", printer->stride).text : "");
}

bool sweep_write(const Sweep *sweep, const Output *out, Error *error)
{
    Printer printer = {sweep, out, .stride = 1};
    bool several = false;
    if (sweep->rows > out->rows && out->rows > 1)
        printer.stride = (sweep->rows - 2) / (out->rows - 1) + 1;
    for (const Sample *row = sweep->samples; row < sweep->samples + sweep->count; row++) {
        several =
            several || (row->census.others > 0 && row->census.complete && !row->census.continuum);
        printer.ranked |= row->is_row && (row->census.others > 0 || !sample_is_solved(row));
    }
    if (!write_tables(&printer, error))
        return false;

    Notes sentences = {0};
    note_omissions(&printer, &sentences);
    sweep_explain(sweep, MOST_EVENTS, out->digits, &sentences);
    if (several)
        notes_add(&sentences, "In the table they are counted by price, from the lowest.");
    for (size_t i = 0; i < sentences.count; i++)
        output_paragraph(out, STYLE_PLAIN, 0, notes_at(&sentences, i));
    const bool whole = !sentences.text.failed;
    notes_free(&sentences);
    return whole || fail_memory(error);
}
