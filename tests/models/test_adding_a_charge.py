"""The manual's recipes for a charge and a finding, followed in a copy of the project."""

from decimal import Decimal

import pytest

from tests.support.commands import rows
from tests.support.project_copies import append, copy_project, recipe_blocks, run_module

pytestmark = [pytest.mark.slow, pytest.mark.lengthy]

# PLOVER_IMPORT over-committed 20 MW for a winter at $146.96, and CACT already lifts that winter to zero.
SURCHARGE_A_DAY = Decimal("0.1") * Decimal("1.5") * 20 * Decimal("146.96")
BUSINESS_DAYS = {"2024-11": 20, "2024-12": 20, "2025-01": 22, "2025-02": 19, "2025-03": 21, "2025-04": 20}
SURCHARGES = {month: -days * SURCHARGE_A_DAY for month, days in BUSINESS_DAYS.items()}

NOTE = """\
select {{ about('billing_period', 'resource_id') }}, 'It was surcharged.' as message, 'Nothing.' as fix
from {{ ref('cads') }}
"""


@pytest.fixture(scope="module")
def copy(tmp_path_factory):
    copy = copy_project(tmp_path_factory.mktemp("new-charge"))
    model, declaration, *seed_rows = recipe_blocks("Adding a charge")
    (copy / "models/charges/capacity/cads.sql").write_text(model, encoding="utf-8")
    (copy / "models/charges/capacity/cads.yml").write_text(declaration, encoding="utf-8")
    seeds = ["charge_catalogue", "charge_type_defaults", "parameter_defaults"]
    for seed, row in zip(seeds, seed_rows, strict=True):
        append(copy / "seeds" / f"{seed}.csv", row)

    (copy / "models/findings/notes/surcharged.sql").write_text(NOTE, encoding="utf-8")
    append(copy / "models/findings/notes/_notes.yml", "  - {name: surcharged, description: CADS is owed.}\n")

    run_module(copy, "capsettle.manual")
    run_module(copy, "capsettle", "demo")
    return copy


@pytest.fixture(scope="module")
def changes(copy, demo_folder):
    """What the new charge does to each charge's total in each month of the sample."""
    query = "select charge, billing_period, sum(amount) from marts.settlement_lines group by all"
    changes = {}
    for sign, folder in ((1, copy), (-1, demo_folder)):
        for charge, month, amount in rows(folder / "warehouse.duckdb", query):
            changes[charge, month] = changes.get((charge, month), 0) + sign * amount
    return {key: amount for key, amount in changes.items() if amount}


def test_it_is_billed_under_its_number(copy):
    query = "select billing_period, resource_id, charge_type, amount from marts.settlement_lines where charge = 'CADS'"
    assert sorted(rows(copy / "warehouse.duckdb", query)) == [
        (month, "PLOVER_IMPORT", 1398, amount) for month, amount in SURCHARGES.items()
    ]


def test_cact_nets_it_and_the_uplift_recovers_both_and_nothing_else_moves(changes):
    true_up = 122 * SURCHARGE_A_DAY
    assert changes == {
        **{("CADS", month): amount for month, amount in SURCHARGES.items()},
        ("CACT", "2025-04"): true_up,
        **{("CAU", month): -amount for month, amount in SURCHARGES.items()},
        ("CAU", "2025-04"): -(SURCHARGES["2025-04"] + true_up),
    }


def test_it_passes_every_check(copy):
    assert rows(copy / "warehouse.duckdb", "from marts.findings where severity = 'error'") == []


def explained(copy, charge):
    line = ["--resource", "PLOVER_IMPORT", "--charge", charge, "--period", "2025-04"]
    return run_module(copy, "capsettle", "explain", *line)


def test_it_is_explained_and_so_is_its_part_in_cact(copy):
    assert "CADS of PLOVER_IMPORT, 2025-04 = -$8,817.60: 0.1 × (-88176.00)" in explained(copy, "CADS")
    assert "CADS of PLOVER_IMPORT, 2025-01 = -$9,699.36" in explained(copy, "CACT")


def test_it_is_in_the_manual(copy):
    assert "> CADS = surcharge × CACD" in (copy / "docs/charges.md").read_text(encoding="utf-8")


def test_a_finding_needs_only_its_model_and_its_description(copy):
    query = "select severity, billing_period from marts.findings where code = 'surcharged' order by 2"
    assert rows(copy / "warehouse.duckdb", query) == [("info", month) for month in SURCHARGES]
    assert "| `surcharged` | CADS is owed. |" in (copy / "docs/findings.md").read_text(encoding="utf-8")
