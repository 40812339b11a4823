"""`equilibria` on Cournot markets whose answers can be worked out by hand."""
import csv
import io
import math
import unittest

from program import SCALE, ProgramTest, column


class Listed(ProgramTest):
    def listed(self, *model, status=0):
        answer = self.result(*model, "equilibria", status=status)
        for item in answer["equilibria"]:
            self.assertEqual(item["status"], "equilibrium")
            self.assertLessEqual(item["gap"], item["tolerance"])
        return answer

    def assert_lists(self, model, wanted, within=1e-10):
        """`wanted` holds the outputs, arrangements and stability of each, by rising price."""
        answer = self.listed(*model)
        self.assertTrue(answer["complete"])
        items = answer["equilibria"]
        self.assert_near([column(item, "quantity") for item in items],
                         [outputs for outputs, _, _ in wanted], within)
        self.assertEqual([(item["arrangements"], item["stable"]) for item in items],
                         [(arrangements, stable) for _, arrangements, stable in wanted])


class Textbook(Listed):
    def test_economies_of_scale(self):
        self.assert_lists(SCALE, [([27.31149, 26.11128, 0.78861], 1, True),
                                  ([37.51213, 0, 8.74393], 1, True),
                                  ([0, 36.75241, 9.1238], 1, True)], 1e-4)

    def test_concave_quadratic_costs(self):
        self.assert_lists(["demand 100 - Q", "firm f cost 80x - 0.6x^2 capacity 50 count 2"],
                          [([25, 0], 2, True), ([100 / 9, 100 / 9], 1, False)])

    def test_avoidable_fixed_costs(self):
        self.assert_lists(["demand 20 - Q", "firm a cost 2x setup 25", "firm b mc 2 setup 25"],
                          [([6, 6], 1, True), ([9, 0], 2, True)])

    def test_a_sunk_cost_does_not_tell_firms_apart(self):
        self.assert_lists(["demand 20 - Q", "firm a cost 2x + 7 setup 25",
                           "firm b cost 2x setup 25"], [([6, 6], 1, True), ([9, 0], 2, True)])

    def test_a_firm_that_just_breaks_even(self):
        self.assert_lists(["demand 20 - Q", "firm f mc 2 setup 36 count 2"],
                          [([6, 6], 1, False), ([9, 0], 2, True)])

    def test_entry_that_is_just_deterred(self):
        self.assert_lists(["demand 20 - Q", "firm f mc 2 setup 20.25 count 2"],
                          [([6, 6], 1, True), ([9, 0], 2, False)])

    def test_a_monopolist_with_two_best_outputs(self):
        self.assert_lists(["demand 20 - Q", "firm f mc 2 setup 81"],
                          [([9], 1, False), ([0], 1, False)])

    def test_capacities_and_minimums(self):
        self.assert_lists(["demand 100 - Q", "firm a mc 10 capacity 20", "firm b mc 10",
                           "firm c mc 90 minimum 6"], [([20, 32, 6], 1, True)])

    def test_a_firm_at_a_kink(self):
        self.assert_lists(["demand 100 - Q", "firm a cost max(10x, 60x - 1000)", "firm b mc 10"],
                          [([20, 35], 1, True)])

    def test_a_volume_discount(self):
        self.assert_lists(["demand 100 - Q", "firm f cost min(70x, 25x + 900) count 2"],
                          [([37.5, 0], 2, True)])

    def test_many_firms_on_the_verge_of_entry(self):
        fringe = [f"firm f{k} mc 55 capacity {k}" for k in range(1, 81)]
        answer = self.listed("demand 100 - Q", "firm a mc 10", *fringe)
        self.assertEqual([column(item, "quantity") for item in answer["equilibria"]],
                         [[45] + [0] * 80])

    def test_branches_that_share_a_single_price(self):
        self.assert_lists(["demand 90 - Q", "firm a cost 75x - 0.75x^2 capacity 30",
                           "firm b cost 60x - 0.75x^2 capacity 20"],
                          [([30, 0], 1, False), ([0, 20], 1, True)])

    def test_best_replies_that_only_touch(self):
        """With a rival of no cost, the first-order condition of b is (y - 10)^2 = 0."""
        self.assert_lists(["demand 100 - Q", "firm a mc 0",
                           "firm b mc 50 - 1.5x + 0.002(x - 10)^2 capacity 30"],
                          [([45, 10], 1, False), ([50, 0], 1, True)], 1e-9)


class IdenticalFirms(Listed):
    def test_free_entry_among_a_thousand(self):
        answer = self.listed("demand 150 - 2Q", "firm f mc 50 setup 1 count 1000")
        entrants = range(69, 34, -1)
        self.assertTrue(answer["complete"])
        self.assertEqual(len(answer["equilibria"]), len(entrants))
        for item, n in zip(answer["equilibria"], entrants):
            self.assert_near(column(item, "quantity"), [50 / (n + 1)] * n + [0] * (1000 - n), 1e-12)
            self.assert_near(item["arrangements"] / math.comb(1000, n), 1, 1e-15)
            self.assertIsInstance(item["arrangements"], float)

    def test_counts_below_two_to_the_53_are_exact(self):
        answer = self.listed("demand 150 - 2Q", "firm f mc 50 setup 4 count 56")
        for item in answer["equilibria"]:
            active = sum(output > 0 for output in column(item, "quantity"))
            self.assertIs(type(item["arrangements"]), int)
            self.assertEqual(item["arrangements"], math.comb(56, active))
        self.assertIn(math.comb(56, 28), [item["arrangements"] for item in answer["equilibria"]])

    def test_members_on_three_branches(self):
        answer = self.listed("demand 100 - Q", "firm f cost 80x - 0.6x^2 capacity 10 count 5")
        found = {tuple(round(x, 6) for x in column(item, "quantity")): item["arrangements"]
                 for item in answer["equilibria"]}
        self.assertEqual(found[(10, 5.555556, 5.555556, 0, 0)], 30)

    def test_a_large_convex_market(self):
        [item] = self.listed("demand 100 - Q", "firm f mc 10 count 20000")["equilibria"]
        self.assert_near(item["firms"][-1]["quantity"], 90 / 20001, 1e-17)


class Incomplete(Listed):
    ENTRY = ["demand 100 - Q"] + [f"firm f{k} mc 10 setup {100 + k}" for k in range(60)]

    def assert_continuum(self, model, ends):
        answer = self.listed(*model)
        self.assertEqual((answer["complete"], answer["reason"]), (False, "continuum"))
        self.assert_near(sorted(column(item, "quantity") for item in answer["equilibria"]
                                if item["continuum"] == 1), ends, 1e-9)
        self.assertFalse(any(item["stable"] for item in answer["equilibria"]))
        self.assertEqual(len(answer["equilibria"]), len(ends))

    def test_a_continuum_of_shares(self):
        self.assert_continuum(["demand 100 - Q", "firm a cost 80x - 0.5x^2 capacity 15",
                               "firm b cost 80x - 0.5x^2 capacity 30"], [[0, 20], [15, 5]])

    def test_a_continuum_among_identical_firms(self):
        model = ["demand 100 - Q", "firm f cost 70x - 0.5x^2 capacity 50 count 3"]
        self.assert_continuum(model, [[10, 10, 10], [30, 0, 0]])
        self.assertIn("infinitely many", self.text(*model, "equilibria"))

    def test_a_continuum_of_prices(self):
        self.assert_continuum(["demand 100 - Q", "firm a mc 20",
                               "firm b cost 60x - 0.75x^2 capacity 30"], [[25, 30], [40, 0]])

    def test_an_indifferent_monopolist(self):
        self.assert_continuum(["demand 100 - Q", "firm a cost 100x - x^2 capacity 30"],
                              [[0], [30]])

    def test_the_limit(self):
        answer = self.listed(*self.ENTRY, "set limit 5", status=3)
        self.assertEqual((answer["complete"], answer["reason"], len(answer["equilibria"])),
                         (False, "limit", 5))

    def test_a_list_as_long_as_the_limit_is_complete(self):
        self.assertTrue(self.listed(*SCALE, "set limit 3")["complete"])
        self.assertIn("incomplete", self.text(*SCALE, "set limit 2", "equilibria", status=3))

    def test_the_time_limit(self):
        answer = self.listed(*self.ENTRY, "set seconds 1e-6", status=3)
        self.assertEqual((answer["complete"], answer["reason"]), (False, "seconds"))


class Reports(ProgramTest):
    def test_text_fits_80_columns(self):
        for model, words in [(SCALE, "37.5121"),
                             (["demand 150 - 2Q", "firm f mc 50 setup 1 count 1000"], "f1..f69")]:
            text = self.text(*model, "equilibria")
            self.assertIn(words, text)
            self.assertLessEqual(max(map(len, text.splitlines())), 80)

    def test_csv_has_a_row_for_each_firm_of_each(self):
        rows = csv.DictReader(io.StringIO(self.text(*SCALE, "set format csv", "equilibria")))
        self.assertEqual([row["number"] for row in rows], list("111222333"))

    def test_arguments_are_refused(self):
        self.assertIn("3", self.refusal(*SCALE, "equilibria 3"))


if __name__ == "__main__":
    unittest.main()
