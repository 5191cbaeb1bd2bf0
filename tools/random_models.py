"""Seeded models of tens of rows and columns, with controls to solve them under.

A model is put together from blocks around a planted feasible point, and then made hostile: parallel and dependent rows,
huge bounds, bad scaling, and now and then a contradiction. Only `random()` and integer draws of the generator are used
with correctly rounded arithmetic, so a seed gives the same model everywhere.
"""

from __future__ import annotations

from collections.abc import Callable, Iterable
from dataclasses import dataclass
from math import fsum, inf, isinf
from random import Random

from mps_model import Column, Model, Row

Terms = dict[str, float]
OBJECTIVE = "cost"
HUGE = (1e6, 1e7, 1e8, 1e9, 1e10, 1e12, 1e15)

CONTINUOUS_CONTROLS = {
    "PRESOLVE": (0, 0, -1),
    "PRESOLVEOPS": (511 + 8192, 511 + 8192, 255, 511 - 8, 511 - 128, 511 + 512),
    "DEFAULTALG": (2, 3, 3, 4, 4, 4),
    "CROSSOVER": (0,),
    "SCALING": (0, 1, 2, 19, 35),
    "CRASH": (0, 1, 3),
    "DUALGRADIENT": (0,),
    "PRICINGALG": (-1, 1),
    "BIGMMETHOD": (0,),
    "RANDOMSEED": (1, 2, 3),
}
DISCRETE_CONTROLS = {
    "CUTSTRATEGY": (0, 2, 3, 3),
    "CUTSELECT": (1, 2, 4, 8, 16, 32, 64),
    "CUTFREQ": (1,),
    "HEURSTRATEGY": (0,),
    "MIPPRESOLVE": (0, 3, 4, 6),
    "NODESELECTION": (2, 5),
    "SBBEST": (0,),
    "MIPRELCUTOFF": (0,),
    "MIQPALG": (0, 1),
    "QLINEARIZE": (0, 1),
}


@dataclass(frozen=True)
class Trial:
    kind: str
    model: Model
    controls: dict[str, int]
    planted: dict[str, float]  # Feasible, unless a contradiction was added.


class Builder:
    def __init__(self, random: Random, integer_share: float) -> None:
        self.random = random
        self.integer_share = integer_share
        self.has_decimals = random.random() < 0.4
        self.model = Model(objective=OBJECTIVE, rows={OBJECTIVE: Row("N")})
        self.point: dict[str, float] = {}
        self.terms: dict[str, Terms] = {}

    def chance(self, probability: float) -> bool:
        return self.random.random() < probability

    def magnitude(self) -> float:
        return self.random.randint(1, 999) / 100 if self.has_decimals else self.random.randint(1, 9)

    def signed(self) -> float:
        return self.magnitude() if self.chance(0.6) else -self.magnitude()

    def power_of_ten(self, reach: int) -> float:
        return float(f"1e{self.random.randint(-reach, reach)}")

    def column(self, lower: float, upper: float, value: float, integer: bool = False) -> str:
        name = f"x{len(self.point)}"
        self.model.columns[name] = Column({}, lower, upper, integer)
        self.point[name] = value
        return name

    def binary(self, value: bool) -> str:
        return self.column(0, 1, int(value), self.integer_share > 0)

    def any_column(self) -> str:
        integer = self.chance(self.integer_share)
        if integer and self.chance(0.5):
            return self.binary(self.chance(0.4))
        low, width = self.random.randint(-9, 5), self.random.randint(1, 12)
        bounds = [(0, width), (low, low + width), (0, inf), (low, inf), (-inf, low), (-inf, inf), (low, low)]
        lower, upper = self.random.choices(bounds, (9, 5, 2, 1, 0.5, 0.5, 0.5) if integer else (4, 3, 6, 1, 1, 2, 0.5))[
            0
        ]
        start = lower if lower > -inf else low - width
        step = self.random.randint(0, width) if integer else self.random.randint(0, 4 * width) / 4
        return self.column(lower, upper, min(upper, start + (0 if self.chance(0.3) else step)), integer)

    def some_columns(self, least: int, most: int) -> list[str]:
        return self.random.sample(list(self.point), min(self.random.randint(least, most), len(self.point)))

    def some_binaries(self, least: int, most: int) -> list[str]:
        known = [name for name, column in self.model.columns.items() if (column.lower, column.upper) == (0, 1)]
        count = self.random.randint(least, most)
        chosen = self.random.sample(known, min(len(known), count - 1))
        return chosen + [self.binary(self.chance(0.3)) for _ in range(count - len(chosen))]

    def activity(self, terms: Terms) -> float:
        return round(fsum(value * self.point[name] for name, value in terms.items()), 11)

    def row(self, kind: str, terms: Terms, side: float) -> str:
        name = f"r{len(self.terms)}"
        self.model.rows[name] = Row(kind, side)
        self.terms[name] = {column: value for column, value in terms.items() if value}
        return name

    def row_around_point(self, terms: Terms, kinds: str = "LLLGGGER") -> str:
        """R is a row with two sides."""
        kind = self.random.choice(kinds)
        slack = 0 if kind == "E" or self.chance(0.3) else self.magnitude()
        name = self.row(kind.replace("R", "L"), terms, self.activity(terms) + (-slack if kind == "G" else slack))
        if kind == "R":
            self.model.rows[name].range = slack + self.magnitude()
        return name

    def random_terms(self, columns: Iterable[str]) -> Terms:
        return {name: self.signed() for name in columns}

    def sum_of_rows(self, weights: Terms) -> Terms:
        total: Terms = {}
        for row, weight in weights.items():
            for name, value in self.terms[row].items():
                total[name] = round(total.get(name, 0.0) + weight * value, 11)
        return total

    def some_rows(self, count: int) -> list[str]:
        return self.random.sample(list(self.terms), min(count, len(self.terms)))


def general_rows(b: Builder) -> None:
    for _ in range(b.random.randint(2, 5)):
        b.any_column()
    for _ in range(b.random.randint(2, 5)):
        b.row_around_point(b.random_terms(b.some_columns(2, 8)))


def short_rows(b: Builder) -> None:
    b.row_around_point(b.random_terms(b.some_columns(1, 1)), "LGR")
    b.row_around_point(b.random_terms([*b.some_columns(1, 1), b.any_column()]), "E")
    b.row_around_point(b.random_terms([*b.some_columns(2, 5), b.any_column(), b.any_column()]), "ELG")
    at_lower = [name for name in b.some_columns(3, 6) if b.point[name] == b.model.columns[name].lower]
    forcing = {name: b.magnitude() for name in at_lower}
    b.row("L", forcing, b.activity(forcing))


def knapsacks(b: Builder) -> None:
    for _ in range(b.random.randint(1, 3)):
        weights: Terms = {name: b.random.randint(3, 60) for name in b.some_binaries(5, 10)}
        b.row_around_point(weights | b.random_terms(b.some_columns(0, 1)), "LLG")


def packing(b: Builder) -> None:
    nodes = b.some_binaries(5, 7)
    pairs = list(zip(nodes, [*nodes[1:], nodes[0]], strict=True))
    for members in [*pairs, *(b.random.sample(nodes, b.random.randint(2, 4)) for _ in range(3))]:
        terms = dict.fromkeys(members, 1.0)
        taken = b.activity(terms)
        b.row("G" if taken > 1 else "L" if taken == 0 else b.random.choice("LLLEG"), terms, 1)


def fixed_charges(b: Builder) -> None:
    big_m = b.random.choice((1e3, 1e5, 1e6, 1e7)) if b.chance(0.25) else None
    flows: Terms = {}
    for _ in range(b.random.randint(3, 5)):
        capacity, is_open = b.random.randint(5, 30), b.chance(0.6)
        flow = b.column(0, inf, b.random.randint(0, capacity) * is_open)
        b.row("L", {flow: 1, b.binary(is_open): -(big_m or capacity)}, 0)
        flows[flow] = 1 if b.chance(0.8) else -1
    b.row_around_point(flows, "EEGL")


def lot_sizing(b: Builder) -> None:
    stock = b.column(0, inf, 0)
    for _ in range(b.random.randint(2, 4)):
        demand = b.random.randint(1, 9)
        made = 0 if b.point[stock] >= demand else demand + b.random.randint(0, 9)
        lot, left = b.column(0, inf, made), b.column(0, inf, b.point[stock] + made - demand)
        b.row("E", {stock: 1, lot: 1, left: -1}, demand)
        b.row("L", {lot: 1, b.binary(made > 0): -b.random.randint(18, 40)}, 0)
        stock = left


def common_divisor(b: Builder) -> None:
    divisor = b.random.randint(2, 6)
    columns = [b.column(0, b.random.randint(4, 20), b.random.randint(0, 4), b.integer_share > 0) for _ in range(3)]
    b.row_around_point({name: divisor * b.random.randint(1, 5) for name in columns} | {b.any_column(): b.signed()})


BLOCKS: tuple[Callable[[Builder], None], ...] = (
    general_rows,
    general_rows,
    general_rows,
    short_rows,
    knapsacks,
    packing,
    fixed_charges,
    lot_sizing,
    common_divisor,
)


def add_parallel_rows(b: Builder) -> None:
    for row in b.some_rows(b.random.randint(0, 4)):
        terms = b.sum_of_rows({row: b.signed()})
        if terms and b.chance(0.2):
            terms[b.random.choice(list(terms))] *= 1 + b.random.choice((1e-2, 1e-3, 1e-4, 1e-5))
        b.row_around_point(terms)
    equations = [name for name in b.terms if b.model.rows[name].kind == "E"]
    if len(equations) >= 2 and b.chance(0.4):
        b.row_around_point(b.sum_of_rows(b.random_terms(b.random.sample(equations, 2))), "E")


def add_costs(b: Builder) -> Terms:
    """Mostly those of a dual feasible point, which bound the objective."""
    if b.chance(0.15):
        return b.random_terms(name for name in b.point if b.chance(0.8))
    duals = {}
    for name in b.some_rows(len(b.terms) // 2):
        row = b.model.rows[name]
        sign = b.random.choice((1, -1)) if row.kind == "E" or row.range else 1 if row.kind == "G" else -1
        if max(map(abs, b.terms[name].values()), default=0) < 100:
            duals[name] = sign * b.random.randint(1, 4) / 2
    costs = b.sum_of_rows(duals)
    for name, column in b.model.columns.items():
        signs = [sign for sign, bound in ((1, column.lower), (-1, column.upper)) if not isinf(bound)]
        if signs and b.chance(0.8):
            costs[name] = round(costs.get(name, 0.0) + b.random.choice(signs) * b.magnitude(), 11)
    return costs


def add_parallel_columns(b: Builder, costs: Terms) -> None:
    """Twins, multiples, and columns that are dearer or weaker than another."""
    for name in b.some_columns(0, 3):
        original = b.model.columns[name]
        factor = b.random.choice((1, 1, 2, -1, 3))
        twin = b.column(0, original.upper if original.upper > 0 else 5, 0, original.integer)
        costs[twin] = factor * costs.get(name, 0.0) + (0 if b.chance(0.6) else b.magnitude())
        for row, terms in b.terms.items():
            if name in terms:
                terms[twin] = factor * terms[name] + (b.model.rows[row].kind == "L" and b.chance(0.1))


def add_contradiction(b: Builder) -> None:
    """Either a row against a sum of others, or moved sides, which need not be fatal."""
    rows = b.some_rows(b.random.randint(1, 5))
    if b.chance(0.5):
        for name in rows:
            b.model.rows[name].side += b.signed() * b.random.choice((0.1, 1, 3))
        return
    weights = {name: b.random.randint(1, 3) * (-1.0 if b.model.rows[name].kind == "G" else 1.0) for name in rows}
    side = fsum(weight * b.model.rows[name].side for name, weight in weights.items())
    b.row("G", b.sum_of_rows(weights), side + b.random.choice((0.01, 0.5, 1, 10)))


def add_squares(b: Builder) -> None:
    """A Hessian of low rank, as a sum of squares of short forms with whole coefficients."""
    for _ in range(b.random.randint(1, 4)):
        form = {name: b.random.choice((-2, -1, 1, 1, 3)) for name in b.some_columns(1, 3)}
        for i in form:
            for j in form:
                b.model.hessian[i, j] = b.model.hessian.get((i, j), 0.0) + form[i] * form[j]
    b.model.hessian = {pair: value for pair, value in b.model.hessian.items() if value}


def add_semi_columns(b: Builder) -> None:
    for name in b.some_columns(4, 10):
        column, value = b.model.columns[name], b.point[name]
        if column.lower == 0 and 1 < column.upper < 1e3:
            column.semi, column.lower = True, min(value or inf, b.random.randint(1, int(column.upper)))


def add_sets_and_indicators(b: Builder) -> None:
    for k in range(b.random.randint(0, 2)):
        size, members = b.random.randint(1, 2), b.some_columns(6, 10)
        nonzero, zero = ([name for name in members if bool(b.point[name]) == wanted] for wanted in (True, False))
        ordered = [*zero[:2], *nonzero[:size], *zero[2:]]
        if ordered:
            b.model.sets[k] = (f"S{size}", {name: weight for weight, name in enumerate(ordered, 1)})
    for _ in range(b.random.randint(0 if b.model.sets else 1, 4)):
        row = b.row_around_point(b.random_terms(b.some_columns(1, 4)), "LG")
        active, value = b.chance(0.7), b.chance(0.5)
        switch = b.binary(value)
        b.model.columns[switch].entries[OBJECTIVE] = b.signed() * 3
        b.model.rows[row].indicator = (switch, str(int(active)))
        if value != active:
            b.model.rows[row].side += b.signed()


def add_huge_bounds(b: Builder) -> None:
    huge, share = b.random.choice(HUGE), b.random.choice((0.2, 0.6, 1.0))
    for column in b.model.columns.values():
        if b.chance(share):
            column.lower, column.upper = max(column.lower, -huge), min(column.upper, huge)
    for row in b.model.rows.values():
        if row.kind in "LG" and row.range is None and not row.indicator and b.chance(share / 4):
            row.range = huge


def scale_badly(b: Builder, reach: int) -> None:
    """Multiplies rows, continuous columns and the objective by up to `10 ** reach` either way."""
    model = b.model
    factors = {name: b.power_of_ten(reach) for name in model.rows}
    for name, row in model.rows.items():
        row.side *= factors[name]
        if row.range is not None:
            row.range = min(row.range * factors[name], HUGE[-1])
    units = {name: 1.0 if column.integer else b.power_of_ten(reach) for name, column in model.columns.items()}
    for name, column in model.columns.items():
        unit = units[name]
        column.entries = {row: value * factors[row] * unit for row, value in column.entries.items()}
        column.lower, column.upper = (
            end if abs(end) >= HUGE[0] else end / unit for end in (column.lower, column.upper)
        )
        b.point[name] /= unit
    for i, j in model.hessian:
        model.hessian[i, j] *= units[i] * units[j] * factors[OBJECTIVE]


def random_controls(random: Random, is_discrete: bool) -> dict[str, int]:
    if random.random() < 0.3:
        return {}
    choices = CONTINUOUS_CONTROLS | (DISCRETE_CONTROLS if is_discrete else {})
    often = ("PRESOLVE", "DEFAULTALG", "HEURSTRATEGY", "CUTSTRATEGY")
    return {
        name: random.choice(choices[name]) for name in choices if random.random() < (0.4 if name in often else 0.12)
    }


def random_trial(seed: int) -> Trial:
    random = Random(seed)
    kind = random.choices(("LP", "MILP", "QP", "semi", "sets", "MIQP"), (44, 44, 4, 3, 3, 2))[0]
    is_discrete = kind not in ("LP", "QP")
    b = Builder(random, random.choice((0.3, 0.6, 1.0)) if is_discrete else 0.0)
    width = random.randint(15, 60 if kind == "LP" else 36)
    general_rows(b)
    while len(b.point) < width:
        random.choice(BLOCKS)(b)
    for _ in range(random.randint(1, 4)):
        b.row_around_point(b.random_terms(b.some_columns(4, 12)), "LLGGR")
    add_parallel_rows(b)
    costs = add_costs(b)
    add_parallel_columns(b, costs)
    if b.chance(0.15):
        add_contradiction(b)
    if kind in ("QP", "MIQP"):
        add_squares(b)
    elif kind == "semi":
        add_semi_columns(b)
    elif kind == "sets":
        add_sets_and_indicators(b)

    model = b.model
    for row, terms in {OBJECTIVE: costs, **b.terms}.items():
        for name, value in terms.items():
            if value:
                model.columns[name].entries[row] = value
    model.rows[OBJECTIVE].side = b.signed() if b.chance(0.2) else 0.0
    if b.chance(0.4):
        add_huge_bounds(b)
    if b.chance(0.6):
        scale_badly(b, random.randint(1, 4))
    if b.chance(0.3):
        model.maximize = True
        model.hessian = {pair: -value for pair, value in model.hessian.items()}
        for column in model.columns.values():
            column.entries[OBJECTIVE] = 0.0 - column.entries.get(OBJECTIVE, 0.0)
    return Trial(kind, model, random_controls(random, is_discrete), b.point)
