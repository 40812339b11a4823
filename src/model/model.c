#include "model/model.h"

#include "model/store/journal.h"

#include <stdlib.h>

const char *part_name(Part part)
{
    static const char *const names[PART_COUNT] = {
        [PART_DEMAND] = "demand",   [PART_COST] = "cost",       [PART_MC] = "mc",
        [PART_SETUP] = "setup",     [PART_MINIMUM] = "minimum", [PART_CAPACITY] = "capacity",
        [PART_CEILING] = "ceiling",
    };
    return names[part];
}

Model *model_new(Error *error)
{
    Model *model = calloc(1, sizeof *model);
    if (model)
        model->contents = contents_new(error);
    if (model && model->contents)
        return model;
    free(model);
    fail_memory(error);
    return NULL;
}

void model_free(Model *model)
{
    if (!model)
        return;
    history_free(&model->done);
    history_free(&model->undone);
    contents_free(model->contents);
    free(model->transactions);
    free(model);
}

uint64_t model_revision(const Model *model)
{
    return model->revision;
}

bool model_is_empty(const Model *model)
{
    return !model->contents->demand.equation && model_firm_count(model) == 0 &&
           model_parameter_count(model) == 0;
}

Competition model_competition(const Model *model)
{
    return model->contents->competition;
}

size_t model_firm_count(const Model *model)
{
    return model->contents->firms.count;
}

const char *model_firm_name(const Model *model, size_t firm)
{
    return model->contents->firms.entries[firm]->name;
}

bool model_find_firm(const Model *model, const char *name, size_t *firm)
{
    const Entry *entry = roster_find(&model->contents->firms, name);
    if (entry)
        *firm = entry->position;
    return entry != NULL;
}

size_t model_parameter_count(const Model *model)
{
    return model->contents->parameters.roster.count;
}

const char *model_parameter_name(const Model *model, size_t parameter)
{
    return model->contents->parameters.roster.entries[parameter]->name;
}

bool model_parameter_value(const Model *model, const char *name, double *value)
{
    const Parameters *parameters = &model->contents->parameters;
    const Entry *entry = parameters_find(parameters, name);
    if (entry)
        *value = parameters->values[entry->slot];
    return entry != NULL;
}

bool model_clear(Model *model, Error *error)
{
    return model_begin(model, error) &&
           journal_finish(model, journal_clear(model, error), "new", NULL);
}
