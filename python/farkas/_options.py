"""The options and the reasons for stopping that SciPy and the modelling tools have in common, in terms of controls."""

from typing import Literal

from farkas._controls import Controls, engine_controls
from farkas._result import Result

_DEFAULTS = Controls(engine_controls(None))


def common_controls(
    *,
    time_limit: float | None = None,
    node_limit: float | None = None,
    threads: int | None = None,
    relative_gap: float | None = None,
    absolute_gap: float | None = None,
) -> dict[str, float | str]:
    """A gap is a promise about the answer, so a small one also tightens the cutoff that would drop better solutions."""
    limits = {"TIMELIMIT": time_limit, "MAXNODE": node_limit, "THREADS": threads}
    controls: dict[str, float | str] = {name: value for name, value in limits.items() if value is not None}
    if relative_gap is not None:
        # MIPRELSTOP is a fraction of the bound, the tools' gap one of the objective, and |bound| <= |objective| + gap.
        controls["MIPRELSTOP"] = min(1.0, relative_gap / (1 + relative_gap)) if relative_gap >= 0 else relative_gap
        controls["MIPRELCUTOFF"] = min(relative_gap, _DEFAULTS["MIPRELCUTOFF"])
    if absolute_gap is not None:
        controls["MIPABSSTOP"] = absolute_gap
        controls["MIPADDCUTOFF"] = -min(absolute_gap, abs(_DEFAULTS["MIPADDCUTOFF"]))
    return controls


def limit_reached(result: Result, controls: Controls) -> Literal["time", "node", "solution", "iteration", "other"]:
    """What ended a solve with the status `limit`."""
    if result.seconds >= min(controls["TIMELIMIT"], abs(controls["MAXTIME"]) or controls["TIMELIMIT"]):
        return "time"
    if 0 < controls["MAXMIPSOL"] <= result.attributes["MIPSOLS"]:
        return "solution"
    if result.attributes["MIPSTATUS"] != 0 and result.nodes >= controls["MAXNODE"]:
        return "node"
    if result.iterations >= min(controls["LPITERLIMIT"], controls["BARITERLIMIT"]):
        return "iteration"
    return "other"
