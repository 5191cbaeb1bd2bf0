"""CVXPY's own tests of a solver, from the installed package."""

import inspect
import re

import pytest
from cvxpy.tests import solver_test_helpers as standard
from cvxpy.tests import test_mip_vars, test_qp_solvers
from farkas.cvxpy import FARKAS

GROUPS = standard.StandardTestLPs, standard.StandardTestQPs, standard.StandardTestInfeasibleProblems
STANDARD = {name: getattr(group, name) for group in GROUPS for name in dir(group) if re.match("test_(mi_)?[lq]p", name)}


@pytest.mark.parametrize("name", STANDARD)
def test_standard(name):
    if name == "test_lp_7":
        # The test imports the solver SDPA, and solves nothing without it. Its problem stands on its own.
        case = standard.lp_7()
        case.solve(FARKAS())
        case.verify_objective(places=4)
    else:
        STANDARD[name](solver=FARKAS())


@pytest.mark.parametrize(
    "name", re.findall(r"(?m)^ +self\.(\w+)\(solver", inspect.getsource(test_qp_solvers.TestQp.test_all_solvers))
)
def test_quadratic(name):
    case = test_qp_solvers.TestQp()
    case.setUp()
    getattr(case, name)(FARKAS())


@pytest.mark.parametrize("name", ["bool_prob", "int_prob"])
def test_integer_variables(name):
    case = test_mip_vars.TestMIPVariable()
    case.setUp()
    getattr(case, name)(FARKAS())
