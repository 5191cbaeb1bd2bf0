"""Each kind of model and of input, and each part of a result."""

import ast
import copy
import pickle
import subprocess
import sys
from pathlib import Path

import farkas
import numpy as np
import pytest
import scipy.sparse
from farkas import BasisStatus, ColumnKind, Indicator, Model, OrderedSet
from models import assert_solves, bakery, knapsack, points
from pytest import approx


def test_lp_has_duals_and_a_basis():
    result = farkas.solve(bakery())
    assert result.status is farkas.Status.OPTIMAL
    assert (result.objective, result.bound) == approx((36, 36))
    assert result.x == approx([2, 6])
    assert result.duals == approx([0, 1.5, 1])
    assert result.reduced_costs == approx([0, 0])
    assert list(result.basis.columns) == [BasisStatus.BASIC] * 2
    assert list(result.basis.rows) == [BasisStatus.BASIC, BasisStatus.AT_UPPER, BasisStatus.AT_UPPER]
    assert result.dual_ray is None and result.primal_ray is None
    assert (result.attributes["rows"], result.attributes["OBJSENSE"], result.attributes["MATRIXNAME"]) == (3, -1, "")


MATRIX = np.array([[1, 0], [0, 2], [3, 2]])


@pytest.mark.parametrize(
    "matrix",
    [
        np.asfortranarray(MATRIX, np.float32),
        np.repeat(MATRIX, 2, axis=1)[:, ::2],
        MATRIX.astype(">f8"),
        scipy.sparse.csr_matrix(MATRIX),
        scipy.sparse.lil_array(MATRIX),
        scipy.sparse.dok_array(MATRIX),
        scipy.sparse.coo_array(([1, 2, 1, 2, 2], ([0, 1, 2, 2, 2], [0, 1, 0, 0, 1]))),
        scipy.sparse.csc_array(([2.0, 1, 1, 2, 2], np.array([2, 0, 2, 2, 1]), np.array([0, 3, 5]))),
    ],
)
def test_every_layout_of_a_matrix_means_the_same(matrix):
    stored = matrix.nnz if scipy.sparse.issparse(matrix) else None
    assert farkas.solve(Model([-3, -5], matrix, row_upper=[4, 12, 18])).x == approx([2, 6])
    assert stored is None or matrix.nnz == stored


def test_repeated_entries_of_a_narrow_type_do_not_overflow():
    matrix = scipy.sparse.coo_array((np.array([100, 100], np.int8), ([0, 0], [0, 0])))
    assert farkas.solve(Model([-1], matrix, row_upper=400)).x == approx([2])


def test_model_copies_its_arguments_and_may_be_changed():
    cost = np.array([-1.0, -2.0])
    model = Model(cost, [1, 1], row_upper=1)
    cost[0] = -9
    assert farkas.solve(model).objective == approx(-2)
    model.cost[0] = -3
    model.row_upper = [2]
    assert farkas.solve(model).objective == approx(-6)
    with pytest.raises(AttributeError):
        model.costs = cost


def test_vectors_that_apply_are_empty_and_not_none():
    result = farkas.solve(Model(offset=2.5))
    assert (result.objective, len(result.x), len(result.duals)) == (2.5, 0, 0)
    assert len(farkas.solve(Model([1, 1])).duals) == 0


@pytest.mark.parametrize("seed", range(5))
def test_qp_meets_its_optimality_conditions(seed):
    random = np.random.default_rng(seed)
    root, matrix, cost, sides = (random.normal(size=shape) for shape in ((5, 5), (2, 5), 5, 2))
    hessian = root.T @ root + np.eye(5)
    exact = np.linalg.solve(np.block([[hessian, -matrix.T], [matrix, np.zeros((2, 2))]]), np.r_[-cost, sides])
    result = farkas.solve(Model(cost, matrix, sides, sides, -np.inf, hessian=hessian))
    assert np.r_[result.x, result.duals] == approx(exact, abs=1e-6)


@pytest.mark.parametrize("seed", range(5))
def test_miqp_agrees_with_enumeration(seed):
    random = np.random.default_rng(seed)
    root, cost = random.normal(size=(4, 4)), 5 * random.normal(size=4)
    hessian = root.T @ root
    x = points(*[range(-2, 3)] * 4)
    x = x[x.sum(axis=1) <= 1]
    model = Model(cost, np.ones(4), -np.inf, 1, -2, 2, hessian=scipy.sparse.csr_array(hessian), kinds=True, offset=3)
    best = 3 + (x @ cost + ((x @ hessian) * x).sum(axis=1) / 2).min()
    assert farkas.solve(model, {"MIPRELCUTOFF": 0}).objective == approx(best)


@pytest.mark.parametrize(
    ("kind", "least", "expected"),
    [
        (ColumnKind.CONTINUOUS, 0, 1.5),
        (ColumnKind.INTEGER, 0, 2),
        (ColumnKind.SEMI_CONTINUOUS, 0, 0),
        (ColumnKind.SEMI_CONTINUOUS, 0.5, 1.5),
        (ColumnKind.SEMI_INTEGER, 0, 0),
        (ColumnKind.SEMI_INTEGER, 0.5, 2),
        (ColumnKind.PARTIAL_INTEGER, 2.5, 3),
        (ColumnKind.PARTIAL_INTEGER, 4.5, 4.5),
    ],
)
def test_kinds_of_column(kind, least, expected):
    model = Model([1], [[1]], least, np.inf, 1.5, 9, kinds=kind, partial_limit=4)
    assert farkas.solve(model).x == approx([expected])


@pytest.mark.parametrize(
    ("members", "expected"),
    [
        (OrderedSet(1, [0, 1, 2]), [0, 0, 1]),
        (OrderedSet(2, [0, 1, 2]), [0, 1, 1]),
        (OrderedSet(2, range(3), weights=[2, 1, 3]), [1, 0, 1]),
    ],
)
def test_ordered_sets(members, expected):
    assert farkas.solve(Model([-2, -1, -3], column_upper=1, sets=[members])).x == approx(expected)


@pytest.mark.parametrize(("active_value", "expected"), [(True, [5, 0]), (False, [5, 1])])
def test_indicators(active_value, expected):
    indicator = Indicator(row=0, column=1, active_value=active_value)
    model = Model([-1, -2], [1, 0], row_upper=1, column_upper=[5, 1], kinds=[0, 1], indicators=[indicator])
    assert farkas.solve(model).x == approx(expected)


def test_rays_prove_what_they_claim():
    model = Model([1, 1], [[1, 1], [1, -1]], [3, -np.inf], [np.inf, -2], 0, 2)
    result = farkas.solve(model)
    assert result.status == "infeasible" and result.x is None and result.objective is None
    y = result.dual_ray
    assert y[0] >= 0 >= y[1] and y @ [3, -2] > 2 * np.maximum(y @ model.matrix, 0).sum()

    result = farkas.solve(Model([-1, 0], [[1, -2]], 1, 1))
    assert result.status == "unbounded"
    assert result.primal_ray[1] > 0 and result.primal_ray[0] == approx(2 * result.primal_ray[1])


def test_pool_holds_solutions_best_first():
    model, values = knapsack(1)
    result = farkas.solve(model, {"KEEPMIPSOL": 3, "HEURSTRATEGY": 0, "CUTSTRATEGY": 0})
    objectives = [solution.objective for solution in result.pool]
    assert 1 < len(objectives) <= 3 and objectives[0] == values[0] and objectives == sorted(objectives, reverse=True)
    for solution in result.pool:
        assert_solves(model, solution)


def test_controls_are_a_mapping():
    controls = farkas.Solver(controls={"maxnode": np.int64(7), "XPRS_FEASTOL": "1e-7"}).controls
    controls["MPSOBJNAME"] = "profit"
    assert (controls["MAXNODE"], controls["FeasTol"], controls["MPSOBJNAME"]) == (7, 1e-7, "profit")
    assert "TIMELIMIT" in list(controls) and "NOSUCH" not in controls and 3 not in controls
    assert dict(farkas.Solver(controls=controls).controls) == dict(controls)
    with pytest.raises(KeyError, match="the nearest is MAXNODE"):
        controls["MAXNODES"]


def test_models_and_results_can_be_pickled():
    model, values = knapsack(0)
    result = pickle.loads(pickle.dumps(farkas.solve(pickle.loads(pickle.dumps(model)))))
    assert result.objective == copy.deepcopy(result).attributes["MIPOBJVAL"] == values[0]


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        ({"cost": [1, np.nan]}, "cost of column"),
        ({"cost": [[1, 2]]}, "cost has the shape"),
        ({"cost": np.array([1j, 2])}, "cost is complex"),
        ({"cost": ["a", "b"]}, "cost is not an array of real numbers"),
        ({"matrix": [[1, 2, 3]]}, "matrix has 3 columns, not 2"),
        ({"matrix": [[1, 2], [3]]}, "matrix is not an array"),
        ({"matrix": [[1, np.inf]]}, "matrix has inf at"),
        ({"row_upper": [1, 2]}, "row_upper has 2 entries, not 1"),
        ({"column_lower": [0, None]}, "lower bound of column .* is NaN"),
        ({"kinds": [0, 257]}, r"kinds\[1\] is 257"),
        ({"kinds": [0.5, 0]}, r"kinds\[0\] is 0.5"),
        ({"kinds": ColumnKind.PARTIAL_INTEGER}, "partial_limit"),
        ({"sense": "max"}, "sense is 'max'"),
        ({"hessian": -np.eye(2)}, "convex"),
        ({"hessian": np.eye(3)}, "hessian has 3 rows, not 2"),
        ({"sets": [OrderedSet(1, [0, 2])]}, "column 2, which does not exist"),
        ({"sets": [OrderedSet(1, [0, 2**32])]}, r"sets\[0\].columns holds 4294967296"),
        ({"sets": [OrderedSet(1, [0.0, 1.0])]}, r"sets\[0\].columns must be"),
        ({"indicators": [Indicator(0, 1)]}, "not binary"),
        ({"column_names": "ab"}, "column_names must be a sequence of strings"),
    ],
)
def test_a_bad_model_is_refused_with_the_cause(arguments, words):
    with pytest.raises(farkas.InputError, match=words):
        farkas.solve(Model(**{"cost": [1, 2], "matrix": [[1, 1]]} | arguments))


@pytest.mark.parametrize("controls", [{"MAXNODES": 1}, {"MAXNODE": -1}, {"MAXNODE": None}, {"MAXNODE": "many"}])
def test_a_bad_control_is_refused_by_name(controls):
    with pytest.raises(farkas.InputError, match="MAXNODE"):
        farkas.solve(bakery(), controls)


def test_the_log_is_printed_only_on_request(capfd):
    farkas.solve(bakery())
    assert capfd.readouterr() == ("", "")
    farkas.solve(bakery(), verbose=True)
    assert "36" in capfd.readouterr().out


def test_importing_leaves_the_optional_packages_alone():
    program = "import farkas, sys; print({'cvxpy', 'pulp', 'pyomo', 'scipy.optimize'} & set(sys.modules))"
    assert subprocess.check_output([sys.executable, "-B", "-c", program], text=True) == "set()\n"


def test_the_stub_declares_what_the_compiled_module_has():
    def assert_declared(body, owner):
        declared = {node.name: node for node in body if isinstance(node, ast.ClassDef | ast.FunctionDef)}
        found = {name for name, value in vars(owner).items() if not name.startswith("_") and not isinstance(value, str)}
        assert set(declared) - {"__init__"} == found
        for name, node in declared.items():
            if isinstance(node, ast.ClassDef):
                assert_declared(node.body, getattr(owner, name))

    assert_declared(ast.parse(Path(farkas.__file__).with_name("_core.pyi").read_text()).body, farkas._core)
