#include "terminal/panel/layout.h"

#include "base/array.h"
#include "report/table.h"
#include "shell/line.h"

#define SLOT(...)                                                                                  \
    {                                                                                              \
        {                                                                                          \
            __VA_ARGS__                                                                            \
        }                                                                                          \
    }

static const Layout layouts[] = {
    {"boxes",
     "active boxes, bisections, the map of boxes and the best point",
     {47, 33, 38},
     {{SLOT(&window_active, &window_model), SLOT(&window_history, &window_best),
       SLOT(&window_outline)},
      {SLOT(&window_map, &window_replies, &window_cost), SLOT(&window_best), SLOT(&window_gap)},
      {SLOT(&window_cost, &window_profit), SLOT(&window_tree)}}},
    {"steps",
     "the algorithm's outline, active boxes, and a cost with its chord",
     {43, 37, 36},
     {{SLOT(&window_outline, &window_model), SLOT(&window_active, &window_history, &window_best),
       SLOT(&window_history)},
      {SLOT(&window_cost, &window_replies, &window_profit), SLOT(NULL), SLOT(&window_best)},
      {SLOT(&window_map, &window_profit), SLOT(&window_gap)}}},
    {"tree",
     "the tree of boxes, the map and the best point",
     {47, 33, 34},
     {{SLOT(&window_tree, &window_history, &window_model)},
      {SLOT(&window_map, &window_replies, &window_cost), SLOT(&window_best), SLOT(&window_active)},
      {SLOT(&window_cost, &window_profit), SLOT(&window_gap)}}},
    {"charts",
     "the map of boxes, the gap by iteration, and a cost with its chord",
     {40, 40, 36},
     {{SLOT(&window_map, &window_replies, &window_model), SLOT(&window_gap)},
      {SLOT(&window_cost, &window_profit), SLOT(NULL), SLOT(&window_best)},
      {SLOT(&window_profit), SLOT(&window_replies)}}},
    {"market",
     "the model, the result, and the reaction curves or a firm's profit",
     {43, 37, 36},
     {{SLOT(&window_model), SLOT(&window_best), SLOT(&window_history)},
      {SLOT(&window_replies, &window_profit)},
      {SLOT(&window_profit), SLOT(&window_gap)}}},
    {.name = "log", .summary = "the output alone"},
};

const Layout *layout_at(size_t index)
{
    return index < COUNT_OF(layouts) ? &layouts[index] : NULL;
}

const Layout *layout_after(const Layout *layout)
{
    return &layouts[(size_t)(layout - layouts + 1) % COUNT_OF(layouts)];
}

const Layout *layout_find(const char *name, Error *error)
{
    const char *names[COUNT_OF(layouts) + 1] = {NULL};
    for (size_t i = 0; i < COUNT_OF(layouts); i++)
        names[i] = layouts[i].name;
    Line line = {.text = name};
    size_t index = 0;
    if (line_choice(&line, "a layout", names, &index, error) && line_end(&line, error))
        return &layouts[index];
    error->placed = false;
    return NULL;
}

bool layout_write_list(const Layout *current, const Output *out, Error *error)
{
    Table table = {0};
    table_column(&table, "  layout", ALIGN_LEFT);
    table_column(&table, "shows", ALIGN_LEFT);
    for (const Layout *layout = layouts; layout < layouts + COUNT_OF(layouts); layout++) {
        table.style = layout == current ? STYLE_STRONG : STYLE_PLAIN;
        table_cell(&table, "%s %s", layout == current ? output_glyph(out, "▸", ">") : " ",
                   layout->name);
        table_cell(&table, "%s", layout->summary);
    }
    return table_finish(&table, out, error);
}
