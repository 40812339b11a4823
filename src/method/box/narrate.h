/* What the box methods say about their work, from its actual numbers. */
#ifndef COURNOT_METHOD_BOX_NARRATE_H
#define COURNOT_METHOD_BOX_NARRATE_H

#include "method/search.h"

typedef void Narration(const Search *search, int digits, Buffer *text);

/* For the steps and the Method tables. Each speaks of the selected box. */
Narration narrate_check, narrate_selection, narrate_check_and_selection;
Narration narrate_bisection, narrate_points, narrate_gaps, narrate_deletions, narrate_u;
Narration narrate_iteration, narrate_exhaustion;

#endif
