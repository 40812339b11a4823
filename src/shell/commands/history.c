/* What a search has done so far, and the knots that it has made. */
#include "report/history.h"
#include "report/knots.h"
#include "report/listing.h"
#include "shell/commands/boxes.h"
#include "shell/handlers.h"

bool command_history(Session *session, Line *line, Error *error)
{
    Search *search = session->work.search;
    size_t most = listing_rows(&session->out);
    if (line_keyword(line, "all"))
        most = SIZE_MAX;
    else if (line_more(line) &&
             !line_count(line, "`all` or a number of iterations", 1, UINT32_MAX, &most, error))
        return false;
    if (!line_end(line, error))
        return false;
    if (!search)
        return fail(error, "there is no history yet; `step` or `start` begins a search");
    if (!session_wants_text(session)) {
        Record record = {0};
        record_text(&record, "command", "history");
        history_describe(search, &record);
        return session_emit(session, &record, error);
    }
    if (!history_write_table(search, most, &session->out, error))
        return false;
    if (most <= search->iteration)
        output_format(&session->out, STYLE_FAINT,
                      "Iterations before %zu are left out; `history all` lists them.\n",
                      search->iteration + 1 - most);
    return true;
}

bool command_knots(Session *session, Line *line, Error *error)
{
    Knots knots = {.search = box_search(session, error), .firm = NO_FIRM};
    if (!knots.search ||
        (line_more(line) && !session_read_firm(knots.search->market, line, &knots.firm, error)) ||
        !line_end(line, error))
        return false;
    if (!boxes_u(boxes_of(knots.search)))
        return fail(error, "`local` keeps no piecewise linear costs; `global` and `guided` do");
    bool done = false;
    if (session_wants_text(session)) {
        done = knots_write(&knots, &session->out, error);
    } else {
        Record record = {0};
        record_text(&record, "command", "knots");
        knots_describe(&knots, &record);
        done = session_emit(session, &record, error);
    }
    knots_free(&knots);
    return done;
}
