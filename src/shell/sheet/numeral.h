/* Digits with marks between them, as spreadsheets write them in one country or another. */
#ifndef COURNOT_SHELL_SHEET_NUMERAL_H
#define COURNOT_SHELL_SHEET_NUMERAL_H

#include "base/buffer.h"

typedef struct Numeral {
    const char *text;
    size_t length;
    bool well_formed;
    /* The decimal mark that it uses or, by parting thousands with the other, implies; or NUL. */
    char decimal;
    /* Its one mark, `decimal`, may just as well part thousands, as in 1,200. */
    bool doubtful;
} Numeral;

/* Reads the numeral whose first digit is at `text`. `marks` may stand between digits: a point, a
 * comma, and whatever else only ever parts thousands. */
Numeral numeral_read(const char *text, const char *marks);
/* Adds its digits, with a point in place of `decimal` and no other mark. */
void numeral_write(const Numeral *numeral, char decimal, Buffer *text);

static inline bool is_digit(char character)
{
    return character >= '0' && character <= '9';
}

static inline char other_mark(char mark)
{
    return mark == ',' ? '.' : ',';
}

#endif
