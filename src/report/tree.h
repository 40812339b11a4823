/* The tree of boxes as indented rows, a box before its lower half and that before its upper half.
 * Each function takes the search of a box method. */
#ifndef COURNOT_REPORT_TREE_H
#define COURNOT_REPORT_TREE_H

#include "method/box/inspect.h"
#include "report/output.h"
#include "report/record.h"

/* Which rows show; {.search = s, .selected = NO_BOX} is the whole tree. A subtree with no active
 * box is folded unless it holds the best point, and the boxes above `selected` never are. */
typedef struct TreeView {
    const Search *search;
    size_t root;
    size_t levels;         /* how many to show, the root's included; 0 for all */
    size_t selected;       /* marked; or NO_BOX */
    const size_t *toggled; /* boxes that the user has folded, or unfolded if they are dead */
    size_t toggled_count;
} TreeView;

/* Whether a box has halves that the view hides. */
bool tree_is_folded(const TreeView *view, size_t id);
/* The neighbouring rows, or NO_BOX. */
size_t tree_row_after(const TreeView *view, size_t id);
size_t tree_row_before(const TreeView *view, size_t id);
/* How many rows the view has, counting no further than `most`. */
size_t tree_count_rows(const TreeView *view, size_t most);

/* At most `rows` lines, with the selected box near the middle, or else from the root on. Returns
 * how many. The time depends on `rows` and on depth, not on the number of boxes. */
size_t tree_write_window(const TreeView *view, size_t rows, const Output *out);
/* One box in at most `columns`, with no newline: the mark of its state, its number, its edge, and
 * its rho and gap if they fit. */
void tree_write_label(const Search *search, size_t id, int columns, const Output *out);
/* One line on what the marks mean, as many as fit. */
void tree_write_legend(const Output *out);

/* Adds the list "boxes": every box, with its halves and the edge that differs from its parent's.
 * The record borrows the search, and leaves it as it is. */
void tree_describe(Search *search, Record *record);

typedef struct TreePart {
    const Search *search;
    const size_t *ids;
    size_t count;
} TreePart;

/* The same list, of the given boxes only. The record borrows `part`. */
void tree_describe_part(TreePart *part, Record *record);
/* The whole tree for Graphviz. */
void tree_write_dot(const Search *search, const Output *out);

#endif
