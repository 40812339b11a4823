/* Times a full redraw of the panel, in each layout, with 100 boxes and with 100,000. */
#include "method/box/inspect.h"
#include "shell/script.h"
#include "terminal/panel/picture.h"

#include <fcntl.h>
#include <gsl/gsl_errno.h>
#include <locale.h>
#include <math.h>
#include <stdlib.h>
#include <sys/ioctl.h>
#include <unistd.h>

enum {
    FEW_BOXES = 100,
    MANY_BOXES = 100000,
    ROUNDS = 15,
    DRAWINGS = 10,
};

static const Size sizes[] = {{80, 24}, {132, 43}};

static bool search_until(Session *session, size_t boxes, Error *error)
{
    if (!session_open(session, error))
        return false;
    session->out.write = output_discard;
    if (!script_run_entry(session, "generate 50 40\nset prune off\nset tolerance 1e-300\nstart"))
        return fail(error, "the search did not start");
    Search *search = session->work.search;
    while (boxes_count(boxes_of(search)).all < boxes) {
        if (search->status != STATUS_RUNNING)
            return fail(error, "the search ended before it had %zu boxes", boxes);
        if (!search_step(search, error))
            return false;
    }
    return true;
}

/* Curses draws on a pseudo-terminal, whose other side is `device`. */
static bool open_device(int *device, Error *error)
{
    *device = posix_openpt(O_RDWR | O_NOCTTY | O_NONBLOCK);
    const int side = *device >= 0 && grantpt(*device) == 0 && unlockpt(*device) == 0
                         ? open(ptsname(*device), O_RDWR | O_NOCTTY)
                         : -1;
    if (side < 0 || dup2(side, STDOUT_FILENO) < 0 || dup2(side, STDIN_FILENO) < 0)
        return fail(error, "cannot open a pseudo-terminal");
    close(side);
    return true;
}

static void drain(int device)
{
    char bytes[4096];
    while (read(device, bytes, sizeof bytes) > 0)
        continue;
}

/* The best of several rounds, in microseconds. Every drawing is sent whole to the terminal. */
static double time_drawing(Session *session, const Layout *layout, int device)
{
    Panel panel = panel_for(session);
    panel.layout = layout;
    panel.mode = MODE_PAUSE;
    double best = HUGE_VAL;
    for (int round = 0; round < ROUNDS; round++) {
        const double start = clock_seconds();
        for (int i = 0; i < DRAWINGS; i++) {
            panel.windows_fresh = false;
            screen_distrust();
            picture_draw(&panel);
            drain(device);
        }
        best = fmin(best, (clock_seconds() - start) / DRAWINGS);
    }
    log_free(&panel.log);
    return best * 1e6;
}

static void write_table(FILE *report, Session *few, Session *many, int device)
{
    fputs("| terminal | layout | 100 boxes, µs | 100,000 boxes, µs | ratio |\n"
          "|---|---|--:|--:|--:|\n",
          report);
    for (const Size *size = sizes; size < sizes + sizeof sizes / sizeof *sizes; size++) {
        ioctl(device, TIOCSWINSZ,
              &(struct winsize){.ws_row = (unsigned short)size->rows,
                                .ws_col = (unsigned short)size->columns});
        for (size_t i = 0; layout_at(i); i++) {
            const double with_few = time_drawing(few, layout_at(i), device);
            const double with_many = time_drawing(many, layout_at(i), device);
            fprintf(report, "| %dx%d | `%s` | %.0f | %.0f | %.2f |\n", size->columns, size->rows,
                    layout_at(i)->name, with_few, with_many, with_many / with_few);
        }
    }
}

int main(void)
{
    static Session few;
    static Session many;
    gsl_set_error_handler_off();
    setlocale(LC_CTYPE, "C.UTF-8");
    setenv("TERM", "xterm", 1);
    FILE *report = fdopen(dup(STDOUT_FILENO), "w");
    int device = -1;
    Error error = {"cannot copy standard output", false, 0};
    if (!report || !search_until(&few, FEW_BOXES, &error) ||
        !search_until(&many, MANY_BOXES, &error) || !open_device(&device, &error) ||
        !screen_enter(&error)) {
        fprintf(stderr, "redraw: %s\n", error.message);
        return EXIT_FAILURE;
    }
    write_table(report, &few, &many, device);
    screen_leave();
    screen_free();
    session_close(&few);
    session_close(&many);
    return fclose(report) == 0 ? EXIT_SUCCESS : EXIT_FAILURE;
}
