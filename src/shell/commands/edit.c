/* The commands that remove, rename and replace what was defined, and that take edits back. */
#include "base/text.h"
#include "model/define.h"
#include "shell/commands/load.h"
#include "shell/handlers.h"

typedef struct Target {
    Word name;
    bool is_firm;
    size_t position;
} Target;

/* Takes "firm" or "parameter" only if `names` more words follow, since a firm may be called so. */
static bool take_kind(Line *line, const char *kind, int names)
{
    Line ahead = *line;
    Word word;
    Error unused;
    if (!line_keyword(&ahead, kind))
        return false;
    const Line after = ahead;
    while (names-- > 0)
        if (!line_word(&ahead, "a name", &word, &unused))
            return false;
    *line = after;
    return true;
}

/* Reads [firm|parameter] NAME, the first of `names` names. */
static bool read_target(const Model *model, Line *line, int names, Target *target, Error *error)
{
    const bool firm_only = take_kind(line, "firm", names);
    const bool parameter_only = !firm_only && take_kind(line, "parameter", names);
    Word *name = &target->name;
    if (!line_word(line, "the name of a firm or parameter", name, error))
        return false;
    target->is_firm = !parameter_only && model_find_firm(model, name->text, &target->position);
    const bool is_parameter =
        !firm_only && model_find_parameter(model, name->text, &target->position);
    if (target->is_firm && is_parameter)
        return fail_at(error, name->offset,
                       "%.64s has two readings here: write `firm %.64s` or `parameter %.64s`",
                       name->text, name->text, name->text);
    if (target->is_firm || is_parameter)
        return true;
    if (firm_only || parameter_only)
        return fail_at(error, name->offset, "there is no %s %s", firm_only ? "firm" : "parameter",
                       excerpt_of(name->text).text);
    model_refuse_name(model, name->text, error);
    return fail_placed(error, name->offset);
}

static bool at_prompt(const Session *session)
{
    return session->origin == ORIGIN_PROMPT;
}

bool command_drop(Session *session, Line *line, Error *error)
{
    Target target;
    if (!read_target(session->model, line, 1, &target, error) || !line_end(line, error))
        return false;
    Notes warnings = {0};
    const bool dropped = target.is_firm
                             ? model_drop_firm(session->model, target.position, &warnings, error)
                             : model_drop_parameter(session->model, target.position, error);
    if (dropped) {
        session_edited(session);
        session_warn_all(session, &warnings);
    }
    notes_free(&warnings);
    if (dropped && at_prompt(session))
        session_remark(session, "Dropped %s.", target.name.text);
    return dropped || fail_placed(error, target.name.offset);
}

bool command_rename(Session *session, Line *line, Error *error)
{
    Target target;
    Word name;
    if (!read_target(session->model, line, 2, &target, error) ||
        !line_word(line, "the new name", &name, error) || !line_end(line, error))
        return false;
    if (!(target.is_firm ? model_rename_firm : model_rename_parameter)(
            session->model, target.position, name.text, error))
        return fail_placed(error, name.offset);
    session_edited(session);
    if (at_prompt(session))
        session_remark(session, "Renamed %s to %s.", target.name.text, name.text);
    return true;
}

/* `save` overwrites the model's own file unasked, so another model must not inherit that. */
static void replace_model(Session *session)
{
    model_file_forget(session);
    session_edited(session);
}

bool command_new(Session *session, Line *line, Error *error)
{
    if (!line_end(line, error) || !model_clear(session->model, error))
        return false;
    replace_model(session);
    if (at_prompt(session))
        session_remark(session, "The model is empty; `undo` brings the old one back.");
    return true;
}

bool command_generate(Session *session, Line *line, Error *error)
{
    size_t firms = 0;
    size_t concave = 0;
    size_t seed = 1;
    if (!line_count(line, "the number of firms", 1, MODEL_MOST_FIRMS, &firms, error) ||
        !line_count(line, "how many have concave costs", 0, firms, &concave, error) ||
        (line_keyword(line, "seed") && !line_count(line, "a seed", 1, UINT32_MAX, &seed, error)) ||
        !line_end(line, error) ||
        !model_generate(session->model, firms, concave, (uint32_t)seed, &session->watch, error))
        return false;
    replace_model(session);
    if (at_prompt(session))
        session_remark(session, "Drew a market from seed %zu: %zu firm%s, %zu with concave costs.",
                       seed, firms, firms == 1 ? "" : "s", concave);
    return true;
}

typedef bool Move(Model *model, const char **label, Error *error);

static bool move_in_history(Session *session, Line *line, Move *move, const char *verb,
                            Error *error)
{
    const char *label = NULL;
    if (!line_end(line, error) || !move(session->model, &label, error))
        return false;
    if (text_starts_with(label, "load") || text_starts_with(label, "source") ||
        text_same(label, "new") || text_same(label, "generate"))
        replace_model(session);
    else
        session_edited(session);
    if (at_prompt(session))
        session_remark(session, "%s `%s`.", verb, label);
    return true;
}

bool command_undo(Session *session, Line *line, Error *error)
{
    return move_in_history(session, line, model_undo, "Undid", error);
}

bool command_redo(Session *session, Line *line, Error *error)
{
    return move_in_history(session, line, model_redo, "Redid", error);
}
