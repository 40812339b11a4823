#ifndef COURNOT_BASE_NUMBER_H
#define COURNOT_BASE_NUMBER_H

/* Returned by value, so that `number_rounded(x, 4).text` can stand among printf's arguments. It
 * lasts to the end of that full expression. */
typedef struct NumberText {
    char text[32];
} NumberText;

/* The fewest digits that read back as the same double. */
NumberText number_exact(double value);
/* At most `digits` significant digits, but every digit of a whole part below 1e12. */
NumberText number_rounded(double value, int digits);
/* As number_rounded, with fewer digits if it must to fit in `columns`. It is never cut, so it may
 * still be wider. */
NumberText number_fitted(double value, int digits, int columns);

#endif
