"""Tables of firms, as spreadsheets and people write them."""
import csv
import io
import json
import random
import unittest

from program import ProgramTest, column

PLAIN = ["name,mc,setup,capacity", "north,10.5,1250.5,2000", "south,12,0,30"]
SAME = ["firm north mc 10.5 setup 1250.5 capacity 2000", "firm south mc 12 setup 0 capacity 30"]
DEMAND = "demand 10000 - Q"


class Import(ProgramTest):
    expected = {}  # the firms that typed commands give, which many tables share

    def solved(self, *commands):
        """The firms at the equilibrium, and the warnings."""
        done = self.commands(DEMAND, *commands, "solve", options=["--json"])
        return json.loads(done.stdout)["firms"], done.stderr

    def assert_same(self, table, typed=SAME, warning=None):
        with self.subTest(table=table):
            self.write("t.csv", table)
            firms, warnings = self.solved("import t.csv")
            if tuple(typed) not in self.expected:
                self.expected[tuple(typed)] = self.solved(*typed)[0]
            self.assertEqual(firms, self.expected[tuple(typed)])
            if warning:
                self.assertRegex(warnings, warning)
            else:
                self.assertEqual(warnings, "")

    def assert_refused(self, table, words):
        with self.subTest(table=table[:4]):
            self.write("t.csv", table)
            self.assertRegex(self.refusal(DEMAND, "import t.csv"), "t.csv: " + words)

    def test_the_right_values(self):
        self.write("t.csv", ["name,cost,mc,minimum,capacity",
                             "a,10x,,,20", "b,,40,30,", "c,x^2,,,"])
        result = self.result("demand 100 - Q", "import t", "solve")
        self.assertEqual(column(result, "name"), ["a", "b", "c"])
        self.assert_near(column(result, "quantity"), [20, 30, 12.5])

    def test_separators(self):
        for separator in [";", "\t", "|", ", ", " ; "]:
            self.assert_same([row.replace(",", separator) for row in PLAIN])
        self.assert_same(["sep=:"] + [row.replace(",", ":") for row in PLAIN])
        self.assert_same(['"sep=;"'] + [row.replace(",", ";") for row in PLAIN])

    def test_encodings(self):
        text = "\r\n".join(PLAIN).replace("10.5", "€10.5")
        self.assert_same(text.encode("utf-8-sig"))
        self.assert_same(text.replace(",", "\t").encode("utf-16"))
        self.assert_same(text.replace("\n", "").encode("cp1252"), warning="Windows-1252")

    def test_headings(self):
        for header in ["NAME,Mc,Setup,CAPACITY", " Firm , Marginal cost , Set-up cost , Max ",
                       "Company,MC ($/MWh),Start-up cost [€],Capacity in MW",
                       "firm_name,marginalCost,setup_eur,capacity_mw",
                       'Name,"Cost\n(per unit)",Cost (setup),Capacity (t/year)',
                       "Name,Cost ($/t),Setup,Capacity:", "Name,Cost (marginal),Setup,Capacity"]:
            self.assert_same([header] + PLAIN[1:])
        self.assert_same([",".join(reversed(row.split(","))) for row in PLAIN])
        self.assert_same(["name,mc,setup,capacity (000s)"] + PLAIN[1:], warning="as they stand")

    def test_columns_left_out_are_named(self):
        for heading, warning in [("country", "'country'"), ("minimun", "did you mean 'minimum'"),
                                 ("company", "'company'"), ("", "column 5 has no heading")]:
            self.assert_same([PLAIN[0] + "," + heading] + [row + ",7" for row in PLAIN[1:]],
                             warning=warning)

    def test_bad_headers(self):
        self.assert_refused([], "the table is empty")
        self.assert_refused(PLAIN[1:], "found no header")
        self.assert_refused(PLAIN[:1], "there are no firms")
        self.assert_refused(["Title", "mc,capacity", "1,2"], "row 2: .*'name'")
        self.assert_refused(["name,capacity", "a,2"], "row 1: .*'cost' or 'mc'")
        self.assert_refused(["name,mc,Marginal cost", "a,1,2"], "row 1: columns 2 .* and 3 ")
        for heading in ["fixed", "Fixed cost (€)", "cost (fixed)"]:
            self.assert_refused([f"name,mc,{heading}", "a,1,2"], "row 1: .*'setup'.*sunk")

    def test_what_surrounds_the_table(self):
        self.assert_same(["Exported:,2024-01-05", ""] + PLAIN)
        self.assert_same(['Firms; their "true" costs, in 2024', ",,,"] + PLAIN)
        self.assert_same(["Firm,Cost,,Limits"] + PLAIN)
        self.assert_same([PLAIN[0], "", PLAIN[1], ",,,", "  ", PLAIN[2], ",,,,,,"])
        self.assert_same([f",{row}," for row in PLAIN])
        self.assert_same(PLAIN[:1] + [row + "," for row in PLAIN[1:]])
        self.assert_same(PLAIN[:1] + [",€/t,€,t"] + PLAIN[1:], warning="row 2 .*units")
        self.assert_same(PLAIN[:2] + PLAIN[::2], warning="row 3 .*header again")
        self.assert_same(PLAIN + ["Source: our survey"], warning="row 4 .*note")
        self.assert_same(PLAIN + ["", "All in euros"], warning="row 5 .*note")
        self.assert_same(["east,1,2,3"] + PLAIN, warning="row 1 .*above the header")

    def test_totals(self):
        for row in ["Total,22.5,1250.5,2030", "TOTAL:,,,2030", ",,,2030", "Average,11.25,,"]:
            self.assert_same(PLAIN + [row], warning="row 4 .*left out")
        self.assert_same(PLAIN + ["Total,11,5,70"], SAME + ["firm Total mc 11 setup 5 capacity 70"])
        self.assert_refused(PLAIN + ["Total,11,5,2030"], "row 4: .*firm or the totals")

    def test_numbers(self):
        for north in ["10,5;1250,5;2000", "10,5 €;1.250,50 €;2000", "$10.50;$1,250.50;2e3",
                      "EUR 10,5;1\u00a0250,5;2\u202f000", "CHF 10.5;1’250.5;2'000",
                      "1,05E+01;1,2505E+03;2,000E+03"]:
            self.assert_same(["name;mc;setup;capacity", "north;" + north, "south;12;0;30"])
        self.assert_same(["name;mc;setup;capacity", "north;10,5;1250,5;2.000", "south;12;0;30"],
                         warning="row 2: 2.000 was read as 2000")
        self.assert_same([PLAIN[0], 'north,10.5,1250.5,"2,000"', PLAIN[2]],
                         warning="2,000 was read as 2000")
        self.assert_same(["name,mc,capacity", "a,1.125,unlimited", "b,2,-"],
                         ["firm a mc 1.125", "firm b mc 2"])
        self.assert_same(["name,mc", "a,$1", "b,£2"], ["firm a mc 1", "firm b mc 2"],
                         warning=r"mixes \$ and £")

    def test_a_parameter_is_no_currency(self):
        self.write("t.csv", ["name,mc", "a,10 USD"])
        self.assertEqual(self.solved("let usd = 2", "import t.csv"), self.solved("firm a mc 20"))

    def test_numbers_with_two_readings(self):
        self.assert_refused(["name;mc;capacity", "a;1;9", "b;2;1.200"], "row 3, .*1200.*1.2000")
        self.assert_refused(["name,mc,capacity", 'a,1,"1,200"'], "row 2, .*two readings")
        self.assert_refused(["name;cost", "a;0,5x", "b;0.5x", "c;1.200x"], "row 4, .*two readings")
        for cell, words in [("20-10", "range"), ("1/2/2024", "date"), ("01.02.2024", "marks"),
                            ("(5)", "negative"), ("n/a", "missing"), ("#DIV/0!", "missing"),
                            ("12 5", "marks"), ("12€50", ""), ("about 5", ""), ("5%", "")]:
            self.assert_refused(["name,mc", "a,1", "b," + cell], "row 3, mc .*" + words)

    def test_formulas(self):
        typed = ['firm "a, b" cost min(5x, 20 + 0.5x)', "firm c cost 1.5x^2"]
        self.assert_same(["name,cost", '"a, b","min(5x,20 + 0.5x)"', "c,C(q) = $1.5q²"], typed)
        self.assert_same(["name,cost", "“a, b”,“min(5x, 20 + 0.5x)”", "‘c’,1.5x^2"], typed)
        self.assert_same(["name;cost", 'a, b;"min(5x; 20 + 0,5x)"', "c;1,5x^2"], typed)
        self.assert_same(["name,cost", "a,10"], ["firm a cost 10"], warning="row 2: .*'mc'")
        self.assert_refused(["name,unit cost", "a,10 + x"], "row 2, .*plain number")
        self.assert_refused(["name,cost", "a,x", "", "b,10x +"], r"row 4, cost '10x \+'")

    def test_bad_rows(self):
        self.assert_refused(["name,cost", "a,min(5x, 20)"], "row 2 has 3 cells")
        self.assert_refused(["name,mc,capacity", "a,1,", "b,12,5,"], "row 3 has 4 cells")
        self.assert_refused(["name,mc", '"a,1', "b,2", '"c",3'], "row 2: a quote")
        self.assert_refused(["name,mc", "a,1", 'b,"2'], "row 3: a quote")
        self.assert_refused(["name,mc", "a,1", "b,2", "A,3"], "row 4: .*row 2")
        self.assert_refused(["name,mc", "a,1", ",2"], "row 3: the name is missing")
        self.assert_refused(["name,mc", "a,1", "b"], "row 3: 'b' has no cost")
        self.assert_refused(["name,cost,mc", "a,x,1"], "row 2: .*both")
        self.assert_refused(["name,mc", "a\x1b[2J,1"], "row 2: .*control")
        self.write("t.csv", ["name,mc", "a," + "1+" * 2**19 + "1"])
        self.assertIn("row 2 is longer than 1 MiB", self.refusal("import t.csv"))
        self.assert_same(["name,mc,capacity", "a,1"], ["firm a mc 1"], warning="row 2 has only 2")

    def test_a_row_redefines_its_firm(self):
        self.write("t.csv", ["name,mc,capacity", "A,20,", "c,30,5"])
        firms, _ = self.solved("firm a cost x^2 setup 7 capacity 1", "firm b mc 9", "import t.csv")
        typed = ["firm a mc 20 setup 7", "firm b mc 9", "firm c mc 30 capacity 5"]
        self.assertEqual(firms, self.solved(*typed)[0])

    def test_one_step_for_undo(self):
        self.write("t.csv", PLAIN)
        firms, _ = self.solved("firm old mc 1", "import t.csv", "undo")
        self.assertEqual([firm["name"] for firm in firms], ["old"])

    def test_a_bertrand_market(self):
        self.write("t.csv", ["name,demand,mc", "a,104 - 2p_a + p_b,0", "b,54 - 2p2 + p1,0"])
        result = self.result("market bertrand", "import t.csv", "solve")
        self.assert_near(column(result, "price"), [94 / 3, 64 / 3])

    def test_seeded_tables_in_any_notation(self):
        for seed in range(15):
            draw = random.Random(seed)
            firms = [(f"f{i}" + draw.choice(["", ", Inc.", ' "x"', "; é"]),
                      draw.randrange(10**6) / 100, draw.randrange(1, 10**7) / 10)
                     for i in range(draw.randrange(1, 8))]
            marks = str.maketrans(",.", draw.choice([",.", ".,", " ,", "'."]))
            amount = draw.choice(["{:,.2f}", "{:.2f}", "${:,.2f}", "{:,.2f} €"])
            order = draw.sample(range(3), 3)
            text = io.StringIO()
            writer = csv.writer(text, delimiter=draw.choice(",;\t"))
            for row in [["Name", "MC", "Capacity"]] + [
                    [name] + [amount.format(number).translate(marks) for number in numbers]
                    for name, *numbers in firms]:
                writer.writerow([row[i] for i in order])
            typed = ['firm "{}" mc {} capacity {}'.format(name.replace('"', '""'), *numbers)
                     for name, *numbers in firms]
            self.assert_same(text.getvalue().encode(draw.choice(["utf-8", "utf-16"])), typed)


if __name__ == "__main__":
    unittest.main()
