"""How far the estimates are from real meters' readings that were taken away. The manual has these figures."""

import csv
from collections import Counter, defaultdict
from datetime import UTC, date, datetime, timedelta
from decimal import Decimal
from random import Random
from statistics import mean, median

import pytest

from capsettle.pipeline import settle
from tests.support.cases import OUTSIDE
from tests.support.commands import ROOT, rows
from tests.support.warehouses import write_files

SITES, GAP_HOURS, COPIES = ("9", "690"), (1, 2, 4), 5
FIRST_DAY, LAST_DAY = date(2012, 5, 1), date(2012, 10, 31)
# A Saturday's activation every four weeks, so that each business day between is a baseline day, and none is activated.
EVENTS = [date(2012, 5, 19) + timedelta(days) for days in range(0, 141, 28)]


def hourly_kwh(site):
    hours = Counter()
    with (OUTSIDE / "real" / "meters" / "enernoc" / f"{site}.csv").open(encoding="utf-8") as file:
        for row in csv.DictReader(file):
            start = datetime.fromtimestamp(int(row["timestamp"]) - 300, UTC) - timedelta(hours=5)
            hours[start.date(), start.hour + 1] += Decimal(row["value"])
    return {hour: round(kwh, 3) for hour, kwh in hours.items() if date(2012, 3, 1) <= hour[0] <= LAST_DAY}


def gaps(length, copy):
    """One a week, in the availability window. Each copy of a meter has its own weekday."""
    random = Random(f"{length} {copy}")
    for offset in range((LAST_DAY - FIRST_DAY).days + 1):
        if (day := FIRST_DAY + timedelta(offset)).weekday() == copy:
            first = random.randint(13, 22 - length)
            yield from ((day, hour) for hour in range(first, first + length))


@pytest.mark.outside_data
def test_the_manual_has_the_estimates_measured_error(tmp_path):
    truth = {site: hourly_kwh(site) for site in SITES}
    meters = {
        f"M{site}_{length}_{copy}": (site, length, set(gaps(length, copy)))
        for site in SITES
        for length in GAP_HOURS
        for copy in range(COPIES)
    }
    files = {
        "resources.csv": "resource_id,participant_id,zone,resource_type\nDR,P,West,hdr_ci\n",
        "obligations.csv": "obligation_period,resource_id,cleared_ucap_mw,price\n2012-summer,DR,1,90\n",
        "standing_offers.csv": "delivery_point,first_date,first_hour,last_hour,quantity_mw,price\n"
        f"DR,{FIRST_DAY},1,24,1,500\n",
        "contributors.csv": "meter_id,first_date,resource_id\n"
        + "".join(f"{m},{FIRST_DAY},DR\n" for m in meters),
        "activations.csv": "resource_id,trading_date,first_hour,last_hour,kind\n"
        + "".join(f"DR,{day},13,21,market\n" for day in EVENTS),
        "dispatch_schedules.csv": "delivery_point,trading_date,hour_ending,mw\n"
        + "".join(f"DR,{day},{hour},0\n" for day in EVENTS for hour in range(13, 22)),
        "meter_readings.csv": "meter_id,trading_date,hour_ending,kwh\n"
        + "".join(
            f"{meter},{day},{hour},{kwh}\n"
            for meter, (site, _, removed) in meters.items()
            for (day, hour), kwh in truth[site].items()
            if (day, hour) not in removed
        ),
    }
    settle(write_files(tmp_path / "extracts", files), tmp_path / "warehouse.duckdb", through="2012-10")

    errors = defaultdict(list)
    for meter, day, hour, kwh, method in rows(
        tmp_path / "warehouse.duckdb",
        "select meter_id, trading_date, hour_ending, kwh, method from marts.meter_estimates",
    ):
        site, length, _ = meters[meter]
        assert method == ("line" if length <= 2 else "like_days")
        errors[site, length].append((kwh, truth[site][day, hour]))
    table = []
    for site in SITES:
        for length in GAP_HOURS:
            pairs = errors[site, length]
            # A real meter may read 0.
            usual = mean(actual for _, actual in pairs)
            misses = sorted(abs(estimate - actual) / usual for estimate, actual in pairs)
            bias = sum(estimate for estimate, _ in pairs) / sum(actual for _, actual in pairs) - 1
            figures = (
                f"{median(misses):.1%} | {misses[len(misses) * 9 // 10]:.1%} | {misses[-1]:.1%} | {bias:+.1%}"
            )
            table.append(f"| {site} | {length} | {len(pairs)} | {figures} |")
    assert "\n".join(table) in (ROOT / "docs" / "events.md").read_text(encoding="utf-8"), "\n".join(table)
