"""Farkas as a solver of Pyomo. Importing this makes it `SolverFactory("farkas")`, in the old interface and the new."""

import datetime
import math
import time
from collections.abc import Sequence
from typing import Any

import numpy as np
import pyomo.environ as pyo
import scipy.sparse
from pyomo.common.collections import ComponentMap
from pyomo.contrib.solver.common import util as errors
from pyomo.contrib.solver.common.base import Availability, SolverBase
from pyomo.contrib.solver.common.config import BranchAndBoundConfig
from pyomo.contrib.solver.common.factory import SolverFactory
from pyomo.contrib.solver.common.results import Results, SolutionStatus, TerminationCondition
from pyomo.contrib.solver.common.solution_loader import SolutionLoader
from pyomo.core.base.block import BlockData
from pyomo.core.base.component import ActiveComponent
from pyomo.core.base.sos import SOSConstraintData
from pyomo.core.base.var import VarData
from pyomo.core.staleflag import StaleFlagManager
from pyomo.repn import generate_standard_repn

import farkas
from farkas._arrays import Vector
from farkas._options import common_controls, limit_reached

__all__ = ["Farkas"]

_CONDITIONS = {
    "optimal": TerminationCondition.convergenceCriteriaSatisfied,
    "infeasible": TerminationCondition.provenInfeasible,
    "unbounded": TerminationCondition.unbounded,
    "interrupted": TerminationCondition.interrupted,
    "numerical": TerminationCondition.error,
    "time": TerminationCondition.maxTimeLimit,
}
_UNDERSTOOD = (pyo.Block, pyo.Constraint, pyo.Objective, pyo.SOSConstraint, pyo.Suffix)


class _Translation:
    """The active parts of a Pyomo model as a `farkas.Model`. Its columns are the variables that those parts use."""

    def __init__(self, block: BlockData, with_names: bool) -> None:
        for component in block.component_objects(active=True):
            is_condition = issubclass(component.ctype, ActiveComponent) and component.ctype not in _UNDERSTOOD
            if is_condition and any(part.active for part in component.values()):
                raise errors.IncompatibleModelError(f"Farkas takes no {component.ctype.__name__}, as {component} is")
        objectives = list(block.component_data_objects(pyo.Objective, active=True))
        if len(objectives) > 1:
            raise errors.IncompatibleModelError(f"both {objectives[0]} and {objectives[1]} are active objectives")
        self.has_objective = bool(objectives)
        self.column_of = ComponentMap()
        self.constraints = list(block.component_data_objects(pyo.Constraint, active=True))
        sets = [self._ordered_set(each) for each in block.component_data_objects(pyo.SOSConstraint, active=True)]
        entries, row_lower, row_upper = self._rows()
        objective = generate_standard_repn(objectives[0].expr if objectives else 0.0, quadratic=True)
        if objective.nonlinear_expr is not None:
            raise errors.IncompatibleModelError(f"the objective {objectives[0]} is neither linear nor quadratic")
        linear_columns = [self._column(variable) for variable in objective.linear_vars]
        pairs = np.array([[self._column(u), self._column(v)] for u, v in objective.quadratic_vars], int).reshape(-1, 2)

        size = len(self.column_of)
        products = scipy.sparse.coo_array((np.array(objective.quadratic_coefs, float), (*pairs.T,)), shape=(size, size))
        bounds = [(v.value, v.value) if v.fixed else v.bounds for v in self.column_of]
        self.model = farkas.Model(
            np.bincount(np.array(linear_columns, int), np.array(objective.linear_coefs, float), size),
            scipy.sparse.csr_array(entries, shape=(len(self.constraints), size)),
            row_lower,
            row_upper,
            [-math.inf if lower is None else lower for lower, _ in bounds],
            [math.inf if upper is None else upper for _, upper in bounds],
            sense="maximize" if objectives and objectives[0].sense == pyo.maximize else "minimize",
            offset=objective.constant,
            hessian=products + products.T if len(pairs) else None,
            kinds=[variable.is_integer() and not variable.fixed for variable in self.column_of],
            sets=sets,
            column_names=[variable.name for variable in self.column_of] if with_names else (),
            row_names=[constraint.name for constraint in self.constraints] if with_names else (),
        )

    def _column(self, variable: VarData) -> int:
        if variable not in self.column_of:
            if not (variable.is_continuous() or variable.is_integer()):
                raise errors.IncompatibleModelError(f"the domain of {variable} is not a range of reals or integers")
            self.column_of[variable] = len(self.column_of)
        return int(self.column_of[variable])

    def _ordered_set(self, constraint: SOSConstraintData) -> farkas.OrderedSet:
        members = list(constraint.get_items())
        columns = [self._column(variable) for variable, _ in members]
        return farkas.OrderedSet(
            constraint.level, columns, [pyo.value(weight) for _, weight in members], constraint.name
        )

    def _rows(self) -> tuple[tuple[list[float], list[int], list[int]], list[float], list[float]]:
        starts, columns, values, lower_sides, upper_sides = [0], [], [], [], []
        for constraint in self.constraints:
            lower, body, upper = constraint.to_bounded_expression(evaluate_bounds=True)
            terms = generate_standard_repn(body, quadratic=False)
            if not terms.is_linear():
                raise errors.IncompatibleModelError(f"the constraint {constraint} is not linear")
            columns += [self._column(variable) for variable in terms.linear_vars]
            values += [float(value) for value in terms.linear_coefs]
            starts.append(len(columns))
            lower_sides.append(-math.inf if lower is None else lower - terms.constant)
            upper_sides.append(math.inf if upper is None else upper - terms.constant)
        return (values, columns, starts), lower_sides, upper_sides


class _Loader(SolutionLoader):
    def __init__(self, block: BlockData, translation: _Translation, result: farkas.Result) -> None:
        self._pyomo_model = block
        self._column_of = translation.column_of
        self._constraints = translation.constraints
        self._result = result

    def get_number_of_solutions(self) -> int:
        return int(self._result.x is not None and self._result.status not in ("unbounded", "numerical"))

    def get_vars(self, vars_to_load: Sequence[Any] | None = None) -> ComponentMap:
        if self._result.x is None or not self.get_number_of_solutions():
            raise errors.NoSolutionError
        return self._by_variable(self._result.x, vars_to_load)

    def get_reduced_costs(self, vars_to_load: Sequence[Any] | None = None) -> ComponentMap:
        if self._result.reduced_costs is None:
            raise errors.NoReducedCostsError
        return self._by_variable(self._result.reduced_costs, vars_to_load)

    def get_duals(self, cons_to_load: Sequence[Any] | None = None) -> dict[Any, float]:
        if self._result.duals is None:
            raise errors.NoDualsError
        duals = dict(zip(self._constraints, self._result.duals.tolist(), strict=True))
        return duals if cons_to_load is None else {constraint: duals[constraint] for constraint in cons_to_load}

    def load_import_suffixes(self) -> None:
        """A search that was cut short has a solution but no duals."""
        if self._result.duals is None:
            self._collect_and_clear_import_suffixes()
        else:
            super().load_import_suffixes()

    def _by_variable(self, values: Vector, variables: Sequence[VarData] | None) -> ComponentMap:
        wanted = self._column_of if variables is None else [v for v in variables if v in self._column_of]
        return ComponentMap((variable, float(values[self._column_of[variable]])) for variable in wanted)


class Farkas(SolverBase):
    """Solves LPs, QPs, MILPs and MIQPs with ordered sets. `solver_options` are controls.

    The values that the variables have are the start of a search. After Ctrl-C they hold the best solution.
    """

    CONFIG = BranchAndBoundConfig()

    def available(self) -> Availability:
        return Availability.FullLicense

    def version(self) -> tuple[int, ...]:
        return tuple(int(part) for part in farkas.__version__.split("."))

    def solve(self, model: BlockData, **kwargs: object) -> Results:
        start_time, start_clock = datetime.datetime.now(datetime.UTC), time.perf_counter()
        config = self.config(value=kwargs, preserve_implicit=True)
        StaleFlagManager.mark_all_as_stale()
        translation = _Translation(model, config.symbolic_solver_labels)
        log: list[str] = []
        solver = _solver_for(translation, config, log)
        try:
            result = solver.solve()
        except KeyboardInterrupt:
            if config.load_solutions and solver.result is not None and solver.result.x is not None:
                _Loader(model, translation, solver.result).load_vars()
            raise

        results = Results()
        results.solution_loader = _Loader(model, translation, result)
        has_solution = results.solution_loader.get_number_of_solutions() > 0
        ending = limit_reached(result, solver.controls) if result.status == "limit" else result.status
        results.termination_condition = _CONDITIONS.get(ending, TerminationCondition.iterationLimit)
        if has_solution:
            results.solution_status = SolutionStatus.optimal if ending == "optimal" else SolutionStatus.feasible
        if translation.has_objective:
            results.incumbent_objective = result.objective if has_solution else None
            results.objective_bound = result.bound
        results.solver_name, results.solver_version, results.solver_config = self.name, self.version(), config
        results.solver_log = "".join(log)
        results.extra_info.nodes, results.extra_info.iterations = result.nodes, result.iterations
        results.timing_info.start_timestamp = start_time
        results.timing_info.wall_time = time.perf_counter() - start_clock
        results.timing_info.timer = config.timer
        if config.load_solutions and has_solution:
            results.solution_loader.load_solution()
        if config.raise_exception_on_nonoptimal_result and ending != "optimal":
            raise errors.NoOptimalSolutionError
        if config.load_solutions and not has_solution:
            raise errors.NoFeasibleSolutionError
        return results


def _solver_for(translation: _Translation, config: BranchAndBoundConfig, log: list[str]) -> farkas.Solver:
    def write(_: farkas.MessageKind, line: str) -> None:
        log.append(line + "\n")
        for stream in config.tee:
            print(line, file=stream, flush=True)

    controls = common_controls(
        time_limit=config.time_limit, threads=config.threads, relative_gap=config.rel_gap, absolute_gap=config.abs_gap
    )
    solver = farkas.Solver(translation.model, controls | config.solver_options.value(), farkas.Callbacks(message=write))
    start = [math.nan if variable.value is None else variable.value for variable in translation.column_of]
    if not all(map(math.isnan, start)):
        solver.set_start(start)
    return solver


SolverFactory.register("farkas", doc="The Farkas optimiser for LP, QP, MILP and MIQP")(Farkas)
