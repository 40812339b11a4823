/* From the rest of a `firm` line to the text of each part, and from that to its formula. */
#include "model/text/parts.h"

#include "base/text.h"
#include "formula/text/numeral.h"
#include "formula/tree.h"
#include "model/text/heading.h"

#include <math.h>
#include <string.h>

/* The part that a left side starts with no keyword, as "TC =" does; or PART_COUNT. */
static Part part_headed(Span span, const char *firm)
{
    Heading heading;
    if (!heading_take(&span, firm, &heading))
        return PART_COUNT;
    if (heading.subject == SUBJECT_MARGINAL_COST)
        return PART_MC;
    if (heading.subject == SUBJECT_OUTPUT)
        return PART_DEMAND;
    /* A bare c = 10 is as often the marginal cost, and K = 30 the capacity. */
    const char *name = heading.name.text;
    const bool total =
        heading.argument || text_starts_with(name, "tc") || text_starts_with(name, "cost");
    return heading.subject == SUBJECT_COST && total ? PART_COST : PART_COUNT;
}

/* The formula at the start of `span`, which moves past it. */
static Span take_formula(Span *span, const char *firm)
{
    Span formula = *span;
    Heading heading;
    heading_take(span, firm, &heading);
    while (span_peek(*span) && span_peek(*span) != '#') {
        Span ahead = *span;
        if (!name_take(&ahead, &heading.name))
            span_next(&ahead);
        else if (is_firm_keyword(heading.name.text) || part_headed(*span, firm) < PART_COUNT)
            break;
        *span = ahead;
    }
    formula.end = span->at;
    return span_trimmed(formula);
}

static bool read_count(Span text, size_t *count, Error *error)
{
    span_take(&text, '=');
    span_skip_spaces(&text);
    const size_t start = text.at;
    double number = 0;
    Marks marks = MARKS_PLAIN;
    if (numeral_starts(text) && !numeral_scan(&text, false, &number, &marks, error))
        return false;
    span_skip_spaces(&text);
    if (span_peek(text) || number < 1 || number > MODEL_MOST_FIRMS || number != floor(number))
        return fail_at(error, start, "count takes a plain whole number from 1 to 1,000,000");
    *count = (size_t)number;
    return true;
}

static bool refuse_keyword(const char *word, size_t start, Error *error)
{
    if (text_same(word, "fixed") || text_same(word, "sunk") || text_same(word, "fc"))
        return fail_at(error, start,
                       "a fixed cost has two readings: write `setup 25` if it is paid only when "
                       "the firm produces, or add a constant, as in `cost 10x + 25`, if it is sunk "
                       "and paid always");
    Suggestion suggestion = {.typed = word};
    for (Part part = 0; part < PART_COUNT; part++)
        suggestion_offer(&suggestion, part_name(part));
    suggestion_offer(&suggestion, "count");
    if (suggestion.nearest && strlen(word) > 2)
        return fail_at(error, start, "a firm has no %s; did you mean %s?", word,
                       suggestion.nearest);
    return fail_at(error, start,
                   "expected cost, mc, setup, minimum, capacity, count, demand or ceiling; a name "
                   "with spaces needs quotes");
}

/* "marginal cost" is mc, and "setup cost" is setup. */
static Part take_part_name(Span *span, Name *word)
{
    name_take(span, word);
    const Part part = text_same(word->text, "marginal") ? PART_MC : part_named(word->text);
    Span ahead = *span;
    Name next;
    span_skip_spaces(&ahead);
    if ((part == PART_MC || part == PART_SETUP) && !text_same(word->text, "mc") &&
        name_take(&ahead, &next) && text_same(next.text, "cost"))
        *span = ahead;
    span_take(span, ':');
    return part;
}

static bool take_part(Span *span, FirmText *firm, Error *error)
{
    const size_t start = span->at;
    Name word;
    Part part = part_headed(*span, firm->name);
    if (part == PART_COUNT) {
        part = take_part_name(span, &word);
        if (text_same(word.text, "count"))
            return firm->count > 0 ? fail_at(error, start, "count is given twice")
                                   : read_count(take_formula(span, NULL), &firm->count, error);
        if (part == PART_COUNT)
            return refuse_keyword(word.text, start, error);
    }
    if (firm->parts[part].text)
        return fail_at(error, start, "%s is given twice", part_name(part));
    firm->parts[part] = take_formula(span, firm->name);
    return span_peek(firm->parts[part]) ||
           fail_at(error, firm->parts[part].at, "expected a formula after %s", part_name(part));
}

bool firm_text_read(Span span, FirmText *firm, Error *error)
{
    span_skip_spaces(&span);
    while (span_peek(span) && span_peek(span) != '#')
        if (!take_part(&span, firm, error))
            return false;
    return true;
}

/* What is wrong with a cost under this heading, or NULL. */
static const char *cost_heading_fault(Part part, const Heading *heading)
{
    const bool small_c = heading->name.text[0] == 'c' && !heading->argument &&
                         !text_starts_with(heading->name.text, "cost");
    switch (heading->subject) {
    case SUBJECT_UNSAID:
        return NULL;
    case SUBJECT_COST:
        return part == PART_COST || small_c ? NULL : "is a total cost: write cost in place of mc";
    case SUBJECT_MARGINAL_COST:
        return part == PART_MC ? NULL : "is a marginal cost: write mc in place of cost";
    case SUBJECT_AVERAGE_COST:
        return "is an average cost: multiply it by the output, and give that as the cost";
    default:
        return "is not a known name for a cost, such as C(q), TC or MC: leave the left side out";
    }
}

static const char *heading_fault(Part part, const Heading *heading, const Vocabulary *owner)
{
    Variable variable;
    if (part_purpose(part) == PURPOSE_COST)
        return cost_heading_fault(part, heading);
    if (part != PART_DEMAND)
        return is_firm_keyword(heading->name.text) ? "starts another part too soon" : NULL;
    if (heading->subject == SUBJECT_OUTPUT && variable_of(heading->name.text, &variable) &&
        variable.position > 0 && !variable_is_own(&variable, owner))
        return "is another firm's output";
    if (heading->subject == SUBJECT_OUTPUT || heading->subject == SUBJECT_DEMAND ||
        heading->subject == SUBJECT_UNSAID)
        return NULL;
    return "is not an output: a firm's demand gives what it sells, as in q1 = 100 - 2p1 + p2";
}

static bool says_none(Span text)
{
    Name word;
    return !span_peek(text) ||
           (name_take(&text, &word) && text_same(word.text, "none") && !span_peek(text));
}

/* Two letters for one output may be a slip, and a lone x before an operand may be a times sign. */
static bool review_letters(const Vocabulary *vocabulary, Span text, Notes *warnings, Error *error)
{
    if (!vocabulary->other_letter)
        return true;
    const bool one_letter = (vocabulary->letter | 0x20) == (vocabulary->other_letter | 0x20);
    while (!one_letter && span_peek(text)) {
        Span ahead = text;
        if (span_next(&text) != ' ')
            continue;
        span_skip_spaces(&ahead);
        const size_t start = ahead.at;
        if (span_take(&ahead, 'x') && span_skip_spaces(&ahead) && span_peek(ahead) &&
            (span_peek(ahead) > '/' || span_peek(ahead) == '('))
            return fail_at(error, start,
                           "this x has two readings: write * for times, or use one "
                           "letter for the output throughout");
        text.at = start;
    }
    notes_add(warnings, "in the cost of %s, both %c and %c are read as its own output",
              excerpt_of(vocabulary->firm).text, vocabulary->letter, vocabulary->other_letter);
    return true;
}

/* Pasting flattens a raised 1/2, and the q1/2 that is left also reads as half of the first output.
 */
static bool check_no_lost_root(const Vocabulary *vocabulary, Span text, Error *error)
{
    while (vocabulary->bare && span_peek(text)) {
        const size_t start = text.at;
        Name name;
        Variable variable;
        if (!name_take(&text, &name))
            span_next(&text);
        else if (variable_of(name.text, &variable) && !variable.marked && variable.position == 1 &&
                 span_peek(text) == '/')
            return fail_at(error, start,
                           "%s/ beside %c has two readings: write %c^(1/2) for a root, or %c/2 for "
                           "a part of the output",
                           excerpt_of(name.text).text, variable.letter, variable.letter,
                           variable.letter);
    }
    return true;
}

static void review_constant_cost(const Formula *cost, const char *firm, Notes *warnings)
{
    const bool zero =
        cost->count == 1 && cost->nodes[0].op == OP_NUMBER && cost->nodes[0].number == 0;
    if (!zero && !formula_has(cost, OP_VARIABLE))
        notes_add(warnings,
                  "the cost of %s does not depend on its output, so it is all sunk; for a cost "
                  "per unit, write mc",
                  excerpt_of(firm).text);
}

bool part_read(Part part, Span text, const Vocabulary *owner, Notes *warnings, Formula **formula,
               Error *error)
{
    *formula = NULL;
    if (says_none(text))
        return true;
    Heading heading;
    const bool headed = heading_take(&text, owner->firm, &heading);
    const char *fault = headed ? heading_fault(part, &heading, owner) : NULL;
    if (fault)
        return fail_at(error, heading.span.at, "%s %s",
                       excerpt_between(text.text, heading.span.at, heading.span.end).text, fault);
    Vocabulary vocabulary = *owner;
    vocabulary.purpose = part_purpose(part);
    vocabulary.bare = headed && heading.bare && vocabulary.purpose == PURPOSE_COST;
    *formula = vocabulary_parse(&vocabulary, text, error);
    if (*formula && part == PART_COST)
        review_constant_cost(*formula, owner->firm, warnings);
    return *formula && check_no_lost_root(&vocabulary, text, error) &&
           review_letters(&vocabulary, text, warnings, error);
}
