#include "model/store/change.h"

#include "base/array.h"

#include <stdlib.h>

void change_exchange(Change *change, Model *model)
{
    Contents *contents = model->contents;
    if (change->kind == CHANGE_FIRMS) {
        roster_splice(&contents->firms, &change->splice);
    } else if (change->kind == CHANGE_PARAMETERS) {
        parameters_splice(&contents->parameters, &change->splice);
    } else if (change->kind == CHANGE_DEMAND) {
        const Demand demand = contents->demand;
        contents->demand = *change->demand;
        *change->demand = demand;
    } else if (change->kind == CHANGE_COMPETITION) {
        const Competition competition = contents->competition;
        contents->competition = change->competition;
        change->competition = competition;
    } else {
        model->contents = change->contents;
        change->contents = contents;
    }
}

static void free_list(Entry *entry, EntryFree *free_entry)
{
    while (entry) {
        Entry *next = entry->next;
        free_entry(entry);
        entry = next;
    }
}

void change_free(Change *change)
{
    if (change->kind == CHANGE_FIRMS) {
        free_list(change->splice.held, firm_free);
    } else if (change->kind == CHANGE_PARAMETERS) {
        free_list(change->splice.held, parameter_free);
    } else if (change->kind == CHANGE_DEMAND) {
        formula_release(change->demand->equation);
        free(change->demand);
    } else if (change->kind == CHANGE_CONTENTS) {
        contents_free(change->contents);
    }
}

/* Takes over what `change` holds, also if it fails. */
static bool make(Model *model, Change change, Error *error)
{
    History *done = &model->done;
    if (!RESERVE(done->changes, done->change_capacity, done->change_count + 1)) {
        change_free(&change);
        return fail_memory(error);
    }
    change_exchange(&change, model);
    done->changes[done->change_count++] = change;
    return true;
}

static Change splice_of(ChangeKind kind, Entry *arriving, size_t position, size_t leaving)
{
    return (Change){.kind = kind, .splice = {arriving, (uint32_t)position, (uint32_t)leaving}};
}

bool journal_put_firm(Model *model, size_t position, const char *name, size_t stem, Terms *terms,
                      Error *error)
{
    Roster *firms = &model->contents->firms;
    if (position >= MODEL_MOST_FIRMS)
        return fail(error, "a model may have 1,000,000 firms at most");
    Entry *firm = roster_reserve(firms, position + 1, error) ? entry_new(name, error) : NULL;
    if (!firm)
        return false;
    firm->terms = terms_retain(terms);
    firm->stem = (uint32_t)stem;
    return make(model, splice_of(CHANGE_FIRMS, firm, position, position < firms->count), error);
}

bool journal_remove_firms(Model *model, size_t position, size_t count, Error *error)
{
    return make(model, splice_of(CHANGE_FIRMS, NULL, position, count), error);
}

bool journal_put_parameter(Model *model, const Entry *old, const char *name, Formula *formula,
                           Error *error)
{
    Parameters *parameters = &model->contents->parameters;
    const size_t position = old ? old->position : parameters->roster.count;
    uint32_t slot = old ? old->slot : 0;
    if (!old && !(roster_reserve(&parameters->roster, position + 1, error) &&
                  parameters_new_slot(parameters, &slot, error)))
        return false;
    Entry *parameter = entry_new(name, error);
    if (!parameter)
        return false;
    parameter->formula = formula_retain(formula);
    parameter->slot = slot;
    return make(model, splice_of(CHANGE_PARAMETERS, parameter, position, old != NULL), error) &&
           parameters_follow(parameters, parameters->slots[slot].entry, error);
}

bool journal_remove_parameter(Model *model, const Entry *parameter, Error *error)
{
    return make(model, splice_of(CHANGE_PARAMETERS, NULL, parameter->position, 1), error);
}

bool journal_put_demand(Model *model, Demand demand, Error *error)
{
    Change change = {.kind = CHANGE_DEMAND};
    change.demand = malloc(sizeof demand);
    if (!change.demand)
        return fail_memory(error);
    *change.demand = demand;
    formula_retain(demand.equation);
    return make(model, change, error);
}

bool journal_put_competition(Model *model, Competition competition, Error *error)
{
    return make(model, (Change){.kind = CHANGE_COMPETITION, .competition = competition}, error);
}

bool journal_clear(Model *model, Error *error)
{
    Contents *empty = contents_new(error);
    return empty && make(model, (Change){.kind = CHANGE_CONTENTS, .contents = empty}, error);
}
