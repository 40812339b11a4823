#include "market/bertrand.h"

#include "base/array.h"
#include "base/number.h"
#include "base/sum.h"

#include <float.h>
#include <stdlib.h>

/* Prices that differ by less than this share differ only by rounding. */
static const double ROUNDING = 16 * DBL_EPSILON;

static const BertrandFirm *firm_at(const Market *market, size_t firm)
{
    return &((const Bertrand *)market)->firms[firm];
}

double bertrand_concavity(const BertrandFirm *firm)
{
    const double concavity = 1 - firm->d * firm->sigma;
    return fabs(concavity) <= ROUNDING ? 0 : concavity;
}

double bertrand_rivals(const BertrandFirm *firm, const double *prices)
{
    Sum rivals = {firm->gamma, 0};
    for (size_t j = 0; j < firm->effect_count; j++)
        sum_add(&rivals, firm->effects[j].lambda * prices[firm->effects[j].firm]);
    return sum_value(rivals);
}

/* The highest price that the rules allow: the ceiling, or the lowest that sells nothing. */
static double top_price(const BertrandFirm *firm, double rivals)
{
    return clamp(rivals / firm->sigma, 0, firm->ceiling);
}

static double sales(const BertrandFirm *firm, double rivals, double price)
{
    const double quantity = rivals - firm->sigma * price;
    return quantity > ROUNDING * rivals && quantity > 0 ? quantity : 0;
}

/* The rise of profit for each further unit sold, averaged between two levels of sales. */
static double margin(const BertrandFirm *firm, double rivals, double from, double to)
{
    return (rivals - bertrand_concavity(firm) * (from + to)) / firm->sigma - firm->nu;
}

/* A product of differences, so that it keeps its digits near a best reply. */
static double gain(const BertrandFirm *firm, double rivals, double from, double to)
{
    const double before = sales(firm, rivals, from), after = sales(firm, rivals, to);
    return (after - before) * margin(firm, rivals, before, after);
}

static Reply reply_with(const BertrandFirm *firm, double rivals, double price, double reply)
{
    const double rise = gain(firm, rivals, price, reply);
    /* Prices that have overflowed must never pass for an equilibrium. */
    const bool overflowed = !isfinite(rivals) || !isfinite(price) || isnan(rise);
    return (Reply){reply, overflowed ? HUGE_VAL : fmax(rise, 0)};
}

static Reply best_reply(const Market *market, size_t index, double rivals, double price)
{
    const BertrandFirm *firm = firm_at(market, index);
    const double concavity = bertrand_concavity(firm), top = top_price(firm, rivals);
    if (concavity > 0) {
        const double quantity = (rivals - firm->sigma * firm->nu) / (2 * concavity);
        return reply_with(firm, rivals, price, clamp((rivals - quantity) / firm->sigma, 0, top));
    }
    const double end = gain(firm, rivals, top, 0) > 0 ? 0 : top;
    const bool better = gain(firm, rivals, price, end) > 0;
    return reply_with(firm, rivals, price, better ? end : fmin(price, top));
}

static Reply nearest_peak(const Market *market, size_t index, double rivals, double price)
{
    const BertrandFirm *firm = firm_at(market, index);
    const double quantity = sales(firm, rivals, price);
    const double slope = margin(firm, rivals, quantity, quantity);
    if (bertrand_concavity(firm) >= 0 || slope == 0)
        return best_reply(market, index, rivals, price);
    return reply_with(firm, rivals, price, slope > 0 ? 0 : top_price(firm, rivals));
}

static Range range(const Market *market, size_t firm)
{
    return (Range){0, firm_at(market, firm)->ceiling};
}

static double rivals_of(const Market *market, size_t firm, const double *point, double total)
{
    (void)total;
    return bertrand_rivals(firm_at(market, firm), point);
}

static Account account(const Market *market, size_t index, double rivals, double price)
{
    const BertrandFirm *firm = firm_at(market, index);
    const double quantity = sales(firm, rivals, price);
    const double cost = (firm->nu - firm->d * quantity) * quantity + firm->constant;
    return (Account){price, quantity, cost, price * quantity - cost};
}

/* Different products have no common price or total, and demands whose cross effects are unequal
 * come from no consumer whose surplus could be measured. */
static Totals totals(const Market *market, const double *point, double profits)
{
    (void)market, (void)point, (void)profits;
    return (Totals){NAN, NAN, NAN, NAN};
}

/* The first few firms whose prices were lowered by more than a reader would put down to rounding.
 */
typedef struct Lowered {
    size_t firms[NOTES_MOST];
    double from[NOTES_MOST];
    size_t count;
} Lowered;

static void note_lowered(Lowered *lowered, size_t firm, double from)
{
    for (size_t i = 0; i < lowered->count; i++)
        if (lowered->firms[i] == firm)
            return;
    if (lowered->count < NOTES_MOST) {
        lowered->firms[lowered->count] = firm;
        lowered->from[lowered->count++] = from;
    }
}

/* Whether any price fell by more than rounding. `work` counts the terms that were read. */
static bool lower_once(const Market *market, double *point, Lowered *lowered, size_t *work)
{
    bool fell = false;
    for (size_t i = 0; i < market->count; i++) {
        const BertrandFirm *firm = firm_at(market, i);
        const double top = top_price(firm, bertrand_rivals(firm, point));
        *work += 1 + firm->effect_count;
        if (!(point[i] > top))
            continue;
        if (top < point[i] * (1 - 1e-9))
            note_lowered(lowered, i, point[i]);
        fell = fell || top < point[i] * (1 - ROUNDING);
        point[i] = top;
    }
    return fell;
}

/* A lower price takes demand from the rivals, and may price another of them out: hence rounds. */
static void review(const Market *market, double *point, Notes *warnings)
{
    const size_t most_work = 100000000;
    Lowered lowered = {0};
    size_t work = 0;
    bool falling = true;
    while (falling && work < most_work)
        falling = lower_once(market, point, &lowered, &work);
    if (falling)
        notes_add(warnings, "the prices of the firms that sell nothing were still falling when "
                            "lowering them was given up");
    for (size_t i = 0; i < lowered.count; i++)
        notes_add(warnings,
                  "%s sells nothing at %s, so its price is lowered to %s, the lowest at which it "
                  "sells nothing",
                  market_name(market, lowered.firms[i]), number_rounded(lowered.from[i], 10).text,
                  number_rounded(point[lowered.firms[i]], 10).text);
}

static void release(Market *market)
{
    Bertrand *bertrand = (Bertrand *)market;
    for (size_t i = 0; i < market->count; i++)
        free(bertrand->owned[i]);
    free(bertrand->owned);
    free(bertrand->firms);
    free(bertrand);
}

const Rules bertrand_rules = {
    .name = "Bertrand",
    .action = "price",
    .range = range,
    .rivals = rivals_of,
    .best_reply = best_reply,
    .nearest_peak = nearest_peak,
    .account = account,
    .totals = totals,
    .review = review,
    .release = release,
};

const Bertrand *bertrand_of(const Market *market)
{
    return market->rules == &bertrand_rules ? (const Bertrand *)market : NULL;
}

Bertrand *bertrand_new(Error *error)
{
    Bertrand *bertrand = calloc(1, sizeof *bertrand);
    if (!bertrand) {
        fail_memory(error);
        return NULL;
    }
    bertrand->market = (Market){.rules = &bertrand_rules, .tolerance = DBL_MIN};
    return bertrand;
}

static double revenue_alone(const BertrandFirm *firm)
{
    return firm->gamma / (4 * firm->sigma) * firm->gamma;
}

static bool check_firm(const BertrandFirm *firm, size_t index, Error *error)
{
    if (!(firm->sigma > 0))
        return fail(error, "demand must fall as the firm's own price rises, or else no price is "
                           "high enough");
    if (!(firm->ceiling >= 0))
        return fail(error, "the ceiling, %s, is negative", number_exact(firm->ceiling).text);
    if (!isfinite(revenue_alone(firm)) || !isfinite(firm->sigma * firm->nu) ||
        !isfinite(firm->sigma * firm->d) || !isfinite(firm->constant))
        return fail(error, "the demand or the cost is too large to compute with");
    for (size_t j = 0; j < firm->effect_count; j++) {
        const CrossEffect effect = firm->effects[j];
        if (effect.firm == index)
            return fail(error, "the firm's own price is given as a rival's");
        if (!(effect.lambda >= 0) || isinf(effect.lambda))
            return fail(error, "the weight of p%zu is %s, but must be finite and not negative",
                        effect.firm + 1, number_exact(effect.lambda).text);
    }
    return true;
}

static int by_firm(const void *one, const void *other)
{
    const size_t a = ((const CrossEffect *)one)->firm, b = ((const CrossEffect *)other)->firm;
    return (a > b) - (a < b);
}

/* Fills `tidy` with one positive effect to a rival, in order, and counts them. */
static size_t tidy_effects(const BertrandFirm *firm, CrossEffect *tidy)
{
    size_t positive = 0, count = 0;
    for (size_t j = 0; j < firm->effect_count; j++)
        if (firm->effects[j].lambda > 0)
            tidy[positive++] = firm->effects[j];
    qsort(tidy, positive, sizeof *tidy, by_firm);
    for (size_t j = 0; j < positive; j++) {
        if (count > 0 && tidy[count - 1].firm == tidy[j].firm)
            tidy[count - 1].lambda += tidy[j].lambda;
        else
            tidy[count++] = tidy[j];
    }
    return count;
}

/* Where no firm sells much alone, costs set the scale of prices, and so of rounding. The least
 * firm's scale is taken, since a huge cost stands for a firm that never sells. */
static void update_tolerance(Bertrand *bertrand, const BertrandFirm *firm)
{
    const double scale = fmax(revenue_alone(firm), firm->sigma * firm->nu * firm->nu / 4);
    if (isnormal(scale) && (bertrand->least_scale == 0 || scale < bertrand->least_scale))
        bertrand->least_scale = scale;
    bertrand->revenue += revenue_alone(firm);
    const double rounding = fmax(1e-24 * bertrand->least_scale, DBL_MIN);
    bertrand->market.tolerance = fmax(1e-10 * bertrand->revenue, rounding);
}

bool bertrand_add_firm(Bertrand *bertrand, const char *name, const BertrandFirm *firm, Error *error)
{
    const size_t index = bertrand->market.count;
    if (!check_firm(firm, index, error))
        return false;
    CrossEffect *effects = calloc(firm->effect_count + 1, sizeof *effects);
    if (!effects || !RESERVE(bertrand->firms, bertrand->firm_capacity, index + 1) ||
        !RESERVE(bertrand->owned, bertrand->owned_capacity, index + 1) ||
        !market_add_name(&bertrand->market, name, error)) {
        free(effects);
        return fail_memory(error);
    }
    bertrand->owned[index] = effects;
    bertrand->firms[index] = *firm;
    bertrand->firms[index].effects = effects;
    bertrand->firms[index].effect_count = tidy_effects(firm, effects);
    update_tolerance(bertrand, firm);
    return true;
}
