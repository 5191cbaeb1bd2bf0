"""Runs the examples. The blocks of a page share their variables, and the comments `#>` are what each block prints."""

import re
import shutil
from pathlib import Path

import pytest

ROOT = Path(__file__).resolve().parents[2]


@pytest.mark.parametrize("page", ["README.md", "docs/python.md", "docs/modelling-tools.md"])
def test_page(page, capsys):
    shutil.copytree(ROOT / "examples", "examples")
    blocks = re.findall(r"(?ms)^```python\n(.*?)^```", (ROOT / page).read_text())
    assert blocks
    variables = {}
    for block in blocks:
        exec(block, variables)
        assert capsys.readouterr().out.splitlines() == re.findall(r"#> (.*)", block), block
