"""Runs the farkas program as a user would."""

import json
import os
import subprocess
import tempfile
import unittest
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
FARKAS = os.environ.get("FARKAS", ROOT / "build/release/bin/farkas")
BAKERY = ROOT / "examples/bakery.mps"
DEPOTS = ROOT / "examples/depots.mps"


def farkas(*arguments, **how):
    return subprocess.run([FARKAS, *arguments], capture_output=True, text=True, timeout=120, check=False, **how)


class ProgramTest(unittest.TestCase):
    def setUp(self):
        self.folder = Path(self.enterContext(tempfile.TemporaryDirectory()))
        self.result = self.folder / "result.json"

    def solve(self, model, *options):
        done = farkas("solve", model, "--json", self.result, *options)
        self.assertEqual(done.returncode, 0, done.stderr)
        return json.loads(self.result.read_text())

    def assert_fails(self, status, words, *arguments):
        done = farkas(*arguments)
        self.assertEqual(done.returncode, status, done.stderr)
        self.assertIn(words.lower(), done.stderr.lower())

    def assert_close(self, values, expected):
        for value, wanted in zip(values, expected, strict=True):
            self.assertAlmostEqual(value, wanted, places=6)
