/* A model as it was understood. Each function that writes adds to `text`, with numbers rounded to
 * `digits`, or exact if that is 0. */
#ifndef COURNOT_MODEL_DESCRIBE_H
#define COURNOT_MODEL_DESCRIBE_H

#include "market/cost.h"
#include "model/model.h"

/* False if there is no demand. The price is alpha - beta Q. */
bool model_demand_line(const Model *model, double *alpha, double *beta);
/* Both sides, as in "P = 100 - Q". */
void model_write_demand(const Model *model, int digits, Buffer *text);
void model_write_parameter(const Model *model, size_t parameter, int digits, Buffer *text);
/* The demand, and then the line that it comes to if that is not plain to see. */
void model_explain_demand(const Model *model, int digits, int value_digits, Buffer *text);
/* "NAME = FORMULA", and then its value if that is not plain to see. */
void model_explain_parameter(const Model *model, size_t parameter, int digits, int value_digits,
                             Buffer *text);
bool model_has_part(const Model *model, size_t firm, Part part);
/* False if the firm does not have the part. */
bool model_write_part(const Model *model, size_t firm, Part part, int digits, Buffer *text);
/* All its parts, each after a space and its keyword. */
void model_write_parts(const Model *model, size_t firm, int digits, Buffer *text);

typedef struct FirmFacts {
    Range range; /* of its output, or its price; the top is infinite if there is none yet */
    double setup;
    bool shape_known; /* what follows needs a range; a Bertrand cost has one shape throughout */
    Shape shape;
    bool falls;
    double falls_at;
    bool problem_known;  /* what follows needs a demand */
    bool problem_convex; /* its profit has one peak: in a Cournot market, h'' >= -2 beta */
} FirmFacts;

bool model_firm_facts(const Model *model, size_t firm, FirmFacts *facts, Error *error);

#endif
