/* Named numbers, which may be defined from one another. */
#ifndef COURNOT_MODEL_STORE_PARAMETERS_H
#define COURNOT_MODEL_STORE_PARAMETERS_H

#include "model/store/roster.h"

/* A formula knows a parameter by its slot, which renaming keeps and no other parameter gets. */
typedef struct Slot {
    const Entry *entry; /* while the parameter exists */
    bool followed;      /* another parameter has at some time been defined from it */
} Slot;

typedef struct Parameters {
    Roster roster;
    Slot *slots;
    double *values;       /* by slot */
    struct Visit *visits; /* working space, so that undoing needs no memory */
    size_t slot_count, slot_capacity, value_capacity, visit_capacity;
    bool stale; /* `values` has yet to follow a splice */
} Parameters;

void parameter_free(Entry *parameter);
void parameters_free(Parameters *parameters);

/* c1 and c_1 are one name. NULL if there is none. */
const Entry *parameters_find(const Parameters *parameters, const char *name);
bool parameters_new_slot(Parameters *parameters, uint32_t *slot, Error *error);
void parameters_splice(Parameters *parameters, Splice *splice);

typedef bool ParameterVisitor(void *context, const Entry *parameter, Error *error);

/* Visits each parameter after those that it is defined from. Fails on a circle. */
bool parameters_in_order(const Parameters *parameters, ParameterVisitor *visit, void *context,
                         Error *error);
/* Fills `values` by slot, but keeps what it holds for `fixed`, which may be NULL. */
bool parameters_evaluate(const Parameters *parameters, const Entry *fixed, double *values,
                         Error *error);
/* Brings the values up to date when only `changed` was spliced in. */
bool parameters_follow(Parameters *parameters, const Entry *changed, Error *error);
/* Brings them up to date after a return to an earlier state. */
void parameters_restore(Parameters *parameters);

#endif
