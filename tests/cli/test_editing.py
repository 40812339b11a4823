"""let, drop, rename, count, undo, generate and show."""
import random
import unittest

from program import SCALE, ProgramTest, column

DUOPOLY = ["demand 100 - Q", "firm a mc 10", "firm b mc 10"]
TRIO = [
    "market bertrand",
    "firm a demand 50 - 2p1 + p3 mc 1",
    "firm b demand 60 - 2p2 + p_c mc 1",
    "firm c demand 70 - 2p3 + p1 mc 1",
]


class Editing(ProgramTest):
    def quantities(self, *commands):
        return column(self.result(*commands, "solve"), "quantity")

    def shown(self, field, *commands):
        return column(self.result(*commands, "show"), field)

    def test_formulas_follow_their_parameters(self):
        model = ["let a = 100", "let k = 1", "let b = 2k", "let c = 40", "demand a - bQ",
                 "firm f count 2 mc c"]
        self.assert_near(self.quantities(*model, "let c = 10"), [15, 15])
        self.assert_near(self.quantities(*model, "rename k size", "let size = 5"), [2, 2])

    def test_one_part_changes_and_the_others_stay(self):
        model = ["firm a mc 10 capacity 20", "demand 100 - Q"]
        self.assert_near(self.quantities(*model, "firm A cost 2x"), [20])
        self.assert_near(self.quantities(*model, "firm a capacity none"), [45])
        self.assertEqual(self.shown("mc", *model, "firm a cost 2x"), [None])

    def test_count_again_changes_the_group(self):
        model = ["firm f count 3 mc 1 capacity 7", "firm g mc 5 capacity 1"]
        self.assertEqual(self.shown("mc", *model, "firm f count 3 mc 2"), ["2", "2", "2", "5"])
        self.assertEqual(self.shown("capacity", *model, "firm f count 4"), [7, 7, 7, 1, 7])
        self.assertEqual(self.shown("name", *model, "firm f count 1"), ["f1", "g"])
        self.assertIn("f11", self.refusal("firm f count 12 mc 1", "firm f1 count 2 mc 1"))

    def test_undo_and_redo_reach_every_edit(self):
        edits = ["let c = 1", "firm b mc 40", "drop a", "rename b z", "demand 9 - Q", "new",
                 "generate 3 1", "new", "market bertrand"]
        forward = [line for edit in edits for line in (edit, "show")]
        states = self.results(*DUOPOLY, "show", *forward, *["undo", "show"] * len(edits),
                              *["redo", "show"] * len(edits))
        made = states[:len(edits) + 1]
        self.assertEqual(states[len(made):], made[-2::-1] + made[1:])
        self.assertIn("nothing to undo", self.refusal("undo"))
        self.assertIn("nothing to redo", self.refusal(*DUOPOLY, "undo", "firm c mc 1", "redo"))

    def test_undo_within_a_file(self):
        self.write("model.cournot", [*DUOPOLY, "firm b mc 40", "drop a", "undo", "undo"])
        self.assert_near(self.quantities("load model.cournot"), [30, 30])

    def test_a_name_that_is_both_a_firm_and_a_parameter(self):
        model = ["let a = 1", *DUOPOLY]
        self.assertIn("two readings", self.refusal(*model, "drop a"))
        self.assertEqual(self.shown("name", *model, "drop firm a"), ["b"])
        self.assertEqual(self.result(*model, "drop parameter a", "show")["parameters"], [])

    def test_names_must_exist_and_stay_distinct(self):
        self.assertIn("did you mean north?", self.refusal(*SCALE, "drop nroth"))
        self.assertIn("already", self.refusal(*SCALE, "rename north SOUTH"))
        self.assertEqual(self.shown("name", *DUOPOLY, "rename a A"), ["A", "b"])

    def test_prices_keep_their_firms(self):
        self.assertEqual(self.shown("demand", *TRIO, "drop b", 'rename c "Big Co"', "rename a c"),
                         ['50 - 2p_c + p_"Big Co"', '70 - 2p_"Big Co" + p_c'])
        self.assertEqual(self.shown("demand", *TRIO, "rename c z", "firm c demand 9 - p")[1],
                         "60 - 2p_b + p_z")

    def test_the_price_of_a_dropped_firm_passes_to_no_other(self):
        self.assertIn("was dropped", self.refusal(*TRIO, "drop c", "firm d demand 9 - p", "solve"))
        self.assertIn("dropped firm c", self.refusal(*TRIO, "drop c", "rename b c"))
        self.assertEqual(self.quantities(*TRIO, "drop c", "undo"), self.quantities(*TRIO))


class Generate(ProgramTest):
    def test_draws_are_those_of_the_mersenne_twister(self):
        state = [1 + (7 + 0x9E3779B9 * 3 + 0x85EBCA6B * 2) % (2 ** 32 - 1)]
        for i in range(1, 624):
            state.append((1812433253 * (state[-1] ^ state[-1] >> 30) + i) % 2 ** 32)
        twister = random.Random()
        twister.setstate((3, (*state, 624), None))

        def draw(low, high):
            return low + (high - low) * (twister.getrandbits(32) / 2 ** 32)

        shown = self.result("generate 3 2 seed 7", "show")
        self.assertEqual((shown["alpha"], shown["beta"]), (draw(20, 30), draw(0.001, 0.005)))
        for firm in shown["firms"][:2]:
            self.assertEqual((firm["capacity"], firm["cost"]),
                             (draw(100, 500), f"{draw(2, 7)}x + ln(1 + {draw(7, 15)}x)"))
        last = shown["firms"][2]
        self.assertEqual((last["capacity"], last["cost"]), (draw(100, 500), f"{draw(10, 20)}x"))

    def test_seeds_that_would_repeat_others_are_refused(self):
        for seed in (0, 2 ** 32 + 1):
            self.assertIn("seed", self.refusal(f"generate 3 1 seed {seed}"))
        self.assertIn("from 0 to 3", self.refusal("generate 3 4"))


class Show(ProgramTest):
    MODEL = [*SCALE, "firm up cost x^2 minimum 2", "firm s cost x^3 - 9x^2 + 30x",
             "firm down cost 80x - 0.5x^2"]

    def test_record(self):
        shown = self.result(*self.MODEL, "show")
        self.assertEqual(column(shown, "shape"),
                         ["concave", "concave", "affine", "convex", "mixed", "concave"])
        self.assertEqual(column(shown, "convex_problem"), [False, False, True, True, False, True])
        self.assertEqual(column(shown, "capacity"), [60, 80, 30, 100, 100, 100])
        self.assertEqual(column(shown, "falls"), [False] * 5 + [True])

    def test_text(self):
        done = self.commands(*self.MODEL, "show")
        self.assertRegex(done.stdout, r"north +10x \+ 240 ln\(1 \+ x\) +0\.\.60 +concave +no")
        self.assertRegex(done.stdout, r"up +x\^2 +2\.\.100 +convex +yes")
        self.assertIn("the cost of down falls", done.stderr)

    def test_one_name(self):
        text = self.text("let north = 1/4", *SCALE, "show NORTH")
        self.assertIn("0.25", text)
        self.assertIn("capacity 60", text)
        self.assertNotIn("south", text)

    def test_unfinished_models(self):
        self.assertIn("empty", self.text("show"))
        self.assertIn("no demand yet", self.text("firm a cost x^2", "show"))


if __name__ == "__main__":
    unittest.main()
