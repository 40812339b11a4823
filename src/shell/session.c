#include "shell/session.h"

#include "method/sweep.h"
#include "model/model.h"

#include <stdlib.h>

static const double QUIET_SECONDS = 0.3;
static const double PROGRESS_SECONDS = 0.1;

static void describe_progress(const Session *session, const char *work, double done, double total,
                              Buffer *text)
{
    enum {
        BAR = 20
    };
    if (total <= 0) {
        buffer_format(text, "%s: %.0f", work, done);
        return;
    }
    buffer_format(text, "%s [", work);
    for (int i = 0; i < BAR; i++)
        buffer_add(text, (i + 1) * total <= BAR * done ? output_glyph(&session->err, "█", "#")
                                                       : output_glyph(&session->err, "·", "."));
    buffer_format(text, "] %.0f%%", 100 * done / total);
}

static bool proceed(void *context, const char *work, double done, double total)
{
    Session *session = context;
    if (session_progress_due(session)) {
        Buffer text = {0};
        describe_progress(session, work, done, total, &text);
        session_show_progress(session, buffer_text(&text));
        buffer_free(&text);
    }
    return !session->interrupted;
}

bool session_progress_due(const Session *session)
{
    return session->front.progress && !session->quiet &&
           clock_seconds() >= session->next_progress_at;
}

void session_show_progress(Session *session, const char *text)
{
    session->front.progress(session->front.context, text);
    session->progress_shown = true;
    session->next_progress_at = clock_seconds() + PROGRESS_SECONDS;
}

void session_end_progress(Session *session)
{
    if (session->progress_shown && session->front.progress)
        session->front.progress(session->front.context, NULL);
    session->progress_shown = false;
    session->next_progress_at = clock_seconds() + QUIET_SECONDS;
}

bool session_open(Session *session, Error *error)
{
    *session = (Session){
        .model = model_new(error),
        .work.box = SIZE_MAX,
        .settings = settings_defaults(),
        .out = output_to_stream(stdout),
        .err = output_to_stream(stderr),
        .watch = {proceed, session},
        .origin = ORIGIN_COMMAND,
    };
    return session->model != NULL;
}

void work_free(Work *work)
{
    search_free(work->search);
    outcome_free(&work->result.outcome);
    market_free(work->market);
    notes_free(&work->warnings);
    *work = (Work){.box = SIZE_MAX};
}

void session_close(Session *session)
{
    work_free(&session->work);
    work_free(&session->before_edit);
    sweep_free(session->sweep);
    model_free(session->model);
    breakpoints_free(&session->breakpoints);
    buffer_free(&session->csv_heading);
    free(session->model_path);
    free(session->bookmark.path);
}

void session_apply_settings(Session *session)
{
    session->out.digits = session->err.digits = session->settings.digits;
    if (session->work.search)
        search_set_options(session->work.search, &session->settings.search);
}

const Market *session_market(Session *session, Error *error)
{
    Work *work = &session->work;
    if (!work->market) {
        const double started = clock_seconds();
        notes_free(&work->warnings);
        work->market = model_market(session->model, &session->watch, &work->warnings, error);
        work->preparation = clock_seconds() - started;
        if (work->market)
            session_warn_all(session, &work->warnings);
    }
    return work->market;
}

double session_tolerance(const Session *session, const Market *market)
{
    const double chosen = session->settings.search.tolerance;
    return chosen > 0 ? chosen : market->tolerance;
}

bool session_has_unsaved_edits(const Session *session)
{
    return model_revision(session->model) != session->saved_revision &&
           !model_is_empty(session->model);
}

void session_edited(Session *session)
{
    Work *work = &session->work;
    if (model_revision(session->model) == session->unsaved_revision)
        session->unsaved_revision = 0;
    if (session->shelf) {
        *session->shelf = *work;
        session->shelf = NULL;
        *work = (Work){.box = SIZE_MAX};
        return;
    }
    /* A lesson's replacing of the model counts at its end, where the remark would only puzzle. */
    const bool lesson_over = session->bookmark.playing && !session->script;
    if (work->search && work->search->status == STATUS_RUNNING && !lesson_over)
        session_remark(session, "The edit ended the search; the next `step` starts afresh.");
    search_free(work->search);
    work->search = NULL;
    if (work->result.market) {
        work_free(&session->before_edit);
        session->before_edit = *work;
        *work = (Work){0};
    }
    work_free(work);
}

const double *session_point(const Session *session)
{
    const Work *work = &session->work;
    if (work->result.market)
        return work->result.outcome.point;
    return work->search ? work->search->point : NULL;
}

void session_note_status(Session *session, Status status)
{
    if (status == STATUS_LIMIT || status == STATUS_CYCLE || status == STATUS_NO_EQUILIBRIUM)
        session->exit_status = EXIT_UNFINISHED;
}
