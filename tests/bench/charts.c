/* The time to make and draw the panel's charts, as a search grows. */
#include "method/box/inspect.h"
#include "method/methods.h"
#include "report/chart/draw.h"
#include "support/markets.h"

#include <gsl/gsl_errno.h>
#include <math.h>
#include <stdlib.h>

enum {
    REPEATS = 200
};

/* The quickest of the repeats, or NaN if one fails. */
static double microseconds(Plot plot, const Search *search)
{
    Scene scene = SCENE_EMPTY;
    scene.market = search->market;
    scene.search = search;
    Buffer text = {0};
    Output out = output_to_buffer(&text);
    out.width = 60;
    out.height = 18;
    out.unicode = true;
    double least = HUGE_VAL;
    bool drawn = true;
    for (int i = 0; i < REPEATS && drawn; i++) {
        const double start = clock_seconds();
        Chart *chart = plot_chart(plot, &scene, &(Error){0});
        drawn = chart && chart_draw(chart, CHART_COMPACT, &out, &(Error){0});
        chart_free(chart);
        buffer_clear(&text);
        least = fmin(least, clock_seconds() - start);
    }
    buffer_free(&text);
    return drawn ? 1e6 * least : (double)NAN;
}

int main(void)
{
    gsl_set_error_handler_off();
    TestMarket market = test_market((Recipe){1, 12, .kinds = KIND_CONCAVE});
    const SearchOptions options = {.tolerance = 1e-200, .iterations = SIZE_MAX, .prune = PRUNE_OFF};
    Error error;
    Search *search =
        search_new(&method_global, &market.cournot->market, &options, NULL, NULL, &error);
    bool going = search != NULL;
    printf("%8s %10s %10s %10s\n", "boxes", "map (us)", "cost (us)", "gap (us)");
    for (size_t boxes = 100; going && boxes <= 100000; boxes *= 10) {
        while (going && search->status == STATUS_RUNNING && 2 * search->iteration < boxes)
            going = search_step(search, &error);
        printf("%8zu %10.0f %10.0f %10.0f\n", boxes_count(boxes_of(search)).all,
               microseconds(PLOT_BOXES, search), microseconds(PLOT_COST, search),
               microseconds(PLOT_GAP, search));
    }
    if (!going)
        fprintf(stderr, "%s\n", error.message);
    search_free(search);
    test_market_free(&market);
    return going ? EXIT_SUCCESS : EXIT_FAILURE;
}
