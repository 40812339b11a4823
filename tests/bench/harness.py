"""Runs the program that the COURNOT variable names, and prints Markdown tables."""
import collections
import json
import os
import pathlib
import subprocess
import tempfile
import time

PROGRAM = pathlib.Path(os.environ["COURNOT"]).absolute()
PREPARE = PROGRAM.parent / "tests/bench/prepare"

Run = collections.namedtuple("Run", "output seconds")


def run(*command):
    """Times a whole process. The status 3, of a search that met a limit, is no failure."""
    with tempfile.TemporaryFile() as output:
        started = time.perf_counter()
        done = subprocess.run(command, stdin=subprocess.DEVNULL, stdout=output, check=False)
        seconds = time.perf_counter() - started
        if done.returncode != 3:
            done.check_returncode()
        output.seek(0)
        return Run(output.read(), seconds)


def cournot(path, *commands):
    words = [word for command in commands for word in ("-e", command)]
    return run(PROGRAM, "--json", "--batch", path, *words)


def solve(path, *commands):
    """The solving time, with the analysis of the costs added, and the point."""
    result = json.loads(cournot(path, *commands).output)
    analysis = float(run(PREPARE, f"{path}.numbers").output)
    return result["seconds"] + analysis, [firm["quantity"] for firm in result["firms"]]


def peak_bytes(path):
    """Of loading, solving and printing, on Linux. The figure that wait4 gives would count this
    process too, so it is read while the program waits for another command."""
    with subprocess.Popen([PROGRAM, "--json", path], stdin=subprocess.PIPE,
                          stdout=subprocess.PIPE) as process:
        process.stdin.write(b"solve\n")
        process.stdin.flush()
        process.stdout.readline()
        status = pathlib.Path(f"/proc/{process.pid}/status").read_text(encoding="ascii")
    return 1024 * int(status.split("VmHWM:")[1].split()[0])


def print_row(*cells):
    print("| " + " | ".join(map(str, cells)) + " |", flush=True)


def print_heading(title, *cells):
    print(f"\n{title}\n")
    print_row(*cells)
    print_row(*["---:"] * len(cells))
