"""Runs Farkas and its peers, each in a process of its own."""

import json
import os
import re
import signal
import subprocess
import sys
import threading
import time
from collections.abc import Callable
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

FARKAS = Path(__file__).resolve().parents[1] / "build/release/bin/farkas"
SOLVED = ("optimal", "infeasible", "unbounded", "no optimum")  # the last is HiGHS's "infeasible or unbounded"
SHORT_SECONDS = 0.2
SHORT_REPEATS = 3


@dataclass(frozen=True)
class Limits:
    seconds: float
    threads: int


@dataclass(frozen=True)
class Outcome:
    status: str
    objective: float | None
    seconds: float
    megabytes: float | None
    nodes: int | None = None

    @property
    def solved(self) -> bool:
        return self.status in SOLVED


def disagree(ours: Outcome, theirs: Outcome, tolerance: float) -> bool:
    if not (ours.solved and theirs.solved):
        return False
    if theirs.status == "no optimum":
        return ours.status == "optimal"
    if ours.status != theirs.status:
        return True
    if ours.objective is None or theirs.objective is None:
        return False
    return abs(ours.objective - theirs.objective) > tolerance * max(1.0, abs(theirs.objective))


Answer = tuple[str, float | None]


def _timed(command: list[str], folder: Path, limits: Limits, environment: dict[str, str]) -> tuple[int, float]:
    """Exit status and wall-clock seconds. A process that runs far past its own limit is killed."""
    with (folder / "log").open("w") as log:
        start = time.perf_counter()
        process = subprocess.Popen(
            command, cwd=folder, env=os.environ | environment, stdout=log, stderr=log, process_group=0
        )
    # A timer, because waiting with a timeout polls and would blur short runs.
    watchdog = threading.Timer(1.2 * limits.seconds + 5, os.killpg, (process.pid, signal.SIGKILL))
    watchdog.start()
    try:
        return process.wait(), time.perf_counter() - start
    finally:
        watchdog.cancel()
        if process.poll() is None:
            os.killpg(process.pid, signal.SIGKILL)


def _measure(
    command: list[str], folder: Path, limits: Limits, environment: dict[str, str], answer: Callable[[], Answer]
) -> Outcome:
    # GNU time measures memory, since a direct child of Python would report Python's own peak as its least.
    code, seconds = _timed(["time", "--format=%M", "--output=peak", *command], folder, limits, environment)
    peak = re.search(r"(?m)^\d+$", (folder / "peak").read_text())
    megabytes = int(peak[0]) / 1024 if peak else None
    status, objective = answer()
    if status == "failed":
        status = "overran" if code == -signal.SIGKILL else f"exit {code}"
    elif seconds < SHORT_SECONDS:
        seconds = min(_timed(command, folder, limits, environment)[1] for _ in range(SHORT_REPEATS))
    return Outcome(status, objective, seconds, megabytes)


def run_farkas(program: Path, model: Path, limits: Limits, controls: list[str], *, quiet: bool = True) -> Outcome:
    """What the program prints is left in the file `log` beside the model."""
    result = model.with_name("result.json")
    result.unlink(missing_ok=True)
    command = [str(program), "solve", str(model), "--json", str(result), *(["--quiet"] if quiet else [])]
    command += [f"--time-limit={limits.seconds}", f"--threads={limits.threads}"]
    command += [f"--set={control}" for control in controls]
    fields: dict[str, Any] = {}

    def answer() -> Answer:
        fields.update(json.loads(result.read_text()) if result.exists() else {})
        return fields.get("status", "failed"), fields.get("objective")

    outcome = _measure(command, model.parent, limits, {}, answer)
    return replace(outcome, nodes=fields.get("nodes"))


def _highs_answer(log: str) -> Answer:
    status = re.search(r"(?m)^(?:Model status +:|  Status) +(.+)$", log)
    if not status:
        return "failed", None
    words = status[1].strip().lower()
    value = re.search(r"(?m)^(?:Objective value +:|  Primal bound) +(\S+)", log)
    if words == "optimal" and value:
        return words, float(value[1])
    if "infeasible or unbounded" in words:
        return "no optimum", None
    return "limit" if "limit" in words else words, None


def run_highs(model: Path, limits: Limits, options: list[str]) -> Outcome:
    import highsbox  # Here, so that the benchmarks of Farkas alone run without it.

    folder = model.parent
    lines = [f"time_limit={limits.seconds}", f"threads={limits.threads}", *options]
    (folder / "options").write_text("".join(f"{line}\n" for line in lines))
    command = [highsbox.highs_bin_path(), f"--model_file={model}", "--options_file=options", "--solution_file=solution"]
    environment = {"LD_LIBRARY_PATH": highsbox.highs_lib_dir()}
    return _measure(
        command, folder, limits, environment, lambda: _highs_answer((folder / "log").read_text(errors="replace"))
    )


def run_farkas_solve_only(program: Path, model: Path, limits: Limits, controls: list[str]) -> Outcome:
    """Times the solve without the reading, by the program `solve_time` that is built beside `program`."""
    command = [str(program.with_name("solve_time")), str(model), f"TIMELIMIT={limits.seconds}", *controls]
    code, seconds = _timed(command, model.parent, limits, {})
    if code != 0:
        return Outcome(f"exit {code}", None, seconds, None)
    status, objective, own_seconds = (model.parent / "log").read_text().split()
    return Outcome(status, float(objective), float(own_seconds), None)


def run_python_peer(peer: str, program: Path, model: Path, limits: Limits) -> Outcome:
    """An optimum of a continuous model has to pass the check that Farkas's own answers pass, or is `inexact`."""
    result = model.with_name("peer.json")
    result.unlink(missing_ok=True)
    script = Path(__file__).with_name("peers.py")
    command = [sys.executable, "-B", str(script), peer, str(model), str(result), str(limits.seconds)]
    code, seconds = _timed(command, model.parent, limits, {"OPENBLAS_NUM_THREADS": "1", "OMP_NUM_THREADS": "1"})
    if code != 0:
        return Outcome("overran" if code == -signal.SIGKILL else f"exit {code}", None, seconds, None)
    answer = json.loads(result.read_text())
    status = answer["status"]
    if "duals" in answer and _timed([str(program), "check", str(model), str(result)], model.parent, limits, {})[0]:
        status = "inexact"
    return Outcome(status, answer.get("objective"), answer["seconds"], None)
