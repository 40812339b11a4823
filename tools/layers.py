"""Checks the direction of includes between the folders of src/, and what the engine may call."""
import pathlib
import re
import sys

LAYERS = ["base", "formula", "market", "model", "method", "report", "shell", "terminal"]
ENGINE = LAYERS[:LAYERS.index("report")]

INCLUDE = re.compile(r'#\s*include\s+"([^"/]+)')
TERMINAL_LIBRARY = re.compile(r"#\s*include\s+<(n?curses|term\.h|readline/)")
PRINTS_OR_EXITS = re.compile(r"\b(printf|puts|putchar|perror|exit|abort)\(|\bstd(out|err)\b")


def faults_of(layer, line):
    included = INCLUDE.match(line)
    if included and included[1] not in LAYERS[:LAYERS.index(layer) + 1]:
        yield f"{layer}/ may not include {included[1]}"
    if layer != "terminal" and TERMINAL_LIBRARY.match(line):
        yield "only terminal/ may include curses or readline"
    if layer in ENGINE and PRINTS_OR_EXITS.search(line):
        yield f"{layer}/ may not print or exit"


def main():
    source = pathlib.Path(__file__).resolve().parents[1] / "src"
    faults = [f"{path}:{number}: {fault}"
              for path in sorted(source.glob("*/**/*.[ch]"))
              for number, line in enumerate(path.read_text(encoding="utf-8").splitlines(), 1)
              for fault in faults_of(path.relative_to(source).parts[0], line)]
    return "\n".join(faults) or None


if __name__ == "__main__":
    sys.exit(main())
