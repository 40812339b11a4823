#include "report/path.h"

#include "method/box/reasons.h"
#include "report/listing.h"

#include <stdlib.h>

enum {
    KEY_DEPTH,
    KEY_ID,
    KEY_BIRTH,
    KEY_FIRM,
    KEY_EDGE,
    KEY_RHO,
    KEY_GAP,
    KEY_STATE,
};

typedef struct PathRows {
    const Search *search;
    const size_t *ids;
} PathRows;

static Style path_cell(const void *source, size_t row, size_t key, int digits, Buffer *text)
{
    const PathRows *rows = source;
    const Box box = boxes_at(boxes_of(rows->search), rows->ids[row]);
    if (key <= KEY_BIRTH)
        buffer_format(text, "%zu",
                      key == KEY_DEPTH ? box.depth
                      : key == KEY_ID  ? box.id
                                       : box_birth(box.id));
    else if (key == KEY_STATE)
        buffer_add(text, box_state_name(box.state));
    else if (key >= KEY_RHO)
        listing_number(text, key == KEY_RHO ? box.rho : box.gap, digits);
    else if (box.parent != NO_BOX && key == KEY_FIRM)
        buffer_format(text, "%u %s", box.edge.firm + 1,
                      market_name(rows->search->market, box.edge.firm));
    else if (box.parent != NO_BOX)
        buffer_add(text, edge_text(&box.edge, digits).text);
    return STYLE_PLAIN;
}

bool path_write(const Search *search, size_t id, const Output *out, Error *error)
{
    size_t count = 0;
    size_t *ids = boxes_path(boxes_of(search), id, &count, error);
    if (!ids)
        return false;
    const size_t skipped = count > out->rows ? count - out->rows : 0;
    const PathRows rows = {search, ids + skipped};
    Listing listing = {.row_count = count - skipped, .source = &rows, .cell = path_cell};
    listing_column(&listing, "depth", ALIGN_NUMBER, 3, KEY_DEPTH);
    listing_column(&listing, "box", ALIGN_NUMBER, 0, KEY_ID);
    listing_column(&listing, "iteration", ALIGN_NUMBER, 5, KEY_BIRTH);
    listing_column(&listing, "index", ALIGN_NAME, 0, KEY_FIRM);
    listing_column(&listing, "edge", ALIGN_LEFT, 0, KEY_EDGE);
    listing_column(&listing, "rho", ALIGN_NUMBER, 1, KEY_RHO);
    listing_column(&listing, "gap", ALIGN_NUMBER, 2, KEY_GAP);
    listing_column(&listing, "state", ALIGN_LEFT, 4, KEY_STATE);
    const bool written = listing_write(&listing, out, error);
    if (written && skipped > 0)
        output_format(out, STYLE_FAINT,
                      "The first %zu boxes are left out; `path %zu` leads there.\n", skipped,
                      ids[skipped - 1]);
    free(ids);
    return written;
}
