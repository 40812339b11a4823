#ifndef COURNOT_MODEL_TEXT_PARTS_H
#define COURNOT_MODEL_TEXT_PARTS_H

#include "model/text/vocabulary.h"

/* Reads one part of the firm that `owner` tells of. `*formula` is NULL if the text is empty or
 * "none". */
bool part_read(Part part, Span text, const Vocabulary *owner, Notes *warnings, Formula **formula,
               Error *error);

#endif
