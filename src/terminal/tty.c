#include "terminal/tty.h"

#include "base/array.h"
#include "base/watch.h"

#include <errno.h>
#include <math.h>
#include <poll.h>
#include <stdio.h>
#include <string.h>
#include <sys/ioctl.h>
#include <sys/select.h>
#include <termios.h>
#include <unistd.h>

static const int caught[] = {SIGWINCH, SIGTSTP, SIGHUP,  SIGTERM, SIGQUIT,
                             SIGPIPE,  SIGABRT, SIGSEGV, SIGBUS};

static struct {
    volatile sig_atomic_t *interrupted;
    volatile sig_atomic_t held, resized, resumed;
    struct termios modes; /* as the user had them */
    int descriptor;
    const char *enter, *leave;
    bool catching[COUNT_OF(caught)];
} tty;

Size tty_size(int descriptor)
{
    struct winsize size = {0};
    if (ioctl(descriptor, TIOCGWINSZ, &size) != 0 || size.ws_col == 0 || size.ws_row == 0)
        return (Size){80, 24};
    return (Size){size.ws_col, size.ws_row};
}

static void set_handler(int number, void (*handler)(int))
{
    struct sigaction action = {.sa_handler = handler, .sa_flags = SA_RESTART | SA_NODEFER};
    sigemptyset(&action.sa_mask);
    sigaction(number, &action, NULL);
}

static void set_state(const struct termios *modes, const char *sequence)
{
    if (write(tty.descriptor, sequence, strlen(sequence)) >= 0)
        tcsetattr(STDIN_FILENO, TCSANOW, modes);
}

/* All is done in the handler, with calls that are safe there, so that the signal acts at once even
 * in the middle of a long computation. Only a stop comes back from `raise`. */
static void step_aside(int number)
{
    const int saved_errno = errno;
    struct termios ours;
    const bool held = tty.held && tcgetattr(STDIN_FILENO, &ours) == 0;
    if (held)
        set_state(&tty.modes, tty.leave);
    tty.held = false;
    set_handler(number, SIG_DFL);
    raise(number);
    set_handler(number, step_aside);
    if (held) {
        tcdrain(STDIN_FILENO); /* after `bg`, this stops us again until `fg` */
        set_state(&ours, tty.enter);
        tty.held = tty.resumed = true;
    }
    errno = saved_errno;
}

static void note_resize(int number)
{
    (void)number;
    tty.resized = true;
}

void tty_open(volatile sig_atomic_t *interrupted)
{
    tty.interrupted = interrupted;
    tcgetattr(STDIN_FILENO, &tty.modes);
    for (size_t i = 0; i < COUNT_OF(caught); i++) {
        struct sigaction before;
        tty.catching[i] = sigaction(caught[i], NULL, &before) == 0 && before.sa_handler == SIG_DFL;
        if (tty.catching[i])
            set_handler(caught[i], caught[i] == SIGWINCH ? note_resize : step_aside);
    }
}

void tty_close(void)
{
    for (size_t i = 0; i < COUNT_OF(caught); i++)
        if (tty.catching[i])
            set_handler(caught[i], SIG_DFL);
}

void tty_hold(int descriptor, const char *enter, const char *leave)
{
    tty.descriptor = descriptor;
    tty.enter = enter;
    tty.leave = leave;
    tty.held = true;
}

void tty_release(void)
{
    tcsetattr(STDIN_FILENO, TCSANOW, &tty.modes);
    tty.held = false;
}

void tty_take_keys(void)
{
    struct termios modes = tty.modes;
    modes.c_lflag &= ~(tcflag_t)(ICANON | ECHO);
    modes.c_cc[VMIN] = 1;
    modes.c_cc[VTIME] = 0;
    tcsetattr(STDIN_FILENO, TCSANOW, &modes);
}

bool tty_gone(void)
{
    struct pollfd input = {.fd = STDIN_FILENO};
    return poll(&input, 1, 0) > 0;
}

size_t tty_waiting(void)
{
    int count = 0;
    return ioctl(STDIN_FILENO, FIONREAD, &count) == 0 ? (size_t)count : 0;
}

static bool take_signal(Event *event)
{
    if (*tty.interrupted) {
        *event = EVENT_INTERRUPT;
    } else if (tty.resumed) {
        *event = EVENT_RESUME;
        tty.resumed = false;
    } else if (tty.resized) {
        *event = EVENT_RESIZE;
        tty.resized = false;
    } else {
        return false;
    }
    return true;
}

/* Without a deadline it waits for input. False if a signal came first. */
static bool select_event(double deadline, const sigset_t *mask, Event *event)
{
    int ready = 0;
    if (isfinite(deadline)) {
        const double left = fmin(fmax(deadline - clock_seconds(), 0), 1e9);
        const struct timespec span = {(time_t)left, (long)(fmod(left, 1) * 1e9)};
        ready = pselect(0, NULL, NULL, NULL, &span, mask);
    } else {
        fd_set input = {0};
        FD_SET(STDIN_FILENO, &input);
        ready = pselect(STDIN_FILENO + 1, &input, NULL, NULL, NULL, mask);
    }
    if (ready < 0 && errno == EINTR)
        return false;
    *event = ready == 0 ? EVENT_TIMEOUT : ready < 0 || tty_gone() ? EVENT_HANGUP : EVENT_INPUT;
    return true;
}

/* Signals get through only inside pselect, so none is lost between the test and the wait. */
static Event next_event(double deadline)
{
    sigset_t blocked;
    sigset_t usual;
    sigemptyset(&blocked);
    sigaddset(&blocked, SIGINT);
    sigaddset(&blocked, SIGWINCH);
    sigaddset(&blocked, SIGTSTP);
    sigprocmask(SIG_BLOCK, &blocked, &usual);
    Event event = EVENT_HANGUP;
    while (!take_signal(&event) && !select_event(deadline, &usual, &event))
        continue;
    sigprocmask(SIG_SETMASK, &usual, NULL);
    return event;
}

Event tty_wait(void)
{
    const Event event = next_event(HUGE_VAL);
    if (event == EVENT_INTERRUPT)
        *tty.interrupted = false;
    return event;
}

Event tty_sleep_until(double deadline)
{
    return next_event(fmin(deadline, clock_seconds() + 1e9));
}

int tty_read_byte(void)
{
    Event event = EVENT_RESIZE;
    while (event == EVENT_RESIZE || event == EVENT_RESUME)
        event = next_event(HUGE_VAL);
    unsigned char byte = 0;
    return event == EVENT_INPUT && read(STDIN_FILENO, &byte, 1) == 1 ? byte : EOF;
}
