/* Looking at the boxes of a search. */
#include "shell/commands/boxes.h"

#include "report/boxes.h"
#include "report/listing.h"
#include "report/path.h"
#include "report/tree.h"
#include "report/why.h"
#include "shell/handlers.h"
#include "shell/query.h"

#include <stdlib.h>

const Search *box_search(const Session *session, Error *error)
{
    const Search *search = session->work.search;
    if (boxes_of(search))
        return search;
    if (search)
        fail(error, "`%s` uses no boxes; `start global`, `start local` and `start guided` do",
             search->method->name);
    else
        fail(error, "there are no boxes yet; `step` or `start` begins a search");
    return NULL;
}

static bool read_box(const Search *search, Line *line, size_t *id, Error *error)
{
    const size_t all = boxes_count(boxes_of(search)).all;
    line_more(line);
    const size_t offset = line->at;
    if (!line_count(line, "the number of a box", 0, UINT32_MAX, id, error))
        return false;
    if (*id < all)
        return true;
    if (all == 1)
        return fail_at(error, offset, "there is no box %zu; so far there is only box 0", *id);
    return fail_at(error, offset, "there is no box %zu; the boxes so far are 0 to %zu", *id,
                   all - 1);
}

/* Reads `[K]`, and leaves that box in `work.box` for the panel to follow. With no K, the box is
 * the one that the user is looking at. */
static const Search *read_subject(Session *session, Line *line, Error *error)
{
    const Search *search = box_search(session, error);
    if (!search)
        return NULL;
    const Boxes *boxes = boxes_of(search);
    size_t id =
        session->work.box < boxes_count(boxes).all ? session->work.box : boxes_selected(boxes);
    if ((line_more(line) && !read_box(search, line, &id, error)) || !line_end(line, error))
        return NULL;
    session->work.box = id;
    return search;
}

static bool emit_boxes(Session *session, Record *record, const size_t *ids, size_t count,
                       Error *error)
{
    BoxListing listing = {.boxes = boxes_of(session->work.search), .ids = ids, .count = count};
    box_listing_describe(&listing, record);
    const bool emitted = session_emit(session, record, error);
    box_detail_free(&listing.detail);
    return emitted;
}

static bool write_matches(const Search *search, const Matches *matches, const Output *out,
                          Error *error)
{
    const Boxes *boxes = boxes_of(search);
    const BoxCounts counts = boxes_count(boxes);
    size_t split_firms = 0;
    boxes_split_firms(boxes, &split_firms);
    if (matches->total == 0)
        output_text(out, STYLE_PLAIN, "No box matches.\n");
    else if (!boxes_write_table(search, matches->ids, matches->count, boxes_next(boxes), out,
                                error))
        return false;
    if (matches->count < matches->total)
        output_format(out, STYLE_FAINT, "%zu more are left out; `top %zu` lists them all.\n",
                      matches->total - matches->count, matches->total);
    output_format(out, STYLE_FAINT, "%zu active, %zu split, %zu deleted.%s\n", counts.active,
                  counts.split, counts.deleted,
                  split_firms > 2 ? " `box K` shows all of a box's edges." : "");
    return true;
}

bool command_boxes(Session *session, Line *line, Error *error)
{
    Query query;
    const Search *search = query_read(&query, line, error) ? box_search(session, error) : NULL;
    if (!search)
        return false;
    const bool text = session_wants_text(session);
    const size_t most = query.top ? query.top : text ? listing_rows(&session->out) : SIZE_MAX;
    Matches matches;
    bool done = query_run(&query, boxes_of(search), most, &matches, error);
    if (done && text) {
        done = write_matches(search, &matches, &session->out, error);
    } else if (done) {
        Record record = {0};
        record_text(&record, "command", "boxes");
        record_integer(&record, "matching", (int64_t)matches.total);
        done = emit_boxes(session, &record, matches.ids, matches.count, error);
    }
    free(matches.ids);
    return done;
}

/* `why` may be NULL. */
static bool emit_box(Session *session, const char *why, Error *error)
{
    BoxDetail detail = {0};
    if (!box_detail_load(&detail, boxes_of(session->work.search), session->work.box, error))
        return false;
    Record record = {0};
    record_text(&record, "command", why ? "why" : "box");
    box_describe(&detail, &record);
    if (why)
        record_text(&record, "text", why);
    const bool emitted = session_emit(session, &record, error);
    box_detail_free(&detail);
    return emitted;
}

bool command_box(Session *session, Line *line, Error *error)
{
    const Search *search = read_subject(session, line, error);
    if (!search)
        return false;
    if (session_wants_text(session))
        return box_write(search, session->work.box, &session->out, error);
    return emit_box(session, NULL, error);
}

bool command_why(Session *session, Line *line, Error *error)
{
    const Search *search = read_subject(session, line, error);
    Buffer text = {0};
    bool done = search && why_explain(search, session->work.box, session->out.digits, &text, error);
    if (done && session_wants_text(session))
        output_paragraph(&session->out, STYLE_PLAIN, 0, buffer_text(&text));
    else if (done)
        done = emit_box(session, buffer_text(&text), error);
    buffer_free(&text);
    return done;
}

bool command_path(Session *session, Line *line, Error *error)
{
    const Search *search = read_subject(session, line, error);
    if (!search)
        return false;
    if (session_wants_text(session))
        return path_write(search, session->work.box, &session->out, error);
    size_t count = 0;
    size_t *ids = boxes_path(boxes_of(search), session->work.box, &count, error);
    Record record = {0};
    record_text(&record, "command", "path");
    const bool done = ids && emit_boxes(session, &record, ids, count, error);
    free(ids);
    return done;
}

/* As many levels as fit in `rows`, so that a large tree shows its top and not its left flank. */
static size_t levels_that_fit(TreeView view, size_t rows)
{
    if (tree_count_rows(&view, rows + 1) <= rows)
        return 0;
    view.levels = 2;
    while (tree_count_rows(&view, rows + 1) <= rows)
        view.levels++;
    return view.levels - 1;
}

static void write_tree(TreeView view, const Output *out)
{
    const size_t rows = view.levels ? out->rows : listing_rows(out);
    const size_t fitting = view.levels ? 0 : levels_that_fit(view, rows);
    view.levels += fitting;
    const size_t written = tree_write_window(&view, rows, out);
    tree_write_legend(out);
    if (fitting > 0)
        output_format(out, STYLE_FAINT,
                      "Boxes more than %zu levels down are left out; `tree K` starts at box K.\n",
                      fitting - 1);
    else if (written == rows && tree_count_rows(&view, rows + 1) > rows)
        output_format(out, STYLE_FAINT,
                      "Rows after the first %zu are left out; `tree K` starts at box K.\n", rows);
}

/* Breadth first, and with nothing folded. */
static bool emit_tree(Session *session, const TreeView *view, Error *error)
{
    const Boxes *boxes = boxes_of(view->search);
    size_t *ids = malloc(boxes_count(boxes).all * sizeof *ids);
    if (!ids)
        return fail_memory(error);
    const size_t top = boxes_at(boxes, view->root).depth;
    TreePart part = {view->search, ids, 1};
    ids[0] = view->root;
    for (size_t k = 0; k < part.count; k++) {
        const Box box = boxes_at(boxes, ids[k]);
        if (box.state == BOX_SPLIT && box.depth - top + 1 != view->levels) {
            ids[part.count++] = box.lower_half;
            ids[part.count++] = box.lower_half + 1;
        }
    }
    Record record = {0};
    record_text(&record, "command", "tree");
    tree_describe_part(&part, &record);
    const bool emitted = session_emit(session, &record, error);
    free(ids);
    return emitted;
}

bool command_tree(Session *session, Line *line, Error *error)
{
    TreeView view = {.search = box_search(session, error), .selected = NO_BOX};
    if (!view.search)
        return false;
    const bool rooted = line_more(line) && !line_keyword(&(Line){line->text, line->at}, "depth");
    if (rooted && !read_box(view.search, line, &view.root, error))
        return false;
    if (line_keyword(line, "depth")) {
        if (!line_count(line, "a depth", 0, UINT32_MAX - 1, &view.levels, error))
            return false;
        view.levels++;
    }
    if (!line_end(line, error))
        return false;
    if (rooted)
        session->work.box = view.root;
    if (!session_wants_text(session))
        return emit_tree(session, &view, error);
    write_tree(view, &session->out);
    return true;
}
