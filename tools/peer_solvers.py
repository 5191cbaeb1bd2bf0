"""HiGHS and SCIP as second opinions on an MPS file. Each lives in a process of its own, since it may crash or hang."""

from __future__ import annotations

import multiprocessing
import os
import signal
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from multiprocessing.connection import Connection
from pathlib import Path

NODES = 500
PROCESSOR_SECONDS = 0.1  # Some twenty times what a model takes.


@dataclass(frozen=True)
class Opinion:
    status: str  # optimal, infeasible, unbounded, no optimum (one of the last two), or none.
    objective: float | None = None
    point: dict[str, float] = field(default_factory=dict)


def start_highs() -> Callable[[str], Opinion]:
    import highspy

    highs = highspy.Highs()
    highs.silent()
    options = {"threads": 1, "mip_max_nodes": NODES, "mip_rel_gap": 1e-6}
    options |= {"qp_iteration_limit": 2000, "mip_allow_restart": False, "mip_detect_symmetry": False}
    # On models this small the heuristics take most of the time.
    options |= {
        f"mip_heuristic_run_{name}": False for name in ("feasibility_jump", "rins", "rens", "root_reduced_cost")
    }
    for name, value in options.items():
        if highs.setOptionValue(name, value) != highspy.HighsStatus.kOk:
            raise ValueError(f"HiGHS refuses the option {name}")
    statuses = {
        "kOptimal": "optimal",
        "kInfeasible": "infeasible",
        "kUnbounded": "unbounded",
        "kUnboundedOrInfeasible": "no optimum",
    }

    def solve(path: str) -> Opinion:
        if highs.readModel(path) == highspy.HighsStatus.kError:
            return Opinion("none")
        highs.run()
        status, solution = statuses.get(highs.getModelStatus().name, "none"), highs.getSolution()
        if not solution.value_valid or status == "infeasible":
            return Opinion(status)
        point = dict(zip(highs.allVariableNames(), solution.col_value, strict=True))
        return Opinion(status, highs.getObjectiveValue(), point)

    return solve


def start_scip() -> Callable[[str], Opinion]:
    import pyscipopt

    scip = pyscipopt.Model()
    scip.hideOutput()
    # On models this small a plain search is the quickest.
    scip.setHeuristics(pyscipopt.SCIP_PARAMSETTING.OFF)
    scip.setPresolve(pyscipopt.SCIP_PARAMSETTING.FAST)
    scip.setParams({"limits/totalnodes": NODES, "limits/gap": 1e-6, "misc/usesymmetry": 0})
    scip.setParams(
        {"separating/maxroundsroot": 1, "separating/maxrounds": 0, "misc/catchctrlc": False, "timing/enabled": False}
    )
    statuses = {"gaplimit": "optimal", "inforunbd": "no optimum"} | {
        s: s for s in ("optimal", "infeasible", "unbounded")
    }

    def solve(path: str) -> Opinion:
        scip.readProblem(path)
        scip.optimize()
        status = statuses.get(scip.getStatus(), "none")
        if not scip.getNSols():
            return Opinion(status)
        best = scip.getBestSol()
        return Opinion(status, scip.getSolObjVal(best), {column.name: best[column] for column in scip.getVars()})

    return solve


STARTERS = {"HiGHS": start_highs, "SCIP": start_scip}


def serve(name: str, pipe: Connection) -> None:
    solve = STARTERS[name]()
    for stream in (1, 2):  # Both print on numerical trouble, whatever their options say.
        os.dup2(os.open(os.devnull, os.O_WRONLY), stream)
    pipe.send("ready")
    while True:
        for path in pipe.recv():
            signal.setitimer(signal.ITIMER_PROF, PROCESSOR_SECONDS)  # Its signal ends the process.
            opinion = solve(path)
            signal.setitimer(signal.ITIMER_PROF, 0)
            pipe.send(opinion)


class Peer:
    def __init__(self, name: str) -> None:
        self.name = name
        self.start()

    def start(self) -> None:
        context = multiprocessing.get_context("forkserver")
        context.set_forkserver_preload(["__main__", "highspy", "pyscipopt"])
        self.pipe, far_end = context.Pipe()
        self.process = context.Process(target=serve, args=(self.name, far_end), daemon=True)
        self.process.start()
        far_end.close()
        try:
            self.pipe.recv()
        except EOFError as error:
            raise OSError(f"{self.name} does not start") from error

    def stop(self) -> None:
        self.process.kill()
        self.process.join()

    def solve(self, paths: Sequence[Path]) -> list[Opinion]:
        opinions: list[Opinion] = []
        while rest := paths[len(opinions) :]:
            self.pipe.send([str(path) for path in rest])
            try:
                for _ in rest:
                    opinions.append(self.pipe.recv())
            except (EOFError, ConnectionError):
                opinions.append(Opinion("none"))
                self.stop()
                self.start()
        return opinions
