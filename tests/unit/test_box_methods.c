/* What the box methods end at, and what they delete on the way. */
#include "method/box/inspect.h"
#include "support/near.h"
#include "support/searches.h"

#include <gsl/gsl_errno.h>
#include <string.h>

static void global_and_guided_end_at_an_equilibrium(void **state)
{
    (void)state;
    for (unsigned seed = 1; seed <= 300; seed++) {
        TestMarket market = box_market(seed);
        const Method *method = seed % 3 ? &method_guided : &method_global;
        const double tolerance = 1e-6 * market.money_unit;
        Search *search = test_search(method, &market, tolerance, PRUNE_REPLIES);
        test_steps(search, SIZE_MAX);
        assert_int_equal(search->status, STATUS_EQUILIBRIUM);
        assert_at_most(brute_gap(&market, search->point), 1.01 * tolerance);
        assert_near(search->gap, market_gap(search->market, search->point), 0);
        if (method == &method_guided)
            assert_int_equal(boxes_count(boxes_of(search)).deleted, 0);
        search_free(search);
        test_market_free(&market);
    }
}

/* Whether some firm gains by the smallest of moves, within its real range. */
static bool can_climb(const TestMarket *market, const double *point)
{
    double total = 0;
    for (size_t i = 0; i < market->count; i++)
        total += point[i];
    for (size_t i = 0; i < market->count; i++) {
        const Range range = cost_terms(market->cournot->costs[i])->range;
        const double now = brute_profit(market, i, total - point[i], point[i]);
        for (int sign = -1; sign <= 1; sign += 2) {
            const double x = point[i] + sign * 1e-5 * market->output_unit;
            if (range.low <= x && x <= range.high &&
                brute_profit(market, i, total - point[i], x) > now + 1e-7 * market->money_unit)
                return true;
        }
    }
    return false;
}

static void local_says_which_kind_of_answer_it_has(void **state)
{
    (void)state;
    size_t seen[STATUS_INTERRUPTED + 1] = {0};
    for (unsigned seed = 1; seed <= 300; seed++) {
        TestMarket market = box_market(seed);
        Search *search = test_search(&method_local, &market, 0, seed % 2 ? PRUNE_OFF : PRUNE_BOUND);
        test_steps(search, SIZE_MAX);
        const Boxes *boxes = boxes_of(search);
        const double tolerance = search->options.tolerance;
        seen[search->status]++;
        assert_at_most(boxes_at(boxes, boxes_best(boxes)).box_gap, tolerance);
        assert_int_equal(brute_gap(&market, search->point) <= tolerance,
                         search->status == STATUS_EQUILIBRIUM);
        assert_int_equal(can_climb(&market, search->point),
                         search->status == STATUS_BOX_EQUILIBRIUM);
        Buffer text = {0};
        method_local.conclude(search, 6, &text);
        assert_int_equal(strstr(buffer_text(&text), " face of box ") != NULL,
                         search->status == STATUS_BOX_EQUILIBRIUM);
        buffer_free(&text);
        search_free(search);
        test_market_free(&market);
    }
    assert_true(seen[STATUS_EQUILIBRIUM] > 0 && seen[STATUS_LOCAL_EQUILIBRIUM] > 0 &&
                seen[STATUS_BOX_EQUILIBRIUM] > 0);
}

/* Best replies in turn always settle, and from different starts at different equilibria. */
static void find_equilibrium(const TestMarket *market, unsigned seed, double *point)
{
    test_point(market, seed, point);
    SearchOptions options = SEARCH_DEFAULTS;
    options.tolerance = 1e-22 * market->money_unit;
    options.iterations = 2000;
    Error error;
    Search *search =
        search_new(&method_replies, &market->cournot->market, &options, point, NULL, &error);
    assert_true(search && search_run(search, &error));
    memcpy(point, search->point, market->count * sizeof *point);
    assert_at_most(brute_gap(market, point), 1e-8 * market->money_unit);
    search_free(search);
}

static void check_kept(const Boxes *boxes, size_t id, const double *point)
{
    const Box box = boxes_at(boxes, id);
    const double x = point[box.edge.firm];
    if (id > 0 && (x < box.edge.range.low || x > box.edge.range.high))
        return;
    assert_int_not_equal(box.state, BOX_DELETED);
    for (size_t side = 0; side < 2 && box.state == BOX_SPLIT; side++)
        check_kept(boxes, box.lower_half + side, point);
}

static void no_box_that_holds_an_equilibrium_is_deleted(void **state)
{
    (void)state;
    size_t deleted[PRUNE_OFF] = {0};
    for (unsigned seed = 1; seed <= 300; seed++) {
        TestMarket market = box_market(seed);
        const Prune prune = seed % 3 ? PRUNE_REPLIES : PRUNE_BOUND;
        Search *search = test_search(&method_global, &market, 1e-300, prune);
        test_steps(search, 300);
        deleted[prune] += boxes_count(boxes_of(search)).deleted;
        for (unsigned start = 1; start <= 6; start++) {
            double point[TEST_FIRMS_MOST];
            find_equilibrium(&market, start, point);
            check_kept(boxes_of(search), 0, point);
        }
        search_free(search);
        test_market_free(&market);
    }
    assert_true(deleted[PRUNE_REPLIES] > 1000 && deleted[PRUNE_BOUND] > 100);
}

static void an_impossible_tolerance_ends_when_nothing_is_left_to_split(void **state)
{
    (void)state;
    size_t exhausted = 0;
    for (unsigned seed = 1; seed <= 100; seed++) {
        TestMarket market = box_market(seed);
        Search *search = test_search(&method_guided, &market, 1e-300, PRUNE_OFF);
        test_steps(search, 2000);
        assert_int_not_equal(search->status, STATUS_RUNNING);
        assert_at_most(search->gap, 1e-9 * market.money_unit);
        Buffer text = {0};
        method_guided.conclude(search, 6, &text);
        assert_int_equal(text.length > 0, search->status == STATUS_LIMIT);
        exhausted += search->status == STATUS_LIMIT;
        buffer_free(&text);
        search_free(search);
        test_market_free(&market);
    }
    assert_true(exhausted > 0);
}

static void check_readable(Buffer *text)
{
    assert_in_range(text->length, 20, 230);
    assert_int_equal(text->bytes[text->length - 1], '.');
    assert_null(strstr(text->bytes, "nan"));
    for (size_t i = 0; i < text->length; i++)
        assert_in_range(text->bytes[i], ' ', '~');
    buffer_clear(text);
}

static void every_step_is_explained_briefly_in_ascii(void **state)
{
    (void)state;
    Buffer text = {0};
    Error error;
    for (unsigned seed = 1; seed <= 150; seed++) {
        TestMarket market = box_market(seed);
        const Method *method = box_method(seed);
        Search *search = test_search(method, &market, 0, (Prune)(seed / 3 % 3));
        while (search->status == STATUS_RUNNING && search->iteration < 20) {
            method->explain(search, 6, &text);
            check_readable(&text);
            const size_t step = search->step;
            assert_true(search_substep(search, &error));
            method->steps[step].explain(search, 6, &text);
            check_readable(&text);
        }
        search_free(search);
        test_market_free(&market);
    }
    buffer_free(&text);
}

int main(void)
{
    gsl_set_error_handler_off();
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(global_and_guided_end_at_an_equilibrium),
        cmocka_unit_test(local_says_which_kind_of_answer_it_has),
        cmocka_unit_test(no_box_that_holds_an_equilibrium_is_deleted),
        cmocka_unit_test(an_impossible_tolerance_ends_when_nothing_is_left_to_split),
        cmocka_unit_test(every_step_is_explained_briefly_in_ascii),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
