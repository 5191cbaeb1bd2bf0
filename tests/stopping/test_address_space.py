"""The program under a real limit on its address space, as `ulimit -v` sets."""

import json
import os
import random
import resource
import subprocess
import tempfile
import unittest
from pathlib import Path

FARKAS = os.environ.get("FARKAS", Path(__file__).resolve().parents[2] / "build/release/bin/farkas")
MEBIBYTE = 1 << 20


def market_split():
    """Has solutions at once, and a tree that no machine can hold."""
    draw = random.Random(1)
    rows = []
    for i in range(7):
        weights = [draw.randrange(100) for _ in range(60)]
        terms = " + ".join(f"{weight} x{j}" for j, weight in enumerate(weights))
        rows.append(f"{terms} + s{i} = {sum(weights) // 2}")
    slacks, binaries = " + ".join(f"s{i}" for i in range(7)), " ".join(f"x{j}" for j in range(60))
    return "\n".join(["Minimize", slacks, "Subject To", *rows, "Binaries", binaries, "End", ""])


def dense_lp():
    draw = random.Random(2)
    rows = [" + ".join(f"{draw.randint(1, 99)} x{j}" for j in range(300)) + " <= 1000" for _ in range(200)]
    return "\n".join(["Maximize", " + ".join(f"x{j}" for j in range(300)), "Subject To", *rows, "End", ""])


class AddressSpace(unittest.TestCase):
    def solve(self, text, room, *options):
        """Solves with `room` more bytes than the program has when it opens the model."""
        folder = Path(self.enterContext(tempfile.TemporaryDirectory()))
        pipe, result = folder / "model", folder / "result.json"
        os.mkfifo(pipe)
        command = [FARKAS, "solve", pipe, "--quiet", "--json", result, "--time-limit", "300", *options]
        with subprocess.Popen(command, stderr=subprocess.PIPE, text=True) as process:
            with pipe.open("w") as model:
                size = int(Path(f"/proc/{process.pid}/statm").read_text().split()[0]) * resource.getpagesize()
                if size > 1 << 40:
                    process.kill()
                    self.skipTest("a sanitizer cannot run under such a limit")
                resource.prlimit(process.pid, resource.RLIMIT_AS, (size + room, size + room))
                model.write(text)
            errors = process.communicate()[1]
        self.assertEqual(process.returncode, 0, errors)
        return json.loads(result.read_text()), errors

    def test_a_search_keeps_its_best_solution(self):
        # Enough for the reader's buffer, with the 16 MiB that the allocator takes ahead.
        answer, errors = self.solve(market_split(), 21 * MEBIBYTE, "--threads", "1", "--set", "NODESELECTION=2")
        self.assertIn("ran out of memory", errors)
        self.assertEqual(answer["status"], "limit")
        self.assertGreater(answer["objective"], answer["bound"])
        self.assertAlmostEqual(sum(answer["x"][:7]), answer["objective"], places=5)

    def test_the_blas_does_not_wait_for_memory(self):
        answer, errors = self.solve(dense_lp(), 40 * MEBIBYTE, "--set", "DEFAULTALG=4")
        # On some processors the BLAS multiplies small blocks without a buffer.
        self.assertEqual(answer["status"], "limit" if "ran out of memory" in errors else "optimal")


if __name__ == "__main__":
    unittest.main()
