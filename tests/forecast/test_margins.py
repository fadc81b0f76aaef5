"""An aggregator's margin. Its 10 MW earn $90 a MW-day on the summer's 126 business days, or $113,400."""

from decimal import Decimal

import pytest

from capsettle import Warehouse
from capsettle.cli.forecast_tables import print_forecast
from tests.support.warehouses import TINY_MARKET, write_files

TERMS = "meter_id,first_date,customer_id,nominated_mw,revenue_share\n"
MARKET = {
    **TINY_MARKET,
    "resources.csv": TINY_MARKET["resources.csv"] + "ALONE,OWNER,West,generation\n",
    "obligations.csv": TINY_MARKET["obligations.csv"] + "2024-summer,ALONE,1,90\n2024-winter,GEN,10,90\n",
    "standing_offers.csv": TINY_MARKET["standing_offers.csv"] + "ALONE,2024-05-01,2024-10-31,1,24,1,50\n",
    "contributors.csv": "meter_id,first_date,resource_id\nA,2024-05-01,GEN\nB,2024-05-01,GEN\n",
    "contributor_terms.csv": TERMS + "A,2024-05-01,ANN,3,0.5\nB,2024-05-01,BO,1,0.8\n",
}
SCENARIOS = {
    "fixed": {
        "contributor_terms.csv": TERMS.replace("revenue_share", "rate_per_mw_day")
        + "A,2024-05-01,ANN,3,300\n"
    },
    "out": {
        "planned_outages.csv": "resource_id,first_date,last_date\nGEN,2024-10-31,2024-10-31\n",
        "buyouts.csv": "buyout_id,obligation_period,resource_id,mw,accepted_date,effective_date\n"
        "OUT,2024-winter,GEN,5,2024-10-01,2024-11-01\n",
    },
}


@pytest.fixture(scope="module")
def result(tmp_path_factory):
    folder = tmp_path_factory.mktemp("margins")
    return Warehouse(folder / "absent.duckdb").forecast(
        write_files(folder / "extracts", MARKET),
        scenarios=[write_files(folder / name, files) for name, files in SCENARIOS.items()],
    )


@pytest.mark.parametrize(
    ("scenario", "revenue", "payouts"),
    [
        # ANN has 3/4 × 0.5 and BO 1/4 × 0.8.
        ("forecast", 113400, 113400 * Decimal("0.575")),
        # A fixed rate can cost more than the market pays.
        ("fixed", 113400, 3 * 300 * 126 + 113400 * Decimal("0.2")),
        # One day is charged back. The buy-out is billed in October too, but is the winter's.
        ("out", 113400 - 900, (113400 - 900) * Decimal("0.575")),
    ],
)
def test_the_margin_is_what_customers_leave(result, scenario, revenue, payouts):
    assert [
        (each.participant_id, each.resource_id, each.revenue, each.payouts, each.margin)
        for each in result.margins
        if each.scenario == scenario
    ] == [("OWNER", "GEN", revenue, payouts, revenue - payouts)]


def test_the_command_prints_each_scenarios_margin(result, capsys):
    print_forecast(result, [])
    printed = " ".join(capsys.readouterr().out.split())
    assert "OWNER revenue 113,400.00 113,400.00 112,500.00" in printed
    assert "to customers -65,205.00 -136,080.00 -64,687.50" in printed
    assert "margin 48,195.00 -22,680.00 47,812.50" in printed

    print_forecast(result, ["ALONE"])
    assert "margin" not in capsys.readouterr().out
