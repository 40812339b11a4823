/* A model for people to read: a table of its firms, or all about one of them. */
#include "base/number.h"
#include "report/model/view.h"
#include "report/table.h"

#include <math.h>

static bool is_bertrand(const ModelView *view)
{
    return model_competition(view->model) == COMPETITION_BERTRAND;
}

/* Writes the text as a paragraph, and frees it. */
static bool flush(Buffer *text, Style style, int indent, const Output *out, Error *error)
{
    const bool whole = !text->failed;
    if (whole)
        output_paragraph(out, style, indent, buffer_text(text));
    buffer_free(text);
    return whole || fail_memory(error);
}

static size_t rows_for(size_t count, const Output *out)
{
    return count < out->rows ? count : out->rows;
}

static void write_left_out(size_t count, const char *what, const Output *out)
{
    if (count > out->rows)
        output_format(out, STYLE_FAINT, "... and %zu more %s; `show NAME` shows any one\n",
                      count - out->rows, what);
}

static bool write_parameters(const ModelView *view, const Output *out, Error *error)
{
    const Stretch parameters = model_view_parameters(view);
    for (size_t i = 0; i < rows_for(parameters.count, out); i++) {
        Buffer text = {0};
        buffer_add(&text, "let ");
        model_explain_parameter(view->model, parameters.first + i, 0, out->digits, &text);
        if (!flush(&text, STYLE_PLAIN, 0, out, error))
            return false;
    }
    write_left_out(parameters.count, "parameters", out);
    return true;
}

static bool write_market(const ModelView *view, const Output *out, Error *error)
{
    const size_t firms = model_firm_count(view->model);
    double alpha = 0;
    double beta = 0;
    Buffer text = {0};
    buffer_format(&text, "%s market of %zu firm%s", is_bertrand(view) ? "Bertrand" : "Cournot",
                  firms, firms == 1 ? "" : "s");
    if (model_demand_line(view->model, &alpha, &beta)) {
        buffer_add(&text, ", demand ");
        model_explain_demand(view->model, out->digits, out->digits, &text);
    } else if (!is_bertrand(view)) {
        buffer_add(&text, ", with no demand yet");
    }
    return flush(&text, STYLE_STRONG, 0, out, error);
}

static void write_cost(const ModelView *view, size_t firm, int digits, Buffer *text)
{
    if (model_has_part(view->model, firm, PART_MC))
        buffer_add(text, "mc ");
    if (!model_write_part(view->model, firm, PART_MC, digits, text) &&
        !model_write_part(view->model, firm, PART_COST, digits, text))
        buffer_add(text, "0");
}

static void write_range(Range range, int digits, Buffer *text)
{
    buffer_format(text, "%s..%s", number_rounded(range.low, digits).text,
                  isfinite(range.high) ? number_rounded(range.high, digits).text : "");
}

static void move_to_cell(Buffer *text, Table *table)
{
    table_cell(table, "%s", buffer_text(text));
    table->text.failed |= text->failed;
    buffer_free(text);
}

static void add_row(const ModelView *view, size_t firm, const FirmFacts *facts, bool setups,
                    int digits, Table *table)
{
    Buffer text = {0};
    table_cell(table, "%zu", firm + 1);
    table_cell(table, "%s", model_firm_name(view->model, firm));
    if (is_bertrand(view)) {
        model_write_part(view->model, firm, PART_DEMAND, digits, &text);
        move_to_cell(&text, table);
    }
    write_cost(view, firm, digits, &text);
    move_to_cell(&text, table);
    if (setups)
        table_number(table, facts->setup, digits);
    write_range(facts->range, digits, &text);
    move_to_cell(&text, table);
    table_cell(table, "%s", facts->shape_known ? shape_word(facts->shape) : "");
    table_cell(table, "%s", !facts->problem_known ? "" : facts->problem_convex ? "yes" : "no");
}

static const char *condition(const ModelView *view, const Output *out)
{
    return is_bertrand(view) ? output_glyph(out, "dσ < 1", "d sigma < 1")
                             : output_glyph(out, "h'' ≥ -2β", "h'' >= -2 beta");
}

static bool write_firms(const ModelView *view, const Output *out, Error *error)
{
    const size_t rows = rows_for(model_firm_count(view->model), out);
    bool setups = false;
    for (size_t i = 0; i < rows; i++)
        setups |= model_has_part(view->model, i, PART_SETUP);
    Table table = {0};
    table_column(&table, "#", ALIGN_NUMBER);
    table_column(&table, "firm", ALIGN_NAME);
    if (is_bertrand(view))
        table_column(&table, "demand", ALIGN_NAME);
    table_column(&table, "cost", ALIGN_NAME);
    if (setups)
        table_column(&table, "setup", ALIGN_NUMBER);
    table_column(&table, is_bertrand(view) ? "price" : "output", ALIGN_LEFT);
    table_column(&table, "shape", ALIGN_LEFT);
    table_column(&table, condition(view, out), ALIGN_LEFT);
    for (size_t i = 0; i < rows; i++) {
        FirmFacts facts;
        if (!model_firm_facts(view->model, i, &facts, error)) {
            table_free(&table);
            return false;
        }
        add_row(view, i, &facts, setups, out->digits, &table);
    }
    const bool cut = table_width(&table) > out->width;
    if (!table_finish(&table, out, error))
        return false;
    write_left_out(model_firm_count(view->model), "firms", out);
    if (cut && rows == model_firm_count(view->model))
        output_paragraph(out, STYLE_FAINT, 0, "`show NAME` shows a firm in full.");
    return true;
}

static bool write_note(const ModelView *view, const Output *out, Error *error)
{
    if (view->not_convex == 0)
        return true;
    Buffer text = {0};
    buffer_format(&text, "Where %s fails, %s.", condition(view, out),
                  is_bertrand(view) ? "profit is convex in the firm's own price"
                                    : "a firm's profit may have more than one peak");
    return flush(&text, STYLE_FAINT, 0, out, error);
}

static bool write_parts(const ModelView *view, size_t firm, const Output *out, Error *error)
{
    for (Part part = 0; part < PART_COUNT; part++) {
        if (!model_has_part(view->model, firm, part))
            continue;
        Buffer text = {0};
        buffer_format(&text, "%s ", part_name(part));
        model_write_part(view->model, firm, part, 0, &text);
        if (!flush(&text, STYLE_PLAIN, 2, out, error))
            return false;
    }
    return true;
}

static bool write_firm(const ModelView *view, size_t firm, const Output *out, Error *error)
{
    FirmFacts facts;
    if (!model_firm_facts(view->model, firm, &facts, error))
        return false;
    output_format(out, STYLE_STRONG, "%s, firm %zu of %zu\n", model_firm_name(view->model, firm),
                  firm + 1, model_firm_count(view->model));
    if (!write_parts(view, firm, out, error))
        return false;
    Buffer text = {0};
    buffer_format(&text, "Its %s ranges from %s %s%s.", is_bertrand(view) ? "price" : "output",
                  number_rounded(facts.range.low, out->digits).text,
                  isfinite(facts.range.high) ? "to " : "upwards",
                  isfinite(facts.range.high) ? number_rounded(facts.range.high, out->digits).text
                                             : "");
    if (facts.shape_known)
        buffer_format(&text, " The shape of its cost is %s.", shape_word(facts.shape));
    if (facts.problem_known)
        buffer_format(&text, " The condition %s %s.", condition(view, out),
                      facts.problem_convex ? "holds" : "fails");
    return flush(&text, STYLE_PLAIN, 0, out, error);
}

bool model_view_write(const ModelView *view, const Output *out, Error *error)
{
    const bool any_firm = model_view_firms(view).count > 0;
    if (!view->selection.all)
        return write_parameters(view, out, error) &&
               (!any_firm || write_firm(view, view->selection.firm, out, error)) &&
               write_note(view, out, error);
    if (model_is_empty(view->model) && !is_bertrand(view)) {
        output_paragraph(out, STYLE_PLAIN, 0,
                         "The model is empty. Try `demand 100 - Q` and `firm a mc 10`.");
        return true;
    }
    return write_market(view, out, error) && write_parameters(view, out, error) &&
           (!any_firm || write_firms(view, out, error)) && write_note(view, out, error);
}
