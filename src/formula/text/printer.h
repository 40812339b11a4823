#ifndef COURNOT_FORMULA_TEXT_PRINTER_H
#define COURNOT_FORMULA_TEXT_PRINTER_H

#include "base/buffer.h"
#include "formula/formula.h"

typedef struct Notation {
    const void *context;
    /* Writes any leaf but a number. */
    void (*write_leaf)(const void *context, const Node *leaf, Buffer *text);
    int digits;       /* 0 for all that it takes to read each number back */
    bool pi_is_taken; /* by a price, so that the constant must be written in digits */
} Notation;

/* Adds the part of `formula` whose last node is `root`, so that it parses back to the same nodes.
 */
void formula_print_part(const Formula *formula, size_t root, const Notation *notation,
                        Buffer *text);
void formula_print(const Formula *formula, const Notation *notation, Buffer *text);

#endif
