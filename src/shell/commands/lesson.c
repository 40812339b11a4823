/* Lessons: model files that talk, and wait for the reader. */
#include "base/text.h"
#include "model/model.h"
#include "report/table.h"
#include "shell/commands/load.h"
#include "shell/handlers.h"
#include "shell/lessons.h"
#include "shell/script.h"

#include <stdlib.h>
#include <string.h>

bool command_say(Session *session, Line *line, Error *error)
{
    (void)error;
    line_more(line);
    if (!session->bookmark.replaying)
        output_paragraph(session_display(session), STYLE_PLAIN, 0, line->text + line->at);
    return true;
}

static void begin_replay(Session *session)
{
    session->bookmark.replaying = true;
    session->bookmark.muted = session->out;
    session->out.write = output_discard;
}

static void end_replay(Session *session)
{
    if (session->bookmark.replaying && session->out.write == output_discard)
        session->out.write = session->bookmark.muted.write;
    session->bookmark.replaying = false;
}

static bool stop_here(Session *session, Script *script, Error *error)
{
    char *path = strdup(script->path);
    if (!path)
        return fail_memory(error);
    free(session->bookmark.path);
    session->bookmark.path = path;
    session->bookmark.pause = script->pauses;
    script->stopped = true;
    /* Ctrl-C at a pause means "stop here", and must not undo the load. */
    session->interrupted = 0;
    session_remark(session, "Explore as you like; `lesson continue` goes on from here.");
    return true;
}

bool command_pause(Session *session, Line *line, Error *error)
{
    Script *script = script_outermost(session);
    if (!line_end(line, error))
        return false;
    if (!script)
        return true;
    script->pauses++;
    if (session->bookmark.replaying) {
        if (script->pauses == session->bookmark.pause)
            end_replay(session);
        return true;
    }
    session_end_progress(session);
    if (!session->front.pause) {
        output_text(session_display(session), STYLE_PLAIN, "\n");
        return true;
    }
    return session->front.pause(session->front.context) || stop_here(session, script, error);
}

/* A lesson states numbers, so it runs with the default settings and no breakpoints. */
static bool play(Session *session, const char *path, bool replay, Error *error)
{
    Bookmark *bookmark = &session->bookmark;
    char *earlier = bookmark->path;
    const Settings present = session->settings;
    if (!bookmark->holds_settings)
        bookmark->settings = present;
    Breakpoints breakpoints = session->breakpoints;
    bookmark->path = NULL;
    session->breakpoints = (Breakpoints){0};
    session->settings = settings_defaults();
    session->settings.format = present.format;
    if (replay)
        begin_replay(session);
    bookmark->playing = true;
    const bool played = load_model(session, path, error);
    bookmark->playing = false;
    end_replay(session);
    /* One Enter too many must not run the last of the lesson's commands. */
    session->repeat = NULL;
    breakpoints_free(&session->breakpoints);
    session->breakpoints = breakpoints;
    if (!played) {
        session->settings = present;
        bookmark->path = earlier;
        return false;
    }
    free(earlier);
    bookmark->revision = model_revision(session->model);
    bookmark->holds_settings = bookmark->path != NULL;
    if (!bookmark->holds_settings)
        session->settings = bookmark->settings;
    return true;
}

static bool begin(Session *session, const char *path, Error *error)
{
    const bool unsaved = session_has_unsaved_edits(session);
    if (!play(session, path, false, error))
        return false;
    if (unsaved && session->origin == ORIGIN_PROMPT)
        session_remark(session, "`undo` brings back your unsaved model.");
    return true;
}

/* Unless the user has edited meanwhile, the whole lesson stays one step for `undo`. */
static bool resume(Session *session, Error *error)
{
    if (!session->bookmark.path)
        return fail(error, "no lesson is waiting at a pause; `lesson` lists them");
    const char *label = NULL;
    Error unneeded;
    const uint64_t saved_revision = session->saved_revision;
    const bool undone = model_revision(session->model) == session->bookmark.revision &&
                        model_undo(session->model, &label, &unneeded);
    if (undone)
        session->saved_revision = model_revision(session->model);
    if (play(session, session->bookmark.path, true, error))
        return true;
    session->saved_revision = saved_revision;
    if (undone)
        model_redo(session->model, &label, &unneeded);
    return false;
}

static bool describe(void *source, size_t index, Record *record, Error *error)
{
    (void)error;
    const Lesson *lesson = &((const Lessons *)source)->items[index];
    record_text(record, "name", lesson->name);
    record_text(record, "title", lesson->title);
    record_text(record, "file", lesson->path);
    return true;
}

static bool list(Session *session, Lessons *lessons, Error *error)
{
    if (!session_wants_text(session)) {
        Record record = {0};
        record_text(&record, "command", "lesson");
        record_list(&record, "lessons", (List){lessons->count, lessons, describe});
        return session_emit(session, &record, error);
    }
    Table table = {0};
    table_column(&table, "", ALIGN_NUMBER);
    table_column(&table, "lesson", ALIGN_LEFT);
    table_column(&table, "about", ALIGN_NAME);
    for (size_t i = 0; i < lessons->count; i++) {
        table_cell(&table, "%s", lessons->items[i].number);
        table_cell(&table, "%s", lessons->items[i].name);
        table_cell(&table, "%s", lessons->items[i].title);
    }
    if (!table_finish(&table, &session->out, error))
        return false;
    session_remark(session,
                   "`lesson 1` plays the first. To write your own, copy one from %s/lessons.",
                   session->data_folder);
    return true;
}

/* Anything that looks like a file's name is taken for one. */
static const char *path_of(const Lessons *lessons, const Word *word, Error *error)
{
    if (strpbrk(word->text, "/."))
        return word->text;
    const char *path = NULL;
    size_t matches = 0;
    for (size_t i = 0; i < lessons->count; i++) {
        const Lesson *lesson = &lessons->items[i];
        if (text_same(lesson->number, word->text) || text_same(lesson->name, word->text))
            return lesson->path;
        if (text_starts_with(lesson->name, word->text) && matches++ == 0)
            path = lesson->path;
    }
    if (matches == 1)
        return path;
    fail_at(error, word->offset, "there is no lesson `%.40s`; `lesson` lists them", word->text);
    return NULL;
}

bool command_lesson(Session *session, Line *line, Error *error)
{
    Word word;
    const bool named = line_more(line);
    if ((named && !line_word(line, "a lesson", &word, error)) || !line_end(line, error))
        return false;
    if (named && session->script)
        return fail(error, "a file cannot start a lesson; use `source`");
    if (named && text_same(word.text, "continue"))
        return resume(session, error);
    Lessons lessons;
    bool done = lessons_list(session->data_folder, &lessons, error);
    if (done && named) {
        const char *path = path_of(&lessons, &word, error);
        done = path && begin(session, path, error);
    } else if (done) {
        done = list(session, &lessons, error);
    }
    lessons_free(&lessons);
    return done;
}
