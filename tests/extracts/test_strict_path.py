"""The strict path gives what the careful one gives, or leaves the row to it."""

import gzip
import random
from datetime import datetime, timedelta

import duckdb
import pytest

from capsettle.extracts import Column, batches, cells, limits, load_extracts
from capsettle.extracts.spellings import Conventions, Misspelled, read_cell
from capsettle.extracts.strict import strict
from capsettle.extracts.text_files import TextGrid
from capsettle.problems import Refusal
from tests.extracts.folders import Folder

HEADER = "meter_id,trading_date,hour_ending,interval,kwh\n"


def readings(meter, hours=24):
    return [
        f"{meter},2024-07-15,{hour},{n},{hour}.{n:03}\n" for hour in range(1, hours + 1) for n in range(1, 13)
    ]


@pytest.fixture(autouse=True)
def small_scale(monkeypatch):
    monkeypatch.setattr(cells, "SAMPLED_FROM_ROWS", 20)
    monkeypatch.setattr(limits, "LINE_BYTES", 1024)
    monkeypatch.setattr(batches, "BATCH_BYTES", 20_000)


@pytest.fixture
def read_in_python(monkeypatch):
    """The texts that took the careful path. Python may not split a file into cells."""
    texts = []
    monkeypatch.setattr(TextGrid, "cells", None)

    def noting(text, column, conventions):
        texts.extend([text] * (column.type != "text"))  # Each name is judged once in any case.
        return read_cell(text, column, conventions)

    monkeypatch.setattr(cells, "read_cell", noting)
    return texts


def outcome(path):
    folder = Folder(path)
    folder.connection.execute("set threads = 2")
    try:
        folder.load()
    except Refusal as refusal:
        return str(refusal)
    return [folder.lines(name, "*") for name in ("meter_readings", "load_findings")] + folder.lines(
        "files", "* exclude (stamp)"
    )


@pytest.mark.parametrize("ordered_rows", [0, 10_000])
def test_each_row_keeps_its_file_and_line_across_batches(folder, read_in_python, monkeypatch, ordered_rows):
    monkeypatch.setattr(batches, "_ORDERED_ROWS", ordered_rows)
    quoted = [f'"{row.replace(",", chr(34) + ",", 1)}' for row in readings("D")]
    folder.connection.execute("set threads = 2")
    folder.load(
        {
            "meter_readings_a.csv": "A title\n" + HEADER + "".join(readings("A")) + "\n\n",
            "meter_readings_b.csv": (HEADER + "".join(readings("B", 1))).replace("\n", "\r\n").rstrip(),
            "meter_readings_c.csv.gz": gzip.compress((HEADER + "".join(readings("C"))).encode()),
            "meter_readings_d.csv": HEADER + "".join(quoted),
            "meter_readings_e.tsv": (HEADER + "".join(readings("E")))
            .replace(",", "\t")
            .replace("\n", "\tnote\n"),
        }
    )
    assert folder.rows(
        """select meter_id, source_file, count(*), list(distinct source_line - (hour_ending - 1) * 12 - "interval"),
            bool_and(kwh = hour_ending + "interval" * 0.001)
        from raw.meter_readings group by all order by all"""
    ) == [
        ("A", "meter_readings_a.csv", 288, [2], True),
        ("B", "meter_readings_b.csv", 12, [1], True),
        ("C", "meter_readings_c.csv.gz", 288, [1], True),
        ("D", "meter_readings_d.csv", 288, [1], True),
        ("E", "meter_readings_e.tsv", 288, [1], True),
    ]
    assert folder.findings() == {("extra_columns", "meter_readings_e.tsv")}
    assert read_in_python == []


@pytest.mark.parametrize("line_end", ["\n", "\r\n"])
def test_what_is_untidy_costs_only_its_own_row(folder, read_in_python, line_end):
    lines, chance = [HEADER, *readings("A"), "\n", "Total,,,,5\n"], random.Random(2)
    lines[200], lines[250] = 'Côté,2024-07-15,1,1,"1,234.5"\n', "A,15-Jul-2024,21,10,21.010\n"
    for _ in range(60):
        lines.insert(chance.randrange(1, len(lines)), "\n")
    folder.load({"meter_readings.csv": "".join(lines).replace("\n", line_end).encode("cp1252")})
    assert sorted(read_in_python) == ["1,234.5", "15-Jul-2024"]
    found = folder.rows("select source_line, kwh::varchar from raw.meter_readings order by 1")
    assert found == [
        (number, "1234.500" if "Côté" in line else line.split(",")[-1].strip())
        for number, line in enumerate(lines, 1)
        if "2024" in line
    ]


@pytest.mark.parametrize(
    "form",
    ["%m/%d/%Y %H:%M", "%d.%m.%Y %H:%M:%S", "%m/%d/%y %I:%M %p", "%d-%b-%Y %H:%M", "%Y-%m-%dT%H:%M:%S-05:00"],
)
def test_a_utilitys_own_forms_are_plain(folder, read_in_python, form):
    starts = [datetime(2024, 7, 1) + timedelta(hours=n) for n in range(24 * 14)]
    content = "Account;Time;kW\n" + "".join(f"7;{start:{form}};{start.hour},5\n" for start in starts)
    mapping = """- {files: a.csv, meter_column: Account, timestamp_column: Time, time_zone: EST, marks: start,
        minutes: 60, value_column: kW, unit: kW}"""
    folder.load({"a.csv": content, "meter_mapping.yml": mapping})
    assert folder.lines("meter_readings", "trading_date, hour_ending, kwh") == [
        f"{start:%Y-%m-%d},{start.hour + 1},{start.hour}.500" for start in starts
    ]
    assert read_in_python == []


@pytest.mark.parametrize(
    ("kind", "example"),
    [
        *(("kwh", "-12.345"), ("kwh", "1.5"), ("price", "0.125"), ("hour", "13"), ("integer", "120")),
        *(("date", "2024-07-15"), ("date", "7/15/2024"), ("time", "13:05"), ("time", "1:05:00 PM")),
        *(("timestamp", "2024-07-15 13:05"), ("timestamp", "7/15/24 1:05 PM"), ("timestamp", "1721066700")),
        ("timestamp", "2024-07-15T13:05:00-04:00"),
    ],
)
def test_a_cell_that_is_taken_as_plain_means_what_the_careful_path_reads(kind, example):
    """Each is the example with a few letters changed, since DuckDB's casts are lenient."""
    chance, texts = random.Random(example), set()
    for _ in range(3000):
        letters = list(example)
        for _ in range(chance.randrange(1, 4)):
            place = chance.randrange(len(letters) + 1)
            letters[place : place + chance.randrange(2)] = chance.choice(
                [*"0123456789" * 2, *"-+.,:/_ eExT", ""]
            )
        texts.add("".join(letters))
    column, conventions = Column("a", kind), Conventions(".", False)
    way = strict(column, "text", conventions, [example])
    plain = duckdb.execute(
        f"select text, ({way.value})::{column.sql_type} from unnest(?) as texts(text) where {way.test_of(way.value)}",
        [sorted(texts)],
    ).fetchall()

    def carefully(text):
        try:
            return read_cell(text, column, conventions)[0]
        except Misspelled as fault:
            return fault.code

    assert len(plain) > 10
    assert [(text, value) for text, value in plain if carefully(text) != value] == []


ODD_ROWS = [
    "X,2024-07-15,1.5,1,1",
    "X,2024-07-15,25,1,1",
    "X,2024-07-15,1,13,1",
    "X,2024-07-15,1,,1",
    "X,2024-07-15 13:00,1,1,1",
    "X,24-07-15,1,1,1",
    "X,2024-02-30,1,1,1",
    "X,2024-07-15,1,1,1_000",
    "X,2024-07-15,1,1,1.0005",
    "X,2024-07-15,1,1,1000000001",
    "X,2024-07-15,1,1,",
    "X,2024-07-15,1,1",
    '"X\nY",2024-07-15,1,1,1',
    " X ,2024-07-15,1,1,1",
    "É,2024-07-15,1,1,1",
    "X" * 201 + ",2024-07-15,1,1,1",
    "A,2024-07-15,1,1,1.001",
    "A,2024-07-15,1,1,9",
    "A,2024-07-15,2,,9",
    "Total,,,,5",
    "",
]


@pytest.mark.slow
@pytest.mark.lengthy
def test_one_odd_row_anywhere_has_the_outcome_of_a_file_that_python_splits(folder, monkeypatch):
    chance = random.Random(10)
    for odd in ODD_ROWS:
        rows = readings("A")
        rows.insert(chance.randrange(len(rows) + 1), odd + "\n")
        folder.write(
            {
                "meter_readings_a.csv": HEADER + "".join(rows),
                "meter_readings_b.csv": HEADER + readings("B")[0],
            }
        )
        quick = outcome(folder.path)
        with monkeypatch.context() as careful:
            careful.setattr(TextGrid, "scan", lambda *_: None)
            assert quick == outcome(folder.path), odd


def test_a_control_letter_is_no_blank(folder):
    content = f"{HEADER}A,2024-07-15,1,\x01,5\n"
    [problem] = folder.refusal({"meter_readings.csv": content}).problems
    assert (problem.line, problem.column) == (2, "interval")


def test_a_connections_lower_memory_limit_stands(folder):
    folder.write({"meter_readings.csv": HEADER + readings("A")[0]})
    folder.connection.execute("set memory_limit = '300MiB'")
    seen = []
    load_extracts(
        folder.connection,
        folder.path,
        lambda _: seen.extend(folder.rows("select current_setting('memory_limit')")),
    )
    assert seen == [("300.0 MiB",)]
