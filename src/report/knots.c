#include "report/knots.h"

#include "base/array.h"
#include "base/number.h"
#include "method/box/reasons.h"
#include "report/listing.h"

#include <stdlib.h>

enum {
    LIST_COLUMNS = 28, /* for a firm's knots on its one line */
    MOST_CELLS = 12,
};

static bool keep_piece(void *context, const Edge *piece)
{
    Knots *knots = context;
    knots->failed = !RESERVE(knots->pieces, knots->piece_capacity, knots->piece_count + 1);
    if (!knots->failed)
        knots->pieces[knots->piece_count++] = *piece;
    return !knots->failed;
}

static bool read_firm(Knots *knots, size_t firm, Error *error)
{
    const Boxes *boxes = boxes_of(knots->search);
    knots->piece_count = 0;
    boxes_visit_pieces(boxes, firm, keep_piece, knots);
    const size_t count = knots->piece_count;
    if (knots->failed || !RESERVE(knots->places, knots->place_capacity, count + 1) ||
        !RESERVE(knots->costs, knots->cost_capacity, count + 1))
        return fail_memory(error);
    const Cost *cost = boxes_market(boxes)->costs[firm];
    for (size_t k = 0; k <= count; k++) {
        const Edge *piece = &knots->pieces[k < count ? k : count - 1];
        knots->places[k] = k < count ? piece->range.low : piece->range.high;
        knots->costs[k] = cost_sunk(cost) + edge_cost(piece, cost, knots->places[k]);
    }
    return true;
}

void knots_free(Knots *knots)
{
    free(knots->pieces);
    free(knots->places);
    free(knots->costs);
}

static void list_places(const Knots *knots, const Output *out, Buffer *list)
{
    buffer_clear(list);
    for (size_t k = 0; k <= knots->piece_count; k++) {
        const bool jump = k > 0 && knots->places[k] == 0;
        const size_t before = list->length;
        buffer_format(list, "%s%s%s", k > 0 ? " " : "",
                      number_rounded(knots->places[k], out->digits).text, jump ? "+" : "");
        if (list->length > LIST_COLUMNS) {
            list->length = before;
            buffer_add(list, output_glyph(out, " …", " ..."));
            return;
        }
    }
}

static bool write_firms(Knots *knots, const Output *out, Error *error)
{
    const Boxes *boxes = boxes_of(knots->search);
    size_t count = 0;
    const size_t *firms = boxes_split_firms(boxes, &count);
    const size_t shown = count < listing_rows(out) ? count : listing_rows(out);
    Table table = {0};
    table_column(&table, "firm", ALIGN_NAME);
    table_column(&table, "u", ALIGN_NUMBER);
    table_column(&table, "its piece", ALIGN_LEFT);
    table_column(&table, "knots", ALIGN_NUMBER);
    table_column(&table, "at", ALIGN_NAME);
    Buffer list = {0};
    size_t row = 0;
    for (; row < shown && read_firm(knots, firms[row], error); row++) {
        const Edge piece = boxes_piece_of_u(boxes, firms[row]);
        list_places(knots, out, &list);
        table_cell(&table, "%s", market_name(knots->search->market, firms[row]));
        table_number(&table, boxes_u(boxes)[firms[row]], out->digits);
        table_cell(&table, "%s", edge_text(&piece, out->digits).text);
        table_cell(&table, "%zu", knots->piece_count + 1);
        table_cell(&table, "%s", buffer_text(&list));
    }
    buffer_free(&list);
    if (!table_finish(&table, out, error) || row < shown)
        return false;
    if (shown < count)
        output_format(out, STYLE_FAINT, "%zu more firms are left out; `knots NAME` shows one.\n",
                      count - shown);
    return true;
}

static size_t place_of_u(const Knots *knots)
{
    const Edge piece = boxes_piece_of_u(boxes_of(knots->search), knots->firm);
    size_t place = 0;
    while (place + 1 < knots->piece_count && knots->pieces[place].range.high < piece.range.high)
        place++;
    return place;
}

static bool write_pieces(Knots *knots, const Output *out, Error *error)
{
    if (!read_firm(knots, knots->firm, error))
        return false;
    const size_t count = knots->piece_count, held = place_of_u(knots);
    const size_t shown = count < listing_rows(out) ? count : listing_rows(out);
    size_t first = held > shown / 2 ? held - shown / 2 : 0;
    first = first + shown > count ? count - shown : first;
    Table table = {0};
    table_column(&table, "piece", ALIGN_LEFT);
    table_column(&table, "cost from", ALIGN_NUMBER);
    table_column(&table, "to", ALIGN_NUMBER);
    table_column(&table, "slope", ALIGN_NUMBER);
    table_column(&table, "rho", ALIGN_NUMBER);
    table_column(&table, "u", ALIGN_NUMBER);
    for (size_t k = first; k < first + shown; k++) {
        const Edge *piece = &knots->pieces[k];
        const bool point = piece->range.low == piece->range.high;
        const double u = boxes_u(boxes_of(knots->search))[knots->firm];
        table.style = k == held ? STYLE_STRONG : STYLE_PLAIN;
        table_cell(&table, "%s", edge_text(piece, out->digits).text);
        table_number(&table, knots->costs[k], out->digits);
        table_number(&table, knots->costs[point ? k : k + 1], out->digits);
        table_cell(&table, "%s",
                   point          ? ""
                   : piece->exact ? "curved"
                                  : number_rounded(piece->slope, out->digits).text);
        table_number(&table, piece->rho, out->digits);
        table_cell(&table, "%s", k == held ? number_rounded(u, out->digits).text : "");
    }
    if (!table_finish(&table, out, error))
        return false;
    if (shown < count)
        output_format(out, STYLE_FAINT, "These are the %zu pieces nearest to u, of %zu.\n", shown,
                      count);
    return true;
}

static bool write_cells(const Search *search, const Output *out, Error *error)
{
    const Boxes *boxes = boxes_of(search);
    const LastWalk walk = boxes_last_walk(boxes);
    output_format(out, STYLE_PLAIN, "\nThe gap of u is %s. ",
                  number_rounded(walk.gap, out->digits).text);
    if (walk.cells == 0) {
        output_text(out, STYLE_PLAIN, "It is still the point of box 0.\n");
        return true;
    }
    output_format(out, STYLE_PLAIN, "Algorithm 1 last moved it in iteration %zu:\n",
                  walk.iteration);
    Table table = {0};
    table_column(&table, "cell", ALIGN_NUMBER);
    table_column(&table, "firm", ALIGN_NAME);
    table_column(&table, "leaves", ALIGN_LEFT);
    table_column(&table, "for", ALIGN_LEFT);
    table_column(&table, "gain", ALIGN_NUMBER);
    const size_t shown = walk.cells < MOST_CELLS ? walk.cells : MOST_CELLS;
    for (size_t back = shown; back-- > 0;) {
        const Visit visit = boxes_visit_before(boxes, back);
        table_cell(&table, "%zu", walk.cells - back);
        table_cell(&table, "%s", market_name(search->market, visit.to.firm));
        table_cell(&table, "%s", edge_text(&visit.from, out->digits).text);
        table_cell(&table, "%s", edge_text(&visit.to, out->digits).text);
        table_cell(&table, "%s",
                   visit.gain > 0 ? number_rounded(visit.gain, out->digits).text : "new knot");
    }
    if (!table_finish(&table, out, error))
        return false;
    if (shown < walk.cells)
        output_format(out, STYLE_FAINT, "The first %zu cells are left out.\n", walk.cells - shown);
    return true;
}

bool knots_write(Knots *knots, const Output *out, Error *error)
{
    size_t count = 0;
    boxes_split_firms(boxes_of(knots->search), &count);
    if (knots->firm == NO_FIRM && count == 0) {
        output_text(out, STYLE_PLAIN, "No firm is split, so no cost has knots.\n");
        return true;
    }
    return (knots->firm == NO_FIRM ? write_firms : write_pieces)(knots, out, error) &&
           write_cells(knots->search, out, error);
}

static bool describe_firm(void *source, size_t index, Record *record, Error *error)
{
    Knots *knots = source;
    const Boxes *boxes = boxes_of(knots->search);
    size_t count = 0;
    const size_t firm =
        knots->firm == NO_FIRM ? boxes_split_firms(boxes, &count)[index] : knots->firm;
    if (!read_firm(knots, firm, error))
        return false;
    record_text(record, "name", market_name(knots->search->market, firm));
    record_number(record, "u", boxes_u(boxes)[firm]);
    record_numbers(record, "knots", knots->places, knots->piece_count + 1);
    record_numbers(record, "costs", knots->costs, knots->piece_count + 1);
    return true;
}

static bool describe_cell(void *source, size_t index, Record *record, Error *error)
{
    (void)error;
    const Knots *knots = source;
    const Boxes *boxes = boxes_of(knots->search);
    const Visit visit = boxes_visit_before(boxes, knots->walk.cells - 1 - index);
    record_text(record, "firm", market_name(knots->search->market, visit.to.firm));
    record_number(record, "lower", visit.to.range.low);
    record_number(record, "upper", visit.to.range.high);
    record_number(record, "gain", visit.gain);
    return true;
}

void knots_describe(Knots *knots, Record *record)
{
    const Boxes *boxes = boxes_of(knots->search);
    size_t count = 1;
    if (knots->firm == NO_FIRM)
        boxes_split_firms(boxes, &count);
    knots->walk = boxes_last_walk(boxes);
    record_number(record, "u_gap", knots->walk.gap);
    record_integer(record, "u_iteration", (int64_t)knots->walk.iteration);
    record_list(record, "firms", (List){count, knots, describe_firm});
    record_list(record, "cells", (List){knots->walk.cells, knots, describe_cell});
}
