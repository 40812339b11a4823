/* gnuplot gets no shell, no file name and no pipe: its three streams are nameless temporary files.
 * So nothing that it does can block this process, or raise SIGPIPE in it. */
#include "report/chart/gnuplot.h"

#include <errno.h>
#include <signal.h>
#include <spawn.h>
#include <string.h>
#include <sys/wait.h>
#include <time.h>
#include <unistd.h>

extern char **environ;

enum {
    STREAMS = 3 /* numbered as the child's descriptors are */
};

static bool write_script(const Chart *chart, ImageFormat format, FILE *stream, Error *error)
{
    Buffer script = {0};
    gnuplot_script(chart, format, &script);
    const bool whole = !script.failed;
    fputs(buffer_text(&script), stream);
    buffer_free(&script);
    if (!whole)
        return fail_memory(error);
    if (fflush(stream) != 0 || ferror(stream) || fseek(stream, 0, SEEK_SET) != 0)
        return fail(error, "cannot write a temporary file: %s", strerror(errno));
    return true;
}

static bool start(FILE *const streams[STREAMS], pid_t *child, Error *error)
{
    /* The option keeps the user's start-up file from changing the figure. */
    char program[] = "gnuplot", option[] = "--default-settings";
    char *const arguments[] = {program, option, NULL};
    posix_spawn_file_actions_t actions;
    if (posix_spawn_file_actions_init(&actions) != 0)
        return fail_memory(error);
    int fault = 0;
    for (int i = 0; i < STREAMS && !fault; i++)
        fault = posix_spawn_file_actions_adddup2(&actions, fileno(streams[i]), i);
    if (!fault)
        fault = posix_spawnp(child, program, &actions, NULL, arguments, environ);
    posix_spawn_file_actions_destroy(&actions);
    if (fault == ENOENT)
        return fail(error, "figures need gnuplot, which is not installed; on Debian or Ubuntu, "
                           "run `sudo apt install gnuplot-nox`");
    return !fault || fail(error, "cannot start gnuplot: %s", strerror(fault));
}

static bool await(pid_t child, const Watch *watch, int *status, Error *error)
{
    while (watch_proceed(watch, "running gnuplot", 0, 0)) {
        const pid_t ended = waitpid(child, status, WNOHANG);
        if (ended == child)
            return true;
        if (ended < 0 && errno != EINTR)
            return fail(error, "cannot wait for gnuplot: %s", strerror(errno));
        nanosleep(&(struct timespec){.tv_nsec = 5000000}, NULL);
    }
    kill(child, SIGKILL);
    while (waitpid(child, status, 0) < 0 && errno == EINTR)
        continue;
    return fail(error, "interrupted; no figure was written");
}

/* gnuplot repeats the faulty command first, and says what is wrong last. */
static bool fail_with_complaint(FILE *complaints, int status, Error *error)
{
    char line[300], last[sizeof line] = "";
    fseek(complaints, 0, SEEK_SET);
    while (fgets(line, sizeof line, complaints)) {
        line[strcspn(line, "\r\n")] = '\0';
        if (line[strspn(line, " \t")])
            snprintf(last, sizeof last, "%s", line + strspn(line, " \t"));
    }
    if (WIFSIGNALED(status))
        return fail(error, "gnuplot failed: %s", strsignal(WTERMSIG(status)));
    return fail(error, "gnuplot failed: %s", last[0] ? last : "it drew nothing and gave no reason");
}

static bool copy_figure(FILE *const streams[STREAMS], int status, FILE *target, Error *error)
{
    FILE *figure = streams[STDOUT_FILENO];
    char bytes[BUFSIZ];
    fseek(figure, 0, SEEK_SET);
    size_t length = fread(bytes, 1, sizeof bytes, figure);
    if (!WIFEXITED(status) || WEXITSTATUS(status) != 0 || length == 0)
        return fail_with_complaint(streams[STDERR_FILENO], status, error);
    for (; length > 0; length = fread(bytes, 1, sizeof bytes, figure))
        fwrite(bytes, 1, length, target);
    return !ferror(figure) || fail(error, "cannot read gnuplot's figure: %s", strerror(errno));
}

bool gnuplot_render(const Chart *chart, ImageFormat format, FILE *stream, const Watch *watch,
                    Error *error)
{
    FILE *streams[STREAMS] = {0};
    bool ready = true;
    for (int i = 0; i < STREAMS && ready; i++) {
        streams[i] = tmpfile();
        ready = streams[i] || fail(error, "cannot make a temporary file: %s", strerror(errno));
    }
    pid_t child = 0;
    int status = 0;
    const bool rendered = ready && write_script(chart, format, streams[STDIN_FILENO], error) &&
                          start(streams, &child, error) && await(child, watch, &status, error) &&
                          copy_figure(streams, status, stream, error);
    for (int i = 0; i < STREAMS; i++)
        if (streams[i])
            fclose(streams[i]);
    return rendered;
}
