"""`explain`, on every line of the sample."""

import json
import re
from decimal import Decimal

import pytest

from capsettle.project import seed_rows
from capsettle.trace.declarations import step_kinds
from capsettle.trace.lines import explain_current
from capsettle.warehouse import connect
from tests.support.commands import invoke

CHARGES = {row["charge"] for row in seed_rows("charge_catalogue")}


@pytest.fixture(scope="module")
def warehouse(demo_folder):
    return demo_folder / "warehouse.duckdb"


@pytest.fixture(scope="module")
def every_line(warehouse):
    with connect(warehouse, read_only=True) as connection:
        return explain_current(connection, "marts.settlement_lines")


def steps_under(roots):
    seen, waiting = {}, list(roots)
    while waiting:
        step = waiting.pop()
        if seen.setdefault(step.step_id, step) is step:
            waiting += [each for each in step.inputs if each.step_id not in seen]
    return seen.values()


def explained(warehouse, resource, charge, period, *options, status=0):
    return invoke(
        warehouse,
        "explain",
        "--resource",
        resource,
        "--charge",
        charge,
        "--period",
        period,
        *options,
        status=status,
    )


def test_every_charge_has_a_root_step_with_its_amount_section_and_formula(every_line):
    assert {code.lower() for code in CHARGES} <= step_kinds().keys()
    assert {line.charge for line in every_line} == CHARGES
    for line in every_line:
        assert Decimal(line.step.value) == line.amount
        assert line.step.section
        assert line.step.formula
        assert line.step.inputs


def test_every_origin_is_a_real_line_and_those_of_readings_hold_their_value(every_line, demo_folder):
    files = {path.name: path.read_text().splitlines() for path in (demo_folder / "sample-extracts").iterdir()}
    steps = [step for step in steps_under(line.step for line in every_line) if step.origin]
    for step in steps:
        name, first, last = re.fullmatch(r"(\S+) lines? (\d+)(?: to (\d+))?", step.origin).groups()
        lines = files[name][int(first) - 1 : int(last or first)]
        assert lines
        if step.kind == "reading":
            assert sum(Decimal(line.rpartition(",")[2]) for line in lines) == Decimal(step.value)
    assert {"reading", "pair", "movement", "schedule", "given_price"} <= {step.kind for step in steps}


def test_the_tree_puts_the_numbers_in_and_marks_what_is_assumed(warehouse):
    text = explained(warehouse, "LARCH_HYDRO", "caac", "2024-07", "--date", "2024-07-22")
    assert text.startswith("CAAC of LARCH_HYDRO, 2024-07-22 = -$6,613.38: −81 MWh short × 367.41 ÷ 9 h × 2")
    assert "(Ch. 9 s. 4.7J.2.1)" in text
    assert re.search(r"cnpf_07 = 2 .*\[assumed 1\]", text)
    assert "[1] Assumed: cnpf_07" in text


def test_a_long_tree_is_abridged_unless_asked_for_in_full(warehouse):
    short = explained(warehouse, "CEDAR_GAS", "CAAC", "2024-08")
    full = explained(warehouse, "CEDAR_GAS", "CAAC", "2024-08", "--full")
    assert "--full" in short
    assert len(short.splitlines()) < 100 < len(full.splitlines())
    assert short.count("CAAC of CEDAR_GAS") == full.count("CAAC of CEDAR_GAS") == 10
    assert "Total of 10 lines: -$620,922.90" in short


def test_json_has_every_step(warehouse):
    [line] = json.loads(explained(warehouse, "BIRCH_GAS", "CAAP", "2024-07", "--json"))["lines"]
    assert line["amount"] == str(22 * 112 * Decimal("367.41"))
    assert [Decimal(day["value"]) for day in line["step"]["inputs"]] == [112 * Decimal("367.41")] * 22


def test_a_zero_amount_is_explained_too(warehouse):
    assert "not assessed, with no standby notice" in explained(
        warehouse, "CATNAP_WEST", "CAAC", "2024-05", "--date", "2024-05-01"
    )


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        (["cedar gas", "CAAP", "2024-07"], "Did you mean CEDAR_GAS"),
        (["CEDAR_GAS", "CAPP", "2024-07"], "Did you mean CAAP"),
        (["CEDAR_GAS", "1320", "2024-07"], "Did you mean CATAP or CAEOP"),
        (["CEDAR_GAS", "CACC", "2024-08"], "Its lines have charge CAAC, CAAP"),
        (["CEDAR_GAS", "CAAP", "2026-01"], "The settled months are 2024-05 to 2025-04"),
        (["CEDAR_GAS", "CAAP", "2024-07", "--date", "2024-07-02"], "no trading_date"),
        (["CEDAR_GAS", "CAAP", "2024-07", "--version", "1"], "has no statement 1"),
        (["x' or '1'='1", "CAAP", "2024-07"], "There is no such resource"),
    ],
)
def test_a_miss_says_what_there_is(warehouse, arguments, words):
    assert words in explained(warehouse, *arguments, status=2)
