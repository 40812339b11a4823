#include "report/tree.h"

#include "base/number.h"
#include "base/text.h"
#include "method/box/reasons.h"
#include "report/listing.h"

#include <math.h>

enum {
    NAME_COLUMNS = 14,
    LABEL_COLUMNS = 30, /* that indentation leaves to a label */
    MOST_LEVELS = 32,   /* of indentation */
};

/* One column wide. */
static const char *tree_state_mark(BoxState state, const Output *out)
{
    static const char *const marks[][2] = {
        [BOX_ACTIVE] = {"○", "o"}, [BOX_SPLIT] = {"◆", "+"}, [BOX_DELETED] = {"×", "x"}};
    return output_glyph(out, marks[state][0], marks[state][1]);
}

static Style tree_state_style(BoxState state)
{
    return state == BOX_ACTIVE ? STYLE_GOOD : state == BOX_DELETED ? STYLE_BAD : STYLE_FAINT;
}

static const char *best_mark(const Output *out)
{
    return output_glyph(out, "★", "*");
}

/* Writes a part of a line whole or not at all, and after one that does not fit, nothing. */
static void write_part(const Output *out, Style style, Buffer *part, int *room)
{
    *room -= text_width(buffer_text(part));
    if (*room >= 0)
        output_text(out, style, buffer_text(part));
    buffer_clear(part);
}

void tree_write_legend(const Output *out)
{
    int room = out->width;
    Buffer part = {0};
    for (BoxState state = BOX_ACTIVE; state <= BOX_DELETED; state++) {
        buffer_format(&part, "%s%s %s", state == BOX_ACTIVE ? "" : "  ",
                      tree_state_mark(state, out), box_state_name(state));
        write_part(out, tree_state_style(state), &part, &room);
    }
    buffer_format(&part, "  %s best", best_mark(out));
    write_part(out, STYLE_NOTICE, &part, &room);
    buffer_add(&part, "  [+] folded");
    write_part(out, STYLE_FAINT, &part, &room);
    buffer_free(&part);
    output_text(out, STYLE_PLAIN, "\n");
}

static void write_label(const Search *search, const Box *box, bool folded, Style style, int room,
                        const Output *out)
{
    Buffer part = {0};
    buffer_add(&part, tree_state_mark(box->state, out));
    write_part(out, style == STYLE_SELECTED ? style : tree_state_style(box->state), &part, &room);
    buffer_format(&part, " %zu%s", box->id, folded ? " [+]" : "");
    write_part(out, style, &part, &room);
    if (box->id == boxes_best(boxes_of(search))) {
        buffer_format(&part, " %s", best_mark(out));
        write_part(out, style == STYLE_SELECTED ? style : STYLE_NOTICE, &part, &room);
    }
    if (box->parent != NO_BOX) {
        buffer_add(&part, "  ");
        listing_name(&part, market_name(search->market, box->edge.firm), NAME_COLUMNS, out);
        write_part(out, style, &part, &room);
        buffer_format(&part, " %s", edge_text(&box->edge, out->digits).text);
        write_part(out, style, &part, &room);
    }
    const Style minor = style == STYLE_SELECTED ? style : STYLE_FAINT;
    buffer_format(&part, "  rho %s", number_rounded(box->rho, out->digits).text);
    write_part(out, minor, &part, &room);
    if (!isnan(box->gap))
        buffer_format(&part, "  gap %s", number_rounded(box->gap, out->digits).text);
    write_part(out, minor, &part, &room);
    buffer_free(&part);
}

void tree_write_label(const Search *search, size_t id, int columns, const Output *out)
{
    const Box box = boxes_at(boxes_of(search), id);
    write_label(search, &box, false, STYLE_PLAIN, columns, out);
}

static Box box_in(const TreeView *view, size_t id)
{
    return boxes_at(boxes_of(view->search), id);
}

/* A box has a higher number than its parent. */
static bool lies_above(const TreeView *view, size_t above, size_t id)
{
    if (id == NO_BOX || id == above)
        return false;
    while (id > above)
        id = box_in(view, id).parent;
    return id == above;
}

bool tree_is_folded(const TreeView *view, size_t id)
{
    const Box box = box_in(view, id), root = box_in(view, view->root);
    if (box.state != BOX_SPLIT || lies_above(view, id, view->selected))
        return false;
    if (view->levels > 0 && box.depth - root.depth + 1 >= view->levels)
        return true;
    bool folded = box.active_below == 0 && root.active_below > 0 &&
                  !lies_above(view, id, boxes_best(boxes_of(view->search)));
    for (size_t i = 0; i < view->toggled_count; i++)
        folded = folded != (view->toggled[i] == id);
    return folded;
}

static size_t first_shown_half(const TreeView *view, size_t id)
{
    return tree_is_folded(view, id) ? NO_BOX : box_in(view, id).lower_half;
}

size_t tree_row_after(const TreeView *view, size_t id)
{
    const size_t half = first_shown_half(view, id);
    if (half != NO_BOX)
        return half;
    while (id > view->root && !box_is_lower_half(id))
        id = box_in(view, id).parent;
    return id > view->root ? id + 1 : NO_BOX;
}

size_t tree_row_before(const TreeView *view, size_t id)
{
    if (id <= view->root)
        return NO_BOX;
    if (box_is_lower_half(id))
        return box_in(view, id).parent;
    size_t last = id - 1;
    for (size_t half = 0; (half = first_shown_half(view, last)) != NO_BOX;)
        last = half + 1;
    return last;
}

/* Which rows are written, and which depths indentation tells apart. If there are others, each row
 * starts with its depth. */
typedef struct Window {
    size_t first, rows;
    size_t least_depth, levels;
    int depth_columns;
} Window;

static size_t rows_from(const TreeView *view, size_t id, size_t most)
{
    size_t rows = 0;
    for (; id != NO_BOX && rows < most; id = tree_row_after(view, id))
        rows++;
    return rows;
}

size_t tree_count_rows(const TreeView *view, size_t most)
{
    return rows_from(view, view->root, most);
}

static Window place_window(const TreeView *view, size_t rows)
{
    const bool centred = lies_above(view, view->root, view->selected);
    Window window = {.first = centred ? view->selected : view->root};
    const size_t after = rows_from(view, window.first, rows);
    size_t before = 0;
    while (centred && window.first != view->root &&
           (before < (rows - 1) / 2 || before + after < rows)) {
        window.first = tree_row_before(view, window.first);
        before++;
    }
    window.rows = before + after < rows ? before + after : rows;
    return window;
}

static void choose_depths(const TreeView *view, int width, Window *window)
{
    size_t least = SIZE_MAX, most = 0;
    for (size_t id = window->first, row = 0; row < window->rows; id = tree_row_after(view, id)) {
        const size_t depth = box_in(view, id).depth;
        least = depth < least ? depth : least;
        most = depth > most ? depth : most;
        row++;
    }
    const int levels = (width - LABEL_COLUMNS) / 2;
    window->levels = (size_t)(levels < 3 ? 3 : levels > MOST_LEVELS ? MOST_LEVELS : levels);
    window->least_depth = least;
    if (most - least <= window->levels)
        return;
    window->depth_columns = snprintf(NULL, 0, "%zu ", most);
    if (view->selected != NO_BOX && box_in(view, view->selected).depth >= least + window->levels)
        window->least_depth = box_in(view, view->selected).depth + 1 - window->levels;
}

/* A lower half has its sibling still to come, so a line runs down past all its rows. */
static void write_branches(const TreeView *view, size_t id, size_t levels, bool own,
                           const Output *out)
{
    if (levels == 0)
        return;
    write_branches(view, box_in(view, id).parent, levels - 1, false, out);
    const bool lower = box_is_lower_half(id);
    if (own)
        output_text(out, STYLE_FAINT,
                    lower ? output_glyph(out, "├─", "|-") : output_glyph(out, "└─", "`-"));
    else
        output_text(out, STYLE_FAINT, lower ? output_glyph(out, "│ ", "| ") : "  ");
}

static void write_row(const TreeView *view, const Window *window, size_t id, const Output *out)
{
    const Box box = box_in(view, id);
    const bool selected = id == view->selected;
    int room = out->width - window->depth_columns;
    if (view->selected != NO_BOX) {
        output_text(out, selected ? STYLE_SELECTED : STYLE_PLAIN,
                    selected ? output_glyph(out, "▸", ">") : " ");
        room--;
    }
    if (window->depth_columns > 0)
        output_format(out, STYLE_FAINT, "%*zu ", window->depth_columns - 1, box.depth);
    size_t levels = box.depth > window->least_depth ? box.depth - window->least_depth : 0;
    levels = levels < window->levels ? levels : window->levels;
    write_branches(view, id, levels, true, out);
    write_label(view->search, &box, tree_is_folded(view, id),
                selected ? STYLE_SELECTED : STYLE_PLAIN, room - 2 * (int)levels, out);
    output_text(out, STYLE_PLAIN, "\n");
}

size_t tree_write_window(const TreeView *view, size_t rows, const Output *out)
{
    if (rows == 0)
        return 0;
    Window window = place_window(view, rows);
    choose_depths(view, out->width, &window);
    for (size_t id = window.first, row = 0; row < window.rows; id = tree_row_after(view, id)) {
        write_row(view, &window, id, out);
        row++;
    }
    return window.rows;
}
