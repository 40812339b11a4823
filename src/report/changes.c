#include "report/changes.h"

#include "base/number.h"
#include "base/text.h"

#include <string.h>

enum {
    MOST_NAMED = 6,
    /* Firms are matched by name, which is a scan unless they kept their place. */
    MOST_SCANS = 64,
};

typedef struct Changes {
    const Output *out;
    Buffer text;
    size_t count, scans;
} Changes;

static bool begin_change(Changes *changes)
{
    if (++changes->count > MOST_NAMED)
        return false;
    buffer_add(&changes->text, changes->count > 1 ? "; " : "");
    return true;
}

/* What does not show in the digits displayed is no change. */
static void compare(Changes *changes, const char *name, const char *what, double was, double is)
{
    const NumberText before = number_rounded(was, changes->out->digits);
    const NumberText after = number_rounded(is, changes->out->digits);
    if (strcmp(before.text, after.text) != 0 && begin_change(changes))
        buffer_format(&changes->text, "%s%s %s %s %s", name, what, before.text,
                      output_glyph(changes->out, "→", "->"), after.text);
}

static bool find_same(Changes *changes, const Market *market, const char *name, size_t *firm)
{
    if (*firm < market->count && text_same(market_name(market, *firm), name))
        return true;
    changes->scans++;
    return market_find(market, name, firm);
}

static bool has_said_enough(const Changes *changes)
{
    return changes->count > MOST_NAMED || changes->scans > MOST_SCANS;
}

static void compare_firms(Changes *changes, const Result *before, const Result *after)
{
    size_t match = 0;
    for (size_t i = 0; i < after->market->count && !has_said_enough(changes); i++) {
        const char *name = market_name(after->market, i);
        const Account *is = &after->outcome.firms[i].account;
        if (find_same(changes, before->market, name, &match)) {
            const Account *was = &before->outcome.firms[match++].account;
            if (!after->market->rules->one_price)
                compare(changes, name, "'s price", was->price, is->price);
            compare(changes, name, "'s output", was->quantity, is->quantity);
        } else if (begin_change(changes)) {
            buffer_format(&changes->text, "%s is new, with output %s", name,
                          number_rounded(is->quantity, changes->out->digits).text);
        }
    }
}

static void find_dropped(Changes *changes, const Market *before, const Market *after)
{
    size_t match = 0;
    for (size_t i = 0; i < before->count && !has_said_enough(changes); i++) {
        if (find_same(changes, after, market_name(before, i), &match))
            match++;
        else if (begin_change(changes))
            buffer_format(&changes->text, "%s is gone", market_name(before, i));
    }
}

/* A market with none of the same firms is another market, not an edited one. */
static bool are_related(const Market *before, const Market *after)
{
    size_t match = 0;
    for (size_t i = 0; i < after->count && i < MOST_SCANS; i++)
        if (market_find(before, market_name(after, i), &match))
            return before->rules == after->rules;
    return false;
}

void changes_write(const Result *before, const Result *after, const Output *out)
{
    if (!are_related(before->market, after->market))
        return;
    Changes changes = {.out = out};
    buffer_add(&changes.text, "Since the edit: ");
    if (after->market->rules->one_price)
        compare(&changes, "", "price", before->outcome.totals.price, after->outcome.totals.price);
    compare_firms(&changes, before, after);
    find_dropped(&changes, before->market, after->market);
    buffer_add(&changes.text, has_said_enough(&changes) ? "; and more."
                              : changes.count           ? "."
                                                        : "no price or output has changed.");
    output_paragraph(out, STYLE_PLAIN, 0, buffer_text(&changes.text));
    buffer_free(&changes.text);
}
