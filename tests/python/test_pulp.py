"""What PuLP's own tests do not ask of a solver."""

from pathlib import Path

import pulp
import pytest
from farkas.pulp import FARKAS
from interrupting import ctrl_c
from models import knapsack, market_split
from pytest import approx

IS_PULP_4 = hasattr(pulp, "LpSolveStatus")


def problem_of(model):
    problem = pulp.LpProblem("test", pulp.LpMaximize if model.sense == "maximize" else pulp.LpMinimize)
    kinds = [pulp.LpBinary if kind else pulp.LpContinuous for kind in model.kinds]
    x = [problem.add_variable(f"x{j}", 0, cat=kind) for j, kind in enumerate(kinds)]
    problem += pulp.lpDot(model.cost.tolist(), x)
    for row, lower, upper in zip(model.matrix.toarray().tolist(), model.row_lower, model.row_upper, strict=True):
        problem += pulp.lpDot(row, x) == upper if lower == upper else pulp.lpDot(row, x) <= upper
    return problem, x


@pytest.mark.parametrize("seed", range(3))
def test_knapsack_agrees_with_enumeration(seed):
    model, values = knapsack(seed)
    problem, _ = problem_of(model)
    problem.solve(pulp.getSolver("FARKAS", msg=False, gapRel=0, CUTSTRATEGY=0).copy())
    assert pulp.value(problem.objective) == values[0]
    assert problem.solverModel.controls["CUTSTRATEGY"] == problem.solverModel.controls["MIPRELCUTOFF"] == 0


def test_duals_and_slacks_of_a_maximum_and_none_left_by_an_infeasible_solve():
    problem = pulp.LpProblem("bakery", pulp.LpMaximize)
    x, y, z = (problem.add_variable(name, 0) for name in "xyz")
    problem += 3 * x + 5 * y - z + 1
    for constraint in (-x >= -4, 2 * y + z <= 12, 3 * x + 2 * y == 18):
        problem += constraint
    problem.solve(FARKAS(msg=False, logPath="solve.log"))
    assert (pulp.value(problem.objective), z.dj) == approx((37, -2.5)) and "37" in Path("solve.log").read_text()
    assert [(row.pi, row.slack) for row in problem.constraints()] == [approx(p) for p in ((0, -2), (1.5, 0), (1, 0))]
    problem += y >= 7
    problem.solve(FARKAS(msg=False))
    assert x.varValue is None


def test_ordered_sets():
    problem = pulp.LpProblem("sets", pulp.LpMaximize)
    x = [problem.add_variable(f"x{j}", 0, 1) for j in range(3)]
    problem += 2 * x[0] + 3 * x[2]
    members = dict(zip(x, (1, 2, 3), strict=True))
    if IS_PULP_4:
        problem.add_sos_group(pulp._rustcore.SosKind.Sos2, "curve", members)
    else:
        problem.sos2["curve"] = members
    problem.solve(FARKAS(msg=False))
    assert pulp.value(problem.objective) == approx(3)


def test_a_limit_is_not_called_optimal():
    problem, x = problem_of(market_split())
    start = [j % 2 for j in range(50)]
    for variable, value in zip(x, start, strict=False):
        variable.setInitialValue(value)
    outcome = problem.solve(FARKAS(msg=False, warmStart=True, MAXMIPSOL=1))
    assert [variable.varValue for variable in x[:50]] == start
    if IS_PULP_4:
        assert (outcome.status, outcome.has_solution) == (pulp.LpSolveStatus.SolutionLimit, True)
    else:
        assert (outcome, problem.sol_status) == (pulp.LpStatusNotSolved, pulp.LpSolutionIntegerFeasible)


def test_ctrl_c_leaves_the_best_solution_in_the_variables():
    problem, _ = problem_of(market_split())
    with ctrl_c() as raised:
        problem.solve(FARKAS(msg=False))
    assert problem.valid(1e-6) and pulp.value(problem.objective) == approx(raised.value.result.objective)


def test_a_bad_control_is_an_error_of_pulp():
    with pytest.raises(pulp.PulpSolverError, match="the nearest is MAXNODE"):
        problem_of(knapsack(0)[0])[0].solve(FARKAS(MAXNODS=1))
