"""Runs the built program, which the COURNOT variable names, in a scratch folder."""
import json
import os
import pathlib
import subprocess
import tempfile
import unittest

TOP = pathlib.Path(__file__).resolve().parents[2]
PROGRAM = os.path.abspath(os.environ.get("COURNOT", TOP / "build/default/cournot"))

SCALE = [
    "demand 100 - Q",
    "firm north cost 10x + 240 ln(1 + x) capacity 60",
    "firm south cost 5x + 150 sqrt(x) capacity 80",
    "firm port mc 45 capacity 30",
]


def column(result, name):
    return [firm[name] for firm in result["firms"]]


class ProgramTest(unittest.TestCase):
    def setUp(self):
        scratch = tempfile.TemporaryDirectory()
        self.addCleanup(scratch.cleanup)
        self.folder = pathlib.Path(scratch.name)
        self.environment = {**os.environ, "HOME": scratch.name, "LC_ALL": "C.UTF-8",
                            "XDG_STATE_HOME": str(self.folder / "state")}

    def write(self, name, content):
        """Writes bytes, text or a list of lines into the scratch folder."""
        if isinstance(content, list):
            content = "".join(line + "\n" for line in content)
        path = self.folder / name
        path.write_bytes(content if isinstance(content, bytes) else content.encode())
        return path

    def launch(self, *arguments, stdin="", status=0, **options):
        done = subprocess.run([PROGRAM, *arguments], input=stdin, capture_output=True,
                              encoding="utf-8", cwd=self.folder, env=self.environment,
                              timeout=300, **options)
        self.assertEqual(done.returncode, status, done.stderr)
        return done

    def commands(self, *commands, status=0, options=()):
        words = [word for command in commands for word in ("-e", command)]
        return self.launch(*options, *words, status=status)

    def text(self, *commands, status=0):
        return self.commands(*commands, status=status).stdout

    def results(self, *commands, status=0):
        done = self.commands(*commands, status=status, options=["--json"])
        return [json.loads(line) for line in done.stdout.splitlines()]

    def result(self, *commands, status=0):
        return self.results(*commands, status=status)[-1]

    def refusal(self, *commands):
        return self.commands(*commands, status=1).stderr

    def assert_near(self, got, want, within=1e-6):
        if isinstance(want, (list, tuple)):
            self.assertEqual(len(got), len(want), f"{got} against {want}")
            for one, other in zip(got, want):
                self.assert_near(one, other, within)
        else:
            self.assertTrue(abs(got - want) <= within, f"{got} is not within {within} of {want}")
