#include "terminal/panel/picture.h"

#include "model/model.h"
#include "terminal/panel/browse.h"
#include "terminal/panel/draft.h"
#include "terminal/panel/frames.h"
#include "terminal/panel/hints.h"
#include "terminal/panel/title.h"

enum {
    LEAST_WINDOW_ROWS = 12,
    LEAST_LOG_ROWS = 6,
    ROWS_BEFORE_PLOT = 4,
    TALLEST_PLOT = 30,
};

/* From the top. The title and the hints have one row each, where there is room. */
typedef struct Rows {
    int title, body, prompt, hints;
} Rows;

static int least_of(int one, int other)
{
    return one < other ? one : other;
}

static int most_of(int one, int other)
{
    return one > other ? one : other;
}

bool picture_fits(Size size)
{
    return size.columns >= PICTURE_LEAST_COLUMNS && size.rows >= PICTURE_LEAST_ROWS;
}

int picture_plot_rows(Size size)
{
    const int alone = size.rows - 3 - ROWS_BEFORE_PLOT;
    const int with_windows = alone - LEAST_WINDOW_ROWS;
    return least_of(with_windows > LEAST_WINDOW_ROWS + ROWS_BEFORE_PLOT ? with_windows : alone,
                    TALLEST_PLOT);
}

static bool is_editing(const Panel *panel)
{
    return panel->mode == MODE_PROMPT || panel->mode == MODE_QUESTION;
}

static Rows share_rows(const Panel *panel, Size size)
{
    Rows rows = {.title = size.rows >= 4, .hints = size.rows >= 3};
    rows.prompt = panel->mode == MODE_BUSY;
    if (is_editing(panel)) {
        const Draft draft = editor_draft();
        rows.prompt = least_of(draft_rows(&draft, size.columns), most_of(size.rows / 3, 1));
    }
    rows.body = size.rows - rows.title - rows.prompt - rows.hints;
    return rows;
}

/* The rows on offer to the windows. They stay as they are when the prompt's row comes and goes, and
 * give way altogether rather than be cramped. */
static int offer_rows(const Panel *panel, Size size, Rows rows, size_t needed_below)
{
    if (!picture_fits(size) || panel->spread == SPREAD_ALL || needed_below > (size_t)rows.body)
        return 0;
    const int usual_log = most_of(LEAST_LOG_ROWS, (size.rows - 3) * 3 / 10);
    const int offer = least_of(size.rows - 3 - usual_log, rows.body - (int)needed_below);
    return offer >= LEAST_WINDOW_ROWS ? offer : 0;
}

/* Two firms have reaction curves before any command has asked for the market. */
static Market *preview_market(const View *view)
{
    const Model *model = view->session->model;
    Error incomplete = {0};
    if (view->market || view->busy || model_firm_count(model) != 2)
        return NULL;
    return model_market(model, NULL, NULL, &incomplete);
}

static void put_windows(Panel *panel, View view, int top, Size room)
{
    if (panel->windows_fresh && room.rows == panel->windows_room.rows &&
        room.columns == panel->windows_room.columns)
        return;
    Market *preview = preview_market(&view);
    view.market = preview ? preview : view.market;
    const Tiling tiling = tiling_fit(panel->layout, &view, room);
    screen_erase((Area){top, 0, tiling.rows, room.columns});
    frames_put(&tiling, &view, top);
    if (preview)
        market_free(preview);
    panel->windows_fresh = true;
    panel->windows_room = room;
    panel->windows_rows = tiling.rows;
}

static void put_lines(const Panel *panel, const View *view, Size size, Rows rows)
{
    Cell cell = {0, 0};
    const Output out = screen_output(&cell, size.columns);
    if (rows.title)
        title_write(view, &out);
    cell = (Cell){rows.title + rows.body, 0};
    if (panel->mode == MODE_BUSY && panel->progress)
        output_fitted(&out, STYLE_NOTICE, panel->progress, size.columns);
    cell = (Cell){size.rows - 1, 0};
    if (rows.hints)
        hints_write(panel, size, &out);
}

static void show_with_draft(const Panel *panel, Area area)
{
    if (!is_editing(panel)) {
        screen_show(NULL);
        return;
    }
    const Draft draft = editor_draft();
    const Cell cursor = draft_put(&draft, area);
    screen_show(&cursor);
}

void picture_draw(Panel *panel)
{
    const Size size = screen_fit();
    const Rows rows = share_rows(panel, size);
    View view = view_of(panel->session, &panel->choices);
    view.busy = panel->mode == MODE_BUSY;

    Sheet commentary = {0};
    const Output aside = sheet_output(&commentary, size, panel->session->settings.digits);
    if (panel->mode == MODE_BROWSE)
        browse_comment(panel, &aside);
    log_wrap(&panel->log, size.columns);
    size_t needed = panel->spread == SPREAD_NONE ? 0 : log_news_rows(&panel->log);
    if (panel->spread == SPREAD_LITTLE && offer_rows(panel, size, rows, needed) == 0)
        needed = 0;
    if (commentary.text.length > 0)
        needed = (size_t)sheet_count_rows(&commentary, size.columns);
    put_windows(panel, view, rows.title,
                (Size){size.columns, offer_rows(panel, size, rows, needed)});

    panel->log_rows = rows.body - panel->windows_rows;
    const Area below = {rows.title + panel->windows_rows, 0, panel->log_rows, size.columns};
    screen_erase((Area){below.top, 0, size.rows - below.top, size.columns});
    if (commentary.text.length > 0)
        sheet_put(&commentary, below);
    else
        log_put(&panel->log, below, panel->mode == MODE_PAUSE && panel->spread != SPREAD_ALL);
    sheet_free(&commentary);
    put_lines(panel, &view, size, rows);
    show_with_draft(panel, (Area){rows.title + rows.body, 0, rows.prompt, size.columns});
}

void picture_present_news(Panel *panel)
{
    const Size size = screen_fit();
    const size_t height = (size_t)share_rows(panel, size).body;
    log_wrap(&panel->log, size.columns);
    const size_t news = log_news_rows(&panel->log);
    panel->spread = SPREAD_NEWS;
    panel->log.below = news > height ? news - height : 0;
}

void picture_page(Panel *panel, bool back)
{
    const Size size = screen_fit();
    const int height = share_rows(panel, size).body;
    const long page = most_of(height - 1, 1);
    log_wrap(&panel->log, size.columns);
    if (!back && panel->log.below == 0) {
        picture_restore_windows(panel);
        return;
    }
    /* The first page back is the one that the windows were covering. */
    if (!back || panel->windows_rows == 0 || panel->spread == SPREAD_ALL)
        log_scroll(&panel->log, back ? page : -page, height);
    panel->spread = SPREAD_ALL;
}

void picture_restore_windows(Panel *panel)
{
    panel->spread = SPREAD_NONE;
    panel->log.below = 0;
}
