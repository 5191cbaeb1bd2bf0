"""Files, infeasible sets, repair, ranging and the check of a result."""

import os
from pathlib import Path

import farkas
import numpy as np
import pytest
from farkas import Condition, ConditionKind
from models import bakery
from pytest import approx


def model_with_everything():
    return farkas.Model(
        [1, 2, -1 / 3, 4, 5],
        [[1, 2, 0, 0, 3], [0, 1, 4, 5, 0]],
        [1, -np.inf],
        [np.inf, 9],
        [-1, 0, 2, 2, 0],
        [4, 1, 7, 8, 9],
        sense="maximize",
        offset=1.5,
        hessian=-np.diag([2, 0, 0, 0, 0]),
        kinds=range(5),
        partial_limit=[0, 0, 0, 0, 3],
        sets=[farkas.OrderedSet(2, [0, 1, 4], [1.0, 2.5, 4.0], "curve")],
        indicators=[farkas.Indicator(1, 1, False)],
        column_names=list("abcdf"),
        row_names=["first", "second"],
    )


@pytest.mark.parametrize("path", ["model.mps", Path("model.lp"), "model.mps.gz"])
def test_a_model_reads_back(path):
    model = model_with_everything()
    farkas.write_model(path, model)
    again = farkas.read_model(path)
    for name in (
        "cost",
        "row_lower",
        "row_upper",
        "column_lower",
        "column_upper",
        "kinds",
        "column_names",
        "row_names",
    ):
        assert list(getattr(again, name)) == list(getattr(model, name)), name
    assert (again.matrix != model.matrix).nnz == (again.hessian != model.hessian).nnz == 0
    assert (again.sense, again.offset, again.partial_limit[4]) == ("maximize", 1.5, 3)
    assert (again.sets, again.indicators) == (model.sets, model.indicators)


def test_options_of_the_writer():
    def text(path="model.mps", **options):
        model = bakery()
        model.cost[0] = 1 / 3
        model.matrix[2, 0] = 3000
        farkas.write_model(path, model, **options)
        return Path(path).read_text()

    assert "COLUMNS" in text() and "COLUMNS" not in text("model.lp") and "COLUMNS" not in text(format="lp")
    assert "0.3333333333333333" in text() and "0.3333333333333333" not in text(full_precision=False)
    assert "bread" in text() and "bread" not in text(scrambled_names=True)
    assert " 3000" in text() and " 3000" not in text(scaled=True)
    assert text(one_entry_per_line=True).count("\n") > text().count("\n")


def test_solutions_bases_and_results_read_back():
    model = bakery()
    result = farkas.solve(model)
    farkas.write_solution("x.sol", model, result.x)
    farkas.write_basis("x.bas", model, result.basis)
    farkas.write_result("x.json", result)
    assert farkas.read_solution("x.sol", model) == approx([2, 6]) and "36" in Path("x.sol").read_text()
    again = farkas.read_result("x.json")
    for basis in (farkas.read_basis("x.bas", model), again.basis):
        assert (list(basis.columns), list(basis.rows)) == ([1, 1], [1, 2, 2])
    assert (again.status, again.objective, list(again.duals)) == ("optimal", result.objective, list(result.duals))


MPS = b"""NAME
ROWS
 N cost
 L caf\xe9
COLUMNS
 x cost -1 caf\xe9 1
RHS
 sides caf\xe9 -2
BOUNDS
 UP b x -1
ENDATA
"""


def test_warnings_and_names_that_are_not_utf_8():
    path = Path(os.fsdecode(b"caf\xe9.mps"))
    path.write_bytes(MPS)
    with pytest.warns(UserWarning, match="lower bound") as warnings:
        model = farkas.read_model(path)
    assert warnings[0].filename == __file__
    result = farkas.solve(model)
    assert result.x == approx([-2]) and result.attributes["RHSNAME"] == "sides"
    assert model.row_names == ["café"]
    with pytest.raises(farkas.InputError, match=r"caf\\xe9\.lp"):
        farkas.read_model(path.with_suffix(".lp"))


def test_a_file_that_is_refused_is_named_and_left_alone():
    Path("short.mps").write_bytes(MPS[:-7].replace(b"x -1", b"x 1"))
    for path in ("short.mps", "missing.mps"):
        with pytest.raises(farkas.InputError, match=path):
            farkas.read_model(path)
    with pytest.raises(farkas.InputError, match="null"):
        farkas.write_model("short.mps\0.new", bakery())
    with pytest.raises(farkas.InputError, match="cost"):
        farkas.write_model("short.mps", farkas.Model([np.nan]))
    assert b"caf\xe9" in Path("short.mps").read_bytes()


def test_reading_obeys_the_time_limit():
    farkas.write_model("large.mps", farkas.Model(np.ones(300), np.ones((300, 300))))
    with pytest.raises(TimeoutError):
        farkas.read_model("large.mps", {"TIMELIMIT": 0})


def overbooked():
    model = bakery()
    model.column_lower[1] = 7
    return model


def test_the_infeasible_set_is_the_only_one():
    found = farkas.find_iis(overbooked())
    members = [Condition(ConditionKind.ROW_UPPER, 1), Condition(ConditionKind.COLUMN_LOWER, 1)]
    assert (found.status, found.sets) == ("infeasible", [farkas.InfeasibleSet(members, irreducible=True)])
    assert "sugar: 2 cake <= 12" in found.description and found.attributes["IIS"] == 1
    assert farkas.find_iis(bakery()).status == "optimal"
    parity = farkas.Model([0], [[2]], 1, 1, kinds=True)
    assert Condition(ConditionKind.INTEGRALITY, 0) in farkas.find_iis(parity).sets[0].members


def test_repair_moves_the_cheaper_condition():
    repair = farkas.repair(overbooked())
    assert (repair.violations, repair.total_violation, repair.result.x) == (1, approx(1), approx([2, 6]))


def test_ranges_are_those_of_the_textbook():
    ranges = farkas.find_ranges(bakery(), basis=farkas.solve(bakery()).basis)
    assert ranges.result.iterations == 0
    assert ranges.costs == [approx((3, 0, 7.5)), approx((5, 2, np.inf))]
    assert ranges.sides == [approx((4, 2, np.inf)), approx((12, 6, 18)), approx((18, 12, 24))]


def test_check_finds_a_false_claim():
    result = farkas.solve(bakery())
    verdict = farkas.check(bakery(), result)
    assert verdict.passed and verdict.verified
    result.x, result.objective = [3, 6], 39
    assert "oven" in farkas.check(bakery(), result).faults[0]
