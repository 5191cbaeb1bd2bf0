"""Turns what a user passes into the arrays that the engine takes, or says which argument is wrong."""

from collections.abc import Iterable
from typing import Any, TypeAlias

import numpy as np
import scipy.sparse
from numpy.typing import ArrayLike, NDArray

from farkas._core import InputError

Vector: TypeAlias = NDArray[np.float64]
Indices: TypeAlias = NDArray[np.int32]
Codes: TypeAlias = NDArray[np.uint8]
Matrix: TypeAlias = "scipy.sparse.csc_array[np.float64]"
MatrixLike: TypeAlias = "ArrayLike | scipy.sparse.sparray[Any, Any] | scipy.sparse.spmatrix[Any]"
# The number of rows, the start of each column, and the row and value of each entry.
MatrixParts: TypeAlias = tuple[int, Indices, Indices, Vector]

_LARGEST_INDEX = np.iinfo(np.int32).max


def reals(name: str, values: object) -> Vector:
    """A new array, of any shape."""
    try:
        array = np.asarray(values)
        if array.dtype.kind != "c":
            return array.astype(np.float64, order="C")
    except (TypeError, ValueError, OverflowError) as error:
        raise InputError(f"{name} is not an array of real numbers: {error}") from None
    raise InputError(f"{name} is complex")


def vector(name: str, values: object, size: int | None = None) -> Vector:
    """A new vector. One number stands for `size` equal ones."""
    array = reals(name, values)
    if array.ndim == 0:
        return np.full(1 if size is None else size, array)
    if array.ndim > 1:
        raise InputError(f"{name} has the shape {array.shape}, and not one dimension")
    if size is not None and len(array) != size:
        raise InputError(f"{name} has {len(array)} entries, not {size}")
    return array


def indices(name: str, values: ArrayLike) -> Indices:
    array = np.atleast_1d(values)
    if array.ndim > 1 or (array.size > 0 and array.dtype.kind not in "iu"):
        raise InputError(
            f"{name} must be an index or a sequence of indices, not {array.ndim}-dimensional {array.dtype}"
        )
    narrow = array.astype(np.int32)
    if (narrow != array).any():
        raise InputError(f"{name} holds {array[narrow != array][0]}, which is too large for an index")
    return narrow


def codes(name: str, values: ArrayLike, count: int, size: int | None = None) -> Codes:
    """Members of an enumeration that runs from 0 to `count - 1`."""
    array = vector(name, values, size)
    wrong = np.flatnonzero(~np.isin(array, range(count)))
    if wrong.size > 0:
        raise InputError(f"{name}[{wrong[0]}] is {array[wrong[0]]:g}, not an integer from 0 to {count - 1}")
    return array.astype(np.uint8)


def names(name: str, values: Iterable[str], size: int) -> list[str]:
    """Either none or `size`."""
    texts = list(values)
    if isinstance(values, str) or not all(isinstance(text, str) for text in texts):
        raise InputError(f"{name} must be a sequence of strings")
    if texts and len(texts) != size:
        raise InputError(f"{name} has {len(texts)} entries, not {size}")
    return texts


def matrix(name: str, given: MatrixLike, rows: int | None = None, columns: int | None = None) -> Matrix:
    """A new matrix, in which repeated entries are summed. A vector is one row."""
    values: Any = given if scipy.sparse.issparse(given) else reals(name, given)
    if values.dtype.kind == "c":
        raise InputError(f"{name} is complex")
    if values.ndim == 1:
        values = values.reshape((0, columns or 0) if values.shape == (0,) else (1, -1))
    if values.ndim != 2:
        raise InputError(f"{name} has the shape {values.shape}, and not two dimensions")
    for noun, found, wanted in zip(("rows", "columns"), values.shape, (rows, columns), strict=True):
        if wanted is not None and found != wanted:
            raise InputError(f"{name} has {found} {noun}, not {wanted}")
    # The type changes first, since repeated entries of a narrow type could overflow in their sum.
    result: Matrix = scipy.sparse.csc_array(values.astype(np.float64))
    result.sum_duplicates()
    if max(*result.shape, result.nnz) > _LARGEST_INDEX:
        raise InputError(f"{name} has more than {_LARGEST_INDEX} rows, columns or entries")
    return result


def parts_of(sparse: Matrix) -> MatrixParts:
    return sparse.shape[0], sparse.indptr.astype(np.int32), sparse.indices.astype(np.int32), sparse.data


def matrix_of(parts: MatrixParts) -> Matrix:
    rows, start, index, value = parts
    return scipy.sparse.csc_array((value, index, start), shape=(rows, len(start) - 1))
