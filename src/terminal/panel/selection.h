/* What browsing changes: the selected box, the folds of the tree and the firms in the charts. */
#ifndef COURNOT_TERMINAL_PANEL_SELECTION_H
#define COURNOT_TERMINAL_PANEL_SELECTION_H

#include "terminal/windows/view.h"

typedef struct Selection {
    Session *session;
    Choices *choices;
} Selection;

/* If there are boxes, selects the marked one and gives the focus to a window that holds it. */
void selection_begin(Selection selection, bool in_tree);

/* These need a focus. A move to a relative takes it to the tree, where relatives can be seen. */
void selection_switch_focus(Selection selection);
/* Down by `rows`, or up if negative, as far as there are any. */
void selection_move(Selection selection, long rows);
void selection_go_to_parent(Selection selection);
void selection_go_to_child(Selection selection);
void selection_go_to_sibling(Selection selection);
void selection_go_to_best(Selection selection);
void selection_fold(Selection selection);

/* To the next firm or the one before, on one axis of the map or in the chart of one firm. */
void selection_turn_pair(Selection selection, size_t axis, bool forward);
void selection_turn_single(Selection selection, bool forward);

#endif
