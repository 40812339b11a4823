/* Box points, rho, the gaps, Rule 1 and Algorithm 1, against brute force on plain C costs. */
#include "base/sum.h"
#include "method/box/inspect.h"
#include "support/near.h"
#include "support/searches.h"

#include <gsl/gsl_errno.h>

enum {
    GRID = 400
};

/* One firm's edge, as the tests see it. */
typedef struct TestEdge {
    const TestMarket *market;
    size_t firm;
    Range range;
    bool paid, convex;
} TestEdge;

static TestEdge test_edge(const TestMarket *market, const Edge *edge)
{
    const Shape shape = cost_shape(market->cournot->costs[edge->firm], OBJECTIVE_COST);
    return (TestEdge){market, edge->firm, edge->range, edge->setup == SETUP_PAID,
                      shape == SHAPE_CONVEX};
}

static double cost_on(const TestEdge *edge, double x)
{
    return brute_cost(edge->market, edge->firm, edge->paid ? fmax(x, 1e-200) : x);
}

static double chord_on(const TestEdge *edge, double x)
{
    const Range range = edge->range;
    if (range.low == range.high)
        return cost_on(edge, x);
    const double share = (x - range.low) / (range.high - range.low);
    if (!edge->convex)
        return (1 - share) * cost_on(edge, range.low) + share * cost_on(edge, range.high);
    const double jump = cost_on(edge, fmax(range.low, 1e-200)) - cost_on(edge, range.low);
    return cost_on(edge, fmax(x, 1e-200)) - (1 - share) * jump;
}

typedef double Curve(const TestEdge *edge, double margin, double x);

static double chord_profit(const TestEdge *edge, double margin, double x)
{
    return (margin - edge->market->beta * x) * x - chord_on(edge, x);
}

static double true_profit(const TestEdge *edge, double margin, double x)
{
    return (margin - edge->market->beta * x) * x - cost_on(edge, x);
}

static double height(const TestEdge *edge, double margin, double x)
{
    (void)margin;
    return cost_on(edge, x) - chord_on(edge, x);
}

/* A grid, and then ever finer ones around its best place. */
static double highest(Curve *curve, const TestEdge *edge, double margin)
{
    Range range = edge->range;
    double best = -INFINITY, place = range.low;
    for (int round = 0; round < 12; round++) {
        const int steps = round == 0 ? GRID : 20;
        const double stride = (range.high - range.low) / steps;
        for (int k = 0; k <= steps; k++) {
            const double x = fmin(range.low + k * stride, range.high);
            if (curve(edge, margin, x) > best)
                best = curve(edge, margin, place = x);
        }
        range =
            (Range){fmax(edge->range.low, place - stride), fmin(edge->range.high, place + stride)};
    }
    return fmax(best, curve(edge, margin, fmin(edge->range.low + 1e-200, edge->range.high)));
}

static double margin_of(const TestMarket *market, const double *point, size_t firm)
{
    return market->alpha - market->beta * (sum_of(point, market->count) - point[firm]);
}

static void check_box(const TestMarket *market, const Boxes *boxes, const BoxDetail *detail)
{
    const double within = 1e-7 * market->money_unit;
    double box_gap = 0, rho = 0, tallest = 0;
    for (size_t i = 0; i < market->count; i++) {
        const Edge stored = boxes_edge(boxes, detail->box.id, i);
        const TestEdge edge = test_edge(market, &stored);
        const double x = detail->point[i], margin = margin_of(market, detail->point, i);
        assert_true(detail->lower[i] == edge.range.low && detail->upper[i] == edge.range.high);
        assert_true(edge.range.low <= x && x <= edge.range.high);
        assert_near(chord_profit(&edge, margin, x), highest(chord_profit, &edge, margin), within);
        assert_near(detail->rhos[i], highest(height, &edge, 0), within);
        assert_near(detail->heights[i], height(&edge, 0, x), within);
        box_gap += highest(true_profit, &edge, margin) - true_profit(&edge, margin, x);
        rho = fmax(rho, detail->rhos[i]);
        tallest = fmax(tallest, detail->heights[i]);
    }
    assert_near(detail->box.rho, rho, 0);
    assert_near(detail->box.gap, brute_gap(market, detail->point), within);
    assert_near(detail->box.box_gap, box_gap, within);
    const size_t firm = detail->box.split_firm;
    assert_int_equal(firm == NO_FIRM, rho == 0);
    if (firm != NO_FIRM && tallest > 0)
        assert_near(detail->heights[firm], tallest, 1e-9 * tallest);
    else if (firm != NO_FIRM)
        assert_near(detail->rhos[firm], rho, 1e-9 * rho);
}

static void every_box_agrees_with_brute_force(void **state)
{
    (void)state;
    size_t checked = 0;
    for (unsigned seed = 1; seed <= 100; seed++) {
        TestMarket market = box_market(seed);
        Search *search = test_search(&method_global, &market, 0, PRUNE_OFF);
        test_steps(search, 10);
        const Boxes *boxes = boxes_of(search);
        BoxDetail detail = {0};
        Error error;
        for (size_t id = 0; id < boxes_count(boxes).all; id++, checked++) {
            assert_true(box_detail_load(&detail, boxes, id, &error));
            check_box(&market, boxes, &detail);
        }
        box_detail_free(&detail);
        search_free(search);
        test_market_free(&market);
    }
    assert_true(checked > 800);
}

typedef struct PieceCheck {
    const TestMarket *market;
    double margin, profit, reached;
} PieceCheck;

static bool check_piece(void *context, const Edge *piece)
{
    PieceCheck *check = context;
    const TestEdge edge = test_edge(check->market, piece);
    assert_near(piece->range.low, check->reached, 0);
    assert_at_most(highest(chord_profit, &edge, check->margin),
                   check->profit + 1e-7 * check->market->money_unit);
    check->reached = piece->range.high;
    return true;
}

static void check_u(const TestMarket *market, const Boxes *boxes)
{
    const double *u = boxes_u(boxes);
    for (size_t i = 0; i < market->count; i++) {
        const Edge piece = boxes_piece_of_u(boxes, i), whole = boxes_edge(boxes, 0, i);
        const TestEdge edge = test_edge(market, &piece);
        const double margin = margin_of(market, u, i);
        PieceCheck check = {market, margin, chord_profit(&edge, margin, u[i]), whole.range.low};
        assert_true(piece.lower_half == 0 && piece.range.low <= u[i] && u[i] <= piece.range.high);
        boxes_visit_pieces(boxes, i, check_piece, &check);
        assert_near(check.reached, whole.range.high, 0);
    }
}

static void no_firm_gains_on_any_piece_at_u(void **state)
{
    (void)state;
    size_t longest = 0;
    for (unsigned seed = 1; seed <= 100; seed++) {
        TestMarket market = box_market(seed);
        Search *search =
            test_search(seed % 2 ? &method_global : &method_guided, &market, 0, PRUNE_OFF);
        while (search->status == STATUS_RUNNING && search->iteration < 16) {
            test_steps(search, 1);
            check_u(&market, boxes_of(search));
            const size_t cells = boxes_last_walk(boxes_of(search)).cells;
            longest = cells > longest ? cells : longest;
        }
        search_free(search);
        test_market_free(&market);
    }
    assert_true(longest > 2);
}

static void check_order(const Boxes *boxes)
{
    size_t ids[400];
    const size_t count = boxes_leading(boxes, ids, 400);
    assert_int_equal(count, boxes_count(boxes).active);
    assert_int_equal(count, boxes_at(boxes, 0).active_below);
    for (size_t k = 0; k < count; k++) {
        const Box box = boxes_at(boxes, ids[k]), before = boxes_at(boxes, ids[k ? k - 1 : 0]);
        assert_int_equal(box.state, BOX_ACTIVE);
        assert_at_most(box.rho, before.rho * (1 + 1e-9));
        assert_true(k == 0 || box.rho < before.rho || box.id > before.id);
    }
    assert_int_equal(boxes_next(boxes), ids[0]);
}

static void boxes_are_selected_by_rho_and_then_by_number(void **state)
{
    (void)state;
    for (unsigned seed = 1; seed <= 60; seed++) {
        TestMarket market = box_market(seed);
        Search *search = test_search(&method_global, &market, 0, (Prune)(seed % 3));
        while (search->status == STATUS_RUNNING && search->iteration < 100) {
            check_order(boxes_of(search));
            const size_t next = boxes_next(boxes_of(search));
            test_steps(search, 1);
            assert_int_equal(search->current.box, next);
        }
        search_free(search);
        test_market_free(&market);
    }
}

int main(void)
{
    gsl_set_error_handler_off();
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_box_agrees_with_brute_force),
        cmocka_unit_test(no_firm_gains_on_any_piece_at_u),
        cmocka_unit_test(boxes_are_selected_by_rho_and_then_by_number),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
