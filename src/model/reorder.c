/* Dropping and renaming firms, which must never change whose price a formula means. */
#include "formula/tree.h"
#include "model/define.h"
#include "model/firms.h"
#include "model/numbers.h"
#include "model/store/prices.h"

/* The firms that are about to go; none, if one is only to be renamed. */
typedef struct Removal {
    const Contents *contents;
    size_t position, count;
} Removal;

static Node price_after(const void *context, Node leaf)
{
    const Removal *removal = context;
    const Contents *contents = removal->contents;
    leaf = price_pinned(contents, leaf);
    const size_t firm = price_number(leaf.index);
    if (leaf.op != OP_PRICE || price_kind(leaf.index) != PRICE_AT || firm < removal->position ||
        firm >= contents->firms.count)
        return leaf;
    if (firm >= removal->position + removal->count)
        return price_leaf(PRICE_AT, firm - removal->count);
    const Entry *name = roster_find(&contents->price_names, contents->firms.entries[firm]->name);
    return price_leaf(PRICE_DROPPED, name->position);
}

static bool put_demand(Model *model, const Entry *firm, Formula *demand, Error *error)
{
    Formula *parts[PART_COUNT];
    for (Part part = 0; part < PART_COUNT; part++)
        parts[part] = part == PART_DEMAND ? demand : firm->terms->parts[part];
    Terms *terms = terms_share(&model->contents->pool, parts, error);
    const bool put =
        terms && journal_put_firm(model, firm->position, firm->name, firm->stem, terms, error);
    terms_release(terms);
    return put;
}

static bool rewrite_prices(Model *model, size_t position, size_t count, Error *error)
{
    Contents *contents = model->contents;
    if (contents->competition != COMPETITION_BERTRAND)
        return true;
    for (size_t i = position; i < position + count; i++)
        if (!roster_intern(&contents->price_names, contents->firms.entries[i]->name, error))
            return false;
    const Removal removal = {contents, position, count};
    for (size_t i = 0; i < contents->firms.count; i++) {
        const Entry *firm = contents->firms.entries[i];
        Formula *old = firm->terms->parts[PART_DEMAND];
        if (!old)
            continue;
        Formula *demand = formula_change_leaves(old, price_after, &removal, error);
        const bool kept = demand == old || (demand && put_demand(model, firm, demand, error));
        formula_release(demand);
        if (!kept)
            return false;
    }
    return true;
}

/* A firm whose demand has the price of a dropped firm of this name, or NULL. */
static const Entry *firm_missing(const Contents *contents, const char *name)
{
    const Entry *dropped = roster_find(&contents->price_names, name);
    for (size_t i = 0; dropped && i < contents->firms.count; i++) {
        const Entry *firm = contents->firms.entries[i];
        if (formula_has_leaf(firm->terms->parts[PART_DEMAND], OP_PRICE,
                             price_leaf(PRICE_DROPPED, dropped->position).index))
            return firm;
    }
    return NULL;
}

bool remove_firms(Model *model, size_t position, size_t count, Notes *warnings, Error *error)
{
    const char *name = model_firm_name(model, position); /* the journal keeps it */
    if (!rewrite_prices(model, position, count, error) ||
        !journal_remove_firms(model, position, count, error))
        return false;
    const Entry *user = firm_missing(model->contents, name);
    if (user)
        notes_add(warnings,
                  "the demand of %s still has the price of %s; change it before using the market",
                  excerpt_of(user->name).text, excerpt_of(name).text);
    return true;
}

bool model_drop_firm(Model *model, size_t firm, Notes *warnings, Error *error)
{
    const char *name = model_firm_name(model, firm);
    return model_begin(model, error) &&
           journal_finish(model, remove_firms(model, firm, 1, warnings, error), "drop", name);
}

static bool rename_firm(Model *model, size_t firm, const char *name, Error *error)
{
    const Contents *contents = model->contents;
    if (!rewrite_prices(model, 0, 0, error))
        return false;
    const Entry *user = firm_missing(contents, name);
    if (user)
        return fail(error,
                    "the demand of %s still has the price of the dropped firm %s, so no "
                    "other can take that name yet",
                    excerpt_of(user->name).text, excerpt_of(name).text);
    return journal_put_firm(model, firm, name, 0, contents->firms.entries[firm]->terms, error) &&
           (contents->competition != COMPETITION_BERTRAND || check_firms(contents, NULL, error));
}

bool model_rename_firm(Model *model, size_t firm, const char *name, Error *error)
{
    const char *old = model_firm_name(model, firm);
    const Entry *namesake = roster_find(&model->contents->firms, name);
    if (namesake && namesake->position != firm)
        return fail(error, "there is a firm %s already", excerpt_of(namesake->name).text);
    return check_firm_name(name, error) && model_begin(model, error) &&
           journal_finish(model, rename_firm(model, firm, name, error), "rename", old);
}
