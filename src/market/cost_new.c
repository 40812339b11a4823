/* Making a Cost: its branches, and on those the pieces of each objective. */
#include "market/cost_layout.h"

#include "base/number.h"

#include <float.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

typedef struct Cutter {
    double beta;
    Effort effort;
    Signs signs; /* room to work in */
    uint16_t count, first[OBJECTIVE_COUNT + 1];
    Piece *pieces; /* with room for the most that are allowed */
    Error *error;
} Cutter;

static bool add_piece(Cutter *cutter, Objective objective, uint32_t branch, Stretch stretch)
{
    if (cutter->count - cutter->first[objective] == PIECES_MOST)
        return fail_too_many_pieces(cutter->error);
    const Shape shape = stretch.sign > 0   ? SHAPE_CONVEX
                        : stretch.sign < 0 ? SHAPE_CONCAVE
                                           : SHAPE_AFFINE;
    cutter->pieces[cutter->count++] = (Piece){stretch.high, branch, shape};
    return true;
}

static bool cut_closed(Cutter *cutter, Objective objective, const Branch *branch, uint32_t index)
{
    const Interval range = branch->range;
    const Inflection turn =
        curve_inflection(&branch->curve, objective_shift(objective, cutter->beta));
    if (range.low < turn.at && turn.at < range.high &&
        !add_piece(cutter, objective, index, (Stretch){turn.at, turn.before}))
        return false;
    const int last = turn.at < range.high ? -turn.before : turn.before;
    return add_piece(cutter, objective, index,
                     (Stretch){range.high, range.low < range.high ? last : 0});
}

static bool cut_general(Cutter *cutter, Objective objective, const Branch *branch, uint32_t index)
{
    const Derivative curvature = {
        .smooth = branch->curve.smooth,
        .order = 2,
        .shift = objective_shift(objective, cutter->beta),
        .negligible = DBL_EPSILON * cutter->beta,
    };
    if (!signs_find(&cutter->signs, &curvature, branch->range, &cutter->effort, cutter->error))
        return false;
    for (size_t i = 0; i < cutter->signs.count; i++)
        if (!add_piece(cutter, objective, index, cutter->signs.stretches[i]))
            return false;
    return true;
}

static bool cut_pieces(Cutter *cutter, const Branch *branches, size_t count)
{
    for (Objective objective = OBJECTIVE_COST; objective <= OBJECTIVE_REPLY; objective++) {
        for (uint32_t i = 0; i < count; i++) {
            const bool general = branches[i].curve.family == FAMILY_GENERAL;
            if (!(general ? cut_general : cut_closed)(cutter, objective, &branches[i], i))
                return false;
        }
        cutter->first[objective + 1] = cutter->count;
    }
    return true;
}

static Cost *assemble(const CostTerms *terms, const Branch *branches, size_t count, Cutter *cutter)
{
    if (!cut_pieces(cutter, branches, count))
        return NULL;
    const size_t piece_bytes = cutter->count * sizeof(Piece);
    Cost *cost = malloc(sizeof *cost + count * sizeof *branches + piece_bytes);
    if (!cost) {
        fail_memory(cutter->error);
        return NULL;
    }
    *cost = (Cost){
        .terms = *terms,
        .beta = cutter->beta,
        .sunk = branches[0].curve.constant,
        .references = 1,
        .branch_count = (uint16_t)count,
    };
    cost->terms.range.high = branches[count - 1].range.high;
    formula_retain(terms->formula);
    memcpy(cost->first_piece, cutter->first, sizeof cutter->first);
    for (size_t i = 0; i < count; i++) {
        cost->branches[i] = branches[i];
        cost->branches[i].curve.constant -= cost->sunk;
        formula_retain(branches[i].curve.smooth);
    }
    memcpy(cost->branches + count, cutter->pieces, piece_bytes);
    return cost;
}

static bool check_terms(const CostTerms *terms, Error *error)
{
    const Range range = terms->range;
    if (!(terms->setup >= 0 && isfinite(terms->setup)))
        return fail(error, "the setup cost must be finite and not negative");
    if (!(range.low >= 0 && range.low <= range.high && isfinite(range.high)))
        return fail(error, "the output cannot run from %s to %s", number_rounded(range.low, 6).text,
                    number_rounded(range.high, 6).text);
    return true;
}

Cost *cost_new(const CostTerms *terms, double beta, Error *error)
{
    if (!check_terms(terms, error))
        return NULL;
    const Interval range = {terms->range.low, terms->range.high};
    Piece pieces[OBJECTIVE_COUNT * PIECES_MOST];
    Cutter cutter = {.beta = beta, .pieces = pieces, .error = error};
    Branch only;
    if (branch_recognise(terms->formula, range, &only))
        return assemble(terms, &only, 1, &cutter);

    Branches branches = {0};
    Cost *cost = NULL;
    if (branches_find(&branches, terms->formula, range, !terms->capacity_given, &cutter.effort,
                      error))
        cost = assemble(terms, branches.items, branches.count, &cutter);
    branches_free(&branches);
    signs_free(&cutter.signs);
    return cost;
}

Cost *cost_retain(Cost *cost)
{
    if (cost)
        cost->references++;
    return cost;
}

void cost_release(Cost *cost)
{
    if (!cost || --cost->references > 0)
        return;
    for (size_t i = 0; i < cost->branch_count; i++)
        formula_release(cost->branches[i].curve.smooth);
    formula_release(cost->terms.formula);
    free(cost);
}
