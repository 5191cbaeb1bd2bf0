"""Solving a model, changing it, and solving it again."""

import math
from typing import Any

from numpy.typing import ArrayLike

from farkas import _arrays, _core
from farkas._arrays import MatrixLike
from farkas._callbacks import Callbacks, listeners
from farkas._controls import Controls, ControlValues, engine_controls
from farkas._model import (
    ColumnKind,
    Indicator,
    Model,
    OrderedSet,
    Sense,
    indicator_fields,
    model_fields,
    model_of,
    sense_of,
    set_fields,
)
from farkas._result import Basis, Result, basis_fields, result_of


class Solver:
    """A copy of a model that is changed and solved again, each time from where the last solve ended.

    A change that would make the model invalid raises `InputError` and changes nothing. While the solver solves, a
    change or another solve raises `RuntimeError`. Separate solvers run in parallel in separate threads.
    """

    __slots__ = ("__weakref__", "_controls", "_engine", "_result", "callbacks", "verbose")

    def __init__(
        self,
        model: Model | None = None,
        controls: ControlValues | None = None,
        callbacks: Callbacks | None = None,
        *,
        verbose: bool = False,
    ) -> None:
        self._engine = _core.Solver(model_fields(Model() if model is None else model))
        self._controls = engine_controls(controls)
        self._result: Result | None = None
        self.callbacks = Callbacks() if callbacks is None else callbacks
        self.verbose = verbose
        """Whether the log is printed."""

    def solve(self) -> Result:
        """If an exception ends the solve, `result` holds the best solution. So does that of a `KeyboardInterrupt`."""
        outcome: list[Any] = []
        try:
            self._engine.solve(outcome, self._controls, listeners(self.callbacks, self.verbose))
        except BaseException as error:
            self._result = result_of(outcome[0]) if outcome else None
            if isinstance(error, KeyboardInterrupt):
                vars(error)["result"] = self._result
            raise
        result = self._result = result_of(outcome[0])
        return result

    @property
    def result(self) -> Result | None:
        """That of the latest solve, whatever has changed since."""
        return self._result

    @property
    def controls(self) -> Controls:
        """A solve reads them when it begins."""
        return Controls(self._controls)

    @property
    def columns(self) -> int:
        return self._engine.columns()

    @property
    def rows(self) -> int:
        return self._engine.rows()

    def to_model(self) -> Model:
        """A copy of the model as it is now."""
        return model_of(self._engine.model())

    def set_start(self, x: ArrayLike | None = None, basis: Basis | None = None) -> None:
        """Replaces what the next solve starts from. Without arguments, it starts afresh.

        `x` is for a discrete model: NaN marks a value to be completed, and an infeasible point is repaired if it can
        be. `basis` is for a continuous one.
        """
        point = None if x is None else _arrays.vector("x", x, self.columns)
        self._engine.set_start(point, None if basis is None else basis_fields(basis))

    def add_column(
        self,
        cost: float = 0.0,
        lower: float = 0.0,
        upper: float = math.inf,
        *,
        kind: ColumnKind = ColumnKind.CONTINUOUS,
        partial_limit: float = 0.0,
        rows: ArrayLike = (),
        values: ArrayLike = (),
        name: str = "",
    ) -> int:
        """Adds a column with the entries `values` in `rows`, and returns its index."""
        places = _arrays.indices("rows", rows)
        entries = _arrays.vector("values", values, len(places))
        return self._engine.add_column(cost, lower, upper, _code_of(kind), partial_limit, places, entries, name)

    def add_row(
        self,
        columns: ArrayLike,
        values: ArrayLike,
        lower: float = -math.inf,
        upper: float = math.inf,
        *,
        name: str = "",
    ) -> int:
        """Adds `lower <= values @ x[columns] <= upper`, and returns its index."""
        places = _arrays.indices("columns", columns)
        return self._engine.add_row(places, _arrays.vector("values", values, len(places)), lower, upper, name)

    def add_set(self, ordered_set: OrderedSet) -> int:
        return self._engine.add_set(set_fields("ordered_set", ordered_set))

    def delete_columns(self, columns: ArrayLike) -> None:
        """What is left is numbered from 0 again. A column that is the indicator of a row is refused."""
        self._engine.delete_columns(_arrays.indices("columns", columns))

    def delete_rows(self, rows: ArrayLike) -> None:
        """What is left is numbered from 0 again. A row takes its indicator with it."""
        self._engine.delete_rows(_arrays.indices("rows", rows))

    def delete_sets(self, sets: ArrayLike) -> None:
        self._engine.delete_sets(_arrays.indices("sets", sets))

    def set_column_bounds(self, column: int, lower: float, upper: float) -> None:
        self._engine.set_column_bounds(column, lower, upper)

    def set_row_bounds(self, row: int, lower: float, upper: float) -> None:
        self._engine.set_row_bounds(row, lower, upper)

    def set_cost(self, column: int, cost: float) -> None:
        self._engine.set_cost(column, cost)

    def set_coefficient(self, row: int, column: int, value: float) -> None:
        """Zero removes the entry."""
        self._engine.set_coefficient(row, column, value)

    def set_kind(self, column: int, kind: ColumnKind, partial_limit: float = 0.0) -> None:
        self._engine.set_kind(column, _code_of(kind), partial_limit)

    def set_priority(self, column: int, priority: float) -> None:
        """A lower value is branched on earlier."""
        self._engine.set_priority(column, priority)

    def set_sense(self, sense: Sense | str) -> None:
        self._engine.set_sense(sense_of(sense) == Sense.MAXIMIZE)

    def set_offset(self, offset: float) -> None:
        self._engine.set_offset(offset)

    def set_hessian(self, hessian: "MatrixLike | None") -> None:
        """`None` makes the objective linear."""
        size = self.columns
        self._engine.set_hessian(
            None if hessian is None else _arrays.parts_of(_arrays.matrix("hessian", hessian, size, size))
        )

    def set_indicator(self, indicator: Indicator) -> None:
        """Replaces the indicator of that row, if it has one."""
        self._engine.set_indicator(indicator_fields("indicator", indicator))

    def delete_indicator(self, row: int) -> None:
        """Makes the row hold always."""
        self._engine.delete_indicator(row)


def _code_of(kind: ColumnKind) -> int:
    try:
        return ColumnKind(kind).value
    except ValueError:
        raise _core.InputError(f"kind is {kind!r}, not a ColumnKind") from None


def solve(
    model: Model, controls: ControlValues | None = None, callbacks: Callbacks | None = None, *, verbose: bool = False
) -> Result:
    """Solves a model once. The `KeyboardInterrupt` of Ctrl-C has the best solution in its attribute `result`."""
    return Solver(model, controls, callbacks, verbose=verbose).solve()
