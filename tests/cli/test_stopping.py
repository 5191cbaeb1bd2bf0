"""Limits and real signals. Nothing here ends by itself, so no test depends on speed."""

import os
import signal
import subprocess
import unittest

from endless import EndlessModel
from program import DEPOTS, ProgramTest, values_in

SIGNALS = (signal.SIGINT, signal.SIGTERM)


class WhileReading(ProgramTest):
    def setUp(self):
        super().setUp()
        self.pipe = self.folder / "pipe"
        os.mkfifo(self.pipe)

    def launch_reading(self, *arguments):
        """Returns once the program reads its standard input: a pipe holds far less than is sent."""
        process = self.launch("solve", "--quiet", *arguments, stdin=subprocess.PIPE, stderr=subprocess.DEVNULL)
        process.stdin.write(b"\n" * 4_000_000)
        process.stdin.flush()
        return process

    def test_time_limit_includes_reading(self):
        for files in ([self.pipe], [DEPOTS, "--start", self.pipe]):
            answer = self.solve(*files, "--time-limit", "0.05")
            self.assertEqual((answer["status"], answer["x"]), ("limit", None))

    def test_signals_leave_a_result(self):
        for number in SIGNALS:
            for files in (["-"], [DEPOTS, "--start", "-"]):
                process = self.launch_reading(*files, "--json", self.result)
                process.send_signal(number)
                self.assertEqual(process.wait(120), 0)
                self.assertEqual(self.written_result()["status"], "interrupted")
                self.result.unlink()

    def test_a_result_that_is_also_the_start_is_kept(self):
        earlier = self.solve(DEPOTS)
        self.assertEqual(self.solve(self.pipe, "--start", self.result, "--time-limit", "0.05"), earlier)

    def test_a_second_ctrl_c_ends_a_run_that_is_stuck(self):
        process = self.launch_reading("-", "--json", self.pipe)  # Nothing ever reads this pipe.
        self.wait_until(lambda: process.send_signal(signal.SIGINT) or process.poll() is not None)
        self.assertEqual(process.returncode, -signal.SIGINT)


class WhileSearching(ProgramTest):
    def setUp(self):
        super().setUp()
        self.model = EndlessModel(self.folder / "endless.lp")
        self.solution = self.folder / "best.sol"

    def launch_until_best(self, *options):
        """Better solutions follow the start far sooner than the saver has rested, and after the best comes none."""
        self.solution.write_text("=obj= 1000\n" + self.model.poor_start())
        files = ("--start", self.solution, "--solution", self.solution)
        process = self.launch("solve", self.model.path, "--quiet", "--set", "PRESOLVE=0", *files, *options)
        self.wait_until(lambda: values_in(self.solution)["=obj="] == self.model.BEST)
        return process

    def assert_best_is_saved(self):
        x = values_in(self.solution)
        self.assertEqual((x.pop("=obj="), self.model.objective(x)), (self.model.BEST, self.model.BEST))
        return list(x.values())

    def test_signals_give_the_best_solution_and_the_bound(self):
        for number in SIGNALS:
            process = self.launch_until_best("--json", self.result)
            process.send_signal(number)
            self.assertEqual(process.wait(120), 0)
            answer = self.written_result()
            self.assertEqual((answer["status"], answer["x"]), ("interrupted", self.assert_best_is_saved()))
            # The relaxation takes every bonus, and needs no waiver.
            self.assertAlmostEqual(answer["bound"], -self.model.BONUSES, places=4)

    def test_a_killed_run_loses_nothing(self):
        process = self.launch_until_best()
        process.kill()
        self.assertEqual(process.wait(120), -signal.SIGKILL)
        self.assert_best_is_saved()
        resumed = self.solve(self.model.path, "--start", self.solution, "--set", "MAXMIPSOL=1")
        self.assertEqual((resumed["objective"], resumed["nodes"]), (self.model.BEST, 0))


if __name__ == "__main__":
    unittest.main()
