#include "terminal/panel/panel.h"

#include "base/text.h"
#include "terminal/panel/picture.h"
#include "terminal/stream.h"

#include <unistd.h>

enum {
    MOST_MATCHES = 200,
    MOST_EMPTY_READS = 100,
    WORK_PER_DRAWING = 4, /* the least ratio of their times, while a command runs */
};

Panel panel_for(Session *session)
{
    return (Panel){.session = session, .layout = layout_at(0)};
}

static void write_to_log(void *context, Style style, const char *bytes, size_t length)
{
    Panel *panel = context;
    log_add(&panel->log, style, bytes, length);
}

/* Standard error that was sent elsewhere gets its copy. */
static void write_complaint(void *context, Style style, const char *bytes, size_t length)
{
    Panel *panel = context;
    log_add(&panel->log, style, bytes, length);
    panel->complaint_unread = true;
    if (!isatty(STDERR_FILENO))
        fwrite(bytes, 1, length, stderr);
}

Output panel_output(Panel *panel)
{
    const Size size = tty_size(STDOUT_FILENO);
    Output out = sheet_output(NULL, (Size){size.columns, picture_plot_rows(size)},
                              panel->session->settings.digits);
    out.write = write_to_log;
    out.context = panel;
    out.rows = STREAM_LISTED_ROWS;
    return out;
}

Output panel_error_output(Panel *panel)
{
    Output out = panel_output(panel);
    out.write = write_complaint;
    return out;
}

static void draw_afresh(Panel *panel, Event cause)
{
    /* Ctrl-C makes the device drop output that it had not yet shown. */
    if (cause == EVENT_RESUME || cause == EVENT_INTERRUPT)
        screen_distrust();
    panel->windows_fresh = false;
}

void panel_turn_layout(Panel *panel)
{
    panel->layout = layout_after(panel->layout);
    panel->layout_turned = true;
    panel->windows_fresh = false;
}

Event panel_await_key(Panel *panel)
{
    for (int empty_reads = 0; empty_reads < MOST_EMPTY_READS;) {
        if (!panel->session->interrupted && keyboard_read(&panel->key)) {
            panel->layout_turned = false;
            if (panel->key.press != CONTROL('L'))
                return EVENT_INPUT;
            draw_afresh(panel, EVENT_RESUME);
            continue;
        }
        picture_draw(panel);
        panel->complaint_unread = false;
        const Event event = tty_wait();
        empty_reads = event == EVENT_INPUT ? empty_reads + 1 : 0;
        if (event != EVENT_INPUT)
            draw_afresh(panel, event);
        if (event == EVENT_INTERRUPT || event == EVENT_HANGUP)
            return event;
    }
    return EVENT_HANGUP;
}

/* For the rest of a paste, or the key after Ctrl-V. */
static const char *read_key_for_editor(void *context, size_t *length)
{
    Panel *panel = context;
    while (!keyboard_read(&panel->key)) {
        const Event event = tty_wait();
        if (event == EVENT_INTERRUPT || event == EVENT_HANGUP)
            return NULL;
    }
    *length = panel->key.length;
    return panel->key.bytes;
}

static bool has_input(void *context)
{
    (void)context;
    return keyboard_has_key();
}

static void list_matches(void *context, char *const *matches, size_t count)
{
    Panel *panel = context;
    const Output out = panel_output(panel);
    const size_t shown = count < MOST_MATCHES ? count : MOST_MATCHES;
    int widest = 0;
    for (size_t i = 0; i < shown; i++)
        widest = text_width(matches[i]) > widest ? text_width(matches[i]) : widest;
    const size_t across = widest + 2 < out.width ? (size_t)(out.width / (widest + 2)) : 1;
    log_turn_page(&panel->log);
    for (size_t i = 0; i < shown; i++) {
        output_fitted(&out, STYLE_PLAIN, matches[i], widest);
        output_text(&out, STYLE_PLAIN, (i + 1) % across == 0 || i + 1 == shown ? "\n" : "  ");
    }
    if (shown < count)
        output_format(&out, STYLE_FAINT, "and %zu more\n", count - shown);
    picture_present_news(panel);
}

bool panel_open(Panel *panel, Error *error)
{
    if (panel->open)
        return true;
    if (!isatty(STDOUT_FILENO))
        return fail(error, "the panel needs standard output to be a terminal");
    const Size size = tty_size(STDOUT_FILENO);
    if (!picture_fits(size))
        return fail(error, "the panel needs a terminal of 80x24, and this one is %dx%d",
                    size.columns, size.rows);
    if (!screen_enter(error))
        return false;
    editor_set_host(&(EditorHost){panel, read_key_for_editor, has_input, list_matches});
    log_turn_page(&panel->log);
    panel->open = panel->session->front.shows_outline = true;
    return true;
}

void panel_close(Panel *panel, const Output *plain)
{
    if (!panel->open)
        return;
    editor_set_host(NULL);
    screen_leave();
    sheet_copy(&panel->log.sheet, panel->log.unseen, plain);
    panel->open = panel->session->front.shows_outline = false;
}

void panel_free(Panel *panel)
{
    log_free(&panel->log);
    screen_free();
}

static void draw_busy(Panel *panel, Event cause)
{
    panel->mode = MODE_BUSY;
    picture_restore_windows(panel);
    draw_afresh(panel, cause);
    picture_draw(panel);
}

void panel_progress(Panel *panel, const char *text)
{
    const double start = clock_seconds();
    if (!text || start < panel->next_progress_at)
        return;
    panel->progress = text;
    draw_busy(panel, tty_sleep_until(start));
    panel->progress = NULL;
    const double end = clock_seconds();
    panel->next_progress_at = end + WORK_PER_DRAWING * (end - start);
}

void panel_linger(Panel *panel, double seconds)
{
    const double deadline = clock_seconds() + seconds;
    Event event = EVENT_TIMEOUT;
    do {
        draw_busy(panel, event);
        event = tty_sleep_until(deadline);
    } while (event == EVENT_RESIZE || event == EVENT_RESUME);
    log_turn_page(&panel->log);
}
