#ifndef COURNOT_BASE_WATCH_H
#define COURNOT_BASE_WATCH_H

#include <stdbool.h>

/* How long work tells of its progress, and learns that the user wants it stopped. */
typedef struct Watch {
    bool (*proceed)(void *context, const char *work, double done, double total);
    void *context;
} Watch;

/* False once the work should stop. `work` names it, as in "preparing costs"; `total` is 0 when
 * unknown. It reads the clock, so call it about once a millisecond or less. `watch` may be NULL. */
bool watch_proceed(const Watch *watch, const char *work, double done, double total);

/* Seconds on a clock that never goes back. */
double clock_seconds(void);

#endif
