#include "model/store/terms.h"

#include "formula/tree.h"

#include <stdlib.h>

bool terms_match(const Terms *terms, Formula *const parts[PART_COUNT])
{
    for (Part part = 0; part < PART_COUNT; part++)
        if (!formula_same(terms->parts[part], parts[part]))
            return false;
    return true;
}

Terms *terms_share(TermsPool *pool, Formula *const parts[PART_COUNT], Error *error)
{
    uint64_t hash = 0;
    for (Part part = 0; part < PART_COUNT; part++)
        hash = hash * 31 + formula_hash(parts[part]);
    Terms **recent = &pool->recent[hash % TERMS_REMEMBERED];
    if (*recent && terms_match(*recent, parts))
        return terms_retain(*recent);
    Terms *terms = calloc(1, sizeof *terms);
    if (!terms) {
        fail_memory(error);
        return NULL;
    }
    for (Part part = 0; part < PART_COUNT; part++)
        terms->parts[part] = formula_retain(parts[part]);
    terms_release(*recent);
    *recent = terms_retain(terms);
    return terms_retain(terms);
}

void terms_pool_free(TermsPool *pool)
{
    for (size_t i = 0; i < TERMS_REMEMBERED; i++)
        terms_release(pool->recent[i]);
}

Terms *terms_retain(Terms *terms)
{
    terms->references++;
    return terms;
}

void terms_release(Terms *terms)
{
    if (!terms || --terms->references > 0)
        return;
    parts_release(terms->parts);
    if (terms->cost)
        cost_release(terms->cost);
    free(terms);
}

void parts_release(Formula *const parts[PART_COUNT])
{
    for (Part part = 0; part < PART_COUNT; part++)
        formula_release(parts[part]);
}
