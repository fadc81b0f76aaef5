"""Payouts on fixed rates, tiers, own baselines and caps go under the inputs that moved them."""

import shutil

import pytest

from tests.changes.market import BUSINESS_DAYS, Market, standing, table

pytestmark = pytest.mark.slow

TEST_HOUR = {"trading_date": "2024-05-28", "hour_ending": 15}


@pytest.fixture(scope="module")
def issued(tmp_path_factory):
    """Beside SITE, which curtails 8 MWh, FIXED curtails its 2. SITE bears at most 1% of its pay."""
    market = Market(tmp_path_factory.mktemp("contracts"))
    market.update("contributor_terms", {"nominated_mw": 8, "revenue_share": 1, "charge_cap_share": "0.01"})
    market.add("contributors", meter_id="FIXED", first_date="2024-03-01", resource_id="DR")
    terms = {"nominated_mw": 2, "rate_per_mw_day": 50, "rate_per_mwh": 100, "tier_schedule": "T"}
    market.add("contributor_terms", meter_id="FIXED", first_date="2024-05-01", customer_id="MILL", **terms)
    market.rows["performance_tiers"] = table(
        "tier_schedule from_ratio factor", ("T", 0, "0.5"), ("T", 1, 1), ("OTHER", 0, 1)
    )
    for row in market.where("meter_readings"):
        market.add("meter_readings", **row | {"meter_id": "FIXED", "kwh": 3000})
    market.update("meter_readings", {"kwh": 1000}, meter_id="FIXED", **TEST_HOUR)
    market.add("standby_notices", resource_id="DR", trading_date="2024-05-31")
    market.run()
    market.issue()
    return market


@pytest.fixture
def market(issued, tmp_path):
    market = Market(shutil.copytree(issued.path.parent, tmp_path / "market"))
    market.rows = {name: [dict(row) for row in rows] for name, rows in issued.rows.items()}
    return market


def moved(market, meter):
    market.run()
    found = market.diff()
    return {
        line.charge: (" + ".join(cause.causes), line.adjustment)
        for cause in found.payouts
        for line in cause.lines
        if line.meter_id == meter
    }, found


def test_fixed_pay_moves_with_its_tiers_and_its_own_rate_and_not_with_the_price(market):
    market.update("performance_tiers", {"factor": "0.9"}, from_ratio=1)
    market.update("performance_tiers", {"factor": "0.9"}, tier_schedule="OTHER")
    market.update("contributor_terms", {"rate_per_mwh": 150}, meter_id="FIXED")
    market.update("clearing_prices", {"price": 100})
    payouts, found = moved(market, "FIXED")
    assert payouts == {
        "CAAP": ("performance_tiers", -2 * 5 * BUSINESS_DAYS),
        "CATAP": ("contributor_terms", 2 * 50),
    }
    [tiers] = [cause.inputs for cause in found.payouts if cause.causes == ("performance_tiers",)]
    assert [change.key for change in tiers] == [{"tier_schedule": "T", "from_ratio": "1"}]


def test_it_moves_with_its_own_readings_and_no_others(market):
    market.update("meter_readings", {"kwh": 1500}, meter_id="FIXED", **TEST_HOUR)
    market.add("meter_corrections", meter_id="SITE", kwh=4100, **TEST_HOUR)
    payouts, _ = moved(market, "FIXED")
    assert payouts == {"CAAP": ("meter_readings", -2 * 25 * BUSINESS_DAYS), "CATAP": ("meter_readings", -50)}


def test_a_capped_charge_moves_with_the_payments_that_set_its_cap(market):
    market.update("meter_readings", {"kwh": 8000}, meter_id="SITE", **TEST_HOUR)
    payouts, _ = moved(market, "SITE")
    # Its CATAP falls from 8 tenths of 8 MWh to 4 sixths of 6, at $250.
    # The day with no bid would cost it $720, which is far above its cap.
    assert payouts["CATAP"] == ("meter_readings", 1000 - 1600)
    assert payouts["CAAC"][0] == "meter_readings"
    assert payouts["CAAC"][1] + payouts.get("CADC", ("", 0))[1] == (1600 - 1000) / 100


def test_a_later_month_keeps_earlier_readings_only_of_a_site_with_tiers(market):
    market.rows["standing_offers"] += standing("DR", "2024-06-01", "2024-06-30", 10, 500)
    market.run("2024-06")
    market.issue("2024-06")
    market.update("meter_readings", {"kwh": 1500}, **TEST_HOUR)
    market.run("2024-06")
    [cause] = market.diff("2024-06").payouts
    # June has 20 business days, on each of which FIXED's 2 MW lose half of $50.
    assert [(line.meter_id, line.adjustment) for line in cause.lines] == [("FIXED", -2 * 25 * 20)]
    assert [(each.key["meter_id"], each.old.values, each.new.values) for each in cause.inputs] == [
        ("FIXED", {"hour": "1000 kWh"}, {"hour": "1500 kWh"})
    ]
    kept = "select distinct split_part(row_key, chr(31), 1) from ledger.statement_inputs"
    with market.warehouse.connect() as connection:
        meters = connection.execute(
            f"{kept} where extract_name = 'meter_readings' and billing_period = '2024-06'"
        )
        assert meters.fetchall() == [("meter_id=FIXED",)]
