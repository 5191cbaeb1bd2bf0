"""Building and changing a model, and solving it again."""

import farkas
import numpy as np
import pytest
from farkas import ColumnKind, Indicator, OrderedSet
from models import assert_solves, bakery, knapsack, market_split
from pytest import approx


def test_a_model_can_be_built_piece_by_piece():
    solver = farkas.Solver()
    solver.set_sense("maximize")
    assert solver.add_column(3, name="bread") == 0
    assert solver.add_row([0], [1], upper=4, name="flour") == 0
    assert solver.add_row([], [], upper=12, name="sugar") == 1
    assert solver.add_column(5, rows=[1], values=[2], name="cake") == 1
    solver.add_row(np.arange(2), [3, 2], upper=18, name="oven")
    built, wanted = solver.to_model(), bakery()
    assert (solver.rows, solver.columns) == (3, 2) and (built.matrix != wanted.matrix).nnz == 0
    assert (built.row_names, built.column_names) == (wanted.row_names, wanted.column_names)
    assert solver.result is None
    assert solver.solve().x == approx([2, 6]) and solver.result.objective == approx(36)


@pytest.mark.parametrize(
    ("change", "expected"),
    [
        (lambda solver: solver.set_column_bounds(np.int64(1), 0, np.float32(3)), 27),
        (lambda solver: solver.set_row_bounds(2, -np.inf, 15), 33),
        (lambda solver: solver.set_cost(0, 9), 51),
        (lambda solver: solver.set_coefficient(2, 0, 4), 34.5),
        (lambda solver: (solver.set_coefficient(2, 0, 4), solver.set_kind(0, ColumnKind.INTEGER)), 33),
        (lambda solver: (solver.set_coefficient(2, 0, 4), solver.set_kind(0, ColumnKind.PARTIAL_INTEGER, 1)), 34.5),
        (lambda solver: solver.set_sense(farkas.Sense.MINIMIZE), 0),
        (lambda solver: solver.set_offset(4), 40),
        (lambda solver: solver.set_hessian(-np.eye(2)), 17 - 1 / 26),
        (lambda solver: (solver.set_hessian(-np.eye(2)), solver.set_hessian(None)), 36),
        (lambda solver: solver.add_row([0, 1], 1, upper=7), 33),
        (lambda solver: solver.add_column(2, 0, 1.5, kind=ColumnKind.INTEGER), 38),
        (lambda solver: solver.add_set(OrderedSet(1, [0, 1])), 30),
        (lambda solver: solver.delete_sets(solver.add_set(OrderedSet(1, [0, 1]))), 36),
        (lambda solver: solver.delete_rows([2]), 42),
        (lambda solver: solver.delete_columns(1), 12),
        (lambda solver: solver.set_indicator(Indicator(2, solver.add_column(1, 0, 1, kind=1))), 42),
        (
            lambda solver: (
                solver.set_indicator(Indicator(2, solver.add_column(1, 0, 1, kind=1))),
                solver.delete_indicator(2),
            ),
            37,
        ),
    ],
)
def test_each_change_moves_the_optimum(change, expected):
    solver = farkas.Solver(bakery())
    before = solver.solve()
    change(solver)
    assert solver.solve().objective == approx(expected)
    assert farkas.solve(solver.to_model()).objective == approx(expected)
    assert before.x == approx([2, 6])


@pytest.mark.parametrize(
    "change",
    [
        lambda solver: solver.set_column_bounds(-1, 0, 1),
        lambda solver: solver.set_column_bounds(0, np.nan, 1),
        lambda solver: solver.set_cost(2, 1),
        lambda solver: solver.set_kind(0, 256),
        lambda solver: solver.add_row([0, 5], [1, 1], upper=0),
        lambda solver: solver.add_row([0, 1], [1], upper=0),
        lambda solver: solver.delete_rows([True, False, False]),
        lambda solver: solver.delete_columns([0, 7]),
        lambda solver: solver.set_start([1, 2, 3]),
        lambda solver: solver.set_start(basis=farkas.Basis([1], [0, 0, 0])),
        lambda solver: solver.set_start(basis=farkas.Basis([1, 9], [0, 0, 0])),
    ],
)
def test_a_refused_change_changes_nothing(change):
    solver = farkas.Solver(bakery())
    with pytest.raises(farkas.InputError):
        change(solver)
    assert solver.solve().objective == approx(36)


def test_a_re_solve_starts_from_the_last_basis():
    random = np.random.default_rng(0)
    model = farkas.Model(-random.random(60), random.random((40, 60)) ** 4, row_upper=1)
    solver = farkas.Solver(model)
    first = solver.solve()
    assert solver.solve().iterations == 0
    j = np.argmin(np.where(first.x > 0, first.x, np.inf))
    solver.set_column_bounds(j, 0, first.x[j] / 2)
    warm = solver.solve()
    solver.set_start()
    cold = solver.solve()
    assert warm.objective == approx(cold.objective) and 0 < warm.iterations < cold.iterations / 3

    other = farkas.Solver(model)
    other.set_start(basis=first.basis)
    assert other.solve().iterations == 0


def test_a_start_is_completed_and_becomes_the_first_solution():
    model = market_split()
    start = np.where(model.kinds == ColumnKind.INTEGER, np.arange(model.columns) % 2, np.nan)
    solver = farkas.Solver(model, {"MAXMIPSOL": 1})
    solver.set_start(start)
    result = solver.solve()
    assert_solves(model, result)
    assert (result.x == start)[~np.isnan(start)].all()


def test_priorities_reach_the_model():
    model, values = knapsack(0)
    model.priorities = np.arange(model.columns)
    solver = farkas.Solver(model)
    solver.set_priority(3, -1)
    assert list(solver.to_model().priorities[:5]) == [0, 1, 2, -1, 4]
    assert solver.solve().objective == values[0]
