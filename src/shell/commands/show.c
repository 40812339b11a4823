#include "model/define.h"
#include "report/model/view.h"
#include "shell/handlers.h"

#include <stdint.h>

static bool read_selection(const Model *model, Line *line, ModelSelection *selection, Error *error)
{
    *selection = (ModelSelection){.all = !line_more(line), .firm = SIZE_MAX, .parameter = SIZE_MAX};
    if (selection->all)
        return true;
    Word name;
    if (!line_word(line, "the name of a firm or parameter", &name, error) || !line_end(line, error))
        return false;
    model_find_firm(model, name.text, &selection->firm);
    model_find_parameter(model, name.text, &selection->parameter);
    if (selection->firm != SIZE_MAX || selection->parameter != SIZE_MAX)
        return true;
    model_refuse_name(model, name.text, error);
    return fail_placed(error, name.offset);
}

static bool emit(Session *session, ModelView *view, Error *error)
{
    Record record = {0};
    record_text(&record, "command", "show");
    return model_view_record(view, &record, error) && session_emit(session, &record, error);
}

bool command_show(Session *session, Line *line, Error *error)
{
    ModelView view = {.model = session->model};
    const bool shown = read_selection(session->model, line, &view.selection, error) &&
                       model_view_review(&view, &session->watch, error) &&
                       (session_wants_text(session) ? model_view_write(&view, &session->out, error)
                                                    : emit(session, &view, error));
    if (shown)
        session_warn_all(session, &view.warnings);
    model_view_free(&view);
    return shown;
}
