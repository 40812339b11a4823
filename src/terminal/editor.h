/* Line editing, by readline's callback interface: the caller owns the loop, so it can also attend
 * to signals and to keys of its own. Readline is a set of globals, so there is one editor. */
#ifndef COURNOT_TERMINAL_EDITOR_H
#define COURNOT_TERMINAL_EDITOR_H

#include "shell/session.h"

#define PROMPT "(cournot) "

typedef enum Reading {
    READING_GOES_ON,
    READING_ENTERED,
    READING_CANCELLED, /* by Ctrl-C */
    READING_ENDED,     /* by Ctrl-D, or a hangup */
} Reading;

/* Whoever takes over the screen and the keyboard from readline. */
typedef struct EditorHost {
    void *context;
    /* Blocks for the bytes of the next key, which last until the next call. NULL at Ctrl-C or a
     * hangup. */
    const char *(*read_key)(void *context, size_t *length);
    bool (*has_input)(void *context);
    void (*list_matches)(void *context, char *const *matches, size_t count);
} EditorHost;

/* The line as it stands, for a host to draw. */
typedef struct Draft {
    const char *prompt; /* which is readline's own during a search */
    const char *text;   /* in the locale's encoding */
    size_t cursor;      /* in bytes */
    bool in_command;    /* a search or a sequence of keys is under way */
    bool needs_escape;  /* Esc means something to the editor now */
} Draft;

void editor_open(const Session *session, FILE *screen);
void editor_close(void);
/* NULL gives the terminal back to readline. Not while a line is being read. */
void editor_set_host(const EditorHost *host);

/* The finished line goes to `entry`, in UTF-8. */
void editor_begin(const char *prompt, Buffer *entry);
/* Handles the bytes of one key. If they open a bracketed paste, it reads all of that. */
Reading editor_type(const char *bytes, size_t length);
/* Gives up the line. */
void editor_cancel(void);
Draft editor_draft(void);

/* Without a host: reads a whole line, and draws it again after a resize or Ctrl-Z. */
Reading editor_read(const char *prompt, Buffer *entry);

#endif
