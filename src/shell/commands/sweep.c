/* sweep NAME from A to B [steps K] */
#include "report/sweep.h"
#include "base/text.h"
#include "model/define.h"
#include "shell/handlers.h"

enum {
    DEFAULT_STEPS = 10
};

/* As the model spells it. */
static bool read_parameter(const Model *model, Line *line, const char **name, Error *error)
{
    Word word;
    if (!line_word(line, "the name of a parameter", &word, error))
        return false;
    Suggestion suggestion = {.typed = word.text};
    for (size_t i = 0; i < model_parameter_count(model); i++) {
        *name = model_parameter_name(model, i);
        if (text_same(*name, word.text))
            return true;
        suggestion_offer(&suggestion, *name);
    }
    if (suggestion.nearest)
        return fail_at(error, word.offset, "there is no parameter `%.60s`; did you mean `%.60s`?",
                       word.text, suggestion.nearest);
    return fail_at(error, word.offset,
                   "there is no parameter `%.60s`; define one with `let`, and use it in a formula",
                   word.text);
}

static bool read_bound(Line *line, const char *keyword, double *value, Error *error)
{
    if (line_keyword(line, keyword))
        return line_number(line, "a number", value, error);
    line_more(line);
    return fail_at(error, line->at, "expected `%s`, as in `sweep c from 10 to 70`", keyword);
}

static bool read_plan(const Session *session, Line *line, SweepPlan *plan, Error *error)
{
    *plan = (SweepPlan){.steps = DEFAULT_STEPS, .options = session->settings.search};
    if (!read_parameter(session->model, line, &plan->parameter, error) ||
        !read_bound(line, "from", &plan->from, error))
        return false;
    line_more(line);
    const size_t offset = line->at;
    if (!read_bound(line, "to", &plan->to, error))
        return false;
    if (plan->from == plan->to)
        return fail_at(error, offset, "the two ends are the same; `let` and `solve` try one value");
    if (line_keyword(line, "steps"))
        return line_count(line, "a number of steps", 1, SWEEP_MOST_STEPS, &plan->steps, error) &&
               line_end(line, error);
    return !line_more(line) || fail_at(error, line->at, "expected `steps` or the end of the line");
}

static bool report(Session *session, Error *error)
{
    if (session_wants_text(session))
        return sweep_write(session->sweep, &session->out, error);
    SweepListing listing = {.sweep = session->sweep};
    Record record = {0};
    record_text(&record, "command", "sweep");
    sweep_describe(&listing, &record);
    return session_emit(session, &record, error);
}

bool command_sweep(Session *session, Line *line, Error *error)
{
    SweepPlan plan;
    if (!read_plan(session, line, &plan, error))
        return false;
    size_t parameter = 0;
    if (model_find_parameter(session->model, plan.parameter, &parameter) &&
        !model_uses_parameter(session->model, parameter))
        session_warn(session, "no formula uses %s, so every row is the same", plan.parameter);
    Notes warnings = {0};
    Sweep *sweep = sweep_run(session->model, &plan, &session->watch, &warnings, error);
    session_warn_all(session, &warnings);
    notes_free(&warnings);
    if (!sweep)
        return false;
    sweep_free(session->sweep);
    session->sweep = sweep;
    return report(session, error);
}
