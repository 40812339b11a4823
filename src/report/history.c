#include "report/history.h"

#include "report/listing.h"

enum {
    KEY_ITERATION,
    KEY_GAP,
    KEY_ACTIVE,
    KEY_BOX,
    KEY_INDEX,
    KEY_AT,
    KEY_RHO,
    KEY_HALVES,
    KEY_EVENTS,
};

typedef struct HistoryRows {
    const Search *search;
    size_t first;
} HistoryRows;

static void add_bisection(const Search *search, const Iteration *done, size_t key, int digits,
                          Buffer *text)
{
    static const char *const deletions[] = {"", "1 deleted", "2 deleted"};
    if (key == KEY_BOX)
        buffer_format(text, "%u", done->box);
    else if (key == KEY_INDEX)
        buffer_format(text, "%u %s", done->firm + 1, market_name(search->market, done->firm));
    else if (key == KEY_HALVES)
        buffer_format(text, "%u, %u", done->lower_half, done->lower_half + 1);
    else if (key == KEY_EVENTS)
        buffer_format(text, "%s%s%s", done->improved ? "improved" : "",
                      done->improved && done->deleted ? ", " : "", deletions[done->deleted]);
    else
        listing_number(text, key == KEY_AT ? done->at : done->rho, digits);
}

static Style history_cell(const void *source, size_t row, size_t key, int digits, Buffer *text)
{
    const HistoryRows *rows = source;
    const size_t iteration = rows->first + row;
    const Iteration *done = &rows->search->history[iteration];
    if (key == KEY_ITERATION)
        buffer_format(text, "%zu", iteration);
    else if (key == KEY_GAP)
        listing_number(text, done->gap, digits);
    else if (key == KEY_ACTIVE)
        buffer_format(text, "%u", done->active);
    else if (iteration > 0)
        add_bisection(rows->search, done, key, digits, text);
    return key == KEY_GAP && done->improved ? STYLE_GOOD : STYLE_PLAIN;
}

bool history_write_table(const Search *search, size_t most, const Output *out, Error *error)
{
    const size_t all = search->iteration + 1, count = all < most ? all : most;
    const HistoryRows rows = {search, all - count};
    const bool splits = search->method->splits_boxes;
    Listing listing = {.row_count = count, .source = &rows, .cell = history_cell};
    listing_column(&listing, "k", ALIGN_NUMBER, 0, KEY_ITERATION);
    if (splits) {
        listing_column(&listing, "box", ALIGN_NUMBER, 2, KEY_BOX);
        listing_column(&listing, "index", ALIGN_NAME, 1, KEY_INDEX);
        listing_column(&listing, "at", ALIGN_NUMBER, 4, KEY_AT);
        listing_column(&listing, "rho", ALIGN_NUMBER, 3, KEY_RHO);
    }
    listing_column(&listing, "gap", ALIGN_NUMBER, 0, KEY_GAP);
    if (splits) {
        listing_column(&listing, "halves", ALIGN_LEFT, 7, KEY_HALVES);
        listing_column(&listing, "active", ALIGN_NUMBER, 5, KEY_ACTIVE);
        listing_column(&listing, "events", ALIGN_LEFT, 6, KEY_EVENTS);
    }
    return listing_write(&listing, out, error);
}

static void describe_bisection(const Search *search, const Iteration *done, Record *record)
{
    record_integer(record, "box", done->box);
    record_number(record, "rho", done->rho);
    record_integer(record, "index", done->firm + 1);
    record_text(record, "firm", market_name(search->market, done->firm));
    record_number(record, "at", done->at);
    record_integer(record, "lower_half", done->lower_half);
    record_integer(record, "upper_half", done->lower_half + 1);
}

static bool describe_iteration(void *source, size_t iteration, Record *record, Error *error)
{
    (void)error;
    const Search *search = source;
    const Iteration *done = &search->history[iteration];
    record_integer(record, "iteration", (int64_t)iteration);
    record_number(record, "gap", done->gap);
    record_flag(record, "improved", done->improved);
    if (!search->method->splits_boxes)
        return true;
    const size_t first = record->count;
    describe_bisection(search, done, record);
    /* The start split nothing, but every item has the same fields. */
    for (size_t i = first; iteration == 0 && i < record->count; i++)
        record->fields[i].kind = FIELD_NOTHING;
    record_integer(record, "deleted", done->deleted);
    record_integer(record, "active", done->active);
    return true;
}

void history_describe(Search *search, Record *record)
{
    record_list(record, "history", (List){search->iteration + 1, search, describe_iteration});
}
