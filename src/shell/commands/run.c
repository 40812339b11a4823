/* Starting a search, and running it to its end or to a breakpoint. */
#include "shell/commands/run.h"

#include "base/number.h"
#include "method/methods.h"
#include "report/iteration.h"
#include "shell/handlers.h"
#include "shell/operands.h"
#include "shell/present.h"

#include <stdlib.h>

/* The earlier search stays if the new one cannot start. */
static bool start(Session *session, const Method *method, const double *from, Error *error)
{
    Work *work = &session->work;
    Search *search =
        search_new(method, work->market, &session->settings.search, from, &session->watch, error);
    if (!search)
        return false;
    search_free(work->search);
    work->search = search;
    work->by_substep = false;
    present_forget(session);
    return true;
}

static const Method *read_method(const Market *market, Line *line, Error *error)
{
    Word word;
    if (!line_word(line, "a method", &word, error))
        return NULL;
    const Method *method = method_find(word.text, market, error);
    if (!method) {
        error->placed = true;
        error->offset = word.offset;
    }
    return method;
}

/* Reads `[METHOD] [from X...]`. */
static bool start_as_asked(Session *session, Line *line, const Method *(*usual)(const Market *),
                           Error *error)
{
    const Market *market = session_market(session, error);
    if (!market)
        return false;
    const Method *method = usual(market);
    if (line_keyword(&(Line){line->text, line->at}, "from"))
        method = &method_replies;
    else if (line_more(line))
        method = read_method(market, line, error);
    if (!method)
        return false;
    line_more(line);
    const size_t offset = line->at;
    if (!line_keyword(line, "from"))
        return line_end(line, error) && start(session, method, NULL, error);
    if (!method->takes_a_start)
        return fail_at(error, offset, "`%s` needs no starting point; `from` is for `replies`",
                       method->name);
    double *from = operand_point(market, line, error);
    const bool started = from && start(session, method, from, error);
    free(from);
    return started;
}

Search *run_search_to_step(Session *session, Error *error)
{
    const Search *search = session->work.search;
    const Market *market = session_market(session, error);
    if (!market)
        return NULL;
    /* After a plain `solve` there is nothing to step, and the user wants to see a search. */
    const bool spent =
        search && search->method == method_to_solve(market) && search->status != STATUS_RUNNING;
    if ((!search || spent) && !start(session, method_to_step(market), NULL, error))
        return NULL;
    return session->work.search;
}

static void show_start(Session *session)
{
    if (!session_wants_text(session) || session->origin != ORIGIN_PROMPT)
        return;
    iteration_write_heading(session->work.search, &session->out);
    iteration_write_explanation(session->work.search, &session->out);
    session->repeat = "step";
    session->repeat_count = 1;
}

bool command_start(Session *session, Line *line, Error *error)
{
    if (!start_as_asked(session, line, method_to_step, error))
        return false;
    show_start(session);
    return true;
}

bool command_restart(Session *session, Line *line, Error *error)
{
    const Search *search = session->work.search;
    if (!line_end(line, error))
        return false;
    if (search ? !start(session, search->method, search->from, error)
               : !run_search_to_step(session, error))
        return false;
    show_start(session);
    return true;
}

bool run_proceed(Session *session)
{
    if (session_progress_due(session)) {
        const Search *search = session->work.search;
        Buffer text = {0};
        buffer_format(&text, "%s: iteration %zu, gap %s (Ctrl-C stops)", search->method->title,
                      search->iteration, number_rounded(search->gap, session->out.digits).text);
        session_show_progress(session, buffer_text(&text));
        buffer_free(&text);
    }
    return !session->interrupted;
}

static void play_slowly(Session *session)
{
    if (session->settings.speed == 0 || !session->front.linger || session->bookmark.replaying)
        return;
    if (session_wants_text(session)) {
        iteration_write_heading(session->work.search, &session->out);
        iteration_write_explanation(session->work.search, &session->out);
    }
    session->front.linger(session->front.context, 1 / session->settings.speed);
}

static void show_breakpoint(Session *session, const Breakpoint *breakpoint)
{
    Buffer condition = {0};
    breakpoint_write(breakpoint, &condition);
    output_format(&session->out, STYLE_NOTICE, "Breakpoint %zu, %s.\n", breakpoint->number,
                  buffer_text(&condition));
    buffer_free(&condition);
    iteration_write_heading(session->work.search, &session->out);
    iteration_write_explanation(session->work.search, &session->out);
}

/* `watched` is true of `run`, which keeps to the breakpoints and the speed. */
static bool run_on(Session *session, const char *command, bool watched, Error *error)
{
    Search *search = session->work.search;
    const Breakpoint *hit = NULL;
    while (search->status == STATUS_RUNNING && !hit && run_proceed(session)) {
        present_forget(session);
        session->work.by_substep = false;
        if (!search_step(search, error) && !session->interrupted)
            return false;
        if (watched && search->status == STATUS_RUNNING && search->step == 0) {
            hit = breakpoints_hit(&session->breakpoints, search);
            if (!hit)
                play_slowly(session);
        }
    }
    session_note_status(session, search->status);
    if (!hit || !session_wants_text(session))
        return present_search(session, command, error);
    session_end_progress(session);
    show_breakpoint(session, hit);
    return true;
}

bool command_run(Session *session, Line *line, Error *error)
{
    if (!line_end(line, error) || (!session->work.search && !run_search_to_step(session, error)) ||
        !run_on(session, "run", true, error))
        return false;
    if (session->work.search->status == STATUS_RUNNING && !session->interrupted) {
        session->repeat = "run";
        session->repeat_count = 0;
    }
    return true;
}

bool command_solve(Session *session, Line *line, Error *error)
{
    return start_as_asked(session, line, method_to_solve, error) &&
           run_on(session, "solve", false, error);
}
