"""Times warm re-solves after a change of one bound, from Python, beside highspy.

Each odd step halves the distance of a random column from its lower bound, by moving its upper bound; each even step
undoes that. Both solvers get the same steps, and must give the same objectives. The first solve is not timed.
"""

import argparse
import math
import statistics
import sys
import tempfile
import time
from collections.abc import Callable
from pathlib import Path

import farkas
import highspy
import numpy as np
from command_line import add_models
from models import chosen_models, model_name, unpack

Step = tuple[int, float, float]
# Sets the bounds of a column, solves, and gives the objective: infinity if infeasible, and NaN without an answer.
Resolver = Callable[[int, float, float], float]


def farkas_resolver(model: farkas.Model) -> Resolver:
    solver = farkas.Solver(model)
    solver.solve()

    def resolve(column: int, lower: float, upper: float) -> float:
        solver.set_column_bounds(column, lower, upper)
        result = solver.solve()
        if result.status == "optimal" and result.objective is not None:
            return result.objective
        return math.inf if result.status == "infeasible" else math.nan

    return resolve


def highs_resolver(path: Path) -> Resolver:
    highs = highspy.Highs()
    highs.setOptionValue("output_flag", False)
    highs.setOptionValue("threads", 1)
    highs.readModel(str(path))
    highs.run()

    def resolve(column: int, lower: float, upper: float) -> float:
        highs.changeColBounds(column, lower, upper)
        highs.run()
        status = highs.getModelStatus()
        if status == highspy.HighsModelStatus.kOptimal:
            return float(highs.getObjectiveValue())
        return math.inf if status == highspy.HighsModelStatus.kInfeasible else math.nan

    return resolve


def steps_for(model: farkas.Model, count: int, seed: int) -> list[Step]:
    """There are none for a model without an optimum in which some column is above a finite lower bound."""
    result = farkas.solve(model)
    if result.status != "optimal" or result.x is None:
        return []
    lower, upper = model.column_lower, model.column_upper
    candidates = np.flatnonzero(np.isfinite(lower) & (result.x > lower + 1e-3))
    steps = []
    for j in np.random.default_rng(seed).choice(candidates, count if candidates.size else 0).tolist():
        steps += [(j, float(lower[j]), float(lower[j] + result.x[j]) / 2), (j, float(lower[j]), float(upper[j]))]
    return steps[:count]


def timed(resolve: Resolver, steps: list[Step]) -> tuple[float, list[float]]:
    start = time.process_time()
    objectives = [resolve(*step) for step in steps]
    return time.process_time() - start, objectives


def main() -> int:
    parser = argparse.ArgumentParser(prog="./dev bench resolve", description=__doc__)
    add_models(parser)
    parser.add_argument("--count", type=int, default=1000, help="re-solves of each model (default: 1000)")
    parser.add_argument("--seed", type=int, default=0)
    options = parser.parse_args()

    print(f"{'model':<12}{'rows':>7}{'columns':>9}{'Farkas, s':>11}{'highspy, s':>12}{'ratio':>7}")
    ratios, counts = [], np.zeros(3, int)
    for file in chosen_models(options.places, options.only):
        model = farkas.read_model(file)
        if not (steps := steps_for(model, options.count, options.seed)):
            print(f"{model_name(file):<12} has no bound to change")
            continue
        with tempfile.TemporaryDirectory() as folder:
            theirs, expected = timed(highs_resolver(unpack(file, Path(folder))), steps)
        ours, objectives = timed(farkas_resolver(model), steps)
        unanswered = np.isnan([objectives, expected])
        differ = ~np.isclose(objectives, expected, rtol=1e-6, atol=1e-6) & ~unanswered.any(axis=0)
        counts += [differ.sum(), *unanswered.sum(axis=1)]
        ratios.append(ours / theirs)
        size = f"{model_name(file):<12}{model.rows:>7}{model.columns:>9}"
        print(f"{size}{ours:>11.3f}{theirs:>12.3f}{ratios[-1]:>7.2f}{'  differ' if differ.any() else ''}", flush=True)
    if not ratios:
        parser.error("no model was timed")
    slower = sum(ratio > 1 for ratio in ratios)
    print(
        f"Geometric mean of the ratios: {statistics.geometric_mean(ratios):.2f}. Slower on {slower} of {len(ratios)}."
    )
    print("Answers that differ: {}. Re-solves without an answer: Farkas {}, highspy {}.".format(*counts))
    return int(counts[:2].any())


if __name__ == "__main__":
    sys.exit(main())
