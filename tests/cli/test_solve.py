import csv
import json
import unittest
from pathlib import Path

from program import BAKERY, DEPOTS, ProgramTest, farkas


class Answers(ProgramTest):
    def test_linear_example(self):
        # These x make all three rows tight, and these duals price each product at its profit, so both are optimal.
        answer = self.solve(BAKERY)
        self.assertEqual(answer["status"], "optimal")
        self.assert_close([answer["objective"], *answer["x"]], [1076, 12, 40, 10])
        self.assert_close(answer["duals"], [2.6, 8.4, 0.5])
        self.assertIsNone(answer["dual_ray"])

    def test_integer_example(self):
        answer = self.solve(DEPOTS, "--threads", "1")
        self.assertEqual(answer["status"], "optimal")
        self.assert_close([answer["objective"], *answer["x"][:3]], [1180, 1, 1, 0])

    def test_files_that_are_often_misread(self):
        folder = Path(__file__).parent / "cases"
        cases = list(csv.reader((folder / "expected.tsv").read_text().splitlines(), delimiter="\t"))[1:]
        self.assertEqual(len(cases), len(list(folder.glob("*.mps"))))
        for name, expected in cases:
            with self.subTest(name):
                if expected.startswith("error:"):
                    self.assert_fails(1, expected.removeprefix("error:"), "solve", folder / name)
                    continue
                answer = self.solve(folder / name)
                if expected.isalpha():
                    self.assertEqual(answer["status"], expected)
                else:
                    self.assertEqual(answer["status"], "optimal")
                    self.assert_close([answer["objective"]], [float(expected)])
                self.assertEqual(farkas("check", folder / name, self.result).returncode, 0)

    def test_start_from_an_optimal_basis_needs_no_iteration(self):
        self.assertGreater(self.solve(BAKERY, "--set", "PRESOLVE=0")["iterations"], 0)
        self.assertEqual(self.solve(BAKERY, "--set", "PRESOLVE=0", "--start", self.result)["iterations"], 0)
        self.assert_fails(1, "x has 3 entries", "solve", DEPOTS, "--start", self.result)
        self.assert_fails(1, "x has 3 entries", "solve", DEPOTS, "--known-optimum", self.result)

    def test_known_optimum_is_not_cut_off(self):
        self.solve(DEPOTS)
        done = farkas("solve", DEPOTS, "--known-optimum", self.result)
        self.assertEqual((done.returncode, done.stderr), (0, ""))


class Output(ProgramTest):
    def test_small_solution_is_listed_unless_quiet(self):
        self.assertRegex(farkas("solve", BAKERY).stdout, r"(?m)^bread +12$")
        done = farkas("solve", "--quiet", "/dev/stdin", input=BAKERY.read_text())
        self.assertEqual((done.returncode, done.stdout, done.stderr), (0, "", ""))

    def test_result_can_go_to_standard_output(self):
        self.assertEqual(
            json.loads(farkas("solve", BAKERY, "--quiet", "--json", "/dev/stdout").stdout)["status"], "optimal"
        )

    def test_no_file_is_lost(self):
        model = self.folder / "model.mps"
        model.write_text(BAKERY.read_text())
        self.assert_fails(1, "it is the model file", "solve", model, "--json", model)
        self.assert_fails(1, "absent.mps: cannot open", "solve", self.folder / "absent.mps", "--json", model)
        self.assertEqual(model.read_text(), BAKERY.read_text())
        self.assert_fails(1, "cannot write", "solve", model, "--json", self.folder / "absent" / "result.json")


if __name__ == "__main__":
    unittest.main()
