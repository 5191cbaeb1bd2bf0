"""The shared library exports what the public headers declare, and nothing else."""

import os
import re
import subprocess
import unittest
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
BUILD = Path(os.environ["FARKAS"]).parents[1]
LIBRARY = BUILD / "lib" / "libfarkas.so"
HEADERS = re.sub(r"//.*", "", "".join(path.read_text() for path in (ROOT / "include" / "farkas").glob("*.h")))

# Declarations at namespace level start in the first column, whether or not they have the export mark.
FUNCTIONS = set(re.findall(r"(?m)^(?!typedef|inline|template|using|extern)[\w\[][^(){}=;#]*?(\w+)\(", HEADERS))
CLASSES = set(re.findall(r"(?m)^class (?:FARKAS_API )?(\w+)", HEADERS))


def output_of(*command):
    return subprocess.run(command, capture_output=True, text=True, check=True).stdout


def exported(path):
    lines = output_of("nm", "--dynamic", "--defined-only", "--demangle", path).splitlines()
    return [line.split(maxsplit=2)[2] for line in lines]


def owner(symbol):
    """The function or class of Farkas that a symbol belongs to, or else the symbol."""
    match = re.match(r"(?:typeinfo (?:name )?for |vtable for )?farkas::(\w+)", symbol)
    return match[1] if match else symbol


class Exports(unittest.TestCase):
    def test_the_exports_are_the_public_functions_and_classes(self):
        self.assertLessEqual({"solve", "read_model", "farkas_solve"}, FUNCTIONS)
        self.assertEqual({owner(symbol) for symbol in exported(LIBRARY)}, FUNCTIONS | CLASSES)

    def test_the_library_has_a_versioned_name(self):
        self.assertRegex(output_of("readelf", "--dynamic", LIBRARY), r"\(SONAME\).*\[libfarkas\.so\.\d+\.\d+\]")

    def test_no_wrapped_function_is_left_to_the_program(self):
        self.assertNotRegex(output_of("nm", "--dynamic", LIBRARY), r"__wrap_|__real_|blas_memory")


if __name__ == "__main__":
    unittest.main()
