/* What the names in a formula mean, which depends on what the formula is for. */
#ifndef COURNOT_MODEL_TEXT_VOCABULARY_H
#define COURNOT_MODEL_TEXT_VOCABULARY_H

#include "formula/text/name.h"
#include "model/define.h"
#include "model/store/contents.h"

typedef enum Purpose {
    PURPOSE_AMOUNT,        /* parameters only */
    PURPOSE_COST,          /* and the firm's own output */
    PURPOSE_MARKET_DEMAND, /* and the price, and the total or the outputs that it sums */
    PURPOSE_FIRM_DEMAND,   /* and prices */
} Purpose;

typedef struct Vocabulary {
    Contents *contents;
    Purpose purpose;
    const char *firm;      /* whose formula it is; NULL if it is no firm's */
    size_t position;       /* of that firm, from 1; 0 if the formula is for several */
    const char *parameter; /* that the formula defines, or NULL */

    /* What reading has met. */
    char letter, other_letter; /* for output; 0 for none */
    bool bare;                 /* an output with no index */
    bool p_i, own_price;       /* p_i for the firm's own price; that price bare or by name */
    size_t number;             /* an index above 1 straight after the letter, as in q2 */
    Roster indices;            /* of the outputs in a market's demand, which the caller frees */
} Vocabulary;

Formula *vocabulary_parse(Vocabulary *vocabulary, Span span, Error *error);

/* A name that starts as an output or a price does, such as q, x1, q_i, pA or p_"Big Co". */
typedef struct Variable {
    char letter; /* x, q, y or p */
    const char *index;
    bool marked, quoted; /* by an underscore; by a quote after that */
    size_t position;     /* what the index says, if it is a number; otherwise 0 */
} Variable;

bool variable_of(const char *name, Variable *variable);
bool variable_is_own(const Variable *variable, const Vocabulary *vocabulary);

Purpose part_purpose(Part part);
/* PART_COUNT for any other word. */
Part part_named(const char *word);
/* Fails if a formula would take the name for something else. */
bool check_parameter_name(const char *name, Error *error);

#endif
