"""`linprog` and `milp` beside SciPy's own."""

import farkas
import numpy as np
import pytest
import scipy.optimize
import scipy.sparse
from interrupting import ctrl_c
from models import assert_solves, knapsack, market_split
from pytest import approx


def milp_arguments(model):
    return {
        "c": -model.cost if model.sense == "maximize" else model.cost,
        "integrality": model.kinds,
        "bounds": (model.column_lower, model.column_upper),
        "constraints": (model.matrix, model.row_lower, model.row_upper),
    }


@pytest.mark.parametrize("seed", range(20))
def test_linprog_gives_what_scipy_gives(seed):
    random = np.random.default_rng(seed)
    bounds = [[(0, None), (None, None), (-1, 2), (None, 3)][k] for k in random.integers(4, size=6)]
    c, a_ub, b_ub, a_eq, b_eq = (random.normal(size=shape) for shape in (6, (5, 6), 5, (2, 6), 2))
    arguments = c, scipy.sparse.csr_array(a_ub), b_ub, a_eq, b_eq, bounds
    ours, theirs = farkas.linprog(*arguments), scipy.optimize.linprog(*arguments, options={"presolve": False})
    assert isinstance(ours, scipy.optimize.OptimizeResult) and set(ours) >= set(theirs)
    assert (ours.status, ours.success) == (theirs.status, theirs.success)
    for name in ("x", "fun", "slack", "con"):
        assert ours[name] == approx(theirs[name], abs=1e-7), name
    for name in ("ineqlin", "eqlin", "lower", "upper"):
        assert ours[name].marginals == approx(theirs[name].marginals, abs=1e-7), name
        assert ours[name].residual == approx(theirs[name].residual, abs=1e-7), name


def test_milp_has_the_fields_of_scipy_for_each_status():
    model, values = knapsack(0)
    result = farkas.milp(**milp_arguments(model), options={"mip_rel_gap": 0})
    assert set(result) == set(scipy.optimize.milp(1))
    assert (result.status, result.success, result.fun, result.mip_gap) == (0, True, -values[0], 0)
    assert isinstance(result.mip_node_count, int) and result.mip_dual_bound == result.fun

    stopped = farkas.milp(**milp_arguments(market_split()), options={"time_limit": 0})
    assert "time limit" in stopped.message
    for status, result in enumerate([stopped, farkas.milp(1, bounds=(1, -1)), farkas.milp(-1)], start=1):
        assert (result.status, result.success) == (status, False)
        assert result.x is result.fun is result.mip_gap is result.mip_dual_bound is result.mip_node_count is None


def test_a_limit_gives_the_best_solution():
    result = farkas.milp(**milp_arguments(market_split()), options={"node_limit": 5})
    assert (result.status, result.mip_node_count) == (1, 5) and "node limit" in result.message
    assert_solves(market_split(), farkas.Solution(result.fun, result.x))
    assert result.mip_gap == approx((result.fun - result.mip_dual_bound) / result.fun)


@pytest.mark.parametrize("gap", [0.003, 0.02, 0.1, 0.5])
def test_the_gap_is_kept_for_a_negative_objective(gap):
    for seed in range(5):
        model, values = knapsack(seed)
        result = farkas.milp(**milp_arguments(model), options={"mip_rel_gap": gap})
        assert result.mip_gap <= gap and result.mip_dual_bound <= -values[0] <= result.fun


def test_options_may_be_controls_and_a_bad_one_warns(capsys):
    options = {"disp": True, "MAXMIPSOL": 1, "nosuch": 3}
    with pytest.warns(RuntimeWarning, match="'nosuch' is ignored"):
        assert "solution limit" in farkas.milp(**milp_arguments(market_split()), options=options).message
    assert capsys.readouterr().out and len(options) == 3


def test_ctrl_c_keeps_the_best_solution():
    with ctrl_c() as raised:
        farkas.milp(**milp_arguments(market_split()))
    assert_solves(market_split(), raised.value.result)
