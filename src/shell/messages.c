/* The part of the session that speaks: which stream each kind of message goes to, and its form. */
#include "shell/session.h"

#include "report/csv.h"
#include "report/json.h"

bool session_wants_text(const Session *session)
{
    return session->settings.format == FORMAT_TEXT;
}

bool session_emit(Session *session, const Record *record, Error *error)
{
    if (session->settings.format == FORMAT_CSV)
        return csv_write_record(record, &session->csv_heading, &session->out, error);
    return json_write_record(record, &session->out, error);
}

const Output *session_display(const Session *session)
{
    return session_wants_text(session) ? &session->out : &session->err;
}

void session_remark(Session *session, const char *format, ...)
{
    if (session->quiet || session->bookmark.replaying)
        return;
    Buffer text = {0};
    va_list arguments;
    va_start(arguments, format);
    buffer_vformat(&text, format, arguments);
    va_end(arguments);
    output_paragraph(session_display(session), STYLE_PLAIN, 0, buffer_text(&text));
    buffer_free(&text);
}

void session_complain(Session *session, Style style, const char *text)
{
    const bool read_by_a_person = session->err.rows != SIZE_MAX;
    if (read_by_a_person) {
        output_paragraph(&session->err, style, 0, text);
    } else {
        output_text(&session->err, style, text);
        output_text(&session->err, STYLE_PLAIN, "\n");
    }
}

void session_warn(Session *session, const char *format, ...)
{
    Buffer text = {0};
    if (session->origin == ORIGIN_FILE)
        buffer_format(&text, "%s:%zu: ", session->place.name, session->place.line);
    buffer_add(&text, "warning: ");
    va_list arguments;
    va_start(arguments, format);
    buffer_vformat(&text, format, arguments);
    va_end(arguments);
    session_complain(session, STYLE_NOTICE, buffer_text(&text));
    buffer_free(&text);
}

void session_warn_all(Session *session, const Notes *warnings)
{
    for (size_t i = 0; i < warnings->count; i++)
        session_warn(session, "%s", notes_at(warnings, i));
}

bool session_confirm(Session *session, const char *format, ...)
{
    if (session->origin != ORIGIN_PROMPT || !session->front.confirm)
        return false;
    Buffer question = {0};
    va_list arguments;
    va_start(arguments, format);
    buffer_vformat(&question, format, arguments);
    va_end(arguments);
    /* A file's name may hold anything, and the front end shows the question as it is. */
    Buffer safe = {0};
    const Output cleaner = output_to_buffer(&safe);
    output_text(&cleaner, STYLE_PLAIN, buffer_text(&question));
    const bool yes = session->front.confirm(session->front.context, buffer_text(&safe));
    buffer_free(&question);
    buffer_free(&safe);
    return yes;
}
