#include "model/store/parameters.h"

#include "base/array.h"
#include "base/buffer.h"
#include "formula/text/name.h"
#include "formula/tree.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

typedef enum Progress {
    UNSEEN,
    ENTERED,
    FINISHED,
} Progress;

/* A frame of the depth-first search, which a chain of any length must not keep on the stack. */
typedef struct Visit {
    const Entry *caller;
    uint32_t node; /* the next one of its formula to look at */
    Progress progress;
} Visit;

void parameter_free(Entry *parameter)
{
    formula_release(parameter->formula);
    entry_free(parameter);
}

void parameters_free(Parameters *parameters)
{
    roster_free(&parameters->roster, parameter_free);
    free(parameters->slots);
    free(parameters->values);
    free(parameters->visits);
}

const Entry *parameters_find(const Parameters *parameters, const char *name)
{
    const Entry *entry = roster_find(&parameters->roster, name);
    if (entry || parameters->roster.count == 0)
        return entry;
    size_t index = strlen(name);
    while (index > 0 && symbol_is_digit((unsigned char)name[index - 1]))
        index--;
    if (index == 0 || index > NAME_MOST_SPLIT || !name[index])
        return NULL;
    const bool marked = name[index - 1] == '_';
    char other[NAME_MOST_BYTES];
    snprintf(other, sizeof other, "%.*s%s%s", (int)index - marked, name, marked ? "" : "_",
             name + index);
    return roster_find(&parameters->roster, other);
}

bool parameters_new_slot(Parameters *parameters, uint32_t *slot, Error *error)
{
    const size_t count = parameters->slot_count + 1;
    if (!RESERVE(parameters->slots, parameters->slot_capacity, count) ||
        !RESERVE(parameters->values, parameters->value_capacity, count) ||
        !RESERVE(parameters->visits, parameters->visit_capacity, count))
        return fail_memory(error);
    *slot = (uint32_t)parameters->slot_count++;
    parameters->slots[*slot] = (Slot){0};
    parameters->values[*slot] = 0;
    return true;
}

void parameters_splice(Parameters *parameters, Splice *splice)
{
    roster_splice(&parameters->roster, splice);
    for (size_t i = 0; i < splice->count; i++) {
        const Entry *entry = parameters->roster.entries[splice->position + i];
        parameters->slots[entry->slot].entry = entry;
        parameters->stale = true;
    }
}

/* `last` uses `first`, and was reached from it. */
static bool refuse_circle(const Parameters *parameters, const Entry *first, const Entry *last,
                          Error *error)
{
    enum {
        MOST_NAMED = 6
    };
    Buffer circle = {0};
    size_t named = 0;
    for (; last != first && named < MOST_NAMED; last = parameters->visits[last->slot].caller)
        buffer_format(&circle, "%s %s", named++ > 0 ? ", which is used by" : "",
                      excerpt_of(last->name).text);
    if (named == 0)
        fail(error, "%s is defined from itself, in a circle", excerpt_of(first->name).text);
    else
        fail(error, "parameters refer to each other in a circle: %s is used by%s, %s %s",
             excerpt_of(first->name).text, buffer_text(&circle),
             last == first ? "which is used by" : "and so on back to",
             excerpt_of(first->name).text);
    buffer_free(&circle);
    return false;
}

/* The next unfinished parameter that `entry` is defined from, or NULL. */
static const Entry *next_needed(const Parameters *parameters, const Entry *entry)
{
    for (Visit *visit = &parameters->visits[entry->slot]; visit->node < entry->formula->count;) {
        const Node *node = &entry->formula->nodes[visit->node++];
        if (node->op == OP_PARAMETER && parameters->visits[node->index].progress != FINISHED)
            return parameters->slots[node->index].entry;
    }
    return NULL;
}

static bool search_from(const Parameters *parameters, const Entry *entry, ParameterVisitor *visit,
                        void *context, Error *error)
{
    while (entry) {
        Visit *frame = &parameters->visits[entry->slot];
        frame->progress = ENTERED;
        const Entry *needed = next_needed(parameters, entry);
        if (needed && parameters->visits[needed->slot].progress == ENTERED)
            return refuse_circle(parameters, needed, entry, error);
        if (needed) {
            parameters->visits[needed->slot].caller = entry;
            entry = needed;
            continue;
        }
        if (!visit(context, entry, error))
            return false;
        frame->progress = FINISHED;
        entry = frame->caller;
    }
    return true;
}

bool parameters_in_order(const Parameters *parameters, ParameterVisitor *visit, void *context,
                         Error *error)
{
    const Roster *roster = &parameters->roster;
    for (size_t i = 0; i < roster->count; i++)
        parameters->visits[roster->entries[i]->slot] = (Visit){0};
    for (size_t i = 0; i < roster->count; i++)
        if (parameters->visits[roster->entries[i]->slot].progress == UNSEEN &&
            !search_from(parameters, roster->entries[i], visit, context, error))
            return false;
    return true;
}

typedef struct Valuation {
    const Entry *fixed;
    double *values;
} Valuation;

static bool evaluate(void *context, const Entry *parameter, Error *error)
{
    const Valuation *valuation = context;
    double *value = &valuation->values[parameter->slot];
    if (parameter != valuation->fixed)
        *value = formula_amount(parameter->formula, valuation->values);
    return isfinite(*value) || fail(error, "the value of %s is undefined or too large",
                                    excerpt_of(parameter->name).text);
}

bool parameters_evaluate(const Parameters *parameters, const Entry *fixed, double *values,
                         Error *error)
{
    Valuation valuation = {.fixed = fixed};
    valuation.values = values;
    return parameters_in_order(parameters, evaluate, &valuation, error);
}

bool parameters_follow(Parameters *parameters, const Entry *changed, Error *error)
{
    for (size_t i = 0; i < changed->formula->count; i++)
        if (changed->formula->nodes[i].op == OP_PARAMETER)
            parameters->slots[changed->formula->nodes[i].index].followed = true;
    parameters->stale = false;
    /* One that no other follows is in no circle either, so a chain is defined in linear time. */
    if (!parameters->slots[changed->slot].followed)
        return evaluate(&(Valuation){.values = parameters->values}, changed, error);
    return parameters_evaluate(parameters, NULL, parameters->values, error);
}

void parameters_restore(Parameters *parameters)
{
    Error impossible; /* every state that can be returned to has been evaluated before */
    if (parameters->stale)
        parameters_evaluate(parameters, NULL, parameters->values, &impossible);
    parameters->stale = false;
}
