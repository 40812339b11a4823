"""Plots in the terminal, and exports through the real gnuplot and dot."""
import csv
import json
import os
import subprocess
import unittest
from xml.etree import ElementTree

from program import SCALE, ProgramTest

PLOTS = ["boxes", "cost", "profit", "replies", "gap", "sweep"]
STEPPED = [*SCALE, "let c = 45", "firm port mc c", "set prune off", "step 4",
           "sweep c from 20 to 60 steps 4"]
DUOPOLY = ["demand 100 - Q", "firm a mc 10 setup 600", "firm b mc 10 setup 600"]
PRICES = ["market bertrand", "firm a demand 100 - 2p1 + p2 mc 10",
          "firm b demand 100 - 2p2 + p1 mc 10"]
AWKWARD = ["`touch ran`", "it's \"so\"", "@macro $x %s", "a_b^c{d}&e~f", "<b>&amp;", "back\\n\\",
           "''; # x", "東京 café"]


def quoted(text):
    return '"' + text.replace('"', '""') + '"'


def words_of(svg):
    tree = ElementTree.parse(svg)
    return ["".join(node.itertext()).strip()
            for node in tree.iter("{http://www.w3.org/2000/svg}text")]


class Plots(ProgramTest):
    def plot(self, model, what):
        """Under --json a plot goes to standard error, away from all other results."""
        return self.commands(*model, "plot " + what, options=["--json", "--quiet"]).stderr

    def test_every_plot_fits_80_columns_in_both_alphabets(self):
        for locale in ["C.UTF-8", "C"]:
            self.environment["LC_ALL"] = locale
            for what in PLOTS:
                with self.subTest(locale=locale, what=what):
                    text = self.plot(STEPPED, what)
                    self.assertLess(max(map(len, text.splitlines())), 80)
                    self.assertEqual(text.isascii(), locale == "C")

    def test_the_map_numbers_the_active_boxes(self):
        rows = [row for row in self.plot(STEPPED, "boxes").splitlines() if "│" in row]
        numbers = [word for row in rows for word in row[3:].split() if word.isdigit()]
        self.assertEqual(numbers, ["4", "6", "7", "8", "5"])

    def test_cost_follows_the_box_that_was_asked_about(self):
        text = self.plot([*STEPPED, "box 4"], "cost north")
        self.assertIn("north on box 4, from 0 to 30", text)
        self.assertIn("rho 307.666", text)

    def test_cost_needs_no_search(self):
        self.assertIn("rho 335.41", self.plot(SCALE, "cost south"))  # 150 sqrt(80) / 4
        self.assertIn("its own chord", self.plot(SCALE, "cost port"))

    def test_profit_shows_the_regret(self):
        text = self.plot([*DUOPOLY, "check 0 30"], "profit a")
        self.assertIn("best reply 30", text)
        self.assertIn("regret 300", text)

    def test_replies_mark_every_equilibrium(self):
        picture, legend = self.plot(DUOPOLY, "replies").rsplit("a's reply", 1)
        self.assertEqual(picture.count("★"), 3)
        self.assertIn("jump", legend)

    def test_replies_say_what_other_firms_do(self):
        self.assertIn("port's output is held at", self.plot(SCALE, "replies north south"))

    def test_a_path_of_replies(self):
        text = self.plot([*PRICES, "start replies from 0 70", "step 2"], "replies")
        self.assertIn("a's price", text)
        self.assertIn("↓", text)

    def test_a_zero_gap_has_a_place(self):
        self.assertIn("gap 0", self.plot([*DUOPOLY, "start replies", "run"], "gap"))

    def test_plots_leave_no_result_behind(self):
        self.assertIn("no result", self.refusal(*SCALE, "plot profit", "export result r.csv"))

    def test_refusals(self):
        for commands, words in [([*SCALE, "plot boxes"], "no boxes"),
                                ([*SCALE, "plot gap"], "no search"),
                                ([*SCALE, "plot sweep"], "no sweep"),
                                ([*SCALE, "plot cost north south"], "at most 1 firm"),
                                ([*SCALE, "plot replies north north"], "twice"),
                                ([*STEPPED, "plot sweep welfare north"], "no firms"),
                                ([*PRICES, "plot boxes"], "Cournot"),
                                ([*SCALE[:2], "plot replies"], "two firms")]:
            with self.subTest(commands[-1]):
                self.assertIn(words, self.refusal(*commands))


class Exports(ProgramTest):
    def files(self):
        return sorted(path.name for path in self.folder.iterdir() if path.is_file())

    def fake_gnuplot(self, body):
        (self.folder / "bin").mkdir(exist_ok=True)
        self.write("bin/gnuplot", ["#!/bin/sh", body]).chmod(0o755)
        self.environment["PATH"] = f"{self.folder / 'bin'}{os.pathsep}{os.defpath}"

    def test_every_plot_in_every_format(self):
        marks = {"svg": b"<?xml", "png": b"\x89PNG", "pdf": b"%PDF"}
        names = [(what, kind) for what in PLOTS for kind in marks]
        self.commands(*STEPPED, *(f"export {what} {what}.{kind}" for what, kind in names))
        for what, kind in names:
            self.assertTrue((self.folder / f"{what}.{kind}").read_bytes().startswith(marks[kind]))
        self.assertLessEqual({"north's output", "cost", "chord", "rho 307.666"},
                             set(words_of(self.folder / "cost.svg")))

    def test_names_stay_text(self):
        firms = [f"firm {quoted(name)} cost c x + 20 sqrt(x)" for name in AWKWARD]
        self.commands("demand 100 - Q", "let c = 1", *firms, "sweep c from 1 to 2 steps 1",
                      "export sweep 1 2 3 4 5 6 7 8 s.svg", "export sweep 1 2 3 4 5 6 7 8 s.png",
                      "step 20", "export replies 1 2 r.svg", "export tree t.dot")
        self.assertLessEqual(set(AWKWARD), set(words_of(self.folder / "s.svg")))
        self.assertIn(f"Best replies of {AWKWARD[0]} and {AWKWARD[1]}",
                      words_of(self.folder / "r.svg"))
        subprocess.run(["dot", "-Tsvg", "-ot.svg", "t.dot"], cwd=self.folder, check=True)
        self.assertTrue(any(AWKWARD[0] in text for text in words_of(self.folder / "t.svg")))
        self.assertNotIn("ran", self.files())

    def test_file_names_stay_text(self):
        names = ["|touch ran.svg", "`touch ran`.SVG", "it's -.svg", "force.svg"]
        self.commands(*SCALE, *(f"export cost south {quoted(name)}" for name in names))
        self.assertEqual(self.files(), sorted(names))

    def test_data(self):
        self.commands(*STEPPED, "status", "export tree t.json", "export history h.csv",
                      "export history h.json", "export result r.csv", "export result r.json",
                      "export sweep s.csv", "export sweep s.json")
        for name, field, count in [("t", "boxes", 9), ("h", "history", 5), ("r", "firms", 3),
                                   ("s", "rows", 5)]:
            self.assertEqual(len(json.loads((self.folder / f"{name}.json").read_text())[field]),
                             count)
        for name, count in [("h", 5), ("r", 3), ("s", 15)]:
            lines = (self.folder / f"{name}.csv").read_text().splitlines()
            self.assertEqual(len(list(csv.DictReader(lines))), count)

    def test_a_file_is_replaced_only_by_force(self):
        old = self.write("c.svg", "old")
        self.assertIn("force", self.refusal(*SCALE, "export cost c.svg"))
        self.assertEqual(old.read_text(), "old")
        self.commands(*SCALE, "export cost north c.svg force")
        self.assertIn("chord", words_of(old))

    def test_the_extension_must_suit(self):
        self.assertIn(".svg, .png or .pdf", self.refusal(*STEPPED, "export gap g.jpg"))
        self.assertIn("in .dot or .json", self.refusal(*STEPPED, "export tree t.png"))
        self.assertIn("in .csv or .json", self.refusal(*STEPPED, "export result r"))
        self.assertEqual(self.files(), [])

    def test_a_missing_gnuplot_says_what_to_install(self):
        self.environment["PATH"] = str(self.folder)
        self.assertIn("apt install gnuplot", self.refusal(*SCALE, "export cost c.png"))
        self.assertEqual(self.files(), [])

    def test_a_failing_gnuplot_leaves_the_old_file(self):
        old = self.write("c.png", "old")
        for body, words in [("echo half; echo no cairo >&2; exit 1", "no cairo"),
                            ("exit 0", "drew nothing"), ("echo half; kill -9 $$", "Killed")]:
            self.fake_gnuplot(body)
            self.assertIn(words, self.refusal(*SCALE, "export cost c.png force"))
            self.assertEqual((old.read_text(), self.files()), ("old", ["c.png"]))


if __name__ == "__main__":
    unittest.main()
