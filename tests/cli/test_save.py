"""Saved models load back exactly, and saving never costs the user a file."""
import os
import random
import resource
import stat
import subprocess
import threading
import unittest

from program import PROGRAM, SCALE, TOP, ProgramTest, column

NAMES = ["north", "Société Générale", "a#b", 'say "hi"', "=1+1", "cost", "capacity", "x", "7", "p1",
         "O’Port", "“q”", "北方", "a-b", "e", " padded", "semi;colon", "back\\slash", "force"]


def quoted(name):
    return '"' + name.replace('"', '""') + '"'


def edits(draw, names):
    """Renames and drops, which shift what a position means."""
    commands = [f"rename {quoted(names[-1])} {quoted(names[0] + ' too')}"]
    if draw.random() < 0.7:
        commands.append("drop spare")
    if draw.random() < 0.5:
        commands += [f"rename a {draw.choice(['tax', 'β'])}", f"let b = {draw.uniform(1, 2)!r}"]
    return commands


def cournot_model(draw):
    def number():
        return draw.choice([repr(draw.uniform(1, 9)), "a", "b", "(a + b)/3", "pi", "1e-1", "2,5"])

    costs = ["cost ({})x + ({}) ln(1 + x)", "cost ({})x^2 + {}", "mc {} + ({})q",
             "cost min(({})x, 9 + x/({}))", "cost ({}) sqrt(x) + abs(x - ({}))"]
    names = draw.sample(NAMES, draw.randrange(1, 6))
    commands = ["let b = 1/3", f"let a = b + {draw.random()!r}", "firm spare mc 3",
                draw.choice([f"demand {draw.uniform(90, 110)!r} - bQ", "demand Q = 100 - a P"])]
    for name in names:
        parts = [draw.choice(costs).format(number(), number())]
        parts += draw.sample([f"setup {number()}", f"capacity 20 + {number()}",
                              f"minimum ({number()})/7"], draw.randrange(4))
        commands.append(f"firm {quoted(name)} " + " ".join(parts))
    return commands + edits(draw, names)


def bertrand_model(draw):
    names = draw.sample(NAMES, draw.randrange(2, 5))
    commands = ["market bertrand", "let b = 1/3", f"let a = b + {draw.random()!r}",
                "firm spare demand 10 - p1 mc 1"]
    for own, name in enumerate(names, start=2):
        rivals = "".join(f" + {draw.uniform(0, 0.3)!r} p{other}"
                         for other in range(2, len(names) + 2) if other != own)
        cost = draw.choice(["mc b", "cost a x - 0.01x^2", "mc 1 ceiling 9"])
        commands.append(f"firm {quoted(name)} demand {draw.uniform(50, 99)!r} - (2 + a) p{own}"
                        f"{rivals} {cost}")
    return commands + edits(draw, names)


class RoundTrip(ProgramTest):
    def solved(self, *commands):
        result = self.result(*commands, "solve")
        del result["seconds"]
        return result

    def test_save_then_load(self):
        for seed in range(40):
            draw = random.Random(seed)
            commands = (bertrand_model if seed % 3 == 0 else cournot_model)(draw)
            commands.append(f"set tolerance {draw.uniform(1e-6, 1e-3)!r}")
            with self.subTest(seed=seed):
                before = self.solved(*commands, "save one force")
                self.assertEqual(self.solved("load one", "save two force"), before)
                self.assertEqual((self.folder / "two.cournot").read_text(encoding="utf-8"),
                                 (self.folder / "one.cournot").read_text(encoding="utf-8"))

    def test_a_generated_market(self):
        before = self.solved("generate 50 20 seed 3", "save m")
        self.assertEqual(self.solved("load m"), before)

    def test_the_file_is_a_readable_script(self):
        self.commands("let tax = 2", "demand 100 - Q", "firm a mc 10 + tax", "set digits 9",
                      "save m", options=["--json"])
        lines = (self.folder / "m.cournot").read_text().splitlines()
        self.assertEqual([line for line in lines if line], [
            "format 1", "let tax = 2", "demand P = 100 - Q", "firm a mc 10 + tax", "set digits 9"])

    def test_format_1_still_opens(self):
        # With a slope of 1, a firm that is inside its range makes price minus marginal cost.
        self.write("m.cournot", (TOP / "tests/fixtures/format1.cournot").read_bytes())
        result = self.result("load m", "solve")
        self.assertEqual(column(result, "name"),
                         ["north", "Société Sud", "entrant", 'Port "A"', "pinned"])
        self.assert_near(result["price"], 51)
        self.assert_near(column(result, "quantity"), [39, 15, 0, 9, 4])
        self.assert_near(column(result, "cost"), [468, 320, 0, 33, 320])
        self.assertEqual(result["tolerance"], 1e-7)

    def test_format_1_still_opens_for_bertrand(self):
        self.write("m.cournot", (TOP / "tests/fixtures/format1-bertrand.cournot").read_bytes())
        result = self.result("load m", "solve")
        self.assert_near(column(result, "price"), [(104 + 20 + 2 * 4) / 4, 20])

    def test_other_formats_are_refused(self):
        for number in ["2", "99", "1.5"]:
            self.write("m.cournot", [f"format {number}", "novelty 3"])
            self.assertRegex(self.refusal("load m"), f"m.cournot:1:8: .*format {number} is newer")
        for line in ["format", "format 0", "format json"]:
            self.assertIn("set format", self.refusal(line))


class Overwriting(ProgramTest):
    def assert_kept(self, path, commands, words):
        before = path.read_bytes()
        self.assertRegex(self.refusal(*commands), words)
        self.assertEqual(path.read_bytes(), before)

    def test_the_extension_is_added_where_there_is_none(self):
        self.commands(*SCALE, "save a", "save b.txt", "save tax0.5", 'save "two words"')
        self.assertEqual(sorted(os.listdir(self.folder)),
                         ["a.cournot", "b.txt", "tax0.5.cournot", "two words.cournot"])
        self.assertIn("quotes", self.refusal("save two words"))
        self.assertIn("table", self.refusal("save firms.csv"))
        self.assertIn("no file yet", self.refusal(*SCALE, "save"))

    def test_another_file_needs_force(self):
        other = self.write("other.cournot", ["demand 5 - Q"])
        self.assert_kept(other, [*SCALE, "save other"], "exists.*force")
        self.commands(*SCALE, "save other force")
        self.assertIn("north", other.read_text())

    def test_the_models_own_file_does_not(self):
        self.commands(*SCALE, "save m", 'firm "#1" mc 1', "save ./m.cournot")
        self.commands("load m", "drop north", "save")
        self.launch("m.cournot", "-e", "drop south", "-e", "save m")
        self.assertEqual(column(self.result("load m", "solve"), "name"), ["port", "#1"])

    def test_a_file_is_no_longer_the_own_one_of_another_model(self):
        self.write("a.cournot", ["demand 5 - Q"])
        own = self.write("m.cournot", SCALE)
        for commands in [["load m", "new"], ["load m", "generate 3 1"], ["load m", "load a"],
                         ["load a", "load m", "undo"], ["load a", "source m"]]:
            with self.subTest(commands=commands):
                self.assert_kept(own, [*commands, "save m"], "force")

    def test_handiwork_is_not_lost_unasked(self):
        for line in ["# my notes", 'firm "a#" mc 1 # cheap', "say hello", "break gap < 1"]:
            with self.subTest(line=line):
                own = self.write("m.cournot", SCALE + [line])
                self.assert_kept(own, ["load m", "save m"], "line 5.*force")

    def test_a_change_from_outside_is_noticed(self):
        own = self.write("m.cournot", SCALE)
        gate = self.folder / "gate"
        os.mkfifo(gate)

        def edit_while_the_program_waits():
            with gate.open("w"):
                self.write("m.cournot", SCALE + ["firm late mc 50"])

        threading.Thread(target=edit_while_the_program_waits, daemon=True).start()
        self.assertIn("has changed", self.refusal("load m", "source gate", "save m"))
        self.assertIn("late", own.read_text())

    def test_permissions_and_links_are_kept(self):
        (self.folder / "kept").mkdir()
        real = self.write("kept/real.cournot", "old")
        real.chmod(0o640)
        (self.folder / "link.cournot").symlink_to("kept/real.cournot")
        (self.folder / "dangling.cournot").symlink_to("kept/new.cournot")
        self.launch("-e", SCALE[0], "-e", "save link force", "-e", "save dangling", umask=0o002)
        self.assertTrue((self.folder / "link.cournot").is_symlink())
        self.assertTrue(real.read_text().startswith("format 1"))
        self.assertEqual(stat.S_IMODE(real.stat().st_mode), 0o640)
        self.assertEqual(stat.S_IMODE((self.folder / "kept/new.cournot").stat().st_mode), 0o664)

    def test_what_is_no_regular_file_is_not_replaced(self):
        pipe = self.folder / "pipe"
        os.mkfifo(pipe)
        self.assertIn("cannot write pipe", self.refusal(*SCALE, "save pipe force"))
        reader = os.open(pipe, os.O_RDONLY | os.O_NONBLOCK)
        self.addCleanup(os.close, reader)
        self.commands(*SCALE, "save pipe")
        self.assertTrue(os.read(reader, 4096).startswith(b"format 1\n"))
        self.assertTrue(pipe.is_fifo())
        (self.folder / "folder.cournot").mkdir()
        self.assertIn("directory", self.refusal(*SCALE, "save folder.cournot force"))
        self.assertIn("no such file", self.refusal(*SCALE, "save absent/m"))

    def test_standard_output_is_written_to_in_turn(self):
        log = self.folder / "log"
        with log.open("w") as output:
            subprocess.run([PROGRAM, "-e", "say one", "-e", "save /dev/stdout", "-e", "say two"],
                           stdout=output, env=self.environment, check=True)
        self.assertEqual(log.read_text().split(), ["one", "format", "1", "two"])

    def test_a_pipe_is_no_file_to_return_to(self):
        done = self.launch("-e", "load /dev/stdin", "-e", "save", stdin=SCALE[0], status=1)
        self.assertIn("no file yet", done.stderr)

    @unittest.skipIf(os.geteuid() == 0, "root may write to any file")
    def test_a_read_only_file_stays(self):
        path = self.write("m.cournot", "old")
        path.chmod(0o444)
        self.assert_kept(path, [*SCALE, "save m force"], "permission denied")

    def test_a_full_disk_leaves_the_old_file(self):
        old = self.write("m.cournot", SCALE)
        for firms in [3, 1000]:  # within the stream's buffer, and beyond it
            done = self.launch(
                "-e", f"generate {firms} 1", "-e", "save m force", status=1,
                preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (100, 100)))
            self.assertRegex(done.stderr, "cannot write m.cournot: file too large.*intact")
            self.assertEqual(old.read_text().splitlines(), SCALE)
            self.assertEqual(os.listdir(self.folder), ["m.cournot"])


if __name__ == "__main__":
    unittest.main()
