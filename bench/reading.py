"""Times reading beside HiGHS, and how reading and presolve grow with a model ten times as large.

All times are processor time. With folders, their models are read; without, seeded ones are generated.
"""

import argparse
import json
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path

import highspy
from command_line import existing
from models import chosen_models, model_name, unpack
from solvers import FARKAS

SHAPES = ["planning", "network", "location", "covering"]
LEAST_SPEED_UP = 2.0
MOST_GROWTH = {"seconds": 13.0, "megabytes": 11.0}

Figures = dict[str, float]


def arguments() -> argparse.Namespace:
    parser = argparse.ArgumentParser(prog="./dev bench reading", description=__doc__)
    add = parser.add_argument
    add("folders", type=existing, nargs="*", metavar="FOLDER")
    add("--shapes", nargs="+", choices=SHAPES, default=SHAPES)
    add("--nonzeros", type=int, default=1_000_000, metavar="N", help="of the smaller model (default %(default)s)")
    add("--repeats", type=int, default=3, metavar="N", help="of each measurement (default %(default)s)")
    add("--keep", type=Path, metavar="FOLDER", help="leave the generated models here (3.4 GB), and reuse them")
    options = parser.parse_args()
    if options.repeats < 1 or not 10_000 <= options.nonzeros <= 100_000_000:
        parser.error("--repeats must be positive, and --nonzeros from 10000 to 100000000")
    return options


def run(program: str, *words: object) -> str:
    done = subprocess.run([FARKAS.with_name(program), *map(str, words)], stdout=subprocess.PIPE, text=True, check=False)
    if done.returncode != 0:
        sys.exit(f"{program} failed")
    return done.stdout


def measure(model: Path, mode: int | str) -> Figures:
    figures: Figures = json.loads(run("read_time", model, mode))
    return figures


def highs_seconds(model: Path) -> float | None:
    """None if HiGHS refuses the file."""
    highs = highspy.Highs()
    highs.setOptionValue("output_flag", False)
    start = time.process_time()
    status = highs.readModel(str(model))
    return None if status == highspy.HighsStatus.kError else time.process_time() - start


def times_beside_highs(model: Path, repeats: int) -> tuple[float, float] | None:
    theirs = [seconds for _ in range(repeats) if (seconds := highs_seconds(model)) is not None]
    return (measure(model, repeats)["read_seconds"], min(theirs)) if theirs else None


def read_folders(folders: list[Path], repeats: int, scratch: Path) -> list[str]:
    """Prints a table, and returns the goals that are missed."""
    missed = []
    print("| set | models | Farkas, s | HiGHS, s | times as fast: geometric mean | least |\n|---|--:|--:|--:|--:|--:|")
    for folder in folders:
        times = {}
        for model in chosen_models([folder], None):
            if pair := times_beside_highs(unpack(model, scratch), repeats):
                times[model_name(model)] = pair
            else:
                print(f"HiGHS refuses {model.name}", file=sys.stderr)
        if not times:
            continue
        ours, theirs = map(sum, zip(*times.values(), strict=True))
        ratios = {name: pair[1] / pair[0] for name, pair in times.items()}
        mean, least = statistics.geometric_mean(ratios.values()), min(ratios.values())
        print(f"| {folder.name} | {len(times)} | {ours:.3f} | {theirs:.3f} | {mean:.1f} | {least:.1f} |", flush=True)
        missed += [
            f"{name} is read {ratio:.1f} times as fast" for name, ratio in ratios.items() if ratio < LEAST_SPEED_UP
        ]
    return missed


def median_figures(models: list[Path], repeats: int) -> list[Figures]:
    """Each run is a new process, so that neither size finds its memory ready. The sizes take turns."""
    rounds = [[measure(model, "presolve") for model in models] for _ in range(repeats)]
    medians = []
    for runs in zip(*rounds, strict=True):
        for figures in runs:
            figures["both_seconds"] = figures["read_seconds"] + figures["presolve_seconds"]
        medians.append({key: statistics.median(figures[key] for figures in runs) for key in runs[0]})
    return medians


def read_generated(shapes: list[str], nonzeros: int, repeats: int, folder: Path) -> list[str]:
    """Prints a table, and returns the goals that are missed."""
    keys = ["read_seconds", "presolve_seconds", "both_seconds", "read_megabytes", "presolve_megabytes"]
    missed = []
    print("| shape | file | times as fast as HiGHS | reading, s | presolve, s | both, s | reading, MB | both, MB |")
    print("|---|---|" + "--:|" * (1 + len(keys)))
    for shape in shapes:
        sizes = (nonzeros, 10 * nonzeros)
        files = {suffix: [folder / f"{shape}-{size}.{suffix}" for size in sizes] for suffix in ("mps", "lp")}
        for size, mps, lp in zip(sizes, *files.values(), strict=True):
            if not (mps.exists() and lp.exists()):
                run("generate_model", shape, size, mps, lp)
        for suffix, models in files.items():
            ours, theirs = times_beside_highs(models[0], repeats) or sys.exit(f"HiGHS refuses {shape}.{suffix}")
            if theirs / ours < LEAST_SPEED_UP:
                missed.append(f"{shape}.{suffix} is read {theirs / ours:.1f} times as fast")
            small, large = median_figures(models, repeats)
            cells = [shape, suffix.upper(), f"{theirs / ours:.1f}"]
            for key in keys:
                unit, growth = key.split("_")[1], large[key] / small[key]
                cells.append(f"{large[key]:.{2 if unit == 'seconds' else 0}f} ({growth:.1f})")
                if growth > MOST_GROWTH[unit]:
                    missed.append(f"{shape}.{suffix}: {key} grow {growth:.1f} times")
            print("|", " | ".join(cells), "|", flush=True)
    return missed


def main() -> int:
    options = arguments()
    with tempfile.TemporaryDirectory() as scratch:
        if options.folders:
            missed = read_folders(options.folders, options.repeats, Path(scratch))
        else:
            folder = options.keep or Path(scratch)
            folder.mkdir(parents=True, exist_ok=True)
            missed = read_generated(options.shapes, options.nonzeros, options.repeats, folder)
    print(*(f"missed: {goal}" for goal in missed), f"{len(missed)} goals missed", sep="\n")
    return int(bool(missed))


if __name__ == "__main__":
    sys.exit(main())
