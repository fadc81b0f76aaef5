"""`explain --meter` on the sample."""

import json
from decimal import Decimal

import pytest

from tests.support.commands import invoke, rows

PLANT = ["--meter", "DIMMER_OTTAWA_PLANT", "--period", "2024-08"]


@pytest.fixture
def warehouse(demo_folder):
    return demo_folder / "warehouse.duckdb"


def origins(step):
    return {(step["origin"] or "").partition(" ")[0]}.union(*map(origins, step["inputs"]))


def test_each_payout_goes_down_to_its_terms_and_the_readings(warehouse):
    payouts = json.loads(invoke(warehouse, "explain", *PLANT, "--json"))["lines"]
    query = "select charge, amount from marts.contributor_payouts where meter_id = ? and billing_period = ?"
    assert {each["charge"]: Decimal(each["amount"]) for each in payouts} == dict(
        rows(warehouse, query, *PLANT[1::2])
    )
    assert [each["charge"] for each in payouts] == ["CAAP", "CATAP", "CAEOP"]
    assert all(origins(each["step"]) >= {"contributor_terms.csv", "meter_readings.csv"} for each in payouts)
    assert "performance_tiers.csv" in origins(payouts[0]["step"])


def test_a_charge_narrows_it_and_full_abridges_nothing(warehouse):
    text = invoke(warehouse, "explain", *PLANT, "--charge", "caap", "--full")
    # August 2024 has 21 business days.
    assert "= $27,783.00: 6.3 MW × 210.00 × 21 days × 1" in text
    assert "CATAP" not in text
    assert "[+]" not in text


@pytest.mark.parametrize(
    ("options", "words"),
    [
        (["--meter", "dimmer_otawa_plant", "--period", "2024-08"], "Did you mean DIMMER_OTTAWA_PLANT"),
        ([*PLANT[:3], "2030-01"], "2030-01 is not settled"),
        ([*PLANT, "--charge", "CACC"], "no such payout"),
        ([*PLANT, "--version", "1"], "has no statement 1"),
        ([*PLANT, "--hour", "3"], "takes no --date or --hour"),
        (["--charge", "CAAP", "--period", "2024-08"], "Missing option '--resource'"),
    ],
)
def test_what_matches_nothing_is_refused_with_a_fix(warehouse, options, words):
    assert words in invoke(warehouse, "explain", *options, status=2)
