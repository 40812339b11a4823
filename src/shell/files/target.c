/* The file that a command names, and leave to replace it. */
#include "shell/files.h"

#include "shell/files/path.h"

bool file_read_name(Line *line, Word *path, bool *forced, Error *error)
{
    if (!line_word(line, "a file name", path, error))
        return false;
    if (!path->text[0])
        return fail_at(error, path->offset, "the file name is empty");
    if (forced)
        *forced = line_keyword(line, "force");
    if (!path->quoted && !(forced && *forced) && line_more(line))
        return fail_at(error, line->at,
                       "expected %sthe end of the line; put a name with spaces "
                       "between quotes",
                       forced ? "`force` or " : "");
    return line_end(line, error);
}

bool file_ask_to_replace(Session *session, const char *path, const char *reason, Error *error)
{
    if (!path_is_stored(path) || session_confirm(session, "%s %s. Replace it?", path, reason))
        return true;
    return fail(error, "%.400s %s; add `force` to replace it", path, reason);
}
