"""Bertrand markets whose answers can be worked out by hand."""
import unittest

from program import ProgramTest, column


def market(*firms):
    return ["market bertrand"] + [f"firm f{k} demand {firm}" for k, firm in enumerate(firms, 1)]


def symmetric(count, gamma, sigma, weight, terms):
    return market(*(f"{gamma} - {sigma} p{i} + "
                    + " + ".join(f"{weight} p{j}" for j in range(1, count + 1) if j != i)
                    + f" {terms}" for i in range(1, count + 1)))


PRICED_OUT = market("20 - 2p1 + p2 mc 0", "20 - 2p2 + p1 mc 30")
NONE = market("10 - p1 + p2 cost 30x - 1.5x^2 ceiling 100", "10 - p2 + 0.9p1 mc 0 ceiling 100")


class Solve(ProgramTest):
    def assert_prices(self, model, prices):
        answer = self.result(*model, "solve")
        self.assertEqual((answer["status"], answer["method"]), ("equilibrium", "price"))
        self.assert_near(column(answer, "price"), prices, 1e-11)
        return answer

    def test_unequal_demands(self):
        answer = self.assert_prices(market("104 - 2p1 + p2 cost 0", "54 - 2p2 + p1 cost 0"),
                                    [94 / 3, 64 / 3])
        self.assert_near(answer["tolerance"], 1e-10 * (104**2 + 54**2) / 8, 1e-20)

    def test_three_products(self):
        self.assert_prices(symmetric(3, 10, 2, 0.3, "cost x"), [60 / 17] * 3)

    def test_concave_costs(self):
        self.assert_prices(symmetric(2, 100, 2, 1, "cost 20x - 0.1x^2"), [500 / 13] * 2)

    def test_a_firm_that_is_priced_out(self):
        answer = self.assert_prices(PRICED_OUT, [60 / 7, 100 / 7])
        self.assertEqual(column(answer, "quantity")[1], 0)
        self.assertEqual(answer["warnings"], [])

    def test_a_ceiling(self):
        self.assert_prices(market("20 - 2p1 + p2 mc 0 ceiling 4", "20 - 2p2 + p1 mc 0"), [4, 6])

    def test_convex_profit_sends_a_firm_to_zero(self):
        self.assert_prices(market("30 - p1 + 0.5p2 cost 10x - 2x^2", "20 - p2 + 0.5p1 mc 2"),
                           [0, 11])

    def test_none_is_proved(self):
        self.assertEqual(self.result(*NONE, "solve", status=3)["status"], "no-equilibrium")
        answer = self.result(*NONE, "equilibria", status=3)
        self.assertEqual((answer["complete"], answer["equilibria"]), (True, []))

    def test_prices_that_run_away(self):
        few, many = symmetric(8, 10, 1, 0.5, "mc 1"), symmetric(30, 10, 1, 0.5, "mc 1")
        self.assertEqual(self.result(*few, "solve", status=3)["status"], "no-equilibrium")
        self.assertEqual(self.result(*many, "solve", status=3)["status"], "limit")
        self.assertIn("without bound", " ".join(self.text(*many, "solve", status=3).split()))

    def test_parallel_best_replies(self):
        answer = self.result(*symmetric(2, 10, 1, 2, "mc 1"), "solve", status=3)
        self.assertEqual(answer["status"], "no-equilibrium")


class Check(ProgramTest):
    def test_a_price_that_sells_nothing_is_lowered(self):
        answer = self.result(*PRICED_OUT, f"check {60 / 7} 50")
        self.assertEqual(answer["status"], "equilibrium")
        self.assert_near(column(answer, "price"), [60 / 7, 100 / 7])
        self.assertIn("lowered", answer["warnings"][0])

    def test_one_lowering_leads_to_another(self):
        answer = self.result(*symmetric(2, 20, 2, 1, "mc 30"), "check 1000 400")
        self.assert_near(column(answer, "price"), [20, 20], 1e-10)
        self.assertEqual(len(answer["warnings"]), 2)

    def test_a_peak_that_is_only_local(self):
        answer = self.result(*market("10 - p1 cost 15x - 2x^2"), "check 10")
        self.assertEqual(answer["status"], "local-equilibrium")
        self.assert_near(answer["gap"], 50)


class Lists(ProgramTest):
    def listed(self, model):
        answer = self.result(*model, "equilibria")
        return answer, [column(item, "price") for item in answer["equilibria"]]

    def test_an_unstable_equilibrium_between_two_stable_ones(self):
        answer, prices = self.listed(symmetric(2, -10, 1, 3, "mc 0 ceiling 50"))
        self.assert_near(prices, [[50, 50], [10, 10], [0, 0]], 1e-10)
        self.assertEqual([item["stable"] for item in answer["equilibria"]], [True, False, True])

    def test_no_firm_sells_alone(self):
        for gamma in ("0", "1e-12"):
            result = self.result(*market(f"{gamma} + 2.9p2 - 1.9p1 mc 0.3 ceiling 10",
                                         "1.4p1 - 0.8p2 mc 4"), "equilibria")
            self.assertTrue(result["complete"])
            # 3.8 p1 = 2.9 p2 + 0.57 and 1.6 p2 = 1.4 p1 + 3.2.
            self.assert_near(max(column(each, "price") for each in result["equilibria"]),
                             [10.192 / 2.02, 12.958 / 2.02])

    def test_huge_ceilings_and_costs_excuse_no_regret(self):
        for model in (market("3p2 - 2p1 mc 0 ceiling 1e9", "3p1 - 2p2 mc 0 ceiling 1e9"),
                      market("3000 - 2p1 + p2 mc 0", "9 - p2 + p1 mc 1e15")):
            self.assertEqual(self.result(*model, "check 999 1000")["status"], "not-equilibrium")

    def test_identical_firms_are_listed_once(self):
        answer, prices = self.listed(symmetric(2, 10, 1, 0.5, "cost 28x - 2x^2"))
        self.assert_near(prices, [[10, 0]])
        self.assertEqual(answer["equilibria"][0]["arrangements"], 2)

    def test_firms_that_a_third_tells_apart_are_not_identical(self):
        answer, prices = self.listed(market("10 - p1 + 0.5p2 cost 28x - 2x^2",
                                            "10 - p2 + 0.5p1 cost 28x - 2x^2",
                                            "10 - p3 + 0.2p1 mc 0"))
        self.assert_near(prices, [[10, 0, 6], [0, 10, 5]])
        self.assertEqual([item["arrangements"] for item in answer["equilibria"]], [1, 1])

    def test_a_singular_system_is_a_continuum(self):
        model = market("10 - p1 + 2p2 mc 0 ceiling 25", "-10 - p2 + 2p1 mc 0")
        answer, prices = self.listed(model)
        self.assertEqual((answer["complete"], answer["reason"]), (False, "continuum"))
        self.assert_near(prices, [[25, 20], [5, 0]], 1e-11)
        self.assertEqual(self.result(*model, "solve")["status"], "equilibrium")

    def test_a_continuum_without_end(self):
        answer, prices = self.listed(market("10 - p1 + 2p2 mc 0", "-10 - p2 + 2p1 mc 0"))
        self.assertEqual(answer["reason"], "continuum")
        self.assert_near([one - other for one, other in prices], [5, 5], 1e-11)

    def test_a_plane_of_solutions_is_left_undecided(self):
        model = market("10 - p1 + 2p2 mc 0", "-10 - p2 + 2p1 mc 0",
                       "10 - p3 + 2p4 mc 0", "-10 - p4 + 2p3 mc 0")
        answer = self.result(*model, "equilibria", status=3)
        self.assertEqual((answer["complete"], answer["reason"]), (False, "undecided"))
        self.assertEqual(self.result(*model, "solve")["status"], "equilibrium")

    def test_an_indifferent_firm(self):
        answer, prices = self.listed(market("10 - p1 cost 10x - x^2"))
        self.assertEqual(answer["reason"], "continuum")
        self.assert_near(prices, [[10], [0]], 1e-11)


if __name__ == "__main__":
    unittest.main()
