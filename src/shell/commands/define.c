/* The commands that define a model. At the prompt each says how it was understood. */
#include "model/define.h"
#include "base/text.h"
#include "model/describe.h"
#include "shell/handlers.h"

#include <string.h>

/* What is left of the line, up to a comment. */
static Span take_rest(Line *line)
{
    const Span rest = {line->text, line->at, line->at + strcspn(line->text + line->at, "#")};
    line->at = rest.end;
    return rest;
}

static bool echoes(const Session *session)
{
    return session->origin == ORIGIN_PROMPT && session_wants_text(session);
}

/* Frees the text. */
static void echo(Session *session, Buffer *text)
{
    enum {
        MOST_ECHOED = 2000 /* columns */
    };
    const size_t length = text_fitting(buffer_text(text), MOST_ECHOED);
    if (length < text->length) {
        text->length = length;
        buffer_add(text, " ...");
    }
    output_paragraph(session_display(session), STYLE_FAINT, 0, buffer_text(text));
    buffer_free(text);
}

/* Frees the warnings. */
static bool conclude(Session *session, bool edited, Notes *warnings)
{
    if (edited) {
        session_edited(session);
        session_warn_all(session, warnings);
    }
    notes_free(warnings);
    return edited;
}

static void echo_demand(Session *session)
{
    Buffer text = {0};
    buffer_add(&text, "demand ");
    model_explain_demand(session->model, 0, session->out.digits, &text);
    echo(session, &text);
}

bool command_demand(Session *session, Line *line, Error *error)
{
    if (!line_more(line))
        return fail_at(error, line->at, "expected a demand, such as 100 - Q");
    if (!model_set_demand(session->model, take_rest(line), &session->watch, error))
        return false;
    session_edited(session);
    if (echoes(session))
        echo_demand(session);
    return true;
}

static void echo_firm(Session *session, const FirmText *firm)
{
    Buffer text = {0};
    size_t position = 0;
    buffer_format(&text, "%s%s", firm->name, firm->count > 0 ? "1" : "");
    const bool found = model_find_firm(session->model, buffer_text(&text), &position);
    buffer_clear(&text);
    if (found) {
        buffer_add(&text, "firm ");
        name_write(&text, firm->count > 0 ? firm->name : model_firm_name(session->model, position));
        if (firm->count > 0)
            buffer_format(&text, " count %zu", firm->count);
        model_write_parts(session->model, position, 0, &text);
    }
    echo(session, &text);
}

/* A problem set writes "Firm 1: C(q) = 20q". */
static void drop_punctuation(Word *name)
{
    const size_t length = strlen(name->text);
    if (!name->quoted && length > 1 && strchr(":,", name->text[length - 1]))
        name->text[length - 1] = '\0';
}

bool command_firm(Session *session, Line *line, Error *error)
{
    Word name;
    if (!line_word(line, "the firm's name", &name, error))
        return false;
    drop_punctuation(&name);
    if (!name.quoted && is_firm_keyword(name.text))
        return fail_at(error, name.offset,
                       "expected the firm's name before %s, as in `firm a mc 10`", name.text);
    FirmText firm = {.name = name.text};
    const Span rest = {line->text, line->at, strlen(line->text)};
    line->at = rest.end;
    if (!firm_text_read(rest, &firm, error))
        return false;
    Notes warnings = {0};
    Part faulty = PART_COUNT;
    const bool set =
        model_set_firm(session->model, &firm, &session->watch, &warnings, &faulty, error);
    if (!conclude(session, set, &warnings))
        return fail_placed(error, name.offset);
    if (echoes(session))
        echo_firm(session, &firm);
    return true;
}

bool command_let(Session *session, Line *line, Error *error)
{
    Notes warnings = {0};
    size_t parameter = 0;
    const bool set =
        model_let(session->model, take_rest(line), &session->watch, &warnings, &parameter, error);
    if (conclude(session, set, &warnings) && echoes(session)) {
        Buffer text = {0};
        buffer_add(&text, "let ");
        model_explain_parameter(session->model, parameter, 0, session->out.digits, &text);
        echo(session, &text);
    }
    return set;
}

bool command_market(Session *session, Line *line, Error *error)
{
    static const char *const kinds[] = {
        [COMPETITION_COURNOT] = "cournot", [COMPETITION_BERTRAND] = "bertrand", NULL};
    size_t kind = 0;
    if (!line_choice(line, "a kind of market", kinds, &kind, error) || !line_end(line, error))
        return false;
    const bool changes = kind != model_competition(session->model);
    if (!model_set_competition(session->model, (Competition)kind, error))
        return false;
    if (changes)
        session_edited(session);
    if (echoes(session))
        session_remark(session, "%s",
                       kind == COMPETITION_BERTRAND
                           ? "Firms set prices, as in `firm a demand 100 - 2p1 + p2 mc 10`."
                           : "Firms choose outputs, as in `firm a mc 10 capacity 30`.");
    return true;
}
