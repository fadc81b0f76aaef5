"""Public files as published, against a plain reading of each that shares no code with the product."""

import csv
import shutil
from collections import Counter
from datetime import UTC, datetime, timedelta
from decimal import ROUND_HALF_UP, Decimal
from xml.etree import ElementTree

import pytest

from tests.extracts.folders import Folder
from tests.support.cases import OUTSIDE

pytestmark = pytest.mark.outside_data
REAL = OUTSIDE / "real"

MAPPING = """
- files: meters/enernoc/*.csv
  meter_in_file_name: "{meter}.csv"
  timestamp_column: timestamp
  marks: end
  minutes: 5
  value_column: value
  unit: kWh
- files: meters/green_button/*.xml
  meter_in_file_name: "{meter}.xml"
- files: meters/lbnl/*.csv
  header: false
  meter: lbnl
  timestamp_column: 1
  time_zone: America/Los_Angeles
  marks: start
  minutes: 15
  value_column: 2
  unit: kW
"""


@pytest.fixture(scope="module")
def loaded(tmp_path_factory):
    folder = Folder(tmp_path_factory.mktemp("real") / "extracts")

    # The cases' made-up extracts are of different markets.
    def made_up(parent, names):
        return [name for name in names if parent.endswith("extracts") and not name.startswith("PUB_")]

    shutil.copytree(REAL, folder.path, copy_function=shutil.copyfile, ignore=made_up)
    folder.path.chmod(0o755)
    return folder.load({"meter_mapping.yml": MAPPING})


def totals(folder, table, column):
    rows = folder.rows(f"select source_file, count(*), sum({column}) from raw.{table} group by all")
    return {file: (count, total) for file, count, total in rows}


def plain_totals(pattern, values_in):
    found = {path.relative_to(REAL).as_posix(): list(values_in(path)) for path in REAL.rglob(pattern)}
    assert found
    return {name: (len(values), sum(map(Decimal, values))) for name, values in found.items()}


def csv_rows(path, skip):
    return list(csv.reader(path.read_text().splitlines()[skip:]))


def test_every_data_file_is_read(loaded):
    unused = {file for code, file in loaded.findings() if code == "unused_file"}
    assert [
        name for name in unused if not name.endswith(("README.md", "LICENSE.txt", "expected_lines.csv"))
    ] == []
    assert loaded.lines("load_findings", "code", "severity = 'warning' and code <> 'unused_file'") == []


def test_hourly_reports(loaded):
    prices = plain_totals("PUB_PriceHOEP*", lambda path: (row[2] for row in csv_rows(path, 4)))
    demand = plain_totals("PUB_Demand*", lambda path: (row[3] for row in csv_rows(path, 4)))
    assert totals(loaded, "hourly_prices", "price") == prices
    assert totals(loaded, "ontario_demand", "mw") == demand


@pytest.mark.parametrize(
    ("table", "word"), [("production_history", "Output"), ("generator_capability", "Capability")]
)
def test_generator_reports(loaded, table, word):
    def values_in(path):
        return (cell for row in csv_rows(path, 4) if row[3] == word for cell in row[4:] if cell.strip())

    assert totals(loaded, table, "mw") == plain_totals("PUB_GenOutput*", values_in)


def test_five_minute_prices(loaded):
    def values_in(path):
        return (
            mcp.text
            for mcp in ElementTree.parse(path).iterfind(".//{*}Prices[{*}PriceType='Energy']//{*}MCP")
        )

    assert totals(loaded, "interval_prices", "price") == plain_totals("PUB_RealtimeMktPrice*", values_in)
    assert loaded.rows(
        "select hour_ending, sum(price) from raw.interval_prices "
        "where location = 'ONTARIO' group by 1 order by 1"
    ) == [(9, Decimal("-0.0575") * 12), (18, Decimal("10.0125") * 12)]


def test_the_renewed_markets_reports(loaded):
    def texts(tags):
        return lambda path: (each.text for each in ElementTree.parse(path).iterfind(tags))

    day_ahead = plain_totals("PUB_DAHourly*", texts(".//{*}ZonalPrice"))
    real_time = plain_totals("PUB_RealtimeOntario*", texts(".//{*}ZonalPrice/{*}LmpCap"))
    lfda = plain_totals("PUB_HourlyLFDA*", lambda path: (row[3] for row in csv_rows(path, 1)))
    assert totals(loaded, "day_ahead_zonal_prices", "price") == day_ahead
    assert totals(loaded, "real_time_zonal_prices", "price") == real_time
    assert totals(loaded, "lfda_rates", "rate") == lfda


def plain_readings():
    """Each reading's meter, start in UTC, minutes and kWh."""

    def utc(seconds):
        return datetime.fromtimestamp(int(seconds), UTC).replace(tzinfo=None)

    for path in (REAL / "meters/enernoc").glob("*.csv"):
        for end, kwh in csv_rows(path, 1):
            yield path.stem, utc(int(end) - 300), 5, Decimal(kwh)
    for path in (REAL / "meters/green_button").glob("*.xml"):
        for reading in ElementTree.parse(path).iterfind(".//{*}IntervalReading"):
            start, seconds, wh = (
                reading.findtext(f".//{{*}}{name}") for name in ("start", "duration", "value")
            )
            yield path.stem, utc(start), int(seconds) // 60, Decimal(wh) / 1000
    for start, kw in csv_rows(REAL / "meters/lbnl/test_kw.csv", 0):
        if kw != "nan":  # All of it is in Pacific Daylight Time.
            yield "lbnl", datetime.fromisoformat(start) + timedelta(hours=7), 15, Decimal(kw) / 4


def test_meters_agree_in_every_hour(loaded):
    rows, energy = Counter(), Counter()
    for meter, start, minutes, kwh in plain_readings():
        standard = start - timedelta(hours=5)
        hour = meter, standard.date(), standard.hour + 1
        rows[hour] += 1 if minutes == 60 else minutes // 5
        energy[hour] += kwh.quantize(Decimal("0.001"), ROUND_HALF_UP)
    found = loaded.rows(
        "select meter_id, trading_date, hour_ending, count(*), sum(kwh) from raw.meter_readings group by all"
    )
    assert {row[:3]: row[3:] for row in found} == {hour: (rows[hour], energy[hour]) for hour in rows}
