"""farkas convert, info and controls, and files of controls."""

import gzip
import re
import subprocess
import unittest
from pathlib import Path

from program import BAKERY, DEPOTS, ROOT, ProgramTest, farkas


class Convert(ProgramTest):
    def test_the_ending_gives_the_format(self):
        source = DEPOTS
        for name, section in (("a.lp", b"Subject To"), ("b.MPS.gz", b"COLUMNS"), ("c.LP.GZ", b"Subject To")):
            target = self.folder / name
            self.assertEqual(farkas("convert", source, target).returncode, 0)
            content = target.read_bytes()
            self.assertIn(section, gzip.decompress(content) if name.lower().endswith(".gz") else content)
            self.assert_close([self.solve(target)["objective"]], [1180])
            source = target

    def test_pipes(self):
        text = farkas("convert", "-", "-", "--format", "lp", input=BAKERY.read_text()).stdout
        self.assertRegex(text, r"flour: +(\+ )?5 bread \+ 3 rolls \+ 2 pastries <= 200")

    def test_refusals(self):
        model = self.folder / "model.mps"
        model.write_text(BAKERY.read_text())
        self.assert_fails(2, "--format", "convert", model, self.folder / "model.txt")
        self.assert_fails(2, "not 'nl'", "convert", model, self.folder / "model.lp", "--format", "nl")
        self.assert_fails(1, "it is the model file", "convert", model, model)
        self.assert_fails(1, "No space", "convert", model, "/dev/full", "--format", "mps")
        self.assertEqual([path.read_text() for path in self.folder.iterdir()], [BAKERY.read_text()])


class Info(ProgramTest):
    def test_counts_and_ranges(self):
        model = """Minimize
             -3 x + 0.5 y + 0 z + [ 4 x ^ 2 ] / 2
            Subject To
             wide: 1 <= 2e6 x - 1e-4 y <= 9
             even: y + z + b = 0
             b = 1 -> z <= 70
            Bounds
             -0.25 <= x <= 1e30
             z <= 8
            Generals
             z
            Binaries
             b
            SOS
             S2:: x:1 y:2
            End
            """
        lines = [" ".join(line.split()) for line in farkas("info", "-", input=model).stdout.splitlines()]
        for line in (
            "Problem MIQP, minimise",
            "Rows 3: 1 equality, 1 inequality, 1 ranged",
            "Columns 4: 1 binary, 2 continuous, 1 integer",
            "Nonzeros 6 (50% of the matrix)",
            "Sets 1 of type 2",
            "Indicators 1",
            "Matrix 0.0001 2e+06 wide, y; wide, x",
            "Costs 0.5 3 y; x",
            "Hessian 4 4 x, x; x, x",
            "Sides 1 70 wide; R3",
            "Bounds 0.25 8 x; z",
        ):
            self.assertIn(line, lines)

    def test_a_model_with_nothing_in_it(self):
        done = farkas("info", ROOT / "tests/cli/cases/edge-no-columns-constant.mps")
        self.assertRegex(done.stdout, r"(?m)^Columns +0$")

    def test_output_that_is_lost_is_an_error(self):
        with Path("/dev/full").open("w") as full:
            process = self.launch("info", BAKERY, stdout=full, stderr=subprocess.PIPE)
        self.assertIn(b"standard output: cannot write: No space", process.communicate()[1])
        self.assertEqual(process.returncode, 1)


class Controls(ProgramTest):
    def names(self, *words):
        return re.findall(r"(?m)^(\w+):", farkas("controls", *words).stdout)

    def test_all_of_the_reference_page_are_listed(self):
        documented = re.findall(r"(?m)^\| `(\w+)` \|", (ROOT / "docs/controls.md").read_text())
        self.assertEqual(self.names(), sorted(documented))

    def test_search(self):
        self.assertEqual(self.names("xprs_FeasTol"), ["FEASTOL"])
        self.assertEqual(self.names("gomory", "BELOW the root"), ["TREEGOMCUTS"])
        found = self.names("crossover")
        self.assertEqual(found[0], "CROSSOVER")
        self.assertIn("FEASTOL: real, default 1e-06, from 1e-12 to 0.1\n", farkas("controls", "feastol").stdout)
        self.assert_fails(1, "the nearest is FEASTOL", "controls", "feestol")
        self.assert_fails(1, "no control", "controls", "gomory", "barrier")

    def test_a_file_of_controls_yields_to_the_command_line(self):
        controls = self.folder / "quick"
        controls.write_text("# No time at all.\nTIMELIMIT = 0\n")
        self.assertEqual(self.solve(DEPOTS, "--controls", controls)["status"], "limit")
        self.assertEqual(self.solve(DEPOTS, "--set", "TIMELIMIT=600", "--controls", controls)["status"], "optimal")
        controls.write_text("PRESOLVE 0\nMIPTOL 3\n")
        self.assert_fails(
            1, f"{controls}:2: control MIPTOL takes a number from", "solve", DEPOTS, "--controls", controls
        )


if __name__ == "__main__":
    unittest.main()
