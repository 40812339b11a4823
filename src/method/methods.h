#ifndef COURNOT_METHOD_METHODS_H
#define COURNOT_METHOD_METHODS_H

#include "method/search.h"

extern const Method method_global, method_local, method_guided, method_replies, method_price,
    method_patterns;

/* Every method, for help and completion; NULL past the last. */
const Method *method_at(size_t index);
/* By name, alias or unique prefix. Fails if the method is not for this kind of market. */
const Method *method_find(const char *name, const Market *market, Error *error);
/* What `solve` and `step` use on this kind of market when no method is named. */
const Method *method_to_solve(const Market *market);
const Method *method_to_step(const Market *market);

#endif
