#include "method/patterns/system.h"

#include "base/sum.h"

#include <gsl/gsl_errno.h>
#include <gsl/gsl_linalg.h>
#include <stdlib.h>
#include <string.h>

/* As shares of the largest of their kind. */
static const double LEAST_PIVOT = 1e-9, LEAST_SINGULAR_VALUE = 1e-13, ROUNDING = 1e-11;

bool system_open(System *system, const Bertrand *bertrand)
{
    const size_t count = bertrand->market.count;
    *system = (System){
        .bertrand = bertrand,
        .pattern = calloc(count, sizeof *system->pattern),
        .point = calloc(count, sizeof *system->point),
        .direction = calloc(count, sizeof *system->direction),
        .matrix = calloc(count * count, sizeof *system->matrix),
        .right = calloc(count, sizeof *system->right),
        .work = calloc(count, sizeof *system->work),
        .pivots = calloc(count, sizeof *system->pivots),
    };
    return system->pattern && system->point && system->direction && system->matrix &&
           system->right && system->work && system->pivots;
}

void system_free(System *system)
{
    free(system->pattern);
    free(system->point);
    free(system->direction);
    free(system->matrix);
    free(system->right);
    free(system->work);
    free(system->pivots);
    *system = (System){0};
}

/* The unknowns are the prices times these, and each row is divided by its own. The matrix is then
 * the same in any units, and so is what counts as singular. */
static double unit(const System *system, size_t firm)
{
    return sqrt(system->bertrand->firms[firm].sigma);
}

static void fill(System *system)
{
    const size_t count = system->bertrand->market.count;
    memset(system->matrix, 0, count * count * sizeof *system->matrix);
    for (size_t i = 0; i < count; i++) {
        const BertrandFirm *firm = &system->bertrand->firms[i];
        const Stance stance = stance_of(firm, system->pattern[i]);
        double *row = system->matrix + i * count;
        row[i] = stance.own;
        for (size_t j = 0; j < firm->effect_count; j++) {
            const CrossEffect effect = firm->effects[j];
            row[effect.firm] =
                -stance.cross * effect.lambda / (unit(system, i) * unit(system, effect.firm));
        }
        system->right[i] = (stance.constant + stance.cross * firm->gamma) / unit(system, i);
        system->direction[i] = 0;
    }
}

/* Turns the unknowns back into prices. False if one has overflowed. */
static bool unscale(System *system)
{
    bool finite = true;
    for (size_t i = 0; i < system->bertrand->market.count; i++) {
        system->point[i] /= unit(system, i);
        system->direction[i] /= unit(system, i);
        finite = finite && isfinite(system->point[i]);
    }
    return finite;
}

bool system_solve(System *system)
{
    const size_t count = system->bertrand->market.count;
    gsl_matrix_view matrix = gsl_matrix_view_array(system->matrix, count, count);
    gsl_vector_view right = gsl_vector_view_array(system->right, count);
    gsl_vector_view point = gsl_vector_view_array(system->point, count);
    gsl_permutation pivots = {count, system->pivots};
    int sign = 0;
    fill(system);
    if (gsl_linalg_LU_decomp(&matrix.matrix, &pivots, &sign) != GSL_SUCCESS)
        return false;
    for (size_t i = 0; i < count; i++)
        if (!(fabs(system->matrix[i * count + i]) > LEAST_PIVOT))
            return false;
    return gsl_linalg_LU_solve(&matrix.matrix, &pivots, &right.vector, &point.vector) ==
               GSL_SUCCESS &&
           unscale(system);
}

/* Whether the right side lies, up to rounding, in the span of the first `rank` columns of U. */
static bool consistent(const System *system, size_t rank)
{
    const size_t count = system->bertrand->market.count;
    double *rest = system->work, size = 0;
    memcpy(rest, system->right, count * sizeof *rest);
    for (size_t k = 0; k < rank; k++) {
        double along = 0;
        for (size_t i = 0; i < count; i++)
            along += system->matrix[i * count + k] * system->right[i];
        for (size_t i = 0; i < count; i++)
            rest[i] -= along * system->matrix[i * count + k];
    }
    for (size_t i = 0; i < count; i++)
        size += fabs(system->right[i]) + fabs(system->bertrand->firms[i].gamma) / unit(system, i);
    for (size_t i = 0; i < count; i++)
        if (fabs(rest[i]) > ROUNDING * size)
            return false;
    return true;
}

static Solutions solve_singular(System *system)
{
    const size_t count = system->bertrand->market.count;
    double basis[PATTERN_FIRMS_MOST * PATTERN_FIRMS_MOST], values[PATTERN_FIRMS_MOST];
    gsl_matrix_view u = gsl_matrix_view_array(system->matrix, count, count);
    gsl_matrix_view v = gsl_matrix_view_array(basis, count, count);
    gsl_vector_view s = gsl_vector_view_array(values, count);
    gsl_vector_view work = gsl_vector_view_array(system->work, count);
    gsl_vector_view right = gsl_vector_view_array(system->right, count);
    gsl_vector_view point = gsl_vector_view_array(system->point, count);
    fill(system);
    if (gsl_linalg_SV_decomp(&u.matrix, &v.matrix, &s.vector, &work.vector) != GSL_SUCCESS)
        return SOLUTIONS_UNKNOWN;
    size_t rank = count;
    while (rank > 0 && values[rank - 1] <= LEAST_SINGULAR_VALUE * fmax(values[0], 1))
        values[--rank] = 0;
    if (!consistent(system, rank))
        return SOLUTIONS_NONE;
    for (size_t i = 0; rank + 1 == count && i < count; i++)
        system->direction[i] =
            fabs(basis[i * count + rank]) > ROUNDING ? basis[i * count + rank] : 0;
    if (gsl_linalg_SV_solve(&u.matrix, &v.matrix, &s.vector, &right.vector, &point.vector) !=
            GSL_SUCCESS ||
        !unscale(system) || rank + 1 < count)
        return SOLUTIONS_UNKNOWN;
    return rank == count ? SOLUTIONS_POINT : SOLUTIONS_LINE;
}

Solutions system_solve_any(System *system)
{
    return system_solve(system) ? SOLUTIONS_POINT : solve_singular(system);
}

/* Steps along the direction: those that rounding cannot rule out, and those that need none. */
typedef struct Steps {
    Range padded, exact;
} Steps;

static Range steps_within(Range steps, double value, double rate, Range within)
{
    const double one = (within.low - value) / rate, other = (within.high - value) / rate;
    return (Range){fmax(steps.low, fmin(one, other)), fmin(steps.high, fmax(one, other))};
}

/* Keeps the steps at which  value + step * rate  is within a range. False if none is left. */
static bool keep_within(Steps *steps, double value, double rate, Range padded, Range exact)
{
    if (rate == 0 || range_is_empty(padded))
        return padded.low <= value && value <= padded.high;
    steps->padded = steps_within(steps->padded, value, rate, padded);
    steps->exact = steps_within(steps->exact, value, rate, exact);
    return !range_is_empty(steps->padded);
}

/* How fast the firm's `rivals` changes along the direction; zero if its terms cancel. */
static double rivals_rate(const BertrandFirm *firm, const double *direction)
{
    double rate = 0, size = 0;
    for (size_t j = 0; j < firm->effect_count; j++) {
        const double term = firm->effects[j].lambda * direction[firm->effects[j].firm];
        rate += term;
        size += fabs(term);
    }
    return fabs(rate) > ROUNDING * size ? rate : 0;
}

Range system_steps(const System *system)
{
    Steps steps = {{-HUGE_VAL, HUGE_VAL}, {-HUGE_VAL, HUGE_VAL}};
    for (size_t i = 0; i < system->bertrand->market.count; i++) {
        const BertrandFirm *firm = &system->bertrand->firms[i];
        const Stance padded = stance_of(firm, system->pattern[i]);
        const Stance exact = stance_exact(firm, system->pattern[i]);
        const bool pinned = exact.cross == 0;
        if (!(pinned || keep_within(&steps, system->point[i], system->direction[i], padded.prices,
                                    exact.prices)) ||
            !keep_within(&steps, bertrand_rivals(firm, system->point),
                         rivals_rate(firm, system->direction), padded.rivals, exact.rivals))
            return (Range){HUGE_VAL, -HUGE_VAL};
    }
    return range_is_empty(steps.exact) ? (Range){steps.exact.low, steps.exact.low} : steps.exact;
}

void system_prices(const System *system, double step, double *prices)
{
    for (size_t i = 0; i < system->bertrand->market.count; i++) {
        const BertrandFirm *firm = &system->bertrand->firms[i];
        const StanceKind kind = system->pattern[i];
        if (kind == STANCE_ZERO || kind == STANCE_NO_DEMAND)
            prices[i] = 0;
        else if (kind == STANCE_CEILING)
            prices[i] = firm->ceiling;
        else
            prices[i] = clamp(system->point[i] + step * system->direction[i], 0, firm->ceiling);
    }
    for (size_t i = 0; i < system->bertrand->market.count; i++) {
        const BertrandFirm *firm = &system->bertrand->firms[i];
        if (system->pattern[i] == STANCE_PRICED_OUT)
            prices[i] = clamp(bertrand_rivals(firm, prices) / firm->sigma, 0, firm->ceiling);
    }
}
