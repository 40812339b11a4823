"""Running model files: all or nothing, within limits, and safe when they are a stranger's."""
import csv
import io
import json
import os
import pathlib
import resource
import unittest

from program import PROGRAM, SCALE, ProgramTest, column


class Loading(ProgramTest):
    def names(self, *commands):
        return column(self.result(*commands, "solve"), "name")

    def at_prompt(self, *lines):
        """The results, less their times, of a session that goes on after errors."""
        done = self.launch("-i", "--json", stdin="".join(line + "\n" for line in lines))
        results = [json.loads(line[line.index("{"):]) for line in done.stdout.splitlines()
                   if '"command"' in line]
        return [{**result, "seconds": 0} for result in results], done.stderr

    def test_load_replaces_and_source_adds(self):
        self.write("m.cournot", ["demand 50 - Q", "firm a mc 1", "firm b mc 2"])
        old = ["north", "south", "port"]
        self.assertEqual(self.names(*SCALE, "load m"), ["a", "b"])
        self.assertEqual(self.names(*SCALE, "source m"), old + ["a", "b"])
        for command in ["load m", "source m"]:
            self.assertEqual(self.names(*SCALE, command, "undo"), old)
            self.assertEqual(self.names(*SCALE, command, "undo", "redo")[-2:], ["a", "b"])

    def test_examples_are_found_from_any_folder_but_ones_own_come_first(self):
        self.assertEqual(self.names("load examples/scale"), ["north", "south", "port"])
        self.assertIn("no file yet", self.refusal("load examples/scale", "save"))
        (self.folder / "examples").mkdir()
        self.write("examples/scale.cournot", ["demand 9 - Q", "firm mine mc 1"])
        self.assertEqual(self.names("load examples/scale"), ["mine"])

    def test_a_name_in_a_file_is_relative_to_that_file(self):
        (self.folder / "my course").mkdir()
        self.write("my course/main.cournot", ["source demand", "import firms.csv"])
        self.write("my course/demand.cournot", ["demand 50 - Q"])
        self.write("my course/firms.csv", ["name,mc", "a,1"])
        self.assertEqual(self.names('load "my course/main"'), ["a"])
        self.assertIn("`import`", self.refusal('load "my course/firms.csv"'))

    def test_a_sourced_file_steps_the_search_under_way(self):
        self.write("more.cournot", ["step 2"])
        self.assertEqual(self.result(*SCALE, "step 3", "source more")["iteration"], 5)

    def test_an_edit_in_a_file_ends_the_search_but_not_the_files_own(self):
        self.write("edit.cournot", ["firm port mc 44"])
        self.write("outer.cournot", ["source edit", "step 2"])
        self.assertEqual(self.result(*SCALE, "step 3", "source edit", "step")["iteration"], 1)
        self.assertEqual(self.result(*SCALE, "step 5", "source outer", "step")["iteration"], 3)

    def test_a_failure_changes_nothing(self):
        self.write("inner.cournot", ["demand 70 - Q", "firm z mc 1"])
        self.write("bad.cournot", ["set tolerance 50", "break iteration = 5", "source inner",
                                   "load inner", "start local", "frim a"])
        self.write("bad.csv", ["name,mc", "north,1", "z,2", "y,?"])
        before = [*SCALE, "firm undone mc 9", "undo", "set prune off", "break iteration = 7",
                  "step 3"]
        after = ["run", "status", "redo", "solve", "undo", "undo", "solve"]
        expected, _ = self.at_prompt(*before, *after)
        self.assertEqual(expected[3]["iterations"], 7)
        for command, place in [("load bad", "bad.cournot:6:1"), ("source bad", "bad.cournot:6:1"),
                               ("import bad.csv", "row 4"), ("load absent", "absent")]:
            with self.subTest(command=command):
                results, messages = self.at_prompt(*before, command, *after)
                self.assertIn(place, messages)
                self.assertEqual(results, expected)

    def test_a_file_cannot_write_files(self):
        self.write("outer.cournot", ["source m"])
        for command in ["save out force", "sav out", "export result out.csv force", "save"]:
            self.write("m.cournot", SCALE + ["solve", command])
            for arguments in [["m.cournot", "--batch"], ["-e", "load m"], ["-e", "source outer"]]:
                with self.subTest(command=command, arguments=arguments):
                    self.assertRegex(self.launch(*arguments, status=1).stderr,
                                     "m.cournot:6:.*file")
        self.assertEqual(sorted(os.listdir(self.folder)), ["m.cournot", "outer.cournot"])

    def test_files_nest_sixteen_deep(self):
        for depth in range(17):
            self.write(f"{depth}.cournot", [f"source {depth + 1}"])
        self.write("17.cournot", SCALE)
        self.assertEqual(len(self.names("load 1")), 3)
        self.assertRegex(self.refusal("load 0"), "16.cournot:1:.*16")

    def test_a_circle_of_files_ends(self):
        self.write("a.cournot", ["source b", "source b"])
        self.write("b.cournot", ["load a", "load a"])
        self.assertRegex(self.refusal("source a"), r"\.cournot:1:.*(16|itself)")

    def test_a_line_holds_one_mebibyte(self):
        self.write("m.cournot", SCALE + ["#" * 2**20])
        self.assertEqual(len(self.names("load m")), 3)
        self.write("m.cournot", SCALE + ["#" * (2**20 + 1)])
        message = self.refusal("load m")
        self.assertRegex(message, "m.cournot:5:.*1 MiB")
        self.assertLess(len(message), 1000)

    @unittest.skipIf(b"__asan_init" in pathlib.Path(PROGRAM).read_bytes(),
                     "the sanitizer reserves more address space than any limit allows")
    def test_running_out_of_memory_is_an_error(self):
        def limit():
            resource.setrlimit(resource.RLIMIT_AS, (32 << 20, 32 << 20))

        rows = range(300000)
        self.write("firms.cournot", [f"firm f{i} cost {i}x + x^2" for i in rows])
        self.write("firms.csv", ["name,cost"] + [f"f{i},{i}x + x^2" for i in rows])
        self.write("long.cournot", "# padding\n" * 4000000)
        for command in ["load firms", "import firms.csv", "load long"]:
            with self.subTest(command=command):
                done = self.launch("-e", command, status=1, preexec_fn=limit)
                self.assertIn("out of memory", done.stderr)


class TextStaysText(ProgramTest):
    def test_names_are_no_formulas_to_a_spreadsheet(self):
        names = ["=1+1", "+1", "-2+3", "@SUM(A1)", "a,b"]
        self.write("t.csv", ["name,mc"] + [f'"{name}",10' for name in names])
        done = self.commands("demand 100 - Q", "import t.csv", "solve", options=["--format", "csv"])
        cells = [cell for row in csv.reader(io.StringIO(done.stdout)) for cell in row]
        for name in names:
            holding = [cell for cell in cells if cell.endswith(name)]
            self.assertTrue(holding, name)
            self.assertFalse([cell for cell in holding if cell[0] in "=+-@"])

    def test_control_characters_never_reach_the_terminal(self):
        for control in ["\x1b[2J", "\x07", "\x08", "\x7f", "\x9b2J", "\u202e"]:
            self.write("t.csv", [f"name,mc,note{control}", "a,1,2", f"Source: {control}"])
            for line, status in [(f"say a{control}b", 0), (f'firm "a{control}b" mc 1', 1),
                                 (f"a{control}b", 1), (f'source "a{control}b"', 1),
                                 ("import t.csv", 0)]:
                with self.subTest(line=line):
                    self.write("m.cournot", [line])
                    done = self.commands("load m", status=status)
                    self.assertTrue(done.stdout + done.stderr)
                    self.assertNotIn(control[0], done.stdout + done.stderr)


if __name__ == "__main__":
    unittest.main()
