#include "shell/operands.h"

#include "base/number.h"
#include "base/text.h"
#include "shell/session.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

static bool refuse_firm(const Market *market, const Word *word, Error *error)
{
    Suggestion suggestion = {.typed = word->text};
    for (size_t i = 0; i < market->count; i++)
        suggestion_offer(&suggestion, market_name(market, i));
    if (suggestion.nearest)
        return fail_at(error, word->offset, "there is no firm `%.80s`; did you mean `%s`?",
                       word->text, suggestion.nearest);
    return fail_at(error, word->offset, "there is no firm `%.80s`; `show` lists them", word->text);
}

bool session_read_firm(const Market *market, Line *line, size_t *firm, Error *error)
{
    Line by_position = *line;
    Word word;
    if (!line_word(line, "a firm", &word, error))
        return false;
    if (market_find(market, word.text, firm))
        return true;
    if (!line_count(&by_position, "a position", 1, market->count, firm, error))
        return refuse_firm(market, &word, error);
    --*firm;
    return true;
}

/* A plain number, or one over another, as homework has them. */
static bool read_fraction(Line *line, double *value, Error *error)
{
    Line ahead = *line;
    Word word;
    char *slash = line_word(&ahead, "a number", &word, error) ? strchr(word.text, '/') : NULL;
    if (!slash)
        return line_number(line, "a number", value, error);
    *slash = '\0';
    double below = 0;
    if (!line_number(&(Line){word.text, 0}, "a number", value, error) ||
        !line_number(&(Line){slash + 1, 0}, "a number", &below, error) || !isfinite(*value / below))
        return fail_at(error, word.offset, "expected a number, or a fraction such as 100/3");
    *value /= below;
    *line = ahead;
    return true;
}

static bool read_action(const Market *market, size_t firm, Line *line, double *action, Error *error)
{
    const Rules *rules = market->rules;
    if (!line_more(line))
        return fail_at(error, line->at, "expected one %s for each of the %zu firms; %s has none",
                       rules->action, market->count, market_name(market, firm));
    const size_t offset = line->at;
    if (!read_fraction(line, action, error))
        return false;
    const Range range = rules->range(market, firm);
    if (*action >= range.low && *action <= range.high)
        return true;
    const bool low = *action < range.low;
    return fail_at(error, offset, "%s's %s cannot be %s %s", market_name(market, firm),
                   rules->action, low ? "below" : "above",
                   number_exact(low ? range.low : range.high).text);
}

double *operand_point(const Market *market, Line *line, Error *error)
{
    double *point = malloc(market->count * sizeof *point);
    bool read = point ? true : fail_memory(error);
    for (size_t i = 0; point && read && i < market->count; i++)
        read = read_action(market, i, line, &point[i], error);
    if (read && line_more(line))
        read = fail_at(error, line->at, "too many numbers: the market has %zu firm%s",
                       market->count, market->count == 1 ? "" : "s");
    if (read)
        return point;
    free(point);
    return NULL;
}
