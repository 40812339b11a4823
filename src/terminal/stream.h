/* Standard output or error, as an Output that suits whatever is at the other end. */
#ifndef COURNOT_TERMINAL_STREAM_H
#define COURNOT_TERMINAL_STREAM_H

#include "report/output.h"

enum {
    STREAM_LISTED_ROWS = 40 /* where a long listing stops on a terminal */
};

typedef struct Stream {
    FILE *file;
    struct Stream *other; /* which may share the screen, so is settled before this is written */
    bool is_terminal, colour, unicode;
    int passing; /* columns taken by a line that the next text replaces */
} Stream;

Stream stream_on(FILE *file, Stream *other);
/* For the size that the terminal has now. */
Output stream_output(Stream *stream);
/* Shows a line until the next text on either stream; NULL removes it. Only on a terminal. */
void stream_show_passing(Stream *stream, const char *text);

#endif
