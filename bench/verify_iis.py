"""Runs `farkas iis` on infeasible LPs, and verifies each set in rational arithmetic, with no solver.

Write the members as g_k'x >= h_k. They are an irreducible infeasible set exactly if the weights w with
sum w_k g_k = 0 are the multiples of one vector that is positive throughout and has h'w > 0 (van Loon, 1981). That
vector proves them infeasible. Without any one member the g_k are independent, so the rest can hold as equations.
"""

import argparse
import json
import subprocess
import sys
import tempfile
import time
from collections import defaultdict
from fractions import Fraction
from pathlib import Path

from command_line import add_models
from models import chosen_models, model_name

ROOT = Path(__file__).resolve().parents[1]
sys.path.insert(0, str(ROOT / "tools"))
import mps_model  # noqa: E402

TOLERANCE = Fraction(1, 10**6)

Equation = dict[int, Fraction]
Inequality = tuple[dict[str, Fraction], Fraction]


def exact(value: float) -> Fraction:
    """The decimal that the file has, if it has at most 15 digits."""
    return Fraction(repr(value))


def side(row: mps_model.Row, is_lower: bool) -> Fraction:
    if row.kind == ("G" if is_lower else "L") or (row.kind == "E" and not row.range):
        return exact(row.side)
    if row.range is None:
        raise ValueError("a member is a side that its row lacks")
    if row.kind == "E" and (row.range > 0) == is_lower:
        return exact(row.side)
    return exact(row.side) + abs(exact(row.range)) * (-1 if is_lower else 1)


def inequalities(model: mps_model.Model, members: list[dict[str, str]]) -> list[Inequality]:
    terms: defaultdict[str, dict[str, float]] = defaultdict(dict)
    for name, column in model.columns.items():
        for row, value in column.entries.items():
            terms[row][name] = value
    found = []
    for member in members:
        name, is_lower = member["name"], member["kind"].endswith("lower")
        if member["kind"].startswith("row"):
            normal, limit = terms[name], side(model.rows[name], is_lower)
        else:
            normal, limit = {name: 1.0}, exact(model.columns[name].lower if is_lower else model.columns[name].upper)
        sign = 1 if is_lower else -1
        found.append(({column: sign * exact(value) for column, value in normal.items() if value}, sign * limit))
    return found


def null_space(equations: list[Equation], unknowns: int) -> list[list[Fraction]]:
    """A basis, by Gaussian elimination that takes the shortest equation and its rarest unknown first."""
    holders: defaultdict[int, set[int]] = defaultdict(set)
    for number, equation in enumerate(equations):
        for unknown in equation:
            holders[unknown].add(number)
    waiting = set(range(len(equations)))
    pivots: dict[int, Equation] = {}
    while waiting:
        number = min(waiting, key=lambda other: len(equations[other]))
        waiting.remove(number)
        equation = equations[number]
        for unknown in equation:
            holders[unknown].remove(number)
        if not equation:
            continue
        pivot = min(equation, key=lambda unknown: len(holders[unknown]))
        pivots[pivot] = equation
        for other in list(holders[pivot]):
            target = equations[other]
            factor = target[pivot] / equation[pivot]
            for unknown, value in equation.items():
                target[unknown] = target.get(unknown, 0) - factor * value
                holders[unknown].add(other)
                if not target[unknown]:
                    del target[unknown]
                    holders[unknown].remove(other)
    basis = []
    for free in set(range(unknowns)) - set(pivots):
        vector = [Fraction(unknown == free) for unknown in range(unknowns)]
        for pivot, equation in reversed(pivots.items()):
            vector[pivot] = -sum(value * vector[unknown] for unknown, value in equation.items()) / equation[pivot]
        basis.append(vector)
    return basis


def depth(system: list[Inequality]) -> Fraction:
    """By how much every point violates some member. Raises ValueError unless the set is irreducibly infeasible."""
    equations: defaultdict[str, Equation] = defaultdict(dict)
    for k, (normal, _) in enumerate(system):
        for column, value in normal.items():
            equations[column][k] = value
    basis = null_space(list(equations.values()), len(system))
    if not basis:
        raise ValueError("feasible: the members are independent")
    if len(basis) > 1 or not all(basis[0]):
        raise ValueError("reducible or feasible: the members stay dependent without one of them")
    weights = basis[0]
    margin = sum((weight * limit for weight, (_, limit) in zip(weights, system, strict=True)), Fraction())
    if min(weights) < 0 or margin <= 0:
        raise ValueError("feasible: the dependence is no contradiction")
    return margin / sum(weights)


def verify(model: Path, farkas: Path, out: Path) -> str:
    """Prints the model's line, and returns its verdict."""
    began = time.monotonic()
    subprocess.run([farkas, "iis", model, "--quiet", "--time-limit", "300", "--json", out], check=True)
    print(f"{model_name(model):12} {time.monotonic() - began:6.2f} s", end="")
    result = json.loads(out.read_text())
    if not result["sets"]:
        print(f"  no set; the status is {result['status']}")
        return "FAILED"
    members = result["sets"][0]["members"]
    rows = sum(member["kind"].startswith("row") for member in members)
    print(f" {rows:5} rows {len(members) - rows:5} bounds", end="", flush=True)
    try:
        if not result["sets"][0]["irreducible"]:
            raise ValueError("not claimed to be irreducible")
        violation = depth(inequalities(mps_model.read(model), members))
    except ValueError as error:
        print(f"  {error}")
        return "FAILED"
    print(f"  irreducible, violated by at least {float(violation):.2e}")
    return "verified" if violation > TOLERANCE else "verified, but feasible within 1e-6"


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    add_models(parser)
    parser.add_argument("--farkas", type=Path, default=ROOT / "build/release/bin/farkas", help="the program")
    arguments = parser.parse_args()
    verdicts: defaultdict[str, list[str]] = defaultdict(list)
    with tempfile.TemporaryDirectory() as folder:
        for model in chosen_models(arguments.places, arguments.only):
            verdicts[verify(model, arguments.farkas, Path(folder) / "iis.json")].append(model_name(model))
    for verdict, names in verdicts.items():
        print(f"{len(names)} {verdict}" + ("" if verdict == "verified" else f": {', '.join(names)}"))
    return int("FAILED" in verdicts)


if __name__ == "__main__":
    sys.exit(main())
