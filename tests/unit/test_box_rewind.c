/* Going back leaves no trace: the state is that of stepping straight there, to the last bit. */
#include "method/box/inspect.h"
#include "support/near.h"
#include "support/searches.h"

#include <gsl/gsl_errno.h>
#include <gsl/gsl_rng.h>

static void dump_numbers(Buffer *dump, const double *numbers, size_t count)
{
    for (size_t i = 0; numbers && i < count; i++)
        buffer_format(dump, "%a ", numbers[i]);
}

static bool dump_edge(void *dump, const Edge *edge)
{
    buffer_format(dump, "[%u %a %a %a %a %a %u %d]", edge->firm, edge->range.low, edge->range.high,
                  edge->base, edge->slope, edge->rho, edge->lower_half, (int)edge->setup);
    return true;
}

static void dump_boxes(Buffer *dump, const Boxes *boxes)
{
    const BoxCounts counts = boxes_count(boxes);
    for (size_t id = 0; id < counts.all; id++) {
        const Box box = boxes_at(boxes, id);
        buffer_format(dump, "\nbox %zu %zu %zu %d %zu %zu %a %a %a %a", box.parent, box.lower_half,
                      box.depth, (int)box.state, box.active_below, box.split_firm, box.split_at,
                      box.rho, box.gap, box.box_gap);
        dump_edge(dump, &box.edge);
    }
    size_t ids[1000];
    const size_t active = boxes_leading(boxes, ids, 1000);
    for (size_t k = 0; k < active; k++)
        buffer_format(dump, " %zu", ids[k]);
    buffer_format(dump, "\n%zu %zu %zu %zu\n", counts.deleted, boxes_next(boxes),
                  boxes_selected(boxes), boxes_best(boxes));
}

static void dump_u(Buffer *dump, const Boxes *boxes, size_t firms)
{
    dump_numbers(dump, boxes_u(boxes), firms);
    for (size_t i = 0; i < firms; i++) {
        const Edge piece = boxes_piece_of_u(boxes, i);
        dump_edge(dump, &piece);
        boxes_visit_pieces(boxes, i, dump_edge, dump);
    }
    const LastWalk walk = boxes_last_walk(boxes);
    buffer_format(dump, "\nwalk %zu %zu %a\n", walk.iteration, walk.cells, walk.gap);
}

static Buffer dump_search(const Search *search)
{
    Buffer dump = {0};
    buffer_format(&dump, "%zu %zu %d %a\n", search->iteration, search->step, (int)search->status,
                  search->gap);
    dump_numbers(&dump, search->point, search->market->count);
    for (size_t k = 0; k <= search->iteration; k++) {
        const Iteration *done = &search->history[k];
        buffer_format(&dump, "\n%a %a %a %u %u %u %u %u %d %d", done->gap, done->rho, done->at,
                      done->box, done->depth, done->firm, done->lower_half, done->active,
                      done->deleted, done->improved);
    }
    dump_boxes(&dump, boxes_of(search));
    dump_u(&dump, boxes_of(search), search->market->count);
    const Method *method = search->method;
    (search->step > 0 ? method->steps[search->step - 1].explain : method->explain)(search, 17,
                                                                                   &dump);
    assert_false(dump.failed);
    return dump;
}

static void check_against_straight(const Search *search, const TestMarket *market)
{
    const SearchOptions *options = &search->options;
    Search *straight = test_search(search->method, market, options->tolerance, options->prune);
    Error error;
    test_steps(straight, search->iteration);
    while (straight->step < search->step)
        assert_true(search_substep(straight, &error));
    Buffer got = dump_search(search), want = dump_search(straight);
    assert_string_equal(buffer_text(&got), buffer_text(&want));
    buffer_free(&got);
    buffer_free(&want);
    search_free(straight);
}

static void move_at_random(Search *search, gsl_rng *random)
{
    Error error;
    const unsigned long kind = gsl_rng_uniform_int(random, 8);
    const size_t size = gsl_rng_uniform_int(random, 6);
    if (kind < 3)
        test_steps(search, 2 * size);
    else if (kind < 5)
        for (size_t k = 0; k <= size && search->status == STATUS_RUNNING; k++)
            assert_true(search_substep(search, &error));
    else if (kind < 7)
        assert_true(
            search_rewind(search, search->iteration > size ? search->iteration - size : 0, &error));
    else
        assert_true(
            search_rewind(search, gsl_rng_uniform_int(random, search->iteration + 1), &error));
}

static void any_mix_of_moves_ends_where_straight_steps_do(void **state)
{
    (void)state;
    gsl_rng *random = gsl_rng_alloc(gsl_rng_mt19937);
    assert_non_null(random);
    for (unsigned seed = 1; seed <= 120; seed++) {
        TestMarket market = box_market(seed);
        Search *search = test_search(box_method(seed), &market, 0, (Prune)(seed / 3 % 3));
        for (int move = 0; move < 30; move++) {
            move_at_random(search, random);
            check_against_straight(search, &market);
        }
        search_free(search);
        test_market_free(&market);
    }
    gsl_rng_free(random);
}

static bool refuse(void *context, const char *work, double done, double total)
{
    (void)work, (void)done, (void)total;
    ++*(size_t *)context;
    return false;
}

static void stopping_inside_algorithm_1_leaves_the_search_intact(void **state)
{
    (void)state;
    size_t stops = 0;
    const Watch watch = {refuse, &stops};
    for (unsigned seed = 1; seed <= 10; seed++) {
        TestMarket market = test_market((Recipe){.seed = seed, .firms = 6, .kinds = KIND_CONCAVE});
        Search *search = test_search(&method_guided, &market, 0, PRUNE_OFF);
        Error error;
        while (search->status == STATUS_RUNNING && search->iteration < 30) {
            search->watch = &watch;
            if (search_step(search, &error))
                continue;
            check_against_straight(search, &market);
            search->watch = NULL;
            test_steps(search, 1);
        }
        check_against_straight(search, &market);
        search_free(search);
        test_market_free(&market);
    }
    assert_true(stops > 0);
}

int main(void)
{
    gsl_set_error_handler_off();
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(any_mix_of_moves_ends_where_straight_steps_do),
        cmocka_unit_test(stopping_inside_algorithm_1_leaves_the_search_intact),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
