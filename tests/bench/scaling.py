"""Times loading and solving from 10,000 to 1,000,000 firms, two thirds of them concave.

Loading is a whole process that loads a model file. Solving is what `solve` reports, which includes
preparing the costs. Each is the least of a few repeats. Memory is the peak of a process that loads,
solves and prints the result, and the gap is computed here, independently.
"""
import argparse
import concurrent.futures
import multiprocessing
import pathlib
import tempfile

from harness import cournot, print_heading, print_row
from paper_markets import Market


def draw(firms, crowded):
    market = Market.draw(firms, 2 * firms // 3, seed=1)
    if crowded:
        market.beta *= 40 / firms
    return market


def write(firms, crowded, path):
    draw(firms, crowded).write(path)


def examine(firms, crowded, path):
    """The solving time, the firms that produce, and the gap."""
    result = cournot(f'load "{path}"', "solve").last_result()
    point = [firm["quantity"] for firm in result["firms"]]
    return result["seconds"], sum(x > 0 for x in point), draw(firms, crowded).gap(point)


def peak_bytes(path):
    return cournot(f'load "{path}"', "solve").peak_bytes


def apart(function, *arguments):
    """A child's peak memory counts from its parent's, so large data stays in other processes."""
    context = multiprocessing.get_context("fork")
    with concurrent.futures.ProcessPoolExecutor(1, mp_context=context) as pool:
        return pool.submit(function, *arguments).result()


def with_growth(seconds, before):
    return f"{seconds:.3g}" + (f" (×{seconds / before:.1f})" if before else "")


def measure(sizes, crowded, repeats, path):
    print_heading("With β scaled by 40/N:" if crowded else "The paper's distributions:", "firms",
                  "producing", "load, s", "solve, s", "bytes a firm", "gap")
    loading = solving = None
    for firms in sizes:
        apart(write, firms, crowded, path)
        before = loading, solving
        loading = min(cournot(f'load "{path}"').seconds for _ in range(repeats))
        solving, producing, gap = min(apart(examine, firms, crowded, path) for _ in range(repeats))
        print_row(f"{firms:,}", f"{producing:,}", with_growth(loading, before[0]),
                  with_growth(solving, before[1]), apart(peak_bytes, path) // firms, f"{gap:.2g}")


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
