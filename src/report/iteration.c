#include "report/iteration.h"

#include "base/number.h"
#include "base/text.h"

static void describe_state(const Search *search, size_t iteration, Record *record)
{
    const bool proved = search->gap <= search->options.tolerance;
    record_integer(record, "iteration", (int64_t)iteration);
    record_text(record, "status", status_name(proved ? STATUS_EQUILIBRIUM : search->status));
    record_number(record, "gap", search->gap);
}

static void describe_split(const Search *search, int64_t halves[2], Record *record)
{
    const Iteration *last = &search->history[search->iteration];
    if (search->iteration > 0) {
        halves[0] = last->lower_half;
        halves[1] = halves[0] + 1;
        record_integer(record, "box", last->box);
        record_number(record, "rho", last->rho);
        record_integer(record, "index", (int64_t)last->firm + 1);
        record_text(record, "firm", market_name(search->market, last->firm));
        record_number(record, "at", last->at);
        record_integers(record, "children", halves, 2);
        record_integer(record, "deleted", last->deleted);
    }
    record_integer(record, "active", last->active);
}

void iteration_describe(const Search *search, int64_t halves[2], Record *record)
{
    describe_state(search, search->iteration, record);
    if (search->method->splits_boxes)
        describe_split(search, halves, record);
}

static void write_split(const Search *search, const Output *out)
{
    enum {
        WIDEST_NAME = 16
    };
    const Iteration *last = &search->history[search->iteration];
    const char *name = market_name(search->market, last->firm);
    output_format(out, STYLE_PLAIN, "box %u, rho %s, index %u (", (unsigned)last->box,
                  number_rounded(last->rho, out->digits).text, (unsigned)last->firm + 1);
    output_fitted(out, STYLE_PLAIN, name,
                  text_width(name) < WIDEST_NAME ? text_width(name) : WIDEST_NAME);
    output_format(out, STYLE_PLAIN, ") at %s, ", number_rounded(last->at, out->digits).text);
}

void iteration_write_heading(const Search *search, const Output *out)
{
    const Method *method = search->method;
    if (search->iteration == 0)
        output_format(out, STYLE_STRONG, "%s, at the start: ", method->title);
    else
        output_format(out, STYLE_STRONG, "Iteration %zu: ", search->iteration);
    if (method->splits_boxes && search->iteration > 0)
        write_split(search, out);
    output_format(out, search->history[search->iteration].improved ? STYLE_GOOD : STYLE_PLAIN,
                  "gap %s", number_rounded(search->gap, out->digits).text);
    output_text(out, STYLE_PLAIN, "\n");
}

void iteration_write_explanation(const Search *search, const Output *out)
{
    Buffer text = {0};
    search->method->explain(search, out->digits, &text);
    output_paragraph(out, STYLE_PLAIN, 2, buffer_text(&text));
    buffer_free(&text);
}

/* Counted from 1. */
static size_t step_done(const Search *search)
{
    return search->step > 0 ? search->step : search->method->step_count;
}

static size_t iteration_of_step(const Search *search)
{
    return search->iteration + (search->step > 0);
}

void substep_describe(const Search *search, int digits, Buffer *explanation, Record *record)
{
    const Step *step = &search->method->steps[step_done(search) - 1];
    step->explain(search, digits, explanation);
    describe_state(search, iteration_of_step(search), record);
    record_integer(record, "step", (int64_t)step_done(search));
    record_text(record, "title", step->title);
    record_text(record, "explanation", buffer_text(explanation));
}

void substep_write(const Search *search, bool outline, const Output *out)
{
    const Method *method = search->method;
    const size_t done = step_done(search);
    output_format(out, STYLE_STRONG, "Iteration %zu, step %zu of %zu: ", iteration_of_step(search),
                  done, method->step_count);
    output_format(out, STYLE_PLAIN, "%s\n",
                  outline ? method->title : method->steps[done - 1].title);
    for (size_t i = 1; outline && i <= method->step_count; i++)
        output_format(out, i == done ? STYLE_STRONG : STYLE_FAINT, "%s %zu. %s\n",
                      i == done ? output_glyph(out, "▸", ">") : " ", i, method->steps[i - 1].title);
    Buffer text = {0};
    method->steps[done - 1].explain(search, out->digits, &text);
    output_paragraph(out, STYLE_PLAIN, 2, buffer_text(&text));
    buffer_free(&text);
}
