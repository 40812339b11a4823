/* The tree of boxes for other programs: as records, and in Graphviz's DOT. */
#include "base/number.h"
#include "method/box/reasons.h"
#include "report/boxes.h"
#include "report/tree.h"

#include <math.h>
#include <string.h>

static void describe_node(const Search *search, size_t id, Record *record)
{
    const Boxes *boxes = boxes_of(search);
    const Box box = boxes_at(boxes, id);
    box_describe_briefly(&box, record);
    box_describe_index(record, "lower_half", box.lower_half, 0);
    box_describe_index(record, "upper_half", box.lower_half, 1);
    record_flag(record, "best", id == boxes_best(boxes));
    if (box.parent == NO_BOX)
        record_nothing(record, "edge_firm");
    else
        record_text(record, "edge_firm", market_name(search->market, box.edge.firm));
    record_number(record, "edge_lower", box.parent == NO_BOX ? (double)NAN : box.edge.range.low);
    record_number(record, "edge_upper", box.parent == NO_BOX ? (double)NAN : box.edge.range.high);
}

static bool describe_by_number(void *search, size_t id, Record *record, Error *error)
{
    (void)error;
    describe_node(search, id, record);
    return true;
}

void tree_describe(Search *search, Record *record)
{
    const size_t count = boxes_count(boxes_of(search)).all;
    record_list(record, "boxes", (List){count, search, describe_by_number});
}

static bool describe_in_part(void *source, size_t index, Record *record, Error *error)
{
    (void)error;
    const TreePart *part = source;
    describe_node(part->search, part->ids[index], record);
    return true;
}

void tree_describe_part(TreePart *part, Record *record)
{
    record_list(record, "boxes", (List){part->count, part, describe_in_part});
}

/* Inside a quoted label, Graphviz reads backslash escapes and character entities. */
static void write_escaped(const char *name, const Output *out)
{
    while (*name) {
        const size_t plain = strcspn(name, "\"\\&");
        output_format(out, STYLE_PLAIN, "%.*s", (int)plain, name);
        name += plain;
        if (*name) {
            output_text(out, STYLE_PLAIN, *name == '&' ? "&amp;" : *name == '"' ? "\\\"" : "\\\\");
            name++;
        }
    }
}

static void write_node(const Search *search, const Box *box, const Output *out)
{
    static const char *const looks[] = {
        [BOX_ACTIVE] = "shape=ellipse, style=filled, fillcolor=\"#cde7f7\"",
        [BOX_SPLIT] = "shape=box",
        [BOX_DELETED] = "shape=octagon, style=dashed, fontcolor=\"#666666\"",
    };
    const bool best = box->id == boxes_best(boxes_of(search));
    output_format(out, STYLE_PLAIN, "  %zu [label=\"box %zu%s%s\\nrho %s", box->id, box->id,
                  box->state == BOX_DELETED ? ", deleted" : "", best ? ", best point" : "",
                  number_rounded(box->rho, out->digits).text);
    if (!isnan(box->gap))
        output_format(out, STYLE_PLAIN, "\\ngap %s", number_rounded(box->gap, out->digits).text);
    output_format(out, STYLE_PLAIN, "\", %s%s];\n", looks[box->state],
                  best ? ", peripheries=2, color=\"#d55e00\"" : "");
    if (box->parent == NO_BOX)
        return;
    output_format(out, STYLE_PLAIN, "  %zu -> %zu [label=\" ", box->parent, box->id);
    write_escaped(market_name(search->market, box->edge.firm), out);
    output_format(out, STYLE_PLAIN, "\\n %s\"];\n", edge_text(&box->edge, out->digits).text);
}

void tree_write_dot(const Search *search, const Output *out)
{
    const Boxes *boxes = boxes_of(search);
    output_format(out, STYLE_PLAIN,
                  "digraph boxes {\n"
                  "  graph [label=\"%s, iteration %zu\", labelloc=t, ordering=out, "
                  "fontname=Helvetica];\n"
                  "  node [fontname=Helvetica];\n"
                  "  edge [fontname=Helvetica, fontsize=11];\n",
                  search->method->title, search->iteration);
    for (size_t id = 0; id < boxes_count(boxes).all; id++) {
        const Box box = boxes_at(boxes, id);
        write_node(search, &box, out);
    }
    output_text(out, STYLE_PLAIN, "}\n");
}
