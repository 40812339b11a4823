/* The optional left side of a formula, such as "TC1 =", "C'(q) =" or "P(q1, q2) =". */
#ifndef COURNOT_MODEL_TEXT_HEADING_H
#define COURNOT_MODEL_TEXT_HEADING_H

#include "model/text/vocabulary.h"

typedef enum Subject {
    SUBJECT_OTHER,
    SUBJECT_UNSAID, /* a bare "=", or a name such as f that says nothing */
    SUBJECT_COST,
    SUBJECT_MARGINAL_COST,
    SUBJECT_AVERAGE_COST,
    SUBJECT_PRICE,
    SUBJECT_OUTPUT,
    SUBJECT_DEMAND,
} Subject;

typedef struct Heading {
    Subject subject;
    char argument; /* the letter of the last one; 0 if there are none */
    bool bare;     /* that argument has no index */
    Span span;     /* without the "=" */
    Name name;
} Heading;

/* Moves past the "=". Takes nothing, and returns false, if there is no left side of this form.
 * `firm`, which may be NULL, is a name that the heading may have for an index. */
bool heading_take(Span *span, const char *firm, Heading *heading);

#endif
