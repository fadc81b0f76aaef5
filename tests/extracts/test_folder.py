"""The folder's rules, keys, and loading again."""

import gzip
import hashlib
import os
import random

import pytest

from capsettle.extracts import declared_extracts, manifest, reading
from capsettle.warehouse import stamps
from tests.extracts.folders import Folder, report, workbook, zipped

PRICES = "trading_date,hour_ending,price\n"
SCHEDULES = "delivery_point,trading_date,hour_ending,interval,mw\n"


def price(hour, value=1):
    return f"{PRICES}2024-07-15,{hour},{value}\n"


def test_which_files_feed_an_extract(folder):
    used = [
        "Hourly Prices.CSV",
        "a/hourly_prices_july.txt",
        "hourly_prices.csv",
        "hourly_prices/2024/any.tsv",
    ]
    unused = ["hourly_prices.pdf", "hourlyprice.csv"]
    litter = [".git/hourly_prices.csv", "~$hourly_prices.xlsx"]
    folder.load({name: price(hour) for hour, name in enumerate(used + unused + litter, 1)})
    assert folder.lines("hourly_prices", "source_file") == used
    assert folder.findings() == {("unused_file", name) for name in unused}
    assert (
        "nearest is hourly_prices"
        in folder.lines("load_findings", "fix", "source_file = 'hourlyprice.csv'")[0]
    )
    assert folder.lines("files", "sha256, row_count", "path = 'hourly_prices.csv'") == [
        f"{hashlib.sha256(price(3).encode()).hexdigest()},1"
    ]


def test_every_extract_has_its_table_and_nothing_obsolete_stays(folder):
    folder.connection.execute(
        "create schema raw; create table raw.gone (a int); create table raw.loads (a int)"
    )
    folder.load({"hourly_prices.csv": price(1)})
    tables = folder.rows("select table_name from information_schema.tables")
    others = ("files", "load_findings", "meter_readings_rows", "meter_readings_labels")
    assert {name for (name,) in tables} == {*declared_extracts()["raw"], *others}
    assert [row[0] for row in folder.rows("describe raw.loads")] == [
        *(column.name for column in declared_extracts()["raw"]["loads"].columns),
        "source_file",
        "source_line",
    ]


def test_a_folder_with_no_extract_is_refused(folder):
    assert folder.refusal().counts == {"unreadable_folder": 1}
    assert folder.refusal({"prices.csv": price(1)}).counts == {"no_extracts": 1, "unused_file": 1}


def test_another_commands_extracts_are_passed_over(folder, monkeypatch):
    monkeypatch.setitem(declared_extracts(), "other", {"bids": declared_extracts()["raw"]["holidays"]})
    folder.load({"hourly_prices.csv": price(1), "bids.csv": "nonsense"})
    assert (folder.files_read, folder.findings()) == (["hourly_prices.csv"], set())


def test_the_highest_version_replaces_the_others(folder):
    names = ["hourly_prices.csv", "hourly_prices_v2.csv", "hourly_prices_v10.txt"]
    folder.load(
        {name: price(1, value) for value, name in enumerate(names)} | {"hourly_prices_b.csv": price(2)}
    )
    assert folder.lines("hourly_prices", "hour_ending, price") == ["1,2.00", "2,1.00"]
    assert folder.findings() == {("replaced_file", name) for name in names[:2]}


def prices(hours):
    return [PRICES.strip().split(","), *(["2024-07-15", str(hour), "1"] for hour in range(1, hours + 1))]


def as_csv(rows):
    return "".join(",".join(row) + "\n" for row in rows).encode()


FORMS = {
    "csv": as_csv,
    "csv.gz": lambda rows: gzip.compress(as_csv(rows)),
    "xlsx": lambda rows: workbook(Sheet=rows),
    "zip": lambda rows: zipped({f"{len(rows)}.csv": as_csv(rows)}),
}


@pytest.mark.parametrize(
    ("old", "new"), [("csv", "csv"), ("xlsx", "csv.gz"), ("zip", "zip"), ("csv", "xlsx")]
)
def test_a_version_with_under_half_the_rows_is_a_warning(folder, old, new):
    for hours, severity in ((10, "info"), (9, "warning")):
        files = {
            f"hourly_prices.{old}": FORMS[old](prices(20)),
            f"hourly_prices_v2.{new}": FORMS[new](prices(hours)),
        }
        assert len(folder.load(files).lines("hourly_prices")) == hours
        assert folder.lines("load_findings", "severity, code") == [f"{severity},replaced_file"]
    assert folder.load({f"hourly_prices.{old}": None}).findings() == set()


def test_a_short_version_of_a_meter_file_is_pointed_to_corrections(folder):
    header = "meter,date,hour,kwh\n"
    folder.path.mkdir()
    month = "select 'M' as meter, '2024-07-15' as date, range + 1 as hour, 1 as kwh from range(24)"
    folder.connection.execute(f"copy ({month}) to '{folder.path}/meter_readings.parquet'")
    folder.load({"meter_readings_v2.csv": f"{header}M,2024-07-15,1,5\n"})
    assert "meter_corrections" in folder.lines("load_findings", "fix", "severity = 'warning'")[0]


def test_of_two_reports_the_later_wins_whatever_its_version(folder):
    folder.load(
        {
            f"PUB_Demand_v{version}.csv": report(
                "Date,Hour,Ontario Demand", [f"2024-07-15,1,{version}"], created
            )
            for version, created in ((2, "2024-07-17 08:00:00"), (9, "2024-07-16 08:00:00"))
        }
    )
    assert folder.lines("ontario_demand", "mw") == ["2.000"]


def test_what_holds_no_table_is_only_noted(folder):
    names = ["README", "hourly_prices/README.txt", "hourly_prices/bill.pdf", "notes.md", "site.JPG", "q.sql"]
    folder.load(
        dict.fromkeys([*names, "PUB_RealtimeMktPriceYear_2024.csv"], "x") | {"hourly_prices.csv": price(1)}
    )
    assert folder.lines("load_findings", "severity") == ["info"] * 7
    assert "yearly archive" in folder.lines("load_findings", "message", "source_file ^@ 'PUB_'")[0]


def test_a_repeat_counts_once(folder):
    row = "A,2024-07-15,1,,5\n"
    folder.load({"dispatch_schedules.csv": SCHEDULES + row * 2, "dispatch_schedules_2.csv": SCHEDULES + row})
    assert folder.lines("dispatch_schedules", "*") == ["A,2024-07-15,1,,5.000,dispatch_schedules.csv,2"]


def test_a_contradiction_names_both_places(folder):
    [problem] = folder.refusal(
        {"hourly_prices_a.csv": price(1, 5), "hourly_prices_b.csv": price(1, 6)}
    ).problems
    assert problem.place == "hourly_prices_b.csv, line 2, column price, value '6.00'"
    assert "hourly_prices_a.csv, line 2, gives 5.00" in problem.message


def test_a_blank_key_is_a_value_of_its_own(folder):
    rows = "parameter,obligation_period,value\np,,1\np,2024-summer,2\n"
    assert len(folder.load({"rule_overrides.csv": rows}).lines("rule_overrides")) == 2
    assert folder.refusal({"rule_overrides.csv": rows + "p,,3\n"}).counts == {"conflicting_rows": 1}


def test_an_hour_is_given_whole_or_by_interval(folder):
    rows = "A,2024-07-15,1,,5\nA,2024-07-15,2,1,5\nB,2024-07-15,1,1,5\nA,2024-07-15,1,12,5\n"
    [problem] = folder.refusal({"dispatch_schedules.csv": SCHEDULES + rows}).problems
    assert (problem.code, problem.line) == ("hour_and_interval", 2)
    assert "line 5" in problem.message


def test_odd_paths_and_identifiers_stay_as_they_are(tmp_path):
    odd = [
        "it's",
        '"quoted"',
        "Côté Énergie",
        "*",
        "{{ ref('x') }}",
        "[a-z]?",
        "a\\b",
        "x=1",
        "'); drop table x; --",
    ]
    # Windows has no file with these signs in its name.
    in_names = str.maketrans('"*?\\', "____") if os.name == "nt" else {}
    odd = [name.translate(in_names) for name in odd]
    folder = Folder(tmp_path / "my 'odd' {{ é }} [1]*".translate(in_names))
    quoted = [name.replace('"', '""') for name in odd]
    folder.load(
        {
            f"data_failures/{name}/{name}.csv": f'resource_id,billing_period\n"{cell}",2024-07\n'
            for name, cell in zip(odd, quoted, strict=True)
        }
    )
    expected = sorted((name, f"data_failures/{name}/{name}.csv") for name in odd)
    assert folder.rows("select resource_id, source_file from raw.data_failures order by all") == expected


@pytest.mark.skipif(os.name == "nt", reason="it needs links and a named pipe")
def test_what_is_no_readable_file_is_refused(folder):
    folder.path.mkdir()
    (folder.path / "loads.csv").symlink_to("nowhere")
    (folder.path / "loop").symlink_to(".")
    os.mkfifo(folder.path / "holidays.csv")
    assert folder.refusal().counts == {"unreadable_file": 2}


def test_a_file_that_changes_while_it_is_read_is_refused(folder, monkeypatch):
    read_file = reading.extract_rows

    def read_then_append(work, path, *rest):
        count = read_file(work, path, *rest)
        with path.open("a") as file:
            file.write("2024-07-15,2,1\n")
        return count

    monkeypatch.setattr(reading, "extract_rows", read_then_append)
    assert folder.codes({"hourly_prices.csv": price(1)}) == {"hourly_prices.csv": "file_changed"}


def test_only_changed_files_are_read_again(folder, monkeypatch):
    folder.load(
        {
            "hourly_prices_a.csv": price(1, 1.005),
            "hourly_prices_b.csv": price(2),
            "holidays.csv": "date\n2024-07-01",
        }
    )
    assert folder.load({"hourly_prices_a.csv": price(1, 1.005)}).files_read == []
    assert folder.load({"hourly_prices_b.csv": price(2, 7), "holidays.csv": None}).files_read == [
        "hourly_prices_b.csv"
    ]
    assert folder.lines("hourly_prices", "price") == ["1.01", "7.00"]
    assert folder.findings() == {("rounded_decimals", "hourly_prices_a.csv"), ("extract_emptied", None)}

    folder.connection.execute("delete from raw.hourly_prices where hour_ending = 1")
    assert len(folder.load().lines("hourly_prices")) == 2
    monkeypatch.setattr(manifest, "_reader_hash", lambda: "another release")
    assert len(folder.load().files_read) == 2


def test_an_edit_that_keeps_the_size_and_date_is_seen(folder, monkeypatch):
    monkeypatch.setattr(stamps, "_CLOCK_TICK_NS", 0)
    folder.load({"hourly_prices.csv": price(1, 5)})
    before = (folder.path / "hourly_prices.csv").stat()
    folder.write({"hourly_prices.csv": price(1, 6)})
    os.utime(folder.path / "hourly_prices.csv", ns=(before.st_atime_ns, before.st_mtime_ns))
    assert folder.load().lines("hourly_prices", "price") == ["6.00"]


@pytest.mark.slow
def test_loading_again_equals_loading_afresh(folder):
    chance = random.Random(6)
    users = ["hourly_prices_a.csv", "hourly_prices_a_v2.csv", "hourly_prices_b.csv"]
    reports = [f"PUB_PriceHOEPPredispOR_{n}.csv" for n in range(3)]
    folder.write({"holidays.csv": "date\n2024-07-01\n"})
    for _ in range(16):
        name = chance.choice(users + reports)
        hours = chance.sample(range(1, 7), 3)
        if (folder.path / name).exists() and chance.random() < 0.5:
            content = None
        elif name in users:
            content = PRICES + "".join(f"2024-07-15,{hour},{hour}\n" for hour in hours)
        else:
            rows = [f"2024-07-15,{hour},{chance.randrange(100)}" for hour in hours]
            content = report("Date,Hour,HOEP", rows, f"2024-07-16 0{reports.index(name)}:00:00")
        folder.load({name: content})
        fresh = Folder(folder.path).load()
        assert folder.lines("hourly_prices", "*") == fresh.lines("hourly_prices", "*")
        assert folder.lines("files", "* exclude (stamp)") == fresh.lines("files", "* exclude (stamp)")
        assert folder.lines("load_findings", "*", "code <> 'extract_emptied'") == fresh.lines(
            "load_findings", "*"
        )
