/* The edits of what all firms depend on: the kind of market, its demand and its parameters. */
#include "model/define.h"

#include "base/text.h"
#include "formula/tree.h"
#include "model/demand.h"
#include "model/firms.h"
#include "model/numbers.h"
#include "model/text/vocabulary.h"

#include <string.h>

static bool put_demand(Model *model, Span text, const Watch *watch, Error *error)
{
    Demand demand;
    const bool put =
        (demand_read(model->contents, text, &demand, error) || fail_placed(error, text.at)) &&
        journal_put_demand(model, demand, error);
    formula_release(demand.equation);
    return put && check_firms(model->contents, watch, error);
}

bool model_set_demand(Model *model, Span text, const Watch *watch, Error *error)
{
    if (model_competition(model) == COMPETITION_BERTRAND)
        return fail(error, "in a Bertrand market each firm has its own demand, as in "
                           "`firm a demand 100 - 2p1 + p2`; identical products, where the "
                           "cheapest firm takes all, are not covered");
    return model_begin(model, error) &&
           journal_finish(model, put_demand(model, span_trimmed(text), watch, error), "demand",
                          NULL);
}

static bool check_convertible(const Contents *contents, Competition competition, Error *error)
{
    const char *kind = competition == COMPETITION_BERTRAND ? "Bertrand" : "Cournot";
    if (contents->demand.equation)
        return fail(error, "a Bertrand market has no demand of its own; start afresh with `new`");
    for (size_t i = 0; i < contents->firms.count; i++) {
        const Entry *firm = contents->firms.entries[i];
        for (Part part = 0; part < PART_COUNT; part++)
            if (firm->terms->parts[part] && !part_belongs(part, competition))
                return fail(error,
                            "firm %s has a %s, which no firm in a %s market has; start afresh "
                            "with `new`",
                            excerpt_of(firm->name).text, part_name(part), kind);
    }
    return true;
}

bool model_set_competition(Model *model, Competition competition, Error *error)
{
    if (competition == model_competition(model))
        return true;
    if (!check_convertible(model->contents, competition, error) || !model_begin(model, error))
        return false;
    const bool set = journal_put_competition(model, competition, error) &&
                     check_firms(model->contents, NULL, error);
    return journal_finish(model, set, "market", NULL);
}

/* Brings the demand up to date with the parameters, and checks that the firms are still sound. */
static bool follow_parameters(Model *model, const Watch *watch, Error *error)
{
    const Contents *contents = model->contents;
    Demand demand = contents->demand;
    if (formula_has(demand.equation, OP_PARAMETER) &&
        !(demand_solve(contents, contents->parameters.values, &demand, error) &&
          journal_put_demand(model, demand, error)))
        return false;
    return check_firms(contents, watch, error);
}

static bool put_parameter(Model *model, const char *name, Span text, const Watch *watch,
                          Error *error)
{
    const Entry *old = parameters_find(&model->contents->parameters, name);
    Vocabulary vocabulary = {.contents = model->contents, .parameter = name};
    Formula *formula = vocabulary_parse(&vocabulary, text, error);
    const bool put =
        formula && journal_put_parameter(model, old, old ? old->name : name, formula, error);
    formula_release(formula);
    return (put && (!old || follow_parameters(model, watch, error))) || fail_placed(error, text.at);
}

static bool take_parameter_name(Span *text, Name *name, Error *error)
{
    const size_t start = text->at;
    if (!name_take(text, name))
        return fail_at(error, start, "expected a parameter's name, which starts with a letter");
    return check_parameter_name(name->text, error) || fail_placed(error, start);
}

bool model_let(Model *model, Span text, const Watch *watch, Notes *warnings, size_t *parameter,
               Error *error)
{
    Name name;
    span_skip_spaces(&text);
    if (!take_parameter_name(&text, &name, error))
        return false;
    span_skip_spaces(&text);
    if (!span_take(&text, '='))
        return fail_at(error, text.at, "expected = and a formula, as in `let c = 10`");
    const char *second = memchr(text.text + text.at, '=', text.end - text.at);
    if (second)
        return fail_at(error, (size_t)(second - text.text),
                       "`let` defines one parameter to a line");
    if (!model_begin(model, error) ||
        !journal_finish(model, put_parameter(model, name.text, span_trimmed(text), watch, error),
                        "let", name.text))
        return false;
    model_find_parameter(model, name.text, parameter);
    const char *first = model_parameter_name(model, *parameter);
    if (text_same(first, name.text) && strcmp(first, name.text) != 0)
        notes_add(warnings, "letter case never matters, so setting %s has changed %s", name.text,
                  first);
    return true;
}

bool model_find_parameter(const Model *model, const char *name, size_t *parameter)
{
    Span text = span_of(name);
    Name plain;
    if (!name_take(&text, &plain) || span_peek(text))
        return false;
    const Entry *entry = parameters_find(&model->contents->parameters, plain.text);
    if (entry)
        *parameter = entry->position;
    return entry != NULL;
}

bool model_refuse_name(const Model *model, const char *name, Error *error)
{
    const char *nearest = roster_suggest(&model->contents->firms, name);
    if (!nearest)
        nearest = roster_suggest(&model->contents->parameters.roster, name);
    return fail(error, "there is no firm or parameter %s%s%s%s", excerpt_of(name).text,
                nearest ? "; did you mean " : "", nearest ? nearest : "", nearest ? "?" : "");
}

static bool check_unused(const Contents *contents, const Entry *parameter, Error *error)
{
    const Roster *others = &contents->parameters.roster;
    if (formula_has_leaf(contents->demand.equation, OP_PARAMETER, parameter->slot))
        return fail(error, "the demand uses %s", parameter->name);
    for (size_t i = 0; i < others->count; i++)
        if (formula_has_leaf(others->entries[i]->formula, OP_PARAMETER, parameter->slot))
            return fail(error, "the parameter %s uses %s", others->entries[i]->name,
                        parameter->name);
    for (size_t i = 0; i < contents->firms.count; i++) {
        const Entry *firm = contents->firms.entries[i];
        for (Part part = 0; part < PART_COUNT; part++)
            if (formula_has_leaf(firm->terms->parts[part], OP_PARAMETER, parameter->slot))
                return fail(error, "the %s of firm %s uses %s", part_name(part),
                            excerpt_of(firm->name).text, parameter->name);
    }
    return true;
}

bool model_uses_parameter(const Model *model, size_t parameter)
{
    Error user;
    return !check_unused(model->contents, model->contents->parameters.roster.entries[parameter],
                         &user);
}

bool model_drop_parameter(Model *model, size_t parameter, Error *error)
{
    const Entry *entry = model->contents->parameters.roster.entries[parameter];
    if (!check_unused(model->contents, entry, error))
        return fail_within(error, "cannot drop %s", entry->name);
    return model_begin(model, error) &&
           journal_finish(model, journal_remove_parameter(model, entry, error), "drop",
                          entry->name);
}

bool model_rename_parameter(Model *model, size_t parameter, const char *name, Error *error)
{
    const Entry *old = model->contents->parameters.roster.entries[parameter];
    Span text = span_of(name);
    Name plain;
    if (!name_take(&text, &plain) || span_peek(text))
        return fail(error,
                    "a parameter's name is a letter, and then letters, digits or underscores");
    const Entry *namesake = parameters_find(&model->contents->parameters, plain.text);
    if (namesake && namesake != old)
        return fail(error, "there is a parameter %s already", namesake->name);
    return check_parameter_name(plain.text, error) && model_begin(model, error) &&
           journal_finish(model, journal_put_parameter(model, old, plain.text, old->formula, error),
                          "rename", old->name);
}
