"""Estimates and corrections in explanations and forecasts. Their arithmetic is in the capacity scenarios."""

import shutil

import pytest

from capsettle.forecast import forecast
from tests.support.commands import invoke, tamper
from tests.support.warehouses import TINY_MARKET, write_files

pytestmark = pytest.mark.slow

PAYMENT = ["explain", "--resource", "DR", "--charge", "CATAP", "--period", "2024-05"]
REASON = "<b>{kwh}</b> isn't right; --"
CORRECTIONS = "meter_id,trading_date,hour_ending,interval,kwh,quality,reason\n"
# 12 MWh in each of hours 13 to 17 from April 1, and a test in hour 17 of May 15, which pays $250 a MWh.
DAYS = [f"2024-{month:02}-{day:02}" for month in (4, 5) for day in range(1, 31)]
READINGS = [
    f"DR,{day},{hour},{interval},1000,"
    + ("estimated" if (day, hour) == ("2024-05-15", 17) and interval > 10 else "")
    for day in sorted(DAYS, key=lambda day: day != "2024-05-15")
    for hour in range(17, 12, -1)
    for interval in range(1, 13)
]
MARKET = {
    **{name: text.replace("GEN", "DR") for name, text in TINY_MARKET.items()},
    "resources.csv": "resource_id,participant_id,zone,resource_type\nDR,OWNER,West,hdr_ci\n",
    "standing_offers.csv": TINY_MARKET["standing_offers.csv"].replace("GEN", "DR").replace(",50", ",500"),
    "activations.csv": "resource_id,trading_date,first_hour,last_hour,kind\nDR,2024-05-15,17,17,dispatch_test\n",
    "dispatch_schedules.csv": "delivery_point,trading_date,hour_ending,mw\nDR,2024-05-15,17,0\n",
    "meter_readings.csv": "meter_id,trading_date,hour_ending,interval,kwh,quality\n"
    + "\n".join(READINGS)
    + "\n",
    "meter_corrections.csv": CORRECTIONS
    + f"DR,2024-05-15,17,1,200,,{REASON}\n"
    + "DR,2024-05-15,17,2,800,estimated,\n"
    + "DR,2024-05-14,17,3,0,missing,a fault\n",
}


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    folder = tmp_path_factory.mktemp("corrections")
    invoke(folder / "warehouse.duckdb", "run", write_files(folder / "extracts", MARKET))
    invoke(folder / "warehouse.duckdb", "issue", "2024-05", "--accept-warnings")
    return folder


@pytest.mark.parametrize("version", [[], ["--version", "1"]])
def test_explain_marks_each_estimate_and_correction(folder, version):
    short = invoke(folder / "warehouse.duckdb", *PAYMENT, *version)
    full = invoke(folder / "warehouse.duckdb", *PAYMENT, *version, "--full")

    # 800 kWh and 200 kWh less than the baseline.
    assert "= $250.00" in short
    assert "Estimated readings under this: meter_readings.csv line 12; meter_readings.csv line 13." in short
    assert "Corrections under this: meter_corrections.csv line 2; " in short
    for step in (
        f'Corrected in interval 1 = 200 kWh: because "{REASON}"  (meter_corrections.csv line 2)',
        "Corrected in interval 2 = 800 kWh: an estimate  (meter_corrections.csv line 3)",
        'Corrected in interval 3: the reading is removed, because "a fault"  (meter_corrections.csv line 4)',
        "Estimated in interval 11 = 1000 kWh  (meter_readings.csv line 12)",
        "Read in interval 10 = 1000 kWh  (meter_readings.csv line 11)",
    ):
        assert step in full
    assert "Read in interval 1 " not in full


def test_readings_that_an_earlier_release_settled_are_explained_as_read(folder, tmp_path):
    warehouse = shutil.copytree(folder, tmp_path / "copy") / "warehouse.duckdb"
    for column in ("is_estimated", "is_correction", "reason"):
        tamper(warehouse, f"alter table variables.meter_energy drop column {column}")
    assert "Read in interval 11 = 1000 kWh" in invoke(warehouse, *PAYMENT, "--full")


@pytest.mark.lengthy
def test_a_scenarios_correction_replaces_the_real_ones(folder, tmp_path):
    scenario = write_files(
        tmp_path / "again", {"meter_corrections.csv": CORRECTIONS + "DR,2024-05-15,17,,4000,,\n"}
    )
    result = forecast(folder / "extracts", scenario_folders=[scenario])
    paid = {each.scenario: each.amount for each in result.totals if each.charge == "CATAP"}
    assert paid == {"forecast": 250 * (12 - 11), "again": 250 * (12 - 4)}
