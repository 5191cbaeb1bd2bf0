"""Times Farkas beside a peer on folders of MPS files. Exit status 1 if their answers disagree."""

import argparse
import statistics
import sys
import tempfile
from pathlib import Path

from command_line import add_controls, add_models, add_program
from means import mean_seconds, shifted_mean
from models import chosen_models, model_name, shuffle, unpack
from solvers import Limits, Outcome, disagree, run_farkas, run_farkas_solve_only, run_highs, run_python_peer

PEERS = ("HiGHS", "PIQP", "Clarabel", "SCIP")
PEERS_WITHOUT_READER = ("PIQP", "Clarabel")


def arguments() -> argparse.Namespace:
    parser = argparse.ArgumentParser(prog="./dev bench", description=__doc__)
    add_models(parser)
    add_program(parser, time_limit=60.0)
    add_controls(parser)
    add = parser.add_argument
    add("--peer", choices=PEERS, default="HiGHS", help="PIQP and Clarabel for QPs, SCIP for MIQPs (default HiGHS)")
    add("--threads", type=int, default=1, metavar="N", help="for both solvers (default %(default)s)")
    add("--shift", type=float, default=0.01, metavar="S", help="of the geometric mean (default %(default)s)")
    add("--tolerance", type=float, default=2e-4, help="relative, between objectives (default %(default)s)")
    add("--highs-option", action="append", default=[], metavar="NAME=VALUE", help="an option of HiGHS")
    add("--shuffle", type=int, metavar="SEED", help="permute the rows and columns of each model")
    add("--table", type=Path, metavar="FILE", help="write the times there, for ./dev bench profiles")
    return parser.parse_args()


def cells(outcome: Outcome) -> str:
    objective = "" if outcome.objective is None else f"{outcome.objective:.9g}"
    megabytes = "" if outcome.megabytes is None else f"{outcome.megabytes:.1f}"
    return f"{outcome.status:<11} {objective:>15} {outcome.seconds:>9.4f} {megabytes:>7}"


def print_summary(peer: str, ours: list[Outcome], theirs: list[Outcome], time_limit: float, shift: float) -> None:
    print(f"\n{'':<8}{'solved':>12}{'mean seconds':>15}{'mean MB':>10}{'peak MB':>10}")
    for name, outcomes in (("Farkas", ours), (peer, theirs)):
        solved = f"{sum(outcome.solved for outcome in outcomes)} of {len(outcomes)}"
        peaks = [outcome.megabytes for outcome in outcomes if outcome.megabytes]
        memory = f"{statistics.geometric_mean(peaks):>10.1f}{max(peaks):>10.1f}" if peaks else ""
        print(f"{name:<8}{solved:>12}{mean_seconds(outcomes, time_limit, shift):>15.4f}{memory}")
    ratio = mean_seconds(ours, time_limit, shift) / mean_seconds(theirs, time_limit, shift)
    print(f"Farkas takes {ratio:.3f} of the time of {peer} (geometric means, shifted by {shift:g} s).")
    both = [(a.seconds, b.seconds) for a, b in zip(ours, theirs, strict=True) if a.solved and b.solved]
    if 0 < len(both) < len(ours):
        our_mean, their_mean = (shifted_mean(seconds, shift) for seconds in zip(*both, strict=True))
        print(f"On the {len(both)} models that both solve it takes {our_mean / their_mean:.3f}.")


def write_table(path: Path, peer: str, models: list[Path], ours: list[Outcome], theirs: list[Outcome]) -> None:
    lines = [f"model\tFarkas\t{peer}\n"]
    for model, one, other in zip(models, ours, theirs, strict=True):
        seconds = (f"{outcome.seconds:.4f}" if outcome.solved else "inf" for outcome in (one, other))
        lines.append("\t".join([model_name(model), *seconds]) + "\n")
    path.write_text("".join(lines))


def run_both(options: argparse.Namespace, model: Path) -> tuple[Outcome, Outcome]:
    limits = Limits(options.time_limit, options.threads)
    program = options.farkas
    run_ours = run_farkas_solve_only if options.peer in PEERS_WITHOUT_READER else run_farkas
    ours = run_ours(program, model, limits, options.controls)
    if options.peer == "HiGHS":
        return ours, run_highs(model, limits, options.highs_option)
    return ours, run_python_peer(options.peer, program, model, limits)


def main() -> int:
    options = arguments()
    models = chosen_models(options.places, options.only)
    ours: list[Outcome] = []
    theirs: list[Outcome] = []
    disputed: list[str] = []
    headings = [f"{name:<11} {'objective':>15} {'seconds':>9} {'MB':>7}" for name in ("Farkas", options.peer)]
    print(f"{'model':<24}", *headings, sep="  ")
    with tempfile.TemporaryDirectory() as scratch:
        for model in models:
            copy = unpack(model, Path(scratch))
            if options.shuffle is not None:
                shuffle(copy, options.shuffle, options.farkas)
            our_outcome, their_outcome = run_both(options, copy)
            ours.append(our_outcome)
            theirs.append(their_outcome)
            name = model_name(model)
            line = [f"{name:<24}", cells(ours[-1]), cells(theirs[-1])]
            if disagree(ours[-1], theirs[-1], options.tolerance):
                disputed.append(name)
                line.append("DISAGREE")
            print(*line, sep="  ", flush=True)
    print_summary(options.peer, ours, theirs, options.time_limit, options.shift)
    if options.table:
        write_table(options.table, options.peer, models, ours, theirs)
    if disputed:
        print("The answers disagree on:", ", ".join(disputed))
    return int(bool(disputed))


if __name__ == "__main__":
    sys.exit(main())
