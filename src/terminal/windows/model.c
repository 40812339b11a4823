/* The model as it stands, which is what there is to see before any search. */
#include "terminal/windows/window.h"

#include "model/model.h"

enum {
    MOST_ITEMS = 40, /* parameters, and firms */
    INDENT = 2,
};

static bool applies(const View *view)
{
    return !view->busy && !model_is_empty(view->session->model);
}

static void write_model(const Model *model, const Output *out)
{
    for (size_t firm = 0; firm < model_firm_count(model) && firm < MOST_ITEMS; firm++)
        output_format(out, STYLE_PLAIN, "%s\n", model_firm_name(model, firm));
}

static bool draw(const View *view, const Output *out, Buffer *heading, Error *error)
{
    (void)heading, (void)error;
    write_model(view->session->model, out);
    return true;
}

const Window window_model = {
    .name = "Model", .least_rows = 4, .margin = 1, .applies = applies, .draw = draw};
