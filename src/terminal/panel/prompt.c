/* The panel while it waits for the user: at the prompt, at a question and at a pause. */
#include "terminal/panel/panel.h"

#include "model/model.h"
#include "shell/command.h"
#include "shell/script.h"
#include "terminal/panel/browse.h"
#include "terminal/panel/hints.h"
#include "terminal/panel/picture.h"

static void begin_waiting(Panel *panel, Mode mode)
{
    const Session *session = panel->session;
    /* A Ctrl-C that ended the command also made the device drop output on its way out. */
    if (panel->mode == MODE_BUSY)
        screen_distrust();
    if (panel->revision != model_revision(session->model))
        panel->choices = (Choices){0};
    panel->revision = model_revision(session->model);
    panel->mode = mode;
    panel->windows_fresh = false;
}

static size_t iteration_of(const Search *search)
{
    return search ? search->iteration : 0;
}

/* Stepping, and a run that Ctrl-C cut short, are watched in the windows. So their output makes way
 * for them, and shows its end. */
static void present(Panel *panel)
{
    const Work *work = &panel->session->work;
    const bool cut_short = work->result.market &&
                           work->result.outcome.status == STATUS_INTERRUPTED &&
                           iteration_of(work->search) != panel->iteration;
    panel->iteration = iteration_of(work->search);
    picture_present_news(panel);
    if (!panel->session->repeat && !cut_short)
        return;
    panel->log.below = 0;
    if (work->search && work->search->status == STATUS_RUNNING)
        panel->spread = SPREAD_LITTLE;
}

static void echo(Panel *panel, const char *prompt, const char *text)
{
    const Output out = panel_output(panel);
    output_text(&out, STYLE_FAINT, prompt);
    output_format(&out, STYLE_STRONG, "%s\n", text);
    panel->log.unseen = panel->log.sheet.text.length;
}

/* On the command being typed, if there is one. */
static void show_help(Panel *panel, const char *typed)
{
    Line line = {.text = typed};
    Word word;
    Error none = {0};
    const Command *command =
        line_word(&line, "a command", &word, &none) ? command_find(&word, &none) : NULL;
    char entry[64];
    snprintf(entry, sizeof entry, "help%s%s", command ? " " : "", command ? command->name : "");
    log_turn_page(&panel->log);
    echo(panel, PROMPT, entry);
    const Output out = panel_output(panel);
    if (!command) {
        hints_write_prompt_keys(&out);
        output_text(&out, STYLE_PLAIN, "\n");
    }
    script_run_entry(panel->session, entry);
    picture_present_news(panel);
}

/* The keys that work wherever the panel waits. */
static bool take_common_key(Panel *panel, int press)
{
    if (press == PRESS_F3) {
        panel_turn_layout(panel);
        picture_restore_windows(panel);
    } else if (press == PRESS_PAGE_UP || press == PRESS_PAGE_DOWN) {
        picture_page(panel, press == PRESS_PAGE_UP);
    } else {
        return false;
    }
    return true;
}

/* False for a key that is the editor's. The stand-ins for function keys mean nothing to it on an
 * empty line, so they are taken only there. */
static bool take_prompt_key(Panel *panel, const Draft *draft)
{
    const bool empty = !*draft->text;
    const int press = empty ? keyboard_meaning(panel->key.press) : panel->key.press;
    if (press == PRESS_F1)
        show_help(panel, draft->text);
    else if (press == PRESS_F2 || press == CONTROL('O'))
        browse(panel);
    else if (press == PRESS_ESCAPE && !draft->needs_escape)
        picture_restore_windows(panel);
    else if (empty && panel->log.below > 0 && (press == ' ' || press == '\r'))
        picture_page(panel, false);
    else
        return take_common_key(panel, press);
    return true;
}

static Reading edit(Panel *panel)
{
    for (;;) {
        const Event event = panel_await_key(panel);
        if (event != EVENT_INPUT) {
            editor_cancel();
            return event == EVENT_INTERRUPT ? READING_CANCELLED : READING_ENDED;
        }
        const Draft draft = editor_draft();
        if (panel->mode == MODE_PROMPT && !draft.in_command && take_prompt_key(panel, &draft))
            continue;
        const Reading reading = editor_type(panel->key.bytes, panel->key.length);
        if (reading != READING_GOES_ON)
            return reading;
    }
}

Reading panel_read_command(Panel *panel, Buffer *entry)
{
    begin_waiting(panel, MODE_PROMPT);
    editor_begin(PROMPT, entry);
    present(panel);
    const Reading reading = edit(panel);
    /* In a paste that is not bracketed, the lines after an error must not push it out of sight. */
    if (!panel->complaint_unread)
        log_turn_page(&panel->log);
    if (reading == READING_ENTERED)
        echo(panel, PROMPT, entry->length > 0 ? entry->bytes : hints_repeat(panel->session).text);
    return reading;
}

Reading panel_ask(Panel *panel, const char *question, Buffer *answer)
{
    begin_waiting(panel, MODE_QUESTION);
    editor_begin(question, answer);
    panel->spread = SPREAD_NEWS;
    const Reading reading = edit(panel);
    echo(panel, question, buffer_text(answer));
    return reading;
}

bool panel_pause(Panel *panel)
{
    begin_waiting(panel, MODE_PAUSE);
    picture_present_news(panel);
    while (panel_await_key(panel) == EVENT_INPUT) {
        const int press = keyboard_meaning(panel->key.press);
        const bool onward = press == ' ' || press == '\r';
        if (onward && panel->log.below == 0) {
            log_add(&panel->log, STYLE_PLAIN, "\n", 1);
            log_turn_page(&panel->log);
            return true;
        }
        if (press == PRESS_PASTE)
            keyboard_unread(&panel->key);
        if (press == 'q' || press == 'Q' || press == CONTROL('D') || press == PRESS_ESCAPE ||
            press == PRESS_META || press == PRESS_PASTE)
            break;
        if (press == PRESS_F2)
            browse(panel);
        else
            take_common_key(panel, onward ? PRESS_PAGE_DOWN : press);
    }
    log_turn_page(&panel->log);
    return false;
}
