"""Measures by how much `farkas solve` overruns its time limit. Exit status 1 if a run exceeds the allowance."""

import argparse
import json
import subprocess
import sys
import tempfile
import time
from pathlib import Path

from command_line import add_controls, add_models, add_program
from models import chosen_models, model_name

SHOWN = 5


def arguments() -> argparse.Namespace:
    parser = argparse.ArgumentParser(prog="./dev bench time_limit", description=__doc__)
    add_models(parser)
    add_program(parser, time_limit=1.0)
    add_controls(parser)
    add = parser.add_argument
    add("--allowance", type=float, default=0.2, metavar="S", help="beyond the limit (default %(default)s)")
    return parser.parse_args()


def run(options: argparse.Namespace, model: Path, result: Path) -> tuple[float, bool]:
    """The wall time of the whole process, and whether the limit stopped it."""
    command = [options.farkas, "solve", model, "--quiet", "--json", result, f"--time-limit={options.time_limit}"]
    start = time.perf_counter()
    subprocess.run([*command, *(f"--set={control}" for control in options.controls)], check=True)
    seconds = time.perf_counter() - start
    return seconds, json.loads(result.read_text())["status"] == "limit"


def main() -> int:
    options = arguments()
    models = chosen_models(options.places, options.only)
    with tempfile.TemporaryDirectory() as scratch:
        runs = [(*run(options, model, Path(scratch) / "result.json"), model_name(model)) for model in models]
    for seconds, _, name in sorted(runs, reverse=True)[:SHOWN]:
        print(f"{name:<28} {seconds:.3f} s")
    late = sum(seconds > options.time_limit + options.allowance for seconds, _, _ in runs)
    print(f"{len(runs)} models, {sum(stopped for _, stopped, _ in runs)} stopped by the limit, {late} too late")
    return int(late > 0)


if __name__ == "__main__":
    sys.exit(main())
