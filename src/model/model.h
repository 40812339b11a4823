/* A market as the user defined it: names, formulas and parameters, with the history of its edits.
 * Every edit is checked, and one that fails changes nothing. */
#ifndef COURNOT_MODEL_MODEL_H
#define COURNOT_MODEL_MODEL_H

#include "base/watch.h"
#include "market/market.h"

#include <stdint.h>
#include <stdio.h>

enum {
    MODEL_MOST_FIRMS = 1000000
};

typedef struct Model Model;

typedef enum Competition {
    COMPETITION_COURNOT,
    COMPETITION_BERTRAND,
} Competition;

/* What a firm is defined by: one formula each. */
typedef enum Part {
    PART_DEMAND, /* Bertrand only */
    PART_COST,
    PART_MC,    /* in place of the cost */
    PART_SETUP, /* Cournot only, as are the next two */
    PART_MINIMUM,
    PART_CAPACITY,
    PART_CEILING, /* Bertrand only */
    PART_COUNT,
} Part;

/* The keyword, such as "capacity". */
const char *part_name(Part part);

Model *model_new(Error *error);
/* Accepts NULL. */
void model_free(Model *model);

/* Equal revisions mean an equal model; that of a new one is 0. Undoing an edit brings back the
 * revision from before it. */
uint64_t model_revision(const Model *model);
/* No demand, no firms and no parameters. */
bool model_is_empty(const Model *model);
Competition model_competition(const Model *model);

/* Names are found in any letter case, and last until the next edit. */
size_t model_firm_count(const Model *model);
const char *model_firm_name(const Model *model, size_t firm);
bool model_find_firm(const Model *model, const char *name, size_t *firm);
size_t model_parameter_count(const Model *model);
const char *model_parameter_name(const Model *model, size_t parameter);
/* False if there is no such parameter. */
bool model_parameter_value(const Model *model, const char *name, double *value);

/* The model as numbers. `watch` and `warnings` may be NULL. */
Market *model_market(const Model *model, const Watch *watch, Notes *warnings, Error *error);
/* The same, as if `parameter` were `value`; those defined from it follow. */
Market *model_market_with(const Model *model, const char *parameter, double value,
                          const Watch *watch, Notes *warnings, Error *error);

/* Each edit is one step for `undo`, unless a transaction gathers several. */

/* Leaves an empty Cournot model. */
bool model_clear(Model *model, Error *error);
/* Replaces the model by one of the paper's random markets. */
bool model_generate(Model *model, size_t firms, size_t concave, uint32_t seed, const Watch *watch,
                    Error *error);
/* Adds a firm, or changes the given parts of one. Each text is one whole formula, or empty to
 * remove that part, or NULL to leave it. An error is placed in the text of `*faulty`, which is
 * PART_COUNT if no one part is at fault. */
bool model_define_firm(Model *model, const char *name, const char *const texts[PART_COUNT],
                       Part *faulty, Error *error);

/* Transactions nest. Each that began ends in one call of model_commit or model_abort. */
bool model_begin(Model *model, Error *error);
/* Makes all the edits since model_begin one step, with a label such as "load x.cournot". */
void model_commit(Model *model, const char *format, ...) PRINTF_LIKE(2, 3);
/* Restores the model, and what can be undone and redone, to what they were at model_begin. */
void model_abort(Model *model);

/* Within a transaction these reach only its own steps. `*label` lasts until the next edit. */
bool model_undo(Model *model, const char **label, Error *error);
bool model_redo(Model *model, const char **label, Error *error);

/* Writes the commands that make this model out of an empty one, to the last digit. The caller
 * checks the stream. */
bool model_write(const Model *model, FILE *stream, Error *error);
/* Adds a name as a command would take it: in quotes, if it needs them. */
void name_write(Buffer *text, const char *name);

#endif
