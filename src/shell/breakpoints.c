#include "shell/breakpoints.h"

#include "base/array.h"
#include "base/number.h"
#include "base/text.h"
#include "model/model.h"
#include "shell/session.h"

#include <stdlib.h>
#include <string.h>

typedef enum Subject {
    SUBJECT_GAP,
    SUBJECT_ITERATION,
    SUBJECT_DEPTH,
    SUBJECT_RHO,
    SUBJECT_BOX,
    SUBJECT_ACTIVE,
    SUBJECT_FIRM,
    SUBJECT_IMPROVED,
    SUBJECT_DELETED,
} Subject;

static const char *const breakpoint_subjects[] = {
    "gap", "iteration", "depth", "rho", "box", "active", "firm", "improved", "deleted", NULL};

static bool read_firm(Breakpoint *breakpoint, Line *line, const Market *market, Error *error)
{
    const Comparison *comparison = breakpoint->comparison;
    size_t firm = 0;
    if (!market)
        return fail(error, "a breakpoint on a firm needs a market; `show` says what it lacks");
    if (comparison->below != comparison->above)
        return fail_at(error, line->at - 1, "a firm can only be compared with = or !=");
    if (!session_read_firm(market, line, &firm, error) || !line_end(line, error))
        return false;
    breakpoint->firm = strdup(market_name(market, firm));
    return breakpoint->firm || fail_memory(error);
}

static bool read_condition(Breakpoint *breakpoint, Line *line, const Market *market, Error *error)
{
    if (!condition_subject(line, "a condition", breakpoint_subjects, &breakpoint->subject, error))
        return false;
    if (breakpoint->subject >= SUBJECT_IMPROVED)
        return line_end(line, error);
    breakpoint->comparison = condition_comparison(line);
    if (breakpoint->subject == SUBJECT_FIRM)
        return read_firm(breakpoint, line, market, error);
    return line_number(line, "a number", &breakpoint->value, error) && line_end(line, error);
}

const Breakpoint *breakpoints_add(Breakpoints *breakpoints, Line *line, const Market *market,
                                  Error *error)
{
    if (!RESERVE(breakpoints->items, breakpoints->capacity, breakpoints->count + 1)) {
        fail_memory(error);
        return NULL;
    }
    Breakpoint *added = &breakpoints->items[breakpoints->count];
    *added = (Breakpoint){.number = breakpoints->last_number + 1};
    if (!read_condition(added, line, market, error))
        return NULL;
    breakpoints->count++;
    breakpoints->last_number++;
    return added;
}

bool breakpoints_remove(Breakpoints *breakpoints, size_t number)
{
    for (size_t i = 0; i < breakpoints->count; i++) {
        Breakpoint *found = &breakpoints->items[i];
        if (found->number != number)
            continue;
        free(found->firm);
        memmove(found, found + 1, (--breakpoints->count - i) * sizeof *found);
        return true;
    }
    return false;
}

static double measure(Subject subject, const Search *search, const Iteration *last)
{
    switch (subject) {
    case SUBJECT_GAP:
        return last->gap;
    case SUBJECT_ITERATION:
        return (double)search->iteration;
    case SUBJECT_DEPTH:
        return last->depth;
    case SUBJECT_RHO:
        return last->rho;
    case SUBJECT_BOX:
        return last->box;
    default:
        return last->active;
    }
}

static bool holds(const Breakpoint *breakpoint, const Search *search)
{
    const Iteration *last = &search->history[search->iteration];
    const Comparison *comparison = breakpoint->comparison;
    const Subject subject = (Subject)breakpoint->subject;
    if (subject == SUBJECT_IMPROVED)
        return last->improved;
    if (subject > SUBJECT_ITERATION && !search->method->splits_boxes)
        return false;
    if (subject == SUBJECT_DELETED)
        return last->deleted > 0;
    if (subject == SUBJECT_FIRM)
        return text_same(market_name(search->market, last->firm), breakpoint->firm) ==
               comparison->equal;
    return comparison_holds(comparison, measure(subject, search, last), breakpoint->value);
}

const Breakpoint *breakpoints_hit(const Breakpoints *breakpoints, const Search *search)
{
    for (size_t i = 0; i < breakpoints->count; i++)
        if (holds(&breakpoints->items[i], search))
            return &breakpoints->items[i];
    return NULL;
}

void breakpoint_write(const Breakpoint *breakpoint, Buffer *text)
{
    buffer_add(text, breakpoint_subjects[breakpoint->subject]);
    if (breakpoint->subject >= SUBJECT_IMPROVED)
        return;
    buffer_format(text, " %s ", breakpoint->comparison->sign);
    if (breakpoint->firm)
        name_write(text, breakpoint->firm);
    else
        buffer_add(text, number_exact(breakpoint->value).text);
}

bool breakpoints_copy(Breakpoints *copy, const Breakpoints *from, Error *error)
{
    *copy = (Breakpoints){.last_number = from->last_number};
    bool copied = RESERVE(copy->items, copy->capacity, from->count);
    for (size_t i = 0; copied && i < from->count; i++) {
        Breakpoint *item = &copy->items[copy->count++];
        *item = from->items[i];
        if (item->firm) {
            item->firm = strdup(item->firm);
            copied = item->firm != NULL;
        }
    }
    if (!copied)
        breakpoints_free(copy);
    return copied || fail_memory(error);
}

void breakpoints_free(Breakpoints *breakpoints)
{
    for (size_t i = 0; i < breakpoints->count; i++)
        free(breakpoints->items[i].firm);
    free(breakpoints->items);
    *breakpoints = (Breakpoints){0};
}
