"""Settles by the exact check whether Farkas answered a model rightly. docs/numerics.md gives the rules."""

from __future__ import annotations

import copy
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from math import inf, isfinite
from pathlib import Path

import mps_model
from mps_model import Model
from own_solver import Answer, Controls, OwnSolver
from peer_solvers import Opinion

Point = dict[str, float]

STRICT = {"FEASTOL": 1e-12, "MIPTOL": 0}
PLAIN = {"PRESOLVE": 0, "CUTSTRATEGY": 0, "CONFLICTS": 0, "SYMMETRY": 0, "MIPRELCUTOFF": 0}
MARGIN = 1e-5  # By how much, relative to it and to 1, a value must be better than another to count as better.
BLUR = 1e-10  # Of the largest number in a point: what it may gain from rows that hold only to STRICT.
FAR = 1e7  # Where open bounds are closed to test a claim of unboundedness.


@dataclass
class Ruling:
    status: str
    fault: str = ""  # Its kind, the same for a model and its smaller forms.
    detail: str = ""
    peers: dict[str, str] = field(default_factory=dict)  # agrees, refuted, undecided or silent.


def is_discrete(model: Model) -> bool:
    return bool(model.sets) or any(column.integer or column.semi for column in model.columns.values())


def with_integers_fixed(model: Model, point: Point) -> Model:
    fixed = copy.deepcopy(model)
    for name, column in fixed.columns.items():
        if column.integer:
            column.lower = column.upper = round(point[name])
            column.semi = False
    return fixed


def boxed(model: Model) -> Model:
    box = copy.deepcopy(model)
    for column in box.columns.values():
        column.lower = min(-FAR, column.upper) if column.lower == -inf else column.lower
        column.upper = max(FAR, column.lower) if column.upper == inf else column.upper
    return box


class Referee:
    """For one model, which is in the file `path`. `ask_peers` gives their opinions on any model in a file."""

    def __init__(
        self, farkas: OwnSolver, model: Model, path: Path, ask_peers: Callable[[Model, Path], dict[str, Opinion]]
    ) -> None:
        self.farkas, self.model, self.path, self.ask_peers = farkas, model, path, ask_peers
        self.variant = path.with_name("variant.mps")
        self.sign = -1.0 if model.maximize else 1.0  # Values are compared as if minimised.

    def value_of(self, point: Point, controls: Controls) -> float:
        """The exact value of the point, with its integers rounded. Infinite unless it is feasible."""
        x = [point.get(name, inf) for name in self.model.columns]
        if not all(map(isfinite, x)):
            return inf
        x = [round(value, 0) if c.integer else value for value, c in zip(x, self.model.columns.values(), strict=True)]
        objective = self.farkas.objective(self.path, controls, x)
        return inf if objective is None else self.sign * objective

    def point_of(self, answer: Answer) -> Point:
        return dict(zip(self.model.columns, answer["x"], strict=True)) if answer.get("x") else {}

    def solve_variant(self, variant: Model, controls: Controls) -> Point:
        mps_model.write(variant, self.variant)
        return self.point_of(self.farkas.solve(self.variant, controls))

    def with_completion(self, point: Point) -> Iterator[Point]:
        """The point, and the best one with the same integers, which is often more accurate."""
        if point:
            yield point
            yield self.solve_variant(with_integers_fixed(self.model, point), PLAIN | {"FEASTOL": 1e-9})

    def witnesses(self, opinion: Opinion) -> Iterator[Point]:
        """Points that may bear the peer out. Who found one does not matter, since it is checked."""
        yield from self.with_completion(opinion.point)
        if opinion.status in ("unbounded", "no optimum"):
            box = boxed(self.model)
            yield self.solve_variant(box, PLAIN)
            yield from (other.point for other in self.ask_peers(box, self.variant).values())

    def estimate(self, point: Point) -> float:
        """The value of a point in floating point, to spare the check of one that is no better."""
        model = self.model
        value = sum(column.entries.get(model.objective, 0.0) * point[name] for name, column in model.columns.items())
        value += sum(entry * point[i] * point[j] for (i, j), entry in model.hessian.items()) / 2
        return self.sign * (value - model.rows[model.objective].side)

    def beats(self, point: Point, value: float) -> bool:
        """Whether the point is strictly feasible, and better by more than the tolerance could earn it."""
        if not point or not is_better(self.estimate(point), value):
            return False
        costs = {name: column.entries.get(self.model.objective, 0.0) for name, column in self.model.columns.items()}
        size = max((abs(point[name]) * max(1.0, abs(cost)) for name, cost in costs.items()), default=0.0)
        return is_better(self.value_of(point, STRICT) + BLUR * size, value)

    def rule(self, controls: Controls, planted: Point, opinions: dict[str, Opinion]) -> Ruling:
        answer = self.farkas.solve(self.path, controls)
        status = answer["status"]
        if status not in ("optimal", "infeasible", "unbounded", "limit"):
            return Ruling(status, status, "; ".join(answer["faults"]))
        if answer["faults"]:
            return Ruling(status, "fails the exact check", "; ".join(answer["faults"]))

        # Farkas claims that no point is better than `floor`, and has one that is worth `value`.
        ends = {"infeasible": inf, "unbounded": -inf}
        floor = ends.get(status, -inf if answer["bound"] is None else self.sign * answer["bound"])
        value = ends.get(status, inf if answer["objective"] is None else self.sign * answer["objective"])
        ruling = Ruling(status)

        def convicts(point: Point, source: str) -> bool:
            if self.beats(point, floor):
                found = self.value_of(point, STRICT)
                ruling.fault = f"wrongly {status}"
                ruling.detail = f"a point from {source} has {self.sign * found}, against {self.sign * floor}"
            return bool(ruling.fault)

        if convicts(planted, "the generator"):
            return ruling
        for name, opinion in opinions.items():
            claim = claimed_value(opinion, self.sign, status)
            if claim is not None and not is_better(claim, floor) and not is_better(value, claim):
                ruling.peers[name] = "agrees"
            elif any(convicts(point, name) for point in self.witnesses(opinion)):
                return ruling
            elif claim is None:
                ruling.peers[name] = "silent"
            else:
                ruling.peers[name] = "refuted" if self.refutes(answer, value, opinion, claim) else "undecided"
        return ruling

    def refutes(self, answer: Answer, value: float, opinion: Opinion, claim: float) -> bool:
        if answer["status"] == "unbounded":
            return isfinite(claim) or isfinite(self.value_of(self.point_of(answer), STRICT))
        if is_better(value, claim):
            return any(self.beats(point, claim) for point in self.with_completion(self.point_of(answer)))
        if opinion.status == "optimal":
            return is_better(claim, self.value_of(opinion.point, {}))
        return not is_discrete(self.model)  # Farkas has a certificate that there is no ray.


def is_better(value: float, other: float) -> bool:
    return value < other - (MARGIN * max(1.0, abs(other)) if isfinite(other) else 0.0)


def claimed_value(opinion: Opinion, sign: float, own_status: str) -> float | None:
    """The optimum according to the peer, as if minimised."""
    if opinion.status == "optimal" and opinion.objective is not None:
        return sign * opinion.objective
    either = inf if own_status == "infeasible" else -inf
    return {"infeasible": inf, "unbounded": -inf, "no optimum": either}.get(opinion.status)
