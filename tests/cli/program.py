"""Runs the farkas program as a user would."""

import json
import os
import subprocess
import tempfile
import time
import unittest
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
FARKAS = os.environ.get("FARKAS", ROOT / "build/release/bin/farkas")
BAKERY = ROOT / "examples/bakery.mps"
DEPOTS = ROOT / "examples/depots.mps"
OVERBOOKED = ROOT / "examples/overbooked.mps"


def farkas(*arguments, **how):
    return subprocess.run([FARKAS, *arguments], capture_output=True, text=True, timeout=120, check=False, **how)


def values_in(solution):
    """The lines of a solution file, `=obj=` among them."""
    return {name: float(value) for name, value in map(str.split, solution.read_text().splitlines())}


class ProgramTest(unittest.TestCase):
    def setUp(self):
        self.folder = Path(self.enterContext(tempfile.TemporaryDirectory()))
        self.result = self.folder / "result.json"

    def solve(self, model, *options):
        done = farkas("solve", model, "--json", self.result, *options)
        self.assertEqual(done.returncode, 0, done.stderr)
        return self.written_result()

    def written_result(self):
        return json.loads(self.result.read_text())

    def launch(self, *arguments, **how):
        """Starts the program, which does not outlive the test."""
        process = self.enterContext(subprocess.Popen([FARKAS, *arguments], **how))
        self.addCleanup(process.kill)
        return process

    def wait_until(self, condition):
        give_up = time.monotonic() + 120
        while not condition():
            self.assertLess(time.monotonic(), give_up, "waited in vain")
            time.sleep(0.01)

    def assert_fails(self, status, words, *arguments):
        done = farkas(*arguments)
        self.assertEqual(done.returncode, status, done.stderr)
        self.assertIn(words.lower(), done.stderr.lower())

    def assert_close(self, values, expected):
        for value, wanted in zip(values, expected, strict=True):
            self.assertAlmostEqual(value, wanted, places=6)
