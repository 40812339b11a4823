/* The parts of a condition such as `gap < 0.1`, which needs no spaces. */
#ifndef COURNOT_SHELL_CONDITION_H
#define COURNOT_SHELL_CONDITION_H

#include "shell/line.h"

typedef struct Comparison {
    const char *sign;
    bool below, equal, above;
} Comparison;

/* As line_choice, but the word ends at the first character that is no letter. */
bool condition_subject(Line *line, const char *what, const char *const *choices, size_t *choice,
                       Error *error);
/* With no sign, as in `iteration 20`, equality is meant. */
const Comparison *condition_comparison(Line *line);
/* False if `value` is NaN. */
bool comparison_holds(const Comparison *comparison, double value, double against);

#endif
