"""Model, result, solution and basis files.

Every reader unpacks gzip. Every writer replaces a file in one step, and leaves it as it was if it fails.
"""

import contextlib
import os
import warnings
from collections.abc import Iterator
from typing import Literal, TypeAlias

from numpy.typing import ArrayLike

from farkas import _arrays, _core
from farkas._arrays import Vector
from farkas._callbacks import Callbacks, MessageKind, listeners
from farkas._controls import ControlValues, engine_controls
from farkas._model import Model, model_fields, model_of
from farkas._result import Basis, Result, basis_fields, result_fields, result_of

Path: TypeAlias = str | os.PathLike[str]


def _encoded(path: Path) -> bytes:
    encoded = os.fsencode(path)
    if b"\0" in encoded:
        raise _core.InputError(f"the path {path!r} holds a null character")
    return encoded


@contextlib.contextmanager
def _warning_callbacks() -> Iterator[Callbacks]:
    """The engine's warnings become Python's, once the work is done."""
    messages: list[tuple[MessageKind, str]] = []
    yield Callbacks(message=lambda kind, line: messages.append((kind, line)))
    for kind, line in messages:
        if kind != MessageKind.INFORMATION:
            warnings.warn(line, stacklevel=4)


def read_model(path: Path, controls: ControlValues | None = None) -> Model:
    """Reads an MPS or LP file, whichever the content is. Raises `TimeoutError` if TIMELIMIT runs out."""
    with _warning_callbacks() as callbacks:
        return model_of(_core.read_model(_encoded(path), engine_controls(controls), listeners(callbacks)))


def write_model(
    path: Path,
    model: Model,
    *,
    format: Literal["mps", "lp"] | None = None,
    full_precision: bool = True,
    one_entry_per_line: bool = False,
    scaled: bool = False,
    scrambled_names: bool = False,
) -> None:
    """Without a `format`, a path that ends in `.lp` or `.lp.gz` gets an LP file, and any other an MPS file.

    Without `full_precision`, numbers have 12 digits. `scaled` scales rows and continuous columns by powers of two, and
    with `scrambled_names` no name of the model appears in the file.
    """
    if format not in ("mps", "lp", None):
        raise _core.InputError(f"format is {format!r}, not 'mps' or 'lp'")
    encoded = _encoded(path)
    is_lp = format == "lp" if format else encoded.lower().endswith((b".lp", b".lp.gz"))
    flags = is_lp, bool(full_precision), bool(one_entry_per_line), bool(scaled), bool(scrambled_names)
    with _warning_callbacks() as callbacks:
        _core.write_model(encoded, model_fields(model), flags, listeners(callbacks))


def read_result(path: Path) -> Result:
    """Reads the JSON of `write_result` or of `farkas solve --json`."""
    return result_of(_core.read_result(_encoded(path)))


def write_result(path: Path, result: Result) -> None:
    """Writes all but the pool and the attributes as JSON."""
    _core.write_result(_encoded(path), result_fields(result))


def read_solution(path: Path, model: Model) -> Vector:
    """One value for each column, zero for those that the file leaves out."""
    return _core.read_solution(_encoded(path), model_fields(model))


def write_solution(path: Path, model: Model, x: ArrayLike) -> None:
    """Writes the point and its objective in MIPLIB's `.sol` layout."""
    fields = model_fields(model)
    point = _arrays.vector("x", x, len(fields["cost"]))
    objective = fields["offset"] + fields["cost"] @ point
    if fields["hessian"] is not None:
        objective += 0.5 * point @ (_arrays.matrix_of(fields["hessian"]) @ point)
    _core.write_solution(_encoded(path), fields, float(objective), point)


def read_basis(path: Path, model: Model) -> Basis:
    return Basis(*_core.read_basis(_encoded(path), model_fields(model)))


def write_basis(path: Path, model: Model, basis: Basis) -> None:
    """Writes an MPS basis file."""
    _core.write_basis(_encoded(path), model_fields(model), basis_fields(basis))
