/* Rows are solved in order, and the stretch between each two is halved wherever the equilibrium
 * bends or a firm enters or leaves. What still differs across a stretch too short to halve is an
 * event; a slope, however steep, has flattened out by then. */
#include "method/sweep.h"

#include "base/array.h"
#include "base/number.h"
#include "method/methods.h"
#include "method/sweep/sample.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

enum {
    HALVINGS = 36,
    /* Beyond one for each step, the sweep may solve this many markets, or this many firms. */
    MOST_PROBES = 6000,
    MOST_PROBED_FIRMS = 1000000,
};

/* As shares of the largest action. */
static const double LEAST_BEND = 2.5e-4, LEAST_JUMP = 5e-4;

typedef struct Sweeper {
    const Model *model;
    const SweepPlan *plan;
    Sweep *sweep;
    const Watch *user;
    Watch watch;   /* passes on the progress of the whole sweep, whatever part asks */
    size_t probes; /* that are left */
    double size;   /* of the largest action so far */
} Sweeper;

static bool proceed(void *context, const char *work, double done, double total)
{
    (void)work, (void)done, (void)total;
    Sweeper *sweeper = context;
    Sweep *sweep = sweeper->sweep;
    sweep->interrupted =
        sweep->interrupted || !watch_proceed(sweeper->user, "sweeping", (double)sweep->rows,
                                             (double)sweeper->plan->steps + 1);
    return !sweep->interrupted;
}

/* The number of fewest digits within `slack` of `value`, so that 0.1 + 0.2 is swept as 0.3. */
static double tidied(double value, double slack)
{
    if (fabs(value) <= slack)
        return 0;
    for (int digits = 1; digits < 16; digits++) {
        const double rounded = strtod(number_rounded(value, digits).text, NULL);
        if (fabs(rounded - value) <= slack)
            return rounded;
    }
    return value;
}

static double row_value(const SweepPlan *plan, size_t row)
{
    if (row == 0 || row == plan->steps)
        return row == 0 ? plan->from : plan->to;
    const double share = (double)row / (double)plan->steps;
    return tidied((1 - share) * plan->from + share * plan->to,
                  4e-16 * fmax(fabs(plan->from), fabs(plan->to)));
}

/* Takes over the sample's outcome, even on failure. */
static bool keep(Sweep *sweep, Sample *sample, Error *error)
{
    if (!RESERVE(sweep->samples, sweep->capacity, sweep->count + 1)) {
        outcome_free(&sample->outcome);
        return fail_memory(error);
    }
    sweep->samples[sweep->count++] = *sample;
    sweep->rows += sample->is_row;
    return true;
}

static bool add_event(Sweep *sweep, SweepEvent event, Error *error)
{
    if (!RESERVE(sweep->events, sweep->event_capacity, sweep->event_count + 1))
        return fail_memory(error);
    event.sample = sweep->count;
    sweep->events[sweep->event_count++] = event;
    return true;
}

/* The firms that sell in `with` and not in `without`. False if there are none. */
static bool find_movers(const Sample *without, const Sample *with, SweepEvent *event)
{
    size_t count = 0;
    for (size_t i = with->outcome.count; i-- > 0;)
        if (sample_sells(with, i) && !sample_sells(without, i)) {
            event->firm = i;
            event->others = count++;
        }
    return count > 0;
}

static bool is_same_regime(const Sample *one, const Sample *other)
{
    SweepEvent unused;
    if (!sample_is_solved(one) || !sample_is_solved(other))
        return sample_is_solved(one) == sample_is_solved(other);
    return !find_movers(one, other, &unused) && !find_movers(other, one, &unused);
}

/* Records what happens between the last sample kept and `to`, which is as near as can be. */
static bool add_events(const Sweeper *sweeper, Sample *to, Error *error)
{
    Sweep *sweep = sweeper->sweep;
    const Sample *from = &sweep->samples[sweep->count - 1];
    SweepEvent event = {.value = tidied(to->value, 64 * fabs(to->value - from->value))};
    if (sample_is_solved(from) != sample_is_solved(to)) {
        event.kind = sample_is_solved(to) ? EVENT_FOUND : EVENT_LOST;
        return add_event(sweep, event, error);
    }
    if (!sample_is_solved(to))
        return true;
    to->apart = sample_distance(from, to) > LEAST_JUMP * sweeper->size;
    event.kind = EVENT_JUMP;
    if (to->apart && !add_event(sweep, event, error))
        return false;
    /* Where an equilibrium has only just appeared, nobody was in the market to leave it. */
    const SweepEvent *last = sweep->event_count > 0 ? &sweep->events[sweep->event_count - 1] : NULL;
    if (last && last->kind == EVENT_FOUND &&
        fabs(last->value - event.value) <= 1e-6 * fabs(sweeper->plan->to - sweeper->plan->from))
        return true;
    event.kind = EVENT_EXIT;
    if (find_movers(to, from, &event) && !add_event(sweep, event, error))
        return false;
    event.kind = EVENT_ENTRY;
    return !find_movers(from, to, &event) || add_event(sweep, event, error);
}

static bool is_smooth(const Sweeper *sweeper, const Sample *from, const Sample *middle,
                      const Sample *to)
{
    return is_same_regime(from, middle) && is_same_regime(middle, to) &&
           (!sample_is_solved(middle) ||
            sample_bend(from, middle, to) <= LEAST_BEND * sweeper->size);
}

static bool fail_at_value(const Sweeper *sweeper, double value, Error *error)
{
    error->placed = false;
    return fail_within(error, "at %.60s = %s", sweeper->plan->parameter,
                       number_rounded(value, 12).text);
}

static Market *market_at(Sweeper *sweeper, double value, Notes *warnings, Error *error)
{
    return model_market_with(sweeper->model, sweeper->plan->parameter, value, &sweeper->watch,
                             warnings, error);
}

static bool may_probe(Sweeper *sweeper, double value, int halvings)
{
    if (halvings > 0 && sweeper->probes == 0) {
        if (isnan(sweeper->sweep->unexamined))
            sweeper->sweep->unexamined = value;
        return false;
    }
    sweeper->probes -= halvings > 0;
    return proceed(sweeper, NULL, 0, 0);
}

/* Keeps the samples that are needed between the last one kept and `to`. */
static bool bridge(Sweeper *sweeper, Sample *to, int halvings, Error *error)
{
    Sweep *sweep = sweeper->sweep;
    const Sample from = sweep->samples[sweep->count - 1];
    Sample middle = {.value = from.value / 2 + to->value / 2};
    if (halvings == HALVINGS || middle.value == from.value || middle.value == to->value)
        return add_events(sweeper, to, error);
    if (!may_probe(sweeper, from.value, halvings))
        return true;
    /* The user did not ask for this value, so a model that fails here does not end the sweep. */
    Market *market = market_at(sweeper, middle.value, NULL, &(Error){0});
    if (!market) {
        to->apart = true;
        return sweep->interrupted ||
               add_event(sweep, (SweepEvent){EVENT_UNDEFINED, .value = middle.value}, error);
    }
    const bool solved =
        sample_solve(&middle, market, &sweeper->plan->options, &sweeper->watch, error);
    market_free(market);
    if (!solved)
        return fail_at_value(sweeper, middle.value, error);
    sweeper->size = fmax(sweeper->size, sample_size(&middle));
    const bool needless = sweep->interrupted || is_smooth(sweeper, &from, &middle, to);
    if (needless || !bridge(sweeper, &middle, halvings + 1, error)) {
        outcome_free(&middle.outcome);
        return needless;
    }
    return keep(sweep, &middle, error) && bridge(sweeper, to, halvings + 1, error);
}

/* The first market is kept, and tells how much the sweep will take. */
static bool adopt(Sweeper *sweeper, Market *market, Error *error)
{
    sweeper->sweep->market = market;
    sweeper->sweep->method = method_to_solve(market);
    sweeper->probes = (size_t)fmin(MOST_PROBES, MOST_PROBED_FIRMS / (double)market->count);
    const size_t most_rows = SWEEP_MOST_ENTRIES / market->count;
    return sweeper->plan->steps < most_rows ||
           fail(error, "a sweep of %zu firms can take at most %zu steps", market->count,
                most_rows - 1);
}

static bool solve_row(Sweeper *sweeper, Sample *row, Notes *warnings, Error *error)
{
    const bool first = !sweeper->sweep->market;
    Market *market = market_at(sweeper, row->value, first ? warnings : NULL, error);
    if (market && first && !adopt(sweeper, market, error))
        return false;
    const bool solved =
        market && sample_solve(row, market, &sweeper->plan->options, &sweeper->watch, error) &&
        sample_take_census(row, market, &sweeper->watch, error);
    if (!first)
        market_free(market);
    if (!solved)
        return fail_at_value(sweeper, row->value, error);
    sweeper->size = fmax(sweeper->size, sample_size(row));
    return true;
}

static bool add_row(Sweeper *sweeper, double value, Notes *warnings, Error *error)
{
    Sweep *sweep = sweeper->sweep;
    Sample row = {.value = value, .is_row = true};
    if (proceed(sweeper, NULL, 0, 0) && solve_row(sweeper, &row, warnings, error) &&
        (sweep->count == 0 || bridge(sweeper, &row, 0, error)) && !sweep->interrupted)
        return keep(sweep, &row, error);
    outcome_free(&row.outcome);
    return false;
}

Sweep *sweep_run(const Model *model, const SweepPlan *plan, const Watch *watch, Notes *warnings,
                 Error *error)
{
    Sweep *sweep = calloc(1, sizeof *sweep);
    if (!sweep || !(sweep->parameter = strdup(plan->parameter))) {
        free(sweep);
        fail_memory(error);
        return NULL;
    }
    sweep->unexamined = (double)NAN;
    Sweeper sweeper = {model, plan, sweep, watch, .watch = {proceed, &sweeper}};
    bool going = true;
    for (size_t row = 0; going && row <= plan->steps; row++)
        going = add_row(&sweeper, row_value(plan, row), warnings, error);
    if (going || (sweep->interrupted && sweep->rows > 0))
        return sweep;
    if (sweep->interrupted)
        fail(error, "interrupted before the first value was solved");
    sweep_free(sweep);
    return NULL;
}

void sweep_free(Sweep *sweep)
{
    if (!sweep)
        return;
    for (size_t i = 0; i < sweep->count; i++)
        outcome_free(&sweep->samples[i].outcome);
    free(sweep->samples);
    free(sweep->events);
    free(sweep->parameter);
    market_free(sweep->market);
    free(sweep);
}
