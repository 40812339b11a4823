"""Editing, history, completion and pasting, with the panel and without."""
import unittest

from program import SCALE
from terminal import TerminalTest, line, pattern


class Prompt(TerminalTest):
    options = ()

    def start(self, *arguments, **words):
        return super().start(*self.options, *arguments, **words)

    def clear(self):
        self.press("C-c")
        self.wait_for_prompt()

    def test_editing_keys(self):
        self.start()
        self.type("ay hélo world")
        self.press("C-w", "BSpace", "Left", "l", "Home", "s", "End", "!", "Enter")
        self.wait_for(line("héllo!"))

    def test_ctrl_c_clears_the_line_and_an_error_does_not_end_the_prompt(self):
        self.start()
        self.type("say never")
        self.wait_for_prompt("say never")
        self.clear()
        self.enter("stpe")
        self.wait_for("step", pattern(r"^ *\^$"), without=[line("never")])
        self.wait_for_prompt()

    def test_history_lasts_between_runs(self):
        self.start()
        self.enter("say remembered", "quit")
        self.wait_for_shell()
        self.assertEqual((self.folder / "state/cournot/history").read_text(),
                         "say remembered\nquit\n")
        self.start()
        self.press("Up", "Up")
        self.wait_for_prompt("say remembered")

    def test_history_defaults_to_the_home_folder(self):
        self.start(before="XDG_STATE_HOME=")
        self.enter("quit")
        self.wait_for_shell()
        self.assertEqual((self.folder / ".local/state/cournot/history").read_text(), "quit\n")

    def test_a_home_that_cannot_be_written_is_no_error(self):
        self.start(before="XDG_STATE_HOME= HOME=$PWD/scale.cournot")
        self.enter("say kept")
        self.wait_for(line("kept"), without=["history"])
        self.press("Up")
        self.wait_for_prompt("say kept")
        self.press("C-u", "C-d")
        self.assert_restored(0)

    def test_searching_history_for_wide_letters(self):
        self.start()
        self.enter("say 東京 café", "say other")
        self.wait_for(line("other"))
        self.wait_for_prompt()
        self.press("C-r")
        self.type("京 café")
        self.wait_for("`京 café': say 東京 café")
        self.press("C-e")
        self.wait_for_prompt("say 東京 café")
        self.clear()
        self.press("C-r", "o")
        self.wait_for("`o': say other")
        self.clear()

    def test_completion(self):
        self.write("my market.cournot", SCALE)
        self.start_after('firm "Big Co" mc 3', "firm Ärger mc 4")
        for typed, completed in (("SUBS", "substep"), ("solve gu", "solve guided"),
                                 ("set tol", "set tolerance"), ("set prune o", "set prune off"),
                                 ("drop NO", "drop north"), ("drop b", 'drop "Big Co"'),
                                 ('drop "big c', 'drop "Big Co"'), ("drop ä", "drop Ärger"),
                                 ("load sca", "load scale.cournot"),
                                 ("load my", 'load "my market.cournot"'),
                                 ("layout ch", "layout charts")):
            self.type(typed + "\t")
            self.wait_for_prompt(completed)
            self.clear()
        self.type("st\t")
        self.wait_for(pattern(r"^start +status +step"))
        self.wait_for_prompt("st")

    def test_pasting_a_model_of_many_lines(self):
        self.start()
        for bracketed, count in ((True, 60), (False, 70)):
            firms = [f"firm café{i}\tcost {i}x + 5 √(x)" for i in range(1, count + 1)]
            self.paste("\n".join(["demand 100 − Q", *firms, f"save {count}.cournot",
                                  f"say pasted {count}", ""]), bracketed)
            self.press("Enter")
            self.wait_until(lambda _: (self.folder / f"{count}.cournot").exists(), "the file")
            self.assertEqual(len(self.result(f"load {count}.cournot", "solve")["firms"]), count)
            self.wait_for_prompt()

    def test_an_error_in_the_middle_of_a_paste_stays_in_view(self):
        self.start_after("step")
        for bracketed, mistake in ((True, "frim"), (False, "frrm")):
            self.paste("\n".join([f"{mistake} a", *["say more"] * 5, "say end", ""]), bracketed)
            if bracketed:
                self.press("Enter")
            self.wait_for(f"unknown command `{mistake}`", "say end")
            self.wait_for_prompt()

    def test_a_line_longer_than_the_screen(self):
        self.start()
        terms = 600
        self.paste("let a = " + " + ".join(["1"] * terms) + " + 77000")
        self.wait_until(lambda screen: "77000" in screen.replace("\n", ""), "the end of the line")
        self.press("Enter")
        self.wait_for_prompt()
        self.enter("demand a - Q", "firm f mc 0", "solve")
        self.wait_for(str((77000 + terms) // 2))

    def test_the_cursor_counts_columns_not_bytes(self):
        self.start()
        self.type("say é東x")
        self.press("Left")
        self.wait_until(lambda _: self.state("cursor_x") == len("(cournot) say ") + 3, "the cursor")

    def test_quitting_asks_about_unsaved_edits(self):
        self.start()
        self.enter(SCALE[0], "quit")
        self.wait_for("Quit anyway? (y or n)")
        self.enter("n")
        self.wait_for_prompt()
        self.press("C-d")
        self.wait_until(lambda screen: screen.count("Quit anyway?") == 2, "the question")
        self.press("C-d")
        self.assert_restored(0)

    def test_a_lesson_does_not_cost_the_unsaved_model(self):
        self.write("talk.cournot", ["source scale.cournot", "pause", "pause", "step"])
        self.start()
        self.enter("firm mine mc 7", "lesson talk.cournot")
        self.wait_for(pattern("Enter go(es)? on"))
        self.press("q")
        self.wait_for("brings back your unsaved model")
        self.enter("lesson continue")
        self.wait_for(pattern("Enter go(es)? on"))
        self.press("Enter")
        self.wait_for("Iteration 1:")
        self.enter("", "quit")
        self.wait_for("An earlier model is unsaved", without=["Iteration 2:"])
        self.enter("n", "undo", "save mine", "quit")
        self.assert_restored(0)
        self.assertIn("firm mine", (self.folder / "mine.cournot").read_text())

    def test_only_yes_replaces_a_file(self):
        other = self.write("other.cournot", "# precious\n")
        self.start_after()
        for answer in ("C-d", "C-c", "Enter"):
            self.enter("save other.cournot")
            self.wait_for(pattern(r"\(y or n\)$"))
            self.wait_until(lambda screen: screen.splitlines()[self.state("cursor_y")]
                            .endswith("(y or n)"), "the question")
            self.press(answer)
            self.wait_for_prompt()
            self.assertEqual(other.read_text(), "# precious\n")
        self.enter("save other.cournot", "maybe", "Yes", "say done")
        self.wait_for(line("done"))
        self.assertIn("north", other.read_text())


class LargePrompt(Prompt):
    size = TerminalTest.LARGE


class PlainPrompt(Prompt):
    options = ("--plain",)


if __name__ == "__main__":
    unittest.main()
