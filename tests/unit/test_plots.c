/* What the plots claim, against brute force. */
#include "base/text.h"
#include "method/box/inspect.h"
#include "method/methods.h"
#include "report/chart/chart.h"
#include "report/chart/draw.h"
#include "support/markets.h"
#include "support/near.h"

#include <gsl/gsl_errno.h>
#include <string.h>

static Search *search_for(const TestMarket *market, const Method *method, size_t iterations)
{
    SearchOptions options = SEARCH_DEFAULTS;
    options.iterations = iterations;
    Search *search =
        search_new(method, &market->cournot->market, &options, NULL, NULL, &(Error){0});
    assert_non_null(search);
    assert_true(search_run(search, &(Error){0}));
    return search;
}

static Scene scene_of(const Search *search)
{
    Scene scene = SCENE_EMPTY;
    scene.market = search->market;
    scene.search = search;
    return scene;
}

/* Of the first two firms, as far as the plot takes firms. */
static Chart *chart_of(Plot plot, Scene scene)
{
    Error error = {0};
    scene.firms[1] = 1;
    scene.firm_count = 2;
    Chart *chart = plot_chart(plot, &scene, &error);
    assert_string_equal(error.message, "");
    assert_non_null(chart);
    return chart;
}

static const Series *find_series(const Chart *chart, Stroke stroke, size_t ink)
{
    static const Series none = {0};
    for (size_t i = 0; i < chart->series_count; i++)
        if (chart->series[i].stroke == stroke && chart->series[i].ink == ink)
            return &chart->series[i];
    return &none;
}

static double brute_rho(const TestMarket *market, Range edge)
{
    const double low = brute_cost(market, 0, edge.low), high = brute_cost(market, 0, edge.high);
    double rho = 0;
    for (int i = 0; i <= 5000; i++) {
        const double share = i / 5000.0, x = edge.low + share * (edge.high - edge.low);
        rho = fmax(rho, brute_cost(market, 0, x) - (low + share * (high - low)));
    }
    return rho;
}

static void the_marked_height_is_rho(void **state)
{
    (void)state;
    for (unsigned seed = 1; seed <= 40; seed++) {
        TestMarket market = test_market((Recipe){seed, 3, .kinds = KIND_CONCAVE});
        Search *search = search_for(&market, &method_global, 6);
        Scene scene = scene_of(search);
        scene.box = seed % boxes_count(boxes_of(search)).all;
        Chart *chart = chart_of(PLOT_COST, scene);
        const Series *height = find_series(chart, STROKE_HEIGHT, 0);
        const double rho = brute_rho(&market, boxes_edge(boxes_of(search), scene.box, 0).range);
        assert_int_equal(height->count, 2);
        assert_near(height->spots[1].y - height->spots[0].y, rho, 1e-4 * rho);
        if (strcmp(chart->y.label.text, "cost") == 0)
            assert_near(height->spots[1].y, brute_cost(&market, 0, height->spots[1].x), 1e-8);
        chart_free(chart);
        search_free(search);
        test_market_free(&market);
    }
}

static void the_best_reply_tops_the_profit_curve(void **state)
{
    (void)state;
    for (unsigned seed = 1; seed <= 60; seed++) {
        TestMarket market = test_market((Recipe){seed, 3, .kinds = KINDS_ALL});
        double point[3];
        test_point(&market, seed, point);
        Scene scene = SCENE_EMPTY;
        scene.market = &market.cournot->market;
        scene.point = point;
        Chart *chart = chart_of(PLOT_PROFIT, scene);
        const double rivals = point[1] + point[2];
        const double best = brute_reply(&market, 0, rivals, point[0]).action;
        const Spot star = find_series(chart, STROKE_STAR, 0)->spots[0];
        assert_near(star.y, brute_profit(&market, 0, rivals, best), 1e-6);
        assert_near(chart->y.range.high, star.y, 1e-6);
        assert_at_most(fmax(star.x, point[0]), chart->x.range.high);
        chart_free(chart);
        test_market_free(&market);
    }
}

static void assert_replies_are_best(const TestMarket *market, const Series *curve, double held)
{
    for (size_t i = 0; i < curve->count; i += 17)
        if (!spot_is_break(curve->spots[i]))
            assert_at_most(brute_reply(market, 0, curve->spots[i].y + held, curve->spots[i].x).gain,
                           1e-6);
}

static void reaction_curves_and_their_marks_are_true(void **state)
{
    (void)state;
    size_t jumps = 0;
    for (unsigned seed = 1; seed <= 40; seed++) {
        TestMarket market = test_market((Recipe){seed, 2 + seed % 2, .kinds = KINDS_ALL});
        Search *search = search_for(&market, &method_price, 1000);
        const double held = market.count > 2 ? search->point[2] : 0;
        Chart *chart = chart_of(PLOT_REPLIES, scene_of(search));
        assert_replies_are_best(&market, find_series(chart, STROKE_CURVE, 0), held);
        const Series *stars = find_series(chart, STROKE_STAR, 0);
        assert_true(stars->count > 0);
        for (size_t i = 0; i < stars->count; i++)
            assert_at_most(
                brute_gap(&market, (double[]){stars->spots[i].x, stars->spots[i].y, held}), 1e-5);
        jumps += find_series(chart, STROKE_GUIDE, 0)->count > 0;
        chart_free(chart);
        search_free(search);
        test_market_free(&market);
    }
    assert_true(jumps >= 5);
}

static void the_tiles_of_a_duopoly_cover_it_once(void **state)
{
    (void)state;
    for (unsigned seed = 1; seed <= 40; seed++) {
        TestMarket market = test_market((Recipe){seed, 2, .kinds = KIND_CONCAVE | KIND_SETUP});
        Search *search = search_for(&market, &method_global, 60);
        Chart *chart = chart_of(PLOT_BOXES, scene_of(search));
        double area = 0;
        for (const Tile *tile = chart->tiles; tile < chart->tiles + chart->tile_count; tile++)
            if (tile->kind != TILE_DIVIDED)
                area += (tile->x.high - tile->x.low) * (tile->y.high - tile->y.low);
        assert_near(area, market.firms[0].range.high * market.firms[1].range.high, 1e-8);
        chart_free(chart);
        search_free(search);
        test_market_free(&market);
    }
}

static void a_long_search_makes_small_charts(void **state)
{
    (void)state;
    TestMarket market = test_market((Recipe){1, 12, .kinds = KIND_CONCAVE});
    const SearchOptions options = {.tolerance = 1e-200, .iterations = 3000, .prune = PRUNE_OFF};
    Search *search =
        search_new(&method_global, &market.cournot->market, &options, NULL, NULL, &(Error){0});
    assert_true(search && search_run(search, &(Error){0}));
    assert_int_equal(search->iteration, 3000);
    Chart *map = chart_of(PLOT_BOXES, scene_of(search)),
          *gap = chart_of(PLOT_GAP, scene_of(search));
    assert_in_range(map->tile_count, 100, 511);
    assert_int_equal(map->leaves, 3001);
    assert_int_equal(find_series(gap, STROKE_CURVE, 0)->count, 301);
    assert_string_equal(gap->omission.text, "1 in 10 drawn");
    chart_free(map);
    chart_free(gap);
    search_free(search);
    test_market_free(&market);
}

static void assert_fits(const Chart *chart, ChartForm form, int width, int height, bool unicode)
{
    Buffer text = {0};
    Output out = output_to_buffer(&text);
    out.width = width;
    out.height = height;
    out.unicode = unicode;
    assert_true(chart_draw(chart, form, &out, &(Error){0}));
    int lines = 0, columns = 0;
    for (size_t at = 0; at < text.length;) {
        const uint32_t character = text_next(text.bytes, &at);
        columns = character == '\n' ? 0 : columns + character_width(character);
        lines += character == '\n';
        assert_true(columns <= width && (unicode || character < 0x80));
    }
    if (form == CHART_COMPACT)
        assert_int_equal(lines, height);
    else if (width >= 80 && height >= 22)
        assert_in_range(lines, 10, height);
    buffer_free(&text);
}

static void every_chart_fits_every_size(void **state)
{
    (void)state;
    static const int sizes[][2] = {{0, 0},  {1, 1},   {3, 40},  {9, 3},   {12, 5},
                                   {30, 8}, {47, 13}, {70, 25}, {80, 22}, {200, 60}};
    for (unsigned seed = 1; seed <= 6; seed++) {
        const double unit = pow(1e6, (double)(seed % 3) - 1);
        TestMarket market = test_market(
            (Recipe){seed, 2 + seed % 3, KINDS_FOR_BOXES, .output_unit = unit, .money_unit = unit});
        Search *search = search_for(&market, &method_global, 5 * (size_t)seed);
        for (Plot plot = 0; plot < PLOT_SWEEP; plot++) {
            Chart *chart = chart_of(plot, scene_of(search));
            for (size_t i = 0; i < 4 * sizeof sizes / sizeof *sizes; i++)
                assert_fits(chart, i % 2 ? CHART_FULL : CHART_COMPACT, sizes[i / 4][0],
                            sizes[i / 4][1], i % 4 < 2);
            chart_free(chart);
        }
        search_free(search);
        test_market_free(&market);
    }
}

int main(void)
{
    gsl_set_error_handler_off();
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_marked_height_is_rho),
        cmocka_unit_test(the_best_reply_tops_the_profit_curve),
        cmocka_unit_test(reaction_curves_and_their_marks_are_true),
        cmocka_unit_test(the_tiles_of_a_duopoly_cover_it_once),
        cmocka_unit_test(a_long_search_makes_small_charts),
        cmocka_unit_test(every_chart_fits_every_size),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
