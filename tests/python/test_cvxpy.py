"""What CVXPY's own tests do not ask of a solver."""

import cvxpy as cp
import numpy as np
import pytest
from farkas.cvxpy import FARKAS
from interrupting import ctrl_c
from models import market_split, points
from pytest import approx


@pytest.mark.parametrize("seed", range(5))
def test_miqp_agrees_with_enumeration(seed):
    random = np.random.default_rng(seed)
    matrix, target = random.normal(size=(6, 4)), 3 * random.normal(size=6)
    whole, binary = cp.Variable(2, integer=True, bounds=[-3, 3]), cp.Variable(2, boolean=True)
    problem = cp.Problem(cp.Minimize(cp.sum_squares(matrix @ cp.hstack([whole, binary]) - target) + 2))
    x = points(range(-3, 4), range(-3, 4), (0, 1), (0, 1))
    best = 2 + ((x @ matrix.T - target) ** 2).sum(axis=1).min()
    assert problem.solve(solver=FARKAS(), MIPRELCUTOFF=0) == approx(best)
    assert problem.solution.opt_val == approx(best)


def test_a_mixed_integer_problem_has_the_duals_of_its_fixed_problem():
    x, n = cp.Variable(), cp.Variable(integer=True)
    link = x <= n + 0.5
    cp.Problem(cp.Maximize(6 * x - x**2 - 2.5 * n), [link, n >= 0]).solve(solver=FARKAS())
    assert (n.value, x.value, link.dual_value) == approx((1, 1.5, 3))


def test_a_changed_parameter_is_solved_from_the_last_basis():
    random = np.random.default_rng(0)
    x, sides = cp.Variable(40, nonneg=True), cp.Parameter(value=1.0)
    problem = cp.Problem(cp.Maximize(random.random(40) @ x), [random.random((30, 40)) @ x <= sides])
    first = problem.solve(solver=FARKAS())
    sides.value = 2.0
    assert problem.solve(solver=FARKAS()) == approx(2 * first) and problem.solver_stats.num_iters == 0
    assert problem.solve(solver=FARKAS(), warm_start=False) == approx(2 * first) and problem.solver_stats.num_iters > 0


def endless_problem():
    model = market_split()
    weights = model.matrix.toarray()[:, model.kinds == 1]
    return cp.Problem(cp.Minimize(cp.norm1(weights @ cp.Variable(weights.shape[1], boolean=True) - model.row_upper)))


@pytest.mark.filterwarnings("ignore:Solution may be inaccurate")
def test_limits_and_ctrl_c():
    problem = endless_problem()
    with pytest.raises(cp.SolverError, match="limit"):
        problem.solve(solver=FARKAS(), TIMELIMIT=0)
    with ctrl_c() as raised:
        problem.solve(solver=FARKAS())
    assert problem.solve(solver=FARKAS(), MAXMIPSOL=1) == approx(raised.value.result.objective)
    assert problem.status == cp.USER_LIMIT


def test_refusals():
    x = cp.Variable(2)
    with pytest.raises(cp.SolverError, match="the nearest is TIMELIMIT"):
        cp.Problem(cp.Minimize(cp.norm1(x))).solve(solver=FARKAS(), time_limit=1)
    with pytest.raises(cp.SolverError):
        cp.Problem(cp.Minimize(cp.norm2(x))).solve(solver=FARKAS())
