#include "shell/present.h"

#include "base/number.h"
#include "report/changes.h"

void present_forget(Session *session)
{
    Work *work = &session->work;
    outcome_free(&work->result.outcome);
    work->result = (Result){0};
    work->box = SIZE_MAX;
}

static bool assess(Session *session, const double *point, Status otherwise, Error *error)
{
    Work *work = &session->work;
    Outcome outcome;
    if (!outcome_assess(&outcome, work->market, point, session_tolerance(session, work->market),
                        otherwise, error))
        return false;
    /* Those about the market were shown when it was made, but a script reads them here. */
    session_warn_all(session, &outcome.warnings);
    for (size_t i = 0; i < work->warnings.count; i++)
        notes_add(&outcome.warnings, "%s", notes_at(&work->warnings, i));
    outcome_free(&work->result.outcome);
    work->result = (Result){.market = work->market, .outcome = outcome};
    return true;
}

static bool show(Session *session, const char *command, Error *error)
{
    Result *result = &session->work.result;
    session->work.result_command = command;
    session_end_progress(session);
    bool shown = false;
    if (session_wants_text(session)) {
        shown = result_write(result, &session->out, error);
        if (shown && session->before_edit.result.market)
            changes_write(&session->before_edit.result, result, &session->out);
    } else {
        Record record = {0};
        record_text(&record, "command", command);
        result_describe(result, &record);
        shown = session_emit(session, &record, error);
    }
    work_free(&session->before_edit);
    return shown;
}

bool present_point(Session *session, const char *command, const double *point, Error *error)
{
    const Status otherwise = session->interrupted ? STATUS_INTERRUPTED : STATUS_NOT_EQUILIBRIUM;
    return assess(session, point, otherwise, error) && show(session, command, error);
}

static void explain_limit(const Search *search, Buffer *text)
{
    const SearchOptions *options = &search->options;
    if (search->iteration >= options->iterations)
        buffer_format(text, "Stopped at the limit of %zu iteration%s; `set iterations` raises it, ",
                      options->iterations, options->iterations == 1 ? "" : "s");
    else if (options->seconds > 0 && search->seconds >= options->seconds)
        buffer_format(text, "Stopped at the limit of %s seconds; `set seconds` raises it, ",
                      number_exact(options->seconds).text);
    buffer_add(text, text->length ? "and `run` goes on."
                                  : "The method can get no nearer to the tolerance.");
}

static void conclude(Session *session, const Search *search)
{
    Buffer text = {0};
    if (search->status != STATUS_RUNNING && search->method->conclude)
        search->method->conclude(search, session->out.digits, &text);
    if (search->status == STATUS_LIMIT && text.length == 0)
        explain_limit(search, &text);
    if (text.length > 0)
        output_paragraph(&session->out, STYLE_PLAIN, 0, buffer_text(&text));
    buffer_free(&text);
}

bool present_search(Session *session, const char *command, Error *error)
{
    Work *work = &session->work;
    const Search *search = work->search;
    const bool cut_short = search->status == STATUS_RUNNING && session->interrupted;
    if (!assess(session, search->point, cut_short ? STATUS_INTERRUPTED : search->status, error))
        return false;
    work->result.method = search->method->name;
    work->result.iterations = search->iteration;
    work->result.seconds = work->preparation + search->seconds;
    if (!show(session, command, error))
        return false;
    if (session_wants_text(session))
        conclude(session, search);
    return true;
}
