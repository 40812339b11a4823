/* Bertrand markets against brute force, which works from the definition of profit alone. */
#include "base/array.h"
#include "base/sum.h"
#include "market/bertrand.h"
#include "method/methods.h"
#include "support/lists.h"
#include "support/near.h"

#include <gsl/gsl_errno.h>
#include <gsl/gsl_rng.h>
#include <stdlib.h>
#include <string.h>

#ifndef SEEDS
#define SEEDS 100
#endif

typedef struct Game {
    size_t count;
    BertrandFirm firms[POINT_FIRMS_MOST];
    double lambda[POINT_FIRMS_MOST][POINT_FIRMS_MOST];
} Game;

static double between(gsl_rng *random, double low, double high)
{
    return low + (high - low) * gsl_rng_uniform(random);
}

static gsl_rng *seeded(unsigned seed)
{
    gsl_rng *random = gsl_rng_alloc(gsl_rng_mt19937);
    assert_non_null(random);
    gsl_rng_set(random, seed);
    return random;
}

/* Profits concave and convex, costs that price firms out, and ceilings on every other firm. */
static Game draw_game(unsigned seed, size_t count)
{
    gsl_rng *random = seeded(seed);
    Game game = {.count = count};
    for (size_t i = 0; i < count; i++) {
        BertrandFirm *firm = &game.firms[i];
        firm->sigma = between(random, 0.5, 2);
        firm->gamma = between(random, -2, 20);
        firm->nu = between(random, 0, 35);
        firm->d = between(random, seed % 2 ? -0.5 : 0.6, 1.6) / firm->sigma;
        firm->constant = between(random, 0, 10);
        firm->ceiling = gsl_rng_uniform(random) < 0.5 ? between(random, 5, 40) : HUGE_VAL;
        for (size_t j = 0; j < count; j++)
            if (j != i && gsl_rng_uniform(random) < 0.8)
                game.lambda[i][j] = between(random, 0, 2) * firm->sigma / (double)(count - 1);
    }
    gsl_rng_free(random);
    return game;
}

static Market *market_of(const Game *game)
{
    Error error;
    Bertrand *bertrand = bertrand_new(&error);
    assert_non_null(bertrand);
    for (size_t i = 0; i < game->count; i++) {
        CrossEffect effects[POINT_FIRMS_MOST];
        BertrandFirm firm = game->firms[i];
        firm.effects = effects;
        for (size_t j = game->count; j-- > 0;)
            if (j != i)
                effects[firm.effect_count++] = (CrossEffect){j, game->lambda[i][j]};
        assert_true(bertrand_add_firm(bertrand, "f", &firm, &error));
    }
    return &bertrand->market;
}

static double demand_at_zero(const Game *game, size_t i, const double *point)
{
    double demand = game->firms[i].gamma;
    for (size_t j = 0; j < game->count; j++)
        demand += game->lambda[i][j] * point[j];
    return demand;
}

static double profit(const BertrandFirm *firm, double demand, double price)
{
    const double x = fmax(0, demand - firm->sigma * price);
    return price * x - (firm->nu * x - firm->d * x * x);
}

/* A grid, laid again and again around its best point. */
static double brute_price(const Game *game, size_t i, const double *point)
{
    const BertrandFirm *firm = &game->firms[i];
    const double demand = demand_at_zero(game, i, point);
    const double top = fmin(firm->ceiling, fmax(0, demand / firm->sigma));
    double best = 0, low = 0, high = top;
    for (int zoom = 0; zoom < 13; zoom++) {
        const double step = (high - low) / 8;
        for (int k = 0; k <= 8; k++)
            if (profit(firm, demand, low + k * step) > profit(firm, demand, best))
                best = low + k * step;
        low = fmax(0, best - step);
        high = fmin(top, best + step);
    }
    return best;
}

static double brute_gap(const Game *game, const double *point)
{
    double gap = 0;
    for (size_t i = 0; i < game->count; i++) {
        const double demand = demand_at_zero(game, i, point);
        gap += profit(&game->firms[i], demand, brute_price(game, i, point)) -
               profit(&game->firms[i], demand, point[i]);
    }
    return gap;
}

static void test_the_gap_matches_brute_force(void **state)
{
    (void)state;
    for (unsigned seed = 1; seed <= 10 * SEEDS; seed++) {
        const Game game = draw_game(seed, 1 + seed % 5);
        Market *market = market_of(&game);
        gsl_rng *random = seeded(seed + 1);
        double point[POINT_FIRMS_MOST];
        for (size_t i = 0; i < game.count; i++)
            point[i] = between(random, 0, fmin(game.firms[i].ceiling, 50));
        assert_near(market_gap(market, point), brute_gap(&game, point), 1e-8);
        market->rules->review(market, point, NULL);
        for (size_t i = 0; i < game.count; i++)
            assert_at_most(game.firms[i].sigma * point[i],
                           fmax(0, demand_at_zero(&game, i, point)) + 1e-10);
        assert_at_most(market_local_gap(market, point), market_gap(market, point) + 1e-10);
        gsl_rng_free(random);
        market_free(market);
    }
}

/* How far the first firm's reply to the second's reply is from where it began. */
static double drift(const Game *game, double price, double *point)
{
    point[0] = price;
    point[1] = 0;
    point[1] = brute_price(game, 1, point);
    return brute_price(game, 0, point) - price;
}

/* Each change of sign is an equilibrium or a jump, and the gap tells which. */
static void scan_duopoly(const Game *game, Points *points)
{
    double point[2], low = 0, at_low = drift(game, 0, point);
    if (at_low < 1e-7)
        points_add(points, point);
    for (int k = 1; k <= 600; k++) {
        const double high = expm1(k / 60.0), at_high = drift(game, high, point);
        Range bracket = {low, high};
        for (int halving = 0; (at_low > 0) != (at_high > 0) && halving < 40; halving++) {
            const double middle = (bracket.low + bracket.high) / 2;
            const double at_middle = drift(game, middle, point);
            *((at_middle > 0) == (at_low > 0) ? &bracket.low : &bracket.high) = middle;
            if (halving == 39 && fabs(at_middle) < 1e-5 * (1 + middle))
                points_add(points, point);
        }
        low = high;
        at_low = at_high;
    }
}

static void test_duopolies_match_a_scan_of_the_replies(void **state)
{
    (void)state;
    size_t none = 0, several = 0;
    for (unsigned seed = 1; seed <= 4 * SEEDS; seed++) {
        const Game game = draw_game(seed, 2);
        Market *market = market_of(&game);
        Points points = {.firms = 2, .within = 1e-3};
        scan_duopoly(&game, &points);
        Equilibria list = complete_list(market);
        assert_list_is(&list, &points, seed);
        none += equilibria_status(&list) == STATUS_NO_EQUILIBRIUM;
        several += list.count > 1;
        equilibria_free(&list);
        market_free(market);
    }
    assert_true(none > 5 && several > 5);
}

static Search *finished(const Method *method, const Market *market, const double *from)
{
    Error error;
    Search *search =
        search_new(method, market, &(SearchOptions){.iterations = 200}, from, NULL, &error);
    assert_non_null(search);
    assert_true(search_run(search, &error));
    return search;
}

static void check_replies_end_in_list(const Market *market, const Game *game, unsigned seed,
                                      const Equilibria *list)
{
    gsl_rng *random = seeded(seed);
    for (int trial = 0; trial < 5; trial++) {
        double from[POINT_FIRMS_MOST];
        for (size_t i = 0; i < game->count; i++)
            from[i] = between(random, 0, fmin(game->firms[i].ceiling, 40));
        Search *search = finished(&method_replies, market, from);
        if (search->status == STATUS_EQUILIBRIUM)
            assert_at_most(distance_to_list(list, search->point, game->count), 0.05);
        search_free(search);
    }
    gsl_rng_free(random);
}

/* Barely concave profits make best replies steep, and so many equilibria unstable. */
static void steepen(Game *game)
{
    for (BertrandFirm *firm = game->firms; firm < game->firms + game->count; firm++) {
        firm->d = 0.9 / firm->sigma;
        firm->nu = (firm->gamma + 5) / firm->sigma;
    }
}

static void test_lists_solve_and_replies_agree(void **state)
{
    (void)state;
    size_t counts[2] = {0};
    for (unsigned seed = 1; seed <= 3 * SEEDS; seed++) {
        Game game = draw_game(seed, 2 + seed % 7);
        if (seed % 3 == 0)
            steepen(&game);
        Market *market = market_of(&game);
        Equilibria list = complete_list(market);
        for (size_t k = 0; k < list.count; k++) {
            assert_at_most(brute_gap(&game, list.items[k].point), 1e-7);
            if (list.items[k].stable != returns_after_disturbance(market, list.items[k].point))
                fail_msg("seed %u: item %zu is wrongly marked", seed, k);
            counts[list.items[k].stable]++;
        }
        Search *search = finished(&method_patterns, market, NULL);
        assert_int_equal(search->status, equilibria_status(&list));
        if (list.count > 0)
            assert_at_most(distance_to_list(&list, search->point, game.count), 1e-8);
        check_replies_end_in_list(market, &game, seed, &list);
        search_free(search);
        equilibria_free(&list);
        market_free(market);
    }
    assert_in_range(counts[false], 20, SIZE_MAX);
    assert_in_range(counts[true], 20, SIZE_MAX);
}

/* Each product gets a unit of its own, from a millionth to a million. */
static void test_units_change_nothing(void **state)
{
    (void)state;
    for (unsigned seed = 1; seed <= 2 * SEEDS; seed++) {
        const Game game = draw_game(seed, 2 + seed % 4);
        Game scaled = game;
        double units[POINT_FIRMS_MOST];
        for (size_t i = 0; i < game.count; i++)
            units[i] = pow(1e6, (double)((seed + i) % 3) - 1);
        for (size_t i = 0; i < game.count; i++) {
            const BertrandFirm *firm = &game.firms[i];
            const double u = units[i];
            scaled.firms[i] = (BertrandFirm){firm->gamma * u, firm->sigma * u * u, firm->nu / u,
                                             firm->d / u / u, .ceiling = firm->ceiling / u};
            for (size_t j = 0; j < game.count; j++)
                scaled.lambda[i][j] *= u * units[j];
        }
        Market *market = market_of(&game), *other = market_of(&scaled);
        Equilibria list = complete_list(market), again = complete_list(other);
        Points points = {.firms = game.count, .within = 1e-7};
        for (size_t k = 0; k < again.count; k++) {
            for (size_t i = 0; i < game.count; i++)
                again.items[k].point[i] *= units[i];
            points_add(&points, again.items[k].point);
        }
        assert_list_is(&list, &points, seed);
        equilibria_free(&list);
        equilibria_free(&again);
        market_free(market);
        market_free(other);
    }
}

/* The cross effects on each firm add up to about `strength` times its own. */
static Market *dense_market(size_t count, double strength, double highest_cost)
{
    gsl_rng *random = seeded(7);
    Error error;
    Bertrand *bertrand = bertrand_new(&error);
    CrossEffect *effects = calloc(count, sizeof *effects);
    for (size_t i = 0; bertrand && effects && i < count; i++) {
        BertrandFirm firm = {.sigma = 2, .effects = effects};
        firm.gamma = between(random, 10, 30);
        firm.nu = between(random, 0, highest_cost);
        firm.ceiling = highest_cost > 10 && i % 5 == 0 ? 20 : HUGE_VAL;
        for (size_t j = 0; j < count; j++)
            if (j != i)
                effects[firm.effect_count++] =
                    (CrossEffect){j, between(random, 0, 4 * strength / (double)count)};
        assert_true(bertrand_add_firm(bertrand, "f", &firm, &error));
    }
    free(effects);
    gsl_rng_free(random);
    assert_non_null(bertrand);
    return (Market *)bertrand;
}

static void test_500_firms_are_solved_where_replies_contract(void **state)
{
    (void)state;
    const double cases[][2] = {{0.7, 60}, {1.99, 1}};
    for (size_t k = 0; k < COUNT_OF(cases); k++) {
        Market *market = dense_market(500, cases[k][0], cases[k][1]);
        Search *search = finished(&method_patterns, market, NULL);
        assert_int_equal(search->status, STATUS_EQUILIBRIUM);
        assert_at_most(search->gap, 1e-9 * market->tolerance);
        Equilibria list = complete_list(market);
        assert_int_equal(list.count, 1);
        assert_true(list.items[0].stable);
        equilibria_free(&list);
        search_free(search);
        market_free(market);
    }
}

static void test_many_firms_whose_prices_run_away_end_at_a_limit(void **state)
{
    (void)state;
    Market *market = dense_market(100, 3, 1);
    Search *search = finished(&method_patterns, market, NULL);
    assert_int_equal(search->status, STATUS_LIMIT);
    assert_true(isfinite(search->gap));
    Equilibria list;
    Error error;
    assert_true(equilibria_find(&list, market, &EQUILIBRIA_DEFAULTS, NULL, &error));
    assert_int_equal(list.coverage, COVERAGE_TOO_LARGE);
    equilibria_free(&list);
    search_free(search);
    market_free(market);
}

static void test_numbers_outside_the_game_are_refused(void **state)
{
    (void)state;
    const CrossEffect negative = {1, -1}, own = {0, 1};
    const struct {
        BertrandFirm firm;
        const char *words;
    } cases[] = {
        {{.gamma = 1, .sigma = 0}, "must fall"},
        {{.gamma = 1, .sigma = 1, .ceiling = -1}, "ceiling"},
        {{.gamma = 1e200, .sigma = 1}, "too large"},
        {{.gamma = 1, .sigma = 1, .effects = &negative, .effect_count = 1}, "p2"},
        {{.gamma = 1, .sigma = 1, .effects = &own, .effect_count = 1}, "own price"},
    };
    Error error;
    Bertrand *bertrand = bertrand_new(&error);
    assert_non_null(bertrand);
    for (size_t k = 0; k < COUNT_OF(cases); k++) {
        assert_false(bertrand_add_firm(bertrand, "f", &cases[k].firm, &error));
        assert_non_null(strstr(error.message, cases[k].words));
    }
    market_free(&bertrand->market);
}

int main(void)
{
    gsl_set_error_handler_off();
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(test_the_gap_matches_brute_force),
        cmocka_unit_test(test_duopolies_match_a_scan_of_the_replies),
        cmocka_unit_test(test_lists_solve_and_replies_agree),
        cmocka_unit_test(test_units_change_nothing),
        cmocka_unit_test(test_500_firms_are_solved_where_replies_contract),
        cmocka_unit_test(test_many_firms_whose_prices_run_away_end_at_a_limit),
        cmocka_unit_test(test_numbers_outside_the_game_are_refused),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
