/* Formulas in x and the parameters a, b and c, for trying the language without a model. */
#ifndef COURNOT_TESTS_TOY_SCOPE_H
#define COURNOT_TESTS_TOY_SCOPE_H

#include "base/text.h"
#include "formula/text/parser.h"
#include "formula/text/printer.h"

static const char *const toy_names[] = {"a", "b", "c", "x"};

enum {
    TOY_PARAMETERS = 3
};

static inline uint32_t toy_find(const char *name)
{
    uint32_t index = 0;
    while (index <= TOY_PARAMETERS && !text_same(name, toy_names[index]))
        index++;
    return index;
}

static inline Familiarity toy_knows(const void *context, const char *name)
{
    (void)context;
    return toy_find(name) <= TOY_PARAMETERS ? NAME_CERTAIN : NAME_UNKNOWN;
}

static inline bool toy_resolve(void *context, const char *name, Node *leaf, Error *error)
{
    (void)context;
    const uint32_t index = toy_find(name);
    *leaf = index < TOY_PARAMETERS ? (Node){OP_PARAMETER, index, 0} : (Node){OP_VARIABLE, 0, 0};
    return index <= TOY_PARAMETERS || fail(error, "unknown name");
}

static inline void toy_write_leaf(const void *context, const Node *leaf, Buffer *text)
{
    (void)context;
    buffer_add(text, toy_names[leaf->op == OP_PARAMETER ? leaf->index : TOY_PARAMETERS]);
}

static inline Formula *toy_parse(const char *text, Error *error)
{
    return formula_parse(span_of(text), &(Scope){NULL, toy_knows, toy_resolve}, error);
}

static inline void toy_print(const Formula *formula, Buffer *text)
{
    formula_print(formula, &(Notation){.write_leaf = toy_write_leaf}, text);
}

#endif
