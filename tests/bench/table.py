"""Runs the 24 sizes of Table 4.1 of Muu and Quy, and prints Markdown beside their figures.

The COURNOT variable names the program.
"""
import argparse
import json
import os
import subprocess

TOLERANCE = 1e-3
METHODS = ["global", "local", "guided", "price"]

# N, n, then mean iterations and global equilibria out of ten, for Algorithm 2 and for Algorithm 3.
# The paper skips Algorithm 2 on the last four sizes.
PUBLISHED = [
    (5, 5, 1, 10, 1, 10), (50, 5, 133, 10, 1, 10),
    (100, 5, 171, 10, 2, 8), (200, 5, 7, 10, 2, 8),
    (10, 10, 308, 10, 1, 8), (50, 10, 1141, 10, 4, 4),
    (100, 10, 445, 10, 5, 7), (200, 10, 203, 10, 2, 7),
    (20, 20, 2478, 10, 24, 1), (50, 20, 1231, 10, 7, 3),
    (100, 20, 914, 10, 16, 3), (200, 20, 2216, 10, 11, 5),
    (30, 30, 3754, 10, 13, 2), (50, 30, 2901, 10, 17, 1),
    (100, 30, 7193, 10, 7, 2), (200, 30, 3514, 10, 15, 4),
    (40, 40, 5944, 10, 40, 2), (50, 40, 14820, 9, 97, 0),
    (100, 40, 5213, 10, 26, 0), (200, 40, 4169, 9, 21, 1),
    (100, 100, None, None, 148, 0), (200, 100, None, None, 568, 0),
    (200, 200, None, None, 400, 0), (300, 200, None, None, 579, 0),
]


def experiments(method, tolerance, iterations):
    commands = ["set prune bound", f"set tolerance {tolerance}", f"set iterations {iterations}"]
    commands += [f"experiment {firms} {concave} {method}" for firms, concave, *_ in PUBLISHED]
    words = [word for command in commands for word in ("-e", command)]
    done = subprocess.run([os.environ["COURNOT"], "--json", *words], stdin=subprocess.DEVNULL,
                          stdout=subprocess.PIPE, encoding="utf-8", check=True)
    return [json.loads(line) for line in done.stdout.splitlines()]


def print_row(*cells):
    print("| " + " | ".join("–" if cell is None else str(cell) for cell in cells) + " |")


def print_heading(*cells):
    print_row(*cells)
    print("|" + "--:|" * len(cells))


def ours(result):
    return f"{result['iterations']:.0f}", result["equilibria"], f"{1e3 * result['seconds']:.2f}"


def print_beside_the_paper(title, results, first):
    print(f"\n### {title}\n")
    print_heading("N", "n", "paper: iterations", "paper: global", "iterations", "global", "ms",
                  "finished")
    for row, result in zip(PUBLISHED, results):
        print_row(*row[:2], *row[first:first + 2], *ours(result), result["finished"])
    print_row("all", "", "", sum(row[first + 1] or 0 for row in PUBLISHED), "",
              total(results, "equilibria"), "", total(results, "finished"))


def total(results, name):
    return sum(result[name] for result in results)


def print_beyond_the_paper(guided, price):
    print("\n### `guided` and `price`\n")
    print_heading("N", "n", "`guided`: iterations", "global", "ms", "`price`: iterations",
                  "global", "ms")
    for row, one, other in zip(PUBLISHED, guided, price):
        print_row(*row[:2], *ours(one), *ours(other))
    print_row("all", "", "", total(guided, "equilibria"), "", "", total(price, "equilibria"), "")


def main():
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("--iterations", type=int, default=20000, help="the limit of each run")
    limit = parser.parse_args().iterations
    print(f"Ten markets a size (seeds 1 to 10), tolerance {TOLERANCE}, `prune bound`, at most "
          f"{limit:,} iterations a market and no limit of time. Iterations and milliseconds are "
          "means over all ten, those stopped by the limit included; *global* counts the answers "
          "whose true gap is within the tolerance. The paper gives neither its tolerance nor its "
          "markets, and its times, from MATLAB on a Core 2 Duo, are left out.", flush=True)
    results = {method: experiments(method, TOLERANCE, limit) for method in METHODS}
    print_beside_the_paper("`global` (Algorithm 2)", results["global"], 2)
    print_beside_the_paper("`local` (Algorithm 3)", results["local"], 4)
    print_beyond_the_paper(results["guided"], results["price"])
    strict = experiments("guided", 1e-6, 499)
    print(f"\nAt tolerance 1e-6, `guided` solves {total(strict, 'equilibria')} of "
          f"{total(strict, 'runs')} markets in under 500 iterations each.")


if __name__ == "__main__":
    main()
