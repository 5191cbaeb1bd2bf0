"""The ways to make a model simpler.

Each yields the edits that it could make to a model. Any subset of them may be applied together to a copy of that
model, and an edit that has been made is not offered again, so shrinking ends.
"""

from __future__ import annotations

from collections.abc import Callable, Iterator
from functools import partial
from math import inf, isfinite

from mps_model import Column, Model

Edit = Callable[[Model], None]
Simplification = Callable[[Model], Iterator[Edit]]


def drop_row(name: str, model: Model) -> None:
    del model.rows[name]
    for column in model.columns.values():
        column.entries.pop(name, None)


def fix_column(name: str, value: float, model: Model) -> None:
    """Moves the column's share into the sides. Its quadratic terms, and the rows it switches off, go with it."""
    for row, coefficient in model.columns.pop(name).entries.items():
        model.rows[row].side -= coefficient * value
    for row, switched in list(model.rows.items()):
        if switched.indicator and switched.indicator[0] == name:
            if float(switched.indicator[1]) != round(value):
                drop_row(row, model)
            switched.indicator = None
    for _, members in model.sets.values():
        members.pop(name, None)
    model.sets = {k: entry for k, entry in model.sets.items() if entry[1]}
    model.hessian = {pair: entry for pair, entry in model.hessian.items() if name not in pair}


def drop_set(k: int, model: Model) -> None:
    del model.sets[k]


def set_in_column(name: str, field: str, value: object, model: Model) -> None:
    setattr(model.columns[name], field, value)


def set_in_row(name: str, field: str, value: object, model: Model) -> None:
    setattr(model.rows[name], field, value)


def set_entry(name: str, row: str, value: float, model: Model) -> None:
    if value:
        model.columns[name].entries[row] = value
    else:
        del model.columns[name].entries[row]


def drop_rows(model: Model) -> Iterator[Edit]:
    return (partial(drop_row, name) for name in model.rows if name != model.objective)


def fix_columns(choose: Callable[[str, Column], float], model: Model) -> Iterator[Edit]:
    for name, column in model.columns.items():
        if isfinite(value := choose(name, column)):
            yield partial(fix_column, name, value)


def drop_entities(model: Model) -> Iterator[Edit]:
    yield from (partial(drop_set, k) for k in model.sets)
    switches = {row.indicator[0] for row in model.rows.values() if row.indicator}
    for name, row in model.rows.items():
        yield from (partial(set_in_row, name, f, None) for f in ("indicator", "range") if getattr(row, f) is not None)
    for name, column in model.columns.items():
        if name not in switches:
            yield from (partial(set_in_column, name, f, False) for f in ("integer", "semi") if getattr(column, f))
        if column.partial_limit is not None:
            yield partial(set_in_column, name, "partial_limit", None)


def simplify_numbers(simpler: Callable[[float], float], model: Model) -> Iterator[Edit]:
    for name, column in model.columns.items():
        for row_name, value in column.entries.items():
            if simpler(value) != value:
                yield partial(set_entry, name, row_name, simpler(value))
        for field, value in (("lower", column.lower), ("upper", column.upper)):
            if simpler(value) != value:
                yield partial(set_in_column, name, field, simpler(value))
    for name, row in model.rows.items():
        if simpler(row.side) != row.side:
            yield partial(set_in_row, name, "side", simpler(row.side))


def all_simplifications(point: dict[str, float]) -> list[Simplification]:
    """Those that gain most come first. `point` holds values at which to try fixing columns."""
    return [
        drop_rows,
        partial(fix_columns, lambda name, _: point.get(name, inf)),
        partial(fix_columns, lambda _, column: min(max(0.0, column.lower), column.upper)),
        partial(fix_columns, lambda _, column: column.upper),
        drop_entities,
        partial(simplify_numbers, lambda value: 0.0 if isfinite(value) else value),
        partial(simplify_numbers, lambda value: float(f"{value:.1g}")),
        partial(simplify_numbers, lambda value: float(f"{value:.3g}")),
    ]
