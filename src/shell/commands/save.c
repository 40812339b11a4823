#include "model/model.h"
#include "shell/commands/load.h"
#include "shell/files.h"
#include "shell/files/path.h"
#include "shell/handlers.h"

#include <string.h>

static bool write_script(void *context, FILE *stream, Error *error)
{
    const Session *session = context;
    Buffer settings = {0};
    settings_write_changed(&session->settings, &settings);
    fprintf(stream, "format %d\n", MODEL_FORMAT);
    const bool written =
        (!settings.failed || fail_memory(error)) && model_write(session->model, stream, error);
    if (written && settings.length > 0)
        fprintf(stream, "\n%s", settings.bytes);
    buffer_free(&settings);
    return written;
}

static bool has_comment(Line line)
{
    Word word;
    Error unread;
    if (!strchr(line.text, '#'))
        return false;
    while (line_more(&line))
        if (!line_word(&line, "a word", &word, &unread))
            return true;
    return line.text[line.at] == '#';
}

/* Whether all that a line does shows in the model or the settings, and so is saved. */
static bool only_defines(Line line)
{
    static const char *const definitions[] = {"firm", "let",    "demand", "market",
                                              "set",  "format", NULL};
    if (has_comment(line))
        return false;
    for (const char *const *command = definitions; *command; command++)
        if (line_keyword(&line, *command))
            return true;
    return !line_more(&line);
}

/* Finds the number of the first line in `path` that saving would lose, or 0. */
static bool find_handiwork(const char *path, size_t *found, Error *error)
{
    Buffer text = {0};
    if (!file_read_text(path, &text, NULL, error))
        return false;
    *found = 0;
    for (size_t at = 0, number = 1; at < text.length && !*found; number++) {
        char *line = text.bytes + at;
        const size_t length = strcspn(line, "\n");
        line[length] = '\0';
        *found = only_defines((Line){line, 0}) ? 0 : number;
        at += length + 1;
    }
    buffer_free(&text);
    return true;
}

/* The model's own file is replaced unasked, as long as that loses nothing. */
static bool ask_if_needed(Session *session, const char *path, Error *error)
{
    if (!path_same_file(path, session->model_path))
        return file_ask_to_replace(session, path, "exists", error);
    if (path_stamp(path) != session->model_stamp)
        return file_ask_to_replace(session, path, "has changed on the disk", error);
    size_t line = 0;
    if (!find_handiwork(path, &line, error))
        return false;
    char reason[96];
    snprintf(reason, sizeof reason, "would lose comments or commands (line %zu)", line);
    return line == 0 || file_ask_to_replace(session, path, reason, error);
}

/* Reads `[FILE] [force]`, where no FILE means the model's own. */
static bool read_destination(const Session *session, Line *line, Buffer *path, bool *forced,
                             Error *error)
{
    Line alone = *line;
    *forced = line_keyword(&alone, "force");
    Word name;
    if (!line_more(&alone)) {
        if (!session->model_path)
            return fail_at(error, alone.at, "expected a file name: this model has no file yet");
        buffer_add(path, session->model_path);
    } else {
        if (!file_read_name(line, &name, forced, error))
            return false;
        buffer_add(path, name.text);
        path_complete(path, MODEL_EXTENSION);
    }
    return (!path->failed || fail_memory(error)) && model_file_check_name(path->bytes, error);
}

bool command_save(Session *session, Line *line, Error *error)
{
    Buffer path = {0};
    bool forced = false;
    const bool saved = read_destination(session, line, &path, &forced, error) &&
                       (forced || ask_if_needed(session, path.bytes, error)) &&
                       file_write(path.bytes, write_script, session, error);
    if (saved && path_is_stored(path.bytes)) {
        model_file_adopt(session, &path);
        if (session->origin == ORIGIN_PROMPT)
            session_remark(session, "Saved to %s.", session->model_path);
    }
    buffer_free(&path);
    return saved;
}
