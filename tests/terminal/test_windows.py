"""What the panel shows as a search goes on."""
import re
import unittest

from program import SCALE
from terminal import ENDLESS, TerminalTest, line, pattern


class Windows(TerminalTest):
    def test_typing_a_market_and_stepping_to_its_equilibrium(self):
        self.start()
        self.wait_for("no market yet", "lesson", "F1")
        self.enter(*SCALE)
        self.wait_for("3 firms", "Model", pattern(r"│ north .*240"))
        self.enter("set tolerance 0.01", "step")
        self.wait_for("Algorithm 2 (global)", "iteration 1 ", "Active boxes", "Enter step",
                      pattern(r"│ +1 +0 +1 north +30 +419\.81"))
        iterations = self.result(*SCALE, "set tolerance 0.01", "solve global")["iterations"]
        for iteration in range(2, iterations + 1):
            self.press("Enter")
            self.wait_for(pattern(rf"\A.*iteration {iteration} "))
        self.wait_for(pattern(r"\A.* equilibrium +gap \S+ ≤ 0\.01"), "equilibrium: gap")

    def test_the_default_layout_after_four_steps(self):
        self.start_after("set prune off", "set tolerance 0.01")
        self.enter("step 4")
        self.wait_for(
            line(r" Algorithm 2 \(global\) +iteration 4 +gap 2\.082 > 0\.01 +5 active +0 deleted"),
            pattern(r"^│▸ +4 +307\.67 [^│]* 1 north +0\.\.30 +40\.\.80"),
            pattern(r"^│ +6 +16\.855 [^│]* 2 south +30\.\.60 +40\.\.80"),
            pattern(r"^│ +3 +2 +2 south +40 +335\.41"), "north by south",
            pattern(r"│ north +30\.131 .* 1\.508"), pattern(r"│ south +23\.776 .* 0\.5737"))

    def test_layouts_by_name_and_by_key(self):
        self.start_after("step 4")
        for name, heading in (("steps", "Steps of Algorithm 2"), ("tree", "┌ Tree"),
                              ("charts", "┌ north by south"), ("market", "┌ Model")):
            self.enter(f"layout {name}")
            self.wait_for(f"layout {name}", heading)
        self.press("F3")
        self.wait_for("iteration 4", without=["┌"])
        self.press("C-t")
        self.wait_for("┌ Active boxes")
        self.enter("layout")
        self.wait_for("▸ boxes", "  charts")
        self.enter("layout trea")
        self.wait_for("expected a layout", "┌ Active boxes")

    def test_the_title_is_about_the_point_in_the_windows(self):
        screen = self.start_after("solve", "check 0 0 27.5")
        self.assertIn("local-equilibrium", screen.splitlines()[0])
        self.press("F3")
        self.wait_for(pattern("^ layout steps "))

    def test_a_large_terminal_shows_more(self):
        screen = self.start_after("step 4")
        for heading in ("Tree", "Steps of"):
            self.assertEqual(heading in screen, self.size == self.LARGE, screen)

    def test_substep_brings_the_outline_and_marks_each_step(self):
        self.start_after()
        self.enter("substep")
        for step in (1, 2, 3, 4, 5, 1):
            screen = self.wait_for("Steps of Algorithm 2", f"│▸ {step}. ", f"step {step} of 5")
            self.assertEqual(len(re.findall(r"▸ \d\. ", screen)), 1)
            self.press("Enter")

    def test_back_and_goto_show_the_earlier_windows(self):
        def windows(screen):
            return screen[:screen.index("\n└")]

        earlier = windows(self.start_after("set prune off", "step 4"))
        for commands in (["step 3", "back 3"], ["substep 7", "goto 4"]):
            self.enter(*commands)
            self.wait_until(lambda screen: f") {commands[-1]}" in screen and "\n└" in screen
                            and windows(screen) == earlier, "the windows of iteration 4")

    def test_no_number_is_cut_in_a_market_of_awkward_numbers(self):
        model = ["demand 123456789 - 0.000123Q",
                 "firm a_very_long_name_for_a_firm cost 1234567x + 1e13 ln(1 + x) capacity 6.1e11",
                 "firm another_long_name cost 765432x + 3e12 sqrt(x) capacity 7.7e11", "step 9"]
        self.write("awkward.cournot", model)
        screen = self.start("awkward.cournot")
        rhos = {box["id"]: box["rho"] for box in self.result(*model, "boxes")["boxes"]}
        box, rho = re.search(r"^│▸ *(\d+) +(\S+)", screen, re.MULTILINE).groups()
        self.assert_near(float(rho) / rhos[int(box)], 1, 1e-2)
        for layout in ("boxes", "steps", "tree", "charts"):
            self.enter(f"layout {layout}")
            screen = self.wait_for(f") layout {layout}")
            self.assertNotRegex(screen, r"\d(…|e[-+]?│|\.│)")
            for row in screen[screen.index("┌"):screen.index("\n└")].splitlines():
                self.assertEqual((len(row), row[-1] in "│┐┤"), (self.size[0], True), screen)

    def test_best_replies_and_bertrand_get_reaction_curves(self):
        self.start_after("drop port", "start replies from 5 5", "step")
        self.wait_for("Rounds", "Replies", without=["Active boxes"])
        self.enter("new", "market bertrand", "firm a demand 10 - 2p1 + p2 mc 1",
                   "firm b demand 10 - 2p2 + p1 mc 1")
        self.wait_for("Bertrand market", "Model", "Replies: a by b")
        self.enter("solve", "say done")
        self.wait_for(line("done"), pattern(r"│ firm +price"), pattern(r"│ b +4 "))

    def test_many_firms_show_the_largest(self):
        self.start_after("generate 5000 20", "solve")
        self.press("Escape")
        result = self.result("generate 5000 20", "solve")
        largest = max(result["firms"], key=lambda firm: firm["quantity"])["name"]
        self.wait_for(pattern(rf"top \d+ of 5000.*\n.*\n.*│ {largest} "))

    def test_plots_fit_with_labelled_axes(self):
        self.start_after("step 4")
        for plot, label in (("boxes", "south's output"), ("cost", "chord"), ("profit", "profit"),
                            ("replies", "north's output"), ("gap", "iteration")):
            self.enter(f"plot {plot}")
            self.wait_until(lambda screen: label in screen.partition(f") plot {plot}\n")[2],
                            f"the plot of {plot}")
            self.wait_for(without=["more line"])

    def test_a_run_is_drawn_live_and_ctrl_c_keeps_the_search(self):
        self.start_after(*ENDLESS)
        self.enter("run")
        first = self.wait_for("^C stop", "Active boxes").splitlines()[0]
        self.wait_until(lambda screen: screen.splitlines()[0] != first, "a later iteration")
        self.press("C-c")
        self.wait_for("Interrupted", "Active boxes")
        reached = int(re.search(r"iteration (\d+)", self.wait_for_prompt())[1])
        self.enter("step")
        self.wait_for(pattern(rf"\A.*iteration {reached + 1} "), "Active boxes")

    def test_a_slow_run_shows_each_iteration(self):
        self.start_after("set speed 0.001")
        self.enter("run")
        self.wait_for(pattern(r"\A.*iteration 1 "), "Iteration 1:", "Active boxes", "^C stop")
        self.press("C-c")
        self.wait_for("Interrupted", pattern(r"\A.*iteration 1 "))


class LargeWindows(Windows):
    size = TerminalTest.LARGE


if __name__ == "__main__":
    unittest.main()
