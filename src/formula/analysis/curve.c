#include "formula/analysis/curve.h"

#include "formula/analysis/jet.h"
#include "formula/polynomial.h"

#include <math.h>

bool curve_same(const Curve *one, const Curve *other)
{
    if (one->family != other->family)
        return false;
    if (one->family == FAMILY_GENERAL)
        return formula_same(one->smooth, other->smooth);
    return one->linear == other->linear && one->square == other->square &&
           one->weight == other->weight && one->rate == other->rate;
}

/* Square roots and cubes are the common cases, and pow is slow. */
static double power(double x, double exponent)
{
    if (fabs(exponent) == 0.5)
        return exponent > 0 ? sqrt(x) : 1 / sqrt(fabs(x));
    return exponent == 2 ? x * x : exponent == 3 ? x * x * x : pow(x, exponent);
}

/* log is several times as fast as log1p, and as good away from zero. */
static double ln_one_plus(double x)
{
    return x == 0 ? 0 : x > 1 ? log(1 + x) : log1p(x);
}

static double general_value(const Formula *smooth, double x)
{
    const double value = formula_value(smooth, x);
    return isnan(value) ? jet_at(smooth, x).value : value;
}

double curve_value(const Curve *curve, double x)
{
    const double quadratic = (curve->linear + curve->square * x) * x;
    switch (curve->family) {
    case FAMILY_QUADRATIC:
        return quadratic;
    case FAMILY_LOGARITHM:
        return quadratic + curve->weight * ln_one_plus(curve->rate * x);
    case FAMILY_POWER:
        return quadratic + curve->weight * power(x, curve->rate);
    default:
        return general_value(curve->smooth, x);
    }
}

double curve_rise(const Curve *curve, double from, double to)
{
    const double step = to - from;
    const double quadratic = (curve->linear + curve->square * (from + to)) * step;
    const double rate = curve->rate;
    if (curve->family == FAMILY_QUADRATIC)
        return quadratic;
    if (curve->family == FAMILY_GENERAL || fabs(step) > from / 2)
        return curve_value(curve, to) - curve_value(curve, from);
    if (curve->family == FAMILY_LOGARITHM)
        return quadratic + curve->weight * log1p(rate * step / (1 + rate * from));
    if (step == 0)
        return 0;
    return quadratic + curve->weight * power(from, rate) * expm1(rate * log1p(step / from));
}

double curve_slope(const Curve *curve, double x)
{
    const double quadratic = curve->linear + 2 * curve->square * x;
    switch (curve->family) {
    case FAMILY_QUADRATIC:
        return quadratic;
    case FAMILY_LOGARITHM:
        return quadratic + curve->weight * curve->rate / (1 + curve->rate * x);
    case FAMILY_POWER:
        return quadratic + curve->weight * curve->rate * power(x, curve->rate - 1);
    default:
        return jet_at(curve->smooth, x).slope;
    }
}

double curve_curvature(const Curve *curve, double x)
{
    const double rate = curve->rate;
    switch (curve->family) {
    case FAMILY_QUADRATIC:
        return 2 * curve->square;
    case FAMILY_LOGARITHM:
        return 2 * curve->square - curve->weight * power(rate / (1 + rate * x), 2);
    case FAMILY_POWER:
        return 2 * curve->square + curve->weight * rate * (rate - 1) * power(x, rate - 2);
    default:
        return jet_at(curve->smooth, x).curvature;
    }
}

static int sign_of(double value)
{
    return (value > 0) - (value < 0);
}

Inflection curve_inflection(const Curve *curve, double shift)
{
    const double rate = curve->rate;
    const double steady = add_coefficients(shift, 2 * curve->square);
    if (curve->family == FAMILY_QUADRATIC)
        return (Inflection){HUGE_VAL, sign_of(steady)};
    const bool logarithm = curve->family == FAMILY_LOGARITHM;
    const double bend = curve->weight * (logarithm ? -1 : rate * (rate - 1));
    if (sign_of(bend) * sign_of(steady) >= 0)
        return (Inflection){HUGE_VAL, sign_of(bend)};
    /* The last term prevails before the inflection if its curvature fades as output rises. */
    const bool fades = logarithm ? rate > 0 : rate < 2;
    const double at = logarithm ? copysign(sqrt(-bend / steady), rate) - 1 / rate
                                : pow(-steady / bend, 1 / (rate - 2));
    return (Inflection){at, sign_of(fades ? bend : steady)};
}
