"""SciPy's own tests of `linprog` and `milp`, from the installed package, with Farkas's functions in their place."""

import types

import farkas
import pytest
import scipy.optimize
from scipy.optimize.tests import test_linprog as linprog_suite
from scipy.optimize.tests import test_milp as milp_suite

QUOTES_HIGHS = "It expects HiGHS's own status codes or log."
COUNTS_NO_ITERATION = "It expects no iteration after presolve has seen infeasibility, which Farkas goes on to prove."
EXCLUDED = {
    "test_result": QUOTES_HIGHS,
    "test_milp_options": QUOTES_HIGHS,
    "test_milp_timeout_16545": QUOTES_HIGHS,
    "test_large_numbers_gh20116": "It asks for a point that meets its rows strictly, and there is none.",
    "test_mip_rel_gap_passdown": "It expects three different gaps, but the search meets two of the limits at one node.",
    "TestDualSimplex.test_maxiter": "It expects more than three iterations, and Farkas needs two.",
    "TestDualSimplex.test_singleton_row_eq_1": COUNTS_NO_ITERATION,
    "TestDualSimplex.test_singleton_row_ub_1": COUNTS_NO_ITERATION,
    "TestBarrier.test_singleton_row_eq_1": COUNTS_NO_ITERATION,
    "TestBarrier.test_singleton_row_ub_1": COUNTS_NO_ITERATION,
    "TestBarrier.test_crossover": "It expects a simplex iteration after the barrier, and Farkas needs none.",
}


@pytest.fixture(autouse=True)
def farkas_in_place_of_scipy(request, monkeypatch):
    if reason := EXCLUDED.get(request.node.nodeid.partition("::")[2].partition("[")[0].replace("::", ".")):
        pytest.skip(reason)
    for module in (scipy.optimize, linprog_suite):
        monkeypatch.setattr(module, "linprog", farkas.linprog)
    for module in (scipy.optimize, milp_suite):
        monkeypatch.setattr(module, "milp", farkas.milp)
    # No test can pass on SciPy's own solver.
    monkeypatch.delattr("scipy.optimize._linprog_highs._highs_wrapper")
    monkeypatch.delattr("scipy.optimize._milp._highs_wrapper")


globals().update({name: test for name, test in vars(milp_suite).items() if name.startswith("test_")})


def test_milp_iv(monkeypatch):
    """Each bad input must raise the same kind of error. Its wording is our own."""
    monkeypatch.setattr(milp_suite, "pytest", types.SimpleNamespace(raises=lambda kind, match: pytest.raises(kind)))
    milp_suite.test_milp_iv()


# The first two hold all of LinprogCommonTests.
TestDualSimplex = linprog_suite.TestLinprogHiGHSSimplexDual
TestBarrier = linprog_suite.TestLinprogHiGHSIPM
TestMixedInteger = linprog_suite.TestLinprogHiGHSMIP


@pytest.mark.parametrize("name", ["test_singleton_row_eq_1", "test_singleton_row_ub_1", "test_zero_column_2"])
def test_without_presolve(name):
    """Here the first two count no iterations, and SciPy does not give up the third, as for the methods above."""
    getattr(linprog_suite.LinprogCommonTests, name)(types.SimpleNamespace(method="highs", options={"presolve": False}))
