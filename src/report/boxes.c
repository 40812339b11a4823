#include "report/boxes.h"

#include "base/number.h"
#include "method/box/reasons.h"
#include "report/listing.h"

#include <math.h>

enum {
    MOST_EDGES = 12,
    FEW_EDGES = 4,
    HEADING_COLUMNS = 12,
};

/* The key of a firm's edge is KEY_EDGE plus the firm. */
enum {
    KEY_ID,
    KEY_STATE,
    KEY_DEPTH,
    KEY_RHO,
    KEY_GAP,
    KEY_BOX_GAP,
    KEY_SPLIT,
    KEY_EDGE,
};

typedef struct BoxRows {
    const Search *search;
    const size_t *ids;
    size_t selected;
    const Output *out;
} BoxRows;

static Style box_cell(const void *source, size_t row, size_t key, int digits, Buffer *text)
{
    const BoxRows *rows = source;
    const Boxes *boxes = boxes_of(rows->search);
    const Box box = boxes_at(boxes, rows->ids[row]);
    const bool selected = box.id == rows->selected;
    if (key == KEY_ID) {
        buffer_format(text, "%s %zu", selected ? output_glyph(rows->out, "▸", ">") : " ", box.id);
    } else if (key == KEY_STATE) {
        buffer_add(text, box_state_name(box.state));
    } else if (key == KEY_DEPTH) {
        buffer_format(text, "%zu", box.depth);
    } else if (key == KEY_SPLIT && box.split_firm != NO_FIRM) {
        buffer_format(text, "%zu %s", box.split_firm + 1,
                      market_name(rows->search->market, box.split_firm));
    } else if (key >= KEY_EDGE) {
        const Edge edge = boxes_edge(boxes, box.id, key - KEY_EDGE);
        buffer_add(text, edge_text(&edge, digits).text);
    } else if (key != KEY_SPLIT) {
        listing_number(text,
                       key == KEY_RHO   ? box.rho
                       : key == KEY_GAP ? box.gap
                                        : box.box_gap,
                       digits);
    }
    return selected ? STYLE_SELECTED : box.state == BOX_DELETED ? STYLE_FAINT : STYLE_PLAIN;
}

/* Among many firms, those that no box has cut yet have the same edge everywhere. */
static void add_edge_columns(Listing *listing, const BoxRows *rows, Buffer headings[MOST_EDGES])
{
    const Boxes *boxes = boxes_of(rows->search);
    size_t count = 0, added = 0;
    const size_t *firms = boxes_split_firms(boxes, &count);
    for (size_t k = 0; k < count && added < MOST_EDGES; k++) {
        if (count > FEW_EDGES && !boxes_firm_is_cut(boxes, firms[k]))
            continue;
        listing_name(&headings[added], market_name(rows->search->market, firms[k]), HEADING_COLUMNS,
                     rows->out);
        listing_column(listing, buffer_text(&headings[added]), ALIGN_LEFT,
                       added < 2 && count <= FEW_EDGES ? 2 : 5, KEY_EDGE + firms[k]);
        added++;
    }
}

bool boxes_write_table(const Search *search, const size_t *ids, size_t count, size_t selected,
                       const Output *out, Error *error)
{
    const Boxes *boxes = boxes_of(search);
    bool all_active = true;
    for (size_t row = 0; row < count && all_active; row++)
        all_active = boxes_at(boxes, ids[row]).state == BOX_ACTIVE;

    const BoxRows rows = {search, ids, selected, out};
    Listing listing = {.row_count = count, .source = &rows, .cell = box_cell};
    listing_column(&listing, "  box", ALIGN_LEFT, 0, KEY_ID);
    if (!all_active)
        listing_column(&listing, "state", ALIGN_LEFT, 1, KEY_STATE);
    listing_column(&listing, "depth", ALIGN_NUMBER, 4, KEY_DEPTH);
    listing_column(&listing, "rho", ALIGN_NUMBER, 0, KEY_RHO);
    listing_column(&listing, "gap", ALIGN_NUMBER, 3, KEY_GAP);
    if (!boxes_u(boxes))
        listing_column(&listing, "box gap", ALIGN_NUMBER, 3, KEY_BOX_GAP);
    listing_column(&listing, all_active ? "next split" : "split", ALIGN_NAME, 1, KEY_SPLIT);
    Buffer headings[MOST_EDGES] = {0};
    add_edge_columns(&listing, &rows, headings);
    const bool written = listing_write(&listing, out, error);
    for (size_t i = 0; i < MOST_EDGES; i++)
        buffer_free(&headings[i]);
    return written;
}

static void write_summary(const Search *search, const Box *box, const Output *out)
{
    Buffer text = {0};
    buffer_format(&text, "Box %zu, %s: ", box->id, box_state_name(box->state));
    if (box->parent == NO_BOX)
        buffer_add(&text, "the root.");
    else
        buffer_format(&text, "the %s half of box %zu, at depth %zu.",
                      box_is_lower_half(box->id) ? "lower" : "upper", box->parent, box->depth);
    if (box->id == boxes_best(boxes_of(search)))
        narrate_sentence(&text, "It has the best point.");
    output_paragraph(out, STYLE_STRONG, 0, buffer_text(&text));

    buffer_clear(&text);
    buffer_format(&text, "rho %s", number_rounded(box->rho, out->digits).text);
    if (!isnan(box->gap))
        buffer_format(&text, ", gap %s, box gap %s", number_rounded(box->gap, out->digits).text,
                      number_rounded(box->box_gap, out->digits).text);
    if (box->split_firm != NO_FIRM)
        buffer_format(&text, "; %s on %s at %s", box->state == BOX_SPLIT ? "split" : "next split",
                      market_name(search->market, box->split_firm),
                      number_rounded(box->split_at, out->digits).text);
    if (box->state == BOX_SPLIT)
        buffer_format(&text, " into boxes %zu and %zu", box->lower_half, box->lower_half + 1);
    output_paragraph(out, STYLE_PLAIN, 0, buffer_text(&text));
    buffer_free(&text);
}

static bool write_firms(const Search *search, const BoxDetail *detail, const Output *out,
                        Error *error)
{
    Table table = {0};
    table_column(&table, "index", ALIGN_NUMBER);
    table_column(&table, "firm", ALIGN_NAME);
    table_column(&table, "edge", ALIGN_LEFT);
    table_column(&table, "point", ALIGN_NUMBER);
    table_column(&table, "rho", ALIGN_NUMBER);
    table_column(&table, "above chord", ALIGN_NUMBER);
    const size_t shown = detail->count < out->rows ? detail->count : out->rows;
    for (size_t i = 0; i < shown; i++) {
        const Edge edge = boxes_edge(boxes_of(search), detail->box.id, i);
        table.style = i == detail->box.split_firm ? STYLE_STRONG : STYLE_PLAIN;
        table_cell(&table, "%zu", i + 1);
        table_cell(&table, "%s", market_name(search->market, i));
        table_cell(&table, "%s", edge_text(&edge, out->digits).text);
        table_number(&table, detail->point[i], out->digits);
        table_number(&table, detail->rhos[i], out->digits);
        table_number(&table, detail->heights[i], out->digits);
    }
    if (!table_finish(&table, out, error))
        return false;
    if (shown < detail->count)
        output_format(out, STYLE_FAINT,
                      "%zu more firms are left out; JSON and CSV have them all.\n",
                      detail->count - shown);
    return true;
}

bool box_write(const Search *search, size_t id, const Output *out, Error *error)
{
    BoxDetail detail = {0};
    if (!box_detail_load(&detail, boxes_of(search), id, error))
        return false;
    write_summary(search, &detail.box, out);
    const bool written = write_firms(search, &detail, out, error);
    box_detail_free(&detail);
    return written;
}

void box_describe_index(Record *record, const char *name, size_t index, size_t first)
{
    if (index == SIZE_MAX)
        record_nothing(record, name);
    else
        record_integer(record, name, (int64_t)(index + first));
}

void box_describe_briefly(const Box *box, Record *record)
{
    record_integer(record, "id", (int64_t)box->id);
    box_describe_index(record, "parent", box->parent, 0);
    record_integer(record, "depth", (int64_t)box->depth);
    record_text(record, "state", box_state_name(box->state));
    record_number(record, "rho", box->rho);
    record_number(record, "gap", box->gap);
    record_number(record, "box_gap", box->box_gap);
    box_describe_index(record, "index", box->split_firm, 1);
    record_number(record, "at", box->split_firm == NO_FIRM ? (double)NAN : box->split_at);
}

void box_describe(const BoxDetail *detail, Record *record)
{
    box_describe_briefly(&detail->box, record);
    record_numbers(record, "lower", detail->lower, detail->count);
    record_numbers(record, "upper", detail->upper, detail->count);
    record_numbers(record, "point", detail->point, detail->count);
    record_numbers(record, "rhos", detail->rhos, detail->count);
}

static bool describe_listed(void *source, size_t index, Record *record, Error *error)
{
    BoxListing *listing = source;
    if (!box_detail_load(&listing->detail, listing->boxes, listing->ids[index], error))
        return false;
    box_describe(&listing->detail, record);
    return true;
}

void box_listing_describe(BoxListing *listing, Record *record)
{
    record_list(record, "boxes", (List){listing->count, listing, describe_listed});
}
