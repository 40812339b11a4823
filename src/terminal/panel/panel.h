/* The full-screen front end: a title, windows, the log of output, the prompt and a line of hints.
 * panel.c opens it and serves running commands, picture.c draws it, and prompt.c and browse.c
 * read the keys. */
#ifndef COURNOT_TERMINAL_PANEL_PANEL_H
#define COURNOT_TERMINAL_PANEL_PANEL_H

#include "terminal/editor.h"
#include "terminal/panel/keyboard.h"
#include "terminal/panel/layout.h"
#include "terminal/panel/log.h"

typedef enum Mode {
    MODE_PROMPT,
    MODE_QUESTION,
    MODE_BROWSE,
    MODE_PAUSE,
    MODE_BUSY,
} Mode;

/* How much of the windows' room the log may take. */
typedef enum Spread {
    SPREAD_NONE,
    SPREAD_LITTLE, /* what the latest command's output needs, if the windows can stay */
    SPREAD_NEWS,   /* what it needs */
    SPREAD_ALL,
} Spread;

/* It must not move while it is open. */
typedef struct Panel {
    Session *session;
    const Layout *layout;
    bool open;
    Mode mode;
    Spread spread;
    Log log;
    bool complaint_unread; /* an error or a warning has come since the panel last waited */
    Choices choices;
    uint64_t revision;    /* of the model in which the firms were chosen */
    size_t iteration;     /* of the search, at the last prompt */
    bool explaining_keys; /* while browsing, in place of the selected box */
    bool layout_turned;   /* by the last key, so the hints name it */
    Key key;              /* the last one read */
    const char *progress; /* or NULL */
    double next_progress_at;

    /* The windows are drawn again only when they may have changed, not at each key. */
    bool windows_fresh;
    Size windows_room;
    int windows_rows, log_rows; /* as last drawn */
} Panel;

Panel panel_for(Session *session);
/* Fails, saying why, if the terminal cannot hold it. */
bool panel_open(Panel *panel, Error *error);
/* Output that the user has had no chance to read goes to `plain`. */
void panel_close(Panel *panel, const Output *plain);
void panel_free(Panel *panel);

/* Into the log, at the terminal's present size. */
Output panel_output(Panel *panel);
Output panel_error_output(Panel *panel);

void panel_progress(Panel *panel, const char *text);
void panel_linger(Panel *panel, double seconds);
bool panel_pause(Panel *panel);
Reading panel_ask(Panel *panel, const char *question, Buffer *answer);
Reading panel_read_command(Panel *panel, Buffer *entry);

void panel_turn_layout(Panel *panel);

/* Draws the panel, and waits for `panel->key`. Gives input, an interrupt or a hangup. */
Event panel_await_key(Panel *panel);

#endif
