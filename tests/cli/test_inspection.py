"""The commands that look at a search: boxes, box, tree, path, why, history and knots."""
import csv
import math
import unittest

from program import SCALE, ProgramTest

FOUR = [*SCALE, "set prune off", "step 4"]
PRUNED = [*SCALE, "step 40"]
VIEWS = ["boxes", "boxes all", "box 3", "tree", "path 7", "why 3", "history", "knots", "knots 1"]


class InspectionTest(ProgramTest):
    def ids(self, *commands):
        return [box["id"] for box in self.result(*commands)["boxes"]]

    def view(self, model, command):
        """What one command adds to the output of the model's."""
        return self.text(*model, command)[len(self.text(*model)):]

    def prose(self, model, command):
        return " ".join(self.view(model, command).split())

    def test_active_boxes_come_in_the_order_of_selection(self):
        self.assertEqual(self.ids(*FOUR, "boxes"), [4, 5, 7, 8, 6])
        self.assertEqual(self.ids(*FOUR, "boxes where id > 4 top 3"), [5, 7, 8])
        self.assertEqual(self.ids(*FOUR, "boxes split"), [0, 1, 2, 3])
        self.assertEqual(self.ids(*FOUR, "boxes deleted"), [])

    def test_guided_lists_the_box_that_it_takes_next_first(self):
        *_, boxes, step = self.results(*SCALE, "start guided", "step 5", "boxes top 2", "step")
        self.assertEqual(boxes["boxes"][0]["id"], step["box"])

    def test_sorting_and_filtering(self):
        boxes = self.result(*PRUNED, "boxes all")["boxes"]
        for query, keep, key in [
                ("all sort gap", lambda box: True, lambda box: box["gap"]),
                ("all sort depth down where gap<50", lambda box: box["gap"] < 50,
                 lambda box: -box["depth"]),
                ("deleted sort id down where depth >= 3 where depth != 4",
                 lambda box: box["state"] == "deleted" and box["depth"] not in (0, 1, 2, 4),
                 lambda box: -box["id"])]:
            wanted = [box["id"] for box in sorted(filter(keep, boxes), key=key)]
            self.assertGreater(len(wanted), 2)
            self.assertEqual(self.ids(*PRUNED, f"boxes {query}"), wanted)

    def test_path_and_tree_follow_the_parents(self):
        self.assertEqual(self.ids(*FOUR, "path 8"), [0, 1, 3, 8])
        self.assertEqual(self.ids(*FOUR, "tree 1"), [1, 3, 4, 7, 8])
        self.assertEqual(self.ids(*FOUR, "tree 1 depth 1"), [1, 3, 4])
        self.assertEqual(self.ids(*FOUR, "tree depth 0"), [0])

    def test_a_command_without_a_number_means_the_box_last_looked_at(self):
        self.assertEqual(self.result(*FOUR, "box")["id"], 3)
        self.assertEqual(self.result(*FOUR, "path 6", "why")["id"], 6)

    def test_the_tree_marks_states_by_shape_in_ascii_too(self):
        for locale, marks in [("C.UTF-8", "◆○×"), ("C", "+ox")]:
            self.environment["LC_ALL"] = locale
            model = [*SCALE, "firm east cost 8x + 200 ln(1 + x) capacity 60", "step 30"]
            tree = self.view(model, "tree")
            for mark in marks:
                self.assertRegex(tree, rf"[{mark}] \d+ ")
            self.assertRegex(tree, r"\d \[\+\]")
            self.assertEqual(tree.isascii(), locale == "C")

    def test_why_gives_the_numbers(self):
        self.assertRegex(self.prose(FOUR, "why 3"),
                         r"Iteration 4 .* 307\.666\..* north's cost is 249\.236 above .* at 15\.")
        self.assertIn("it is next", self.prose(FOUR, "why 4"))
        self.assertIn("box 4 comes first", self.prose(FOUR, "why 6"))
        deleted = self.ids(*PRUNED, "boxes deleted")[0]
        self.assertRegex(self.prose(PRUNED, f"why {deleted}"), r"best reply is .*\d.* misses")

    def test_why_gives_the_bound_that_deleted_a_box(self):
        model = ["demand 100 - Q", "firm a cost 150 sqrt(x) capacity 80", "set prune bound",
                 "step 20"]
        box = self.result(*model, "boxes deleted")["boxes"][0]
        bound = self.prose(model, f"why {box['id']}").split("at least ")[1].split()[0]
        self.assertTrue(0 < float(bound) <= box["gap"])

    def test_history_repeats_the_steps(self):
        *steps, history = self.results(*PRUNED, "history")
        self.assertIsNone(history["history"][0]["box"])
        names = ("iteration", "box", "rho", "index", "firm", "at", "gap", "active")
        self.assertEqual([[row[name] for name in names] for row in history["history"][1:]],
                         [[step[name] for name in names] for step in steps])
        self.assertEqual(len(self.view(PRUNED, "history 5").splitlines()), 7)

    def test_history_serves_other_methods(self):
        history = self.result(*SCALE, "start replies", "step 2", "history")["history"]
        self.assertEqual([row["iteration"] for row in history], [0, 1, 2])

    def test_knots_are_the_places_of_the_splits(self):
        north, south = self.result(*FOUR, "knots")["firms"]
        self.assertEqual((north["knots"], south["knots"]), ([0, 15, 30, 60], [0, 40, 80]))
        self.assert_near(south["costs"], [5 * x + 150 * math.sqrt(x) for x in south["knots"]])
        self.assertIn("Algorithm 1", self.view(FOUR, "knots north"))

    def test_every_view_works_between_any_two_steps(self):
        for method, views in [("global", VIEWS), ("local", VIEWS[:-2]), ("guided", VIEWS)]:
            commands = [command for _ in range(6)
                        for command in ("substep", *views, "why 8", "why 2", "box")]
            model = ["demand 100 - Q", "firm f count 6 cost 90 sqrt(x) setup 9 capacity 40",
                     f"start {method}", "step 4"]
            self.assertNotIn("nan", self.text(*model, *commands))
            self.results(*model, *commands)

    def test_csv_has_a_row_for_each_item(self):
        for command, rows in [("boxes all", 9), ("tree", 9), ("history", 5), ("path 8", 4)]:
            output = self.text(*SCALE, "set prune off", "step 4", "set format csv", command)
            lines = output[len(self.text(*FOUR)):].splitlines()
            self.assertEqual(len(list(csv.DictReader(lines))), rows)

    def test_large_searches_say_what_they_leave_out(self):
        model = ["generate 300 200", "set prune off", "set iterations 3000", "solve global"]
        for command in ("boxes", "boxes all sort gap", "tree", "history", "knots"):
            text = self.text(*model, "say MARK", command, status=3).split("MARK\n")[1]
            self.assertIn("left out", text)
            self.assertLess(len(text.splitlines()), 125)
            self.assertLessEqual(max(map(len, text.splitlines())), 80)

    def test_mistakes_are_refused(self):
        for command, word in [("box 9", "0 to 8"), ("why -1", "number of a box"),
                              ("tree 1 2", "unexpected"), ("tree depth", "depth"),
                              ("boxes sort size", "rho"), ("boxes where gap <", "number"),
                              ("boxes top 0", "boxes"), ("knots nort", "north")]:
            self.assertIn(word, self.refusal(*FOUR, command).splitlines()[0])
        for command in VIEWS:
            self.assertIn("`step`", self.refusal(*SCALE, command))
        self.assertIn("uses no boxes", self.refusal(*SCALE, "solve", "tree"))
        self.assertIn("`local`", self.refusal(*SCALE, "start local", "knots"))


if __name__ == "__main__":
    unittest.main()
