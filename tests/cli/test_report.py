"""The page of --report, as an HTML parser sees it."""

import os
import re
import unittest
from html.parser import HTMLParser

from program import BAKERY, DEPOTS, OVERBOOKED, ROOT, ProgramTest

TAGS = """html head meta title style body main header h1 h2 p span bdi i dl dt dd div section table tr th td pre
    svg g path rect text clippath"""


class Page(HTMLParser):
    def __init__(self, path):
        super().__init__()
        self.source = path.read_text(encoding="utf-8")
        self.elements, self.open, self.texts, self.rows = [], [], [], []
        self.feed(self.source)

    def handle_starttag(self, tag, attributes):
        self.elements.append((tag, dict(attributes)))
        if tag != "meta":
            self.open.append(tag)
        if tag == "tr":
            self.rows.append([])

    def handle_endtag(self, tag):
        if self.open.pop() != tag:
            raise ValueError(f"</{tag}> closes another element")

    def handle_data(self, text):
        self.texts.append(text)
        if self.open and self.open[-1] in ("td", "th"):
            self.rows[-1].append(text)

    def after(self, label):
        return self.texts[self.texts.index(label) + 1]

    def paths(self, kind):
        return [attributes["d"] for _, attributes in self.elements if attributes.get("class", "").startswith(kind)]

    def cells(self, colour):
        runs = re.findall(r"M(\d+) (\d+)h(\d+)", "".join(self.paths(f"cells {colour}")))
        return {(int(i), int(j) + k) for j, i, length in runs for k in range(int(length))}


class Report(ProgramTest):
    def page(self, model, *options):
        if isinstance(model, str):
            (self.folder / "model.txt").write_text(model)
            model = self.folder / "model.txt"
        self.answer = self.solve(model, "--report", self.folder / "report.html", *options)
        page = Page(self.folder / "report.html")
        self.assertEqual(page.open, [])
        self.assertLessEqual({tag for tag, _ in page.elements}, set(TAGS.split()))
        for _, attributes in page.elements:
            self.assertNotRegex(" ".join(attributes), r"\b(src|href|on\w+)\b")
            self.assertNotRegex(" ".join(attributes.values()), r"nan|inf\b|url\([^#]")
        return page

    def test_mip(self):
        page = self.page(DEPOTS, "--set", "PRESOLVE=0", "--set", "MIPRELCUTOFF=0")
        self.assertEqual((page.after("Objective"), page.after("Gap")), ("1180", "0.00%"))
        self.assertIn(["open_north", "1", "0", "1", "400", "binary"], page.rows)
        self.assertIn(["Controls", "MIPRELCUTOFF=0, PRESOLVE=0"], page.rows)
        self.assertEqual(page.cells("second"), {(0, 0), (1, 1), (2, 2)})
        routes = {cell for k in range(9) for cell in ((k // 3, 3 + k), (3 + k % 3, 3 + k))}
        self.assertEqual(page.cells("first"), routes)
        shares = {row[0]: float(row[2][:-1]) for row in page.rows if len(row) == 3}
        self.assertLessEqual({"Reading", "Simplex", "Nodes", "Check"}, set(shares))
        self.assertAlmostEqual(sum(shares.values()), 100, delta=len(shares) / 2)

        # On the page, y grows downward: the bound rises and the best solution falls until they meet.
        bound, best = ([float(y) for y in re.findall(r"[ V](-?[\d.]+)", path)] for path in page.paths("curve"))
        self.assertEqual((bound, best), (sorted(bound, reverse=True), sorted(best)))
        self.assertGreater(bound[0], bound[-1])
        self.assertEqual(bound[-1], best[-1])

    def test_lp_by_each_method(self):
        for method, axis, label in ((3, "iterations", "while pivoting"), (4, "seconds", "Barrier, dual objective")):
            page = self.page(BAKERY, "--set", f"DEFAULTALG={method}", "--set", "PRESOLVE=0")
            self.assertIn(["rolls", "40", "0", "∞", "15", "continuous"], page.rows)
            self.assertRegex(page.source, rf'aria-label="Objective by \w*{axis}"[\s\S]*{label}')

    def test_infeasible_model(self):
        page = self.page(OVERBOOKED)
        self.assertIn("contract: bread + rolls >= 60\n", "".join(page.texts))
        self.assertEqual({i for i, _ in page.cells("bad")}, {0, 2})
        self.assertNotIn("Solution", page.texts)

    def test_unbounded_model(self):
        page = self.page("Maximize\n x + z\nSubject To\n x - 2 y = 1\nBounds\n z <= 1\nEnd\n")
        self.assertEqual([row[:2] for row in page.rows[1:3]], [["x", "1"], ["y", "0.5"]])

    def test_runs_with_little_to_show(self):
        os.mkfifo(self.folder / "pipe")
        self.assertIn("stopped at a limit", self.page(self.folder / "pipe", "--time-limit", "0.05").texts)
        self.assertIn("optimal", self.page(ROOT / "tests/cli/cases/edge-no-columns-constant.mps").texts)
        self.assertIn("stopped at a limit", self.page(DEPOTS, "--set", "MAXMIPSOL=1").texts)
        self.assertNotIn("Solution", self.page(DEPOTS, "--set", "LPITERLIMIT=0", "--set", "HEURSTRATEGY=0").texts)

    def test_names_stay_text(self):
        name = "</title></pre></text><script>a('&amp;\")</script><!--"
        for model in (BAKERY, OVERBOOKED):
            text = re.sub(r"(?m)^NAME.*", f"NAME {name}", model.read_text())
            page = self.page(text.replace("bread", name).replace("flour", "<b>\u202e\x9b"))
            self.assertIn(name, page.texts)
            self.assertGreaterEqual("".join(page.texts).count(name), 3)
            self.assertIn(r"<b>\u202e\u009b", page.texts)

    def test_a_large_model_gives_a_small_page(self):
        size = 2400
        names = [f"{'x' * 200}{j}" for j in range(size)]
        rows = "".join(f" {name} >= 1\n" for name in names)
        for last_row, status in (("", "optimal"), (" + ".join(names) + " <= 1\n", "infeasible")):
            page = self.page(f"Minimize\n {names[0]}\nSubject To\n{rows} {last_row}End\n")
            self.assertEqual(self.answer["status"], status)
            self.assertLess(len(page.source), 400_000)
            self.assertRegex(page.source, "the first 1,000 of 2,400" if status == "optimal" else "cut short")
            if status == "optimal":
                self.assertEqual(page.cells("first"), {(j // 20, j // 10) for j in range(size)})


if __name__ == "__main__":
    unittest.main()
