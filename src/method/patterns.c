/* Solves a Bertrand market. The first iteration follows best replies and solves the pattern that
 * they settle on. If that fails and the firms are few, a second tries every pattern. */
#include "method/methods.h"

#include "base/number.h"
#include "method/equilibria.h"
#include "method/patterns/settle.h"
#include "method/patterns/system.h"

#include <stdlib.h>
#include <string.h>

typedef enum Stage {
    STAGE_START,
    STAGE_REPLIED,
    STAGE_TRIED_ALL,
} Stage;

typedef struct Patterns {
    Stage stage; /* an iteration that is interrupted does not move it on */
    Settlement settlement;
    bool proved_none;
} Patterns;

/* Passes on the search's watch, and keeps to its time limit within an iteration. */
typedef struct Timer {
    const Search *search;
    double started;
} Timer;

static bool in_time(void *context, const char *work, double done, double total)
{
    const Timer *timer = context;
    const Search *search = timer->search;
    const double spent = search->seconds + clock_seconds() - timer->started;
    return watch_proceed(search->watch, work, done, total) &&
           (search->options.seconds == 0 || spent < search->options.seconds);
}

static bool follow_replies(Search *search, const Watch *watch, Error *error)
{
    Patterns *patterns = search->state;
    if (!prices_settle(bertrand_of(search->market), search->options.tolerance, watch, search->point,
                       &patterns->settlement, error))
        return false;
    if (patterns->settlement.end != SETTLING_INTERRUPTED)
        patterns->stage = STAGE_REPLIED;
    return true;
}

static bool try_every_pattern(Search *search, const Watch *watch, Error *error)
{
    Patterns *patterns = search->state;
    const EquilibriaOptions options = {.tolerance = search->options.tolerance, .limit = 1};
    Equilibria list;
    if (!equilibria_find(&list, search->market, &options, watch, error))
        return false;
    if (list.count > 0)
        memcpy(search->point, list.items[0].point, search->market->count * sizeof *search->point);
    if (list.count > 0 || list.coverage != COVERAGE_INTERRUPTED)
        patterns->stage = STAGE_TRIED_ALL;
    patterns->proved_none = equilibria_status(&list) == STATUS_NO_EQUILIBRIUM;
    equilibria_free(&list);
    return true;
}

static bool solve(Search *search, Error *error)
{
    const Patterns *patterns = search->state;
    Timer timer = {search, clock_seconds()};
    const Watch watch = {in_time, &timer};
    if (!(patterns->stage == STAGE_START ? follow_replies(search, &watch, error)
                                         : try_every_pattern(search, &watch, error)))
        return false;
    const double gap = market_gap(search->market, search->point);
    search->current.improved = gap < search->gap;
    search->gap = gap;
    return true;
}

static void explain_settlement(const Settlement *settlement, Buffer *text)
{
    static const char *const ends[] = {
        [SETTLING_DONE] = "reached an equilibrium",
        [SETTLING_UNBOUNDED] = "drove prices up without bound",
        [SETTLING_RESTLESS] = "had not settled",
        [SETTLING_INTERRUPTED] = "were stopped",
    };
    buffer_format(text, "Best replies %s after %zu round%s and %zu linear solve%s.",
                  ends[settlement->end], settlement->rounds, settlement->rounds == 1 ? "" : "s",
                  settlement->solves, settlement->solves == 1 ? "" : "s");
}

static void explain(const Search *search, int digits, Buffer *text)
{
    const Patterns *patterns = search->state;
    if (patterns->stage == STAGE_TRIED_ALL)
        buffer_add(text, "Each firm was tried at zero, inside its range, priced out and at its "
                         "ceiling.");
    else if (patterns->settlement.rounds > 0)
        explain_settlement(&patterns->settlement, text);
    else
        buffer_add(text, "All prices start at zero.");
    buffer_format(text, " The gap is %s.", number_rounded(search->gap, digits).text);
}

static void conclude(const Search *search, int digits, Buffer *text)
{
    (void)digits;
    const Patterns *patterns = search->state;
    if (search->status == STATUS_EQUILIBRIUM || patterns->stage == STAGE_START)
        return;
    explain_settlement(&patterns->settlement, text);
    if (patterns->proved_none)
        buffer_add(text, " No pattern of firms at zero, inside, priced out or at a ceiling holds "
                         "an equilibrium, so there is none.");
    else if (patterns->stage == STAGE_TRIED_ALL)
        buffer_add(text, " No pattern gave an equilibrium, but some could not be decided.");
    else if (search->market->count > PATTERN_FIRMS_MOST)
        buffer_format(text,
                      " An equilibrium may still exist: every pattern is tried only for up to %d "
                      "firms.",
                      PATTERN_FIRMS_MOST);
    buffer_add(text, " The prices shown had the least gap of those tried.");
}

static bool start(Search *search, const double *from, Error *error)
{
    (void)from;
    search->state = calloc(1, sizeof(Patterns));
    search->gap = market_gap(search->market, search->point);
    return search->state || fail_memory(error);
}

static Status judge(const Search *search)
{
    const Patterns *patterns = search->state;
    if (patterns->stage == STAGE_START)
        return STATUS_RUNNING;
    if (search->gap <= search->options.tolerance)
        return STATUS_EQUILIBRIUM;
    if (patterns->proved_none)
        return STATUS_NO_EQUILIBRIUM;
    const bool few = search->market->count <= PATTERN_FIRMS_MOST;
    return few && patterns->stage == STAGE_REPLIED ? STATUS_RUNNING : STATUS_LIMIT;
}

static const Step steps[] = {{"Find a pattern and solve it", solve, explain}};

const Method method_patterns = {
    .name = "price",
    .title = "Patterns of prices",
    .rules = &bertrand_rules,
    .steps = steps,
    .step_count = 1,
    .start = start,
    .judge = judge,
    .explain = explain,
    .conclude = conclude,
    .release = free,
};
