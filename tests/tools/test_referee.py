"""The referee of the differential runs, with made-up peers and a solver that can be made to lie."""

import os
import sys
import tempfile
import unittest
from pathlib import Path

sys.path.insert(0, str(Path(__file__).resolve().parents[2] / "tools"))

import mps_model
from mps_model import Column, Model, Row
from own_solver import OwnSolver
from peer_solvers import Opinion
from random_models import random_trial
from referee import STRICT, Referee

SERVER = Path(os.environ["FARKAS"]).with_name("answer_server")

# Maximise 5a + 4b with 3a + 2b <= 4, both binary: 5 at a = 1.
KNAPSACK = Model(
    maximize=True,
    objective="gain",
    rows={"gain": Row("N"), "room": Row("L", 4)},
    columns={"a": Column({"gain": 5, "room": 3}, 0, 1, True), "b": Column({"gain": 4, "room": 2}, 0, 1, True)},
)
RIGHT = Opinion("optimal", 5, {"a": 1, "b": 0})


class Liar(OwnSolver):
    """Checks points as Farkas does, but gives one answer to every solve."""

    def __init__(self, **answer):
        super().__init__(SERVER)
        self.answer = {"objective": None, "bound": None, "seconds": 0, "faults": []} | answer

    def ask(self, request):
        return super().ask(request) if "x" in request else self.answer


class Rulings(unittest.TestCase):
    def setUp(self):
        folder = tempfile.TemporaryDirectory()
        self.addCleanup(folder.cleanup)
        self.path = Path(folder.name) / "model.mps"

    def ruling(self, model, opinion=RIGHT, farkas=None, planted=None):
        return self.referee(model, opinion, farkas).rule({}, planted or {}, {"peer": opinion})

    def referee(self, model, opinion=RIGHT, farkas=None):
        farkas = farkas or OwnSolver(SERVER)
        self.addCleanup(farkas.close)
        mps_model.write(model, self.path)
        return Referee(farkas, model, self.path, lambda *_: {"peer": opinion})

    def test_what_a_peer_says_is_classified(self):
        for opinion, expected in (
            (RIGHT, "agrees"),
            (Opinion("none"), "silent"),
            (Opinion("infeasible"), "refuted"),
            (Opinion("optimal", 4, {"a": 0, "b": 1}), "refuted"),
            (Opinion("optimal", 9, {"a": 1, "b": 1}), "refuted"),
            (Opinion("optimal", 7, {"a": 0.6, "b": 1}), "refuted"),
            (Opinion("unbounded"), "undecided"),
        ):
            with self.subTest(opinion):
                ruling = self.ruling(KNAPSACK, opinion)
                self.assertEqual((ruling.fault, ruling.peers), ("", {"peer": expected}))

    def test_a_point_that_leans_on_the_tolerance_convicts_nobody(self):
        rows = {"cost": Row("N"), "least": Row("G", 1e-7)}
        model = Model(objective="cost", rows=rows, columns={"x": Column({"cost": 1, "least": 1e-7})})
        ruling = self.ruling(model, Opinion("optimal", 0, {"x": 0}))
        self.assertEqual((ruling.fault, ruling.peers), ("", {"peer": "undecided"}))

    def test_each_kind_of_fault_is_found(self):
        for answer, fault in (
            ({"status": "optimal", "objective": 4, "bound": 4, "x": [0, 1]}, "wrongly optimal"),
            ({"status": "limit", "bound": 4.5}, "wrongly limit"),
            ({"status": "infeasible"}, "wrongly infeasible"),
            ({"status": "optimal", "objective": 9, "bound": 9, "faults": ["x violates"]}, "fails the exact check"),
            ({"status": "numerical"}, "numerical"),
            ({"status": "limit", "seconds": 60.1}, "hang"),
        ):
            with self.subTest(fault):
                self.assertEqual(self.ruling(KNAPSACK, farkas=Liar(**answer)).fault, fault)
        self.assertEqual(self.ruling(KNAPSACK, farkas=OwnSolver(Path("false"))).fault, "crash")

    def test_the_planted_point_convicts_when_the_peers_err_too(self):
        ruling = self.ruling(KNAPSACK, Opinion("infeasible"), Liar(status="infeasible"), {"a": 0, "b": 0})
        self.assertEqual(ruling.fault, "wrongly infeasible")

    def test_most_planted_points_are_feasible_and_a_seed_repeats(self):
        feasible = 0
        for seed in range(40):
            trial = random_trial(seed)
            self.assertEqual(trial, random_trial(seed))
            feasible += self.referee(trial.model).value_of(trial.planted, STRICT) < float("inf")
        self.assertIn(feasible, range(28, 40))


if __name__ == "__main__":
    unittest.main()
