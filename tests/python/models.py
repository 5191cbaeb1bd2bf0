"""Seeded models whose optima are known by enumeration."""

import itertools

import farkas
import numpy as np


def points(*ranges):
    return np.array(list(itertools.product(*ranges)), float)


def knapsack(seed, size=14):
    """A knapsack of three rows, and the values of its feasible points, best first."""
    random = np.random.default_rng(seed)
    weights = random.integers(20, 100, (3, size))
    values = weights.sum(axis=0) + random.integers(0, 20, size)
    capacities = weights.sum(axis=1) // 2
    model = farkas.Model(values, weights, row_upper=capacities, column_upper=1, kinds=True, sense="maximize")
    x = points(*[(0, 1)] * size)
    return model, np.sort(x[(x @ weights.T <= capacities).all(axis=1)] @ values)[::-1]


def market_split(seed=0, rows=6):
    """After Cornuéjols and Dawande: every binary point has a solution, and the search takes far longer than a test."""
    size = 10 * (rows - 1)
    weights = np.random.default_rng(seed).integers(0, 100, (rows, size))
    sides = weights.sum(axis=1) // 2
    is_binary = np.arange(size + 2 * rows) < size
    matrix = np.hstack([weights, np.eye(rows), -np.eye(rows)])
    return farkas.Model(~is_binary, matrix, sides, sides, 0, np.where(is_binary, 1, np.inf), kinds=is_binary)


def bakery():
    """The optimum is 36 at (2, 6), with the duals (0, 1.5, 1)."""
    names = {"column_names": ["bread", "cake"], "row_names": ["flour", "sugar", "oven"]}
    return farkas.Model([3, 5], [[1, 0], [0, 2], [3, 2]], row_upper=[4, 12, 18], sense="maximize", **names)


def assert_solves(model, result):
    """`result.x` is feasible in a model of rows, bounds and integers, and has the stated objective."""
    x, activity = result.x, model.matrix @ result.x
    assert (model.row_lower - 1e-6 <= activity).all() and (activity <= model.row_upper + 1e-6).all()
    assert (model.column_lower - 1e-6 <= x).all() and (x <= model.column_upper + 1e-6).all()
    assert (x == np.round(x))[model.kinds == farkas.ColumnKind.INTEGER].all()
    assert abs(model.offset + model.cost @ x - result.objective) < 1e-6
