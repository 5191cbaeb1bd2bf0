"""Farkas as a solver of PuLP 3 or 4: `problem.solve(FARKAS())`. Importing this also makes it `getSolver("FARKAS")`."""

import contextlib
import math
from collections.abc import Callable, Iterator
from pathlib import Path
from typing import Any

import pulp
import scipy.sparse

import farkas
from farkas._arrays import Vector
from farkas._options import common_controls, limit_reached

__all__ = ["FARKAS"]

_IS_PULP_4 = hasattr(pulp, "LpSolveStatus")
_Base: Any = pulp.apis.core.LpSolver_API if _IS_PULP_4 else pulp.LpSolver
_OPTIONS = {"gapRel": "relative_gap", "gapAbs": "absolute_gap", "maxNodes": "node_limit", "threads": "threads"}
_STATUS_NAMES = {
    "optimal": "Optimal",
    "infeasible": "Infeasible",
    "unbounded": "Unbounded",
    "interrupted": "Interrupted",
    "numerical": "NumericalError",
    "time": "TimeLimit",
    "node": "NodeLimit",
    "solution": "SolutionLimit",
    "iteration": "IterationLimit",
    "other": "Stopped",
}


class FARKAS(_Base):
    """Takes PuLP's usual options. Further keywords are controls, as in `CUTSTRATEGY=0`.

    After a solve, `problem.solverModel` is the `farkas.Solver`. After Ctrl-C the variables hold the best solution.
    """

    name = "FARKAS"

    def __init__(
        self,
        mip: bool = True,
        msg: bool = True,
        timeLimit: float | None = None,
        *,
        gapRel: float | None = None,
        gapAbs: float | None = None,
        maxNodes: int | None = None,
        threads: int | None = None,
        warmStart: bool | None = None,
        logPath: str | None = None,
        **controls: float | str,
    ) -> None:
        limits = {"gapRel": gapRel, "gapAbs": gapAbs, "maxNodes": maxNodes, "threads": threads}
        super().__init__(mip, msg, None, timeLimit, warmStart=warmStart, logPath=logPath, **limits, **controls)

    def available(self) -> bool:
        return True

    def copy(self) -> "FARKAS":
        return type(self)(self.mip, self.msg, self.timeLimit, **self.optionsDict)

    def actualSolve(self, lp: pulp.LpProblem, **kwargs: object) -> object:
        if _IS_PULP_4:
            return super().actualSolve(lp, **kwargs)
        self.buildSolverModel(lp)
        return self.findSolutionValues(lp, self.callSolver(lp, **kwargs))

    def buildSolverModel(self, lp: pulp.LpProblem) -> None:
        options = {name: value for name, value in self.optionsDict.items() if name not in ("warmStart", "logPath")}
        common = {argument: options.pop(name, None) for name, argument in _OPTIONS.items()}
        with _as_pulp_error():
            controls = common_controls(time_limit=self.timeLimit, **common) | options
            lp.solverModel = farkas.Solver(_model_of(lp, self.mip), controls, verbose=bool(self.msg))
        if self.optionsDict.get("warmStart"):
            lp.solverModel.set_start([math.nan if v.varValue is None else v.varValue for v in _variables(lp)])

    def callSolver(self, lp: pulp.LpProblem) -> farkas.Result:
        solver: farkas.Solver = lp.solverModel
        with contextlib.ExitStack() as stack, _as_pulp_error():
            if path := self.optionsDict.get("logPath"):
                log = stack.enter_context(Path(path).open("w", encoding="utf-8"))
                solver.callbacks.message = lambda _, line: print(line, file=log, flush=True)
                stack.callback(setattr, solver.callbacks, "message", None)
            try:
                return solver.solve()
            except KeyboardInterrupt:
                if solver.result is not None:
                    self.findSolutionValues(lp, solver.result)
                raise

    def findSolutionValues(self, lp: pulp.LpProblem, result: farkas.Result | None = None) -> object:
        result = result or lp.solverModel.result
        assert result is not None, "callSolver comes first"
        has_solution = result.x is not None and result.status not in ("unbounded", "numerical")
        _assign(lp, result if has_solution else farkas.Result(result.status))
        if _IS_PULP_4:
            ending = limit_reached(result, lp.solverModel.controls) if result.status == "limit" else result.status
            return pulp.LpSolveStatus[_STATUS_NAMES[ending]], has_solution
        if result.status in ("optimal", "infeasible", "unbounded"):
            lp.assignStatus(getattr(pulp, f"LpStatus{_STATUS_NAMES[result.status]}"))
        elif has_solution:
            lp.assignStatus(pulp.LpStatusNotSolved, pulp.LpSolutionIntegerFeasible)
        else:
            lp.assignStatus(pulp.LpStatusUndefined if result.status == "numerical" else pulp.LpStatusNotSolved)
        return lp.status

    def findBestBound(self, lp: pulp.LpProblem) -> float | None:
        result: farkas.Result = lp.solverModel.result
        return result.bound


@contextlib.contextmanager
def _as_pulp_error() -> Iterator[None]:
    try:
        yield
    except farkas.InputError as error:
        raise pulp.PulpSolverError(f"Farkas refused the problem: {error}") from error


def _variables(lp: pulp.LpProblem) -> list[Any]:
    if _IS_PULP_4:
        return list(lp.exported_variables())
    in_sets = [variable for _, members in _sets(lp) for variable in members]  # PuLP 3 does not count these.
    return list({id(variable): variable for variable in [*lp.variables(), *in_sets]}.values())


def _constraints(lp: pulp.LpProblem) -> list[Any]:
    return list(lp.constraints() if callable(lp.constraints) else lp.constraints.values())


def _sets(lp: pulp.LpProblem) -> list[tuple[int, dict[Any, float]]]:
    first, second = lp._sos_dicts_for_xpress() if _IS_PULP_4 else (lp.sos1, lp.sos2)
    return [(1, members) for members in first.values()] + [(2, members) for members in second.values()]


def _model_of(lp: pulp.LpProblem, is_mip: bool) -> farkas.Model:
    # Names need not be unique, and PuLP 4 makes a new object for a variable whenever it is asked for one.
    key: Callable[[Any], int] = (lambda variable: variable.id) if _IS_PULP_4 else id
    variables, constraints = _variables(lp), _constraints(lp)
    column_of = {key(variable): j for j, variable in enumerate(variables)}
    cost = [0.0] * len(variables)
    for variable, value in () if lp.objective is None else lp.objective.items():
        if value != 0:
            cost[column_of[key(variable)]] = value
    starts, columns, values = [0], [], []
    for constraint in constraints:
        for variable, value in constraint.items():
            if value != 0:
                columns.append(column_of[key(variable)])
                values.append(float(value))
        starts.append(len(columns))
    sets = [(kind, [column_of[key(v)] for v in members], list(members.values())) for kind, members in _sets(lp)]
    return farkas.Model(
        cost,
        scipy.sparse.csr_array((values, columns, starts), shape=(len(constraints), len(variables))),
        [-math.inf if row.sense == pulp.LpConstraintLE else -row.constant for row in constraints],
        [math.inf if row.sense == pulp.LpConstraintGE else -row.constant for row in constraints],
        [-math.inf if variable.lowBound is None else variable.lowBound for variable in variables],
        [math.inf if variable.upBound is None else variable.upBound for variable in variables],
        sense=farkas.Sense.MAXIMIZE if lp.sense == pulp.LpMaximize else farkas.Sense.MINIMIZE,
        offset=0.0 if lp.objective is None else lp.objective.constant,
        kinds=[bool(is_mip) and variable.cat != pulp.LpContinuous for variable in variables],
        sets=[farkas.OrderedSet(*fields) for fields in sets] if is_mip else [],
        name=lp.name or "",
        column_names=[variable.name or "" for variable in variables],
        row_names=[constraint.name or "" for constraint in constraints],
    )


def _assign(lp: pulp.LpProblem, result: farkas.Result) -> None:
    """What the result lacks becomes `None`, so that nothing is left of an earlier solve."""

    def assign(objects: list[Any], attribute: str, values: Vector | None) -> None:
        for each, value in zip(objects, [None] * len(objects) if values is None else values.tolist(), strict=True):
            setattr(each, attribute, value)

    variables, constraints = _variables(lp), _constraints(lp)
    slack = None
    if result.x is not None:
        slack = [-float(row.constant) for row in constraints] - lp.solverModel.to_model().matrix @ result.x
    assign(variables, "varValue", result.x)
    assign(variables, "dj", result.reduced_costs)
    assign(constraints, "pi", result.duals)
    assign(constraints, "slack", slack)


if _IS_PULP_4:
    pulp.apis.addSolver(FARKAS)
else:
    pulp.apis._all_solvers.append(FARKAS)
