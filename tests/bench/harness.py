"""Runs the program that the COURNOT variable names, and prints Markdown tables."""
import dataclasses
import json
import os
import subprocess
import tempfile
import time


@dataclasses.dataclass
class Run:
    output: bytes
    seconds: float
    peak_bytes: int

    def last_result(self):
        return json.loads(self.output.splitlines()[-1])


def run(*command):
    """Times a whole process. The status 3, of a search that met a limit, is no failure."""
    with tempfile.TemporaryFile() as output:
        started = time.perf_counter()
        process = subprocess.Popen(command, stdin=subprocess.DEVNULL, stdout=output)
        _, status, usage = os.wait4(process.pid, 0)
        seconds = time.perf_counter() - started
        process.returncode = os.waitstatus_to_exitcode(status)
        if process.returncode not in (0, 3):
            raise subprocess.CalledProcessError(process.returncode, command)
        output.seek(0)
        return Run(output.read(), seconds, 1024 * usage.ru_maxrss)


def cournot(*commands):
    words = [word for command in commands for word in ("-e", command)]
    return run(os.environ["COURNOT"], "--json", "--quiet", *words)


def print_row(*cells):
    print("| " + " | ".join(map(str, cells)) + " |", flush=True)


def print_heading(title, *cells):
    print(f"\n{title}\n")
    print_row(*cells)
    print_row(*["---:"] * len(cells))
