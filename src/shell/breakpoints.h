#ifndef COURNOT_SHELL_BREAKPOINTS_H
#define COURNOT_SHELL_BREAKPOINTS_H

#include "method/search.h"
#include "shell/condition.h"

typedef struct Breakpoint {
    size_t number;
    size_t subject; /* among the words that a condition may start with */
    const Comparison *comparison;
    double value;
    char *firm; /* kept by name, so that it outlasts edits; or NULL */
} Breakpoint;

/* {0} is an empty list. */
typedef struct Breakpoints {
    Breakpoint *items;
    size_t count, capacity, last_number;
} Breakpoints;

/* Reads a condition to the end of the line. `market` may be NULL, unless it names a firm. */
const Breakpoint *breakpoints_add(Breakpoints *breakpoints, Line *line, const Market *market,
                                  Error *error);
/* False if none has that number. */
bool breakpoints_remove(Breakpoints *breakpoints, size_t number);
/* The first breakpoint whose condition the search's last iteration meets, or NULL. */
const Breakpoint *breakpoints_hit(const Breakpoints *breakpoints, const Search *search);
void breakpoint_write(const Breakpoint *breakpoint, Buffer *text);
/* Leaves `copy` empty on failure. */
bool breakpoints_copy(Breakpoints *copy, const Breakpoints *from, Error *error);
void breakpoints_free(Breakpoints *breakpoints);

#endif
