"""Watching and steering a solve, and what happens when a callback fails or misbehaves."""

import dataclasses
import gc
import weakref

import farkas
import numpy as np
import pytest
from farkas import Callbacks, LinearRow
from models import assert_solves, bakery, knapsack, market_split
from pytest import approx

PLAIN = {"PRESOLVE": 0, "CUTSTRATEGY": 0, "HEURSTRATEGY": 0, "SBBEST": 0, "MIPRESTART": 0, "MIPLOG": 3}
CONTINUOUS = {"simplex_log": 2, "barrier_log": 4}
NAMES = [field.name for field in dataclasses.fields(Callbacks) if field.name != "interrupted"]


def solver_that_calls(name, function):
    model, values = knapsack(2)
    if name in CONTINUOUS:
        controls = {"PRESOLVE": 0, "LPLOG": 1, "DEFAULTALG": CONTINUOUS[name]}
        return farkas.Solver(bakery(), controls, Callbacks(**{name: function})), 36
    return farkas.Solver(model, PLAIN, Callbacks(**{name: function})), values[0]


@pytest.mark.parametrize("name", NAMES)
def test_each_callback_is_called(name):
    calls = []
    solver, optimum = solver_that_calls(name, lambda first, *_: calls.append(first))
    assert solver.solve().objective == approx(optimum)
    assert calls and isinstance(calls[0], farkas.MessageKind if name == "message" else farkas.Progress)


@pytest.mark.parametrize("name", NAMES)
def test_an_exception_passes_out_and_leaves_the_solver_usable(name):
    error = LookupError("mine")

    def fail(*_):
        raise error

    solver, optimum = solver_that_calls(name, fail)
    with pytest.raises(LookupError) as raised:
        solver.solve()
    assert raised.value is error and raised.traceback[-1].name == "fail"
    solver.callbacks = Callbacks()
    assert solver.solve().objective == approx(optimum)


@pytest.mark.parametrize("name", ["search_log", "node_solved", "separate"])
@pytest.mark.parametrize("kind", [ValueError, KeyboardInterrupt])
def test_an_exception_does_not_lose_the_best_solution(name, kind):
    found = []

    def fail(_):
        if len(found) > 1:
            raise kind

    model = market_split()
    model.cost, model.sense, model.offset = -model.cost, "maximize", 7
    callbacks = Callbacks(solution_found=lambda progress: found.append(progress.x), **{name: fail})
    solver = farkas.Solver(model, {"MIPLOG": 3}, callbacks)
    with pytest.raises(kind):
        solver.solve()
    assert solver.result.status == "interrupted"
    assert_solves(model, solver.result)
    assert solver.result.objective >= 7 + model.cost @ found[-1] - 1e-6


def test_a_candidate_on_which_the_separator_fails_is_not_accepted():
    def separate(progress):
        if (progress.x == np.round(progress.x)).all():
            raise ValueError

    solver = farkas.Solver(knapsack(0)[0], callbacks=Callbacks(separate=separate))
    with pytest.raises(ValueError):
        solver.solve()
    assert solver.result is None


@pytest.mark.parametrize("seed", range(5))
def test_lazy_rows_give_the_optimum_of_the_whole_model(seed):
    model, values = knapsack(seed)
    weights = model.matrix.toarray()

    def separate(progress):
        for row, capacity in zip(weights, model.row_upper, strict=True):
            if row @ progress.x > capacity + 1e-6:
                yield LinearRow(range(model.columns), row, upper=capacity)

    bare = farkas.Model(model.cost, column_upper=1, kinds=True, sense="maximize")
    assert farkas.solve(bare, callbacks=Callbacks(separate=separate)).objective == values[0]


def test_a_filter_discards_solutions():
    model, values = knapsack(3)

    def is_the_best(progress):
        return np.allclose(progress.x, np.round(progress.x)) and model.cost @ progress.x > values[0] - 0.5

    assert farkas.solve(model, PLAIN, Callbacks(node_solved=is_the_best)).objective < values[0]
    assert farkas.solve(model, PLAIN, Callbacks(before_node=lambda _: True)).x is None


def test_the_chosen_branch_is_taken():
    model, _ = knapsack(4)
    chosen, children = [], []

    def choose(progress, choice):
        choice.index = np.flatnonzero(abs(progress.x - np.round(progress.x)) > 1e-4)[-1]
        choice.up_first = True
        chosen.append(choice.index)

    def look(progress):
        if progress.attributes["CURRENTNODE"] == 2:
            children.append(progress.x)

    farkas.solve(model, PLAIN, Callbacks(choose_branch=choose, node_solved=look))
    assert children[0][chosen[0]] == approx(1)


def test_the_selected_node_is_solved_next():
    order = []
    callbacks = Callbacks(
        select_node=lambda _, node: 3 if order == [1] else None,
        before_node=lambda progress: order.append(progress.attributes["CURRENTNODE"]),
    )
    farkas.solve(knapsack(4)[0], PLAIN, callbacks)
    assert order[:2] == [1, 3]


@pytest.mark.parametrize("stop", [farkas.Progress.stop, lambda progress: progress.controls.update({"TIMELIMIT": 0})])
def test_a_callback_can_stop_the_solve(stop):
    solver = farkas.Solver(market_split(), callbacks=Callbacks(solution_found=stop))
    result = solver.solve()
    assert result.status == "limit" and solver.controls["TIMELIMIT"] == np.inf
    assert_solves(market_split(), result)


@pytest.mark.parametrize(
    ("callbacks", "kind", "words"),
    [
        (Callbacks(separate=lambda _: [LinearRow([99], [1])]), farkas.InputError, "column 99"),
        (Callbacks(separate=lambda _: [([0], [1], 0, 1)]), TypeError, "LinearRow"),
        (Callbacks(select_node=lambda *_: 2**70), farkas.InputError, "no open node"),
        (Callbacks(choose_branch=lambda *_: 3), TypeError, "must return None"),
        (Callbacks(solution_found=3), TypeError, "solution_found is not callable"),
    ],
)
def test_a_reply_of_the_wrong_kind_is_refused(callbacks, kind, words):
    with pytest.raises(kind, match=words):
        farkas.solve(knapsack(0)[0], PLAIN, callbacks)


def test_a_progress_is_dead_after_its_callback_but_its_copies_are_not():
    kept = []
    callbacks = Callbacks(solution_found=lambda p: kept.append((p, p.controls, p.x, p.attributes)))
    model, _ = knapsack(0)
    farkas.solve(model, callbacks=callbacks)
    progress, controls, x, attributes = kept[0]
    assert attributes["MIPSOLS"] == 1 and attributes["MIPOBJVAL"] == approx(model.cost @ x)
    for use in (lambda: progress.x, lambda: progress.attributes, progress.stop, lambda: controls["MAXNODE"]):
        with pytest.raises(RuntimeError, match="only until its callback returns"):
            use()


def test_a_callback_may_look_at_its_solver_and_use_another_but_not_change_it():
    model, values = knapsack(0)
    solver = farkas.Solver(model)
    seen = []

    def meddle(_):
        for change in (solver.solve, solver.add_column, lambda: solver.delete_rows(0)):
            with pytest.raises(RuntimeError, match="in the middle of a solve"):
                change()
        seen.append((solver.to_model().rows, farkas.solve(bakery()).objective))

    solver.callbacks.search_started = meddle
    assert solver.solve().objective == values[0]
    assert seen == [(3, approx(36))]


def test_a_solver_that_its_callback_refers_to_is_collected():
    solver = farkas.Solver(bakery())
    solver.callbacks.message = lambda *_, itself=solver: None
    solver.solve()
    reference = weakref.ref(solver)
    del solver
    gc.collect()
    assert reference() is None
