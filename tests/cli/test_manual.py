"""Runs the examples of the manual and of --help.

In a page, an indented block that opens with a comment such as `\\ crew.lp` is that file. In any other, each line after
`$ ` is a command, and what follows is its output, in which `...` stands for anything. Blanks may differ, and so may
the numbers of a block that follows the comment `<!-- The figures vary. -->`.
"""

import os
import re
import shutil
import subprocess
import textwrap
import unittest
from pathlib import Path

from program import BAKERY, DEPOTS, FARKAS, ROOT, ProgramTest, farkas

BLOCK = re.compile(r"(?m)(^<!-- The figures vary\. -->\n)?^\n((?: {4}.*\n(?:\n(?= {4}))?)+)")


def single_spaced(text):
    return "".join(" ".join(line.split()) + "\n" for line in text.splitlines() if line.strip())


def pattern_of(output, figures_vary):
    pieces = [re.escape(piece) for piece in re.split(r" ?\.\.\.\s?", single_spaced(output))]
    pattern = r"\A" + r"[\s\S]*".join(pieces) + r"\Z"
    return re.sub(r"\d+(\\\.\d+)?(e\\[-+]\d+)?", lambda _: r"[-+.\de]+", pattern) if figures_vary else pattern


class Examples(ProgramTest):
    def run_command(self, command):
        path = f"{Path(FARKAS).parent}:{os.environ['PATH']}"
        shell = ["bash", "-o", "pipefail", "-c", f"exec 2>&1; {command}"]
        done = subprocess.run(
            shell, cwd=self.folder, env=os.environ | {"PATH": path}, capture_output=True, text=True, timeout=120
        )
        self.assertEqual(done.returncode, 0, done.stdout)
        return single_spaced(done.stdout)

    def run_page(self, name):
        shutil.copytree(ROOT / "examples", self.folder / "examples")
        page = (ROOT / "docs" / name).read_text()
        commands = 0
        for figures_vary, indented in BLOCK.findall(page):
            block = textwrap.dedent(indented)
            if file := re.match(r"[\\*#] (\w+\.\w+)\n", block):
                (self.folder / file[1]).write_text(block)
            for example in re.split(r"(?m)^\$ ", block)[1:]:
                command, output = example.split("\n", 1)
                commands += 1
                with self.subTest(command):
                    self.assertRegex(self.run_command(command), pattern_of(output, figures_vary))
        self.assertEqual(commands, page.count("    $ "))
        self.assertGreater(commands, 0)

    def test_command_line(self):
        self.run_page("command-line.md")

    def test_modelling(self):
        self.run_page("modelling.md")

    def test_tuning(self):
        self.run_page("tuning.md")

    def test_analysis(self):
        self.run_page("analysis.md")

    def test_help(self):
        shutil.copy(DEPOTS, self.folder / "plan.mps")
        farkas("convert", BAKERY, self.folder / "diet.lp")
        commands = re.findall(r"(?m)^  ([a-z]+) ", farkas("--help").stdout.split("Examples:")[0])
        self.assertIn("convert", commands)
        for words in ([], *([command] for command in commands)):
            examples = farkas(*words, "--help").stdout.split("Examples:\n")[1].splitlines()
            self.assertTrue(examples)
            for example in examples:
                with self.subTest(example):
                    self.run_command(example)


if __name__ == "__main__":
    unittest.main()
