"""What a solve gives back."""

import dataclasses
import enum
from collections.abc import Mapping
from typing import Any, NamedTuple

from farkas import _arrays
from farkas._arrays import Codes, Vector
from farkas._controls import Attributes


class Status(enum.StrEnum):
    OPTIMAL = "optimal"
    """`x` is optimal; for a discrete model, to within the gap and cutoff controls."""
    INFEASIBLE = "infeasible"
    """No point is feasible. A continuous model has `dual_ray`, unless its own bounds cross."""
    UNBOUNDED = "unbounded"
    """`x` is feasible, and the objective improves for ever along `primal_ray`."""
    LIMIT = "limit"
    """A limit or `Progress.stop` ended the solve. A discrete model has its best `x`, if any, and `bound`."""
    INTERRUPTED = "interrupted"
    """As `LIMIT`, but an exception or `Callbacks.interrupted` ended it."""
    NUMERICAL = "numerical"
    """No answer passed the check."""


class BasisStatus(enum.IntEnum):
    """Where a column, or a row's activity, stands in a basis."""

    AT_LOWER = 0
    BASIC = 1
    AT_UPPER = 2
    SUPERBASIC = 3


class Basis(NamedTuple):
    """Two arrays of `BasisStatus`."""

    columns: Codes
    rows: Codes


class Solution(NamedTuple):
    objective: float
    x: Vector


@dataclasses.dataclass(eq=False, slots=True)
class Result:
    """Everything is in the model's own sense and order. What does not apply is `None`."""

    status: Status
    objective: float | None = None
    """The value of `x`, constant included."""
    bound: float | None = None
    """No feasible point is better than this."""
    x: Vector | None = None
    duals: Vector | None = None
    """The change in the objective per unit of each row's active side; of a discrete model, with its choices fixed."""
    reduced_costs: Vector | None = None
    """`cost + hessian @ x - matrix.T @ duals`."""
    basis: Basis | None = None
    dual_ray: Vector | None = None
    """`y` such that the least `y @ r` over the row bounds exceeds the greatest `y @ matrix @ x` over the bounds."""
    primal_ray: Vector | None = None
    pool: list[Solution] = dataclasses.field(default_factory=list, repr=False)
    """The KEEPMIPSOL best solutions of a discrete model, best first."""
    nodes: int = 0
    iterations: int = 0
    seconds: float = 0.0
    attributes: Mapping[str, Any] = dataclasses.field(default_factory=dict, repr=False)


# In the order of the engine's codes.
STATUSES = tuple(Status)
_VECTORS = ("x", "duals", "reduced_costs", "dual_ray", "primal_ray")


def result_of(fields: tuple[Any, ...]) -> Result:
    """The engine gives the fields in their order."""
    result = Result(*fields)
    result.status = STATUSES[fields[0]]
    result.basis = result.basis and Basis(*result.basis)
    result.pool = [Solution(*solution) for solution in result.pool]
    result.attributes = Attributes(fields[-1])
    return result


def basis_fields(basis: Basis) -> tuple[Codes, Codes]:
    columns, rows = basis
    return _arrays.codes("basis.columns", columns, len(BasisStatus)), _arrays.codes(
        "basis.rows", rows, len(BasisStatus)
    )


def result_fields(result: Result) -> dict[str, Any]:
    """All but the pool and the attributes, as the engine takes them."""
    if not isinstance(result, Result):
        raise TypeError(f"result must be a farkas.Result, not {type(result).__name__}")
    vectors = {name: getattr(result, name) for name in _VECTORS}
    return {name: None if values is None else _arrays.vector(name, values) for name, values in vectors.items()} | {
        "status": STATUSES.index(Status(result.status)),
        "objective": None if result.objective is None else float(result.objective),
        "bound": None if result.bound is None else float(result.bound),
        "basis": result.basis and basis_fields(result.basis),
        "nodes": int(result.nodes),
        "iterations": int(result.iterations),
        "seconds": float(result.seconds),
    }
