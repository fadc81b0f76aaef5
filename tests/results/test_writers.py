import csv
from datetime import datetime
from decimal import Decimal

import duckdb
import pytest
from openpyxl import load_workbook

from capsettle.results import Result, workbook, write_result, write_workbook

TEXTS = ["=1+1", "+1", "-1", "@x", "<b>Énergie</b>", "O'Neil", 'a,"b"\nc', "007", "<r>&</r>", "http://x"]
TEXT_RESULT = Result("texts", "select unnest(?) as name", [TEXTS])
NUMBERS = Result(
    "numbers",
    "select -1234567890123.45 as fits, 123456789012345678.91 as wide, 0::decimal(20, 13) as zero, "
    "date '2024-07-15' as day, null as blank, sum(9007199254740993) as total",
)


@pytest.fixture
def connection():
    with duckdb.connect() as connection:
        yield connection


def read_csv(path):
    with path.open(encoding="utf-8-sig", newline="") as file:
        return list(csv.reader(file))


def test_csv_guards_text_and_leaves_numbers_exact(connection, tmp_path):
    path = tmp_path / "it's.csv"
    assert write_result(connection, TEXT_RESULT, path) == len(TEXTS)
    assert path.read_bytes().startswith(b"\xef\xbb\xbfname\r\n'=1+1\r\n")
    assert [name for (name,) in read_csv(path)[1:]] == ["'=1+1", "'+1", "'-1", "'@x", *TEXTS[4:]]
    write_result(connection, NUMBERS, path)
    assert read_csv(path)[1] == [
        *(
            "-1234567890123.45",
            "123456789012345678.91",
            "0.0000000000000",
            "2024-07-15",
            "",
            "9007199254740993",
        )
    ]


@pytest.mark.parametrize("result", [TEXT_RESULT, NUMBERS])
def test_parquet_holds_the_very_values(connection, tmp_path, result):
    write_result(connection, result, tmp_path / "a.parquet")
    written = connection.execute("from read_parquet(?)", [str(tmp_path / "a.parquet")]).fetchall()
    assert written == list(result.rows(connection))


def test_a_workbook_has_text_as_text_and_amounts_as_numbers(connection, tmp_path):
    write_workbook(connection, [TEXT_RESULT, NUMBERS], tmp_path / "a.xlsx")
    book = load_workbook(tmp_path / "a.xlsx")
    assert [(cell.value, cell.data_type) for cell in book["texts"]["A"][1:]] == [
        (text, "s") for text in TEXTS
    ]
    fits, *others = book["numbers"][2]
    assert (fits.data_type, Decimal(repr(fits.value))) == ("n", Decimal("-1234567890123.45"))
    assert fits.number_format.startswith("#,##0.00;")
    # Excel keeps 15 digits of a number.
    assert [cell.value for cell in others] == [
        *("123456789012345678.91", 0, datetime(2024, 7, 15), None, "9007199254740993")
    ]


@pytest.mark.parametrize(("count", "sheets"), [(0, 1), (3, 1), (4, 2), (7, 3)])
def test_a_long_table_goes_on_in_more_sheets(connection, tmp_path, monkeypatch, count, sheets):
    monkeypatch.setattr(workbook, "SHEET_ROWS", 6)
    result = Result("a/name that is too long for a sheet", f"from range({count})", heading=("=title",))
    assert write_workbook(connection, [result], tmp_path / "a.xlsx") == [count]
    pages = [[cell.value for cell in sheet["A"]] for sheet in load_workbook(tmp_path / "a.xlsx")]
    assert [page[:3] for page in pages] == [["=title", None, "range"]] * sheets
    assert [number for page in pages for number in page[3:]] == list(range(count))


def test_text_too_long_for_a_cell_goes_on_below(connection, tmp_path):
    write_result(connection, Result("long", "select 5 as n, repeat('x', 40000) as t"), tmp_path / "a.xlsx")
    cells = list(load_workbook(tmp_path / "a.xlsx")["long"].values)[1:]
    assert [(number, len(text)) for number, text in cells] == [(5, 32767), (None, 40000 - 32767)]


@pytest.mark.parametrize("name", ["a.csv", "a.parquet", "a.xlsx"])
def test_a_failure_leaves_the_old_file(connection, tmp_path, name):
    (tmp_path / name).write_text("old")
    with pytest.raises(duckdb.Error, match="late"):
        write_result(
            connection,
            Result("a", "select if(range < 5000, 1, error('late')) from range(5001)"),
            tmp_path / name,
        )
    assert {path.name: path.read_text() for path in tmp_path.iterdir()} == {name: "old"}
