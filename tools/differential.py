#!/usr/bin/env python3
"""Solves seeded hostile models with Farkas, HiGHS and SCIP, and saves those on which Farkas is at fault.

docs/numerics.md gives the method. The exit status is 1 if there is a fault.
"""

from __future__ import annotations

import argparse
import contextlib
import dataclasses
import hashlib
import json
import signal
import sqlite3
import sys
import tempfile
import time
from collections import Counter
from collections.abc import Iterator, Sequence
from pathlib import Path

import mps_model
from mps_model import Model
from own_solver import OwnSolver
from peer_solvers import STARTERS, Opinion, Peer
from random_models import Trial, random_trial
from referee import Referee, Ruling
from shrink import simplest

ROOT = Path(__file__).resolve().parent.parent
BUILT_SERVER = ROOT / "build/release/bin/answer_server"
BATCH = 50


def can_read(peer: str, model: Model) -> bool:
    """HiGHS has no ordered sets, indicators or MIQP."""
    is_miqp = bool(model.hessian) and any(column.integer for column in model.columns.values())
    return peer != "HiGHS" or not (is_miqp or model.sets or any(row.indicator for row in model.rows.values()))


class Panel:
    """The peers, and what they have said of each model."""

    def __init__(self, memory: Path | None) -> None:
        self.peers: dict[str, Peer] = {}
        self.memory = sqlite3.connect(memory or ":memory:", timeout=60)
        self.memory.executescript(
            "PRAGMA journal_mode = WAL; PRAGMA synchronous = OFF;"
            "CREATE TABLE IF NOT EXISTS opinions (key TEXT PRIMARY KEY, opinion TEXT)"
        )

    def ask_all(self, models: dict[Path, Model]) -> dict[Path, dict[str, Opinion]]:
        digests = {path: hashlib.sha256(path.read_bytes()).hexdigest() for path in models}
        said: dict[Path, dict[str, Opinion]] = {path: {} for path in models}
        for peer in STARTERS:
            new = []
            for path in (path for path, model in models.items() if can_read(peer, model)):
                query = self.memory.execute("SELECT opinion FROM opinions WHERE key = ?", (peer + digests[path],))
                if known := query.fetchone():
                    said[path][peer] = Opinion(**json.loads(known[0]))
                else:
                    new.append(path)
            if new and peer not in self.peers:
                self.peers[peer] = Peer(peer)
            for path, opinion in zip(new, self.peers[peer].solve(new) if new else [], strict=True):
                said[path][peer] = opinion
            with self.memory:
                rows = [(peer + digests[path], json.dumps(vars(said[path][peer]))) for path in new]
                self.memory.executemany("REPLACE INTO opinions VALUES (?, ?)", rows)
        return said

    def ask(self, model: Model, path: Path) -> dict[str, Opinion]:
        return self.ask_all({path: model})[path]

    def close(self) -> None:
        for peer in self.peers.values():
            peer.stop()
        self.memory.close()


@dataclasses.dataclass(frozen=True)
class Bench:
    farkas: OwnSolver
    panel: Panel
    scratch: Path
    faults: Path

    def rule_all(self, trials: Sequence[Trial]) -> Iterator[Ruling]:
        """Each peer takes all the models in one go, which keeps its code in the processor's cache."""
        models = {self.scratch / f"{k}.mps": trial.model for k, trial in enumerate(trials)}
        for path, model in models.items():
            mps_model.write(model, path)
        said = self.panel.ask_all(models)
        for path, trial in zip(models, trials, strict=True):
            yield Referee(self.farkas, trial.model, path, self.panel.ask).rule(
                trial.controls, trial.planted, said[path]
            )

    def rule(self, trial: Trial) -> Ruling:
        return next(self.rule_all([trial]))

    def save(self, trial: Trial, name: str) -> str:
        """Returns the command that solves the saved model."""
        self.faults.mkdir(parents=True, exist_ok=True)
        path = self.faults / f"{name}.mps"
        mps_model.write(trial.model, path)
        return f"farkas solve {path}" + "".join(f" --set {name}={value}" for name, value in trial.controls.items())

    def shrink(self, trial: Trial, fault: str, name: str) -> str:
        for control in list(trial.controls):
            fewer = dataclasses.replace(trial, controls={k: v for k, v in trial.controls.items() if k != control})
            if self.rule(fewer).fault == fault:
                trial = fewer

        def keeps_fault(model: Model) -> bool:
            candidate = dataclasses.replace(trial, model=model)
            if self.rule(candidate).fault != fault:
                return False
            self.save(candidate, name)
            return True

        trial = dataclasses.replace(trial, model=simplest(trial.model, trial.planted, keeps_fault))
        return f"{self.rule(trial).detail}\n  {self.save(trial, name)}"


def outcome_of(ruling: Ruling) -> str:
    if ruling.fault:
        return "fault"
    if ruling.status == "limit":
        return "node limit"
    said = set(ruling.peers.values())
    if "undecided" in said:
        return "undecided, though one peer agrees" if "agrees" in said else "undecided"
    return "peer refuted" if "refuted" in said else "agreed" if "agrees" in said else "no peer answers"


def tallies(trial: Trial, ruling: Ruling) -> Iterator[tuple[str, str]]:
    yield "models", trial.kind
    yield "Farkas", ruling.status
    yield "outcome", outcome_of(ruling)
    yield from ruling.peers.items()


def report(options: argparse.Namespace, bench: Bench, seed: int, trial: Trial, ruling: Ruling) -> None:
    if ruling.fault or (options.undecided and "agrees" not in ruling.peers.values()):
        print(f"seed {seed}, {trial.kind}: {ruling.fault or f'{ruling.status}, {outcome_of(ruling)}'}. {ruling.detail}")
        print(f"  {bench.save(trial, str(seed))}", flush=True)
    if ruling.fault and options.shrink:
        print(f"shrunk: {bench.shrink(trial, ruling.fault, f'{seed}-small')}", flush=True)


def run(options: argparse.Namespace, bench: Bench) -> bool:
    counts: Counter[tuple[str, str]] = Counter()
    end = time.monotonic() + options.seconds
    seeds = range(options.first_seed, options.first_seed + options.count)
    for start in range(0, options.count, BATCH):
        batch = {seed: random_trial(seed) for seed in seeds[start : start + BATCH]}
        rulings = list(bench.rule_all(list(batch.values())))
        for (seed, trial), ruling in zip(batch.items(), rulings, strict=True):
            counts.update(tallies(trial, ruling))
            report(options, bench, seed, trial, ruling)
        if time.monotonic() >= end:
            break
    print(f"seeds {options.first_seed} to {max(batch)}")
    for heading in ("models", "Farkas", *STARTERS, "outcome"):
        print(f"{heading}: " + "; ".join(f"{n} {what}" for (of, what), n in counts.most_common() if of == heading))
    return not counts["outcome", "fault"]


def main() -> None:
    parser = argparse.ArgumentParser(prog="./dev differential", description=__doc__)
    parser.add_argument("count", type=int, nargs="?", default=1000, help="the number of models (default: 1000)")
    parser.add_argument("first_seed", type=int, nargs="?", default=0)
    parser.add_argument("--seconds", type=float, default=float("inf"), help="start no model after this time")
    parser.add_argument("--shrink", action="store_true", help="also save each faulty model in its smallest form")
    parser.add_argument("--undecided", action="store_true", help="also save the models on which no peer agrees")
    parser.add_argument("--faults", type=Path, default=ROOT / "build/differential", help="the folder for saved models")
    parser.add_argument("--remember", type=Path, metavar="FILE", help="keep the peers' answers here for later runs")
    parser.add_argument("--server", type=Path, default=BUILT_SERVER, help="the build of answer_server to test")
    options = parser.parse_args()
    if options.count < 1:
        parser.error("the count must be at least 1")
    signal.signal(signal.SIGTERM, lambda *_: sys.exit("differential: terminated"))  # Unwinds, and so ends the peers.
    try:
        with (
            tempfile.TemporaryDirectory() as folder,
            contextlib.closing(Panel(options.remember)) as panel,
            contextlib.closing(OwnSolver(options.server)) as farkas,
        ):
            passed = run(options, Bench(farkas, panel, Path(folder), options.faults))
    except (OSError, sqlite3.Error) as error:
        sys.exit(f"differential: {error}")
    sys.exit(0 if passed else 1)


if __name__ == "__main__":
    main()
