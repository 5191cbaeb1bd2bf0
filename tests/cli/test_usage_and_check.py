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
        self.assert_fails(2, "RESULT", "check", BAKERY)
        self.assert_fails(2, "--fast", "solve", BAKERY, "--fast")
        self.assert_fails(2, "--json", "solve", BAKERY, "--json", "")
        self.assert_fails(2, "CONTROL=VALUE", "solve", BAKERY, "--set", "PRESOLVE")
        self.assert_fails(2, "PRESOLVE", "solve", BAKERY, "--set", "PRESOLV=0")
        self.assert_fails(2, "TIMELIMIT", "solve", BAKERY, "--time-limit", "soon")
        self.assert_fails(2, "THREADS", "solve", BAKERY, "--threads", "1.5")
        self.assert_fails(2, "only one file", "solve", "-", "--start", "-")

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

    def test_solution_files(self):
        solution = self.folder / "plan.sol"
        for model, text, status, words in (
            (BAKERY, "bread 12\nrolls 40\npastries 10\n", 0, "objective 1076"),
            (BAKERY, "bread 13\nrolls 40\npastries 10\n", 1, "violates"),
            (BAKERY, "=obj= 1000\nbread 10\n", 1, "objective"),
            (BAKERY, "bread 10\ncake 1\n", 1, "plan.sol:2: unknown column 'cake'"),
            (DEPOTS, "open_north 1\n", 1, "demand_"),
        ):
            with self.subTest(text):
                solution.write_text(text)
                done = farkas("check", model, solution)
                self.assertEqual(done.returncode, status, done.stderr)
                self.assertIn(words, done.stderr if status else done.stdout)

    def test_a_model_is_no_result(self):
        self.assert_fails(1, "not valid JSON", "check", BAKERY, BAKERY)


if __name__ == "__main__":
    unittest.main()
