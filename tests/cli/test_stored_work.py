"""--solution, --basis and --start, and outputs that cannot be written."""

import gzip
import json
import resource
import unittest

from program import BAKERY, DEPOTS, OVERBOOKED, ProgramTest, farkas, values_in


class StoredWorkTest(ProgramTest):
    def setUp(self):
        super().setUp()
        self.solution = self.folder / "plan.sol"
        self.basis = self.folder / "plan.bas"


class WritingAndStarting(StoredWorkTest):
    def test_solution_of_an_lp(self):
        self.solve(BAKERY, "--solution", self.solution)
        values = values_in(self.solution)
        self.assertEqual(list(values), ["=obj=", "bread", "rolls", "pastries"])
        self.assert_close(values.values(), [1076, 12, 40, 10])

    def test_solution_of_a_mip_is_the_final_one_and_starts_the_next_run(self):
        answer = self.solve(DEPOTS, "--solution", self.solution)
        self.assertEqual(list(values_in(self.solution).values()), [answer["objective"], *answer["x"]])
        disguised = self.folder / "start.json"
        disguised.write_bytes(gzip.compress(self.solution.read_text().encode("utf-16")))
        for start, text in ((self.solution, None), (disguised, None), ("-", self.solution.read_text())):
            done = farkas("solve", DEPOTS, "--start", start, input=text)
            self.assertRegex(done.stdout, r" 1180 .* \* start\n")

    def test_basis_starts_the_next_run_at_the_optimum(self):
        self.assertGreater(self.solve(BAKERY, "--set", "PRESOLVE=0", "--basis", self.basis)["iterations"], 0)
        # All three products are made, and all three rows are at their upper sides.
        self.assertEqual([line.split()[0] for line in self.basis.read_text().splitlines()[1:-1]], ["XU"] * 3)
        self.assertEqual(self.solve(BAKERY, "--set", "PRESOLVE=0", "--start", self.basis)["iterations"], 0)
        done = farkas("ranges", BAKERY, "--start", self.basis, "--set", "LPITERLIMIT=0", "--set", "PRESOLVE=0")
        self.assertIn("Objective   1076", done.stdout)

    def test_a_start_of_another_model_is_refused_with_its_line(self):
        self.solve(BAKERY, "--solution", self.solution, "--basis", self.basis)
        for start in (self.solution, self.basis):
            self.assert_fails(1, f"{start}:2: unknown column 'bread'", "solve", DEPOTS, "--start", start)

    def test_a_start_of_no_use_warns(self):
        for model, start, words in ((BAKERY, self.solution, "from a basis"), (DEPOTS, self.basis, "from a solution")):
            self.solve(model, "--solution", self.solution, "--basis", self.basis)
            self.assert_fails(0, f"starts {words}, and this file holds none", "solve", model, "--start", start)

    def test_standard_output_gets_one_solution_and_no_log(self):
        self.solve(DEPOTS, "--solution", self.solution)
        self.assertEqual(farkas("solve", DEPOTS, "--solution", "-").stdout, self.solution.read_text())
        self.assertEqual(json.loads(farkas("solve", DEPOTS, "--json", "-").stdout)["status"], "optimal")

    def test_a_run_that_finds_nothing_leaves_the_files(self):
        unbounded = self.folder / "unbounded.lp"
        unbounded.write_text("Maximize\n x\nSubject To\n x - y <= 1\nEnd\n")
        self.solution.write_text("kept")
        self.basis.write_text("kept")
        for model, *options in ([OVERBOOKED], [unbounded], [DEPOTS, "--time-limit", "0"]):
            self.assert_fails(0, "plan.sol: not written", "solve", model, "--solution", self.solution, *options)
        interior = ("--set", "DEFAULTALG=4", "--set", "CROSSOVER=0")
        self.assert_fails(0, "plan.bas: not written", "solve", BAKERY, "--basis", self.basis, *interior)
        self.assertEqual((self.solution.read_text(), self.basis.read_text()), ("kept", "kept"))


def limit_file_size():
    resource.setrlimit(resource.RLIMIT_FSIZE, (50, 50))


class FailingOutputs(StoredWorkTest):
    OUTPUTS = ("--json", "--solution", "--basis", "--report")

    def test_bad_paths_are_refused_before_the_solve(self):
        model, controls, link = (self.folder / name for name in ("model.mps", "quick", "link"))
        model.write_text(BAKERY.read_text())
        controls.write_text("CRASH 0")
        link.symlink_to(model)
        for option in self.OUTPUTS:
            for path, cause in (
                (self.folder / "absent" / "out", "No such file"),
                (self.folder, "it is a directory"),
                (link, "it is the model file"),
                (controls, "it is the --controls file"),
            ):
                done = farkas("solve", model, "--controls", controls, option, path)
                self.assertEqual((done.returncode, done.stdout), (1, ""))
                self.assertIn(f"{path}: cannot write: {cause}", done.stderr)
        with model.open() as source:
            self.assertIn("it is the model file", farkas("solve", "-", "--solution", model, stdin=source).stderr)
        self.assertEqual(model.read_text(), BAKERY.read_text())

    def test_outputs_do_not_share_a_file(self):
        done = farkas("solve", BAKERY, "--json", "out", "--basis", self.folder / "." / "out", cwd=self.folder)
        self.assertEqual(done.returncode, 1)
        self.assertIn("it is the --json file", done.stderr)
        self.assert_fails(1, "it is the --json file", "solve", BAKERY, "--json", "-", "--solution", "-")
        self.assert_fails(1, "it is the --start file", "solve", BAKERY, "--start", self.basis, "--report", self.basis)
        self.assertEqual(list(self.folder.iterdir()), [])

    def test_a_full_disk_is_an_error_that_spares_the_other_outputs(self):
        for full in self.OUTPUTS:
            paths = {option: self.folder / (full + option) for option in self.OUTPUTS if option != full}
            others = [word for pair in paths.items() for word in pair]
            self.assert_fails(1, "/dev/full: cannot write: No space", "solve", DEPOTS, full, "/dev/full", *others)
            self.assertTrue(all(path.stat().st_size > 0 for path in paths.values()))

    def test_a_failed_save_warns_and_the_search_goes_on(self):
        self.solution.write_text("kept")
        done = farkas("solve", DEPOTS, "--solution", self.solution, "--json", "-", preexec_fn=limit_file_size)
        cause = f"{self.solution}: cannot write: File too large"
        self.assertEqual(done.stderr, f"warning: the best solution so far is not saved: {cause}\nfarkas: {cause}\n")
        self.assertEqual((done.returncode, json.loads(done.stdout)["status"]), (1, "optimal"))
        self.assertEqual([path.read_text() for path in self.folder.iterdir()], ["kept"])


if __name__ == "__main__":
    unittest.main()
