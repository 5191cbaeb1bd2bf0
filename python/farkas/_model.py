"""The problem that Farkas solves."""

import dataclasses
import enum
import math
import operator
from collections.abc import Iterable
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from farkas import _arrays
from farkas._arrays import MatrixLike
from farkas._core import InputError


class Sense(enum.StrEnum):
    MINIMIZE = "minimize"
    MAXIMIZE = "maximize"


class ColumnKind(enum.IntEnum):
    """The first four are SciPy's codes of integrality, so `True` means an integer."""

    CONTINUOUS = 0
    INTEGER = 1
    SEMI_CONTINUOUS = 2
    """Zero, or between its bounds."""
    SEMI_INTEGER = 3
    """Zero, or an integer between its bounds."""
    PARTIAL_INTEGER = 4
    """An integer below its `partial_limit`, continuous from there on."""


@dataclasses.dataclass(frozen=True)
class OrderedSet:
    """In the order of their weights, at most `type` (1 or 2) columns may be nonzero, and they must be neighbours."""

    type: int
    columns: ArrayLike
    weights: ArrayLike | None = None
    """By default 1, 2, 3, ..."""
    name: str = ""


@dataclasses.dataclass(frozen=True)
class Indicator:
    """`row` has to hold only while the binary `column` equals `active_value`."""

    row: int
    column: int
    active_value: bool = True


class Model:
    """Optimise `offset + cost @ x + x @ hessian @ x / 2` subject to `row_lower <= matrix @ x <= row_upper` and
    `column_lower <= x <= column_upper`.

    Matrices may be dense or sparse, and one number stands for a vector of equal ones. A bound of magnitude 1e20 or
    more is infinite. Columns of lower `priorities` are branched on earlier. The model holds copies of the arguments,
    as attributes of the same names, which may be changed.
    """

    __slots__ = (
        "_vector_names",
        "column_lower",
        "column_names",
        "column_upper",
        "cost",
        "hessian",
        "indicators",
        "kinds",
        "matrix",
        "name",
        "objective_name",
        "offset",
        "partial_limit",
        "priorities",
        "row_lower",
        "row_names",
        "row_upper",
        "sense",
        "sets",
    )

    def __init__(
        self,
        cost: ArrayLike = (),
        matrix: MatrixLike = (),
        row_lower: ArrayLike = -math.inf,
        row_upper: ArrayLike = math.inf,
        column_lower: ArrayLike = 0.0,
        column_upper: ArrayLike = math.inf,
        *,
        sense: Sense | str = Sense.MINIMIZE,
        offset: float = 0.0,
        hessian: "MatrixLike | None" = None,
        kinds: ArrayLike = ColumnKind.CONTINUOUS,
        partial_limit: ArrayLike | None = None,
        priorities: ArrayLike | None = None,
        sets: Iterable[OrderedSet] = (),
        indicators: Iterable[Indicator] = (),
        name: str = "",
        objective_name: str = "",
        column_names: Iterable[str] = (),
        row_names: Iterable[str] = (),
    ) -> None:
        self.cost = _arrays.vector("cost", cost)
        columns = len(self.cost)
        self.matrix = _arrays.matrix("matrix", matrix, columns=columns)
        rows = self.matrix.shape[0]
        self.row_lower = _arrays.vector("row_lower", row_lower, rows)
        self.row_upper = _arrays.vector("row_upper", row_upper, rows)
        self.column_lower = _arrays.vector("column_lower", column_lower, columns)
        self.column_upper = _arrays.vector("column_upper", column_upper, columns)
        self.sense = sense_of(sense)
        self.offset = float(_arrays.vector("offset", offset, 1)[0])
        self.hessian = None if hessian is None else _arrays.matrix("hessian", hessian, columns, columns)
        self.kinds = _arrays.codes("kinds", kinds, len(ColumnKind), columns)
        self.partial_limit = None if partial_limit is None else _arrays.vector("partial_limit", partial_limit, columns)
        self.priorities = None if priorities is None else _arrays.vector("priorities", priorities, columns)
        self.sets = list(sets)
        self.indicators = list(indicators)
        self.name = name
        self.objective_name = objective_name
        self.column_names = _arrays.names("column_names", column_names, columns)
        self.row_names = _arrays.names("row_names", row_names, rows)
        self._vector_names = ("", "", "")  # Of the sides, ranges and bounds in the MPS file that was read.

    @property
    def rows(self) -> int:
        return len(self.row_lower)

    @property
    def columns(self) -> int:
        return len(self.cost)

    def __repr__(self) -> str:
        return f"<farkas.Model {self.name!r}: {self.rows} rows, {self.columns} columns>"


_ARGUMENTS = [name for name in Model.__slots__ if not name.startswith("_")]


def sense_of(sense: str) -> Sense:
    try:
        return Sense(sense)
    except ValueError:
        raise InputError(f"sense is {sense!r}, not 'minimize' or 'maximize'") from None


def _index(name: str, value: int) -> int:
    return int(_arrays.indices(name, operator.index(value))[0])


def set_fields(name: str, members: OrderedSet) -> tuple[int, _arrays.Indices, _arrays.Vector, str]:
    if not isinstance(members, OrderedSet):
        raise TypeError(f"{name} must be an OrderedSet, not {type(members).__name__}")
    columns = _arrays.indices(f"{name}.columns", members.columns)
    weights = np.arange(len(columns)) + 1 if members.weights is None else members.weights
    checked_weights = _arrays.vector(f"{name}.weights", weights, len(columns))
    return _index(f"{name}.type", members.type), columns, checked_weights, str(members.name)


def indicator_fields(name: str, indicator: Indicator) -> tuple[int, int, bool]:
    if not isinstance(indicator, Indicator):
        raise TypeError(f"{name} must be an Indicator, not {type(indicator).__name__}")
    row, column = _index(f"{name}.row", indicator.row), _index(f"{name}.column", indicator.column)
    return row, column, bool(indicator.active_value)


def model_fields(model: Model) -> dict[str, Any]:
    """The model as the engine takes it. Its attributes may have been assigned to, so they are converted anew."""
    if not isinstance(model, Model):
        raise TypeError(f"model must be a farkas.Model, not {type(model).__name__}")
    vector_names = model._vector_names
    model = Model(**{name: getattr(model, name) for name in _ARGUMENTS})
    return {name: getattr(model, name) for name in _ARGUMENTS} | {
        "vector_names": vector_names,
        "sense": model.sense == Sense.MAXIMIZE,
        "matrix": _arrays.parts_of(model.matrix),
        "hessian": None if model.hessian is None else _arrays.parts_of(model.hessian),
        "kinds": model.kinds if model.kinds.any() else None,
        "sets": [set_fields(f"sets[{k}]", members) for k, members in enumerate(model.sets)],
        "indicators": [indicator_fields(f"indicators[{k}]", each) for k, each in enumerate(model.indicators)],
        "name": str(model.name),
        "objective_name": str(model.objective_name),
    }


def model_of(fields: dict[str, Any]) -> Model:
    """The inverse of `model_fields`."""
    converted: dict[str, Any] = {
        "sense": Sense.MAXIMIZE if fields["sense"] else Sense.MINIMIZE,
        "matrix": _arrays.matrix_of(fields["matrix"]),
        "hessian": fields["hessian"] and _arrays.matrix_of(fields["hessian"]),
        "kinds": ColumnKind.CONTINUOUS if fields["kinds"] is None else fields["kinds"],
        "sets": [
            OrderedSet(kind, columns.tolist(), weights.tolist(), name)
            for kind, columns, weights, name in fields["sets"]
        ],
        "indicators": [Indicator(*indicator) for indicator in fields["indicators"]],
    }
    model = Model(**{name: fields[name] for name in _ARGUMENTS} | converted)
    model._vector_names = fields["vector_names"]
    return model
