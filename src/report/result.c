#include "report/result.h"

#include "base/number.h"
#include "report/table.h"

#include <math.h>

static bool describe_firm(void *source, size_t index, Record *record, Error *error)
{
    (void)error;
    const Result *result = source;
    const FirmOutcome *firm = &result->outcome.firms[index];
    record_text(record, "name", market_name(result->market, index));
    if (!result->market->rules->one_price)
        record_number(record, "price", firm->account.price);
    record_number(record, "quantity", firm->account.quantity);
    record_number(record, "cost", firm->account.cost);
    record_number(record, "profit", firm->account.profit);
    record_number(record, "best_reply", firm->best_reply);
    record_number(record, "regret", firm->regret);
    return true;
}

void result_describe(Result *result, Record *record)
{
    const Outcome *outcome = &result->outcome;
    record_text(record, "status", status_name(outcome->status));
    record_number(record, "gap", outcome->gap);
    record_number(record, "tolerance", outcome->tolerance);
    if (result->market->rules->one_price) {
        record_number(record, "price", outcome->totals.price);
        record_number(record, "total", outcome->totals.quantity);
        record_number(record, "consumer_surplus", outcome->totals.consumer_surplus);
        record_number(record, "welfare", outcome->totals.welfare);
    }
    if (result->method) {
        record_text(record, "method", result->method);
        record_integer(record, "iterations", (int64_t)result->iterations);
        record_number(record, "seconds", result->seconds);
    }
    record_list(record, "firms", (List){outcome->count, result, describe_firm});
    record_notes(record, "warnings", &outcome->warnings);
}

double result_visible(const Result *result, double gain)
{
    /* The default tolerance is 1e-10 of the revenue, so this is 1e-20 of it. */
    const double noise = 1e-10 * result->market->tolerance;
    return gain <= noise && gain <= result->outcome.tolerance ? 0 : gain;
}

static void write_verdict(const Result *result, const Output *out)
{
    const Outcome *outcome = &result->outcome;
    const bool proved = outcome->status == STATUS_EQUILIBRIUM;
    const char *relation = proved ? output_glyph(out, "≤", "<=") : ">";
    output_text(out, proved ? STYLE_GOOD : STYLE_NOTICE, status_name(outcome->status));
    output_format(out, STYLE_PLAIN, ": gap %s %s %s",
                  number_rounded(result_visible(result, outcome->gap), out->digits).text, relation,
                  number_rounded(outcome->tolerance, out->digits).text);
    if (result->method)
        output_format(out, STYLE_FAINT, "  (%s, %zu iteration%s)", result->method,
                      result->iterations, result->iterations == 1 ? "" : "s");
    output_text(out, STYLE_PLAIN, "\n");
}

static void write_totals(const Totals *totals, const Output *out)
{
    output_format(out, STYLE_STRONG, "price %s", number_rounded(totals->price, out->digits).text);
    output_format(out, STYLE_PLAIN, "   total %s   consumer surplus %s   welfare %s\n",
                  number_rounded(totals->quantity, out->digits).text,
                  number_rounded(totals->consumer_surplus, out->digits).text,
                  number_rounded(totals->welfare, out->digits).text);
}

static void add_firm(Table *table, const Result *result, size_t index, int digits)
{
    const FirmOutcome *firm = &result->outcome.firms[index];
    table->style = STYLE_PLAIN;
    table_cell(table, "%s", market_name(result->market, index));
    if (!result->market->rules->one_price)
        table_number(table, firm->account.price, digits);
    table_number(table, firm->account.quantity, digits);
    table_number(table, firm->account.cost, digits);
    table_number(table, firm->account.profit, digits);
    table->style = firm->regret > result->outcome.tolerance ? STYLE_NOTICE : STYLE_PLAIN;
    table_number(table, firm->best_reply, digits);
    table_number(table, result_visible(result, firm->regret), digits);
}

static bool write_firms(const Result *result, const Output *out, Error *error)
{
    const size_t count = result->outcome.count;
    const size_t shown = count < out->rows ? count : out->rows;
    Table table = {0};
    table_column(&table, "firm", ALIGN_NAME);
    if (!result->market->rules->one_price)
        table_column(&table, "price", ALIGN_NUMBER);
    table_column(&table, "output", ALIGN_NUMBER);
    table_column(&table, "cost", ALIGN_NUMBER);
    table_column(&table, "profit", ALIGN_NUMBER);
    table_column(&table, "best reply", ALIGN_NUMBER);
    table_column(&table, "regret", ALIGN_NUMBER);
    for (size_t i = 0; i < shown; i++)
        add_firm(&table, result, i, out->digits);
    if (!table_finish(&table, out, error))
        return false;
    if (shown < count)
        output_format(out, STYLE_FAINT, "%zu more firms; `export result FILE.csv` has them all.\n",
                      count - shown);
    return true;
}

static bool looks_rounded(const Outcome *outcome)
{
    for (size_t i = 0; i < outcome->count; i++)
        if (fabs(outcome->firms[i].best_reply - outcome->point[i]) > 0.005 * outcome->point[i])
            return false;
    return true;
}

static void write_deviation(const Result *result, const Output *out)
{
    const Outcome *outcome = &result->outcome;
    const size_t most = outcome_most_regretful(outcome);
    Buffer text = {0};
    if (outcome->status == STATUS_LOCAL_EQUILIBRIUM)
        buffer_add(&text, "No firm gains by a small move, but ");
    buffer_format(&text, "%s would gain %s by moving its %s from %s to %s.",
                  market_name(result->market, most),
                  number_rounded(outcome->firms[most].regret, out->digits).text,
                  result->market->rules->action,
                  number_rounded(outcome->point[most], out->digits).text,
                  number_rounded(outcome->firms[most].best_reply, out->digits).text);
    if (looks_rounded(outcome))
        buffer_add(&text, " But each firm is within 0.5% of its best reply, so this may be an "
                          "equilibrium written with too few digits.");
    output_paragraph(out, STYLE_PLAIN, 0, buffer_text(&text));
    buffer_free(&text);
}

bool result_write(const Result *result, const Output *out, Error *error)
{
    const Status status = result->outcome.status;
    write_verdict(result, out);
    if (result->market->rules->one_price)
        write_totals(&result->outcome.totals, out);
    if (!write_firms(result, out, error))
        return false;
    if (status == STATUS_LOCAL_EQUILIBRIUM || status == STATUS_NOT_EQUILIBRIUM)
        write_deviation(result, out);
    return true;
}
