/* The part of the tree of boxes around the marked one. */
#include "terminal/windows/window.h"

static bool draw(const View *view, const Output *out, Buffer *heading, Error *error)
{
    (void)error;
    const TreeView tree = view_tree(view);
    const size_t all = boxes_count(view->boxes).all;
    const size_t rows = (size_t)out->height - 1;
    const size_t shown = tree_write_window(&tree, rows, out);
    output_repeat(out, STYLE_PLAIN, "\n", (int)(rows - shown));
    tree_write_legend(out);
    if (shown < all)
        buffer_format(heading, "Tree, %zu of %zu boxes", shown, all);
    return true;
}

const Window window_tree = {
    .name = "Tree", .least_rows = 5, .applies = window_has_boxes, .draw = draw};
