#include "shell/script.h"

#include "base/text.h"
#include "shell/caret.h"
#include "shell/command.h"
#include "shell/commands/load.h"
#include "shell/files.h"

#include <errno.h>
#include <string.h>

enum {
    LINES_BETWEEN_PROGRESS = 1024
};

static bool check_text(const char *text, size_t length, Error *error)
{
    if (length > SCRIPT_LONGEST_LINE)
        return fail(error, "the line is longer than the limit of 1 MiB");
    const size_t valid = text_valid_length(text, length);
    if (valid < length || strlen(text) < length)
        return fail_at(error, valid < strlen(text) ? valid : strlen(text),
                       "this is not UTF-8 text; a file in another encoding can be given by name");
    return true;
}

/* An equation with no command before it, as in P = 120 - 2Q. Q alone would be taken for `quit`. */
static bool is_bare_equation(const Word *word, const Command *command, Line rest)
{
    const bool spelt_out = command && strlen(word->text) > 2;
    return !spelt_out &&
           (strchr(word->text, '=') || (line_more(&rest) && rest.text[rest.at] == '='));
}

static bool dispatch(Session *session, Line *line, Error *error)
{
    Word word;
    if (!line_word(line, "a command", &word, error))
        return false;
    const Command *command = command_find(&word, error);
    if (is_bare_equation(&word, command, *line))
        return fail_at(
            error, word.offset,
            "an equation needs a command before it, as in `demand P = 120 - 2Q`, `firm a "
            "TC = 10q` or `let c = 10`");
    if (!command)
        return false;
    if (command->writes_file && session->origin == ORIGIN_FILE)
        return fail_at(error, word.offset,
                       "a file cannot write files; give `%s` at the prompt or with -e",
                       command->name);
    const bool done = command->run(session, line, error);
    session_apply_settings(session);
    return done;
}

static bool run_line(Session *session, const char *text, size_t length)
{
    Error error = {0};
    Line line = {text, 0};
    if (!session->script)
        session_end_progress(session);
    const bool done =
        check_text(text, length, &error) && (!line_more(&line) || dispatch(session, &line, &error));
    if (!session->script)
        session_end_progress(session);
    if (!done && error.message[0] && !session->interrupted)
        caret_report(session, text, &error);
    return done && !session->interrupted;
}

Script *script_outermost(const Session *session)
{
    Script *script = session->script;
    while (script && script->outer)
        script = script->outer;
    return script;
}

static bool should_go_on(const Session *session)
{
    return !session->quitting && !(session->script && script_outermost(session)->stopped);
}

/* Ends each line of `text` in place. */
static bool run_lines(Session *session, char *text, size_t length, Origin origin, Place place)
{
    const Origin outer_origin = session->origin;
    const Place outer_place = session->place;
    bool done = true;
    for (size_t at = 0; done && at < length && should_go_on(session); place.line++) {
        const size_t size = strcspn(text + at, "\r\n");
        const size_t next = at + size + (strncmp(text + at + size, "\r\n", 2) == 0 ? 2 : 1);
        text[at + size] = '\0';
        session->origin = origin;
        session->place = place;
        done = run_line(session, text + at, size);
        at = next;
        if (done && origin == ORIGIN_FILE && place.line % LINES_BETWEEN_PROGRESS == 0)
            done = watch_proceed(&session->watch, "reading", (double)at, (double)length);
    }
    session->origin = outer_origin;
    session->place = outer_place;
    return done;
}

static bool run_copy(Session *session, const char *text, Origin origin, Place place)
{
    Buffer copy = {0};
    buffer_add(&copy, text);
    Error error;
    if (copy.failed && !fail_memory(&error))
        caret_report(session, NULL, &error);
    const bool done = !copy.failed && run_lines(session, copy.bytes, copy.length, origin, place);
    buffer_free(&copy);
    return done;
}

bool script_locate(const Session *session, const char *name, Buffer *path)
{
    const char *slash = session->script ? strrchr(session->script->path, '/') : NULL;
    if (slash && name[0] != '/' && strncmp(name, "~/", 2) != 0)
        buffer_add_bytes(path, session->script->path, (size_t)(slash + 1 - session->script->path));
    buffer_add(path, name);
    return !path->failed;
}

bool script_run_file(Session *session, const char *path, Error *error)
{
    Script *outer = session->script;
    Script script = {.path = path, .outer = outer, .depth = outer ? outer->depth + 1 : 0};
    if (script.depth > SCRIPT_DEEPEST)
        return fail(error, "files are nested more than %d deep; does `%s` lead back to itself?",
                    SCRIPT_DEEPEST, path);
    Buffer text = {0};
    Notes warnings = {0};
    bool done = file_read_text(path, &text, &warnings, error);
    session_warn_all(session, &warnings);
    notes_free(&warnings);
    if (done) {
        session->script = &script;
        done = run_lines(session, text.bytes, text.length, ORIGIN_FILE, (Place){path, 1});
        session->script = outer;
        *error = (Error){0};
    }
    buffer_free(&text);
    return done;
}

bool script_run_argument(Session *session, const char *path)
{
    Error error = {0};
    session_end_progress(session);
    const bool done = source_model(session, path, &error);
    session_end_progress(session);
    session_apply_settings(session);
    if (!done && error.message[0] && !session->interrupted)
        caret_report(session, NULL, &error);
    return done && !session->interrupted;
}

bool script_run_option(Session *session, const char *text, size_t number)
{
    return run_copy(session, text, ORIGIN_COMMAND, (Place){"-e", number});
}

bool script_run_entry(Session *session, const char *text)
{
    char again[64];
    if (session->repeat && !text[strspn(text, " \t")]) {
        /* With a precision of 0, a count of 0 prints nothing. */
        snprintf(again, sizeof again, "%s %.0zu", session->repeat, session->repeat_count);
        text = again;
    }
    session->repeat = NULL;
    session->interrupted = 0;
    const bool done = run_copy(session, text, ORIGIN_PROMPT, (Place){NULL, 1});
    if (session->interrupted)
        session_complain(session, STYLE_NOTICE, "Interrupted.");
    session->interrupted = 0;
    return done;
}

/* Stops early in a line that is too long, so that an endless one is refused too. */
static bool read_line(FILE *stream, Buffer *line, int *last)
{
    buffer_clear(line);
    int byte = getc(stream);
    if (byte == '\n' && *last == '\r')
        byte = getc(stream);
    for (; byte != EOF && byte != '\n' && byte != '\r'; byte = getc(stream)) {
        const char stored = (char)byte;
        buffer_add_bytes(line, &stored, 1);
        if (line->length > SCRIPT_LONGEST_LINE || line->failed)
            break;
    }
    *last = byte;
    return !ferror(stream) && !line->failed && (byte != EOF || line->length > 0);
}

bool script_run_stream(Session *session, FILE *stream)
{
    Buffer line = {0};
    bool done = true;
    session->origin = ORIGIN_COMMAND;
    session->place = (Place){"<stdin>", 1};
    for (int last = 0; done && !session->quitting && read_line(stream, &line, &last);) {
        done = run_line(session, buffer_text(&line), line.length);
        session->place.line++;
        /* A program on the other end of the pipe may wait for this answer before it asks again. */
        fflush(stdout);
    }
    if (done && (line.failed || ferror(stream))) {
        Error error;
        done = fail(&error, "cannot read standard input: %s", strerror(errno));
        if (!session->interrupted)
            caret_report(session, NULL, &error);
    }
    buffer_free(&line);
    return done;
}
