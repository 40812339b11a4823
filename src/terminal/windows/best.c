/* The last result or the search's best point, with each firm's regret. Only the firms that show
 * have their best replies computed. */
#include "terminal/windows/window.h"

#include "base/number.h"
#include "base/sum.h"
#include "report/table.h"

enum {
    MOST_FIRMS = 64,
    NUMBER_COLUMNS = 8,
    ROOM_FOR_PROFIT = 38,
    ROOM_FOR_REPLY = 50,
};

static bool applies(const View *view)
{
    return view->point != NULL;
}

static int wanted_rows(const View *view, int columns)
{
    (void)columns;
    return 1 + (view->market->count < MOST_FIRMS ? (int)view->market->count : MOST_FIRMS);
}

/* All of them in order if they fit, and otherwise the largest, by insertion. */
static void choose_firms(const View *view, size_t *firms, size_t shown)
{
    const double *point = view->point;
    const bool by_size = shown < view->market->count;
    for (size_t firm = 0; firm < view->market->count; firm++) {
        size_t place = firm < shown ? firm : shown;
        for (; by_size && place > 0 && point[firms[place - 1]] < point[firm]; place--)
            firms[place] = firms[place - 1];
        firms[place] = firm;
    }
}

static void add_number(Table *table, double value, int digits)
{
    table_cell(table, "%s", number_fitted(value, digits, NUMBER_COLUMNS).text);
}

static void add_firm(Table *table, const View *view, size_t firm, double total, const Output *out)
{
    const Market *market = view->market;
    const double action = view->point[firm];
    const double rivals = market->rules->rivals(market, firm, view->point, total);
    const Reply reply = market->rules->best_reply(market, firm, rivals, action);
    table_cell(table, "%s", market_name(market, firm));
    add_number(table, action, out->digits);
    if (out->width >= ROOM_FOR_PROFIT)
        add_number(table, market->rules->account(market, firm, rivals, action).profit, out->digits);
    if (out->width >= ROOM_FOR_REPLY)
        add_number(table, reply.action, out->digits);
    add_number(table, view_gain(view, reply.gain), out->digits < 4 ? out->digits : 4);
}

static void write_heading(const View *view, size_t shown, int digits, Buffer *heading)
{
    const Market *market = view->market;
    const bool best_so_far =
        view->boxes && view->search->status == STATUS_RUNNING && !view->checked;
    buffer_add(heading, view->session->work.result.market && !best_so_far ? "Result"
                        : best_so_far                                     ? "Best point"
                                                                          : "Point");
    if (shown < market->count)
        buffer_format(heading, ", top %zu of %zu", shown, market->count);
    else if (market->rules->one_price)
        buffer_format(
            heading, ", price %s",
            number_fitted(market->rules->totals(market, view->point, 0).price, digits, 9).text);
}

static bool draw(const View *view, const Output *out, Buffer *heading, Error *error)
{
    const int wanted = wanted_rows(view, out->width);
    const size_t shown = (size_t)(wanted < out->height ? wanted : out->height) - 1;
    size_t firms[MOST_FIRMS + 1] = {0};
    choose_firms(view, firms, shown);
    write_heading(view, shown, out->digits, heading);

    Table table = {0};
    table_column(&table, "firm", ALIGN_NAME);
    table_column(&table, view->market->rules->action, ALIGN_NUMBER);
    if (out->width >= ROOM_FOR_PROFIT)
        table_column(&table, "profit", ALIGN_NUMBER);
    if (out->width >= ROOM_FOR_REPLY)
        table_column(&table, "best reply", ALIGN_NUMBER);
    table_column(&table, "regret", ALIGN_NUMBER);
    const double total = sum_of(view->point, view->market->count);
    for (size_t i = 0; i < shown; i++)
        add_firm(&table, view, firms[i], total, out);
    return table_finish(&table, out, error);
}

const Window window_best = {.name = "Best point",
                            .least_rows = 3,
                            .margin = 1,
                            .applies = applies,
                            .wanted_rows = wanted_rows,
                            .draw = draw};
