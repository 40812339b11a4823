#include "model/text/heading.h"

#include "base/array.h"
#include "base/text.h"

#include <string.h>
#include <strings.h>

static const struct {
    const char *stem;
    Subject subject;
} subjects[] = {
    {"mc", SUBJECT_MARGINAL_COST}, {"ac", SUBJECT_AVERAGE_COST}, {"atc", SUBJECT_AVERAGE_COST},
    {"avc", SUBJECT_AVERAGE_COST}, {"c", SUBJECT_COST},          {"tc", SUBJECT_COST},
    {"vc", SUBJECT_COST},          {"tvc", SUBJECT_COST},        {"cost", SUBJECT_COST},
    {"ct", SUBJECT_COST},          {"h", SUBJECT_COST},          {"k", SUBJECT_COST},
    {"p", SUBJECT_PRICE},          {"pd", SUBJECT_PRICE},        {"price", SUBJECT_PRICE},
    {"q", SUBJECT_OUTPUT},         {"qd", SUBJECT_OUTPUT},       {"x", SUBJECT_OUTPUT},
    {"y", SUBJECT_OUTPUT},         {"quantity", SUBJECT_OUTPUT}, {"d", SUBJECT_DEMAND},
    {"demand", SUBJECT_DEMAND},    {"f", SUBJECT_UNSAID},        {"g", SUBJECT_UNSAID},
};

static bool is_index(const char *rest, const char *firm)
{
    return rest[0] == '_' || !rest[strspn(rest, "0123456789")] || text_same(rest, "i") ||
           (firm && text_same(rest, firm));
}

static Subject subject_of(const char *name, const char *firm)
{
    if (!name[0])
        return SUBJECT_UNSAID;
    for (size_t i = 0; i < COUNT_OF(subjects); i++) {
        const size_t length = strlen(subjects[i].stem);
        if (strncasecmp(name, subjects[i].stem, length) == 0 && is_index(name + length, firm))
            return subjects[i].subject;
    }
    return SUBJECT_OTHER;
}

/* Only variables may stand between the brackets: Q(1 + b) is a product. */
static bool take_arguments(Span *span, Heading *heading)
{
    do {
        Name name;
        Variable variable;
        span_skip_spaces(span);
        if (!name_take(span, &name) || !variable_of(name.text, &variable))
            return false;
        heading->argument = variable.letter;
        heading->bare = !variable.index[0];
        span_skip_spaces(span);
    } while (span_take(span, ',') || span_take(span, '+'));
    return span_take(span, ')');
}

/* As in Q^d, the quantity demanded. */
static void skip_demand_mark(Span *span)
{
    Span ahead = *span;
    if (span_take(&ahead, '^') && (span_take(&ahead, 'd') || span_take(&ahead, 'D')))
        *span = ahead;
}

bool heading_take(Span *span, const char *firm, Heading *heading)
{
    Span ahead = *span;
    span_skip_spaces(&ahead);
    heading->span = ahead;
    const bool named = name_take(&ahead, &heading->name);
    const bool primed = named && span_take(&ahead, '\'');
    skip_demand_mark(&ahead);
    heading->span.end = ahead.at;
    span_skip_spaces(&ahead);
    heading->argument = 0;
    heading->bare = false;
    if (named && span_take(&ahead, '(')) {
        if (!take_arguments(&ahead, heading))
            return false;
        heading->span.end = ahead.at;
        span_skip_spaces(&ahead);
    }
    if (!span_take(&ahead, '='))
        return false;
    heading->subject = subject_of(heading->name.text, firm);
    if (primed)
        heading->subject = heading->subject == SUBJECT_COST ? SUBJECT_MARGINAL_COST : SUBJECT_OTHER;
    *span = ahead;
    return true;
}
