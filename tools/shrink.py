#!/usr/bin/env python3
"""Shrinks an MPS model for as long as it keeps failing in the same way. docs/debugging.md has examples."""

from __future__ import annotations

import argparse
import copy
import json
import shlex
import subprocess
import sys
import tempfile
from collections.abc import Callable
from functools import partial
from pathlib import Path

import mps_model
from mps_model import Model
from simplifications import Simplification, all_simplifications

BUILT_FARKAS = Path(__file__).resolve().parent.parent / "build/release/bin/farkas"


def command_failure(command: list[str], timeout: float, path: Path) -> str | None:
    """How the command fails on the model, if it does."""
    words = [word.replace("{}", str(path)) for word in command]
    try:
        status = subprocess.run(words, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL, timeout=timeout).returncode
    except subprocess.TimeoutExpired:
        return "no end within the timeout"
    return f"exit status {status}" if status else None


def disagreement(options: argparse.Namespace, path: Path) -> str | None:
    """How two finished solves differ, if they do."""
    output = path.with_suffix(".json")
    results = []
    for controls in options.compare:
        command = [str(options.farkas), "solve", "{}", "--quiet", "--json", str(output)]
        command += [word for control in shlex.split(controls) for word in ("--set", control)]
        if command_failure(command, options.timeout, path):
            return None
        results.append(json.loads(output.read_text()))
    statuses = [result["status"] for result in results]
    if "limit" in statuses or "interrupted" in statuses:
        return None
    if statuses[0] != statuses[1]:
        return " against ".join(statuses)
    first, second = (result["objective"] for result in results)
    if statuses[0] == "optimal" and abs(first - second) > options.tolerance * max(1.0, abs(first), abs(second)):
        return "different objectives"
    return None


def simplified(model: Model, simplification: Simplification, keep: Callable[[Model], bool]) -> Model:
    """Delta debugging: tries the edits all at once, then by halves, by quarters, and so on down to one by one."""
    edits = list(simplification(model))
    size = len(edits)
    while size > 0:
        start = 0
        while start < len(edits):
            candidate = copy.deepcopy(model)
            for edit in edits[start : start + size]:
                edit(candidate)
            if keep(candidate):
                model, edits = candidate, list(simplification(candidate))
            else:
                start += size
        size //= 2
    return model


def size_of(model: Model) -> str:
    entries = sum(len(column.entries) for column in model.columns.values())
    return f"{len(model.rows) - 1} rows, {len(model.columns)} columns, {entries} entries"


def simplest(model: Model, point: dict[str, float], keep: Callable[[Model], bool]) -> Model:
    """Simplifies until no edit is kept. `point` holds values at which to try fixing columns."""
    before = None
    while model is not before:
        before = model
        for simplification in all_simplifications(point):
            model = simplified(model, simplification, keep)
        print(size_of(model), flush=True)
    return model


def shrink(options: argparse.Namespace, scratch: Path) -> None:
    model = mps_model.read(options.model)
    point = {}
    if options.fix_at:
        x = json.loads(options.fix_at.read_text()).get("x") or []
        if len(x) != len(model.columns):
            raise ValueError(f"{options.fix_at}: x has {len(x)} entries, not {len(model.columns)}")
        point = dict(zip(model.columns, x, strict=True))
    failure_of = partial(disagreement, options)
    if options.command:
        failure_of = partial(command_failure, shlex.split(options.command), options.timeout)

    mps_model.write(model, scratch)
    failure = failure_of(scratch)
    if failure is None:
        raise ValueError(f"{options.model} does not fail in the way asked for")
    print(f"{size_of(model)}: {failure}", flush=True)
    mps_model.write(model, options.output)

    def keep(candidate: Model) -> bool:
        mps_model.write(candidate, scratch)
        if failure_of(scratch) != failure:
            return False
        mps_model.write(candidate, options.output)
        return True

    simplest(model, point, keep)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("model", type=Path, help="free MPS, plain or gzip")
    parser.add_argument("output", type=Path, help="always holds the smallest failing model so far")
    failure = parser.add_mutually_exclusive_group(required=True)
    failure.add_argument("--command", help="a command that fails; {} stands for the model")
    failure.add_argument("--compare", nargs=2, metavar="CONTROLS", help="two lists such as '' 'PRESOLVE=0 CRASH=0'")
    parser.add_argument("--farkas", type=Path, default=BUILT_FARKAS, help="the program that --compare runs")
    parser.add_argument("--tolerance", type=float, default=2e-4, help="relative difference at which objectives differ")
    parser.add_argument("--timeout", type=float, default=60.0, help="seconds for one run")
    parser.add_argument("--fix-at", type=Path, metavar="RESULT.json", help="try fixing columns at this result's x")
    options = parser.parse_args()
    if options.command is not None and "{}" not in options.command:
        parser.error("--command needs {} where the model goes")
    if options.output.resolve() == options.model.resolve():
        parser.error("the output would overwrite the model")
    try:
        with tempfile.TemporaryDirectory() as folder:
            shrink(options, Path(folder) / "model.mps")
    except (OSError, EOFError, ValueError) as error:
        sys.exit(f"shrink: {error}")


if __name__ == "__main__":
    main()
