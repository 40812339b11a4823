"""The box methods, from the command line."""
import math
import unittest

from program import SCALE, ProgramTest, column

UNPRUNED = [*SCALE, "set prune off"]


class SplitTest(ProgramTest):
    def test_the_first_splits_of_the_example(self):
        steps = self.results(*UNPRUNED, "step 10")
        self.assertEqual([step["box"] for step in steps], [0, 1, 2, 3, 4, 5, 7, 8, 13, 14])
        self.assertEqual([step["index"] for step in steps], [1, 2, 2, 1, 1, 2, 1, 2, 2, 2])
        self.assertEqual([step["at"] for step in steps], [30, 40, 40, 15, 15, 20, 7.5, 20, 20, 20])

    def test_rho_has_its_closed_form(self):
        slope = 240 * math.log(61) / 60
        peak = 240 / slope - 1
        box = self.result(*SCALE, "start", "box 0")
        self.assert_near(box["rhos"], [240 * math.log(1 + peak) - slope * peak,
                                       150 * math.sqrt(80) / 4, 0], 1e-9)
        self.assertIsNone(box["parent"])

    def test_a_box_has_its_edges_point_and_gaps(self):
        box = self.result(*UNPRUNED, "step 3", "box 5")
        self.assertEqual([box[name] for name in ("id", "parent", "depth", "state")],
                         [5, 2, 2, "active"])
        self.assertEqual((box["lower"], box["upper"]), ([30, 0, 0], [60, 40, 30]))
        self.assert_near(box["point"], [31.8679507, 18.5659615, 2.2830439])
        self.assert_near([box["gap"], box["box_gap"]], [13.6428169, 13.6428169])

    def test_the_roots_box_gap_is_its_gap_however_wide_the_edges(self):
        for capacity in ("50", "1e20", "1e100"):
            root = self.result("demand 100 - Q",
                               f"firm f count 2 cost 10x + 150 sqrt(x) capacity {capacity}",
                               "start local", "box 0")
            self.assertGreater(root["gap"], 1)
            self.assertEqual(root["box_gap"], root["gap"])

    def test_rho_that_differs_only_by_rounding_ties(self):
        """On a quadratic, all edges of one width have the same rho."""
        steps = self.results("demand 100 - Q", "firm a cost 80.1x - 0.7x^2 capacity 50.3",
                             "set prune off", "step 31")
        self.assertEqual([step["box"] for step in steps], list(range(31)))

    def test_identical_firms_tie_to_the_lower_index(self):
        step = self.result("demand 100 - Q", "firm f count 3 cost 60 sqrt(x) capacity 50", "step")
        self.assertEqual(step["index"], 1)

    def test_a_setup_cost_is_first_split_at_zero(self):
        model = ["demand 100 - Q", "firm a cost x^2 setup 100", "set prune off", "step"]
        step, boxes = self.results(*model, "boxes all")
        self.assertEqual(step["at"], 0)
        self.assertEqual([(box["lower"], box["upper"]) for box in boxes["boxes"]],
                         [([0], [100]), ([0], [0]), ([0], [100])])
        self.assert_near([box["rho"] for box in boxes["boxes"]], [100, 0, 0])
        self.assertIn("0+..100", self.text(*model, "tree"))

    def test_a_setup_cost_that_cannot_be_avoided_is_not_split(self):
        result = self.result("demand 100 - Q", "firm a mc 10 setup 5000 minimum 1", "solve global")
        self.assertEqual((result["status"], result["iterations"]), ("equilibrium", 0))
        self.assert_near(column(result, "quantity"), [45])


class EndTest(ProgramTest):
    def test_each_method_needs_no_split_without_a_concave_firm(self):
        for method in ("global", "local", "guided"):
            result = self.result("demand 120 - Q", "firm a mc 30", "firm b cost x^2",
                                 f"solve {method}")
            self.assertEqual((result["status"], result["iterations"]), ("equilibrium", 0))
            self.assert_near(column(result, "quantity"), [240 / 7, 150 / 7], 1e-9)

    def test_kinked_and_setup_costs(self):
        for method in ("global", "guided"):
            result = self.result("demand 100 - Q", "firm a cost min(40x, 10x + 300) capacity 60",
                                 f"solve {method}")
            self.assert_near(column(result, "quantity"), [45])
            result = self.result("demand 100 - Q", "firm a cost x^2 setup 100",
                                 "firm b mc 10 setup 100", f"solve {method}")
            self.assert_near(column(result, "quantity"), [110 / 7, 260 / 7])

    def test_a_mixed_cost_is_refused_by_name(self):
        for method in ("global", "local", "guided"):
            message = self.refusal(*SCALE, "firm wavy cost x^3 - 30x^2 + 400x", f"start {method}")
            self.assertIn("wavy", message)
            self.assertIn("`solve`", message)

    def test_local_names_the_face_that_holds_a_firm(self):
        result = self.result(*UNPRUNED, "solve local")
        self.assertEqual((result["status"], result["iterations"]), ("box-equilibrium", 3))
        self.assertEqual(column(result, "quantity"), [30, 40, 0])
        text = " ".join(self.text(*UNPRUNED, "solve local").split())
        self.assertRegex(text, r"north would gain .* lower face of box 6, at 30, holds north")
        self.assertIn("polish", text)

    def test_the_limit_ends_a_search(self):
        result = self.result(*SCALE, "set iterations 2", "solve global", status=3)
        self.assertEqual((result["status"], result["iterations"]), ("limit", 2))

    def test_a_new_tolerance_takes_effect_in_the_middle(self):
        for method in ("global", "guided"):
            loose, tight = self.results(*SCALE, "set tolerance 1", f"solve {method}",
                                        "set tolerance 1e-6", "run")
            straight = self.result(*SCALE, "set tolerance 1e-6", f"solve {method}")
            self.assertLess(loose["iterations"], tight["iterations"])
            self.assertEqual(tight["firms"], straight["firms"])

    def test_boxes_are_deleted_on_the_example_but_no_equilibrium_is(self):
        deleted = self.result(*SCALE, "solve global", "boxes deleted")["boxes"]
        self.assertGreater(len(deleted), 10)
        for point in ([37.51213, 0, 8.74393], [0, 36.75241, 9.1238], [27.31149, 26.11128, 0.78861]):
            for box in deleted:
                self.assertFalse(all(low <= x <= high for low, x, high
                                     in zip(box["lower"], point, box["upper"])), box)


class ExperimentTest(ProgramTest):
    def test_it_averages_the_generated_markets(self):
        settings = ["set tolerance 1e-3", "set prune bound"]
        for method in ("global", "local", "price"):
            row = self.result(*settings, f"experiment 50 10 runs 3 {method}")
            runs = [self.result(*settings, f"generate 50 10 seed {seed}", f"solve {method}")
                    for seed in (1, 2, 3)]
            self.assertEqual((row["runs"], row["finished"]), (3, 3))
            self.assertEqual(row["equilibria"], sum(run["status"] == "equilibrium" for run in runs))
            self.assert_near(row["iterations"], sum(run["iterations"] for run in runs) / 3)

    def test_a_run_at_its_limit_is_not_finished(self):
        row = self.result("set iterations 2", "experiment 200 200")
        self.assertEqual([row[name] for name in ("runs", "finished", "equilibria", "iterations")],
                         [10, 0, 0, 2])

    def test_it_leaves_the_model_and_the_search_alone(self):
        *_, step = self.results(*SCALE, "step 2", "experiment 5 5 guided runs 2", "step")
        self.assertEqual(step, self.result(*SCALE, "step 3"))

    def test_guided_solves_the_largest_size(self):
        row = self.result("set tolerance 1e-6", "set iterations 499", "experiment 300 200 guided")
        self.assertEqual(row["equilibria"], 10)

    def test_bad_arguments_are_refused(self):
        for command, word in [("experiment", "firms"), ("experiment 5 6", "concave"),
                              ("experiment 5 5 runs 0", "runs"), ("experiment 5 5 fast", "method"),
                              ("experiment 5 5 local price", "unexpected")]:
            self.assertIn(word, self.refusal(command).splitlines()[0])


if __name__ == "__main__":
    unittest.main()
