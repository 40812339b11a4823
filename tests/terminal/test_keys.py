"""Browsing, scrolling, help and pauses."""
import unittest

from terminal import TerminalTest, line, pattern

LONG_TEXT = [f"say line {number}" for number in range(1, 101)]


def listed(box):
    return pattern(rf"^│▸ +{box} ")


def in_tree(box):
    return pattern(rf"│▸[│├└─ ]*[○◆×] {box}\b")


class Keys(TerminalTest):
    def browse(self, key="F2"):
        self.start_after("set prune off", "step 4")
        self.press(key)
        self.wait_for(listed(4), "q prompt")

    def follow(self, *moves):
        for key, *wanted in moves:
            self.press(key)
            self.wait_for(*wanted)

    def test_moving_through_the_list(self):
        self.browse()
        self.follow(("j", listed(5), "Box 5"), ("Down", listed(7), "Box 7"), ("G", listed(6)),
                    ("k", listed(8)), ("Up", listed(7)), ("g", listed(4)))
        self.press("q")
        self.wait_for_prompt()

    def test_moving_through_the_tree(self):
        self.browse("C-o")
        self.follow(("Tab", in_tree(4)), ("s", in_tree(3), "Box 3"), ("l", in_tree(7)),
                    ("j", in_tree(8)), ("h", in_tree(3)), ("Left", in_tree(1)),
                    ("Right", in_tree(3)), ("G", in_tree(6)), ("Tab", listed(6)))
        self.press("Escape")
        self.wait_for_prompt()

    def test_folding(self):
        self.browse()
        self.follow(("h", in_tree(1), "○ 7"))
        self.press("Space")
        self.wait_for("1 [+]", without=["○ 7"])
        self.follow(("j", in_tree(2)), ("k", in_tree(1)), ("l", in_tree(3), "○ 7"))

    def test_other_windows_follow_the_selection_and_the_chosen_firms(self):
        self.browse()
        self.follow(("y", "north by port"), ("x", "south by port"), ("X", "north by port"),
                    ("F3", "Steps of"), ("j", pattern(r"┌ south.* box 5")),
                    ("c", pattern(r"┌ port.* box 5")))

    def test_enter_prints_the_box_and_the_selection_stays(self):
        self.browse()
        self.press("j", "Enter")
        self.wait_for("Box 5", "31.868")
        self.wait_for_prompt()
        self.press("Escape")
        self.wait_for(listed(5))

    def test_a_long_list_scrolls(self):
        commands = ["generate 40 40 seed 2", "set prune off", "set tolerance 1e-12", "step 300"]
        last = self.result(*commands, "boxes")["boxes"][-1]["id"]
        self.start_after(*commands)
        self.follow(("F2", "q prompt", ", 1 to "), ("End", "to 301 of 301", listed(last)))

    def test_browsing_keeps_a_half_typed_line_and_works_without_a_search(self):
        self.start()
        self.type("dem")
        self.follow(("F2", "q prompt"), ("?", "parent, child"))
        self.press("j", "h", "l", "s", "Space", "Tab", "x", "y", "c", "q")
        self.wait_for_prompt("dem")

    def test_long_output_is_paged_from_its_start(self):
        self.write("long.cournot", LONG_TEXT)
        self.start_after("step")
        self.enter("source long.cournot")
        screen = self.wait_for(line("line 1"), "more lines", without=["Active boxes"])
        seen = set(screen.splitlines())
        while "more line" in screen:
            hints = screen.splitlines()[-1]
            self.press("Space")
            screen = self.wait_until(lambda now: now.splitlines()[-1] != hints, "the next page")
            seen.update(screen.splitlines())
        self.assertLessEqual({f"line {number}" for number in range(1, 101)}, seen)
        self.follow(("Escape", "Active boxes", line("line 100")))

    def test_output_scrolls_back(self):
        self.start_after(*LONG_TEXT[:50], "step")
        self.enter("say the end")
        for back, forward in (("PPage", "NPage"), ("C-b", "C-f")):
            self.wait_for(line("the end"), "Active boxes")
            self.press(*[back] * 5)
            self.wait_for(line("line 1"), without=["the end"])
            self.press(*[forward] * 5)
        self.wait_for(line("the end"), "Active boxes")

    def test_help_keys(self):
        self.start_after()
        self.type("goto 3")
        self.follow(("F1", "help goto", "Example"))
        self.wait_for_prompt("goto 3")
        self.press("C-u")
        self.follow(("?", "next layout", "substep"), ("Escape", "┌ Model"))

    def test_a_lesson_pauses_stops_and_goes_on(self):
        self.write("talk.cournot", ["source scale.cournot", "say first", "step", "pause",
                                    "say second", "pause", "say third", "pause", "say fourth"])
        self.start()
        self.enter("lesson talk.cournot")
        self.wait_for(line("first"), "Active boxes", "Enter go on", without=["second"])
        self.follow(("F2", "q prompt"), ("q", line("first"), "Enter go on"),
                    ("Space", line("second")), ("q", "lesson continue"))
        self.enter("lesson continue")
        self.wait_for(line("third"), "Enter go on")
        self.follow(("Enter", line("fourth")))
        self.wait_for_prompt()


class LargeKeys(Keys):
    size = TerminalTest.LARGE


if __name__ == "__main__":
    unittest.main()
