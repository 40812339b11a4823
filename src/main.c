/* Reads the options, runs the files and commands, and picks a front end. */
#include "model/model.h"
#include "shell/script.h"
#include "terminal/terminal.h"

#include <errno.h>
#include <getopt.h>
#include <gsl/gsl_errno.h>
#include <limits.h>
#include <locale.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

typedef struct Options {
    const char **commands;
    size_t command_count;
    char **files; /* ending in NULL */
    Format format;
    bool batch, interactive, plain, quiet;
} Options;

static const char usage[] =
    "Usage: cournot [OPTION]... [FILE]...\n"
    "Explore oligopoly markets: find their equilibria, and step through the search.\n"
    "\n"
    "Runs each FILE, then each -e COMMAND, and then prompts unless -e or --batch was\n"
    "given. If standard input is not a terminal, commands are read from there.\n"
    "\n"
    "  -e, --execute=COMMAND  run COMMAND after the files; may be repeated\n"
    "  -i, --interactive      prompt, even after -e or --batch\n"
    "      --batch            never prompt or pause\n"
    "      --format=FORMAT    write results as text, csv or json\n"
    "      --json             the same as --format=json\n"
    "      --plain            prompt without the panel\n"
    "  -q, --quiet            leave out the greeting, remarks and progress\n"
    "  -h, --help             show this help\n"
    "      --version          show the version\n"
    "\n"
    "Exit status: 0 done; 1 an error in a command or model; 2 wrong usage; 3 a search\n"
    "ended at a limit, in a cycle or with no equilibrium to find; 130 interrupted.\n"
    "\n"
    "Example: cournot -e 'demand 100 - Q' -e 'firm f count 2 mc 10' -e solve\n"
    "At the prompt, `help` lists the commands and `lesson` teaches them.\n";

static const char version[] = "cournot " PACKAGE_VERSION "\n"
                              "License GPLv3+: GNU GPL version 3 or later. There is no warranty.\n";

static const char greeting[] = "New here? `lesson` plays short lessons, and `help` lists the "
                               "commands. Or type:\n"
                               "  demand 100 - Q\n"
                               "  firm f count 2 cost 10x + 240 ln(1 + x)\n"
                               "  step\n";

enum {
    OPTION_BATCH = UCHAR_MAX + 1,
    OPTION_FORMAT,
    OPTION_JSON,
    OPTION_PLAIN,
    OPTION_VERSION,
};

static const struct option long_options[] = {
    {"execute", required_argument, NULL, 'e'},
    {"interactive", no_argument, NULL, 'i'},
    {"batch", no_argument, NULL, OPTION_BATCH},
    {"format", required_argument, NULL, OPTION_FORMAT},
    {"json", no_argument, NULL, OPTION_JSON},
    {"plain", no_argument, NULL, OPTION_PLAIN},
    {"quiet", no_argument, NULL, 'q'},
    {"silent", no_argument, NULL, 'q'},
    {"help", no_argument, NULL, 'h'},
    {"version", no_argument, NULL, OPTION_VERSION},
    {0},
};

static bool read_format(const char *name, Format *format)
{
    Error error;
    size_t choice = 0;
    Line line = {name, 0};
    if (!line_choice(&line, "a format", format_names, &choice, &error) || line_more(&line)) {
        fputs("cournot: --format takes text, csv or json\n", stderr);
        return false;
    }
    *format = (Format)choice;
    return true;
}

/* False if the program should end here, with `*status`. */
static bool read_options(int argc, char **argv, Options *options, ExitStatus *status)
{
    for (int option = 0; (option = getopt_long(argc, argv, "e:iqh", long_options, NULL)) != -1;) {
        if (option == 'h' || option == OPTION_VERSION) {
            fputs(option == 'h' ? usage : version, stdout);
            return false;
        }
        if (option == '?' || (option == OPTION_FORMAT && !read_format(optarg, &options->format))) {
            fputs("Try 'cournot --help' for more information.\n", stderr);
            *status = EXIT_USAGE;
            return false;
        }
        if (option == 'e')
            options->commands[options->command_count++] = optarg;
        if (option == OPTION_JSON)
            options->format = FORMAT_JSON;
        options->interactive |= option == 'i';
        options->batch |= option == OPTION_BATCH;
        options->plain |= option == OPTION_PLAIN;
        options->quiet |= option == 'q';
    }
    options->files = argv + optind;
    return true;
}

/* The lessons are in the source tree while the program runs from where it was built. */
static const char *data_folder(void)
{
    const char *chosen = getenv("COURNOT_DATA");
    if (chosen && *chosen)
        return chosen;
    char running[PATH_MAX];
    char built[PATH_MAX];
    const bool uninstalled = realpath("/proc/self/exe", running) &&
                             realpath(BUILD_FOLDER "/cournot", built) &&
                             strcmp(running, built) == 0;
    return uninstalled ? SOURCE_FOLDER : PKGDATADIR;
}

/* Static, so that the signal handler can reach it. */
static Session session;

static void note_interrupt(int signal_number)
{
    (void)signal_number;
    session.interrupted = 1;
}

static void handle_signals(void)
{
    /* No SA_RESTART: a read that is waiting must return, so that the flag is seen. */
    const struct sigaction on_interrupt = {.sa_handler = note_interrupt};
    sigaction(SIGINT, &on_interrupt, NULL);
    /* A file that outgrows its limit is then an error to report, like a full disk. */
    signal(SIGXFSZ, SIG_IGN);
}

static bool run_arguments(const Options *options)
{
    for (char **file = options->files; *file && !session.quitting; file++)
        if (!script_run_argument(&session, *file))
            return false;
    for (size_t i = 0; i < options->command_count && !session.quitting; i++)
        if (!script_run_option(&session, options->commands[i], i + 1))
            return false;
    return true;
}

/* For a file that only defined a market. */
static void suggest_a_start(void)
{
    if (model_firm_count(session.model) > 0 && !session.work.market && !session.bookmark.path)
        session_remark(&session,
                       "`solve` finds an equilibrium, and `step` starts a search to watch.");
}

/* The prompt never ends on an error, not even on one in the files before it. */
static ExitStatus run_with_prompt(Terminal *terminal, const Options *options)
{
    terminal_engage(terminal, !options->plain && options->format == FORMAT_TEXT);
    if (!options->quiet && !*options->files && options->command_count == 0)
        output_text(session_display(&session), STYLE_PLAIN, greeting);
    if (run_arguments(options) && *options->files && isatty(STDOUT_FILENO))
        suggest_a_start();
    /* What came from the command line can be had again, so quitting need not ask about it. */
    session.saved_revision = model_revision(session.model);
    session.unsaved_revision = 0;
    if (!session.quitting)
        terminal_prompt(terminal);
    return EXIT_DONE;
}

static ExitStatus run(Terminal *terminal, const Options *options)
{
    const bool scripted = options->batch || options->command_count > 0;
    if (options->interactive || (!scripted && isatty(STDIN_FILENO)))
        return run_with_prompt(terminal, options);
    const bool done = run_arguments(options) &&
                      (scripted || session.quitting || script_run_stream(&session, stdin));
    if (session.interrupted)
        return EXIT_INTERRUPTED;
    return done ? session.exit_status : EXIT_ERROR;
}

static ExitStatus open_and_run(const Options *options)
{
    Error error;
    Terminal *terminal = NULL;
    if (session_open(&session, &error)) {
        session.settings.format = options->format;
        session.quiet = options->quiet;
        session.data_folder = data_folder();
        terminal = terminal_open(&session, &error);
    }
    if (!terminal)
        fprintf(stderr, "cournot: %s\n", error.message);
    const ExitStatus status = terminal ? run(terminal, options) : EXIT_ERROR;
    terminal_close(terminal);
    session_close(&session);
    return status;
}

int main(int argc, char **argv)
{
    /* LC_NUMERIC stays "C", so that numbers read and print alike everywhere. */
    setlocale(LC_CTYPE, "");
    /* GSL's own handler aborts, which would leave the terminal raw. */
    gsl_set_error_handler_off();
    handle_signals();

    ExitStatus status = EXIT_DONE;
    Options options = {.commands = calloc((size_t)argc + 1, sizeof *options.commands)};
    if (!options.commands) {
        fputs("cournot: out of memory\n", stderr);
        return EXIT_ERROR;
    }
    if (read_options(argc, argv, &options, &status))
        status = open_and_run(&options);
    free((void *)options.commands);
    if ((fflush(stdout) != 0 || ferror(stdout)) && status != EXIT_INTERRUPTED) {
        fprintf(stderr, "cournot: cannot write the output: %s\n", strerror(errno));
        status = EXIT_ERROR;
    }
    return (int)status;
}
