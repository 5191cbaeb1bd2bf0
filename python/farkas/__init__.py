"""Farkas, an optimiser for LP, convex QP, MILP and MIQP that checks every answer against the model before giving it.

    >>> import farkas
    >>> model = farkas.Model([3, 2], [[1, 1]], row_upper=4.5, column_upper=3, kinds=True, sense="maximize")
    >>> farkas.solve(model).x
    array([3., 1.])

The modules `farkas.cvxpy`, `farkas.pulp` and `farkas.pyomo` hold the solver classes for those modelling tools.
"""

from farkas import _core
from farkas._analysis import (
    Condition,
    ConditionKind,
    IisResult,
    InfeasibleSet,
    Range,
    Ranges,
    Repair,
    Verdict,
    check,
    find_iis,
    find_ranges,
    repair,
)
from farkas._callbacks import BranchChoice, Callbacks, LinearRow, MessageKind, Progress
from farkas._controls import Attributes, Controls
from farkas._core import InputError
from farkas._files import (
    read_basis,
    read_model,
    read_result,
    read_solution,
    write_basis,
    write_model,
    write_result,
    write_solution,
)
from farkas._model import ColumnKind, Indicator, Model, OrderedSet, Sense
from farkas._result import Basis, BasisStatus, Result, Solution, Status
from farkas._scipy import linprog, milp
from farkas._solver import Solver, solve

__version__ = _core.version

__all__ = [
    "Attributes",
    "Basis",
    "BasisStatus",
    "BranchChoice",
    "Callbacks",
    "ColumnKind",
    "Condition",
    "ConditionKind",
    "Controls",
    "IisResult",
    "Indicator",
    "InfeasibleSet",
    "InputError",
    "LinearRow",
    "MessageKind",
    "Model",
    "OrderedSet",
    "Progress",
    "Range",
    "Ranges",
    "Repair",
    "Result",
    "Sense",
    "Solution",
    "Solver",
    "Status",
    "Verdict",
    "check",
    "find_iis",
    "find_ranges",
    "linprog",
    "milp",
    "read_basis",
    "read_model",
    "read_result",
    "read_solution",
    "repair",
    "solve",
    "write_basis",
    "write_model",
    "write_result",
    "write_solution",
]
