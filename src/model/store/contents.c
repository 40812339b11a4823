#include "model/store/contents.h"

#include <stdlib.h>

Contents *contents_new(Error *error)
{
    Contents *contents = calloc(1, sizeof *contents);
    if (!contents)
        fail_memory(error);
    return contents;
}

void firm_free(Entry *firm)
{
    terms_release(firm->terms);
    entry_free(firm);
}

void contents_free(Contents *contents)
{
    if (!contents)
        return;
    formula_release(contents->demand.equation);
    parameters_free(&contents->parameters);
    roster_free(&contents->firms, firm_free);
    roster_free(&contents->price_names, entry_free);
    terms_pool_free(&contents->pool);
    free(contents);
}
