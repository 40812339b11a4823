#include "report/equilibria.h"
#include "shell/handlers.h"

static bool present(Session *session, EquilibriaReport *report, Error *error)
{
    if (!session_wants_text(session)) {
        Record record = {0};
        record_text(&record, "command", "equilibria");
        equilibria_describe(report, &record);
        return session_emit(session, &record, error);
    }
    Notes warnings = {0};
    const bool written = equilibria_write(report, &session->out, &warnings, error);
    session_warn_all(session, &warnings);
    notes_free(&warnings);
    return written;
}

bool command_equilibria(Session *session, Line *line, Error *error)
{
    if (!line_end(line, error))
        return false;
    const Market *market = session_market(session, error);
    if (!market)
        return false;
    const EquilibriaOptions options = {
        .tolerance = session_tolerance(session, market),
        .limit = session->settings.limit,
        .seconds = session->settings.search.seconds,
    };
    Equilibria list;
    if (!equilibria_find(&list, market, &options, &session->watch, error))
        return false;
    session_end_progress(session);
    EquilibriaReport report = {.list = &list, .result.market = market};
    const bool presented = present(session, &report, error);
    session_note_status(session, equilibria_status(&list));
    outcome_free(&report.result.outcome);
    equilibria_free(&list);
    return presented;
}
