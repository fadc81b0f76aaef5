"""Spark's reading of the large extracts, against the usual reader's: the same rows, lines, findings and refusals."""

import gzip
from types import SimpleNamespace

import duckdb
import pytest

from capsettle.extracts import load_extracts
from capsettle.problems import Refusal
from capsettle.spark import Spark
from capsettle.spark.graph import LARGE_EXTRACTS
from tests.support.warehouses import write_files

pytestmark = pytest.mark.spark

HEADER = "meter_id,trading_date,hour_ending,interval,kwh\n"


def readings(meter, days=1):
    return "".join(
        f"{meter},2024-07-{day:02},{hour},{interval},{day * hour - interval}.125\n"
        for day in range(1, days + 1)
        for hour in range(1, 25)
        for interval in range(1, 13)
    )


@pytest.fixture(scope="module")
def session(tmp_path_factory):
    from capsettle.spark.session import spark_session

    with spark_session(Spark(), tmp_path_factory.mktemp("spark"), input_bytes=2**30) as session:
        # So that even these files are cut into many pieces.
        session.conf.set("spark.sql.files.maxPartitionBytes", "40000")
        session.conf.set("spark.sql.shuffle.partitions", "2")
        yield session


def loaded(connection, rows):
    findings = connection.execute("from raw.load_findings order by all").fetchall()
    return SimpleNamespace(
        rows=sorted(map(tuple, rows), key=lambda row: row[-2:]),
        files=connection.execute("select * exclude (stamp) from raw.files order by all").fetchall(),
        findings=[each for each in findings if each[1] != "not_read_by_spark"],
    )


def by_duckdb(folder):
    connection = duckdb.connect()
    load_extracts(connection, folder)
    return loaded(connection, connection.execute("from raw.meter_readings").fetchall())


def by_spark(session, folder):
    """Also the files that Spark left to the usual reader, and how many rows passed through DuckDB."""
    from capsettle.spark.reader import SparkReader
    from capsettle.spark.storage import private_storage

    connection = duckdb.connect()
    with private_storage(session, folder.parent) as storage:
        reader = SparkReader(storage, LARGE_EXTRACTS)
        load_extracts(connection, folder, outside=reader)
        reader.combine("meter_readings", storage.send(connection, "raw.meter_readings", "others"), "whole")
        result = loaded(connection, session.table(storage.table("whole")).collect())
    left = connection.execute("select source_file from raw.load_findings where code = 'not_read_by_spark'")
    return result, {name for (name,) in left.fetchall()}, len(connection.sql("from raw.meter_readings"))


def write_parquet(
    path, meter, date="date '2024-07-01'", kwh="(n % 7 * 0.125)::decimal(12, 3)", interval="n % 12 + 1"
):
    duckdb.execute(
        f"""copy (select '{meter}' || n // 288 as meter_id, {date} as trading_date, n // 12 % 24 + 1 as hour_ending,
        {interval} as "interval", {kwh} as kwh from range(9000) as numbers (n))
        to '{path}' (row_group_size 2048, compression uncompressed)"""
    )


def test_plain_files_of_every_form_never_reach_duckdb(session, tmp_path):
    folder = write_files(
        tmp_path / "l'été [1] 100% +",
        {
            "meter_readings_long.csv": HEADER + readings("LONG", days=31),
            "meter_readings {a}.csv": HEADER + readings("A") + "\n" + readings("B") + "\n\n",
            "meter_readings_windows.csv": "\ufeff" + (HEADER + readings("W")).replace("\n", "\r\n"),
            "meter_readings_titled.tsv": "Meter data\n\n" + (HEADER + readings("T")).replace(",", "\t"),
            "meter_readings_hourly.csv": 'kWh,Meter,Date,HE,Remark\n"-1.5","H 1",2024-07-01,07,fine\n',
            "meter_readings_blank.csv": HEADER,
        },
    )
    (folder / "meter_readings_packed.csv.gz").write_bytes(gzip.compress((HEADER + readings("Z")).encode()))
    write_parquet(tmp_path / "typed.parquet", "P")
    write_parquet(tmp_path / "floats.parquet", "F", "'2024-07-01'", "n % 7 / 8", "(n % 12 + 1)::double")
    for path in tmp_path.glob("*.parquet"):
        path.rename(folder / f"meter_readings_{path.name}")

    result, left, rows_in_duckdb = by_spark(session, folder)

    assert result == by_duckdb(folder)
    assert len(result.rows) == 36 * 288 + 1 + 18000
    assert (left, rows_in_duckdb) == (set(), 0)


def test_untidy_files_and_repeated_rows_are_left_to_the_usual_reader(session, tmp_path):
    untidy = {
        "meter_readings_rounded.csv": HEADER + readings("R") + "R2,2024-07-01,1,1,0.0005\n",
        "meter_readings_dates.csv": HEADER + "D,2024/07/01,1,1,5\nA,2024/07/01,1,1,0.125\n",
        "meter_readings_total.csv": HEADER + readings("S") + "Total,,,,5\n",
    }
    plain = {"meter_readings_a.csv": HEADER + readings("A") + "A,2024-07-01,2,1,1.125\n"}
    folder = write_files(tmp_path / "extracts", untidy | plain)

    result, left, rows_in_duckdb = by_spark(session, folder)

    assert result == by_duckdb(folder)
    assert left == untidy.keys()
    assert {each[1] for each in result.findings} == {"repeated_rows", "rounded_decimals", "total_row"}
    # The untidy files' rows that are kept, and the two hours of A that have a repeat.
    assert rows_in_duckdb == 289 + 1 + 288 + 24


def test_qualities_are_plain_and_an_estimate_still_gives_way(session, tmp_path):
    header = "meter_id,trading_date,hour_ending,kwh,quality\n"
    folder = write_files(
        tmp_path / "extracts",
        {
            "meter_readings_a.csv": header
            + "A,2024-07-01,1,5,\nA,2024-07-01,2,6,actual\nB,2024-07-01,1,7,estimated\n",
            "meter_readings_b.csv": header + "A,2024-07-01,1,9,estimated\n",
            "meter_readings_c.csv": header + "C,2024-07-01,1,1,missing\nC,2024-07-01,2,2,actual\n",
        },
    )

    result, left, _ = by_spark(session, folder)

    assert result == by_duckdb(folder)
    assert [row[4:6] for row in result.rows] == [
        (5, "actual"),
        (6, "actual"),
        (7, "estimated"),
        (2, "actual"),
    ]
    assert left == {"meter_readings_c.csv"}


def test_bad_input_is_refused_in_the_same_words(session, tmp_path):
    last_rows = {
        "day": "X,2024-02-30,1,1,1",
        "hour": "X,2024-07-01,25,1,1",
        "size": "X,2024-07-01,1,1,99999999999",
        "blank": "X,2024-07-01,1,1,",
        "short": "X,2024-07-01,1",
        "conflict": "conflict,2024-07-01,1,1,7",
        "mixed": "mixed,2024-07-01,1,,7",
    }
    folder = write_files(
        tmp_path / "extracts",
        {f"meter_readings_{name}.csv": f"{HEADER}{readings(name)}{row}\n" for name, row in last_rows.items()},
    )
    packed = gzip.compress((HEADER + readings("CUT", days=31) * 8).encode())
    (folder / "meter_readings_cut.csv.gz").write_bytes(packed[:-100])

    with pytest.raises(Refusal) as on_spark:
        by_spark(session, folder)
    with pytest.raises(Refusal) as on_duckdb:
        by_duckdb(folder)

    assert str(on_spark.value) == str(on_duckdb.value)
    assert len({problem.file for problem in on_spark.value.problems}) == len(last_rows) + 1


@pytest.mark.parametrize(
    ("setting", "value"),
    [
        ("spark.sql.decimalOperations.allowPrecisionLoss", "true"),
        ("spark.sql.legacy.decimal.retainFractionDigitsOnTruncate", "false"),
        ("spark.sql.timestampType", "TIMESTAMP_LTZ"),
        ("spark.sql.legacy.consecutiveStringLiterals.enabled", "true"),
    ],
)
def test_a_session_that_is_not_exact_is_refused(session, setting, value):
    from capsettle.spark.session import EXACT_SETTINGS, require_exactness

    session.conf.set(setting, value)
    try:
        with pytest.raises(Refusal, match="spark_not_exact"):
            require_exactness(session)
    finally:
        session.conf.set(setting, EXACT_SETTINGS[setting])
