/* The model as it stands, which is what there is to see before any search. */
#include "terminal/windows/window.h"

#include "base/text.h"
#include "model/describe.h"

#include <string.h>

enum {
    MOST_ROWS = 60,
    NARROWEST_LABEL = 6,
    WIDEST_LABEL = 12,
    GUTTER = 2,
};

/* The items are the demand of a Cournot market, then the parameters, then the firms. */
typedef struct Items {
    const Model *model;
    size_t first_parameter, first_firm, count;
    int label_columns;
} Items;

static Items items_of(const Model *model)
{
    double alpha = 0;
    double beta = 0;
    Items items = {.model = model,
                   .first_parameter = model_demand_line(model, &alpha, &beta),
                   .label_columns = NARROWEST_LABEL};
    items.first_firm = items.first_parameter + model_parameter_count(model);
    items.count = items.first_firm + model_firm_count(model);
    for (size_t firm = 0; firm < model_firm_count(model) && firm < MOST_ROWS; firm++) {
        const int width = text_width(model_firm_name(model, firm));
        if (width > items.label_columns)
            items.label_columns = width < WIDEST_LABEL ? width : WIDEST_LABEL;
    }
    return items;
}

/* A part that does not fit on the line starts the next, so that its keyword stays with it. */
static void describe_firm(const Model *model, size_t firm, const Output *out, Buffer *text)
{
    Buffer piece = {0};
    int used = 0;
    for (Part part = 0; part < PART_COUNT; part++) {
        buffer_clear(&piece);
        buffer_format(&piece, "%s ", part_name(part));
        if (!model_write_part(model, firm, part, out->digits, &piece))
            continue;
        const int width = text_width(buffer_text(&piece));
        const bool fits = used + GUTTER + width < out->width;
        buffer_format(text, "%s%s", used == 0 ? "" : fits ? "  " : "\n", buffer_text(&piece));
        used = used > 0 && fits ? used + GUTTER + width : width;
    }
    buffer_free(&piece);
}

/* Returns the item's label. */
static const char *describe(const Items *items, size_t item, const Output *out, Buffer *text)
{
    const int digits = out->digits;
    if (item < items->first_parameter) {
        model_write_demand(items->model, digits, text);
        return "demand";
    }
    if (item < items->first_firm) {
        model_explain_parameter(items->model, item - items->first_parameter, digits, digits, text);
        return "let";
    }
    describe_firm(items->model, item - items->first_firm, out, text);
    return model_firm_name(items->model, item - items->first_firm);
}

/* Wrapped beside its label, in at most `rows`. Returns how many it took. */
static int write_item(const Items *items, size_t item, int rows, const Output *out)
{
    Buffer text = {0};
    Buffer lines = {0};
    Output wrapper = output_to_buffer(&lines);
    wrapper.width = out->width - items->label_columns - GUTTER;
    wrapper.digits = out->digits;
    const char *label = describe(items, item, &wrapper, &text);
    output_paragraph(&wrapper, STYLE_PLAIN, 0, buffer_text(&text));
    int row = 0;
    for (const char *line = buffer_text(&lines); *line && row < rows; row++) {
        const size_t length = strcspn(line, "\n");
        const bool cut = row + 1 == rows && line[length] && line[length + 1];
        output_fitted(out, item < items->first_firm ? STYLE_FAINT : STYLE_STRONG, row ? "" : label,
                      items->label_columns);
        output_format(out, STYLE_PLAIN, "%*s%.*s%s\n", GUTTER, "", (int)length, line,
                      cut ? output_glyph(out, " …", " ~") : "");
        line += length + (line[length] == '\n');
    }
    buffer_free(&text);
    buffer_free(&lines);
    return row;
}

/* Returns the rows taken. */
static int write_items(const Model *model, const Output *out)
{
    const Items items = items_of(model);
    int used = 0;
    for (size_t item = 0; item < items.count; item++) {
        const int rows = out->height - used - (item + 1 < items.count);
        if (rows == 0) {
            output_format(out, STYLE_FAINT, "and %zu more; see `show`\n", items.count - item);
            return out->height;
        }
        used += write_item(&items, item, rows, out);
    }
    return used;
}

static bool applies(const View *view)
{
    return !view->busy && items_of(view->session->model).count > 0;
}

static int wanted_rows(const View *view, int columns)
{
    Buffer trial = {0};
    Output out = output_to_buffer(&trial);
    out.width = columns;
    out.height = MOST_ROWS;
    out.digits = view_digits(view);
    const int rows = write_items(view->session->model, &out);
    buffer_free(&trial);
    return rows;
}

static bool draw(const View *view, const Output *out, Buffer *heading, Error *error)
{
    (void)heading;
    (void)error;
    write_items(view->session->model, out);
    return true;
}

const Window window_model = {.name = "Model",
                             .least_rows = 4,
                             .margin = 1,
                             .applies = applies,
                             .wanted_rows = wanted_rows,
                             .draw = draw};
