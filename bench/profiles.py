"""Draws a performance profile (Dolan and Moré, 2002) for each table that `./dev bench --table` has written."""

import argparse
import csv
import math
from pathlib import Path

from command_line import existing
from matplotlib import rcParams
from matplotlib.axes import Axes
from matplotlib.figure import Figure

WIDEST_FACTOR = 32
PANELS_ACROSS = 3
STYLES = (("#0072b2", "solid"), ("#d55e00", "dashed"))


def read_seconds(table: Path) -> dict[str, list[float]]:
    """By solver. A model that was not solved takes infinitely long."""
    with table.open(newline="") as file:
        rows = list(csv.DictReader(file, delimiter="\t"))
    return {solver: [float(row[solver]) for row in rows] for solver in rows[0] if solver != "model"}


def draw(axes: Axes, seconds: dict[str, list[float]]) -> None:
    least = [min(times) for times in zip(*seconds.values(), strict=True)]
    for (solver, times), (colour, line) in zip(seconds.items(), STYLES, strict=True):
        factors = sorted(own / best for own, best in zip(times, least, strict=True) if math.isfinite(own))
        steps = [1.0, *(factor for factor in factors if 1.0 < factor < WIDEST_FACTOR), WIDEST_FACTOR]
        shares = [100 * sum(factor <= step for factor in factors) / len(times) for step in steps]
        axes.step(steps, shares, where="post", label=solver, color=colour, linestyle=line, clip_on=False)
    ticks = [2**power for power in range(WIDEST_FACTOR.bit_length())]
    axes.set(xscale="log", xlim=(1, WIDEST_FACTOR), ylim=(0, 100))
    axes.set_xticks(ticks, map(str, ticks))
    axes.minorticks_off()
    axes.grid(alpha=0.3)
    axes.spines[["top", "right"]].set_visible(False)


def main() -> None:
    parser = argparse.ArgumentParser(prog="./dev bench profiles", description=__doc__)
    parser.add_argument("picture", type=Path, metavar="PICTURE", help="an SVG file to write")
    parser.add_argument("tables", nargs="+", type=existing, metavar="TABLE", help="its name is its panel's title")
    options = parser.parse_args()

    rcParams.update({"svg.fonttype": "none", "svg.hashsalt": "farkas"})  # Text stays text, and the file repeats.
    across = min(len(options.tables), PANELS_ACROSS)
    down = math.ceil(len(options.tables) / across)
    figure = Figure(figsize=(3.4 * across, 2.6 * down + 0.4), layout="constrained")
    for place, table in enumerate(options.tables, start=1):
        axes = figure.add_subplot(down, across, place, title=table.stem)
        draw(axes, read_seconds(table))
        axes.legend(loc="lower right", frameon=False)
    figure.supxlabel("factor of the faster solver's time")
    figure.supylabel("% of models solved within it")
    figure.savefig(options.picture, format="svg", metadata={"Date": None})


if __name__ == "__main__":
    main()
