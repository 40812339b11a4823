/* Chooses between the panel and plain mode, and answers the session's requests with either. */
#include "terminal/terminal.h"

#include "shell/script.h"
#include "terminal/history.h"
#include "terminal/panel/panel.h"
#include "terminal/plain.h"
#include "terminal/tty.h"

#include <stdlib.h>
#include <unistd.h>

struct Terminal {
    Session *session;
    Output out_before, err_before;
    Stream out, err;
    Stream *screen; /* where the plain prompt is; NULL unless a user is at the keyboard */
    Panel panel;
    bool leaving; /* the user has typed Ctrl-D */
};

/* The digits are a setting, and no matter of the terminal's. */
static void replace_output(Output *output, Output replacement)
{
    replacement.digits = output->digits;
    *output = replacement;
}

static Output present_output(Terminal *terminal, Stream *stream)
{
    if (!terminal->panel.open)
        return stream_output(stream);
    return stream == &terminal->err ? panel_error_output(&terminal->panel)
                                    : panel_output(&terminal->panel);
}

static void connect_outputs(Terminal *terminal)
{
    replace_output(&terminal->session->out, present_output(terminal, &terminal->out));
    replace_output(&terminal->session->err, present_output(terminal, &terminal->err));
}

/* After any wait, in which the terminal may have been resized. */
static void fit_outputs(Terminal *terminal)
{
    Session *session = terminal->session;
    const Output out = present_output(terminal, &terminal->out);
    const Output err = present_output(terminal, &terminal->err);
    session->out.width = out.width;
    session->out.height = out.height;
    session->err.width = err.width;
    session->err.height = err.height;
}

static void show_progress(void *context, const char *text)
{
    Terminal *terminal = context;
    if (terminal->panel.open)
        panel_progress(&terminal->panel, text);
    else
        stream_show_passing(&terminal->err, text);
    fit_outputs(terminal);
}

static void linger(void *context, double seconds)
{
    Terminal *terminal = context;
    if (terminal->panel.open)
        panel_linger(&terminal->panel, seconds);
    else
        plain_linger(seconds);
    fit_outputs(terminal);
}

static bool pause_for_key(void *context)
{
    Terminal *terminal = context;
    const bool go_on =
        terminal->panel.open ? panel_pause(&terminal->panel) : plain_pause(terminal->screen);
    fit_outputs(terminal);
    return go_on;
}

static Reading read_plainly(Terminal *terminal, const char *prompt, Buffer *entry)
{
    stream_show_passing(&terminal->err, NULL);
    fflush(stdout);
    if (!terminal->screen)
        return plain_read_piped(&terminal->session->out, entry);
    return editor_read(prompt, entry);
}

static Reading ask(Terminal *terminal, const char *question, Buffer *answer)
{
    Buffer prompt = {0};
    const Output out = output_to_buffer(&prompt);
    output_format(&out, STYLE_PLAIN, "%s (y or n) ", question);
    const char *text = buffer_text(&prompt);
    const Reading reading = terminal->panel.open ? panel_ask(&terminal->panel, text, answer)
                                                 : read_plainly(terminal, text, answer);
    buffer_free(&prompt);
    return reading;
}

/* As in gdb, a second Ctrl-D confirms the first. It never agrees to anything else. */
static bool confirm(void *context, const char *question)
{
    static const char *const answers[] = {"no", "yes", NULL};
    Terminal *terminal = context;
    Buffer answer = {0};
    size_t choice = 0;
    Reading reading = READING_ENTERED;
    while ((reading = ask(terminal, question, &answer)) == READING_ENTERED) {
        Line line = {.text = buffer_text(&answer)};
        Error unclear = {0};
        if (!line_more(&line) || line_choice(&line, "an answer", answers, &choice, &unclear))
            break;
    }
    buffer_free(&answer);
    fit_outputs(terminal);
    return reading == READING_ENDED ? terminal->leaving : choice == 1;
}

static bool set_panel(void *context, bool on, Error *error)
{
    Terminal *terminal = context;
    stream_show_passing(&terminal->err, NULL);
    fflush(stdout);
    const Output plain = stream_output(&terminal->out);
    if (!on)
        panel_close(&terminal->panel, &plain);
    else if (!panel_open(&terminal->panel, error))
        return false;
    connect_outputs(terminal);
    return true;
}

static bool set_layout(void *context, const char *name, Error *error)
{
    Terminal *terminal = context;
    if (!name)
        return layout_write_list(terminal->panel.layout, session_display(terminal->session), error);
    const Layout *layout = layout_find(name, error);
    if (layout)
        terminal->panel.layout = layout;
    return layout != NULL;
}

Terminal *terminal_open(Session *session, Error *error)
{
    Terminal *terminal = calloc(1, sizeof *terminal);
    if (!terminal) {
        fail_memory(error);
        return NULL;
    }
    terminal->session = session;
    terminal->out_before = session->out;
    terminal->err_before = session->err;
    terminal->out = stream_on(stdout, &terminal->err);
    terminal->err = stream_on(stderr, &terminal->out);
    terminal->panel = panel_for(session);
    session->front = (Front){.context = terminal};
    if (terminal->err.is_terminal)
        session->front.progress = show_progress;
    connect_outputs(terminal);
    return terminal;
}

void terminal_engage(Terminal *terminal, bool panel)
{
    if (!isatty(STDIN_FILENO))
        return;
    Session *session = terminal->session;
    terminal->screen = terminal->out.is_terminal ? &terminal->out : &terminal->err;
    session->front = (Front){.context = terminal,
                             .progress = show_progress,
                             .linger = linger,
                             .confirm = confirm,
                             .pause = pause_for_key,
                             .set_panel = set_panel,
                             .set_layout = set_layout};
    tty_open(&session->interrupted);
    editor_open(session, terminal->screen->file);
    Error cannot_hold_one = {0};
    if (panel)
        set_panel(terminal, true, &cannot_hold_one);
}

static Reading read_command(Terminal *terminal, Buffer *entry)
{
    if (terminal->panel.open)
        return panel_read_command(&terminal->panel, entry);
    return read_plainly(terminal, PROMPT, entry);
}

static void run_entry(Terminal *terminal, const Buffer *entry)
{
    if (entry->failed) {
        session_warn(terminal->session, "out of memory; the line was not run");
        return;
    }
    if (terminal->screen)
        past_lines_add(buffer_text(entry));
    script_run_entry(terminal->session, buffer_text(entry));
}

void terminal_prompt(Terminal *terminal)
{
    Session *session = terminal->session;
    Buffer entry = {0};
    while (!session->quitting) {
        const Reading reading = read_command(terminal, &entry);
        fit_outputs(terminal);
        terminal->leaving = reading == READING_ENDED;
        if (terminal->leaving && (!terminal->screen || tty_gone()))
            break;
        if (terminal->leaving)
            script_run_entry(session, "quit");
        else if (reading == READING_ENTERED)
            run_entry(terminal, &entry);
    }
    buffer_free(&entry);
}

void terminal_close(Terminal *terminal)
{
    if (!terminal)
        return;
    stream_show_passing(&terminal->err, NULL);
    if (terminal->screen) {
        const Output plain = stream_output(&terminal->out);
        panel_close(&terminal->panel, &plain);
        panel_free(&terminal->panel);
        editor_close();
        tty_close();
    }
    replace_output(&terminal->session->out, terminal->out_before);
    replace_output(&terminal->session->err, terminal->err_before);
    terminal->session->front = (Front){0};
    free(terminal);
}
