"""Farkas as a solver of CVXPY: `problem.solve(solver=FARKAS())`."""

from typing import Any

import cvxpy.settings as keys
import numpy as np
import scipy.sparse
from cvxpy.error import SolverError
from cvxpy.reductions.solution import Solution, failure_solution
from cvxpy.reductions.solvers.qp_solvers.qp_solver import QpSolver
from cvxpy.reductions.solvers.solver_inverse_data import SolverInverseData
from cvxpy.reductions.solvers.utilities import extract_dual_value, get_dual_values

import farkas
from farkas._arrays import Vector

__all__ = ["FARKAS"]

_OPTIONS_OF_CVXPY = {"use_quad_obj"}


class FARKAS(QpSolver):
    """Solves LPs, QPs, MILPs and MIQPs. Further keywords of `Problem.solve` are controls, as in `TIMELIMIT=60`.

    `problem.solver_stats.extra_stats` is the `farkas.Result`.
    """

    MIP_CAPABLE = True
    BOUNDED_VARIABLES = True

    # CVXPY keeps a compiled problem, and with it the start, only while the solver stays equal.
    def __eq__(self, other: object) -> bool:
        return type(other) is type(self)

    def __hash__(self) -> int:
        return hash(type(self))

    def name(self) -> str:
        return "FARKAS"

    def import_solver(self) -> None:
        """This module has done so."""

    def cite(self, data: object) -> str:
        return f"@misc{{farkas, title = {{Farkas}}, note = {{Version {farkas.__version__}}}}}"

    def solve_via_data(
        self,
        data: dict[str, Any],
        warm_start: bool,
        verbose: bool,
        solver_opts: dict[str, Any],
        solver_cache: dict[str, Any] | None = None,
    ) -> farkas.Result:
        cache = {} if solver_cache is None else solver_cache
        controls = {name: value for name, value in (solver_opts or {}).items() if name not in _OPTIONS_OF_CVXPY}
        try:
            solver = farkas.Solver(_model_of(data), controls, verbose=verbose)
            shape = solver.rows, solver.columns
            if warm_start and (last := cache.get(self.name())) and last[0] == shape:
                is_discrete = data[keys.BOOL_IDX] or data[keys.INT_IDX]
                solver.set_start(*((last[1].x, None) if is_discrete else (None, last[1].basis)))
            try:
                return solver.solve()
            finally:
                if solver.result is not None:
                    cache[self.name()] = shape, solver.result
        except farkas.InputError as error:
            raise SolverError(f"Farkas refused the problem: {error}") from error

    def invert(self, solution: farkas.Result, inverse_data: SolverInverseData) -> Solution:
        statistics = {
            keys.SOLVE_TIME: solution.seconds,
            keys.NUM_ITERS: solution.iterations,
            keys.EXTRA_STATS: solution,
        }
        if solution.status == farkas.Status.INFEASIBLE:
            return failure_solution(keys.INFEASIBLE, statistics, self._multipliers(solution.dual_ray, inverse_data))
        if solution.status == farkas.Status.UNBOUNDED:
            return failure_solution(keys.UNBOUNDED, statistics)
        if solution.status == farkas.Status.NUMERICAL:
            raise SolverError("Farkas found no answer that passed its check")
        if solution.objective is None:
            raise SolverError("Farkas reached a limit before it had a solution")
        status = keys.OPTIMAL if solution.status == farkas.Status.OPTIMAL else keys.USER_LIMIT
        value = solution.objective + inverse_data[keys.OFFSET]
        primal = {inverse_data[self.VAR_ID]: solution.x}
        return Solution(status, value, primal, self._multipliers(solution.duals, inverse_data), statistics)

    def _multipliers(self, duals: Vector | None, inverse_data: SolverInverseData) -> dict[int, Any]:
        """CVXPY's Lagrangian adds `y'(Ax - b)`, so its multipliers and its certificates are minus ours."""
        if duals is None:
            return {}
        constraints = inverse_data[self.EQ_CONSTR] + inverse_data[self.NEQ_CONSTR]
        return dict(get_dual_values(0.0 - duals, extract_dual_value, constraints))


def _model_of(data: dict[str, Any]) -> farkas.Model:
    """CVXPY minimises `x'Px/2 + q'x` with `Ax = b` and `Fx <= g`."""
    lower, upper = data[keys.LOWER_BOUNDS], data[keys.UPPER_BOUNDS]
    model = farkas.Model(
        data[keys.Q],
        scipy.sparse.vstack([data[keys.A], data[keys.F]]),
        np.concatenate([data[keys.B], np.full(len(data[keys.G]), -np.inf)]),
        np.concatenate([data[keys.B], data[keys.G]]),
        -np.inf if lower is None else lower,
        np.inf if upper is None else upper,
        hessian=data[keys.P] if data[keys.P].count_nonzero() else None,
    )
    binaries = data[keys.BOOL_IDX]
    model.kinds[[*binaries, *data[keys.INT_IDX]]] = farkas.ColumnKind.INTEGER
    model.column_lower[binaries] = np.maximum(model.column_lower[binaries], 0)
    model.column_upper[binaries] = np.minimum(model.column_upper[binaries], 1)
    return model
