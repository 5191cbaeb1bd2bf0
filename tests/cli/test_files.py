"""Files as people save them, standard input, and input that is too large."""

import csv
import gzip
import json
import resource
import unittest
from pathlib import Path

from program import BAKERY, FARKAS, ProgramTest, farkas

# 3 soup + 2 salad is greatest at the corner (3, 1) of the three that the rows leave: (0, 2), (3, 1) and (3, 0).
LUNCH = """\\ lunch
Maximize
 gain: 3 soup + 2 salad
Subject To
 pots: soup + salad <= 4
 bowls: soup + 3 salad <= 6
Bounds
 soup <= 3
End
"""


def ways_to_save(text):
    accented = text.replace("soup", "purée").replace("bread", "bröd")
    return {
        "mark": text.encode("utf-8-sig"),
        "utf-16": accented.replace("\n", "\r\n").encode("utf-16"),
        "latin-1": accented.encode("latin-1"),
        "utf-8": accented.encode(),
        "cr": text.replace("\n", "\r").encode(),
        "tabs": text.replace(" ", "\t").encode(),
        "blank lines": ("\n" + text.replace("\n", " \n\n")).encode(),
        "no final newline": text.rstrip().encode(),
        "packed": gzip.compress(text.encode("utf-16")),
    }


class SavedFiles(ProgramTest):
    def assert_cases(self, name):
        folder = Path(__file__).parent / "cases" / name
        cases = list(csv.reader((folder / "expected.tsv").read_text().splitlines(), delimiter="\t"))[1:]
        self.assertEqual(len(cases), len([*folder.glob("*.lp"), *folder.glob("*.mps")]))
        for file, expected in cases:
            with self.subTest(file):
                if expected.startswith("error:"):
                    self.assert_fails(1, expected.removeprefix("error:"), "solve", folder / file)
                    continue
                answer = self.solve(folder / file)
                self.assertEqual(answer["status"], expected if expected.isalpha() else "optimal")
                if not expected.isalpha():
                    self.assert_close([answer["objective"]], [float(expected)])

    def test_lp_files_that_are_often_misread_or_missolved(self):
        self.assert_cases("lp")

    def test_files_that_other_programs_wrote(self):
        # From GLPK 5.0, HiGHS 1.16, PuLP 3.3 and Pyomo 6.11. GLPK leaves the objective's constant out of its MPS.
        self.assert_cases("exported")

    def test_every_way_to_save_gives_the_same_answer(self):
        for text, expected in [(LUNCH, [11, 3, 1]), (BAKERY.read_text(), [1076, 12, 40, 10])]:
            for way, content in ways_to_save(text).items():
                with self.subTest(way=way, objective=expected[0]):
                    model = self.folder / f"{way} {expected[0]}.TXT"
                    model.write_bytes(content)
                    answer = self.solve(model)
                    self.assert_close([answer["objective"], *answer["x"]], expected)

    def test_standard_input(self):
        done = farkas("solve", "-", "--json", self.result, input=LUNCH)
        self.assertEqual(done.returncode, 0, done.stderr)
        self.assert_close(json.loads(self.result.read_text())["x"], [3, 1])
        done = farkas("solve", "-", input=LUNCH.replace("<= 4", "<= 4,5"))
        self.assertEqual(done.returncode, 1)
        self.assertIn("standard input:5: '4,5' is not a number", done.stderr)


def limit_memory():
    resource.setrlimit(resource.RLIMIT_AS, (200 << 20, 200 << 20))


class LargeInput(ProgramTest):
    def test_file_beyond_the_limit_is_refused_unread(self):
        model = self.folder / "huge.mps"
        with model.open("wb") as file:
            file.truncate(17 << 30)
        self.assert_fails(1, "huge.mps: the content is larger than the limit of 16 GiB", "solve", model)

    def test_endless_zeros_are_refused(self):
        self.assert_fails(1, "binary data", "solve", "/dev/zero")

    def test_file_that_unpacks_beyond_the_memory_is_refused(self):
        if b"__asan_init" in Path(FARKAS).read_bytes():
            self.skipTest("AddressSanitizer cannot start under a limit on the address space")
        model = self.folder / "long.mps.gz"
        model.write_bytes(gzip.compress(b"* a comment\n" * 100_000) * 300)
        done = farkas("solve", model, preexec_fn=limit_memory)
        self.assertEqual(done.returncode, 1, done.stderr)
        self.assertIn("long.mps.gz: there is not enough memory to read the file", done.stderr)


if __name__ == "__main__":
    unittest.main()
