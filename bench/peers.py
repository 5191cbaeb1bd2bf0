"""Solves one model with PIQP, Clarabel or SCIP, and writes the answer as `farkas solve --json` would.

Usage: peers.py PEER MODEL RESULT.json SECONDS. PIQP and Clarabel are handed arrays, which HiGHS reads for them, and
only their set-up and solve are timed. SCIP is timed with its reading.
"""

import json
import sys
import time
from dataclasses import dataclass
from pathlib import Path
from typing import Any, TypeAlias

import clarabel
import highspy
import numpy as np
import piqp
import pyscipopt
from scipy import sparse

SHORT_SECONDS = 0.2
Answer = dict[str, Any]
Vector: TypeAlias = np.ndarray


@dataclass(frozen=True)
class Qp:
    """Minimise `offset + cost'x + x'(hessian)x / 2`."""

    offset: float
    cost: Vector
    hessian: sparse.csc_matrix
    matrix: sparse.csr_matrix
    row_lower: Vector
    row_upper: Vector
    lower: Vector
    upper: Vector

    def answer(self, x: Vector, duals: Vector, reduced_costs: Vector, seconds: float) -> Answer:
        objective = self.offset + self.cost @ x + x @ (self.hessian @ x) / 2
        vectors = {"x": x.tolist(), "duals": duals.tolist(), "reduced_costs": reduced_costs.tolist()}
        return {"status": "optimal", "objective": objective, "seconds": seconds, **vectors}


def read_qp(path: Path) -> Qp:
    highs = highspy.Highs()
    highs.silent()
    highs.readModel(str(path))
    model = highs.getModel()
    lp, a, q = model.lp_, model.lp_.a_matrix_, model.hessian_
    if lp.sense_ != highspy.ObjSense.kMinimize:
        sys.exit(f"{path}: only minimised models are handed to this peer")
    square = (lp.num_col_, lp.num_col_)
    triangle = sparse.csc_matrix((q.value_, q.index_, q.start_), square) if q.dim_ else sparse.csc_matrix(square)
    hessian = sparse.csc_matrix(triangle + sparse.tril(triangle, -1).T)
    matrix = sparse.csc_matrix((a.value_, a.index_, a.start_), (lp.num_row_, lp.num_col_)).tocsr()
    bounds = map(np.array, (lp.row_lower_, lp.row_upper_, lp.col_lower_, lp.col_upper_))
    return Qp(lp.offset_, np.array(lp.col_cost_), hessian, matrix, *bounds)


def solve_with_piqp(qp: Qp, _limit: float) -> Answer:
    equal = qp.row_lower == qp.row_upper
    equations = (qp.matrix[equal].tocsc(), qp.row_lower[equal])
    inequalities = (qp.matrix[~equal].tocsc(), qp.row_lower[~equal], qp.row_upper[~equal])
    hessian = sparse.triu(qp.hessian, format="csc")
    start = time.perf_counter()
    solver = piqp.SparseSolver()
    solver.setup(hessian, qp.cost, *equations, *inequalities, qp.lower, qp.upper)
    status = solver.solve()
    seconds = time.perf_counter() - start
    if status != piqp.PIQP_SOLVED:
        return {"status": "unsolved", "seconds": seconds}
    result = solver.result
    duals = np.empty(len(equal))
    duals[equal], duals[~equal] = -result.y, result.z_l - result.z_u
    return qp.answer(result.x, duals, result.z_bl - result.z_bu, seconds)


def solve_with_clarabel(qp: Qp, limit: float) -> Answer:
    # Clarabel takes `Ax + s = b` with s zero or nonnegative, so each side of a row or column is a row.
    rows = sparse.vstack([qp.matrix, sparse.identity(len(qp.cost))], format="csr")
    lower, upper = np.concatenate([qp.row_lower, qp.lower]), np.concatenate([qp.row_upper, qp.upper])
    equal = lower == upper
    sides = [(equal, 1, upper), (~equal & np.isfinite(upper), 1, upper), (~equal & np.isfinite(lower), -1, lower)]
    matrix = sparse.vstack([sign * rows[chosen] for chosen, sign, _ in sides], format="csc")
    rhs = np.concatenate([sign * side[chosen] for chosen, sign, side in sides])
    cones = [clarabel.ZeroConeT(int(equal.sum())), clarabel.NonnegativeConeT(len(rhs) - int(equal.sum()))]
    hessian = sparse.triu(qp.hessian, format="csc")
    settings = clarabel.DefaultSettings()
    settings.verbose, settings.time_limit, settings.max_threads = False, limit, 1
    start = time.perf_counter()
    solution = clarabel.DefaultSolver(hessian, qp.cost, matrix, rhs, cones, settings).solve()
    seconds = time.perf_counter() - start
    if solution.status != clarabel.SolverStatus.Solved:
        return {"status": "unsolved", "seconds": seconds}
    multipliers, z = np.zeros(len(lower)), np.array(solution.z)
    for chosen, sign, _ in sides:
        own, z = np.split(z, [chosen.sum()])
        multipliers[chosen] -= sign * own
    duals, reduced_costs = np.split(multipliers, [len(qp.row_lower)])
    return qp.answer(np.array(solution.x), duals, reduced_costs, seconds)


def solve_with_scip(path: Path, limit: float) -> Answer:
    scip = pyscipopt.Model()
    scip.hideOutput()
    scip.setParams({"limits/time": limit, "limits/gap": 1e-4})  # The gap is that of MIPRELCUTOFF.
    start = time.perf_counter()
    scip.readProblem(str(path))
    scip.optimize()
    seconds = time.perf_counter() - start
    status = {"gaplimit": "optimal", "timelimit": "limit"}.get(scip.getStatus(), scip.getStatus())
    return {"status": status, "objective": scip.getObjVal() if scip.getNSols() else None, "seconds": seconds}


def solve(peer: str, path: Path, limit: float) -> Answer:
    if peer == "SCIP":
        return solve_with_scip(path, limit)
    qp = read_qp(path)
    method = solve_with_piqp if peer == "PIQP" else solve_with_clarabel
    answers = [method(qp, limit)]
    answers += [method(qp, limit) for _ in range(2 if answers[0]["seconds"] < SHORT_SECONDS else 0)]
    return min(answers, key=lambda answer: answer["seconds"])


if __name__ == "__main__":
    Path(sys.argv[3]).write_text(json.dumps(solve(sys.argv[1], Path(sys.argv[2]), float(sys.argv[4]))))
