"""A model that is easy to edit, read from and written to free MPS.

It is independent of the solver's reader, because the fault being hunted may lie there.
"""

from __future__ import annotations

import gzip
from dataclasses import dataclass, field
from math import copysign, inf
from pathlib import Path

ROW_SECTIONS = ("ROWS", "LAZYCONS", "DELAYEDROWS", "USERCUTS", "MODELCUTS")


@dataclass
class Row:
    kind: str
    side: float = 0.0
    range: float | None = None
    indicator: tuple[str, str] | None = None  # The binary column and its active value.


@dataclass
class Column:
    entries: dict[str, float] = field(default_factory=dict)  # By row, the objective included.
    lower: float = 0.0
    upper: float = inf
    integer: bool = False
    semi: bool = False
    partial_limit: float | None = None


@dataclass
class Model:
    maximize: bool = False
    objective: str = ""
    rows: dict[str, Row] = field(default_factory=dict)
    columns: dict[str, Column] = field(default_factory=dict)
    hessian: dict[tuple[str, str], float] = field(default_factory=dict)  # Both triangles.
    sets: dict[int, tuple[str, dict[str, float]]] = field(default_factory=dict)  # S1 or S2, and weights by column.


def number(text: str) -> float:
    value = float(text.lower().replace("d", "e"))
    return copysign(inf, value) if abs(value) >= 1e20 else value


class Reader:
    def __init__(self) -> None:
        self.model = Model()
        self.section = ""
        self.marked = False
        self.bounded: set[str] = set()
        self.lower_given: set[str] = set()
        self.first_vector: dict[str, str] = {}
        self.set_numbers: dict[str, int] = {}

    def line(self, text: str) -> None:
        words = text.split()
        if not text[0].isspace():
            self.section = words.pop(0).upper()
        if not words or self.section == "NAME":
            return
        model = self.model
        if self.section == "OBJSENSE":
            model.maximize = words[0].upper().startswith("MAX")
        elif self.section == "OBJNAME":
            model.objective = words[0]
        elif self.section in ROW_SECTIONS:
            kind, name = words
            model.rows[name] = Row(kind.upper())
            if kind.upper() == "N" and not model.objective:
                model.objective = name
        elif self.section == "COLUMNS":
            self.column(words)
        elif self.section in ("RHS", "RANGES"):
            self.sides(words)
        elif self.section == "BOUNDS":
            self.bound(words[0].upper(), words[1:])
        elif self.section in ("QUADOBJ", "QMATRIX"):
            model.hessian[words[0], words[1]] = number(words[2])
            if self.section == "QUADOBJ":
                model.hessian[words[1], words[0]] = number(words[2])
        elif self.section in ("SOS", "SETS"):
            self.set_line(words)
        elif self.section == "INDICATORS":
            model.rows[words[1]].indicator = (words[2], words[3])
        else:
            raise ValueError(f"section {self.section} is not supported")

    def column(self, words: list[str]) -> None:
        if words[1].upper() == "'MARKER'":
            self.marked = words[2].upper() == "'INTORG'"
            return
        column = self.model.columns.setdefault(words[0], Column(integer=self.marked))
        for row, value in zip(words[1::2], words[2::2], strict=True):
            if row not in self.model.rows:
                raise KeyError(row)
            column.entries[row] = number(value)

    def sides(self, words: list[str]) -> None:
        vector = words.pop(0) if len(words) % 2 else ""
        if self.first_vector.setdefault(self.section, vector) == vector:
            for row, value in zip(words[::2], words[1::2], strict=True):
                setattr(self.model.rows[row], "side" if self.section == "RHS" else "range", number(value))

    def bound(self, kind: str, words: list[str]) -> None:
        may_lack_value = kind in ("FR", "MI", "PL", "BV", "SC", "SI")
        if len(words) == 3 or (len(words) == 2 and may_lack_value and words[1] in self.model.columns):
            words = words[1:]
        name, value = words[0], number(words[1]) if len(words) > 1 else inf
        column = self.model.columns[name]
        lower = {"LO": value, "LI": value, "FX": value, "FR": -inf, "MI": -inf, "BV": 0.0}
        upper = dict.fromkeys(("UP", "UI", "FX", "SC", "SI"), value) | {"FR": inf, "PL": inf, "BV": 1.0}
        if kind not in (*lower, *upper, "PI"):
            raise ValueError(f"unknown bound type {kind}")
        self.bounded.add(name)
        if kind in lower:
            self.lower_given.add(name)
        if kind in ("UP", "UI") and value < 0 and name not in self.lower_given:
            column.lower = -inf
        column.lower, column.upper = lower.get(kind, column.lower), upper.get(kind, column.upper)
        column.integer |= kind in ("BV", "LI", "UI", "SI")
        column.semi |= kind in ("SC", "SI")
        if kind == "PI":
            column.partial_limit = value

    def set_line(self, words: list[str]) -> None:
        sets = self.model.sets
        if words[0].upper() in ("S1", "S2") and words[0] not in self.model.columns | self.set_numbers:
            self.set_numbers.update(dict.fromkeys(words[1:], len(sets)))
            sets[len(sets)] = (words[0].upper(), {})
        else:
            *owner, column, weight = words[:-1] + words[-1].rsplit(":", 1)
            sets[self.set_numbers[owner[0]] if owner else len(sets) - 1][1][column] = number(weight)


def read(path: Path) -> Model:
    """Raises ValueError, with the line, for what it cannot read. Names may not hold spaces."""
    data = path.read_bytes()
    lines = (gzip.decompress(data) if data.startswith(b"\x1f\x8b") else data).decode("utf-8-sig").splitlines()
    reader = Reader()
    for line_number, text in enumerate(lines, 1):
        try:
            if text.strip() and not text.startswith("*") and reader.section != "ENDATA":
                reader.line(text)
        except (ValueError, LookupError) as error:
            raise ValueError(f"{path}:{line_number}: cannot read '{text.strip()}' as free MPS: {error!r}") from error
    if reader.section != "ENDATA":
        raise ValueError(f"{path}: there is no ENDATA")
    model = reader.model
    for name, column in model.columns.items():
        if column.integer and name not in reader.bounded:
            column.upper = 1.0
    if not model.objective:
        model.objective = "_".join(["objective", max(model.rows, key=len, default="")])
        model.rows[model.objective] = Row("N")
    return model


def bound_lines(name: str, column: Column) -> list[str]:
    if column == Column(column.entries, 0, 1, integer=True):
        return [f" BV bound {name}"]  # SCIP takes no other spelling for the column of an indicator.
    lines = [f" MI bound {name}" if column.lower == -inf else f" LO bound {name} {column.lower!r}"]
    if column.semi:
        lines.append(f" SC bound {name} {min(column.upper, 1e30)!r}")
    else:
        lines.append(f" PL bound {name}" if column.upper == inf else f" UP bound {name} {column.upper!r}")
    if column.partial_limit is not None:
        lines.append(f" PI bound {name} {column.partial_limit!r}")
    return lines


def column_lines(name: str, column: Column, objective: str) -> list[str]:
    lines = [f" {name} {row} {value!r}" for row, value in (column.entries or {objective: 0.0}).items()]
    return [" marker 'MARKER' 'INTORG'", *lines, " marker 'MARKER' 'INTEND'"] if column.integer else lines


def write(model: Model, path: Path) -> None:
    rows = sorted(model.rows.items(), key=lambda item: item[0] != model.objective)
    sections = {
        "OBJSENSE": [" MAX"] if model.maximize else [],
        "ROWS": [f" {row.kind} {name}" for name, row in rows],
        "COLUMNS": [line for item in model.columns.items() for line in column_lines(*item, model.objective)],
        "RHS": [f" side {name} {row.side!r}" for name, row in rows if row.side],
        "RANGES": [f" range {name} {row.range!r}" for name, row in rows if row.range is not None],
        "BOUNDS": [line for item in model.columns.items() for line in bound_lines(*item)],
        "QMATRIX": [f" {i} {j} {value!r}" for (i, j), value in model.hessian.items()],
        "SOS": [
            line
            for k, (kind, members) in model.sets.items()
            for line in (f" {kind} set{k}", *(f" {name} {weight!r}" for name, weight in members.items()))
        ],
        "INDICATORS": [f" IF {name} {' '.join(row.indicator)}" for name, row in rows if row.indicator],
    }
    body = [line for title, lines in sections.items() if lines or title == "COLUMNS" for line in (title, *lines)]
    path.write_text("\n".join(["NAME shrunk", *body, "ENDATA", ""]), encoding="utf-8")
