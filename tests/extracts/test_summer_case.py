"""The summer case in every spelling, and one run that settles it beside a real meter."""

import csv
import gzip
from collections import Counter
from datetime import UTC, date, datetime, timedelta
from decimal import ROUND_HALF_UP, Decimal
from itertools import cycle

import duckdb
import pytest

from capsettle.extracts import declared_extracts
from capsettle.pipeline import settle
from tests.extracts.folders import Folder
from tests.extracts.respelling import STYLES, Style
from tests.support.cases import OUTSIDE

pytestmark = pytest.mark.outside_data
CASE = OUTSIDE / "cases" / "summer"
METER = OUTSIDE / "real" / "meters" / "enernoc" / "9.csv"

# The two long extracts are respelled in one row of this many, which keeps the tests short.
STRIDE = 150


@pytest.fixture(scope="module")
def case():
    """Each extract's header and the rows to respell, and the files of the other rows."""
    tables, others = {}, {}
    for path in sorted((CASE / "extracts").iterdir()):
        name = path.name.partition(".")[0]
        content = gzip.decompress(path.read_bytes()) if path.suffix == ".gz" else path.read_bytes()
        header, *lines = content.decode().splitlines()
        stride = STRIDE if path.suffix == ".gz" else 1
        tables[name] = header.split(","), list(csv.reader(lines[::stride]))
        others[f"{name}_rest.csv"] = "\n".join(
            [header, *(line for n, line in enumerate(lines) if n % stride)]
        )
    return tables, others


def respelled(tables, styles):
    return {
        f"{name}.{style.extension}": style.saved(declared_extracts()["raw"][name], *table)
        for (name, table), style in zip(tables.items(), cycle(styles))
    }


def raw_tables(path, tables, style):
    folder = Folder(path).load(respelled(tables, [style]))
    return {name: folder.lines(name) for name in tables}


@pytest.fixture(scope="module")
def clean(case, tmp_path_factory):
    return raw_tables(tmp_path_factory.mktemp("clean"), case[0], Style())


@pytest.mark.parametrize("style", STYLES.values(), ids=STYLES)
def test_each_spelling_gives_the_same_raw_tables(case, clean, style, tmp_path):
    assert {name: len(rows) for name, rows in clean.items()} == {
        name: len(rows) for name, (_, rows) in case[0].items()
    }
    assert raw_tables(tmp_path, case[0], style) == clean


SITE = {
    "resources": "resource_id,participant_id,zone,resource_type\nSITE,SITE_OWNER,Toronto,hdr_ci",
    "clearing_prices": "obligation_period,zone,price\n2012-summer,Toronto,90",
    "obligations": "obligation_period,resource_id,cleared_ucap_mw\n2012-summer,SITE,1",
    "contributors": "meter_id,first_date,resource_id\n9,2012-01-01,SITE",
    "standing_offers": "delivery_point,first_date,first_hour,last_hour,quantity_mw,price\n"
    "SITE,2012-05-01,13,21,1,500",
    "standby_notices": "resource_id,date\nSITE,2012-07-31",
    "activations": "resource_id,date,first_hour,last_hour,kind\nSITE,2012-07-31,14,14,dispatch_test",
    "dispatch_schedules": "delivery_point,date,hour,mw\nSITE,2012-07-31,14,0",
}
MAPPING = """
- files: enernoc/9.csv
  meter_in_file_name: "{meter}.csv"
  timestamp_column: timestamp
  marks: end
  minutes: 5
  value_column: value
  unit: kWh
"""


@pytest.fixture(scope="module")
def warehouse(case, tmp_path_factory):
    folder = Folder(tmp_path_factory.mktemp("run") / "l'été {{ 2024 }} *")
    folder.write(respelled(case[0], STYLES.values()) | case[1])
    folder.write({f"{name}_site.csv": content for name, content in SITE.items()})
    folder.write({"enernoc/9.csv": METER.read_bytes(), "meter_mapping.yml": MAPPING})
    settle(folder.path, folder.path.parent / "warehouse.duckdb")
    with duckdb.connect(folder.path.parent / "warehouse.duckdb", read_only=True) as connection:
        yield connection


def test_the_respelled_case_settles_to_the_same_cents(warehouse):
    header, *expected = csv.reader((CASE / "expected_lines.csv").read_text().splitlines())
    columns = ", ".join(f"coalesce({name}::varchar, '')" for name in header)
    found = warehouse.execute(f"select {columns} from marts.settlement_lines where billing_period > '2013'")
    assert sorted(map(list, found.fetchall())) == sorted(expected)


def test_a_standing_offer_with_no_end_does_not_extend_the_run(warehouse):
    assert warehouse.execute("select max(billing_period) from marts.billing_periods").fetchall() == [
        ("2024-10",)
    ]


def test_an_activation_is_settled_on_a_real_meter(warehouse):
    mwh = Counter()
    for end, kwh in csv.reader(METER.read_text().splitlines()[1:]):
        start = datetime.fromtimestamp(int(end), UTC) - timedelta(hours=5, minutes=5)
        mwh[start.date(), start.hour + 1] += Decimal(kwh).quantize(Decimal("0.001"), ROUND_HALF_UP) / 1000
    day = date(2012, 7, 31)
    # The 20 business days before it start on July 3, after Canada Day's Monday.
    days = [date(2012, 7, n) for n in range(3, 31) if date(2012, 7, n).weekday() < 5]
    standard = {hour: sum(sorted(mwh[before, hour] for before in days)[5:]) / 15 for hour in (10, 11, 12, 14)}
    factor = sum(mwh[day, hour] for hour in (10, 11, 12)) / sum(standard[hour] for hour in (10, 11, 12))
    assert len(days) == 20
    assert 0.8 < factor < 1.2
    baseline = (standard[14] * factor).quantize(Decimal("0.001"), ROUND_HALF_UP)
    curtailed = (baseline - mwh[day, 14]).quantize(Decimal("0.001"), ROUND_HALF_UP)
    assert 0 < curtailed < 1
    assert warehouse.execute(
        "select hour_ending, amount from marts.settlement_lines where resource_id = 'SITE' "
        "and charge = 'CATAP'"
    ).fetchall() == [(14, 250 * curtailed)]
