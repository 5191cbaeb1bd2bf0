"""The GIL, other threads and Ctrl-C. The endless model ends only through what is tested."""

import signal
import subprocess
import sys
import threading
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import farkas
import pytest
from interrupting import ctrl_c
from models import assert_solves, bakery, knapsack, market_split


def test_other_threads_run_during_a_solve_but_cannot_touch_the_solver():
    has_solution, may_end = threading.Event(), threading.Event()
    callbacks = farkas.Callbacks(solution_found=lambda _: has_solution.set(), interrupted=may_end.is_set)
    solver = farkas.Solver(market_split(), callbacks=callbacks)
    with ThreadPoolExecutor() as pool:
        running = pool.submit(solver.solve)
        try:
            assert has_solution.wait(120)
            for use in (solver.solve, solver.to_model, lambda: solver.set_cost(0, 1)):
                with pytest.raises(RuntimeError, match="in the middle of a solve"):
                    use()
            assert farkas.solve(bakery()).objective == pytest.approx(36)
        finally:
            may_end.set()
    assert running.result().status == "interrupted"
    assert_solves(market_split(), running.result())


def test_separate_solvers_share_nothing():
    cases = [knapsack(seed) for seed in range(12)]
    callbacks = farkas.Callbacks(search_log=lambda progress: progress.x, message=lambda *_: None)
    with ThreadPoolExecutor(4) as pool:
        results = pool.map(lambda case: farkas.solve(case[0], {"MIPLOG": 3}, callbacks), cases)
    assert [result.objective for result in results] == [values[0] for _, values in cases]


def test_ctrl_c_ends_a_solve_without_callbacks_and_keeps_the_solution():
    """The signal comes from a thread, which can send it only if the GIL is released."""
    model = market_split()
    with ctrl_c() as raised:
        farkas.solve(model)
    assert raised.value.result.status == "interrupted" and raised.value.result.bound is not None
    assert_solves(model, raised.value.result)


def test_ctrl_c_ends_an_analysis():
    model = market_split()
    model.column_upper[model.kinds == 0] = 0
    with ctrl_c() as raised:
        farkas.find_iis(model)
    assert raised.value.result.status == "interrupted"


def test_a_handler_that_raises_nothing_lets_the_solve_go_on():
    polls_since_signal = []

    def interrupted():
        signal.raise_signal(signal.SIGUSR1)
        return len(polls_since_signal) > 1

    previous = signal.signal(signal.SIGUSR1, lambda *_: polls_since_signal.append(1))
    try:
        assert farkas.solve(market_split(), callbacks=farkas.Callbacks(interrupted=interrupted)).status == "interrupted"
    finally:
        signal.signal(signal.SIGUSR1, previous)
    assert len(polls_since_signal) == 2


def test_python_can_exit_while_a_daemon_thread_solves():
    program = """
import threading, farkas, models
running = threading.Event()
callbacks = farkas.Callbacks(search_log=lambda _: running.set())
threading.Thread(target=farkas.solve, args=(models.market_split(), {"MIPLOG": 3}, callbacks), daemon=True).start()
running.wait()
"""
    folder = Path(__file__).parent
    done = subprocess.run([sys.executable, "-B", "-c", program], cwd=folder, capture_output=True, timeout=120)
    assert (done.returncode, done.stderr) == (0, b"")
