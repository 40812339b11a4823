#ifndef COURNOT_FORMULA_TEXT_PARSER_H
#define COURNOT_FORMULA_TEXT_PARSER_H

#include "formula/text/name.h"

/* Reads the whole of `span` as one expression. Numbers in the result are never negative. */
Formula *formula_parse(Span span, const Scope *scope, Error *error);

#endif
