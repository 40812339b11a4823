#include "report/sweep.h"

#include "base/number.h"

#include <math.h>
#include <string.h>

const char *measure_name(Measure measure)
{
    static const char *const names[] = {
        [MEASURE_PRICE] = "price",
        [MEASURE_OUTPUTS] = "output",
        [MEASURE_PROFITS] = "profit",
        [MEASURE_WELFARE] = "welfare",
    };
    return names[measure];
}

bool measure_is_by_firm(Measure measure, const Market *market)
{
    return measure == MEASURE_PRICE ? !market->rules->one_price : measure != MEASURE_WELFARE;
}

double sample_measure(const Sample *sample, Measure measure, size_t firm)
{
    if (!sample_is_solved(sample))
        return (double)NAN;
    const Account *account = &sample->outcome.firms[firm].account;
    return measure == MEASURE_PRICE     ? account->price
           : measure == MEASURE_OUTPUTS ? account->quantity
           : measure == MEASURE_PROFITS ? account->profit
                                        : sample->outcome.totals.welfare;
}

double sweep_merit(const void *context, size_t firm)
{
    const Sweep *sweep = context;
    double least = HUGE_VAL, most = 0;
    for (size_t i = 0; i < sweep->count; i++) {
        least = fmin(least, sample_measure(&sweep->samples[i], MEASURE_OUTPUTS, firm));
        most = fmax(most, sample_measure(&sweep->samples[i], MEASURE_OUTPUTS, firm));
    }
    return most + 4 * fmax(most - least, 0);
}

static void add_jump(Buffer *text, const Sweep *sweep, const SweepEvent *event, int digits)
{
    const Sample *after = &sweep->samples[event->sample];
    const NumberText from = number_rounded(sample_measure(after - 1, MEASURE_PRICE, 0), digits);
    const NumberText to = number_rounded(sample_measure(after, MEASURE_PRICE, 0), digits);
    if (sweep->market->rules->one_price && strcmp(from.text, to.text) != 0)
        buffer_format(text, "the price jumps from %s to %s", from.text, to.text);
    else
        buffer_add(text, "the equilibrium jumps");
}

static void add_event(Buffer *text, const Sweep *sweep, const SweepEvent *event, int digits)
{
    if (event->kind == EVENT_JUMP) {
        add_jump(text, sweep, event, digits);
    } else if (event->kind == EVENT_UNDEFINED) {
        buffer_add(text, "the model is not valid");
    } else if (event->kind == EVENT_FOUND) {
        const bool proved =
            sweep->samples[event->sample - 1].outcome.status == STATUS_NO_EQUILIBRIUM;
        buffer_add(text, proved ? "an equilibrium appears" : "the search starts to succeed");
    } else if (event->kind == EVENT_LOST) {
        const bool proved = sweep->samples[event->sample].outcome.status == STATUS_NO_EQUILIBRIUM;
        buffer_add(text, proved ? "the equilibrium vanishes" : "the search starts to fail");
    } else {
        buffer_add(text, market_name(sweep->market, event->firm));
        if (event->others > 0)
            buffer_format(text, " and %zu more", event->others);
        buffer_format(text, " %s%s", event->kind == EVENT_ENTRY ? "enter" : "leave",
                      event->others > 0 ? "" : "s");
    }
}

static void explain_events(const Sweep *sweep, size_t most, int digits, Notes *sentences)
{
    const SweepEvent *events = sweep->events;
    Buffer text = {0};
    size_t values = 0;
    for (size_t i = 0; i < sweep->event_count; i++) {
        buffer_add(&text, text.length > 0 ? ", and " : "");
        add_event(&text, sweep, &events[i], digits);
        if (i + 1 < sweep->event_count && events[i + 1].value == events[i].value)
            continue;
        /* A single one more takes no more room than saying that it was left out. */
        most += values == most && i + 1 == sweep->event_count;
        if (values++ < most)
            notes_add(sentences, "At %s = %s, %s.", sweep->parameter,
                      number_rounded(events[i].value, digits).text, buffer_text(&text));
        buffer_clear(&text);
    }
    if (values > most)
        notes_add(sentences, "There are such changes at %zu more values.", values - most);
    buffer_free(&text);
}

static bool has_jump(const Sweep *sweep)
{
    for (size_t i = 0; i < sweep->event_count; i++)
        if (sweep->events[i].kind == EVENT_JUMP)
            return true;
    return false;
}

static void explain_census(const Sweep *sweep, int digits, Notes *sentences)
{
    const Sample *first = NULL, *last = NULL;
    size_t several = 0, cheaper = 0, dearer = 0, unknown = 0;
    for (const Sample *row = sweep->samples; row < sweep->samples + sweep->count; row++) {
        unknown += row->is_row && sample_is_solved(row) && !row->census.complete &&
                   row->census.others == 0;
        if (row->census.others == 0)
            continue;
        first = first ? first : row;
        last = row;
        several++;
        /* Those that were not listed may lie on either side. */
        const bool open = !row->census.complete || row->census.continuum;
        cheaper += row->census.cheaper + open;
        dearer += row->census.dearer + open;
    }
    const char *which = cheaper == 0 && dearer > 0   ? ", and none has a lower price"
                        : dearer == 0 && cheaper > 0 ? ", and none has a higher price"
                                                     : "";
    const char *caution = has_jump(sweep) ? " A jump may be only a change of that choice." : "";
    if (several == 1)
        notes_add(
            sentences,
            "At %s = %s there are several equilibria. The one that `solve` finds is shown%s.%s",
            sweep->parameter, number_rounded(first->value, digits).text, which, caution);
    else if (several > 1)
        notes_add(sentences,
                  "At %zu values of %s, from %s to %s, there are several equilibria. The one that "
                  "`solve` finds is shown%s.%s",
                  several, sweep->parameter, number_rounded(first->value, digits).text,
                  number_rounded(last->value, digits).text, which, caution);
    if (unknown > 0)
        notes_add(sentences, "Other equilibria than `solve` finds are not ruled out.");
}

void sweep_explain(const Sweep *sweep, size_t most, int digits, Notes *sentences)
{
    explain_events(sweep, most, digits, sentences);
    if (!isnan(sweep->unexamined))
        notes_add(sentences, "From %s = %s on, jumps, entries and exits were not looked for.",
                  sweep->parameter, number_rounded(sweep->unexamined, digits).text);
    explain_census(sweep, digits, sentences);
    if (sweep->interrupted)
        notes_add(sentences, "The sweep was interrupted after %zu value%s.", sweep->rows,
                  sweep->rows == 1 ? "" : "s");
}

/* Writers ask for the rows in order, so the search goes on from the last one. */
static const Sample *find_row(SweepListing *listing, size_t row)
{
    if (row < listing->row)
        listing->row = listing->sample = 0;
    while (listing->row < row)
        listing->row += listing->sweep->samples[++listing->sample].is_row;
    return &listing->sweep->samples[listing->sample];
}

static bool describe_row(void *source, size_t index, Record *record, Error *error)
{
    (void)error;
    SweepListing *listing = source;
    const Sweep *sweep = listing->sweep;
    const Sample *row = find_row(listing, index);
    listing->result =
        (Result){sweep->market, row->outcome, sweep->method->name, row->iterations, row->seconds};
    record_number(record, "value", row->value);
    result_describe(&listing->result, record);
    if (row->census.complete && !row->census.continuum)
        record_integer(record, "equilibria", (int64_t)row->census.others + 1);
    else if (row->outcome.status == STATUS_NO_EQUILIBRIUM)
        record_integer(record, "equilibria", 0);
    else
        record_nothing(record, "equilibria");
    return true;
}

static bool describe_event(void *source, size_t index, Record *record, Error *error)
{
    static const char *const kinds[] = {
        [EVENT_JUMP] = "jump", [EVENT_ENTRY] = "entry", [EVENT_EXIT] = "exit",
        [EVENT_LOST] = "lost", [EVENT_FOUND] = "found", [EVENT_UNDEFINED] = "undefined",
    };
    (void)error;
    const Sweep *sweep = ((const SweepListing *)source)->sweep;
    const SweepEvent *event = &sweep->events[index];
    const bool moves = event->kind == EVENT_ENTRY || event->kind == EVENT_EXIT;
    record_number(record, "value", event->value);
    record_text(record, "kind", kinds[event->kind]);
    if (moves)
        record_text(record, "firm", market_name(sweep->market, event->firm));
    else
        record_nothing(record, "firm");
    record_integer(record, "firms", moves ? (int64_t)event->others + 1 : 0);
    return true;
}

void sweep_describe(SweepListing *listing, Record *record)
{
    const Sweep *sweep = listing->sweep;
    record_text(record, "parameter", sweep->parameter);
    record_flag(record, "complete", !sweep->interrupted);
    record_list(record, "rows", (List){sweep->rows, listing, describe_row});
    record_list(record, "events", (List){sweep->event_count, listing, describe_event});
}
