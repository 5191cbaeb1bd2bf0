"""Times each model on one thread and on several. Exit status 1 if the answers disagree, or a run does not repeat."""

import argparse
import json
import statistics
import sys
import tempfile
from pathlib import Path

from command_line import add_controls, add_models, add_program
from models import chosen_models, model_name, unpack
from solvers import Limits, Outcome, disagree, run_farkas

TOLERANCE = 2e-4
REPEATING = ("status", "nodes", "iterations", "objective", "bound", "x")


def arguments() -> argparse.Namespace:
    parser = argparse.ArgumentParser(prog="./dev bench threads", description=__doc__)
    add_models(parser)
    add_program(parser, time_limit=60.0)
    add_controls(parser)
    add = parser.add_argument
    add("--threads", type=int, default=2, metavar="N", help="default %(default)s")
    add("--runs", type=int, default=1, metavar="N", help="on several threads, which must be alike (default 1)")
    return parser.parse_args()


def run(options: argparse.Namespace, model: Path, threads: int) -> tuple[Outcome, list[object]]:
    """Also gives all that has to be the same in each run."""
    outcome = run_farkas(options.farkas, model, Limits(options.time_limit, threads), options.controls)
    result = json.loads(model.with_name("result.json").read_text())
    return outcome, [result[key] for key in REPEATING]


def main() -> int:
    options = arguments()
    models = chosen_models(options.places, options.only)
    if options.runs < 1:
        sys.exit("--runs is not positive")
    speed_ups, faults = [], []
    print(f"| model | nodes | seconds | nodes on {options.threads} | seconds | speed-up |\n|---|--:|--:|--:|--:|--:|")
    with tempfile.TemporaryDirectory() as scratch:
        for model in models:
            name, copy = model_name(model), unpack(model, Path(scratch))
            alone = run(options, copy, 1)[0]
            runs = [run(options, copy, options.threads) for _ in range(options.runs)]
            together, trace = runs[0]
            if disagree(together, alone, TOLERANCE):
                faults.append(f"{name}: the answers disagree")
            if any(outcome.solved and together.solved and other != trace for outcome, other in runs):
                faults.append(f"{name}: a run did not repeat")
            speed_up = alone.seconds / together.seconds
            if alone.solved and together.solved:
                speed_ups.append(speed_up)
            cells = [f"{each.nodes} | {each.seconds:.2f}{'' if each.solved else '+'}" for each in (alone, together)]
            print("|", name, "|", " | ".join(cells), f"| {speed_up:.2f} |", flush=True)
    if speed_ups:
        print(f"\n{len(speed_ups)} solved both ways; geometric mean {statistics.geometric_mean(speed_ups):.2f}")
    print(*faults, f"{len(faults)} faults", sep="\n")
    return int(bool(faults))


if __name__ == "__main__":
    sys.exit(main())
