"""The solver for Pyomo, through its old interface and its new one."""

import io

import numpy as np
import pyomo.environ as pyo
import pytest
from farkas.pyomo import Farkas
from interrupting import ctrl_c
from models import knapsack, market_split, points
from pyomo import gdp
from pyomo.contrib.solver.common.results import SolutionStatus, TerminationCondition
from pyomo.contrib.solver.common.util import IncompatibleModelError, NoOptimalSolutionError, NoSolutionError
from pytest import approx

LENIENT = {"raise_exception_on_nonoptimal_result": False}


def block_of(model):
    m = pyo.ConcreteModel()
    m.x = pyo.Var(range(model.columns), domain=lambda _, j: pyo.Binary if model.kinds[j] else pyo.NonNegativeReals)
    m.objective = pyo.Objective(expr=sum(c * m.x[j] for j, c in enumerate(model.cost)), sense=model.sense.value)
    m.rows = pyo.ConstraintList()
    for row, lower, upper in zip(model.matrix.toarray(), model.row_lower, model.row_upper, strict=True):
        m.rows.add((lower, sum(a * m.x[j] for j, a in enumerate(row)), upper))
    return m


def bakery():
    m = pyo.ConcreteModel()
    m.x = pyo.Var(range(3), domain=pyo.NonNegativeReals)
    m.hours = pyo.Param(initialize=18, mutable=True)
    m.profit = pyo.Objective(expr=3 * m.x[0] + 5 * m.x[1] - m.x[2] + 1, sense=pyo.maximize)
    m.flour = pyo.Constraint(expr=(-1, m.x[0], 4))
    m.sugar = pyo.Constraint(expr=2 * m.x[1] + m.x[2] + 3 <= 15)
    m.kitchen = pyo.Block()
    m.kitchen.oven = pyo.Constraint(expr=3 * m.x[0] + 2 * m.x[1] <= m.hours)
    m.dual = pyo.Suffix(direction=pyo.Suffix.IMPORT)
    m.rc = pyo.Suffix(direction=pyo.Suffix.IMPORT)
    return m


@pytest.mark.parametrize("solver", [Farkas, lambda: pyo.SolverFactory("farkas")])
def test_lp_with_duals(solver):
    m = bakery()
    assert solver().available()
    pyo.assert_optimal_termination(solver().solve(m))
    assert [m.x[j].value for j in range(3)] == approx([2, 6, 0])
    assert [m.dual[row] for row in (m.flour, m.sugar, m.kitchen.oven)] == approx([0, 1.5, 1])
    assert m.rc[m.x[2]] == approx(-2.5)


def test_parameters_fixed_variables_and_inactive_parts_are_read_at_each_solve():
    m, solver = bakery(), Farkas()
    m.hours = 15
    assert solver.solve(m).incumbent_objective == approx(34)
    m.x[1].fix(3)
    assert solver.solve(m).incumbent_objective == approx(25)
    m.kitchen.deactivate()
    results = solver.solve(m)
    assert (results.incumbent_objective, results.objective_bound) == approx((28, 28))
    m.profit.deactivate()
    assert solver.solve(m).incumbent_objective is None


@pytest.mark.parametrize("seed", range(3))
def test_milp_agrees_with_enumeration(seed):
    model, values = knapsack(seed)
    m = block_of(model)
    assert Farkas().solve(m, rel_gap=0).incumbent_objective == pyo.value(m.objective) == values[0]


@pytest.mark.parametrize("seed", range(3))
def test_miqp_agrees_with_enumeration(seed):
    random = np.random.default_rng(seed)
    matrix, target = random.normal(size=(5, 3)), 3 * random.normal(size=5)
    m = pyo.ConcreteModel()
    m.x = pyo.Var(range(3), domain=pyo.Integers, bounds=(-3, 3))
    residuals = [sum(a * m.x[j] for j, a in enumerate(row)) - t for row, t in zip(matrix, target, strict=True)]
    m.error = pyo.Objective(expr=sum(residual**2 for residual in residuals))
    best = ((points(*[range(-3, 4)] * 3) @ matrix.T - target) ** 2).sum(axis=1).min()
    assert Farkas().solve(m, rel_gap=0).incumbent_objective == approx(best) == pyo.value(m.error)


@pytest.mark.parametrize("representation", ["SOS2", "CC"])
def test_piecewise_function_that_is_not_convex(representation):
    m = pyo.ConcreteModel()
    m.x, m.y = pyo.Var(bounds=(0, 3)), pyo.Var()
    shape = {"pw_pts": [0, 1, 2, 3], "f_rule": [0, 4, 5, 1], "pw_constr_type": "EQ", "pw_repn": representation}
    m.curve = pyo.Piecewise(m.y, m.x, **shape)
    m.place = pyo.Constraint(expr=m.x == 1.5)
    m.height = pyo.Objective(expr=m.y)
    assert Farkas().solve(m).incumbent_objective == approx(4.5)


def test_infeasible_and_unbounded():
    m = bakery()
    m.hours = -1
    with pytest.raises(NoOptimalSolutionError):
        Farkas().solve(m)
    results = Farkas().solve(m, load_solutions=False, **LENIENT)
    assert results.termination_condition == TerminationCondition.provenInfeasible
    with pytest.raises(NoSolutionError):
        results.solution_loader.load_vars()
    m.kitchen.deactivate()
    m.sugar.deactivate()
    results = pyo.SolverFactory("farkas").solve(m, load_solutions=False)
    assert results.solver.termination_condition == pyo.TerminationCondition.unbounded


def test_limits_starts_and_the_log():
    m, log = block_of(market_split()), io.StringIO()
    results = Farkas().solve(m, time_limit=0, load_solutions=False, **LENIENT)
    assert results.termination_condition == TerminationCondition.maxTimeLimit
    for j in range(50):
        m.x[j] = j % 2
    results = Farkas().solve(m, solver_options={"MAXMIPSOL": 1}, tee=log, **LENIENT)
    assert results.solution_status == SolutionStatus.feasible and log.getvalue() == results.solver_log != ""
    assert [m.x[j].value for j in range(50)] == [j % 2 for j in range(50)]


def test_ctrl_c_leaves_the_best_solution_in_the_variables():
    m = block_of(market_split())
    with ctrl_c() as raised:
        Farkas().solve(m)
    assert pyo.value(m.objective) == approx(raised.value.result.objective)


@pytest.mark.parametrize(
    "component",
    [
        lambda m: pyo.Constraint(expr=m.x[0] * m.x[1] <= 1),
        lambda m: pyo.Objective(expr=m.x[0]),
        lambda m: gdp.Disjunction(expr=[[m.x[0] == 0], [m.x[1] == 0]]),
        lambda m: pyo.LogicalConstraint(expr=pyo.exactly(1, m.truth[0], m.truth[1])),
    ],
)
def test_what_cannot_be_solved_is_refused_and_not_left_out(component):
    m = bakery()
    m.truth = pyo.BooleanVar(range(2))
    m.extra = component(m)
    with pytest.raises(IncompatibleModelError, match="extra"):
        Farkas().solve(m)
