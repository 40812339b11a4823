"""Options, streams, exit statuses and the forms of results."""
import csv
import io
import json
import signal
import subprocess
import unittest

from program import PROGRAM, SCALE, TOP, ProgramTest, column

DUOPOLY = ["demand 100 - Q", "firm f count 2 mc 10"]


class Options(ProgramTest):
    def test_help_and_version(self):
        self.assertIn("Usage: cournot", self.launch("--help").stdout)
        self.assertRegex(self.launch("--version").stdout, r"^cournot \d")

    def test_wrong_usage(self):
        for arguments in ["--nonsense"], ["--format", "xml"], ["-e"]:
            done = self.launch(*arguments, status=2)
            self.assertEqual(done.stdout, "")
            self.assertIn("--help", done.stderr)

    def test_files_run_before_commands(self):
        self.write("a.cournot", DUOPOLY)
        self.write("b.cournot", ["firm f2 mc 40"])
        done = self.launch("-e", "solve", "--json", "a.cournot", "b.cournot")
        self.assert_near(column(json.loads(done.stdout), "quantity"), [40, 10])

    def test_standard_input_is_read_only_without_e_and_batch(self):
        self.write("a.cournot", DUOPOLY)
        self.assertIn("equilibrium", self.launch("a.cournot", stdin="solve").stdout)
        self.assertEqual(self.launch("a.cournot", "--batch", stdin="solve\n").stdout, "")
        self.assertEqual(self.launch("a.cournot", "-e", "", stdin="solve\n").stdout, "")

    def test_any_line_ends_on_standard_input(self):
        for end in "\r\n", "\r":
            done = self.launch(stdin="\ufeff" + end.join([*DUOPOLY, "", "oops"]), status=1)
            self.assertTrue(done.stderr.startswith("<stdin>:4:1: unknown command"), done.stderr)

    def test_the_prompt_outlives_an_error(self):
        done = self.launch("-i", stdin="\n".join(["oops", *DUOPOLY, "solve", "quit force\n"]))
        self.assertIn("equilibrium", done.stdout)

    def test_a_first_start_suggests_lines_that_work(self):
        greeting = self.launch("-i").stdout
        self.assertIn("`lesson`", greeting)
        lines = [line for line in greeting.splitlines() if line.startswith("  ")]
        self.assertEqual(len(lines), 3)
        self.assertEqual(self.result(*lines)["iteration"], 1)
        self.assertNotIn("lesson", self.launch("-i", "--quiet").stdout)

    def test_output_that_cannot_be_written_is_an_error(self):
        with open("/dev/full", "w") as full:
            done = subprocess.run([PROGRAM, "-e", "help"], stdout=full, stderr=subprocess.PIPE)
        self.assertEqual(done.returncode, 1)
        self.assertIn(b"cannot write", done.stderr)

    def test_bash_completion(self):
        def offered(*words):
            script = ('. "$0"; COMP_WORDS=("$@"); COMP_CWORD=$(($# - 1)); _cournot "$1"; '
                      'printf "%s\\n" "${COMPREPLY[@]}"')
            return subprocess.check_output(
                ["bash", "-c", script, TOP / "completion/cournot", PROGRAM, *words],
                cwd=self.folder, text=True).split()
        self.write("market.cournot", DUOPOLY)
        self.write("market.txt", "")
        self.assertEqual(offered("--pl"), ["--plain"])
        self.assertEqual(offered("--format", "=", "j"), ["json"])
        self.assertEqual(offered("-e", "equ"), ["equilibria"])
        self.assertEqual(offered("mar"), ["market.cournot"])


class Errors(ProgramTest):
    def test_place_line_and_caret(self):
        self.write("m.cournot", [*DUOPOLY, "  step  x", "solve"])
        done = self.launch("m.cournot", "--batch", status=1)
        message, line, caret = done.stderr.splitlines()
        self.assertTrue(message.startswith("m.cournot:3:9: expected a count"), message)
        self.assertEqual(line[caret.index("^")], "x")
        self.assertEqual(done.stdout, "")

    def test_the_caret_follows_a_fault_far_along_a_line(self):
        _, line, caret = self.refusal("help set" + " " * 500 + "x").splitlines()
        self.assertLessEqual(len(line), 80)
        self.assertEqual(line[caret.index("^")], "x")

    def test_commands_by_prefix_in_any_case(self):
        self.assertEqual(self.result(*DUOPOLY, "SOL")["command"], "solve")
        self.assertIn("start, step, status", self.refusal("st"))
        self.assertIn("did you mean `solve`", self.refusal("slove"))

    def test_words_from_elsewhere_are_given_a_hint(self):
        for line, hint in [("P = 120 - 2Q", "`demand P ="), ("Q = 60 - P/2", "`demand P ="),
                           ("a=120", "`let c ="), ("remove port", "`drop`?"), ("reset", "`new`?"),
                           ("n", "ambiguous")]:
            self.assertIn(hint, self.refusal(*SCALE, line))
        self.assertEqual(self.result(*SCALE, "next 2")["iteration"], 2)
        self.assertEqual(self.text("say = 1"), "= 1\n")

    def test_help_knows_terms_and_keywords(self):
        self.assertRegex(self.text("help rho"), r"\Arho .* chord\.\n\Z")
        self.assertEqual(self.text("help mc"), self.text("help firm"))
        self.assertEqual(self.text("help bertrand"), self.text("help market"))
        self.assertIn("unknown", self.refusal("help zebra"))

    def test_bad_points(self):
        for point, words in [("1 2", "port has none"), ("1 2 3 4", "too many"),
                             ("61 0 0", "above 60"), ("0 -1 0", "below 0"),
                             ("1,2,3", "plain numbers"), ("nan 0 0", "not `nan`")]:
            self.assertIn(words, self.refusal(*SCALE, "check " + point))

    def test_bad_settings(self):
        for setting in ["tolerance 0", "tolerance -1", "iterations 1.5", "digits 18", "prune",
                        "limit 0", "colour red", "speed fast", "seconds 1 2"]:
            self.assertIn("^", self.refusal("set " + setting))


class Results(ProgramTest):
    def test_only_results_reach_standard_output(self):
        results = self.results(*SCALE, "set prune off", "break gap < 1", "say hello",
                               "start global", "restart", "plot cost", "solve")
        self.assertEqual([result["command"] for result in results], ["solve"])

    def test_fields(self):
        result = self.result(*DUOPOLY, "check 20 30")
        self.assertEqual(result["status"], "not-equilibrium")
        self.assertNotIn("method", result)
        self.assert_near([result[name] for name in ("price", "total", "consumer_surplus")],
                         [50, 50, 1250])
        self.assert_near([result["welfare"], result["gap"]], [3250, 125])
        for name, values in [("cost", [200, 300]), ("profit", [800, 1200]),
                             ("best_reply", [30, 35]), ("regret", [100, 25])]:
            self.assert_near(column(result, name), values)

    def test_csv_holds_the_same_numbers_as_json(self):
        result = self.result(*SCALE, "solve")
        rows = list(csv.DictReader(io.StringIO(self.text(*SCALE, "set format csv", "solve"))))
        self.assertEqual([float(row["quantity"]) for row in rows], column(result, "quantity"))
        self.assertEqual({float(row["price"]) for row in rows}, {result["price"]})

    def test_no_csv_heading_comes_twice(self):
        table = self.text(*SCALE, "set format csv", "set limit 1", "equilibria", status=3)
        row = next(csv.DictReader(table.splitlines()))
        self.assertEqual((row["status"], row["overall_status"]), ("equilibrium", "limit"))

    def test_an_answer_in_fractions_or_rounded(self):
        market = ["demand 100 - Q", "firm a mc 10", "firm b mc 20"]
        self.assertEqual(self.result(*market, "check 100/3 70/3")["status"], "equilibrium")
        self.assertIn("within 0.5%", self.text(*market, "check 33.33 23.33"))
        self.assertNotIn("within 0.5%", self.text(*market, "check 30 23.33"))
        for point in ("1/0 1", "1/ 1", "1/2/3 1"):
            self.assertIn("fraction", self.refusal(*market, f"check {point}"))

    def test_another_market_is_not_compared_with_the_last(self):
        shown = self.text(*SCALE, "solve", "new", "demand 9 - Q", "firm a mc 1", "solve")
        self.assertNotIn("Since the edit", shown)

    def test_csv_steps_share_one_heading(self):
        rows = csv.DictReader(io.StringIO(self.text(*SCALE, "set format csv", "step 2", "step")))
        self.assertEqual([row["iteration"] for row in rows], ["1", "2", "3"])

    def test_the_next_result_says_what_an_edit_changed(self):
        text = self.text(*DUOPOLY, "solve", "firm f2 mc 40", "solve", "drop f1", "solve", "solve")
        self.assertIn("price 40 → 50; f1's output 30 → 40; f2's output 30 → 10", text)
        self.assertIn("f1 is gone", text)
        self.assertEqual(text.count("Since the edit"), 2)

    def test_a_limit_sets_the_exit_status_and_the_script_goes_on(self):
        results = self.results(*SCALE, "set iterations 2", "solve global", "set iterations 1000",
                               "run", status=3)
        self.assertEqual([result["status"] for result in results], ["limit", "equilibrium"])

    def test_ctrl_c(self):
        with subprocess.Popen([PROGRAM, "--json"], stdin=subprocess.PIPE, stdout=subprocess.PIPE,
                              text=True) as running:
            running.stdin.write("generate 200 200\nset iterations 1e9\nstep\nrun\n")
            running.stdin.flush()
            self.assertEqual(json.loads(running.stdout.readline())["iteration"], 1)
            running.send_signal(signal.SIGINT)
            running.communicate(timeout=60)
            self.assertEqual(running.returncode, 130)


if __name__ == "__main__":
    unittest.main()
