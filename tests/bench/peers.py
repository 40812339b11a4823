"""Runs `solve` and its peers on the same markets, and judges every answer by one gap.

A solving time runs from the market's numbers to its answer. Ours is taken in fresh processes, and
includes analysing the costs and computing the gap; a peer's is that of a call in this process, with
its library already loaded. Each is the least of a few repeats.
"""
import argparse
import collections
import os
import pathlib
import statistics
import sys
import tempfile
import time

import general_solvers
from harness import cournot, print_heading, print_row, run, solve
from paper_markets import TABLE, Market

TOLERANCE = 1e-6
REPEATS = 5
SLOW_SECONDS = 0.05
OURS = {"solve": ["solve"], "replies": [f"set tolerance {TOLERANCE}", "solve replies"]}
NAMES = [*OURS, *general_solvers.SOLVERS]

Trial = collections.namedtuple("Trial", "seconds gap")


def attempt(name, market, path):
    """The solving time and the point."""
    if name in OURS:
        return solve(path, *OURS[name])
    started = time.perf_counter()
    point = general_solvers.SOLVERS[name](market)
    return time.perf_counter() - started, point


def trial(name, market, path):
    seconds, point = attempt(name, market, path)
    if seconds < SLOW_SECONDS:
        seconds = min(seconds, *(attempt(name, market, path)[0] for _ in range(REPEATS - 1)))
    return Trial(seconds, market.gap(point))


def trials_of_size(size, runs, path):
    trials = {name: [] for name in NAMES}
    for seed in range(1, runs + 1):
        market = Market.draw(*size, seed)
        market.write(path)
        for name in NAMES:
            trials[name].append(trial(name, market, path))
    return trials


def median_seconds(trials):
    return statistics.median(one.seconds for one in trials)


def equilibria(trials):
    return sum(one.gap <= TOLERANCE for one in trials)


def compare_solving(sizes, runs, path):
    print_heading(f"Median solving time in ms, and in brackets the equilibria (gap at most "
                  f"{TOLERANCE}) among {runs} markets:", "N", "n", *NAMES, "L-BFGS-B / solve")
    everything = {name: [] for name in NAMES}
    for size in sizes:
        trials = trials_of_size(size, runs, path)
        cells = [f"{1e3 * median_seconds(trials[name]):.3g} ({equilibria(trials[name])})"
                 for name in NAMES]
        ratio = median_seconds(trials["L-BFGS-B"]) / median_seconds(trials["solve"])
        print_row(*size, *cells, f"{ratio:.1f}")
        for name in NAMES:
            everything[name] += trials[name]
    print_heading(f"Over all {len(sizes) * runs} markets:", "solver", "equilibria", "largest gap")
    for name, trials in everything.items():
        print_row(name, equilibria(trials), f"{max(one.gap for one in trials):.2g}")


def process_seconds(name, size, seed, path):
    if name not in OURS:
        return run(sys.executable, general_solvers.__file__, name, *map(str, (*size, seed))).seconds
    Market.draw(*size, seed).write(path)
    return cournot(path, *OURS[name]).seconds


def compare_processes(size, runs, path):
    print_heading("Median time of a whole process in ms, from its start to its printed answer:",
                  "N", "n", *NAMES)
    medians = [statistics.median(process_seconds(name, size, seed, path)
                                 for seed in range(1, runs + 1)) for name in NAMES]
    print_row(*size, *(f"{1e3 * seconds:.1f}" for seconds in medians))


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--runs", type=int, default=10, help="markets of each size")
    parser.add_argument("--size", type=int, nargs=2, action="append", metavar=("N", "n"),
                        help="in place of the paper's 24 sizes; may be repeated")
    arguments = parser.parse_args()
    sizes = arguments.size or TABLE
    for solver in general_solvers.SOLVERS.values():
        solver(Market.draw(5, 5, seed=1))  # loads its library
    with tempfile.TemporaryDirectory() as folder:
        path = pathlib.Path(folder, "market.cournot")
        compare_solving(sizes, arguments.runs, path)
        compare_processes(sizes[-1], arguments.runs, path)


if __name__ == "__main__":
    # At these sizes the threads of OpenBLAS only slow the peers, and it reads this as it loads.
    if "OPENBLAS_NUM_THREADS" not in os.environ:
        os.execve(sys.executable, [sys.executable, *sys.argv],
                  {**os.environ, "OPENBLAS_NUM_THREADS": "1"})
    main()
