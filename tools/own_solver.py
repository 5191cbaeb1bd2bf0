"""Farkas and its exact check, through the program `answer_server`, which is started again after a crash or a hang."""

from __future__ import annotations

import contextlib
import json
import select
import subprocess
from pathlib import Path
from typing import Any

Answer = dict[str, Any]
Controls = dict[str, Any]

LIMITS = {"MAXNODE": 20000, "TIMELIMIT": 60}


class OwnSolver:
    def __init__(self, program: Path) -> None:
        self.program = program
        self.process: subprocess.Popen[bytes] | None = None

    def close(self) -> None:
        if self.process:
            with contextlib.suppress(BrokenPipeError), self.process:
                self.process.kill()
        self.process = None

    def ask(self, request: dict[str, Any]) -> Answer:
        process = self.process or subprocess.Popen([self.program], stdin=subprocess.PIPE, stdout=subprocess.PIPE)
        self.process = process
        assert process.stdin and process.stdout
        with contextlib.suppress(BrokenPipeError):
            process.stdin.write(json.dumps(request).encode() + b"\n")
            process.stdin.flush()
        has_ended = select.select([process.stdout], [], [], 2 * LIMITS["TIMELIMIT"])[0]
        if has_ended and (reply := process.stdout.readline()):
            answer: Answer = json.loads(reply)
            return answer
        self.close()
        return {"status": "crash" if has_ended else "hang", "faults": []}

    def solve(self, path: Path, controls: Controls) -> Answer:
        answer = self.ask({"model": str(path), "controls": LIMITS | controls})
        return answer | {"status": "hang"} if answer.get("seconds", 0) >= LIMITS["TIMELIMIT"] else answer

    def objective(self, path: Path, controls: Controls, x: list[float]) -> float | None:
        """Exact, and None unless the point is feasible."""
        answer = self.ask({"model": str(path), "controls": controls, "x": x})
        if "objective" not in answer:
            raise OSError(f"the exact check of a point ended in a {answer['status']} {answer['faults']}")
        objective: float | None = answer["objective"]
        return objective
