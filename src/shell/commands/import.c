#include "shell/files.h"
#include "shell/files/path.h"
#include "shell/handlers.h"
#include "shell/script.h"
#include "shell/sheet/sheet.h"

static void report(Session *session, const char *path, const SheetTally *tally)
{
    const size_t firms = tally->added + tally->changed;
    if (firms == 1)
        session_remark(session, "%s the firm in row %zu of %s.",
                       tally->added ? "Added" : "Redefined", tally->first_row, path);
    else if (tally->added && tally->changed)
        session_remark(session,
                       "Read %zu firms from rows %zu to %zu of %s: %zu new, %zu redefined.", firms,
                       tally->first_row, tally->last_row, path, tally->added, tally->changed);
    else
        session_remark(session, "%s %zu firms from rows %zu to %zu of %s.",
                       tally->added ? "Added" : "Redefined", firms, tally->first_row,
                       tally->last_row, path);
}

static bool import_text(Session *session, const char *path, const char *text, Notes *warnings,
                        Error *error)
{
    SheetTally tally = {0};
    if (!model_begin(session->model, error))
        return false;
    if (!sheet_read(session->model, text, &tally, &session->watch, warnings, error)) {
        model_abort(session->model);
        return fail_within(error, "%.200s", path);
    }
    model_commit(session->model, "import %s", path);
    session_edited(session);
    session_warn_all(session, warnings);
    if (session->origin == ORIGIN_PROMPT)
        report(session, path, &tally);
    return true;
}

bool command_import(Session *session, Line *line, Error *error)
{
    Word name;
    if (!file_read_name(line, &name, NULL, error))
        return false;
    Buffer path = {0};
    Buffer text = {0};
    Notes warnings = {0};
    if (script_locate(session, name.text, &path))
        path_find(&path, ".csv");
    const bool imported = (!path.failed || fail_memory(error)) &&
                          file_read_text(path.bytes, &text, &warnings, error) &&
                          import_text(session, path.bytes, text.bytes, &warnings, error);
    notes_free(&warnings);
    buffer_free(&text);
    buffer_free(&path);
    return imported;
}
