"""--checkpoint and --resume."""

import subprocess
import unittest

from market_split import MarketSplit, open_nodes_in
from program import DEPOTS, ProgramTest


class Checkpoints(ProgramTest):
    def setUp(self):
        super().setUp()
        self.model = MarketSplit(self.folder / "split.lp", 3, 22)
        self.checkpoint = self.folder / "search.checkpoint"

    def stop_early(self):
        answer = self.solve(self.model.path, "--checkpoint", self.checkpoint, "--set", "MAXNODE=100")
        self.assertEqual(answer["status"], "limit")

    def assert_resumes(self, *options):
        answer = self.solve(self.model.path, "--resume", self.checkpoint, *options)
        self.assertEqual((answer["status"], answer["objective"]), ("optimal", self.model.optimum()))

    def test_a_stopped_search_goes_on_with_any_number_of_threads(self):
        self.stop_early()
        self.assert_resumes("--threads", "1")
        self.assert_resumes("--threads", "3", "--checkpoint", self.checkpoint)
        self.assertEqual(open_nodes_in(self.checkpoint), 0)

    def test_a_killed_search_goes_on(self):
        options = ("--checkpoint", self.checkpoint, "--set", "CHECKPOINTTIME=0")
        process = self.launch("solve", self.model.path, *options, stdout=subprocess.DEVNULL)
        self.wait_until(lambda: open_nodes_in(self.checkpoint) > 10 or process.poll() is not None)
        process.kill()
        process.wait()
        self.assert_resumes()

    def test_a_foreign_or_damaged_checkpoint_is_refused_and_kept(self):
        self.stop_early()
        text = self.checkpoint.read_text()
        files = ("--resume", self.checkpoint, "--checkpoint", self.checkpoint)
        self.assert_fails(1, "search.checkpoint:2: the checkpoint belongs to another model", "solve", DEPOTS, *files)
        self.assertEqual(self.checkpoint.read_text(), text)
        self.checkpoint.write_text(text[: len(text) // 2])
        self.assert_fails(1, "damaged", "solve", self.model.path, *files)

    def test_no_other_file_is_overwritten(self):
        self.stop_early()
        solve = ("solve", self.model.path)
        self.assert_fails(1, "it is the model file", *solve, "--checkpoint", self.model.path)
        self.assert_fails(1, "it is the model file", *solve, "--set", f"CHECKPOINTFILE={self.model.path}")
        self.assert_fails(1, "it is the --resume file", *solve, "--resume", self.checkpoint, "--json", self.checkpoint)
        self.assert_fails(2, "needs a file", *solve, "--checkpoint", "-")


if __name__ == "__main__":
    unittest.main()
