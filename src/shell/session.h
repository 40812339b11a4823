/* All that the commands share. A front end is a mere client: it feeds lines to `script.h`, and
 * reads the session to draw it. */
#ifndef COURNOT_SHELL_SESSION_H
#define COURNOT_SHELL_SESSION_H

#include "method/search.h"
#include "report/result.h"
#include "shell/breakpoints.h"
#include "shell/front.h"
#include "shell/settings.h"

#include <signal.h>

typedef enum ExitStatus {
    EXIT_DONE = 0,
    EXIT_ERROR = 1,
    EXIT_USAGE = 2,
    EXIT_UNFINISHED = 3,
    EXIT_INTERRUPTED = 130,
} ExitStatus;

/* Where the line being run came from. */
typedef enum Origin {
    ORIGIN_PROMPT,  /* typed or pasted: definitions are echoed, and questions may be asked */
    ORIGIN_COMMAND, /* -e, or standard input */
    ORIGIN_FILE,    /* may be a stranger's, so it cannot write files */
} Origin;

/* All that follows from the model, and goes when the model changes. */
typedef struct Work {
    Market *market;     /* NULL until session_market is asked for it */
    Notes warnings;     /* about that market */
    double preparation; /* seconds that it took to make */
    Search *search;     /* or NULL */
    bool by_substep;    /* the user last moved the search with `substep` */
    size_t box;         /* the box that the user last asked about or browsed to; or SIZE_MAX */
    Result result;      /* the last one; its market is NULL if there is none */
    const char *result_command;
} Work;

/* A file that the user left at one of its pauses. Going on plays it again in silence up to that
 * pause, so that what it says next is true whatever the user did meanwhile. */
typedef struct Bookmark {
    char *path; /* NULL if there is none */
    size_t pause;
    uint64_t revision; /* of the model at that pause */
    Settings settings; /* the user's own, which return when the lesson ends */
    bool holds_settings;
    bool playing, replaying;
    Output muted; /* the output that the replay set aside */
} Bookmark;

/* A line, for messages. */
typedef struct Place {
    const char *name; /* NULL at the prompt */
    size_t line;
} Place;

typedef struct Session {
    struct Model *model;
    uint64_t saved_revision;   /* of the model, when it was last loaded or saved */
    uint64_t unsaved_revision; /* of an unsaved model that a file has replaced, or 0 */
    char *model_path;          /* the file that `save` may overwrite unasked, or NULL */
    uint64_t model_stamp;      /* of that file then, to notice a change from outside */
    Work work;
    Work *shelf;      /* while a file that may yet fail is run: where its first edit puts `work` */
    Work before_edit; /* only its market and result, to say what an edit changed */
    struct Sweep *sweep; /* the last one, or NULL */
    Settings settings;
    Breakpoints breakpoints;

    Output out, err; /* results; errors, warnings and progress. A front end may replace them */
    Buffer csv_heading;
    Front front;
    Watch watch;             /* for long work: shows progress, and stops at Ctrl-C */
    double next_progress_at; /* on the clock */
    bool progress_shown;
    volatile sig_atomic_t interrupted; /* set by the handler of SIGINT */

    Origin origin;
    Place place;
    struct Script *script; /* the innermost file being run, or NULL */
    const char *repeat;    /* the command that an empty line at the prompt repeats, or NULL */
    size_t repeat_count;   /* and its count, or 0 if it takes none */
    Bookmark bookmark;
    const char *data_folder; /* holds lessons/ and examples/ */
    bool quiet, quitting;
    ExitStatus exit_status;
} Session;

/* Leaves no work. */
void work_free(Work *work);

/* A session holds pointers to itself, so it must not move. */
bool session_open(Session *session, Error *error);
void session_close(Session *session);

/* Passes the settings on to the outputs and the search. Runs after every command. */
void session_apply_settings(Session *session);

/* The model as numbers, made on first use after each edit. */
const Market *session_market(Session *session, Error *error);
/* The tolerance in force for that market. */
double session_tolerance(const Session *session, const Market *market);
/* Reads the name or position of one of the market's firms. */
bool session_read_firm(const Market *market, Line *line, size_t *firm, Error *error);
bool session_has_unsaved_edits(const Session *session);
/* Call after every change of the model. It ends any search, and says so. */
void session_edited(Session *session);
/* The point that the user is looking at: the last result's, the search's, or NULL. */
const double *session_point(const Session *session);

/* Whether results are wanted as text. If not, give session_emit a record, "command" first. */
bool session_wants_text(const Session *session);
bool session_emit(Session *session, const Record *record, Error *error);
/* A remark that is no result, such as "Saved." Scripts that want JSON or CSV get it on standard
 * error, and --quiet drops it. It is wrapped, and ends its own line. */
void session_remark(Session *session, const char *format, ...) PRINTF_LIKE(2, 3);
void session_warn(Session *session, const char *format, ...) PRINTF_LIKE(2, 3);
void session_warn_all(Session *session, const Notes *warnings);
/* Where text goes that has no JSON or CSV form, such as a plot. */
const Output *session_display(const Session *session);
/* False unless a user at the prompt says yes. */
bool session_confirm(Session *session, const char *format, ...) PRINTF_LIKE(2, 3);
/* Writes a message on one line for scripts to match, or wrapped if a person is reading. */
void session_complain(Session *session, Style style, const char *text);
/* For work that words its own progress: show it whenever it is due. */
bool session_progress_due(const Session *session);
void session_show_progress(Session *session, const char *text);
/* Takes down the progress line, and holds the next back until work has lasted a moment. */
void session_end_progress(Session *session);
/* Notes a limit, a cycle or a proof that there is no equilibrium, for the exit status. */
void session_note_status(Session *session, Status status);

#endif
