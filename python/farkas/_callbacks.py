"""Watching and steering a solve. Indices and values are those of the user's model, whatever presolve did."""

import dataclasses
import enum
import math
import operator
import threading
from collections.abc import Callable, Iterable
from typing import Any, TypeAlias

from numpy.typing import ArrayLike

from farkas import _arrays, _core
from farkas._arrays import Vector
from farkas._controls import Attributes, Controls


class MessageKind(enum.StrEnum):
    INFORMATION = "information"
    WARNING = "warning"
    ERROR = "error"


@dataclasses.dataclass(frozen=True)
class LinearRow:
    """The row `lower <= values @ x[columns] <= upper`."""

    columns: ArrayLike
    values: ArrayLike
    lower: float = -math.inf
    upper: float = math.inf


@dataclasses.dataclass(slots=True)
class BranchChoice:
    """What the search is about to branch on. `Callbacks.choose_branch` may assign to the fields."""

    is_set: bool
    """Whether `index` counts ordered sets or columns."""
    index: int
    """One that the node's relaxation does not violate is ignored."""
    up_first: bool
    """Which child is solved first."""
    estimate: float
    """By how much that child is expected to worsen the objective."""


class Progress:
    """The running solve. Once the callback has returned, any use of this raises `RuntimeError`."""

    __slots__ = ("_engine",)

    def __init__(self, engine: _core.Progress) -> None:
        self._engine = engine

    @property
    def x(self) -> Vector | None:
        """A copy of the point in question: the new solution, the candidate, or the node's relaxed optimum."""
        return self._engine.x()

    @property
    def attributes(self) -> Attributes:
        """A copy of the attributes as they are now."""
        return Attributes(self._engine.attributes())

    @property
    def controls(self) -> Controls:
        """Changes take effect when the callback returns, for the rest of this solve."""
        return Controls(self._engine)

    def stop(self) -> None:
        """Ends the solve with the status `limit`."""
        self._engine.stop()


_Event: TypeAlias = Callable[[Progress], object]
_Separator: TypeAlias = Callable[[Progress], Iterable[LinearRow] | None]


@dataclasses.dataclass(kw_only=True, slots=True)
class Callbacks:
    """All run on the thread that solves. An exception ends the solve and passes out of it."""

    message: Callable[[MessageKind, str], object] | None = None
    """The log, line by line."""
    interrupted: Callable[[], object] | None = None
    """Asked ten times a second. A true value ends the solve."""
    simplex_log: _Event | None = None
    """Every LPLOG iterations of a continuous model."""
    barrier_log: _Event | None = None
    """After each barrier iteration."""
    search_log: _Event | None = None
    """As MIPLOG says."""
    search_started: _Event | None = None
    search_ended: _Event | None = None
    select_node: Callable[[Progress, int], int | None] | None = None
    """Is offered the number of the next node, and may return the number of any open node."""
    before_node: _Event | None = None
    """A true value discards the node."""
    node_solved: _Event | None = None
    """A true value discards the node, with any solution at it."""
    node_infeasible: _Event | None = None
    node_cut_off: _Event | None = None
    solution_found: _Event | None = None
    choose_branch: Callable[[Progress, BranchChoice], None] | None = None
    separate: _Separator | None = None
    """Gives rows to add, after each node's relaxation and on every integer candidate, which must meet them."""
    separate_root: _Separator | None = None
    """Likewise, at the root only."""


_MESSAGE_KINDS = tuple(MessageKind)


def _row_fields(row: LinearRow) -> tuple[_arrays.Indices, Vector, float, float]:
    if not isinstance(row, LinearRow):
        raise TypeError(f"a separator must give LinearRow objects, not {type(row).__name__}")
    columns = _arrays.indices("LinearRow.columns", row.columns)
    return columns, _arrays.vector("LinearRow.values", row.values, len(columns)), float(row.lower), float(row.upper)


def _adapted(name: str, function: Callable[..., Any]) -> Callable[..., Any]:
    """The function with the plain arguments and results of the engine."""

    def select_node(progress: _core.Progress, node: int) -> int:
        chosen = function(Progress(progress), node)
        return node if chosen is None else operator.index(chosen)

    def choose_branch(progress: _core.Progress, fields: tuple[bool, int, bool, float]) -> tuple[bool, int, bool, float]:
        choice = BranchChoice(*fields)
        if function(Progress(progress), choice) is not None:
            raise TypeError("choose_branch must return None: it chooses by assigning to its second argument")
        return bool(choice.is_set), operator.index(choice.index), bool(choice.up_first), float(choice.estimate)

    match name:
        case "message":
            return lambda kind, line: function(_MESSAGE_KINDS[kind], line)
        case "interrupted":
            return lambda: bool(function())
        case "select_node":
            return select_node
        case "choose_branch":
            return choose_branch
        case "before_node" | "node_solved":
            return lambda progress: bool(function(Progress(progress)))
        case "separate" | "separate_root":
            return lambda progress: [_row_fields(row) for row in function(Progress(progress)) or ()]
        case _:
            return lambda progress: function(Progress(progress))


def listeners(callbacks: Callbacks | None, verbose: bool = False) -> tuple[dict[str, Callable[..., Any]], bool]:
    """The functions for the engine to call, and whether it is to run Python's signal handlers too."""
    functions = {}
    if callbacks is not None:
        if not isinstance(callbacks, Callbacks):
            raise TypeError(f"callbacks must be a farkas.Callbacks, not {type(callbacks).__name__}")
        for name in Callbacks.__slots__:
            if (function := getattr(callbacks, name)) is not None:
                if not callable(function):
                    raise TypeError(f"callbacks.{name} is not callable")
                functions[name] = _adapted(name, function)
    if verbose:
        also = functions.get("message")

        def print_line(kind: int, line: str) -> None:
            print(line, flush=True)
            if also is not None:
                also(kind, line)

        functions["message"] = print_line
    return functions, threading.current_thread() is threading.main_thread()
