#include "report/table.h"
#include "shell/handlers.h"

bool command_break(Session *session, Line *line, Error *error)
{
    /* Most conditions make sense before there is a market. */
    Error no_market;
    const Market *market = session_market(session, &no_market);
    const Breakpoint *added = breakpoints_add(&session->breakpoints, line, market, error);
    if (added && session->origin == ORIGIN_PROMPT) {
        Buffer condition = {0};
        breakpoint_write(added, &condition);
        session_remark(session, "Breakpoint %zu: `run` stops when %s.", added->number,
                       buffer_text(&condition));
        buffer_free(&condition);
    }
    return added != NULL;
}

typedef struct Listing {
    const Breakpoints *breakpoints;
    Buffer condition;
} Listing;

static const char *condition_of(Listing *listing, size_t index)
{
    buffer_clear(&listing->condition);
    breakpoint_write(&listing->breakpoints->items[index], &listing->condition);
    return buffer_text(&listing->condition);
}

static bool describe(void *source, size_t index, Record *record, Error *error)
{
    Listing *listing = source;
    record_integer(record, "number", (int64_t)listing->breakpoints->items[index].number);
    record_text(record, "condition", condition_of(listing, index));
    return !listing->condition.failed || fail_memory(error);
}

static bool write_listing(Listing *listing, const Output *out, Error *error)
{
    if (listing->breakpoints->count == 0) {
        output_text(out, STYLE_PLAIN, "No breakpoints. Set one with, say, `break gap < 0.1`.\n");
        return true;
    }
    Table table = {0};
    table_column(&table, "number", ALIGN_NUMBER);
    table_column(&table, "stops when", ALIGN_LEFT);
    for (size_t i = 0; i < listing->breakpoints->count; i++) {
        table_cell(&table, "%zu", listing->breakpoints->items[i].number);
        table_cell(&table, "%s", condition_of(listing, i));
    }
    return table_finish(&table, out, error);
}

bool command_breaks(Session *session, Line *line, Error *error)
{
    if (!line_end(line, error))
        return false;
    Listing listing = {.breakpoints = &session->breakpoints};
    Record record = {0};
    record_text(&record, "command", "breaks");
    record_list(&record, "breaks", (List){session->breakpoints.count, &listing, describe});
    const bool done = session_wants_text(session) ? write_listing(&listing, &session->out, error)
                                                  : session_emit(session, &record, error);
    buffer_free(&listing.condition);
    return done;
}

bool command_unbreak(Session *session, Line *line, Error *error)
{
    if (!line_more(line)) {
        breakpoints_free(&session->breakpoints);
    } else {
        const size_t offset = line->at;
        size_t number = 0;
        if (!line_count(line, "a breakpoint", 1, SIZE_MAX, &number, error) ||
            !line_end(line, error))
            return false;
        if (!breakpoints_remove(&session->breakpoints, number))
            return fail_at(error, offset, "there is no breakpoint %zu; `breaks` lists them",
                           number);
    }
    if (session->origin == ORIGIN_PROMPT)
        session_remark(session, "Breakpoints left: %zu.", session->breakpoints.count);
    return true;
}
