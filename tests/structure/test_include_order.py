"""A folder includes only from itself and from the folders before it."""

import re
import unittest
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
ORDER = [
    "farkas",  # the public headers
    "base",
    "controls",
    "model",
    "io",
    "linalg",
    "presolve",
    "simplex",
    "active_set",
    "barrier",
    "mip",
    "solve",
    "analysis",
    "incremental",
    "c",
]


def includes(folder):
    """Pairs of a file below the folder and a header of the project that it includes."""
    for path in sorted(folder.rglob("*")):
        if path.suffix in (".h", ".cpp"):
            for header in re.findall(r'(?m)^\s*#\s*include\s+"([^"]+)"', path.read_text()):
                yield path, header


class IncludeOrder(unittest.TestCase):
    def test_engine_folders_include_only_earlier_ones(self):
        for folder in [ROOT / "include" / "farkas", *(ROOT / "src").iterdir()]:
            self.assertIn(folder.name, ORDER)
            allowed = ORDER[: ORDER.index(folder.name) + 1]
            for path, header in includes(folder):
                with self.subTest(file=str(path.relative_to(ROOT)), header=header):
                    self.assertIn(header.split("/")[0], allowed)

    def test_front_ends_include_only_public_headers(self):
        found = [*includes(ROOT / "cli"), *includes(ROOT / "matlab"), *includes(ROOT / "python")]
        self.assertTrue(found)
        for path, header in found:
            with self.subTest(file=str(path.relative_to(ROOT)), header=header):
                self.assertNotIn(header.split("/")[0], ["..", *ORDER[1:]])


if __name__ == "__main__":
    unittest.main()
