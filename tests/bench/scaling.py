"""Times loading and solving from 10,000 to 1,000,000 firms, two thirds of them concave.

Loading is a whole process that reads a model file. Solving includes analysing the costs. Each is
the least of a few repeats. Memory is the peak of a process that loads, solves and prints the
result, less the peak with a single firm. The gap is computed here, independently.
"""
import argparse
import pathlib
import tempfile

from harness import cournot, peak_bytes, print_heading, print_row, solve
from paper_markets import Market


def written_market(firms, crowded, path):
    market = Market.draw(firms, 2 * firms // 3, seed=1)
    if crowded:
        market.beta *= 40 / firms
    market.write(path)
    return market


def with_growth(seconds, before):
    return f"{seconds:.3g}" + (f" (×{seconds / before:.1f})" if before else "")


def measure(sizes, crowded, repeats, path):
    print_heading("With β scaled by 40/N:" if crowded else "The paper's distributions:", "firms",
                  "producing", "load, s", "solve, s", "bytes a firm", "gap")
    written_market(1, crowded, path)
    least_bytes = peak_bytes(path)
    loading = solving = None
    for firms in sizes:
        market = written_market(firms, crowded, path)
        before = loading, solving
        loading = min(cournot(path).seconds for _ in range(repeats))
        solving, point = min(solve(path, "solve") for _ in range(repeats))
        print_row(f"{firms:,}", f"{sum(x > 0 for x in point):,}", with_growth(loading, before[0]),
                  with_growth(solving, before[1]), (peak_bytes(path) - least_bytes) // firms,
                  f"{market.gap(point):.2g}")


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--repeats", type=int, default=3)
    parser.add_argument("--firms", type=int, nargs="+", default=[10_000, 100_000, 1_000_000])
    arguments = parser.parse_args()
    with tempfile.TemporaryDirectory() as folder:
        for crowded in (False, True):
            measure(arguments.firms, crowded, arguments.repeats,
                    pathlib.Path(folder, "market.cournot"))


if __name__ == "__main__":
    main()
