/* Writing a model's formulas with the names that it gives their leaves. */
#ifndef COURNOT_MODEL_TEXT_NOTATION_H
#define COURNOT_MODEL_TEXT_NOTATION_H

#include "formula/text/printer.h"
#include "model/text/vocabulary.h"

Notation notation_for(const Contents *contents, Purpose purpose, int digits);
/* For a message: the part of `formula` whose last node is `root`. */
Excerpt excerpt_of_part(const Contents *contents, Purpose purpose, const Formula *formula,
                        size_t root);
/* For a message: the price whose leaf has this index. */
Excerpt excerpt_of_price(const Contents *contents, uint32_t index);

#endif
