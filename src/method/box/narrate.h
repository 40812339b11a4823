/* What the box methods say about their work, from its actual numbers. */
#ifndef COURNOT_METHOD_BOX_NARRATE_H
#define COURNOT_METHOD_BOX_NARRATE_H

#include "method/box/inspect.h"

typedef void Narration(const Search *search, int digits, Buffer *text);

/* For the steps and the Method tables. Each speaks of the selected box. */
Narration narrate_check, narrate_selection, narrate_check_and_selection;
Narration narrate_bisection, narrate_points, narrate_gaps, narrate_deletions, narrate_u;
Narration narrate_iteration, narrate_exhaustion;

/* Sentences about any box. Each starts with a space unless `text` is empty or ends in one. */

/* Why it was, or would be, split where it is; it must have a `split_firm`. */
void narrate_why_there(const Search *search, size_t id, int digits, Buffer *text);
/* Runs the tests on a deleted box again, for their numbers. */
bool narrate_why_deleted(const Search *search, size_t id, int digits, Buffer *text, Error *error);

void narrate_sentence(Buffer *text, const char *format, ...) PRINTF_LIKE(2, 3);

typedef struct EdgeText {
    char text[80];
} EdgeText;

/* "0..30", or one number if both ends are the same. It has more than `digits` digits where that
 * is needed to tell the ends apart. */
EdgeText range_text(Range range, int digits);
/* The same, but "0+..30" where a setup cost is paid even at zero. */
EdgeText edge_text(const Edge *edge, int digits);

#endif
