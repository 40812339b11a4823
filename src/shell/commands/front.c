/* Commands for the front end. With none, as under --batch, they are read and have no effect, so
 * that a file written for the panel runs anywhere. */
#include "shell/handlers.h"

bool command_panel(Session *session, Line *line, Error *error)
{
    static const char *const states[] = {"off", "on", NULL};
    size_t state = 0;
    if (!line_choice(line, "a state", states, &state, error) || !line_end(line, error))
        return false;
    const Front *front = &session->front;
    return !front->set_panel || session->bookmark.replaying ||
           front->set_panel(front->context, state == 1, error);
}

bool command_layout(Session *session, Line *line, Error *error)
{
    Word name;
    const bool named = line_more(line);
    if ((named && !line_word(line, "a layout", &name, error)) || !line_end(line, error))
        return false;
    const Front *front = &session->front;
    if (!front->set_layout || front->set_layout(front->context, named ? name.text : NULL, error))
        return true;
    error->placed = named;
    error->offset = named ? name.offset : 0;
    return false;
}

bool command_quit(Session *session, Line *line, Error *error)
{
    const bool forced = line_keyword(line, "force");
    if (!line_end(line, error))
        return false;
    const char *loss = session_has_unsaved_edits(session) ? "The model has unsaved edits."
                       : session->unsaved_revision
                           ? "An earlier model is unsaved; `undo` goes back to it."
                           : NULL;
    const bool asks = loss && !forced && session->origin == ORIGIN_PROMPT;
    session->quitting =
        !asks || !session->front.confirm || session_confirm(session, "%s Quit anyway?", loss);
    return true;
}
