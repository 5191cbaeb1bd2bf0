"""Why a model is infeasible, what comes nearest to meeting it, how far an optimum holds, and whether a result stands.

TIMELIMIT bounds each call as a whole. Of the callbacks, only `message` and `interrupted` are used. The
`KeyboardInterrupt` of Ctrl-C has what was found so far in its attribute `result`.
"""

import dataclasses
import enum
from collections.abc import Callable, Mapping
from typing import Any, NamedTuple, TypeVar

from farkas import _core
from farkas._callbacks import Callbacks, listeners
from farkas._controls import Attributes, ControlValues, engine_controls
from farkas._model import Model, model_fields
from farkas._result import STATUSES, Basis, Result, Status, basis_fields, result_fields, result_of


class ConditionKind(enum.StrEnum):
    ROW_LOWER = "row_lower"
    ROW_UPPER = "row_upper"
    COLUMN_LOWER = "column_lower"
    COLUMN_UPPER = "column_upper"
    INTEGRALITY = "integrality"
    ORDERED_SET = "ordered_set"


@dataclasses.dataclass(frozen=True)
class Condition:
    """One thing that a model asks of a point."""

    kind: ConditionKind
    index: int
    """Of the row, the column or the set."""


@dataclasses.dataclass(frozen=True)
class InfeasibleSet:
    """Conditions that no point meets together."""

    members: list[Condition]
    irreducible: bool
    """Whether, for each member, a point was found that meets all the others."""


@dataclasses.dataclass(frozen=True, eq=False)
class IisResult:
    status: Status
    """`INFEASIBLE`: the search ran to its end. `OPTIMAL`: the model is feasible. Otherwise the search ended early."""
    sets: list[InfeasibleSet]
    description: str = dataclasses.field(repr=False)
    """Lines of text that spell out each member in the model's names."""
    attributes: Mapping[str, Any] = dataclasses.field(repr=False)


@dataclasses.dataclass(frozen=True, eq=False)
class Repair:
    result: Result
    """The solve of the model whose sides and bounds are moved by the least total that makes it feasible."""
    violations: int
    """How many rows and columns of the original `result.x` violates."""
    total_violation: float


class Range(NamedTuple):
    """One number of the model, and between which values the basis stays optimal."""

    value: float
    lower: float
    upper: float


@dataclasses.dataclass(frozen=True, eq=False)
class Ranges:
    result: Result
    """The basic optimum that is ranged. With any other status there are no ranges."""
    costs: list[Range]
    sides: list[Range]
    """Of each row's active side, or else of its upper side if that is finite, or else of its lower side."""


@dataclasses.dataclass(frozen=True)
class Verdict:
    faults: list[str]
    verified: list[str]
    """What was shown to hold, with the largest violations."""

    @property
    def passed(self) -> bool:
        return not self.faults


_Answer = TypeVar("_Answer")


def _run(function: Callable[..., None], convert: Callable[..., _Answer], *arguments: object) -> _Answer:
    outcome: list[Any] = []
    try:
        function(outcome, *arguments)
    except KeyboardInterrupt as interrupt:
        vars(interrupt)["result"] = convert(*outcome[0]) if outcome else None
        raise
    return convert(*outcome[0])


def find_iis(model: Model, controls: ControlValues | None = None, callbacks: Callbacks | None = None) -> IisResult:
    """Finds up to MAXIIS irreducible infeasible sets, of which no two share a row."""

    def convert(status: int, sets: list[Any], description: str, attributes: _core.Attributes) -> IisResult:
        kinds = tuple(ConditionKind)
        found = [
            InfeasibleSet([Condition(kinds[k], index) for k, index in members], proved) for members, proved in sets
        ]
        return IisResult(STATUSES[status], found, description, Attributes(attributes))

    return _run(_core.find_iis, convert, model_fields(model), engine_controls(controls), listeners(callbacks))


def repair(model: Model, controls: ControlValues | None = None, callbacks: Callbacks | None = None) -> Repair:
    """Solves the least-violated model. Discrete conditions are kept."""

    def convert(result: tuple[Any, ...], violations: int, total: float) -> Repair:
        return Repair(result_of(result), violations, total)

    return _run(_core.repair, convert, model_fields(model), engine_controls(controls), listeners(callbacks))


def find_ranges(
    model: Model,
    controls: ControlValues | None = None,
    callbacks: Callbacks | None = None,
    *,
    basis: Basis | None = None,
) -> Ranges:
    """Solves an LP, from `basis` if one is given, and ranges its costs and sides."""

    def convert(result: tuple[Any, ...], costs: list[Any], sides: list[Any]) -> Ranges:
        return Ranges(result_of(result), list(map(Range._make, costs)), list(map(Range._make, sides)))

    start = None if basis is None else basis_fields(basis)
    return _run(_core.find_ranges, convert, model_fields(model), engine_controls(controls), listeners(callbacks), start)


def check(model: Model, result: Result, controls: ControlValues | None = None) -> Verdict:
    """Verifies what `result` claims about `model` without solving it."""
    return Verdict(*_core.check(model_fields(model), result_fields(result), engine_controls(controls)))
