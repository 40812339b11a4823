"""Sweeps, against closed forms."""
import csv
import json
import math
import signal
import subprocess
import time
import unittest

from program import PROGRAM, ProgramTest, column

RIVAL = ["demand 100 - Q", "let c = 10", "firm a mc 10", "firm b mc c"]
ENTRY = ["demand 100 - Q", "let F = 0", "firm a mc 10", "firm b mc 10 setup F"]
PRICES = ["market bertrand", "let c = 0", "firm a demand 100 - 2p1 + p2 mc c",
          "firm b demand 100 - 2p2 + p1 mc 10"]


def events(sweep):
    return [(event["kind"], event["firm"]) for event in sweep["events"]]


class Rows(ProgramTest):
    def test_rows_follow_the_textbook_duopoly(self):
        sweep = self.result(*RIVAL, "sweep c from 10 to 70 steps 6")
        self.assertEqual([row["value"] for row in sweep["rows"]], list(range(10, 71, 10)))
        for row in sweep["rows"]:
            c = min(row["value"], 55)
            self.assertEqual(row["status"], "equilibrium")
            self.assert_near(column(row, "quantity"), [(80 + c) / 3, (110 - 2 * c) / 3])

    def test_a_row_is_what_solve_gives(self):
        row = self.result(*ENTRY, "sweep F from 0 to 300 steps 1")["rows"][1]
        solved = self.result(*ENTRY, "let F = 300", "solve")
        for field in solved.keys() - {"command", "seconds"}:
            self.assertEqual(row[field], solved[field], field)

    def test_values_are_tidy_in_either_direction(self):
        sweep = self.result(*RIVAL, "SWEEP C from 0.3 to -0.3 steps 6")
        self.assertEqual([row["value"] for row in sweep["rows"]],
                         [0.3, 0.2, 0.1, 0, -0.1, -0.2, -0.3])

    def test_parameters_follow_into_demand_and_other_parameters(self):
        sweep = self.result("let a = 1", "let top = 10a", "demand top - Q", "firm m mc 0",
                            "sweep a from 1 to 3 steps 2")
        self.assert_near([row["price"] for row in sweep["rows"]], [5, 10, 15])

    def test_the_model_is_left_alone(self):
        result = self.result(*RIVAL, "sweep c from 20 to 70", "solve")
        self.assert_near(column(result, "quantity"), [30, 30])

    def test_bertrand(self):
        for row in self.result(*PRICES, "sweep c from 0 to 30 steps 3")["rows"]:
            c = row["value"]
            self.assert_near(column(row, "price"), [(520 + 8 * c) / 15, (580 + 2 * c) / 15])

    def test_csv_has_a_line_for_each_firm_at_each_value(self):
        text = self.text(*RIVAL, "set format csv", "sweep c from 10 to 40 steps 1")
        rows = [(row["value"], row["name"]) for row in csv.DictReader(text.splitlines())]
        self.assertEqual(rows, [("10", "a"), ("10", "b"), ("40", "a"), ("40", "b")])

    def test_a_wide_table_fits_and_says_what_it_left_out(self):
        text = self.text("demand 100 - Q", "let c = 1", "firm f mc 10 count 40",
                         "firm odd mc c", "sweep c from 1 to 9 steps 3")
        self.assertLess(max(map(len, text.splitlines())), 80)
        self.assertIn("odd", text)
        self.assertIn("of 41 firms", text)


class Events(ProgramTest):
    def test_an_exit_is_placed_between_the_rows(self):
        sweep = self.result(*RIVAL, "sweep c from 10 to 70 steps 2")
        self.assertEqual(events(sweep), [("exit", "b")])
        self.assert_near(sweep["events"][0]["value"], 55)
        self.assertIn("At c = 55, b enters.", self.text(*RIVAL, "sweep c from 70 to 10"))

    def test_a_monopolist_jumps_out_when_the_setup_cost_takes_its_profit(self):
        sweep = self.result("demand 100 - Q", "let F = 0", "firm m mc 10 setup F",
                            "sweep F from 0 to 3000 steps 1")
        self.assertEqual(events(sweep), [("jump", None), ("exit", "m")])
        self.assert_near(sweep["events"][0]["value"], 45 ** 2, 1e-3)

    def test_a_jump_with_no_exit(self):
        # The two plants earn 45^2 and 50^2 - F.
        sweep = self.result("demand 100 - Q", "let F = 0", "firm m cost min(10x, F)",
                            "sweep F from 1 to 1000 steps 3")
        self.assertEqual(events(sweep), [("jump", None)])
        self.assert_near(sweep["events"][0]["value"], 475, 1e-3)

    def test_a_steep_slope_is_no_jump(self):
        sweep = self.result("demand 100 - Q", "let t = 0",
                            "firm m mc max(0, min(50, 1000000 (t - 0.37)))",
                            "sweep t from 0 to 1 steps 2")
        self.assert_near([row["total"] for row in sweep["rows"]], [50, 25, 25])
        self.assertEqual(events(sweep), [])

    def test_a_firm_that_enters_and_leaves_between_two_rows(self):
        sweep = self.result("demand 100 - Q", "let t = 0", "firm a mc 10", "firm b mc 53 + t^2",
                            "sweep t from -3 to 3 steps 1")
        self.assertEqual(events(sweep), [("entry", "b"), ("exit", "b")])
        self.assert_near([event["value"] for event in sweep["events"]],
                         [-math.sqrt(2), math.sqrt(2)])

    def test_several_equilibria_are_counted(self):
        # b can stay out above (45/2)^2, and stay in below 30^2.
        commands = [*ENTRY, "sweep F from 400 to 1000 steps 3"]
        self.assertEqual([row["equilibria"] for row in self.result(*commands)["rows"]],
                         [1, 2, 2, 1])
        text = " ".join(self.text(*commands).split())
        self.assertIn("from 600 to 800, there are several equilibria", text)
        self.assertIn("1 of 2", text)
        self.assertIn("2 of 2", text)

    def test_identical_firms_count_in_every_arrangement(self):
        # Only one of the three can cover its setup cost.
        sweep = self.result("demand 100 - Q", "let F = 0", "firm f mc 10 setup F count 3",
                            "sweep F from 1000 to 1500 steps 1")
        self.assertEqual([row["equilibria"] for row in sweep["rows"]], [3, 3])

    def test_values_with_no_equilibrium(self):
        # At prices (0, 5), a sells 15 and earns 337.5 - 15v.
        commands = ["market bertrand", "let v = 0",
                    "firm a demand 10 - p1 + p2 cost v x - 1.5x^2 ceiling 100",
                    "firm b demand 10 - p2 + 0.9p1 mc 0 ceiling 100",
                    "sweep v from 0 to 60 steps 2"]
        sweep = self.result(*commands)
        self.assertEqual([row["status"] for row in sweep["rows"]],
                         ["equilibrium", "no-equilibrium", "equilibrium"])
        self.assertEqual(events(sweep), [("lost", None), ("found", None)])
        self.assert_near(sweep["events"][0]["value"], 22.5)
        self.assertRegex(self.text(*commands, "plot sweep"), r"30( +-){6}  none")


class Faults(ProgramTest):
    def test_an_error_names_the_value(self):
        message = self.refusal("let b = 1", "demand 100 - b Q", "firm a mc 10",
                               "sweep b from 2 to -2 steps 4")
        self.assertIn("at b = 0:", message)

    def test_a_hole_between_rows_is_only_noted(self):
        text = self.text("let b = 1", "demand 100 - b^2 Q", "firm a mc 10",
                         "sweep b from -1 to 1 steps 1")
        self.assertIn("At b = 0, the model is not valid", text)

    def test_bad_lines(self):
        for line, words in [("sweep", "parameter"), ("sweep k from 1 to 2", "no parameter"),
                            ("sweep c 1 2", "`from`"), ("sweep c from 1", "`to`"),
                            ("sweep c from 1 to 1", "the same"),
                            ("sweep c from 1 to 2 steps 0", "steps"),
                            ("sweep c from 1 to 2 steps 2.5", "steps"),
                            ("sweep c from 1 to 2 by 3", "`steps`")]:
            with self.subTest(line):
                self.assertIn(words, self.refusal(*RIVAL, line).splitlines()[0])

    def test_memory_is_bounded(self):
        message = self.refusal(*RIVAL, "firm f mc 20 count 998", "sweep c from 1 to 2 steps 9000")
        self.assertIn("at most 3999 steps", message)

    def test_ctrl_c_keeps_the_rows_so_far(self):
        commands = ["generate 300 200", "let c = 1", "firm z mc c", "save ready.cournot",
                    "sweep c from 1 to 2 steps 10000"]
        words = [PROGRAM, "--json", *(word for line in commands for word in ("-e", line))]
        with subprocess.Popen(words, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL, text=True,
                              cwd=self.folder, env=self.environment) as program:
            while program.poll() is None and not (self.folder / "ready.cournot").exists():
                time.sleep(0.02)
            time.sleep(1)
            program.send_signal(signal.SIGINT)
            sweep = json.loads(program.stdout.read())
        self.assertEqual(program.returncode, 130)
        self.assertFalse(sweep["complete"])
        self.assertIn(len(sweep["rows"]), range(1, 10001))


if __name__ == "__main__":
    unittest.main()
