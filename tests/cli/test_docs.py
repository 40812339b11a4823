"""The manual says what the program does."""
import re
import shutil
import subprocess
import sys
import unittest

from program import PROGRAM, SCALE, TOP, ProgramTest

PAGES = [TOP / "README.md", *sorted((TOP / "doc").glob("*.md"))]
PROMPT = "(cournot) "


def pattern_of(transcript):
    """A line of three dots stands for any lines."""
    return "".join(r"(?:.*\n)*?" if line == "..." else re.escape(line.rstrip()) + r"\n"
                   for line in transcript.splitlines())


class Docs(ProgramTest):
    def test_every_transcript(self):
        shutil.copytree(TOP / "examples", self.folder / "examples", copy_function=shutil.copyfile)
        (self.folder / "examples").chmod(0o755)
        transcripts = [(page.name, text) for page in PAGES for text in re.findall(
            r"^```console\n(.*?)^```", page.read_text(encoding="utf-8"), re.DOTALL | re.MULTILINE)]
        self.assertGreater(len(transcripts), 10)
        for page, transcript in transcripts:
            typed = [line[len(PROMPT):] for line in transcript.splitlines()
                     if line.startswith(PROMPT.rstrip())]
            shown = subprocess.run([PROGRAM, "-i", "-e", ""], cwd=self.folder, env=self.environment,
                                   input="\n".join([*typed, "quit force\n"]), encoding="utf-8",
                                   stdout=subprocess.PIPE, stderr=subprocess.STDOUT).stdout
            shown = re.sub(r" +\n", "\n", shown).removesuffix(PROMPT + "quit force\n")
            with self.subTest(page=page, start=typed[0]):
                self.assertTrue(re.fullmatch(pattern_of(transcript), shown),
                                f"the page has\n{transcript}\nbut the program shows\n{shown}")

    def test_every_link_leads_to_a_file(self):
        for page in PAGES:
            for target in re.findall(r"\]\(([^):#]+)[)#]", page.read_text(encoding="utf-8")):
                self.assertTrue((page.parent / target).exists(), f"{page.name}: {target}")

    def test_the_reference_matches_the_command_table(self):
        done = subprocess.run([sys.executable, TOP / "tools/reference.py", "--check", PROGRAM],
                              capture_output=True, text=True)
        self.assertEqual(done.returncode, 0, done.stderr)

    def test_every_option_is_in_the_manual_page(self):
        manual = (TOP / "man/cournot.1").read_text(encoding="utf-8").replace("\\-", "-")
        for option in re.findall(r"--[a-z]+", self.launch("--help").stdout):
            self.assertIn(option, manual)

    def test_the_example_of_every_command_runs(self):
        self.write("entrant.cournot", ["firm entrant mc 30"])
        self.write("firms.csv", ["name,mc", "entrant,30"])
        before = {"market": ["new"], "redo": ["drop port", "undo"], "sweep": ["let c = 10"]}
        for command in self.result("help")["commands"]:
            with self.subTest(command["name"]):
                self.assertIn(command["example"], self.text("help " + command["name"]))
                self.commands(*SCALE, "step 4", *before.get(command["name"], []),
                              command["example"])


if __name__ == "__main__":
    unittest.main()
