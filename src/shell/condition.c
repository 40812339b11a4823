#include "shell/condition.h"

#include "base/array.h"

#include <string.h>

/* Longer signs come first, since the first that matches is taken; plain equality is last. */
static const Comparison comparisons[] = {
    {"<=", true, true, false}, {">=", false, true, true}, {"==", false, true, false},
    {"!=", true, false, true}, {"≤", true, true, false},  {"≥", false, true, true},
    {"<", true, false, false}, {">", false, false, true}, {"=", false, true, false},
};

static bool is_ascii_letter(char byte)
{
    return (byte | 0x20) >= 'a' && (byte | 0x20) <= 'z';
}

bool condition_subject(Line *line, const char *what, const char *const *choices, size_t *choice,
                       Error *error)
{
    line_more(line);
    const size_t start = line->at;
    char word[16] = "";
    for (size_t i = 0; i + 1 < sizeof word && is_ascii_letter(line->text[line->at]); i++)
        word[i] = line->text[line->at++];
    if (line_choice(&(Line){word, 0}, what, choices, choice, error))
        return true;
    error->offset = start;
    return false;
}

const Comparison *condition_comparison(Line *line)
{
    line_more(line);
    for (size_t i = 0; i < COUNT_OF(comparisons); i++) {
        const size_t length = strlen(comparisons[i].sign);
        if (strncmp(line->text + line->at, comparisons[i].sign, length) == 0) {
            line->at += length;
            return &comparisons[i];
        }
    }
    return &comparisons[COUNT_OF(comparisons) - 1];
}

bool comparison_holds(const Comparison *comparison, double value, double against)
{
    return (comparison->below && value < against) || (comparison->equal && value == against) ||
           (comparison->above && value > against);
}
