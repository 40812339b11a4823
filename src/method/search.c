#include "method/search.h"

#include "base/array.h"

#include <stdlib.h>
#include <string.h>

static Status judge(const Search *search)
{
    const Status status = search->method->judge(search);
    if (status != STATUS_RUNNING)
        return status;
    const SearchOptions *options = &search->options;
    const bool out_of_time = options->seconds > 0 && search->seconds >= options->seconds;
    return search->iteration >= options->iterations || out_of_time ? STATUS_LIMIT : STATUS_RUNNING;
}

static void close_iteration(Search *search)
{
    search->step = 0;
    search->current.gap = search->gap;
    search->history[search->iteration] = search->current;
    search->status = judge(search);
}

static bool begin(Search *search, Error *error)
{
    const double started = clock_seconds();
    search->iteration = 0;
    search->current = (Iteration){0};
    if (!search->method->start(search, search->from, error))
        return false;
    search->seconds = clock_seconds() - started;
    close_iteration(search);
    return true;
}

static void adopt(Search *search, const SearchOptions *options)
{
    search->options = *options;
    if (options->tolerance == 0)
        search->options.tolerance = search->market->tolerance;
}

static bool allocate(Search *search, const double *from, Error *error)
{
    const size_t size = search->market->count * sizeof *search->point;
    search->point = calloc(1, size);
    search->from = from ? malloc(size) : NULL;
    if (!search->point || (from && !search->from) ||
        !RESERVE(search->history, search->history_capacity, 1))
        return fail_memory(error);
    if (from)
        memcpy(search->from, from, size);
    return true;
}

Search *search_new(const Method *method, const Market *market, const SearchOptions *options,
                   const double *from, const Watch *watch, Error *error)
{
    Search *search = malloc(sizeof *search);
    if (!search) {
        fail_memory(error);
        return NULL;
    }
    *search = (Search){.method = method, .market = market, .watch = watch};
    adopt(search, options);
    if (allocate(search, from, error) && begin(search, error))
        return search;
    search_free(search);
    return NULL;
}

void search_free(Search *search)
{
    if (!search)
        return;
    if (search->state)
        search->method->release(search->state);
    free(search->history);
    free(search->point);
    free(search->from);
    free(search);
}

void search_set_options(Search *search, const SearchOptions *options)
{
    adopt(search, options);
    if (search->step == 0)
        search->status = judge(search);
}

/* Runs the steps of the present iteration until `last` of them are complete. */
static bool run_steps(Search *search, size_t last, Error *error)
{
    if (search->step == 0) {
        if (!RESERVE(search->history, search->history_capacity, search->iteration + 2))
            return fail_memory(error);
        search->current = (Iteration){0};
    }
    const double started = clock_seconds();
    while (search->step < last && search->method->steps[search->step].run(search, error))
        search->step++;
    search->seconds += clock_seconds() - started;
    if (search->step < last)
        return false;
    if (last == search->method->step_count) {
        search->iteration++;
        close_iteration(search);
    }
    return true;
}

bool search_substep(Search *search, Error *error)
{
    return run_steps(search, search->step + 1, error);
}

bool search_step(Search *search, Error *error)
{
    return run_steps(search, search->method->step_count, error);
}

bool search_run(Search *search, Error *error)
{
    while (search->status == STATUS_RUNNING &&
           watch_proceed(search->watch, search->method->title, (double)search->iteration, 0))
        if (!search_step(search, error))
            return false;
    return true;
}

/* Builds the earlier state aside, so that a failure leaves the present one. */
static bool replay(Search *search, size_t iteration, Error *error)
{
    Search *again = search_new(search->method, search->market, &search->options, search->from,
                               search->watch, error);
    bool replayed = again != NULL;
    while (replayed && again->iteration < iteration && again->status == STATUS_RUNNING)
        replayed = search_step(again, error);
    if (replayed) {
        const Search present = *search;
        *search = *again;
        *again = present;
    }
    search_free(again);
    return replayed;
}

bool search_rewind(Search *search, size_t iteration, Error *error)
{
    if (iteration == search->iteration && search->step == 0)
        return true;
    if (!search->method->rewind)
        return replay(search, iteration, error);
    search->method->rewind(search, iteration);
    /* The clock goes back too, or a time limit would bar the way forward again. */
    search->seconds *= (double)(iteration + 1) / (double)(search->iteration + 1);
    search->iteration = iteration;
    search->current = search->history[iteration];
    close_iteration(search);
    return true;
}
