/* The edits that commands make. Each is one step for `undo`; `watch` and `warnings` may be NULL. */
#ifndef COURNOT_MODEL_DEFINE_H
#define COURNOT_MODEL_DEFINE_H

#include "formula/text/span.h"
#include "model/model.h"

/* What was typed for a firm. */
typedef struct FirmText {
    const char *name;
    size_t count;           /* 0 if none was given */
    Span parts[PART_COUNT]; /* `text` is NULL if it was not given; "none" removes it */
} FirmText;

/* Finds the parts in what follows a firm's name, up to the end or a comment. */
bool firm_text_read(Span span, FirmText *firm, Error *error);
/* Whether a name would be taken for a part of a firm, if it had no quotes. */
bool is_firm_keyword(const char *word);

/* `faulty` is as for model_define_firm. */
bool model_set_firm(Model *model, const FirmText *firm, const Watch *watch, Notes *warnings,
                    Part *faulty, Error *error);
bool model_set_demand(Model *model, Span text, const Watch *watch, Error *error);
/* `text` is NAME = FORMULA. Gives the parameter's position. */
bool model_let(Model *model, Span text, const Watch *watch, Notes *warnings, size_t *parameter,
               Error *error);
bool model_set_competition(Model *model, Competition competition, Error *error);

bool model_find_parameter(const Model *model, const char *name, size_t *parameter);
bool model_uses_parameter(const Model *model, size_t parameter);
/* Fails with "there is no firm or parameter", and the nearest name. */
bool model_refuse_name(const Model *model, const char *name, Error *error);

bool model_drop_firm(Model *model, size_t firm, Notes *warnings, Error *error);
/* Fails if a formula uses it. */
bool model_drop_parameter(Model *model, size_t parameter, Error *error);
bool model_rename_firm(Model *model, size_t firm, const char *name, Error *error);
bool model_rename_parameter(Model *model, size_t parameter, const char *name, Error *error);

#endif
