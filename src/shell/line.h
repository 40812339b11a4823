/* Reading the words of one command. A '#' outside quotes starts a comment. */
#ifndef COURNOT_SHELL_LINE_H
#define COURNOT_SHELL_LINE_H

#include "base/error.h"

enum {
    WORD_MOST_BYTES = 4095
};

typedef struct Line {
    const char *text; /* the whole line: UTF-8, with no newline */
    size_t at;        /* the next byte to read */
} Line;

typedef struct Word {
    size_t offset; /* in the line, for fail_at */
    bool quoted;
    char text[WORD_MOST_BYTES + 1];
} Word;

/* Skips spaces, and tells whether anything but a comment follows. */
bool line_more(Line *line);
/* Takes the next word if it is `keyword`, unquoted, in any letter case. */
bool line_keyword(Line *line, const char *keyword);

/* Each of these fails with a caret and "expected WHAT". */

/* Up to the next space, or between straight or curly quotes; a doubled quote stands for one. */
bool line_word(Line *line, const char *what, Word *word, Error *error);
/* A plain finite number, such as -1.5e3. */
bool line_number(Line *line, const char *what, double *number, Error *error);
/* A whole number from `least` to `most`. */
bool line_count(Line *line, const char *what, size_t least, size_t most, size_t *count,
                Error *error);
/* One of `choices`, which end in NULL, or a unique prefix of one. */
bool line_choice(Line *line, const char *what, const char *const *choices, size_t *choice,
                 Error *error);
/* Fails if anything but a comment is left. */
bool line_end(Line *line, Error *error);

#endif
