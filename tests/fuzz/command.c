/* Runs lines as if they were typed at the prompt. Whatever model they leave must be written as a
 * script that makes it again, and must undo to nothing. No command touches a file or runs long. */
#include "shell/command.h"
#include "base/array.h"
#include "model/model.h"
#include "shell/script.h"

#include <gsl/gsl_errno.h>
#include <stdlib.h>
#include <string.h>

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

static const double MOST_SECONDS = 0.05;

enum {
    MOST_ITERATIONS = 30,
    MOST_FIRMS = 300,
};

typedef struct Trial {
    Session session;
    double deadline;
} Trial;

static bool in_time(void *context, const char *work, double done, double total)
{
    Trial *trial = context;
    (void)work;
    (void)done;
    (void)total;
    if (clock_seconds() > trial->deadline)
        trial->session.interrupted = 1;
    return !trial->session.interrupted;
}

static bool touches_files(const char *text)
{
    static const char *const readers[] = {"load", "source", "import", "lesson"};
    Line line = {text, 0};
    Word word;
    Error error;
    const Command *command =
        line_word(&line, "a command", &word, &error) ? command_find(&word, &error) : NULL;
    for (size_t i = 0; command && i < COUNT_OF(readers); i++)
        if (strcmp(command->name, readers[i]) == 0)
            return true;
    return command && command->writes_file;
}

static void run_lines(Trial *trial, char *text)
{
    Session *session = &trial->session;
    char *rest = NULL;
    for (char *line = strtok_r(text, "\r\n", &rest); line; line = strtok_r(NULL, "\r\n", &rest)) {
        if (clock_seconds() > trial->deadline || model_firm_count(session->model) > MOST_FIRMS)
            return;
        session->settings.search.iterations = MOST_ITERATIONS;
        session->settings.search.seconds = MOST_SECONDS;
        session->settings.speed = 0;
        session_apply_settings(session);
        if (!touches_files(line))
            script_run_entry(session, line);
    }
}

/* The caller frees it. */
static char *script_of(const Model *model)
{
    char *script = NULL;
    size_t size = 0;
    Error error;
    FILE *stream = open_memstream(&script, &size);
    if (!stream || !model_write(model, stream, &error) || fclose(stream) != 0)
        abort();
    return script;
}

static void check_script(const Model *model)
{
    char *script = script_of(model);
    Buffer complaints = {0};
    Session copy;
    Error error;
    if (!session_open(&copy, &error))
        abort();
    copy.err = output_to_buffer(&complaints);
    const bool loaded = script_run_option(&copy, script, 1);
    char *again = script_of(copy.model);
    if (!loaded || strcmp(script, again) != 0) {
        fprintf(stderr, "written:\n%sread back:\n%s%s", script, again, buffer_text(&complaints));
        abort();
    }
    session_close(&copy);
    buffer_free(&complaints);
    free(script);
    free(again);
}

static void check_undo(Model *model)
{
    const char *label = NULL;
    Error error;
    while (model_undo(model, &label, &error))
        continue;
    if (!model_is_empty(model) || model_revision(model) != 0)
        abort();
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    gsl_set_error_handler_off();
    Trial trial = {.deadline = clock_seconds() + MOST_SECONDS};
    Session *session = &trial.session;
    Error error;
    char *text = strndup((const char *)data, size);
    if (!text || !session_open(session, &error))
        abort();
    session->out.write = session->err.write = output_discard;
    session->watch = (Watch){in_time, &trial};
    run_lines(&trial, text);
    if (model_firm_count(session->model) <= MOST_FIRMS)
        check_script(session->model);
    check_undo(session->model);
    session_close(session);
    free(text);
    return 0;
}
