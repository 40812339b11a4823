/* Measures `global` with pruning off against the targets for boxes, and prints Markdown. */
#include "report/boxes.h"
#include "base/array.h"
#include "method/methods.h"
#include "model/model.h"
#include "report/history.h"
#include "report/tree.h"

#include <gsl/gsl_errno.h>
#include <malloc.h>
#include <math.h>
#include <stdlib.h>
#include <time.h>

enum {
    REPEATS = 7, /* the fastest is reported, since noise only adds time */
    STRETCH = 400,
    SHORT_STRETCH = 20,
    WINDOW_ROWS = 10,
};

typedef struct Size {
    size_t firms, concave;
} Size;

static const Size sizes[] = {{3, 2}, {50, 1}, {50, 40}, {200, 40}, {300, 200}, {2000, 40}};

typedef struct Costs {
    double step, back, views; /* microseconds */
} Costs;

typedef struct Figures {
    double gap; /* microseconds */
    Costs few, early, many, late;
    double bytes;
} Figures;

static void check(bool done, const Error *error)
{
    if (done)
        return;
    fprintf(stderr, "%s\n", error->message);
    exit(EXIT_FAILURE);
}

/* Of processor time, so that other work on the machine does not count. */
static double microseconds(void)
{
    struct timespec now = {0};
    clock_gettime(CLOCK_PROCESS_CPUTIME_ID, &now);
    return 1e6 * (double)now.tv_sec + 1e-3 * (double)now.tv_nsec;
}

static double heap_bytes(void)
{
    const struct mallinfo2 heap = mallinfo2();
    return (double)(heap.uordblks + heap.hblkhd);
}

static void step_to(Search *search, size_t iteration)
{
    Error error;
    while (search->iteration < iteration)
        check(search->status == STATUS_RUNNING ? search_step(search, &error)
                                               : fail(&error, "the search ended early"),
              &error);
}

static double time_gap(const Search *search)
{
    double least = INFINITY;
    for (int repeat = 0; repeat < REPEATS; repeat++) {
        const double start = microseconds();
        for (int k = 0; k < STRETCH; k++)
            market_gap(search->market, search->point);
        least = fmin(least, (microseconds() - start) / STRETCH);
    }
    return least;
}

/* The three windows of the panel that list boxes. */
static double time_views(const Search *search)
{
    const Boxes *boxes = boxes_of(search);
    const TreeView view = {.search = search, .selected = boxes_selected(boxes)};
    Buffer text = {0};
    const Output out = output_to_buffer(&text);
    size_t ids[WINDOW_ROWS];
    Error error;
    const double start = microseconds();
    const size_t count = boxes_leading(boxes, ids, WINDOW_ROWS);
    check(boxes_write_table(search, ids, count, NO_BOX, &out, &error) &&
              history_write_table(search, WINDOW_ROWS, &out, &error),
          &error);
    tree_write_window(&view, WINDOW_ROWS, &out);
    buffer_free(&text);
    return microseconds() - start;
}

/* Over the `stretch` iterations around `middle`, forward and then back one at a time. */
static Costs time_around(Search *search, size_t middle, size_t stretch)
{
    const size_t first = middle - stretch / 2;
    Costs least = {INFINITY, INFINITY, INFINITY};
    Error error;
    step_to(search, first);
    for (int repeat = 0; repeat < REPEATS; repeat++) {
        least.views = fmin(least.views, time_views(search));
        const double start = microseconds();
        step_to(search, first + stretch);
        const double turn = microseconds();
        while (search->iteration > first)
            check(search_rewind(search, search->iteration - 1, &error), &error);
        least.back = fmin(least.back, (microseconds() - turn) / (double)stretch);
        least.step = fmin(least.step, (turn - start) / (double)stretch);
    }
    return least;
}

/* The most that the heap has grown by for each box, spare capacity included. */
static double bytes_up_to(Search *search, size_t iteration, double before)
{
    double most = 0;
    while (search->iteration + 100 < iteration) {
        step_to(search, search->iteration + 100);
        most = fmax(most, (heap_bytes() - before) / (double)boxes_count(boxes_of(search)).all);
    }
    return most;
}

static Figures measure(Size size)
{
    Error error;
    Model *model = model_new(&error);
    check(model && model_generate(model, size.firms, size.concave, 1, NULL, &error), &error);
    Market *market = model_market(model, NULL, NULL, &error);
    check(market != NULL, &error);
    /* No gap is below this tolerance, so the search goes on however soon it finds the answer. */
    const SearchOptions options = {.tolerance = -1, .iterations = SIZE_MAX, .prune = PRUNE_OFF};
    Search *search = search_new(&method_global, market, &options, NULL, NULL, &error);
    check(search != NULL, &error);

    const double before = heap_bytes();
    Figures figures = {.few = time_around(search, 50, SHORT_STRETCH)};
    figures.early = time_around(search, 1000, STRETCH);
    figures.gap = time_gap(search);
    step_to(search, 2000);
    figures.bytes = bytes_up_to(search, 50000 - STRETCH, before);
    figures.many = time_around(search, 50000, SHORT_STRETCH);
    figures.late = time_around(search, 100000, STRETCH);
    search_free(search);
    market_free(market);
    model_free(model);
    return figures;
}

int main(void)
{
    gsl_set_error_handler_off();
    puts("| N | n | gap, µs | iteration 1,000, µs | iteration 100,000, µs | gaps an iteration "
         "| slowdown | bytes a box | `step` | `back` | views |\n"
         "|--:|--:|--:|--:|--:|--:|--:|--:|--:|--:|--:|\n"
         "| target | | | | | 10 | 2 | 256 | 3 | 3 | 3 |");
    for (size_t i = 0; i < COUNT_OF(sizes); i++) {
        const Figures got = measure(sizes[i]);
        printf("| %zu | %zu | %.2f | %.2f | %.2f | %.1f | %.2f | %.0f | %.2f | %.2f | %.2f |\n",
               sizes[i].firms, sizes[i].concave, got.gap, got.early.step, got.late.step,
               fmax(got.early.step, got.late.step) / got.gap, got.late.step / got.early.step,
               got.bytes, got.many.step / got.few.step, got.many.back / got.few.back,
               got.many.views / got.few.views);
        fflush(stdout);
    }
    puts("\nThe last three columns are the cost with 100,000 boxes over the cost with 100.");
    return EXIT_SUCCESS;
}
