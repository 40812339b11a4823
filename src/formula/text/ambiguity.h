/* The places where the priority of operators gives one reading, and a person may mean another.
 * Each check fails, naming both, if what follows a construct might be meant as part of it. */
#ifndef COURNOT_FORMULA_TEXT_AMBIGUITY_H
#define COURNOT_FORMULA_TEXT_AMBIGUITY_H

#include "formula/text/lexer.h"

/* A quotient, a power or a function's call that has just been read. */
typedef struct Construct {
    const char *text;
    const Token *first;
    const Token *operand; /* the first of its divisor, exponent or argument */
    const Token *next;    /* the one after it */
} Construct;

bool check_quotient(Construct quotient, Error *error);
bool check_power(Construct power, Error *error);
bool check_superscript(Construct power, Error *error);
/* For a function whose argument has no brackets. */
bool check_bare_call(Construct call, Error *error);
/* For a function whose argument has brackets. */
bool check_call(Construct call, Error *error);
/* For the token that starts the right factor of a product with no sign. */
bool check_juxtaposition(const char *text, const Token *factor, Error *error);

#endif
