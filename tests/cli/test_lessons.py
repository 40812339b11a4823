"""The lessons and examples run unattended, and every number that a lesson states is true."""
import math
import re
import unittest

from program import SCALE, TOP, ProgramTest, column

LESSONS = sorted((TOP / "lessons").glob("*.cournot"))
# Numbers that are names or commands, and so claim nothing.
NO_CLAIM = re.compile(r"`[^`]*`|(Algorithm|Rule) \d")


def peak(profit, top):
    """The best output and its profit, by brute force."""
    best = max((top * i / 100000 for i in range(100001)), key=profit)
    return best, profit(best)


def north_cost(x):
    return 10 * x + 240 * math.log(1 + x)


def south_cost(x):
    return 5 * x + 150 * math.sqrt(x)


class Lessons(ProgramTest):
    def confirm(self, number, *claims):
        """Each claim is in the lesson's text, and together they hold all of its numbers."""
        lines = LESSONS[number - 1].read_text(encoding="utf-8").splitlines()
        text = " ".join(line[4:] for line in lines if line.startswith("say "))
        for claim in claims:
            self.assertIn(claim, text)
            text = text.replace(claim, "")
        self.assertEqual(re.findall(r"\S*\s?\d\S*", NO_CLAIM.sub("", text)), [])

    def played(self, number, command):
        return [result for result in self.results(f"lesson {number}")
                if result["command"] == command]

    def test_duopoly(self):
        first, *_, edited = self.played(1, "solve")
        cartel, = self.played(1, "check")
        a, cheat = first["firms"][0], cartel["firms"][0]
        self.confirm(
            1, f"costs {a['cost'] / a['quantity']:g}",
            f"price is {first['price'] + first['total']:g}",
            f"makes {a['quantity']:g}, sells at {first['price']:g} and earns {a['profit']:g}",
            f"making {cheat['quantity']:g} each", f"{cheat['profit']:g} each",
            f"gains {cheat['regret']:.1f} more", f"making {cheat['best_reply']:g}",
            "shrinks to {1:g}, and its rival grows to {0:g}".format(*column(edited, "quantity")))

    def test_scale(self):
        checked, = self.played(2, "check")
        self.assertEqual(checked["status"], "local-equilibrium")
        north, port = checked["firms"][0], checked["firms"][2]
        reply, gain = peak(lambda x: (72.5 - x) * x - north_cost(x), 60)
        gap = gain + peak(lambda x: (72.5 - x) * x - south_cost(x), 80)[1]
        listed = self.played(2, "equilibria")[0]["equilibria"]
        both, *alone = sorted(each["price"] for each in listed)
        self.assertEqual([round(price) for price in alone], [54, 54])
        self.assertEqual(len(self.result(*SCALE, "drop port", "equilibria")["equilibria"]), 3)
        self.confirm(2, f"cost {port['cost'] / port['quantity']:g}", f"makes {port['quantity']:g}",
                     f"gap is {gap:.1f}", f"lower one, at {north['quantity']:g}",
                     f"at {reply:.0f}, it would earn {gain:.1f}",
                     f"jumps to {peak(lambda x: (50 - x) * x - north_cost(x), 60)[0]:g}",
                     f"{both:.1f} with both, and about {alone[0]:.0f}")

    def test_global(self):
        rhos = [peak(lambda x: cost(x) - x * cost(top) / top, top)[1]
                for cost, top in [(north_cost, 60), (south_cost, 80)]]
        end, = self.played(3, "run")
        self.assertEqual((end["status"], end["firms"][0]["quantity"]), ("equilibrium", 0))
        self.assertEqual(self.result(*SCALE, "step 2", "box 4")["state"], "deleted")
        substeps = self.played(3, "substep")
        self.confirm(3, "{:.1f} for north and {:.1f} for south".format(*rhos),
                     f"gap is {substeps[0]['gap']:.2f}", f"fell to {substeps[-1]['gap']:.2f}",
                     f"took {end['iterations']} iterations")

    def test_local(self):
        end = self.result(*SCALE, "solve local")
        self.assertEqual(self.played(4, "step")[-1]["status"], "box-equilibrium")
        polished, = self.played(4, "polish")
        self.assertEqual(polished["status"], "equilibrium")
        self.assertGreater(min(column(polished, "quantity")), 0)
        self.assertEqual(self.result("lesson 4", "polish 0 0 20")["status"], "local-equilibrium")
        face = self.result(*SCALE, "solve local", "box 6")["lower"][0]
        north = end["firms"][0]
        self.confirm(4, f"after {end['iterations']} iterations", f"gap is {end['gap']:.1f}",
                     f"makes {north['quantity']:g} and loses {-north['profit']:.1f}",
                     f"{face:g} is the lower face")

    def test_entry(self):
        answer, = self.played(5, "solve")
        listed = self.played(5, "equilibria")[0]["equilibria"]
        sweep, = self.played(5, "sweep")
        rows = sweep["rows"]

        def active(result):
            return sum(quantity > 0 for quantity in column(result, "quantity"))
        inside = max(answer["firms"], key=lambda firm: firm["quantity"])
        self.assert_near(inside["cost"], 50 * inside["quantity"] + 100)
        self.assertEqual(active(rows[-1]), 0)
        entrant = peak(lambda x: (answer["price"] - 2 * x - 50) * x, 50)
        self.confirm(
            5, f"Each of {len(answer['firms'])} equal firms can make a unit for 50", "F of 100",
            f"has {active(answer)} firms, each earning {inside['profit']:g}",
            "make {:g} at best, and earn only {:g}".format(*entrant),
            f"from {min(map(active, listed))} to {max(map(active, listed))}",
            f"{sum(each['arrangements'] for each in listed):g} equilibria",
            f"lowest with {active(min(listed, key=lambda each: each['price']))}",
            f"highest with {active(max(listed, key=lambda each: each['welfare']))}",
            f"With {len(rows[0]['firms'])} firms",
            f"third firm at F = {sweep['events'][0]['value']:.1f}",
            f"until F = {rows[0]['firms'][2]['profit'] + rows[0]['value']:g}",
            f"F = {peak(lambda x: (100 - 2 * x) * x, 50)[1]:g}")

    def test_guided(self):
        midway, published, guided, finer = self.played(6, "goto")
        self.assertEqual([each["status"] for each in (midway, published, guided, finer)],
                         ["running", "equilibrium", "equilibrium", "equilibrium"])
        self.assertLessEqual(max(published["gap"], guided["gap"]), 0.001)
        firms = len(self.result("lesson 6", "status")["firms"])
        self.confirm(6, f"{firms} firms", "tolerance of 0.001", f"After {midway['iteration']} ",
                     f"took {published['iteration']} ", f"took {guided['iteration']} ",
                     f"took {finer['iteration']}.")

    def test_bertrand(self):
        equal, priced_out = self.played(7, "solve")
        self.assertEqual(priced_out["firms"][1]["quantity"], 0)
        self.assertEqual(self.result("lesson 7", "solve", status=3)["status"], "no-equilibrium")
        self.assertEqual(self.result("lesson 7", "solve replies", status=3)["status"], "cycle")
        a, b = column(priced_out, "price")
        self.confirm(7, f"charges {equal['firms'][0]['price']:.2f}", f"stands at {b:.2f}",
                     f"charges {a:.2f}")

    def test_each_is_listed_and_runs_as_a_plain_file(self):
        listed = self.result("lesson")["lessons"]
        self.assertEqual(len(listed), len(LESSONS))
        for lesson, path in zip(listed, LESSONS):
            done = self.launch("--batch", path)
            self.assertEqual(done.stderr, "")
            self.assertEqual(done.stdout, self.text("lesson " + lesson["name"]))

    def test_a_lesson_leaves_the_users_settings_and_can_be_undone(self):
        result = self.result(*SCALE, "set tolerance 0.5", "break improved", "lesson 3", "lesson 6",
                             "undo", "undo", "run")
        self.assertEqual((result["tolerance"], result["iterations"]), (0.5, 1))


class Examples(ProgramTest):
    def test_what_each_invites_the_reader_to_try(self):
        examples = sorted((TOP / "examples").glob("*.cournot"))
        for path in examples:
            invited = re.search(r"^# Try: (.*)", path.read_text(encoding="utf-8"), re.MULTILINE)
            if path.stem != "table":
                with self.subTest(path.name):
                    self.commands(*invited[1].split(", "), options=[path],
                                  status=3 if path.stem == "cycle" else 0)
        self.assertGreaterEqual(len(examples), 8)


if __name__ == "__main__":
    unittest.main()
