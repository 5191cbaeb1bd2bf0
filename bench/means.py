"""Shifted geometric means, which neither the easiest nor the hardest models of a set dominate."""

import statistics
from collections.abc import Iterable

from solvers import Outcome


def shifted_mean(values: Iterable[float], shift: float) -> float:
    return statistics.geometric_mean(value + shift for value in values) - shift


def mean_seconds(outcomes: list[Outcome], time_limit: float, shift: float) -> float:
    """A model that was not solved counts as the time limit."""
    return shifted_mean((outcome.seconds if outcome.solved else time_limit for outcome in outcomes), shift)
