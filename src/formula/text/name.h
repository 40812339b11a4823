/* The names in a formula, and how letters that run together, as in bQ, fall into names. */
#ifndef COURNOT_FORMULA_TEXT_NAME_H
#define COURNOT_FORMULA_TEXT_NAME_H

#include "formula/formula.h"
#include "formula/text/span.h"

enum {
    NAME_MOST_BYTES = 1000,
    NAME_MOST_SPLIT = 64, /* bytes in a run of letters that is taken for several names */
};

/* Letters, digits and underscores in their plain forms. A lowered index and one in braces both
 * become _INDEX. An index in quotes becomes _"INDEX, with no closing quote. */
typedef struct Name {
    char text[NAME_MOST_BYTES + 16];
    size_t length;
    bool too_long;
    size_t offsets[NAME_MOST_SPLIT + 1]; /* where each of its first bytes stood in the line */
} Name;

/* Takes nothing, and returns false, unless a letter comes next. */
bool name_take(Span *span, Name *name);

typedef enum Familiarity {
    NAME_UNKNOWN,
    NAME_POSSIBLE, /* one reading, which a product of shorter names may rival */
    NAME_CERTAIN,
} Familiarity;

/* What names mean where a formula stands. It comes before the names of the language. */
typedef struct Scope {
    void *context;
    Familiarity (*knows)(const void *context, const char *name);
    /* Makes the leaf, or says why not. It is also asked about a name that nobody knows. */
    bool (*resolve)(void *context, const char *name, Node *leaf, Error *error);
} Scope;

/* A function or constant of the language. */
typedef struct Builtin {
    const char *name;
    Node node;
} Builtin;

/* NULL past the last. Of several names for one thing, the first is the one to print. */
const Builtin *builtin_at(size_t index);
const Builtin *builtin_find(const char *name);

/* Where each of the names in a run of letters ends. */
typedef struct Split {
    size_t ends[NAME_MOST_SPLIT];
    size_t count;
} Split;

/* A run that cannot be split stays whole. One that splits in two ways is an error. */
bool name_split(const Name *name, const Scope *scope, Split *split, Error *error);

#endif
