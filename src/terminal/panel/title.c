#include "terminal/panel/title.h"

#include "base/number.h"
#include "base/text.h"
#include "model/model.h"

#include <math.h>

enum {
    MOST_PHRASES = 6,
    GAP_DIGITS = 4,
};

/* Where the line is too short for all phrases, they give way in this order. */
typedef enum Need {
    NEED_LEAST,
    NEED_LITTLE,
    NEED_MUCH,
    NEED_MOST,
} Need;

typedef struct Phrases {
    struct {
        Need need;
        char text[96];
    } items[MOST_PHRASES];
    size_t count;
} Phrases;

static void add(Phrases *phrases, Need need, const char *format, ...) PRINTF_LIKE(3, 4);

static void add(Phrases *phrases, Need need, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    phrases->items[phrases->count].need = need;
    vsnprintf(phrases->items[phrases->count].text, sizeof phrases->items->text, format, arguments);
    va_end(arguments);
    phrases->count++;
}

static void add_verdict(Phrases *phrases, Status status, double gap, double tolerance,
                        const Output *out)
{
    if (status != STATUS_RUNNING)
        add(phrases, NEED_MOST, "%s", status_name(status));
    if (isfinite(gap))
        add(phrases, NEED_MOST, "gap %s %s %s", number_rounded(gap, GAP_DIGITS).text,
            gap <= tolerance ? output_glyph(out, "≤", "<=") : ">",
            number_rounded(tolerance, GAP_DIGITS).text);
}

static void add_search(Phrases *phrases, const View *view, const Output *out)
{
    const Search *search = view->search;
    const Method *method = search->method;
    if (method->alias) /* a numbered algorithm, whose title does not tell its name */
        add(phrases, NEED_MUCH, "%s (%s)", method->title, method->name);
    else
        add(phrases, NEED_MUCH, "%s", method->title);
    if (search->step > 0)
        add(phrases, NEED_MOST, "iteration %zu, step %zu", search->iteration + 1, search->step);
    else
        add(phrases, NEED_MOST, "iteration %zu", search->iteration);
    add_verdict(phrases, search->status, view_gain(view, search->gap), search->options.tolerance,
                out);
    if (view->boxes) {
        const BoxCounts counts = boxes_count(view->boxes);
        add(phrases, NEED_LITTLE, "%zu active", counts.active);
        add(phrases, NEED_LEAST, "%zu deleted", counts.deleted);
    }
}

static void add_model(Phrases *phrases, const View *view, const Output *out)
{
    const Model *model = view->session->model;
    const Work *work = &view->session->work;
    const size_t firms = model_firm_count(model);
    if (model_is_empty(model)) {
        add(phrases, NEED_MOST, "cournot " PACKAGE_VERSION);
        add(phrases, NEED_MUCH, "no market yet");
        return;
    }
    add(phrases, NEED_MUCH, "%s market",
        model_competition(model) == COMPETITION_BERTRAND ? "Bertrand" : "Cournot");
    add(phrases, NEED_LITTLE, "%zu firm%s", firms, firms == 1 ? "" : "s");
    if (work->result.market) {
        const Outcome *outcome = &work->result.outcome;
        add(phrases, NEED_LEAST, "%s", work->result_command);
        add_verdict(phrases, outcome->status, view_gain(view, outcome->gap), outcome->tolerance,
                    out);
    }
}

/* Returns the width. */
static int join(const Phrases *phrases, Need least, int spaces, Buffer *line)
{
    buffer_clear(line);
    for (size_t i = 0; i < phrases->count; i++)
        if (phrases->items[i].need >= least)
            buffer_format(line, "%*s%s", line->length ? spaces : 1, "", phrases->items[i].text);
    return text_width(buffer_text(line));
}

void title_write(const View *view, const Output *out)
{
    Phrases phrases = {0};
    if (view->search && !view->checked)
        add_search(&phrases, view, out);
    else
        add_model(&phrases, view, out);
    Buffer line = {0};
    Need least = NEED_LEAST;
    while (join(&phrases, least, 3, &line) > out->width &&
           join(&phrases, least, 2, &line) > out->width)
        least++;
    output_fitted(out, STYLE_SELECTED, buffer_text(&line), out->width);
    buffer_free(&line);
}
