/* What the commands ask of whoever faces the user. Any hook may be NULL, as all are in a script. */
#ifndef COURNOT_SHELL_FRONT_H
#define COURNOT_SHELL_FRONT_H

#include "base/error.h"

typedef struct Front {
    void *context;
    /* Long work goes on: show `text`, and the search as it stands. Called at most ten times a
     * second, and with NULL when the work is over. */
    void (*progress)(void *context, const char *text);
    /* Shows the search as it stands for `seconds`, or until Ctrl-C. */
    void (*linger)(void *context, double seconds);
    /* A question for yes or no. */
    bool (*confirm)(void *context, const char *question);
    /* Waits for a key. False if the user wants to stop here and explore. */
    bool (*pause)(void *context);
    bool (*set_panel)(void *context, bool on, Error *error);
    /* A NULL name lists the layouts. */
    bool (*set_layout)(void *context, const char *name, Error *error);
    bool shows_outline; /* the method's steps are on screen, so `substep` need not list them */
} Front;

#endif
