"""`explain`, on every line of the sample."""

import json
import re
from decimal import Decimal

import pytest

from capsettle.project import seed_rows
from capsettle.trace import Step
from capsettle.trace.lines import explain_current
from capsettle.warehouse import connect
from tests.support.commands import invoke, tamper
from tests.support.formulas import fault_of, steps_under, untrue_steps

CHARGES = {row["charge"] for row in seed_rows("charge_catalogue")}


@pytest.fixture(scope="module")
def warehouse(demo_folder):
    return demo_folder / "warehouse.duckdb"


@pytest.fixture(scope="module")
def every_line(warehouse):
    with connect(warehouse, read_only=True) as connection:
        return explain_current(connection, "marts.settlement_lines")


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


def test_every_charge_has_a_root_step_with_its_section_and_formula(every_line):
    assert {line.charge for line in every_line} == CHARGES
    for line in every_line:
        assert line.step.section
        assert line.step.formula
        assert line.step.inputs


def test_an_amount_that_its_formula_does_not_give_is_caught_in_every_charge(demo_copy):
    warehouse = demo_copy / "warehouse.duckdb"
    # Two cents, as a share may be one off its exact figure.
    tamper(warehouse, "".join(f"update charges.{code} set amount = amount + 0.02;" for code in CHARGES))
    with connect(warehouse, read_only=True) as connection:
        connection.execute(
            "create temp table asked as select distinct on (charge) * from marts.settlement_lines"
        )
        faults = untrue_steps(explain_current(connection, "temp.asked"))
    assert {fault.split()[0] for fault in faults} >= CHARGES


@pytest.mark.parametrize(
    ("formula", "value", "fault"),
    [
        ("−max(0, 5 paid − (-2)) × 1.5 ÷ 4 h, rounded", "-2.63", None),
        ("−max(0, 5 paid − (-2)) × 1.5 ÷ 4 h, rounded", "-2.62", "comes to -2.625"),
        ("10 ÷ 3", "3", "comes to 3.33"),
        ("9 < 0.9 × 10", "failed", "comes to"),
        ("9 ≥ 0.9 × 10", "failed", "comes to"),
        ("2 × CNPF", "4", "cannot be worked out"),
        ("2 ^ 2", "4", "cannot be worked out"),
        ("2 × 2, where 2 is 3 × 3", "4", "hide arithmetic"),
        ("which earns 3 MWh × 3", "4", "hide arithmetic"),
    ],
)
def test_the_check_of_a_formula_passes_over_nothing(formula, value, fault):
    found = fault_of(Step("", "any", "Any", value, "$", formula, None, None, None))
    assert fault in found if fault else found is None


def test_every_origin_is_a_real_line_and_those_of_readings_hold_their_value(every_line, demo_folder):
    files = {path.name: path.read_text().splitlines() for path in (demo_folder / "sample-extracts").iterdir()}
    steps = [step for step in steps_under(line.step for line in every_line) if step.origin]
    for step in steps:
        name, first, last = re.fullmatch(r"(\S+) lines? (\d+)(?: to (\d+))?", step.origin).groups()
        lines = files[name][int(first) - 1 : int(last or first)]
        assert lines
        if step.kind == "reading":
            assert sum(Decimal(line.split(",")[4]) for line in lines) == Decimal(step.value)
    assert {"reading", "pair", "movement", "schedule", "given_price"} <= {step.kind for step in steps}


def test_the_tree_puts_the_numbers_in_and_marks_what_is_assumed(warehouse):
    text = explained(warehouse, "LARCH_HYDRO", "caac", "2024-07", "--date", "2024-07-22")
    assert text.startswith("CAAC of LARCH_HYDRO, 2024-07-22 = -$6,613.38: −81 MWh short × 367.41 ÷ 9 h × 2")
    assert "(Ch. 9 s. 4.7J.2.1)" in text
    assert re.search(r"cnpf_07 = 2 .*\[assumed 1\]", text)
    assert "[1] Assumed: cnpf_07" in text


def test_a_price_is_called_a_price(every_line):
    names = {
        step.name for step in steps_under(line.step for line in every_line) if "$/MW" in (step.unit or "")
    }
    assert "Clearing price" in names
    assert [name for name in names if not re.search(r"[Pp]rice|CACP|EMP|HOEP|HDRBP|^\d{4}-", name)] == []


@pytest.mark.slow
@pytest.mark.lengthy
def test_overridden_figures_are_in_the_words_and_in_what_is_issued(demo_copy):
    warehouse, extracts = demo_copy / "warehouse.duckdb", demo_copy / "sample-extracts"
    overrides = {
        "baseline_highest_days": 10,
        "baseline_suitable_days": 18,
        "baseline_lookback_days": 30,
        "adjustment_hours": 2,
        "adjustment_gap_hours": 3,
        "in_day_factor_min": 1,
        "in_day_factor_max": 1.3,
        "minimum_obligation_mw": 2.5,
        "shortfall_threshold": 1,
    }
    rows = "".join(f"{name},{value}\n" for name, value in overrides.items())
    (extracts / "rule_overrides.csv").write_text(f"parameter,value\n{rows}")
    invoke(warehouse, "run", extracts, "--through", "2024-07")
    invoke(warehouse, "issue", "2024-07", "--accept-warnings")

    asked = ("CATNAP_WEST", "CAIPA", "2024-07")
    text = explained(warehouse, *asked)
    assert explained(warehouse, *asked, "--version", "1") == text
    assert "the highest 10 of the latest 18 suitable days among the 30 business days" in text
    assert " ÷ 10, the mean of the highest days" in text
    assert "baseline_highest_days = 10: overrides the default of 15  (rule_overrides.csv line 2)" in text
    assert "the 2 h that end 3 h before the activation. For C&I it stays within 1 to 1.3" in text
    assert "In-day factor = 1: max(1, " in text
    assert "only if under 2.5 MW was delivered" in text
    with connect(warehouse, read_only=True) as connection:
        assert untrue_steps(explain_current(connection, "marts.settlement_lines")) == []


def test_like_hours_are_one_branch_but_in_full_and_in_json(warehouse):
    asked = ("CEDAR_GAS", "CAAC", "2024-08", "--date", "2024-08-20")
    assert re.findall("Shortfall in .*:", explained(warehouse, *asked)) == [
        "Shortfall in hours 13 to 21 = 84.5 MW each:"
    ]
    for option in ("--full", "--json"):
        hours = re.findall(r"Shortfall in hour (\d+)", explained(warehouse, *asked, option))
        assert hours == [str(hour) for hour in range(13, 22)]


def test_a_warehouse_that_lacks_a_column_is_refused_with_the_fix(demo_copy):
    warehouse = demo_copy / "warehouse.duckdb"
    tamper(warehouse, "alter table variables.caeo drop column basis")
    assert "capsettle run" in explained(warehouse, "CEDAR_GAS", "CAAC", "2024-08", status=2)
    assert "capsettle run" in invoke(warehouse, "issue", "2024-08", "--accept-warnings", status=1)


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
