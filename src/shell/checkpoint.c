#include "shell/checkpoint.h"

#include "model/model.h"

#include <stdlib.h>
#include <string.h>

static const Work no_work = {.box = SIZE_MAX};

static void checkpoint_free(Checkpoint *point)
{
    breakpoints_free(&point->breakpoints);
    free(point->model_path);
}

bool checkpoint_take(Session *session, Checkpoint *point, Error *error)
{
    *point = (Checkpoint){
        .settings = session->settings,
        .saved_revision = session->saved_revision,
        .model_stamp = session->model_stamp,
        .model_path = session->model_path ? strdup(session->model_path) : NULL,
        .before_edit = session->before_edit,
        .outer_shelf = session->shelf,
    };
    if (!(point->model_path || !session->model_path || fail_memory(error)) ||
        !breakpoints_copy(&point->breakpoints, &session->breakpoints, error) ||
        !model_begin(session->model, error)) {
        checkpoint_free(point);
        return false;
    }
    session->before_edit = no_work;
    session->shelf = &point->work;
    return true;
}

void checkpoint_restore(Session *session, Checkpoint *point)
{
    model_abort(session->model);
    if (session->shelf != &point->work) {
        work_free(&session->work);
        session->work = point->work;
    }
    work_free(&session->before_edit);
    session->before_edit = point->before_edit;
    session->shelf = point->outer_shelf;
    session->settings = point->settings;
    breakpoints_free(&session->breakpoints);
    session->breakpoints = point->breakpoints;
    free(session->model_path);
    session->model_path = point->model_path;
    session->model_stamp = point->model_stamp;
    session->saved_revision = point->saved_revision;
}

/* Only now does the work from before the file end, as it would have at the file's first edit. */
void checkpoint_pass(Session *session, Checkpoint *point, const char *command, const char *path)
{
    model_commit(session->model, "%s %s", command, path);
    const bool edited = session->shelf != &point->work;
    session->shelf = point->outer_shelf;
    work_free(&session->before_edit);
    session->before_edit = point->before_edit;
    if (edited) {
        const Work newer = session->work;
        session->work = point->work;
        session_edited(session);
        session->work = newer;
        if (newer.result.market) /* the next result has no edit to tell of */
            work_free(&session->before_edit);
    }
    checkpoint_free(point);
}
