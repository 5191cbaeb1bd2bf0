"""Times a set of MIPs with each component of the search off. Exit status 1 if a run fails or answers disagree."""

import argparse
import sys
import tempfile
from pathlib import Path

from command_line import add_models, add_program
from means import mean_seconds, shifted_mean
from models import chosen_models, model_name, unpack
from solvers import Limits, Outcome, disagree, run_farkas

DEFAULTS = "nothing"
SWITCHES = {
    DEFAULTS: [],
    "presolve": ["PRESOLVE=0"],
    "cuts": ["CUTSTRATEGY=0"],
    "heuristics": ["HEURSTRATEGY=0"],
    "conflicts": ["CONFLICTS=0"],
    "strong branching": ["SBBEST=0"],
    "symmetry": ["SYMMETRY=0"],
    "restarts": ["MIPRESTART=0"],
    "reduced-cost fixing": ["MIPPRESOLVE=6"],
}
SECONDS_SHIFT = 1.0
NODES_SHIFT = 100.0


def arguments() -> argparse.Namespace:
    parser = argparse.ArgumentParser(prog="./dev bench components", description=__doc__)
    add_models(parser)
    add_program(parser, time_limit=60.0)
    add = parser.add_argument
    add("--tolerance", type=float, default=2e-4, help="relative, between objectives (default %(default)s)")
    return parser.parse_args()


def ratio(value: float, reference: float) -> str:
    return f"{value / reference:.2f}" if reference > 1e-9 else "-"


def print_table(outcomes: dict[str, list[Outcome]], time_limit: float) -> None:
    seconds = {part: mean_seconds(runs, time_limit, SECONDS_SHIFT) for part, runs in outcomes.items()}
    nodes = {part: shifted_mean((run.nodes or 0 for run in runs), NODES_SHIFT) for part, runs in outcomes.items()}
    print("| off | control | solved | seconds | ratio | nodes | ratio |")
    print("|---|---|--:|--:|--:|--:|--:|")
    for part, runs in outcomes.items():
        cells = [
            part,
            " ".join(f"`{control}`" for control in SWITCHES[part]),
            f"{sum(run.solved for run in runs)} of {len(runs)}",
            f"{seconds[part]:.3f}",
            ratio(seconds[part], seconds[DEFAULTS]),
            f"{nodes[part]:.0f}",
            ratio(nodes[part], nodes[DEFAULTS]),
        ]
        print("|", " | ".join(cells), "|")


def main() -> int:
    options = arguments()
    models = chosen_models(options.places, options.only)
    limits = Limits(options.time_limit, threads=1)
    outcomes: dict[str, list[Outcome]] = {part: [] for part in SWITCHES}
    faults: list[str] = []
    with tempfile.TemporaryDirectory() as scratch:
        for model in models:
            copy = unpack(model, Path(scratch))
            for part, controls in SWITCHES.items():
                run = run_farkas(options.farkas, copy, limits, controls)
                outcomes[part].append(run)
                label = f"{model_name(model)} with {part} off"
                print(f"{label:<50} {run.status:<11} {run.seconds:>9.3f} s {run.nodes or 0:>9} nodes", file=sys.stderr)
                if not run.solved and run.status != "limit":
                    faults.append(f"{label}: {run.status}")
                elif disagree(run, outcomes[DEFAULTS][-1], options.tolerance):
                    faults.append(f"{label}: the answer is not that of the defaults")
    print_table(outcomes, options.time_limit)
    for fault in faults:
        print(fault, file=sys.stderr)
    return int(bool(faults))


if __name__ == "__main__":
    sys.exit(main())
