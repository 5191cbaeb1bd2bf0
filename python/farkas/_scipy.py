"""Stand-ins for `scipy.optimize.linprog` and `scipy.optimize.milp`.

`scipy.optimize` takes longer to import than all the rest, so each function imports what it needs of it.
"""

import contextlib
import math
import numbers
import warnings
from collections.abc import Mapping, Sequence
from typing import TYPE_CHECKING, Any, TypeAlias

import numpy as np
import scipy.sparse
from numpy.typing import ArrayLike

from farkas import _arrays
from farkas._arrays import Matrix, MatrixLike, Vector
from farkas._controls import Controls, engine_controls
from farkas._core import InputError
from farkas._model import ColumnKind, Model
from farkas._options import common_controls, limit_reached
from farkas._result import Result, Status
from farkas._solver import Solver

if TYPE_CHECKING:
    from scipy.optimize import Bounds, LinearConstraint, OptimizeResult

_Pairs: TypeAlias = ArrayLike | Sequence[float | None] | Sequence[Sequence[float | None]] | None
_Constraint: TypeAlias = "LinearConstraint | Sequence[MatrixLike]"
_Constraints: TypeAlias = "_Constraint | Sequence[_Constraint] | None"

_ALGORITHMS = {"highs": 1, "highs-ds": 2, "highs-ipm": 4, "simplex": 3, "revised simplex": 3, "interior-point": 4}
_PRICING = {"steepest-devex": -1, "dantzig": 0, "devex": 0, "steepest": 1}
_TOLERANCES = {
    "primal_feasibility_tolerance": "FEASTOL",
    "dual_feasibility_tolerance": "OPTIMALITYTOL",
    "ipm_optimality_tolerance": "BARGAPSTOP",
}
_LP_TOLERANCE = 1e-7  # What SciPy promises by default.
_ENDINGS = {
    Status.OPTIMAL: (0, "Farkas found an optimum."),
    Status.INFEASIBLE: (2, "Farkas found the problem infeasible."),
    Status.UNBOUNDED: (3, "Farkas found the problem unbounded."),
    Status.NUMERICAL: (4, "Farkas found no answer that passed its check."),
}


def _controls_for(name: str, value: Any) -> Mapping[str, float | str]:  # noqa: ANN401 (checked when set)
    is_flag = isinstance(value, numbers.Integral | np.bool_) and value in (0, 1)
    match name:
        case "disp" | "presolve" if is_flag:
            return {"OUTPUTLOG" if name == "disp" else "PRESOLVE": int(value)}
        case "simplex_dual_edge_weight_strategy" if value in _PRICING:
            return {"DUALGRADIENT": _PRICING[value]}
        case "disp" | "presolve" | "simplex_dual_edge_weight_strategy":
            raise InputError(f"it does not take {value!r}")
        case "maxiter":
            return {"LPITERLIMIT": value, "BARITERLIMIT": value}
        case "time_limit":
            return common_controls(time_limit=value)
        case "node_limit" | "mip_max_nodes":
            return common_controls(node_limit=value)
        case "mip_rel_gap":
            return common_controls(relative_gap=value)
        case "mip_abs_gap":
            return common_controls(absolute_gap=value)
    return {_TOLERANCES.get(name, name): value}


def _solve(
    model: Model, defaults: dict[str, float], options: Mapping[str, Any] | None, category: type[Warning]
) -> tuple[Result, dict[str, Any]]:
    """Also gives the fields that the results of both functions have. As in SciPy, a bad option only warns."""
    controls = Controls(engine_controls(defaults | {"OUTPUTLOG": 0}))
    for name, value in (options or {}).items():
        try:
            controls.update({} if value is None else _controls_for(name, value))
        except (InputError, TypeError) as error:
            warnings.warn(f"the option {name!r} is ignored: {error}", category, stacklevel=3)
    result = Solver(model, controls, verbose=bool(controls["OUTPUTLOG"])).solve()
    if result.status in _ENDINGS:
        status, message = _ENDINGS[result.status]
    else:
        limit = limit_reached(result, controls)
        status, message = 1, f"Farkas stopped at {'a' if limit == 'other' else f'the {limit}'} limit."
    fields: dict[str, Any] = dict.fromkeys(("x", "fun", "mip_node_count", "mip_dual_bound", "mip_gap"))
    if status <= 1 and result.objective is not None:
        bound = result.bound if result.bound is not None else result.objective if status == 0 else -math.inf
        gap = abs(result.objective - bound)
        relative_gap = gap / abs(result.objective) if result.objective != 0 else math.inf if gap > 0 else 0.0
        fields = {"x": result.x, "fun": result.objective}
        fields |= {"mip_node_count": result.nodes, "mip_dual_bound": bound, "mip_gap": relative_gap}
    return result, fields | {"status": status, "message": message, "success": status == 0}


def _packed(fields: dict[str, Any]) -> "OptimizeResult[Any]":
    from scipy.optimize import OptimizeResult

    result: OptimizeResult[Any] = OptimizeResult()
    result.update(fields)
    return result


def _kinds(integrality: ArrayLike | None, size: int) -> _arrays.Codes:
    values = _arrays.reals("integrality", 0 if integrality is None else integrality)
    return _arrays.codes("integrality", values.squeeze(), ColumnKind.SEMI_INTEGER + 1, size)


def _finite(name: str, values: object, size: int | None = None) -> Vector:
    vector = _arrays.vector(name, _arrays.reals(name, values).squeeze())
    if size is not None and len(vector) != size:
        raise InputError(f"{name} has {len(vector)} entries, not {size}")
    if not np.isfinite(vector).all():
        raise InputError(f"{name}[{np.argmin(np.isfinite(vector))}] is not finite")
    return vector


def _linprog_rows(
    suffix: str, matrix: "MatrixLike | None", sides: ArrayLike | None, columns: int
) -> tuple[Matrix, Vector]:
    if matrix is not None and not scipy.sparse.issparse(matrix) and _arrays.reals(f"A_{suffix}", matrix).ndim != 2:
        raise InputError(f"A_{suffix} must have two dimensions")
    if isinstance(sides, str):
        raise TypeError(f"b_{suffix} must hold numbers, not text")
    rows = _arrays.matrix(f"A_{suffix}", () if matrix is None else matrix, columns=columns)
    return rows, _finite(f"b_{suffix}", () if sides is None else sides, rows.shape[0])


def _linprog_bounds(bounds: _Pairs, columns: int) -> tuple[Vector, Vector]:
    pairs = np.atleast_2d(_arrays.reals("bounds", () if bounds is None else bounds))
    if pairs.size == 0:
        pairs = np.array([[0, np.inf]])
    if pairs.shape not in ((columns, 2), (1, 2), (2, 1)):
        raise InputError(f"bounds has the shape {pairs.shape}; it must be one pair, or {columns} pairs")
    lower, upper = np.broadcast_to(pairs.reshape(-1, 2), (columns, 2)).T
    return np.where(np.isnan(lower), -np.inf, lower), np.where(np.isnan(upper), np.inf, upper)  # None became NaN.


def _sensitivities(model: Model, result: Result, x: Vector | None, inequalities: int) -> dict[str, dict[str, Any]]:
    residuals: list[Vector | None] = [None] * 4
    marginals: list[Vector | None] = [None] * 4
    if x is not None:
        slack, equation_residual = np.split(model.row_upper - model.matrix @ x, [inequalities])
        residuals = [slack, equation_residual, x - model.column_lower, model.column_upper - x]
    if x is not None and result.duals is not None and result.reduced_costs is not None:
        at_lower = np.where(np.isfinite(model.column_lower), np.maximum(result.reduced_costs, 0.0), 0.0)
        at_upper = np.where(np.isfinite(model.column_upper), np.minimum(result.reduced_costs, 0.0), 0.0)
        marginals = [*np.split(result.duals, [inequalities]), at_lower, at_upper]
    parts = zip(("ineqlin", "eqlin", "lower", "upper"), residuals, marginals, strict=True)
    return {name: {"residual": residual, "marginals": marginal} for name, residual, marginal in parts}


def linprog(
    c: ArrayLike,
    A_ub: "MatrixLike | None" = None,
    b_ub: ArrayLike | None = None,
    A_eq: "MatrixLike | None" = None,
    b_eq: ArrayLike | None = None,
    bounds: _Pairs = (0, None),
    method: str = "highs",
    callback: None = None,
    options: Mapping[str, Any] | None = None,
    x0: ArrayLike | None = None,
    integrality: ArrayLike | None = None,
) -> "OptimizeResult[Any]":
    """As `scipy.optimize.linprog`, and likewise returns an `OptimizeResult`. `options` may also name controls.

    Farkas solves whatever `method` is: that only chooses among its simplex and barrier methods.
    """
    from scipy.optimize import OptimizeWarning

    if (algorithm := _ALGORITHMS.get(method.lower())) is None:
        raise InputError(f"method is {method!r}, not one of {', '.join(_ALGORITHMS)}")
    if callback is not None:
        raise NotImplementedError("farkas.linprog takes no callback; farkas.solve does")
    if x0 is not None:
        warnings.warn("x0 is ignored", OptimizeWarning, stacklevel=2)
    cost = _finite("c", c)
    if cost.size == 0:
        raise InputError("c is empty")
    kinds = _kinds(integrality, len(cost))
    if kinds.any() and method.lower() != "highs":
        warnings.warn(f"integrality is ignored by the method {method!r}, as in SciPy", OptimizeWarning, stacklevel=2)
        kinds[:] = ColumnKind.CONTINUOUS
    inequalities, upper_sides = _linprog_rows("ub", A_ub, b_ub, len(cost))
    equations, sides = _linprog_rows("eq", A_eq, b_eq, len(cost))
    row_lower = np.concatenate([np.full_like(upper_sides, -np.inf), sides])
    row_upper = np.concatenate([upper_sides, sides])
    matrix = scipy.sparse.vstack([inequalities, equations])
    model = Model(cost, matrix, row_lower, row_upper, *_linprog_bounds(bounds, len(cost)), kinds=kinds)

    tolerances = {} if kinds.any() else {"FEASTOL": _LP_TOLERANCE, "OPTIMALITYTOL": _LP_TOLERANCE}
    result, fields = _solve(model, tolerances | {"DEFAULTALG": algorithm}, options, OptimizeWarning)
    for name, part in _sensitivities(model, result, fields["x"], len(upper_sides)).items():
        fields[name] = _packed(part)
    barrier, simplex = result.attributes["BARITER"], result.attributes["SIMPLEXITER"]
    is_interior = barrier > 0 and not kinds.any()
    fields |= {"nit": barrier if is_interior else simplex, "crossover_nit": simplex if is_interior else 0}
    return _packed(fields | {"slack": fields["ineqlin"].residual, "con": fields["eqlin"].residual})


def _linear_constraints(constraints: _Constraints) -> list[Any]:
    from scipy.optimize import LinearConstraint

    items: Any = [constraints] if isinstance(constraints, LinearConstraint) else constraints or ()
    with contextlib.suppress(TypeError, ValueError):
        if len(items) == 3:  # They are one (A, lower, upper) if they can be.
            return [LinearConstraint(*items)]
    try:
        return [item if isinstance(item, LinearConstraint) else LinearConstraint(*item) for item in items]
    except (TypeError, ValueError) as error:
        raise InputError(f"constraints must be a LinearConstraint, (A, lower, upper), or several: {error}") from None


def _milp_rows(constraints: _Constraints, columns: int) -> tuple[MatrixLike, ArrayLike, ArrayLike]:
    if not (parts := _linear_constraints(constraints)):
        return (), (), ()
    matrices = [_arrays.matrix(f"A of constraint {k}", part.A, columns=columns) for k, part in enumerate(parts)]
    lower, upper = np.concatenate([part.lb for part in parts]), np.concatenate([part.ub for part in parts])
    return scipy.sparse.vstack(matrices), lower, upper


def milp(
    c: ArrayLike,
    *,
    integrality: ArrayLike | None = None,
    bounds: "Bounds[Any, Any] | Sequence[Any] | None" = None,
    constraints: _Constraints = None,
    options: Mapping[str, Any] | None = None,
) -> "OptimizeResult[Any]":
    """As `scipy.optimize.milp`, and likewise returns an `OptimizeResult`. `options` may also name controls."""
    from scipy.optimize import Bounds

    cost = _finite("c", _arrays.vector("c", c))
    if cost.size == 0:
        raise InputError("c is empty")
    try:
        box = bounds if isinstance(bounds, Bounds) else Bounds(*((0, np.inf) if bounds is None else bounds))
    except (TypeError, ValueError) as error:
        raise InputError(f"bounds must be a Bounds, or (lower, upper): {error}") from None
    lower = _arrays.vector("bounds.lb", np.squeeze(box.lb), len(cost))
    upper = _arrays.vector("bounds.ub", np.squeeze(box.ub), len(cost))
    model = Model(cost, *_milp_rows(constraints, len(cost)), lower, upper, kinds=_kinds(integrality, len(cost)))
    return _packed(_solve(model, {}, options, RuntimeWarning)[1])
