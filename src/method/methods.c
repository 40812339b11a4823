#include "method/methods.h"

#include "base/array.h"
#include "base/text.h"

#include <string.h>

/* The first that suits a market is the one to step, and the last the one to solve with. */
static const Method *const methods[] = {
    &method_global, &method_local, &method_guided, &method_replies, &method_price, &method_patterns,
};

const Method *method_at(size_t index)
{
    return index < COUNT_OF(methods) ? methods[index] : NULL;
}

static bool suits(const Method *method, const Market *market)
{
    return !method->rules || method->rules == market->rules;
}

static bool answers_to(const Method *method, const char *name)
{
    return (*name && text_starts_with(method->name, name)) ||
           (method->alias && strcmp(method->alias, name) == 0);
}

static void refuse_unknown(const char *name, const Market *market, Error *error)
{
    Buffer names = {0};
    for (size_t i = 0; i < COUNT_OF(methods); i++)
        if (suits(methods[i], market))
            buffer_format(&names, "%s%s", names.length ? ", " : "", methods[i]->name);
    fail(error, "`%.40s` is not a method; choose from %s", name, buffer_text(&names));
    buffer_free(&names);
}

const Method *method_find(const char *name, const Market *market, Error *error)
{
    const Method *found = NULL;
    for (size_t i = 0; i < COUNT_OF(methods); i++) {
        if (!answers_to(methods[i], name))
            continue;
        if (found && strcmp(found->name, methods[i]->name) != 0) {
            fail(error, "`%s` could be %s or %s", name, found->name, methods[i]->name);
            return NULL;
        }
        if (!found || suits(methods[i], market))
            found = methods[i];
    }
    if (!found)
        refuse_unknown(name, market, error);
    else if (!suits(found, market))
        fail(error, "`%s` is for %s markets; on a %s market use `solve` or `start %s`", found->name,
             found->rules->name, market->rules->name, method_to_step(market)->name);
    else
        return found;
    return NULL;
}

const Method *method_to_solve(const Market *market)
{
    size_t i = COUNT_OF(methods) - 1;
    while (i > 0 && !suits(methods[i], market))
        i--;
    return methods[i];
}

const Method *method_to_step(const Market *market)
{
    size_t i = 0;
    while (i + 1 < COUNT_OF(methods) && !suits(methods[i], market))
        i++;
    return methods[i];
}
