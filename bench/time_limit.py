"""Measures by how much `farkas solve` overruns its time limit. Exit status 1 if a run exceeds the allowance."""

import argparse
import json
import subprocess
import sys
import tempfile
import time
from pathlib import Path

from models import chosen_models, model_name
from solvers import FARKAS

SHOWN = 5


def arguments() -> argparse.Namespace:
    parser = argparse.ArgumentParser(prog="./dev bench time_limit", description=__doc__)
    add = parser.add_argument
    add("places", nargs="+", type=Path, metavar="FOLDER", help="a folder of models, or one model")
    add("--only", metavar="A,B", help="the names of the models to run")
    add("--time-limit", type=float, default=1.0, metavar="S", help="default %(default)s")
    add("--allowance", type=float, default=0.2, metavar="S", help="beyond the limit (default %(default)s)")
    add("--set", action="append", default=[], metavar="CONTROL=VALUE", dest="controls", help="a control of Farkas")
    add("--farkas", type=Path, default=FARKAS)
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
    if not models:
        sys.exit("no MPS file was found")
    with tempfile.TemporaryDirectory() as scratch:
        runs = [(*run(options, model, Path(scratch) / "result.json"), model_name(model)) for model in models]
    for seconds, _, name in sorted(runs, reverse=True)[:SHOWN]:
        print(f"{name:<28} {seconds:.3f} s")
    late = sum(seconds > options.time_limit + options.allowance for seconds, _, _ in runs)
    print(f"{len(runs)} models, {sum(stopped for _, stopped, _ in runs)} stopped by the limit, {late} too late")
    return int(late > 0)


if __name__ == "__main__":
    sys.exit(main())
