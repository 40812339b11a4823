/* The numbered steps of an iteration, with the one that has just run marked. */
#include "terminal/windows/window.h"

static int wanted_rows(const View *view, int columns)
{
    (void)columns;
    return (int)view->search->method->step_count;
}

/* From 1; or 0 if the user is not going step by step. */
static size_t marked_step(const View *view)
{
    const Search *search = view->search;
    if (search->step > 0 || !view->session->work.by_substep)
        return search->step;
    return search->iteration > 0 ? search->method->step_count : 0;
}

static bool draw(const View *view, const Output *out, Buffer *heading, Error *error)
{
    (void)error;
    const Method *method = view->search->method;
    const size_t marked = marked_step(view);
    buffer_format(heading, "Steps of %s", method->title);
    for (size_t step = 1; step <= method->step_count; step++) {
        const Style style = step == marked ? STYLE_SELECTED : STYLE_PLAIN;
        output_format(out, style, "%s %zu. ", step == marked ? output_glyph(out, "▸", ">") : " ",
                      step);
        output_fitted(out, style, method->steps[step - 1].title, out->width - 5);
        output_text(out, STYLE_PLAIN, "\n");
    }
    return true;
}

static bool applies(const View *view)
{
    return window_has_steps(view) || (view->search && view->session->work.by_substep);
}

const Window window_outline = {.name = "Outline",
                               .least_rows = 6,
                               .applies = applies,
                               .wanted_rows = wanted_rows,
                               .draw = draw};
