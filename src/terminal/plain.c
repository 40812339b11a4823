#include "terminal/plain.h"

#include "base/watch.h"
#include "shell/script.h"
#include "terminal/tty.h"

#include <string.h>

enum {
    ESCAPE = 033,
    CONTROL_D = 004,
};

/* Returns 0 for an arrow or a function key, whose bytes begin with Esc. */
static int read_key(void)
{
    const int byte = tty_read_byte();
    if (byte != ESCAPE || tty_waiting() == 0)
        return byte;
    while (tty_waiting() > 0 && tty_read_byte() != EOF)
        continue;
    return 0;
}

bool plain_pause(Stream *screen)
{
    tty_hold(fileno(screen->file), "", "");
    tty_take_keys();
    int key = 0;
    while (key != EOF && key != ESCAPE && key != CONTROL_D && !(key && strchr(" \r\nqQ", key))) {
        stream_show_passing(screen, "-- Enter goes on; q stops here to explore --");
        const Event event = tty_wait();
        if (event == EVENT_INPUT)
            key = read_key();
        else if (event == EVENT_INTERRUPT || event == EVENT_HANGUP)
            key = EOF;
    }
    stream_show_passing(screen, NULL);
    fputc('\n', screen->file);
    tty_release();
    return key == ' ' || key == '\r' || key == '\n';
}

void plain_linger(double seconds)
{
    fflush(stdout);
    const double deadline = clock_seconds() + seconds;
    Event event = EVENT_RESIZE;
    while (event == EVENT_RESIZE || event == EVENT_RESUME)
        event = tty_sleep_until(deadline);
}

/* Of a line beyond the limit it keeps only enough for the limit to be seen. A NUL would end the
 * line early, so it is kept as a byte that no command accepts. */
Reading plain_read_piped(const Output *echo, Buffer *entry)
{
    output_text(echo, STYLE_PLAIN, PROMPT);
    fflush(stdout);
    buffer_clear(entry);
    int byte = getchar();
    const bool ended = byte == EOF;
    for (; byte != EOF && byte != '\n'; byte = getchar())
        if (entry->length <= SCRIPT_LONGEST_LINE + 1)
            buffer_add_bytes(entry, byte ? &(char){(char)byte} : "\xFF", 1);
    if (entry->length > 0 && entry->bytes[entry->length - 1] == '\r')
        entry->bytes[--entry->length] = '\0';
    output_format(echo, STYLE_PLAIN, "%s\n", buffer_text(entry));
    return ended ? READING_ENDED : READING_ENTERED;
}
