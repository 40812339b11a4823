#include "formula/analysis/operand.h"

#include "base/number.h"
#include "formula/analysis/curve.h"
#include "formula/analysis/jet.h"

static bool is_inside(Interval range, double x)
{
    return x > range.low && x < range.high && !interval_is_sliver((Interval){range.low, x}) &&
           !interval_is_sliver((Interval){x, range.high});
}

static void end_range_at(Inquiry *inquiry, double x, bool cusp)
{
    if (is_inside(inquiry->range, x)) {
        inquiry->range.high = x;
        inquiry->cusp = cusp;
    }
}

bool operand_starts_negative(Inquiry *inquiry, Operand operand, bool *negative)
{
    Curve line;
    int sign = 0;
    if (curve_recognise(operand.smooth, &line) && line.family == FAMILY_QUADRATIC &&
        line.square == 0) {
        if (line.linear != 0)
            end_range_at(inquiry, -(line.constant + operand.constant) / line.linear, false);
    } else {
        const Derivative value = {.smooth = operand.smooth, .shift = operand.constant};
        if (!signs_find(&inquiry->signs, &value, inquiry->range, inquiry->effort, inquiry->error))
            return false;
        end_range_at(inquiry, inquiry->signs.stretches[0].high, false);
        sign = inquiry->signs.stretches[0].sign;
    }
    const double middle = interval_middle(inquiry->range);
    *negative = sign ? sign < 0 : jet_at(operand.smooth, middle).value < -operand.constant;
    return true;
}

static bool fail_undefined(const Inquiry *inquiry, Domain domain, int sign, const char *relation,
                           double x)
{
    const char *cause = domain == DOMAIN_DIVISOR ? "divides by zero"
                        : domain == DOMAIN_ROOT  ? "takes a root of a negative number"
                        : domain == DOMAIN_BASE  ? "raises zero or less to a varying power"
                        : sign == 0              ? "takes the logarithm of zero"
                                                 : "takes the logarithm of a negative number";
    return fail(inquiry->error,
                "the cost is undefined %s x = %s, where it %s; the output runs from %s to %s "
                "unless you change `minimum` or `capacity`",
                relation, number_rounded(x, 6).text, cause,
                number_rounded(inquiry->whole.low, 6).text,
                number_rounded(inquiry->whole.high, 6).text);
}

static bool allows(Domain domain, int sign)
{
    if (sign == 0)
        return domain == DOMAIN_ROOT || domain == DOMAIN_BASE;
    return sign > 0 || domain == DOMAIN_DIVISOR;
}

/* Between its turning points the operand is monotone, so its signs at those tell all. */
static bool check_turning_points(Inquiry *inquiry, const Derivative *value, Domain domain)
{
    double from = inquiry->range.low;
    int before = interval_sign(derivative_over(value, interval_around(from)));
    if (!allows(domain, before))
        return fail_undefined(inquiry, domain, before, "at", from);
    for (size_t i = 0; i < inquiry->signs.count; i++) {
        const double to = inquiry->signs.stretches[i].high;
        const int sign = interval_sign(derivative_over(value, interval_around(to)));
        if (sign * before < 0 || (sign < 0 && before == 0)) {
            const double root = derivative_root(value, (Interval){from, to}, -sign);
            return fail_undefined(inquiry, domain, 0, allows(domain, 0) ? "just above" : "at",
                                  root);
        }
        if (!allows(domain, sign))
            return fail_undefined(inquiry, domain, sign, "at", to);
        if (sign == 0)
            end_range_at(inquiry, to, true);
        from = to;
        before = sign;
    }
    return true;
}

bool operand_keeps_to(Inquiry *inquiry, Operand operand, Domain domain, bool *vanishes)
{
    const Derivative value = {.smooth = operand.smooth, .shift = operand.constant};
    const Derivative slope = {.smooth = operand.smooth, .order = 1};
    const Interval blurred = {interval_around(inquiry->range.low).low,
                              interval_around(inquiry->range.high).high};
    const int sign = interval_sign(derivative_over(&value, blurred));
    *vanishes = false;
    if (sign != 0 && allows(domain, sign))
        return true;
    if (!signs_find(&inquiry->signs, &slope, inquiry->range, inquiry->effort, inquiry->error) ||
        !check_turning_points(inquiry, &value, domain))
        return false;
    const double middle = interval_middle(inquiry->range);
    *vanishes = inquiry->signs.stretches[0].sign == 0 &&
                interval_sign(derivative_over(&value, interval_around(middle))) == 0;
    return domain != DOMAIN_BASE || !*vanishes || fail_undefined(inquiry, domain, 0, "at", middle);
}
