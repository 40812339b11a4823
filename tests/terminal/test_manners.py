"""The program as a guest of the terminal: sizes, signals, locales and colours."""
import os
import re
import signal
import subprocess
import unittest

from program import PROGRAM, SCALE, ProgramTest
from terminal import ENDLESS, PATIENCE, TerminalTest, line, pattern

COLOUR = re.compile(r"\x1b\[(?:\d+;)*3[0-8][;m]")
FIXED_SHADE = re.compile(r"\x1b\[(?:\d+;)*(?:30|37|4[0-8]|97)[;m]")


class Panel(TerminalTest):
    def test_resizing_to_tiny_and_back(self):
        self.start_after("step 4")
        self.press("F2", "q")
        self.type("say kept")
        before = self.wait_for_prompt("say kept")
        self.resize(40, 10)
        self.wait_for("iteration 4", "say kept", "80x24", without=["Active boxes"])
        for size in ((12, 3), (2, 2), (1, 1), (200, 2), (3, 60)):
            self.resize(*size)
            self.press("F2", "j", "k", "q", "PPage", "NPage", "NPage")
        self.resize(160, 50)
        self.wait_for("Tree", pattern(r"^┌.{158}┐$"))
        self.resize(*self.size)
        self.wait_for("\n".join(before.splitlines()[:3]), "say kept")

    def test_output_follows_the_width_even_if_columns_is_exported(self):
        self.start(before="COLUMNS=50 LINES=10")
        self.resize(100, 30)
        self.wait_until(lambda _: self.state("cursor_y") == 28, "the prompt at the bottom")
        self.enter("say " + "word " * 30)
        self.wait_for(line("(word ){19}word"))

    def test_ctrl_z_and_fg(self):
        self.start_after("step 4")
        self.type("say kept")
        before = self.wait_for_prompt("say kept")
        self.press("C-z")
        self.assert_restored(128 + signal.SIGTSTP)
        self.enter("fg")
        self.wait_for(before)
        self.press("F2")
        self.wait_for("q prompt")

    def test_ctrl_z_in_a_run(self):
        self.start_after(*ENDLESS)
        self.enter("run")
        self.wait_for("^C stop")
        self.press("C-z")
        self.assert_restored(128 + signal.SIGTSTP)
        self.enter("fg")
        self.wait_for("^C stop", "Active boxes", "Bisections")
        self.send_signal(signal.SIGTERM)
        self.assert_restored(128 + signal.SIGTERM)

    def test_signals_that_end_it_restore_the_terminal(self):
        for number in (signal.SIGTERM, signal.SIGHUP):
            self.start_after("step")
            self.press("F2")
            self.wait_for("q prompt")
            self.send_signal(number)
            self.assert_restored(128 + number)
            self.enter("clear")

    def test_panel_off_and_on(self):
        self.start_after("step")
        self.enter("panel off")
        self.wait_for("start.sh", without=["Active boxes"])
        self.enter("step")
        self.wait_for("Iteration 2:", without=["Active boxes"])
        self.wait_for_prompt()
        self.enter("panel on")
        self.wait_for("Active boxes", "iteration 2 ", "F1")
        self.press("Up", "Up")
        self.wait_for_prompt("step")
        self.press("C-u", "C-d")
        self.assert_restored(0)

    def test_wide_and_accented_names_keep_the_frames_straight(self):
        screen = self.start_after("rename north 東京電力", "rename south Société", "step 4")
        self.assertIn("東京電力 by Société", screen)
        for row in screen[screen.index("┌"):screen.index("\n└")].splitlines():
            wide = sum(letter in "東京電力" for letter in row)
            self.assertEqual((len(row) + wide, row[-1] in "│┐┤"), (self.size[0], True), screen)

    def test_ascii_outside_utf8(self):
        self.start_after("rename south Société", "step 4", before="LC_ALL=C")
        for layout in ("boxes", "steps", "tree", "charts", "market"):
            self.enter(f"layout {layout}")
            screen = self.wait_for(f") layout {layout}", pattern(r"^\+-+\+"))
            self.assertTrue(screen.isascii(), screen)
        self.enter("drop Société")
        self.wait_for("2 firms")

    def test_colours_keep_the_background_and_obey_no_color(self):
        for before, coloured in (("", True), ("NO_COLOR=1", False)):
            self.start_after("step 6", "layout tree", before=before)
            screen = self.screen("-e")
            self.assertEqual(bool(COLOUR.search(screen)), coloured)
            self.assertNotRegex(screen, FIXED_SHADE)
            self.enter("quit")
            self.wait_for_shell()

    def test_an_error_in_a_file_stays_visible(self):
        self.write("bad.cournot", ["demand 100 - Q", "frim a"])
        self.assertIn("bad.cournot:2:1:", self.start("bad.cournot"))

    def test_output_that_was_never_shown_is_printed_on_leaving(self):
        self.spawn("-i", "scale.cournot", "-e", "solve", "-e", "quit")
        self.wait_for("equilibrium: gap")
        self.assert_restored(0)

    def test_control_characters_do_not_reach_the_terminal(self):
        self.start_after("say before\x1b[2Jafter")
        self.wait_for("before?[2Jafter", "Model")


class LargePanel(Panel):
    size = TerminalTest.LARGE


class Plain(TerminalTest):
    def test_terminals_that_cannot_hold_the_panel(self):
        for name in ("dumb", "no-such-terminal"):
            self.start_after(before=f"TERM={name}")
            self.enter("panel on", "step")
            self.wait_for(f"'{name}' cannot hold the panel", "Iteration 1:", without=["┌"])
            self.enter("quit")
            self.wait_for_shell()
            self.enter("clear")
            self.wait_for(without=["Iteration"])

    def test_a_small_terminal_starts_plain(self):
        self.resize(60, 15)
        self.start_after()
        self.enter("panel on")
        self.wait_for("60x15")
        self.resize(100, 30)
        self.enter("say " + "word " * 30)
        self.wait_for(line("(word ){19}word"))
        self.enter("panel on")
        self.wait_for("┌ Model")

    def test_redirected_output_holds_only_results(self):
        self.start_after(after=">out.txt")
        self.enter("check 1 2 3", "quit")
        self.assert_restored(0)
        self.assertEqual((self.folder / "out.txt").read_text(), self.text(*SCALE, "check 1 2 3"))

    def test_colour_on_a_terminal_unless_refused(self):
        for before, coloured in (("", True), ("NO_COLOR=1", False)):
            self.enter("clear")
            self.wait_for(without=["equilibrium: gap"])
            self.spawn("scale.cournot", "-e", "solve", before=before)
            self.wait_for("equilibrium: gap")
            self.wait_for_shell()
            self.assertEqual(bool(COLOUR.search(self.screen("-e"))), coloured)

    def test_plots_are_drawn(self):
        self.write("opening.cournot", [*SCALE, "step 4"])
        self.start("--plain", "opening.cournot")
        self.enter("plot boxes")
        self.wait_for("(cournot) plot boxes", "north's output", "south's output")

    def test_progress_comes_and_goes(self):
        self.write("endless.cournot", [*ENDLESS, "run"])
        self.spawn("--batch", "endless.cournot", after=">out.txt")
        self.wait_for("Ctrl-C stops")
        self.press("C-c")
        self.assert_restored(130)
        self.wait_for(without=["Ctrl-C stops"])

    def test_ctrl_z_at_the_prompt(self):
        self.start("--plain")
        self.type("say kept")
        self.wait_for_prompt("say kept")
        self.press("C-z")
        self.assert_restored(128 + signal.SIGTSTP)
        self.enter("fg")
        self.wait_for_prompt("say kept")
        self.press("Left", "C-k", "Enter")
        self.wait_for(line("kep"))
        self.wait_for_prompt()
        self.send_signal(signal.SIGTERM)
        self.assert_restored(128 + signal.SIGTERM)

    def test_pauses(self):
        self.write("talk.cournot", ["say first", "pause", "say second", "pause", "say third"])
        self.spawn("--plain", "talk.cournot")
        self.wait_for(line("first"), "Enter goes on", without=["second"])
        self.press("x", "Enter")
        self.wait_for(line("second"), "Enter goes on")
        self.press("q")
        self.wait_for("lesson continue", without=["third", "Enter goes on"])


class NoTerminal(ProgramTest):
    def test_prompting_a_pipe_echoes_each_line(self):
        done = self.launch("-i", "--quiet", stdin="say one\nnonsense\nsay two")
        self.assertEqual(done.stdout, "(cournot) say one\none\n(cournot) nonsense\n"
                                      "(cournot) say two\ntwo\n(cournot) \n")
        self.assertIn("nonsense", done.stderr)
        self.assertFalse((self.folder / "state").exists())

    def test_errors_keep_their_place_among_results(self):
        done = subprocess.run([PROGRAM, "-e", "say first", "-e", "nonsense"], encoding="utf-8",
                              stdout=subprocess.PIPE, stderr=subprocess.STDOUT)
        self.assertRegex(done.stdout, r"\Afirst\n-e:2:1: ")

    def test_a_dead_terminal_ends_it_even_if_hangups_are_ignored(self):
        for options in ([], ["--plain"]):
            device, side = os.openpty()
            program = subprocess.Popen(
                [PROGRAM, *options], stdin=side, stdout=side, stderr=side,
                env={**self.environment, "TERM": "xterm"}, start_new_session=True,
                preexec_fn=lambda: signal.signal(signal.SIGHUP, signal.SIG_IGN))
            self.addCleanup(program.kill)
            os.close(side)
            os.write(device, b"demand 100 - Q\nsay ma\x01\x05rk\n")
            shown = b""
            while b"mark" not in shown:
                shown += os.read(device, 4096)
            os.close(device)
            self.assertIn(program.wait(PATIENCE), (0, 1))


if __name__ == "__main__":
    unittest.main()
