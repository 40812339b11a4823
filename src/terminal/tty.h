/* The terminal device: its size, its signals, and waiting for a key. Signals belong to the whole
 * process, so there is one of these and it needs no handle. */
#ifndef COURNOT_TERMINAL_TTY_H
#define COURNOT_TERMINAL_TTY_H

#include <signal.h>
#include <stdbool.h>
#include <stddef.h>

#define TTY_PASTE_ON "\033[?2004h"
#define TTY_PASTE_OFF "\033[?2004l"
#define TTY_PASTE_START "\033[200~"
#define TTY_PASTE_END "\033[201~"

typedef struct Size {
    int columns, rows;
} Size;

typedef enum Event {
    EVENT_INPUT,
    EVENT_TIMEOUT,
    EVENT_INTERRUPT,
    EVENT_RESIZE,
    EVENT_RESUME, /* after Ctrl-Z, when the screen holds someone else's text */
    EVENT_HANGUP,
} Event;

/* 80 by 24 if the device does not say. */
Size tty_size(int descriptor);

/* Notes the modes of standard input, and catches the signals that resize, stop or end the program.
 * `interrupted` is the flag that the handler of SIGINT sets. */
void tty_open(volatile sig_atomic_t *interrupted);
void tty_close(void);

/* Declares that the modes are being changed. Until tty_release, a signal that stops or ends the
 * program first restores them and writes `leave` to `descriptor`; resuming writes `enter`. Both
 * strings must last until then. */
void tty_hold(int descriptor, const char *enter, const char *leave);
/* Restores the modes. */
void tty_release(void);
/* Lets keys through one at a time, unechoed. */
void tty_take_keys(void);

/* Waits for standard input. It reports each signal once, and so lowers the flag of Ctrl-C. */
Event tty_wait(void);
/* Waits without reading, and leaves the flag of Ctrl-C for the command that is running. */
Event tty_sleep_until(double deadline);
/* Bytes that can be read at once. */
size_t tty_waiting(void);
/* Blocks for one byte. EOF at a hangup or at Ctrl-C, which is left for tty_wait to report. */
int tty_read_byte(void);
bool tty_gone(void);

#endif
