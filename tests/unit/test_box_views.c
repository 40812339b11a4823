/* The views that the panel's windows share with the commands. */
#include "base/text.h"
#include "report/boxes.h"
#include "report/history.h"
#include "report/tree.h"
#include "support/near.h"
#include "support/searches.h"

#include <gsl/gsl_errno.h>
#include <string.h>

typedef struct Fixture {
    TestMarket market;
    Search *search;
} Fixture;

static int grow_tree(void **state)
{
    static Fixture fixture;
    fixture.market = test_market((Recipe){.seed = 3, .firms = 5, .kinds = KIND_CONCAVE});
    fixture.search = test_search(&method_global, &fixture.market, 1e-300, PRUNE_REPLIES);
    test_steps(fixture.search, 150);
    *state = &fixture;
    return fixture.search->iteration == 150 ? 0 : -1;
}

static int free_tree(void **state)
{
    Fixture *fixture = *state;
    search_free(fixture->search);
    test_market_free(&fixture->market);
    return 0;
}

/* Checks that the text has `lines` lines of at most `width` columns, and empties it. */
static void check_shape(Buffer *text, size_t lines, int width)
{
    size_t seen = 0;
    for (char *line = text->bytes, *end = NULL; (end = strchr(line, '\n'));
         line = end + 1, seen++) {
        *end = '\0';
        assert_in_range(text_width(line), 1, (unsigned)width);
    }
    assert_int_equal(seen, lines);
    buffer_clear(text);
}

static void windows_keep_to_their_size(void **state)
{
    const Search *search = ((Fixture *)*state)->search;
    const Boxes *boxes = boxes_of(search);
    Buffer text = {0};
    Output out = output_to_buffer(&text);
    Error error;
    size_t ids[5];
    const size_t count = boxes_leading(boxes, ids, 5);
    for (out.width = 30; out.width <= 132; out.width++) {
        out.unicode = out.width % 2;
        assert_true(boxes_write_table(search, ids, count, ids[0], &out, &error));
        check_shape(&text, count + 1, out.width);
        assert_true(history_write_table(search, 7, &out, &error));
        check_shape(&text, 8, out.width);
        const TreeView view = {.search = search, .selected = (size_t)(out.width - 30) * 2};
        assert_int_equal(tree_write_window(&view, 9, &out), 9);
        assert_non_null(strstr(text.bytes, out.unicode ? "▸" : ">"));
        tree_write_legend(&out);
        check_shape(&text, 10, out.width);
    }
    buffer_free(&text);
}

/* Follows the view's rows beside a recursive walk, and returns the last row of the subtree. */
static size_t check_rows(const TreeView *view, size_t id)
{
    const size_t lower = boxes_at(boxes_of(view->search), id).lower_half;
    size_t last = id;
    for (size_t side = 0; side < 2 && lower != NO_BOX && !tree_is_folded(view, id); side++) {
        assert_int_equal(tree_row_after(view, last), lower + side);
        assert_int_equal(tree_row_before(view, lower + side), last);
        last = check_rows(view, lower + side);
    }
    return last;
}

static void rows_follow_the_tree_in_both_directions(void **state)
{
    const size_t toggled[] = {5, 8, 21};
    TreeView view = {.search = ((Fixture *)*state)->search, .selected = NO_BOX, .toggled = toggled};
    for (view.root = 0; view.root < 30; view.root++) {
        view.levels = view.root % 3 * 4;
        view.toggled_count = view.root % 4;
        assert_int_equal(tree_row_before(&view, view.root), NO_BOX);
        assert_int_equal(tree_row_after(&view, check_rows(&view, view.root)), NO_BOX);
    }
}

static void dead_subtrees_fold_unless_they_are_opened(void **state)
{
    const Search *search = ((Fixture *)*state)->search;
    const Boxes *boxes = boxes_of(search);
    const TreeView plain = {.search = search, .selected = NO_BOX};
    size_t dead = 0;
    for (size_t id = 0; id < boxes_count(boxes).all; id++) {
        const Box box = boxes_at(boxes, id);
        if (box.state != BOX_SPLIT)
            continue;
        const TreeView toggled = {search, .selected = NO_BOX, .toggled = &id, .toggled_count = 1};
        const TreeView inside = {search, .selected = box.lower_half};
        assert_false(tree_is_folded(&plain, id) && box.active_below > 0);
        assert_int_not_equal(tree_is_folded(&toggled, id), tree_is_folded(&plain, id));
        assert_false(tree_is_folded(&inside, id));
        dead += tree_is_folded(&plain, id);
    }
    assert_true(dead > 0);
}

int main(void)
{
    gsl_set_error_handler_off();
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(windows_keep_to_their_size),
        cmocka_unit_test(rows_follow_the_tree_in_both_directions),
        cmocka_unit_test(dead_subtrees_fold_unless_they_are_opened),
    };
    return cmocka_run_group_tests(tests, grow_tree, free_tree);
}
