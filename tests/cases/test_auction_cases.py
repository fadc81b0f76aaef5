"""Auctions whose answers were found apart from capsettle, and a real hydro station."""

import csv
import shutil
from datetime import date
from decimal import Decimal
from fractions import Fraction
from math import floor

import pytest

from capsettle.auction import clear_auction
from tests.support.cases import CASES, OUTSIDE
from tests.support.commands import rows

STATION = ("HARMON", "HARMON 2")
# The weekday holidays of summers 2021 and 2022.
HOLIDAYS = {
    *("2021-05-24", "2021-07-01", "2021-08-02", "2021-09-06", "2021-09-30", "2021-10-11"),
    *("2022-05-23", "2022-07-01", "2022-08-01", "2022-09-05", "2022-09-30", "2022-10-10"),
}


def lines_of(path):
    with path.open(encoding="utf-8", newline="") as file:
        return list(csv.reader(file))


@pytest.mark.parametrize("name", ["auction-1", "auction-2"])
def test_a_case_has_the_awards_and_prices_found_by_trying_every_allocation(name, tmp_path):
    case, warehouse = CASES / name, tmp_path / "warehouse.duckdb"
    clear_auction(case / "extracts", warehouse)

    awards, prices = (
        [(*line[:-1], Decimal(line[-1])) for line in lines_of(case / f"expected_{kind}.csv")[1:]]
        for kind in ("awards", "prices")
    )
    query = "select obligation_period, resource_id, offer_id, cleared_ucap_mw from marts.auction_awards"
    assert sorted(rows(warehouse, query)) == sorted(awards)
    assert set(prices) <= set(
        rows(warehouse, "select obligation_period, zone, price from marts.auction_prices")
    )


@pytest.mark.outside_data
def test_a_real_hydro_station_agrees_with_a_plain_calculation(tmp_path):
    extracts = tmp_path / "extracts"
    extracts.mkdir()
    for pattern in ("PUB_Demand_202*", "PUB_GenOutputCapabilityMonth_*"):
        for report in (OUTSIDE / "real").rglob(pattern):
            shutil.copyfile(report, extracts / report.name)
    expected = peak_output(extracts)
    (extracts / "resources.csv").write_text(
        "resource_id,participant_id,zone,resource_type\nDAM,P,East,generation\n"
    )
    (extracts / "resource_members.csv").write_text(
        "delivery_point,resource_id\n" + "".join(f"{unit},DAM\n" for unit in STATION)
    )
    (extracts / "qualification_requests.csv").write_text(
        "obligation_period,resource_id,icap_mw,technology\n2023-summer,DAM,250,hydro\n"
    )
    clear_auction(extracts, tmp_path / "warehouse.duckdb")

    mean = Fraction(sum(expected), len(expected))
    [(hours, ucap, factor)] = rows(
        tmp_path / "warehouse.duckdb",
        "select history_hours, ucap_mw, derate_factor from marts.qualified_capacity",
    )
    assert hours == len(expected) > 950
    assert ucap * 10 == floor(mean * 10) > 0
    assert abs(Fraction(factor) - mean / 250) < Fraction(1, 10**10)


def peak_output(folder):
    """The station's output in each peak hour that has any, straight from the published files."""
    demand, output = {}, {}
    for path in folder.glob("PUB_Demand*"):
        demand |= {(line[0], int(line[1])): int(line[3]) for line in lines_of(path) if line[0][:2] == "20"}
    for path in folder.glob("PUB_Gen*"):
        for day, unit, _, measurement, *hours in (line for line in lines_of(path) if len(line) > 24):
            if unit in STATION and measurement == "Output":
                for hour, mw in enumerate(hours, start=1):
                    if mw.strip():
                        output[day, hour] = output.get((day, hour), 0) + int(mw)
    found = []
    for day in sorted({day for day, _ in output} - HOLIDAYS):
        if date.fromisoformat(day).isoweekday() <= 5:
            first = max(
                range(13, 19), key=lambda first: sum(demand[day, first + later] for later in range(4))
            )
            found += [output[day, hour] for hour in range(first, first + 4) if (day, hour) in output]
    return found
