"""The peers, given exact derivatives in vector form. Each takes a market and returns a point.

Each starts from whichever of zero and the middle of the ranges gives it more equilibria.

Run as `general_solvers.py NAME FIRMS CONCAVE SEED`, it solves one market and prints the point, so
that a whole process can be timed. Each solver imports its own library for the same reason.
"""
import sys

import numpy as np

from paper_markets import Market


def marginal_losses(market, x):
    """Each firm's marginal cost less its marginal revenue: the gradient of minus the potential."""
    return (market.beta * (x.sum() + x) - market.alpha + market.slope
            + market.gamma / (1 + market.gamma * x))


def lbfgsb(market, **options):
    from scipy import optimize

    def loss(x):
        total = x.sum()
        value = ((market.beta * total / 2 - market.alpha) * total + market.beta * (x @ x) / 2
                 + market.slope @ x + np.log1p(market.gamma * x).sum())
        return value, marginal_losses(market, x)

    start = np.zeros_like(market.capacity)
    return optimize.minimize(loss, start, jac=True, method="L-BFGS-B", options=options,
                             bounds=optimize.Bounds(start, market.capacity)).x


def lbfgsb_tight(market):
    """The default test on the objective stops it with a gap well above 1e-6."""
    return lbfgsb(market, ftol=1e-15, gtol=1e-8)


def siconos_box(market):
    """Qi's Newton method. It steps outside the box, so the logarithm goes on as a line there."""
    from siconos import numerics

    def function(_, x, value):
        value[:] = (market.beta * (x.sum() + x) - market.alpha + market.slope
                    + market.gamma / (1 + market.gamma * np.maximum(x, 0)))

    def jacobian(_, x, matrix):
        bend = np.where(x >= 0, market.gamma / (1 + market.gamma * np.maximum(x, 0)), 0) ** 2
        matrix[:] = market.beta
        np.fill_diagonal(matrix, 2 * market.beta - bend)

    problem = numerics.VI(len(market.capacity), function)
    problem.set_compute_nabla_F(jacobian)
    lows = np.zeros_like(market.capacity)
    problem.set_box_constraints(lows, market.capacity)
    options = numerics.SolverOptions(numerics.SICONOS_VI_BOX_QI)
    options.dparam[numerics.SICONOS_DPARAM_TOL] = 1e-8
    point, value = market.capacity / 2, np.zeros_like(lows)
    numerics.variationalInequality_box_newton_QiLSA(problem, point, value, options)
    return point


SOLVERS = {"L-BFGS-B": lbfgsb, "L-BFGS-B, tight": lbfgsb_tight, "Siconos": siconos_box}

if __name__ == "__main__":
    print(SOLVERS[sys.argv[1]](Market.draw(*map(int, sys.argv[2:]))).tolist())
