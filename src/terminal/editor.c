#include "terminal/editor.h"

#include "base/text.h"
#include "terminal/completion.h"
#include "terminal/history.h"
#include "terminal/look.h"
#include "terminal/tty.h"

#include <stdlib.h>
#include <string.h>

#include <readline/history.h>
#include <readline/readline.h>

static struct {
    FILE *screen;
    FILE *nowhere; /* for what readline prints past its hooks while there is a host */
    EditorHost host;
    const char *typed, *typed_end; /* bytes to read before any others */
    char byte;
    Buffer *entry;
    Reading reading;
} editor;

static void type_ahead(const char *bytes, size_t length)
{
    editor.typed = bytes;
    editor.typed_end = bytes + length;
}

static bool await_key(void)
{
    size_t length = 1;
    const char *bytes = &editor.byte;
    if (editor.host.read_key) {
        bytes = editor.host.read_key(editor.host.context, &length);
    } else {
        const int byte = tty_read_byte();
        editor.byte = (char)byte;
        bytes = byte == EOF ? NULL : bytes;
    }
    if (bytes)
        type_ahead(bytes, length);
    return bytes != NULL;
}

static int next_byte(FILE *stream)
{
    (void)stream;
    if (editor.typed == editor.typed_end && !await_key()) {
        if (!RL_ISSTATE(RL_STATE_MOREINPUT))
            return EOF;
        /* Readline 8.2 inserts an unterminated buffer if a paste breaks off, so end it properly. */
        type_ahead(TTY_PASTE_END, strlen(TTY_PASTE_END));
    }
    return (unsigned char)*editor.typed++;
}

static int host_has_input(void)
{
    return editor.typed != editor.typed_end || editor.host.has_input(editor.host.context);
}

static void host_lists_matches(char **matches, int count, int widest)
{
    (void)widest;
    editor.host.list_matches(editor.host.context, matches + 1, (size_t)count);
}

/* The host draws when it has no more input, not after each byte. */
static void leave_drawing_to_host(void)
{
}

void editor_open(const Session *session, FILE *screen)
{
    /* Otherwise readline exports LINES and COLUMNS, which then pin the size for curses. */
    rl_change_environment = 0;
    rl_catch_signals = rl_catch_sigwinch = 0;
    rl_readline_name = "cournot";
    rl_outstream = editor.screen = screen;
    rl_getc_function = next_byte;
    completion_install(session);
    rl_initialize();
    /* In the C locale a pasted minus sign would be taken for Meta keys, and vanish. */
    rl_variable_bind("convert-meta", "off");
    rl_variable_bind("input-meta", "on");
    past_lines_load();
}

void editor_close(void)
{
    if (editor.nowhere)
        fclose(editor.nowhere);
    editor.nowhere = NULL;
    rl_clear_history();
}

void editor_set_host(const EditorHost *host)
{
    if (host && !editor.nowhere)
        editor.nowhere = fopen("/dev/null", "w");
    editor.host = host ? *host : (EditorHost){0};
    rl_outstream = host && editor.nowhere ? editor.nowhere : editor.screen;
    rl_redisplay_function = host ? leave_drawing_to_host : rl_redisplay;
    rl_prep_term_function = host ? NULL : rl_prep_terminal;
    rl_deprep_term_function = host ? NULL : rl_deprep_terminal;
    rl_input_available_hook = host ? host_has_input : NULL;
    rl_completion_display_matches_hook = host ? host_lists_matches : NULL;
}

/* UTF-8 is taken as such in any locale. What the locale cannot read either is left for the command
 * to refuse. */
static void add_as_utf8(Buffer *entry, const char *line)
{
    const size_t length = strlen(line);
    if (text_valid_length(line, length) == length || mbstowcs(NULL, line, 0) == (size_t)-1) {
        buffer_add(entry, line);
        return;
    }
    mbstate_t state = {0};
    for (size_t at = 0; at < length;) {
        wchar_t character = 0;
        at += mbrtowc(&character, line + at, length - at, &state);
        text_add_character(entry, (uint32_t)character);
    }
}

static void take_line(char *line)
{
    rl_callback_handler_remove();
    editor.reading = line ? READING_ENTERED : READING_ENDED;
    if (line)
        add_as_utf8(editor.entry, line);
    free(line);
}

void editor_begin(const char *prompt, Buffer *entry)
{
    buffer_clear(entry);
    editor.entry = entry;
    editor.reading = READING_GOES_ON;
    rl_callback_handler_install(prompt, take_line);
}

static Reading advance(void)
{
    do
        rl_callback_read_char();
    while (editor.typed != editor.typed_end && editor.reading == READING_GOES_ON);
    editor.typed = editor.typed_end;
    return editor.reading;
}

Reading editor_type(const char *bytes, size_t length)
{
    type_ahead(bytes, length);
    return advance();
}

void editor_cancel(void)
{
    const bool searching = RL_ISSTATE(RL_STATE_ISEARCH | RL_STATE_NSEARCH | RL_STATE_NUMERICARG);
    rl_free_line_state();
    rl_callback_sigcleanup();
    if (searching)
        rl_clear_message();
    if (!editor.host.read_key) {
        rl_point = rl_end;
        rl_redisplay();
        fputs("^C\n", editor.screen);
    }
    rl_callback_handler_remove();
}

Draft editor_draft(void)
{
    const bool in_command = RL_ISSTATE(RL_STATE_ISEARCH | RL_STATE_NSEARCH | RL_STATE_NUMERICARG |
                                       RL_STATE_MULTIKEY | RL_STATE_CHARSEARCH);
    return (Draft){.prompt = rl_display_prompt,
                   .text = rl_line_buffer,
                   .cursor = (size_t)rl_point,
                   .in_command = in_command,
                   .needs_escape = in_command || rl_editing_mode == 0};
}

/* Readline takes a failed read for Enter, so the byte is read first: Ctrl-C may have flushed it. */
static Reading take_byte(void)
{
    if (await_key())
        return advance();
    if (tty_sleep_until(0) == EVENT_INTERRUPT)
        return READING_GOES_ON;
    editor_cancel();
    return READING_ENDED;
}

static Reading attend(Event event)
{
    switch (event) {
    case EVENT_INPUT:
        return take_byte();
    case EVENT_RESIZE:
        rl_resize_terminal();
        return READING_GOES_ON;
    case EVENT_RESUME:
        rl_reset_screen_size();
        rl_forced_update_display();
        return READING_GOES_ON;
    default:
        editor_cancel();
        return event == EVENT_INTERRUPT ? READING_CANCELLED : READING_ENDED;
    }
}

static bool brackets_pastes(void)
{
    return strcmp(rl_variable_value("enable-bracketed-paste"), "on") == 0;
}

Reading editor_read(const char *prompt, Buffer *entry)
{
    const bool brackets = brackets_pastes();
    tty_hold(fileno(editor.screen), brackets ? TTY_PASTE_ON : "", brackets ? TTY_PASTE_OFF : "");
    rl_reset_screen_size();
    editor_begin(prompt, entry);
    Reading reading = READING_GOES_ON;
    while (reading == READING_GOES_ON)
        reading = attend(tty_wait());
    /* Readline ends the line at Ctrl-D only when it also turns bracketed paste off. */
    if (reading == READING_ENDED && !brackets)
        fputc('\n', editor.screen);
    fflush(editor.screen);
    tty_release();
    return reading;
}
