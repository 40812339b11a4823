/* Moving a search forward and back by hand. */
#include "report/iteration.h"
#include "shell/commands/run.h"
#include "shell/handlers.h"
#include "shell/present.h"

static bool read_times(Line *line, size_t *times, Error *error)
{
    *times = 1;
    return (!line_more(line) || line_count(line, "a count", 1, SIZE_MAX, times, error)) &&
           line_end(line, error);
}

static void note_move(Session *session, bool by_substep)
{
    present_forget(session);
    session->work.by_substep = by_substep;
}

static void allow_repeat(Session *session, const char *command, size_t times)
{
    session->repeat = command;
    session->repeat_count = times;
}

static bool show_iteration(Session *session, const char *command, bool explained, Error *error)
{
    const Search *search = session->work.search;
    if (session_wants_text(session)) {
        iteration_write_heading(search, &session->out);
        if (explained)
            iteration_write_explanation(search, &session->out);
        return true;
    }
    Record record = {0};
    int64_t halves[2];
    record_text(&record, "command", command);
    iteration_describe(search, halves, &record);
    return session_emit(session, &record, error);
}

/* A reader is shown the answer once the search has ended. A script has had the status already,
 * unless the search could not move at all. */
static bool finish(Session *session, const char *command, size_t moves, Error *error)
{
    const Search *search = session->work.search;
    if (search->status == STATUS_RUNNING)
        return true;
    if (!session_wants_text(session))
        return moves > 0 || show_iteration(session, command, false, error);
    if (!present_search(session, command, error))
        return false;
    if (search->iteration == 0 && search->method->splits_boxes && search->status != STATUS_LIMIT)
        session_remark(session,
                       "The search ended before its first split. To watch the firms answer "
                       "each other, `start replies`.");
    return true;
}

static bool can_move(Session *session)
{
    return session->work.search->status == STATUS_RUNNING && run_proceed(session);
}

bool command_step(Session *session, Line *line, Error *error)
{
    size_t times = 0;
    Search *search = read_times(line, &times, error) ? run_search_to_step(session, error) : NULL;
    if (!search)
        return false;
    const size_t listed = session_wants_text(session) ? session->out.rows : SIZE_MAX;
    size_t moves = 0;
    for (; moves < times && can_move(session); moves++) {
        note_move(session, false);
        if (!search_step(search, error))
            return false;
        const bool last = moves + 1 == times || search->status != STATUS_RUNNING;
        if (last && moves > listed)
            output_format(&session->out, STYLE_FAINT, "%zu more; `history` has them all.\n",
                          moves - listed);
        if ((last || moves < listed) && !show_iteration(session, "step", last, error))
            return false;
    }
    allow_repeat(session, "step", times);
    return finish(session, "step", moves, error);
}

static bool show_substep(Session *session, bool last, Error *error)
{
    const Search *search = session->work.search;
    if (session_wants_text(session)) {
        substep_write(search, last && !session->front.shows_outline, &session->out);
        return true;
    }
    Record record = {0};
    Buffer explanation = {0};
    record_text(&record, "command", "substep");
    substep_describe(search, session->out.digits, &explanation, &record);
    const bool shown = session_emit(session, &record, error);
    buffer_free(&explanation);
    return shown;
}

bool command_substep(Session *session, Line *line, Error *error)
{
    size_t times = 0;
    Search *search = read_times(line, &times, error) ? run_search_to_step(session, error) : NULL;
    if (!search)
        return false;
    size_t moves = 0;
    for (; moves < times && can_move(session); moves++) {
        note_move(session, true);
        if (!search_substep(search, error) || !show_substep(session, moves + 1 == times, error))
            return false;
    }
    allow_repeat(session, "substep", times);
    return finish(session, "substep", moves, error);
}

bool command_back(Session *session, Line *line, Error *error)
{
    Search *search = session->work.search;
    size_t times = 0;
    if (!read_times(line, &times, error))
        return false;
    if (!search)
        return fail(error, "there is no search to go back in; `step` starts one");
    /* Dropping an iteration that is under way counts as one move back. */
    const size_t begun = search->iteration + (search->step > 0);
    if (!search_rewind(search, begun > times ? begun - times : 0, error))
        return false;
    note_move(session, false);
    allow_repeat(session, "back", times);
    if (session_wants_text(session))
        output_text(&session->out, STYLE_NOTICE, "Back to ");
    return show_iteration(session, "back", true, error);
}

bool command_goto(Session *session, Line *line, Error *error)
{
    size_t target = 0;
    if (!line_count(line, "an iteration", 0, SIZE_MAX, &target, error) || !line_end(line, error))
        return false;
    Search *search = run_search_to_step(session, error);
    if (!search || (target <= search->iteration && !search_rewind(search, target, error)))
        return false;
    note_move(session, false);
    while (search->iteration < target && can_move(session))
        if (!search_step(search, error))
            return false;
    session_end_progress(session);
    if (!show_iteration(session, "goto", true, error))
        return false;
    if (search->status != STATUS_RUNNING && session_wants_text(session))
        session_remark(session, "The search ends here (%s); `status` shows its answer.",
                       status_name(search->status));
    return true;
}
