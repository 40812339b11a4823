/* How text appears on this user's terminal, with and without the panel. */
#ifndef COURNOT_TERMINAL_LOOK_H
#define COURNOT_TERMINAL_LOOK_H

#include "report/output.h"

#include <wchar.h>

/* Numbered as ANSI and curses both number them. Black, white, yellow and blue are left out, since
 * each is hard to read on a light or on a dark background. */
typedef enum Colour {
    COLOUR_DEFAULT = 0,
    COLOUR_RED = 1,
    COLOUR_GREEN = 2,
    COLOUR_MAGENTA = 5,
    COLOUR_CYAN = 6,
} Colour;

typedef struct Look {
    Colour colour;
    bool bold, dim, reverse;
} Look;

Look look_of(Style style);
/* TERM is missing, or names a terminal that obeys no escape sequence. */
bool look_dumb(void);
bool look_colour_wanted(void);
bool look_unicode(void);
/* Whether the locale's encoding has this character. */
bool look_can_show(wchar_t character);

#endif
