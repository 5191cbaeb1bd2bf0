"""farkas-mpi on this machine, over shared memory."""

import os
import signal
import subprocess
import sys
import unittest
from pathlib import Path

sys.path.append(str(Path(__file__).resolve().parents[1] / "cli"))

from endless import EndlessModel
from market_split import MarketSplit, open_nodes_in
from program import BAKERY, DEPOTS, FARKAS, OVERBOOKED, ProgramTest

FARKAS_MPI = Path(FARKAS).with_name("farkas-mpi")
# Open MPI 4 and 5 call the shared-memory transport by different names, so the others are ruled out.
SETTINGS = {
    "OMPI_ALLOW_RUN_AS_ROOT": "1",
    "OMPI_ALLOW_RUN_AS_ROOT_CONFIRM": "1",
    "OMPI_MCA_pml": "ob1",
    "OMPI_MCA_btl": "^tcp,openib,ofi,uct",
    "OMPI_MCA_oob_tcp_if_include": "lo",
}


class Ranks(ProgramTest):
    def start(self, ranks, *arguments):
        command = ["mpirun", "--oversubscribe", "--bind-to", "none", "-n", str(ranks), FARKAS_MPI, "solve", *arguments]
        streams = {"stdin": subprocess.DEVNULL, "stdout": subprocess.PIPE, "stderr": subprocess.STDOUT}
        process = self.enterContext(subprocess.Popen(command, env=os.environ | SETTINGS, text=True, **streams))
        self.addCleanup(process.terminate)
        return process

    def solve_on(self, ranks, model, *options):
        process = self.start(ranks, model, "--json", self.result, *options)
        self.log = process.communicate(timeout=300)[0]
        self.assertEqual(process.returncode, 0, self.log)
        return self.written_result()

    @staticmethod
    def ranks_of(mpirun):
        """The processes that this launcher has started."""
        listing = subprocess.run(["pgrep", "-P", str(mpirun.pid)], capture_output=True, text=True, check=True)
        return sorted(map(int, listing.stdout.split()))

    def test_each_kind_of_model_gets_the_serial_answer(self):
        for model in (BAKERY, DEPOTS, OVERBOOKED):
            serial, spread = self.solve(model), self.solve_on(2, model)
            self.assertEqual(serial.keys(), spread.keys())
            self.assertEqual(serial["status"], spread["status"])
            self.assert_close([spread["objective"] or 0], [serial["objective"] or 0])

    def test_ranks_reach_the_optimum_by_racing_and_by_sharing(self):
        model = MarketSplit(self.folder / "split.lp", 3, 22)
        checkpoint = self.folder / "search.checkpoint"
        self.solve(model.path, "--checkpoint", checkpoint, "--set", "MAXNODE=20")
        for ranks in (2, 4):
            for options in ([], ["--resume", checkpoint]):
                answer = self.solve_on(ranks, model.path, *options)
                self.assertEqual((answer["status"], answer["objective"]), ("optimal", model.optimum()))
            self.assertIn(f"among {ranks} ranks", self.log)

    def test_the_search_goes_on_after_a_rank_is_killed(self):
        model = MarketSplit(self.folder / "split.lp", 4, 34)
        checkpoint = self.folder / "search.checkpoint"
        files = ("--checkpoint", checkpoint, "--resume", checkpoint)
        self.solve(model.path, *files[:2], "--set", "MAXNODE=20")
        process = self.start(4, model.path, *files, "--set", "CHECKPOINTTIME=0", "--quiet")
        self.wait_until(lambda: open_nodes_in(checkpoint) > 100)
        os.kill(self.ranks_of(process)[-1], signal.SIGKILL)
        process.communicate(timeout=120)
        self.assertNotEqual(process.returncode, 0)
        self.assertGreater(open_nodes_in(checkpoint), 0)
        answer = self.solve_on(2, model.path, *files)
        self.assertEqual((answer["status"], answer["objective"]), ("optimal", model.optimum()))

    def test_a_signal_after_the_race_leaves_the_best_solution(self):
        model = EndlessModel(self.folder / "endless.lp")
        process = self.start(2, model.path, "--json", self.result)
        self.assertTrue(any(line.startswith("Sharing") for line in process.stdout))
        os.kill(self.ranks_of(process)[-1], signal.SIGTERM)
        process.communicate(timeout=120)
        answer = self.written_result()
        self.assertEqual((answer["status"], answer["objective"]), ("interrupted", model.BEST))

    def test_bad_input_ends_all_ranks_with_the_cause(self):
        process = self.start(2, DEPOTS, "--resume", DEPOTS)
        self.assertIn("this is no checkpoint", process.communicate(timeout=120)[0])
        self.assertEqual(process.returncode, 1)


if __name__ == "__main__":
    unittest.main()
