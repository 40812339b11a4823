#ifndef COURNOT_FORMULA_ANALYSIS_SMOOTH_H
#define COURNOT_FORMULA_ANALYSIS_SMOOTH_H

#include "formula/analysis/curve.h"
#include "formula/analysis/operand.h"

/* Rewrites a bound formula as the curve that it follows from the bottom of the inquiry's range, and
 * ends that range at the first kink. Fails if it is undefined there. Whatever its family, the curve
 * holds a smooth formula for all but a constant, which the caller releases. */
bool smooth_from(const Formula *formula, Inquiry *inquiry, Curve *curve);

#endif
