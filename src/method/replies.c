/* Best-reply dynamics. An iteration is one round, in which every firm moves once. */
#include "method/replies.h"

#include "base/array.h"
#include "base/number.h"
#include "base/sum.h"
#include "method/methods.h"

#include <stdlib.h>
#include <string.h>

enum {
    TRAIL_MOST_NUMBERS = 1 << 22,
    TRAIL_LEAST_POINTS = 4,
    RECENT_POINTS = 32,
    FIRMS_NAMED = 3,
};

/* A point counts as a return when it is this much nearer to an earlier one than the round moved
 * it. Measuring against the move keeps a slowly dying oscillation from passing for a cycle. */
static const double RETURN_RATIO = 1e-10;
/* Prices can chase each other upward for ever; stop while the numbers are still finite. */
static const double RUNAWAY_GAP = 1e100;

typedef struct Replies {
    Moves moves;    /* fixed at the start, since going back replays rounds */
    double *before; /* the point before the last round */
    double *trail;  /* point k of the trail is the one after k * stride rounds */
    size_t kept, stride, capacity;
    size_t period; /* of the cycle, once one is found */
} Replies;

static size_t point_size(const Search *search)
{
    return search->market->count * sizeof *search->point;
}

static double *trail_point(const Search *search, size_t index)
{
    return ((Replies *)search->state)->trail + index * search->market->count;
}

static void play_round(Search *search)
{
    Replies *replies = search->state;
    const Market *market = search->market;
    const bool in_turn = replies->moves == MOVES_IN_TURN;
    const double *seen = in_turn ? search->point : replies->before;
    memcpy(replies->before, search->point, point_size(search));
    Sum total = {.high = sum_of(seen, market->count)};
    for (size_t i = 0; i < market->count; i++) {
        const double rivals = market->rules->rivals(market, i, seen, sum_value(total));
        search->point[i] = market->rules->best_reply(market, i, rivals, seen[i]).action;
        if (in_turn)
            sum_add(&total, search->point[i] - replies->before[i]);
    }
    market->rules->review(market, search->point, NULL);
}

static double largest_move(const Search *search)
{
    const Replies *replies = search->state;
    double largest = 0;
    for (size_t i = 0; i < search->market->count; i++)
        largest = fmax(largest, fabs(search->point[i] - replies->before[i]));
    return largest;
}

static bool is_back_at(const Search *search, size_t index, double within)
{
    const double *earlier = trail_point(search, index);
    for (size_t i = 0; i < search->market->count; i++)
        if (!(fabs(search->point[i] - earlier[i]) <= within))
            return false;
    return true;
}

/* The recent points catch a short cycle at once. As in Brent's cycle finder, the point at the last
 * power of two catches a long one. */
static size_t find_period(const Search *search, size_t round)
{
    const Replies *replies = search->state;
    const double move = largest_move(search);
    if (move == 0)
        return 0;
    for (size_t back = 1; back <= replies->kept && back <= RECENT_POINTS; back++)
        if (is_back_at(search, replies->kept - back, RETURN_RATIO * move))
            return round - (replies->kept - back) * replies->stride;
    size_t anchor = 0;
    for (size_t power = 1; power < replies->kept; power *= 2)
        anchor = power;
    return is_back_at(search, anchor, RETURN_RATIO * move) ? round - anchor * replies->stride : 0;
}

static void thin_trail(Search *search)
{
    Replies *replies = search->state;
    replies->kept = (replies->kept + 1) / 2;
    replies->stride *= 2;
    for (size_t i = 1; i < replies->kept; i++)
        memcpy(trail_point(search, i), trail_point(search, 2 * i), point_size(search));
}

static bool extend_trail(Search *search, size_t round, Error *error)
{
    Replies *replies = search->state;
    const size_t needed = (replies->kept + 1) * search->market->count;
    if (needed > TRAIL_MOST_NUMBERS && replies->kept >= TRAIL_LEAST_POINTS)
        thin_trail(search);
    else if (!RESERVE(replies->trail, replies->capacity, needed))
        return fail_memory(error);
    if (round % replies->stride == 0)
        memcpy(trail_point(search, replies->kept++), search->point, point_size(search));
    return true;
}

/* The steps. */

static bool test_gap(Search *search, Error *error)
{
    /* `judge` has made the test already; the step exists to be shown. */
    (void)search;
    (void)error;
    return true;
}

static bool move_firms(Search *search, Error *error)
{
    (void)error;
    const double gap_before = search->gap;
    play_round(search);
    search->gap = market_gap(search->market, search->point);
    search->current.improved = search->gap < gap_before;
    return true;
}

static bool look_for_cycle(Search *search, Error *error)
{
    const size_t period = find_period(search, search->iteration + 1);
    if (!extend_trail(search, search->iteration + 1, error))
        return false;
    ((Replies *)search->state)->period = period;
    return true;
}

/* What they did, in words. */

static void explain_test(const Search *search, int digits, Buffer *text)
{
    buffer_format(text, "The gap, %s, is above the tolerance, %s, so some firm wants to move.",
                  number_rounded(search->gap, digits).text,
                  number_rounded(search->options.tolerance, digits).text);
}

static void explain_moves(const Search *search, int digits, Buffer *text)
{
    const Replies *replies = search->state;
    buffer_add(text, replies->moves == MOVES_IN_TURN ? "In turn, " : "All at once, ");
    size_t movers = 0;
    for (size_t i = 0; i < search->market->count; i++) {
        if (search->point[i] == replies->before[i] || ++movers > FIRMS_NAMED)
            continue;
        buffer_format(text, "%s%s %sfrom %s to %s", movers > 1 ? ", " : "",
                      market_name(search->market, i), movers > 1 ? "" : "moved ",
                      number_rounded(replies->before[i], digits).text,
                      number_rounded(search->point[i], digits).text);
    }
    if (movers > FIRMS_NAMED)
        buffer_format(text, ", and %zu more moved too", movers - FIRMS_NAMED);
    buffer_add(text, movers ? "." : "the firms looked for better replies, and none moved.");
}

static void add_point(const Search *search, const double *point, int digits, Buffer *text)
{
    const size_t count = search->market->count;
    for (size_t i = 0; i < count && i <= FIRMS_NAMED; i++)
        buffer_format(text, "%s%s", i ? ", " : "(", number_rounded(point[i], digits).text);
    buffer_add(text, count > FIRMS_NAMED + 1 ? ", ...)" : ")");
}

static void explain_cycle(const Search *search, int digits, Buffer *text)
{
    const Replies *replies = search->state;
    if (replies->period == 0) {
        buffer_add(text, "The firms are now at ");
        add_point(search, search->point, digits, text);
        buffer_add(text, ", which closes no cycle.");
        return;
    }
    buffer_format(text, "The firms are back where they were %zu rounds ago: ", replies->period);
    const bool listed = replies->stride == 1 && replies->period <= FIRMS_NAMED + 1;
    for (size_t back = replies->period; listed && back > 0; back--) {
        add_point(search, trail_point(search, replies->kept - 1 - back), digits, text);
        buffer_add(text, " -> ");
    }
    add_point(search, search->point, digits, text);
    buffer_add(text, ".");
}

static void explain(const Search *search, int digits, Buffer *text)
{
    if (search->iteration > 0) {
        explain_moves(search, digits, text);
        return;
    }
    buffer_add(text, "The firms start at ");
    add_point(search, search->point, digits, text);
    buffer_add(text, ".");
}

static void conclude(const Search *search, int digits, Buffer *text)
{
    const Replies *replies = search->state;
    if (search->status == STATUS_CYCLE) {
        explain_cycle(search, digits, text);
        if (replies->moves == MOVES_TOGETHER)
            buffer_add(text, " Try `set moves in-turn`, then `restart`.");
    } else if (!(search->gap < RUNAWAY_GAP)) {
        buffer_add(text, "The best replies grow without bound.");
    }
}

/* The method. */

static bool start(Search *search, const double *from, Error *error)
{
    const Market *market = search->market;
    Replies *replies = search->state = calloc(1, sizeof *replies);
    if (replies)
        replies->before = malloc(point_size(search));
    if (!replies || !replies->before)
        return fail_memory(error);
    replies->moves = search->options.moves;
    replies->stride = 1;
    for (size_t i = 0; i < market->count; i++)
        search->point[i] = from ? from[i] : market->rules->range(market, i).low;
    market->rules->review(market, search->point, NULL);
    search->gap = market_gap(market, search->point);
    return extend_trail(search, 0, error);
}

static Status judge(const Search *search)
{
    if (search->gap <= search->options.tolerance)
        return STATUS_EQUILIBRIUM;
    if (((const Replies *)search->state)->period > 0)
        return STATUS_CYCLE;
    const bool stalled = search->iteration > 0 && largest_move(search) == 0;
    return stalled || !(search->gap < RUNAWAY_GAP) ? STATUS_LIMIT : STATUS_RUNNING;
}

static void rewind_to(Search *search, size_t iteration)
{
    Replies *replies = search->state;
    /* At least one round is played again, to restore the point before it too. */
    const size_t base = (iteration ? iteration - 1 : 0) / replies->stride;
    memcpy(search->point, trail_point(search, base), point_size(search));
    for (size_t round = base * replies->stride; round < iteration; round++)
        play_round(search);
    replies->kept = iteration / replies->stride + 1;
    replies->period = 0;
    search->gap = search->history[iteration].gap;
}

static void release(void *state)
{
    Replies *replies = state;
    free(replies->before);
    free(replies->trail);
    free(replies);
}

Trail replies_trail(const Search *search)
{
    if (search->method != &method_replies)
        return (Trail){0};
    const Replies *replies = search->state;
    return (Trail){replies->trail, replies->kept, replies->stride, replies->moves};
}

static const Step steps[] = {
    {"Stop if the gap is small enough", test_gap, explain_test},
    {"Move each firm to its best reply", move_firms, explain_moves},
    {"Stop if the point closes a cycle", look_for_cycle, explain_cycle},
};

const Method method_replies = {
    .name = "replies",
    .title = "Best replies",
    .takes_a_start = true,
    .steps = steps,
    .step_count = COUNT_OF(steps),
    .start = start,
    .judge = judge,
    .rewind = rewind_to,
    .explain = explain,
    .conclude = conclude,
    .release = release,
};
