/* A model as `show` reports it. */
#ifndef COURNOT_REPORT_MODEL_VIEW_H
#define COURNOT_REPORT_MODEL_VIEW_H

#include "model/describe.h"
#include "report/output.h"
#include "report/record.h"

/* The whole model, or the firm and the parameter of one name; SIZE_MAX where there is none. */
typedef struct ModelSelection {
    bool all;
    size_t firm, parameter;
} ModelSelection;

/* Set the model and the selection, leave the rest zero, and review it first. */
typedef struct ModelView {
    const Model *model;
    ModelSelection selection;
    Notes warnings;
    size_t not_convex;                /* firms whose own problem is known not to be */
    Buffer demand, parts[PART_COUNT]; /* the texts that a record borrows */
} ModelView;

/* The positions of the selected firms or parameters. */
typedef struct Stretch {
    size_t first, count;
} Stretch;

Stretch model_view_firms(const ModelView *view);
Stretch model_view_parameters(const ModelView *view);
const char *shape_word(Shape shape);

/* Looks over the selected firms, and warns of costs that fall. */
bool model_view_review(ModelView *view, const Watch *watch, Error *error);
bool model_view_write(const ModelView *view, const Output *out, Error *error);
bool model_view_record(ModelView *view, Record *record, Error *error);
void model_view_free(ModelView *view);

#endif
