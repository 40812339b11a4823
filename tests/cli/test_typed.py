"""Definitions as they are pasted from problem sets: read rightly, or refused at their line."""
import math
import unittest

from program import ProgramTest, column

PARAMETERS = ["let a = 90", "let b = 2", "let c = 6", "let α = 90", "let c₁ = 6"]


class Typed(ProgramTest):
    def test_spellings_of_one_demand(self):
        demands = [
            "90 - 2Q", "P = 90 − 2x", "P(Q) = 90 - 2 y.", "p = 90 – 2(q1 + q2)", "𝑃 = 90 − 2𝑄",
            "P(q1, q2) = 90 - 2q₁ - 2q₂", "a - bQ", "α - b(q_A + q_B)", "A - B q2 - B q1",
            "Q = 45 - P/2", "Q(p) = 45 - 0,5p", "Qd = (90 - P)/2", "D(P) = 45 - ½P", "45 - P/2",
            "P + 2Q = 90", "b(q1 + q2) = a - P", "q1 + q2 = 45 - P/2", "2(45 - Q)  # a comment",
        ]
        commands = [line for demand in demands for line in (f"demand {demand}", "show")]
        for demand, shown in zip(demands, self.results(*PARAMETERS, *commands), strict=True):
            self.assertEqual((shown["alpha"], shown["beta"]), (90, 2), demand)
            self.assertNotRegex(shown["demand"], "[qxy]")

    def test_spellings_of_one_cost(self):
        costs = [
            "cost 6x", "COST 6Q", "cost 6 y", "cost 6q2", "cost 6 × q_2", "cost 6q₂", "cost 6 qi",
            "cost C(q) = 6q", "cost TC2 = 20 + 6q2", "cost C_i(q_i) = c q_i", "cost c_1 q_{2}",
            "cost 6q_South", "TC = $6Q", "cost = cq", "mc 6", "MC = 6", "mc MC2 = c", "mc c = 6",
            "C'(q) = 6", "mc 6, capacity 99.", "capacity: 99; mc: 6",
            "marginal cost 6", "capacity 99, marginal cost: 6", "mc 6 setup cost 0",
        ]
        commands = [line for cost in costs for line in (f"firm south {cost}", "solve", "undo")]
        results = self.results(*PARAMETERS, "demand 90 - 2Q", "firm north mc 6", *commands)
        for cost, result in zip(costs, results, strict=True):
            with self.subTest(cost):
                self.assert_near(column(result, "quantity"), [14, 14])

    def test_what_only_resembles_a_doubtful_formula(self):
        for cost, value in [("(tax1/100) x", 0.16), ("X^2 + 2 x (x + 1)", 56),
                            ("(e-1)x", 4 * (math.e - 1)), ("sqrt[x] (1 + x)", 10)]:
            result = self.result("let tax1 = 4", "demand 99 - Q", f"firm a cost {cost}", "check 4")
            self.assert_near(column(result, "cost"), [value])
        average = self.result("market bertrand", "firm a demand 9 - p mc 1",
                              "firm b demand 9 - p_i + ((p1 + p2)/2 - p_i) mc 1", "check 2 4")
        self.assert_near(column(average, "quantity"), [7, 4])

    def test_marginal_cost_is_integrated(self):
        result = self.result("demand 100 - Q", "firm a mc 4 - 2x + 3x^2", "check 2")
        self.assert_near(column(result, "cost"), [4 * 2 - 2 ** 2 + 2 ** 3])

    def test_a_colon_after_a_name_is_no_part_of_it(self):
        shown = self.result("firm 1: C1(q1) = 20q1", "firm A: MC = 2", "firm a mc 3",
                            'firm "b:" mc 4', "show")
        self.assertEqual(column(shown, "name"), ["1", "A", "b:"])

    def test_p_i_is_the_price_of_a_firm_named_i(self):
        result = self.result("market bertrand", "firm i q_i = 10 - p_i + 0.5p_j mc 1",
                             "firm j demand 20 - 2p_j + 0.25p_i mc 1", "solve")
        self.assert_near(column(result, "price"), [440 / 63, 374 / 63])

    def test_names_keep_their_first_spelling(self):
        shown = self.result('firm "Café Nord" mc 1', 'firm "=1+1" mc 1', 'firm "CAFÉ NORD" mc 2',
                            'firm "cost" mc 3', "show")
        self.assertEqual(column(shown, "name"), ["Café Nord", "=1+1", "cost"])
        self.assertEqual(column(shown, "mc"), ["2", "1", "3"])

    def test_definitions_are_echoed_at_the_prompt_only(self):
        lines = ["let b = 1/2", "demand p = 90 – b(q1 + q2)", "firm f count 2 TC = ½q² setup 0,5"]
        echoed = self.launch("--plain", "-i", stdin="\n".join(lines) + "\n").stdout
        for text in ("let b = 1/2", "# 0.5", "demand P = 90 - b Q", "# P = 90 - 0.5Q",
                     "firm f count 2 cost 0.5x^2 setup 0.5"):
            self.assertIn(text, echoed)
        self.assertEqual(self.text(*lines), "")

    def test_doubtful_definitions_are_warned_of(self):
        for words, *lines in [
            ("3 firms", "demand 100 - q1 - q2", "firm f count 3 mc 1", "solve"),
            ("no cost", "demand 100 - Q", "firm a capacity 5", "solve"),
            ("write mc", "firm a cost 10"),
            ("both x and y", "firm a cost x + 2y"),
            ("both q and Q", "firm a cost 10q + qQ"),
            ("monopolist", "market bertrand", "firm f count 2 demand 9 - p mc 1", "solve"),
            ("uses n", "let n = 1", "demand 9 - Q", "firm a mc 1", "sweep n from 1 to 2"),
            ("letter case", "let a = 1", "let A = 2"),
            ("give the count again", "firm f count 2 mc 1", "firm f mc 2"),
        ]:
            self.assertIn(words, self.commands(*lines).stderr)
        sound = self.commands("demand 9 - q1 - q2", "firm f count 2 mc 1", "solve")
        self.assertEqual(sound.stderr, "")


class Refused(ProgramTest):
    def assert_refused(self, before, cases):
        """Each line is refused where it stands, in a message that has the words."""
        for line, *words in cases:
            with self.subTest(line):
                self.write("model.cournot", [*before, line, "say too late"])
                message = self.launch("--batch", "model.cournot", status=1).stderr.splitlines()[0]
                self.assertRegex(message, rf"^model.cournot:{len(before) + 1}:\d+: ")
                for word in words:
                    self.assertIn(word, message)

    def test_demands(self):
        self.assert_refused(["let b = 2", "let c = 2"], [
            ("demand 1,100 - 2Q", "1100", "1.1"),
            ("demand 100/Q", "not linear"),
            ("demand 100 - Q²", "not linear", "Q^2"),
            ("demand Q = 100 - sqrt(P)", "not linear"),
            ("demand 100 + Q", "falling"),
            ("demand 100", "falling"),
            ("demand Q = 50", "falling"),
            ("demand -5 - Q", "above zero"),
            ("demand 100 - Q/0", "undefined"),
            ("demand 1e300 - 1e-300Q", "too large"),
            ("demand 100 - 2q1 - q2", "equal weights"),
            ("demand 100 - b q1 - c q2", "equal weights"),
            ("demand 100 - Q2", "power"),
            ("demand 100 - Q - Q2", "power"),
            ("demand 100 - x - y", "two readings"),
            ("demand Q = 100 - 2P + 0.5Y", "two readings", "parameter"),
            ("demand 1.200 - 0,5Q", "1.200", "two readings"),
            ("demand 1e76 - Q", "too large"),
            ("demand 100 - qB - qC", "q_B", "q*B"),
            ("demand p1 = 100 - q1", "bertrand"),
            ("demand 100 - dQ", "let d"),
        ])

    def test_firms(self):
        self.assert_refused(["demand 100 - Q"], [
            ("firm a cost 5q2", "power"),
            ("firm f count 2 cost 5q1", "q_i"),
            ("firm a cost 5q_b", "not this firm's"),
            ("firm a cost 10 x q", "times"),
            ("firm a cost 10q + 150q1/2", "q^(1/2)"),
            ("firm a cost 500(1 - e−q/10)", "e^(−q)", "e - q"),
            ("firm a cost 500(1 - e-0.1 x)", "two readings"),
            ("firm a cost 0,5x^2 + 2.500", "2.500", "two readings"),
            ("firm a cost sqrt[3]{q}", "x^(1/3)"),
            ("firm a cost 10\\sqrt[2 + 1]{q}", "x^(1/3)"),
            ("firm a cost log[2](1 + x)", "ln(x)/ln(2)"),
            ("firm a mc $30 per unit", "units"),
            ("firm a cost 2P", "price"),
            ("firm a cost MC = 2q", "marginal"),
            ("firm a mc C(q) = 2q", "total"),
            ("firm a cost AC = 5", "average"),
            ("firm a mc sqrt(x)", "polynomial"),
            ("firm a mc 1 cost x", "not both"),
            ("firm a mc 1 mc 2", "twice"),
            ("firm a mc", "expected a formula"),
            ("firm a mc 10 fixed 25", "setup", "sunk"),
            ("firm a mc 10 cap 25", "capacity?"),
            ("firm a mc 1 capacity 2x", "output"),
            ("firm a mc 1 ceiling 9", "bertrand"),
            ("firm cost 10x", "name"),
            ('firm "" mc 1', "name"),
            ('firm "a\x1b[2J" mc 1', "control"),
            ("firm north star mc 1", "quotes"),
            ("firm north cost 5 ln(x)", "north", "x = 0"),
            ("firm north cost 1/(x - 50)", "north", "50"),
            ("firm north mc 1 minimum 9 capacity 3", "north", "empty"),
            ("firm north mc 1 minimum 101", "north", "capacity"),
            ("firm north mc 1 setup -1", "north", "negative"),
            ("firm north mc 1 minimum -1", "north", "negative"),
            ("firm f count 0", "whole number"),
            ("firm f count 2.5", "whole number"),
            ("firm f count 1000001", "1,000,000"),
        ])

    def test_lost_superscript_in_the_second_firm(self):
        self.assert_refused(["firm a mc 1"], [("firm b cost 10q + q2", "q^2", "two readings"),
                                              ("firm b C(q) = 20 + q2", "q^2", "two readings")])

    def test_parameters(self):
        self.assert_refused(["let a = 1", "let b = 2/a", "let ab = 3", "let bc = 4", "let c = 5"], [
            ("let a = b", "circle"),
            ("let a = a + 1", "circle"),
            ("let z = z", "circle"),
            ("let a = 0", "b is undefined"),
            ("let z = abc", "ab*c", "a*bc"),
            ("let q = 1", "output"),
            ("let p2 = 1", "price"),
            ("let e = 1", "constant"),
            ("let capacity = 1", "keyword"),
            ("let z 1", "expected ="),
            ("let z = 1, w = 2", "one parameter"),
        ])

    def test_an_edit_that_breaks_what_was_defined_before(self):
        before = ["let k = 1", "firm north cost sqrt(100k - x)", "demand 100 - kQ"]
        self.assert_refused(before, [
            ("let k = 0.5", "north", "undefined"),
            ("let k = -1", "falling"),
            ("demand 200 - Q", "north", "undefined"),
            ("drop k", "uses k"),
        ])

    def test_bertrand_firms(self):
        self.assert_refused(["market bertrand", "firm a demand 80 - p1 + p2 mc 1"], [
            ("firm b demand 80 + p1 + 3p2", "own price", "3 p2"),
            ("firm b demand 80 - p1 - p2", "-1 p_a"),
            ("firm b demand 80 - p2^2", "not linear", "p_b^2"),
            ("firm b demand 80 - 2pi + p1", "p_i", "π"),
            ("firm j demand 80 - 2p_j + p_i", "two readings", 'p_"i"'),
            ("firm b demand q1 = 80 - p2", "another firm"),
            ("firm b demand p2 = 80 - q2", "not an output"),
            ("firm b demand 80 - p2 cost 2x + sqrt(x) + 1", "quadratic", "sqrt(x)"),
            ("firm b demand 80 - p2 mc 1 + x^2", "linear", "x^2"),
            ("firm b demand 80 - p2 capacity 5", "capacity"),
            ("firm b demand 80 - p2 ceiling -1", "negative"),
            ("demand 100 - Q", "its own demand"),
            ("market cournot", "new"),
        ])

    def test_what_is_missing_is_found_when_the_market_is_used(self):
        self.assertIn("no demand", self.refusal("firm a mc 1", "solve"))
        self.assertIn("no firms", self.refusal("demand 9 - Q", "solve"))
        self.assertIn("p_c", self.refusal("market bertrand", "firm a demand 9 - p + p_c", "solve"))


if __name__ == "__main__":
    unittest.main()
