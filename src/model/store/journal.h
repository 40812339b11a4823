/* The few changes that every edit is made of. Each exchanges a piece of the contents for the piece
 * that it holds, so making it a second time undoes it, and undoing needs no copy of the model. */
#ifndef COURNOT_MODEL_STORE_JOURNAL_H
#define COURNOT_MODEL_STORE_JOURNAL_H

#include "model/store/contents.h"

/* Steps that can be undone, or redone; the next is the last. */
typedef struct History {
    struct Change *changes;
    struct Step *steps;
    size_t change_count, change_capacity, step_count, step_capacity;
    Buffer labels;
} History;

struct Model {
    Contents *contents;
    uint64_t revision, revisions_issued;
    History done, undone;
    struct Transaction *transactions; /* the open ones */
    size_t transaction_count, transaction_capacity;
};

void history_free(History *history);

/* These are for use within a transaction. */

/* Puts a firm at `position`, in place of the one there or after the last. */
bool journal_put_firm(Model *model, size_t position, const char *name, size_t stem, Terms *terms,
                      Error *error);
bool journal_remove_firms(Model *model, size_t position, size_t count, Error *error);
/* Puts a parameter in place of `old`, or after the last if that is NULL, and evaluates it. */
bool journal_put_parameter(Model *model, const Entry *old, const char *name, Formula *formula,
                           Error *error);
bool journal_remove_parameter(Model *model, const Entry *parameter, Error *error);
/* Retains the equation. */
bool journal_put_demand(Model *model, Demand demand, Error *error);
bool journal_put_competition(Model *model, Competition competition, Error *error);
bool journal_clear(Model *model, Error *error);

/* Commits or aborts the transaction, and returns `succeeded`. The label is the command, and the
 * name that it was about unless that is NULL. */
bool journal_finish(Model *model, bool succeeded, const char *command, const char *name);

#endif
