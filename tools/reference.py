"""Writes the command reference into doc/commands.md and man/cournot.1 from the program's tables.

usage: reference.py [--check] PROGRAM

With --check nothing is written, and the exit status is 1 if a page is out of date.
"""
import itertools
import json
import pathlib
import re
import subprocess
import sys
import textwrap

TOP = pathlib.Path(__file__).resolve().parents[1]
GENERATED = re.compile(r"(BEGIN GENERATED[^\n]*\n).*?([^\n]*END GENERATED)", re.DOTALL)


def ask(program, command):
    return json.loads(subprocess.check_output([program, "--json", "-e", command]))


def by_topic(commands):
    return itertools.groupby(commands, lambda command: command["topic"])


def synopsis(command):
    return f"{command['name']} {command['usage']}".strip()


def description(command):
    alias = f" Also `{command['alias']}`." if command["alias"] else ""
    return f"{command['summary']} {command['details']}{alias}"


def markdown(commands, settings):
    for topic, group in by_topic(commands):
        yield f"## {topic}\n"
        for command in group:
            yield f"### `{synopsis(command)}`\n"
            yield textwrap.fill(description(command), 100) + "\n"
            yield f"    {command['example']}\n"
    yield "## Settings\n\n| name | takes | default | meaning |\n|---|---|---|---|"
    for setting in settings:
        yield "| `{name}` | {values} | {value} | {summary} |".format(**setting)
    yield ""


def roff(text):
    text = re.sub(r"`([^`]*)`", r"\\fB\1\\fR", text.replace("\\", "\\e"))
    lines = [line for sentence in re.split(r"(?<=[^.]\.) ", text)
             for line in textwrap.wrap(sentence, 72, break_on_hyphens=False)]
    return "\n".join("\\&" + line if line[0] in ".'" else line for line in lines)


def manual(commands, settings):
    for topic, group in by_topic(commands):
        yield f".SS {topic}"
        for command in group:
            yield f".TP\n\\fB{command['name']}\\fR {command['usage']}".strip()
            yield roff(description(command))
    yield ".SH SETTINGS"
    for setting in settings:
        yield f".TP\n\\fB{setting['name']}\\fR ({setting['values']})"
        yield roff("{summary}; {value} by default.".format(**setting))


def main(arguments):
    program = arguments[-1]
    commands = ask(program, "help")["commands"]
    # Asking for JSON changes the format from its default.
    settings = [{**setting, "value": "text"} if setting["name"] == "format" else setting
                for setting in ask(program, "settings")["settings"]]
    for name, write in ("doc/commands.md", markdown), ("man/cournot.1", manual):
        old = (TOP / name).read_text(encoding="utf-8")
        body = "\n".join(write(commands, settings)) + "\n"
        new, places = GENERATED.subn(lambda found: found[1] + body + found[2], old)
        if places != 1 or ("--check" in arguments and new != old):
            return f"{name} does not match the command table; run `make reference`"
        if new != old:
            (TOP / name).write_text(new, encoding="utf-8")
    return None


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
