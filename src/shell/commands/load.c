#include "shell/commands/load.h"

#include "base/number.h"
#include "base/text.h"
#include "model/model.h"
#include "shell/checkpoint.h"
#include "shell/files.h"
#include "shell/files/path.h"
#include "shell/handlers.h"
#include "shell/script.h"

#include <stdlib.h>
#include <string.h>

/* A lesson or an example that came with the program, which `save` must not return to. */
static bool is_installed(const Session *session, const char *path)
{
    const size_t length = session->data_folder ? strlen(session->data_folder) : 0;
    return length > 0 && strncmp(path, session->data_folder, length) == 0 &&
           (text_starts_with(path + length, "/lessons/") ||
            text_starts_with(path + length, "/examples/"));
}

void model_file_forget(Session *session)
{
    free(session->model_path);
    session->model_path = NULL;
}

void model_file_adopt(Session *session, Buffer *path)
{
    session->saved_revision = model_revision(session->model);
    session->model_stamp = path_stamp(path->bytes);
    model_file_forget(session);
    if (path_is_stored(path->bytes)) {
        session->model_path = path->bytes;
        *path = (Buffer){0};
    }
}

static bool clear_model(Session *session, Error *error)
{
    if (!model_clear(session->model, error))
        return false;
    session_edited(session);
    return true;
}

static bool run_whole(Session *session, const char *path, bool replace, Error *error)
{
    Checkpoint point;
    if (!checkpoint_take(session, &point, error))
        return false;
    if ((replace && !clear_model(session, error)) || !script_run_file(session, path, error)) {
        checkpoint_restore(session, &point);
        return false;
    }
    checkpoint_pass(session, &point, replace ? "load" : "source", path);
    return true;
}

bool model_file_check_name(const char *path, Error *error)
{
    const char *extension = strrchr(path_base(path), '.');
    if (extension && (text_same(extension, ".csv") || text_same(extension, ".tsv")))
        return fail(error,
                    "%.400s names a table, not a model; `import` reads firms from a table, and "
                    "`export` writes results to one",
                    path);
    return true;
}

static bool run_model(Session *session, const char *name, bool replace, Error *error)
{
    Buffer path = {0};
    buffer_add(&path, name);
    path_find(&path, MODEL_EXTENSION);
    const bool was_empty = model_is_empty(session->model);
    const uint64_t unsaved =
        session_has_unsaved_edits(session) ? model_revision(session->model) : 0;
    const bool ran = (!path.failed || fail_memory(error)) &&
                     model_file_check_name(path.bytes, error) &&
                     run_whole(session, path.bytes, replace, error);
    if (ran && (replace || (was_empty && !model_is_empty(session->model))))
        model_file_adopt(session, &path);
    if (ran && session->model_path && is_installed(session, session->model_path))
        model_file_forget(session);
    if (ran && replace && !session->script && !session->unsaved_revision)
        session->unsaved_revision = unsaved;
    buffer_free(&path);
    return ran;
}

bool load_model(Session *session, const char *path, Error *error)
{
    return run_model(session, path, true, error);
}

bool source_model(Session *session, const char *path, Error *error)
{
    return run_model(session, path, false, error);
}

/* The manual names the examples as a checkout has them, so that name works from any folder. */
static bool locate(const Session *session, const char *name, Buffer *path)
{
    static const char examples[] = "examples/";
    if (!script_locate(session, name, path))
        return false;
    path_find(path, MODEL_EXTENSION);
    if (!path->failed && session->data_folder &&
        strncmp(path->bytes, examples, strlen(examples)) == 0 && path_stamp(path->bytes) == 0) {
        buffer_clear(path);
        buffer_format(path, "%s/%s", session->data_folder, name);
    }
    return !path->failed;
}

static bool run_named(Session *session, Line *line, bool replace, Error *error)
{
    Word name;
    Buffer path = {0};
    const bool ran = file_read_name(line, &name, NULL, error) &&
                     (locate(session, name.text, &path) || fail_memory(error)) &&
                     run_model(session, path.bytes, replace, error);
    buffer_free(&path);
    return ran;
}

bool command_load(Session *session, Line *line, Error *error)
{
    const bool unsaved = session_has_unsaved_edits(session);
    if (!run_named(session, line, true, error))
        return false;
    const size_t firms = model_firm_count(session->model);
    if (session->origin == ORIGIN_PROMPT)
        session_remark(session, "Loaded %zu firm%s.%s", firms, firms == 1 ? "" : "s",
                       unsaved ? " `undo` brings back the unsaved model." : "");
    return true;
}

bool command_source(Session *session, Line *line, Error *error)
{
    return run_named(session, line, false, error);
}

bool command_format(Session *session, Line *line, Error *error)
{
    (void)session;
    line_more(line);
    const size_t offset = line->at;
    double format = 0;
    if (!line_number(line, "a number", &format, error) || format < 1)
        return fail_at(error, offset,
                       "expected the number of the file's format, as in `format %d`; for the form "
                       "of results, use `set format`",
                       MODEL_FORMAT);
    if (format > MODEL_FORMAT)
        return fail_at(error, offset,
                       "format %s is newer than this version of cournot, which reads format %d; "
                       "upgrade to open the file",
                       number_exact(format).text, MODEL_FORMAT);
    return line_end(line, error);
}
