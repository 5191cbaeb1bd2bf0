import json
import unittest

from program import BAKERY, DEPOTS, ProgramTest, farkas


class Usage(ProgramTest):
    def test_help_and_version(self):
        self.assertRegex(farkas("--version").stdout, r"^farkas \d+\.\d+\.\d+\n$")
        done = farkas("solve", "--help")
        self.assertEqual(done.returncode, 0)
        self.assertIn("--time-limit", done.stdout)

    def test_wrong_usage(self):
        self.assert_fails(2, "solve")
        self.assert_fails(2, "slove", "slove")
        self.assert_fails(2, "FILE", "solve")
        self.assert_fails(2, "RESULT.json", "check", BAKERY)
        self.assert_fails(2, "--fast", "solve", BAKERY, "--fast")
        self.assert_fails(2, "--json", "solve", BAKERY, "--json", "")
        self.assert_fails(2, "CONTROL=VALUE", "solve", BAKERY, "--set", "PRESOLVE")
        self.assert_fails(2, "PRESOLVE", "solve", BAKERY, "--set", "PRESOLV=0")
        self.assert_fails(2, "TIMELIMIT", "solve", BAKERY, "--time-limit", "soon")
        self.assert_fails(2, "THREADS", "solve", BAKERY, "--threads", "1.5")

    def test_controls_may_come_before_the_file(self):
        self.assert_fails(1, "no N row 'loss'", "solve", "--set", "PRESOLVE=0", "--set", "mpsobjname=loss", BAKERY)


class Check(ProgramTest):
    def test_true_results_pass(self):
        for model in (BAKERY, DEPOTS):
            self.solve(model)
            done = farkas("check", model, self.result)
            self.assertEqual(done.returncode, 0, done.stderr)
            self.assertIn("The check passed.", done.stdout)

    def test_altered_results_fail(self):
        answer = self.solve(BAKERY)
        for change in (
            {"objective": answer["objective"] + 1},
            {"x": [10, 0, 0], "objective": 180},
            {"x": [100, 0, 0], "objective": 1800},
            {"x": [None, 0, 0]},
            {"x": [10]},
            {"status": "infeasible"},
            {"status": "unbounded"},
        ):
            with self.subTest(change):
                self.result.write_text(json.dumps(answer | change))
                self.assert_fails(1, "error: ", "check", BAKERY, self.result)

    def test_a_result_must_be_json(self):
        self.assert_fails(1, "not valid JSON", "check", BAKERY, BAKERY)


if __name__ == "__main__":
    unittest.main()
