"""Measures the memory of an open node, from the peak memory of one search stopped at two node limits."""

import argparse
import re
import sys
import tempfile
from dataclasses import dataclass
from pathlib import Path

from command_line import add_controls, add_program, existing
from models import unpack
from solvers import Limits, run_farkas

# Nodes, open nodes, best, bound, gap, cuts, iterations, time.
PROGRESS_LINE = re.compile(r" *\d+ +(?P<open>\d+)(?: +\S+){3} +\d+ +\d+ +[\d.]+s")


@dataclass(frozen=True)
class Peak:
    open_nodes: int
    megabytes: float


def arguments() -> argparse.Namespace:
    parser = argparse.ArgumentParser(prog="./dev bench node_memory", description=__doc__)
    add_program(parser, time_limit=600.0)
    add_controls(parser)
    add = parser.add_argument
    add("model", type=existing, metavar="MODEL", help="a MIP that neither limit lets finish")
    add("--nodes", type=int, nargs=2, default=[50_000, 250_000], metavar=("FEW", "MANY"), help="default %(default)s")
    options = parser.parse_args()
    if not 0 < options.nodes[0] < options.nodes[1]:
        parser.error("--nodes needs 0 < FEW < MANY")
    return options


def peak_of_search(program: Path, model: Path, limits: Limits, controls: list[str], nodes: int) -> Peak:
    # MIPLOG=3 writes a line after every node, so the greatest count in the log is exact.
    outcome = run_farkas(program, model, limits, [*controls, f"MAXNODE={nodes}", "MIPLOG=3"], quiet=False)
    if outcome.status != "limit" or outcome.nodes != nodes or outcome.megabytes is None:
        sys.exit(f"the search did not stop at {nodes} nodes: status {outcome.status} after {outcome.nodes or 0}")
    with model.with_name("log").open() as log:
        counts = [int(match["open"]) for match in map(PROGRESS_LINE.match, log) if match]
    if not counts:
        sys.exit("the log has no progress line")
    return Peak(max(counts), outcome.megabytes)


def main() -> None:
    options = arguments()
    limits = Limits(options.time_limit, threads=1)
    peaks: list[Peak] = []
    print(f"{'nodes':>10} {'most open':>10} {'peak MB':>10}")
    with tempfile.TemporaryDirectory() as scratch:
        copy = unpack(options.model, Path(scratch))
        for nodes in options.nodes:
            peaks.append(peak_of_search(options.farkas, copy, limits, options.controls, nodes))
            print(f"{nodes:>10} {peaks[-1].open_nodes:>10} {peaks[-1].megabytes:>10.1f}", flush=True)
    few, many = peaks
    if many.open_nodes <= few.open_nodes:
        sys.exit("the number of open nodes did not grow between the two limits")
    print(f"{(many.megabytes - few.megabytes) * 2**20 / (many.open_nodes - few.open_nodes):.0f} bytes per open node")


if __name__ == "__main__":
    main()
