"""Stepping, breakpoints and best-reply dynamics."""
import random
import unittest

from program import SCALE, ProgramTest, column

ENDLESS = [*SCALE, "set tolerance 1e-300", "set prune off"]


def timeless(results):
    return [{name: value for name, value in result.items() if name != "seconds"}
            for result in results]


class Moving(ProgramTest):
    def check_any_mix_of_moves(self, model, views, steps_in_iteration):
        for seed in range(8):
            draw = random.Random(seed)
            moves, steps = [], 0
            for _ in range(12):
                move, times = draw.choice(["step", "substep", "back", "goto"]), draw.randint(1, 3)
                whole, begun = steps // steps_in_iteration, -(-steps // steps_in_iteration)
                iteration = {"step": whole + times, "back": max(begun - times, 0), "goto": times}
                steps = steps + times if move == "substep" else iteration[move] * steps_in_iteration
                moves.append(f"{move} {times}")
            straight = [f"substep {steps}"] if steps else []
            mixed = self.results(*model, *moves, *views)[-len(views):]
            direct = self.results(*model, *straight, *views)[-len(views):]
            self.assertEqual(timeless(mixed), timeless(direct), moves)

    def test_any_mix_of_moves_in_a_box_search(self):
        self.check_any_mix_of_moves([*SCALE, "set tolerance 1e-300", "start global"],
                                    ["status", "boxes all", "history", "step"], 5)

    def test_any_mix_of_moves_among_replies(self):
        self.check_any_mix_of_moves(["demand 100 - Q", "firm f count 9 mc 10", "start replies"],
                                    ["status", "history", "step"], 3)

    def test_step_after_solve_starts_a_box_search(self):
        self.assertEqual(self.result(*SCALE, "solve", "step")["box"], 0)

    def test_step_at_the_end_reports_the_end(self):
        result = self.result("demand 100 - Q", "firm a mc 10", "step")
        self.assertEqual((result["iteration"], result["status"]), (0, "equilibrium"))

    def test_an_edit_ends_the_search(self):
        self.assertIn("ended the search", self.text(*SCALE, "step 3", "firm port mc 40"))
        self.assertEqual(self.result(*SCALE, "step 3", "firm port mc 40", "step")["iteration"], 1)

    def test_an_empty_line_repeats_only_stepping(self):
        typed = "\n".join([*SCALE, "step 2", "", "back", "", "status", "", "quit force\n"])
        headings = [line.split(":")[0] for line in self.launch("-i", stdin=typed).stdout.split("\n")
                    if line.startswith(("Iteration", "Back"))]
        self.assertEqual(headings, [*(f"Iteration {k}" for k in (1, 2, 3, 4)),
                                    "Back to Iteration 3", "Back to Iteration 2"])

    def test_substep_marks_its_place_in_the_outline(self):
        self.assertRegex(self.text(*SCALE, "substep 2"), r"\n  1\. .*\n▸ 2\. .*\n  3\. ")


class Breakpoints(ProgramTest):
    def test_run_stops_where_stepping_first_meets_the_condition(self):
        steps = self.results(*SCALE, "step 1000")
        for condition, holds in [("gap<1", lambda step: step["gap"] < 1),
                                 ("iteration = 3", lambda step: step["iteration"] == 3),
                                 ("rho <= 310", lambda step: step["rho"] <= 310),
                                 ("firm = SOUTH", lambda step: step["firm"] == "south"),
                                 ("deleted", lambda step: step["deleted"] > 0)]:
            result = self.result(*SCALE, "break " + condition, "run")
            self.assertEqual(result["status"], "running")
            self.assertEqual(result["iterations"], next(filter(holds, steps))["iteration"])

    def test_depth_and_improved(self):
        self.assertEqual(self.result(*ENDLESS, "break depth > 1", "run")["iterations"], 4)
        stop = self.result(*ENDLESS, "step 2", "break improved", "continue")["iterations"]
        gaps = [step["gap"] for step in self.results(*ENDLESS, f"step {stop}")]
        self.assertEqual(set(gaps[1:-1]), {gaps[1]})
        self.assertLess(gaps[-1], gaps[1])

    def test_listing_and_removing(self):
        listed = self.result(*SCALE, "break gap < 0.1", "break firm = north", "break improved",
                             "unbreak 1", "breaks")["breaks"]
        self.assertEqual(listed, [{"number": 2, "condition": "firm = north"},
                                  {"number": 3, "condition": "improved"}])
        self.assertEqual(self.result(*SCALE, "break improved", "unbreak", "run")["status"],
                         "equilibrium")

    def test_solve_ignores_them(self):
        self.assertEqual(self.result(*SCALE, "break improved", "solve global")["status"],
                         "equilibrium")

    def test_bad_conditions(self):
        self.assertIn("did you mean `north`", self.refusal(*SCALE, "break firm = nort"))
        self.assertIn("expected a condition", self.refusal("break price > 3"))
        self.assertIn("no breakpoint 4", self.refusal("unbreak 4"))


class Replies(ProgramTest):
    def test_a_round_in_turn_and_together(self):
        duopoly = ["demand 100 - Q", "firm f count 2 mc 10"]
        for moves, outputs in ("in-turn", [35, 27.5]), ("together", [35, 40]):
            result = self.result(*duopoly, "set moves " + moves, "start replies from 10 20", "step",
                                 "status")
            self.assert_near(column(result, "quantity"), outputs)

    def test_moving_together_cycles_from_three_firms_on(self):
        for count, status in (2, "equilibrium"), (3, "cycle"), (4, "cycle"), (50, "cycle"):
            result = self.result("demand 100 - Q", f"firm f count {count} mc 10",
                                 "set moves together", "solve replies",
                                 status=3 if status == "cycle" else 0)
            self.assertEqual(result["status"], status)

    def test_a_cycle_is_shown(self):
        text = self.text("demand 100 - Q", "firm f count 3 mc 10", "set moves together",
                         "solve replies", status=3)
        self.assertIn("(0, 0, 0) -> (45, 45, 45) -> (0, 0, 0)", " ".join(text.split()))

    def test_a_slowly_dying_oscillation_is_no_cycle(self):
        result = self.result("demand 100 - Q", "firm f count 3 cost 10x + 0.001x^2",
                             "set moves together", "solve replies")
        self.assertGreater(result["iterations"], 1000)
        self.assert_near(column(result, "quantity"), [90 / 4.002] * 3, 1e-3)

    def test_the_start_picks_the_equilibrium(self):
        result = self.result(*SCALE, "solve replies from 0 40 9")
        self.assert_near(column(result, "quantity"), [0, 36.75241, 9.1238], 2e-3)

    def test_going_back_in_a_large_market_whose_trail_is_thinned(self):
        model = ["demand 100 - Q", "firm f count 200000 mc 10", "set tolerance 1e-12",
                 "start replies"]
        straight = self.result(*model, "step 22")
        self.assertEqual(straight["iteration"], 22)
        self.assertEqual(self.result(*model, "goto 25", "back 4", "step"), straight)


if __name__ == "__main__":
    unittest.main()
