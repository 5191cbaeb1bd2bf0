import json
import os
import sys
import unittest

from program import BAKERY, DEPOTS, OVERBOOKED, ROOT, ProgramTest, farkas

sys.path.insert(0, str(ROOT / "bench"))
import verify_iis


class AnalysisTest(ProgramTest):
    def analyse(self, command, model, *options):
        done = farkas(command, model, "--json", self.result, *options, errors="replace")
        self.assertEqual(done.returncode, 0, done.stderr)
        return json.loads(self.result.read_text(encoding="utf-8")), done.stdout


class Iis(AnalysisTest):
    def test_example(self):
        # With at most 40 rolls, 60 pieces take at least 40 * 3 + 20 * 5 = 220 of the 200 units of flour.
        answer, text = self.analyse("iis", OVERBOOKED)
        members = [
            {"kind": "row_upper", "index": 0, "name": "flour", "value": 200},
            {"kind": "row_lower", "index": 2, "name": "contract", "value": 60},
            {"kind": "column_upper", "index": 1, "name": "rolls", "value": 40},
        ]
        self.assertEqual(
            (answer["status"], answer["sets"]), ("infeasible", [{"irreducible": True, "members": members}])
        )
        self.assertIn("flour: 5 bread + 3 rolls <= 200\n", text)
        self.assertEqual(self.analyse("iis", OVERBOOKED, "--quiet")[1], "")

    def test_feasible_model(self):
        answer, text = self.analyse("iis", DEPOTS)
        self.assertEqual((answer["status"], answer["sets"]), ("feasible", []))
        self.assertIn("The model is feasible", text)

    def test_any_name_gives_valid_json(self):
        model = self.folder / "model.mps"
        for raw, name in ((b'a"\\b', 'a"\\b'), ("m\u00e9l\u20ac".encode(), "m\u00e9l\u20ac"), (b"m\xe9l", "m\u00e9l")):
            model.write_bytes(OVERBOOKED.read_bytes().replace(b"flour", raw))
            self.assertEqual(self.analyse("iis", model)[0]["sets"][0]["members"][0]["name"], name)

    def test_the_verifier_tells_true_sets_from_false_ones(self):
        members = self.analyse("iis", OVERBOOKED)[0]["sets"][0]["members"]
        model = verify_iis.mps_model.read(OVERBOOKED)
        oven = {"kind": "row_upper", "name": "oven"}
        self.assertEqual(verify_iis.depth(verify_iis.inequalities(model, members)), 20 / verify_iis.Fraction(8))
        for wrong in (members[1:], [*members, oven], [oven, *members[1:]]):
            with self.assertRaises(ValueError):
                verify_iis.depth(verify_iis.inequalities(model, wrong))


class Ranges(AnalysisTest):
    def test_example(self):
        answer, text = self.analyse("ranges", BAKERY)
        self.assertEqual([entry["name"] for entry in answer["sides"]], ["flour", "butter", "oven"])
        self.assertRegex(text, r"(?m)^bread +12 +18 +17 +21.25$")
        self.assertRegex(text, r"(?m)^flour +2.6 +200 +180 +202.5$")
        flour = answer["sides"][0]
        model = self.folder / "model.mps"
        for side, is_inside in ((flour["upper"] - 0.01, True), (flour["upper"] + 0.01, False)):
            model.write_text(BAKERY.read_text().replace(" 200", f" {side}"))
            on_line = answer["objective"] + 2.6 * (side - 200)
            self.assertEqual(abs(self.solve(model)["objective"] - on_line) < 1e-8, is_inside)

    def test_start_from_a_result(self):
        start = self.folder / "start.json"
        farkas("solve", BAKERY, "--json", start)
        options = ("--set", "LPITERLIMIT=0", "--set", "PRESOLVE=0")
        self.assertEqual(self.analyse("ranges", BAKERY, *options)[0]["status"], "limit")
        self.assertEqual(self.analyse("ranges", BAKERY, *options, "--start", start)[0]["status"], "optimal")

    def test_models_without_ranges(self):
        answer, text = self.analyse("ranges", OVERBOOKED)
        self.assertEqual((answer["status"], answer["costs"]), ("infeasible", None))
        self.assertIn("No ranges", text)
        self.assert_fails(1, "LPs only", "ranges", DEPOTS)


class Both(AnalysisTest):
    def test_time_limit_includes_reading(self):
        pipe = self.folder / "pipe"
        os.mkfifo(pipe)
        for command in ("iis", "ranges"):
            self.assertEqual(self.analyse(command, pipe, "--time-limit", "0.05")[0]["status"], "limit")

    def test_the_model_file_is_not_overwritten(self):
        model = self.folder / "model.mps"
        model.write_text(BAKERY.read_text())
        for command in ("iis", "ranges"):
            self.assert_fails(1, "it is the model file", command, model, "--json", model)

    def test_outputmask_and_outputtol_shape_the_tables(self):
        for command in ("solve", "ranges"):
            text = farkas(command, BAKERY, "--set", "OUTPUTMASK=?r").stdout
            self.assertRegex(text, r"(?m)^bread +12\b")
            self.assertNotRegex(text, r"(?m)^(rolls|pastries|flour)")
            text = farkas(command, BAKERY, "--set", "OUTPUTTOL=11").stdout
            self.assertRegex(text, r"(?m)^bread +12\b")
            self.assertRegex(text, r"(?m)^pastries +0\b")


if __name__ == "__main__":
    unittest.main()
