"""The forms that a table's file may take, and the lines that its rows and faults are given."""

import gzip
from datetime import date, datetime

from tests.extracts.folders import workbook

HEADER = "resource_id,billing_period,mw"


def rows_for(name):
    return f"{HEADER}\n{name},2024-07,1.5\n{name},2024-08,2\n"


FORMS = {
    "semicolon": (lambda text: text.replace(",", ";").replace(".", ","), [2, 3]),
    "tab": (lambda text: text.replace(",", "\t"), [2, 3]),
    "pipe": (lambda text: text.replace(",", "|"), [2, 3]),
    "mark": (lambda text: text.encode("utf-8-sig"), [2, 3]),
    "utf16": (lambda text: text.encode("utf-16"), [2, 3]),
    "utf16be": (lambda text: text.encode("utf-16-be"), [2, 3]),
    "windows": (lambda text: text.encode("cp1252"), [2, 3]),
    "crlf": (lambda text: text.replace("\n", "\r\n"), [2, 3]),
    "cr": (lambda text: text.replace("\n", "\r"), [2, 3]),
    "mixed": (lambda text: text.replace("\n", "\r\n", 1).rstrip(), [2, 3]),
    "packed": (lambda text: gzip.compress(text.encode()), [2, 3]),
    "titled": (lambda text: f'sep=,\nCapability; 5" pipes, 2024\n\n{text}', [5, 6]),
    "airy": (lambda text: text.replace("\n", "\n\n,,\n"), [4, 7]),
    "padded": (lambda text: text.replace(",", " , "), [2, 3]),
    "quoted": (
        lambda text: "".join(f'"{line.replace(",", chr(34) + ", " + chr(34))}" \n' for line in text.split()),
        [2, 3],
    ),
    "margins": (lambda text: "".join(f",{line},,\n" for line in text.split()), [2, 3]),
    "headings": (lambda text: text.replace(HEADER, "Resource,Billing-Period,MW"), [2, 3]),
    "notes": (
        lambda text: text.replace("mw\n", "mw,note\n").replace("5\n", '5,"a\nb"\n').replace(",2\n", ",2,\n"),
        [2, 4],
    ),
    "total": (lambda text: text + "Total,,3.5\n", [2, 3]),
    "joined": (lambda text: text.replace("5\n", f"5\n{HEADER}\n"), [2, 4]),
    "commented": (lambda text: f"# {HEADER}\n" + text.replace("5\n", "5\n# later\n"), [3, 5]),
}


def test_every_form_of_text_gives_the_same_rows_at_their_own_lines(folder):
    folder.load(
        {f"registered_capability/{name}.csv": save(rows_for(f"é{name}")) for name, (save, _) in FORMS.items()}
    )
    assert folder.lines("registered_capability", "* exclude (source_file)") == sorted(
        f"é{name},{values},{line}"
        for name, (_, lines) in FORMS.items()
        for values, line in zip(["2024-07,1.500", "2024-08,2.000"], lines, strict=True)
    )
    assert folder.findings() == {
        ("extra_columns", "registered_capability/notes.csv"),
        ("total_row", "registered_capability/total.csv"),
    }


def test_a_windows_letter_far_down_a_file_is_read(folder):
    rows = "".join(f"{'R' * 100}{n},2024-07\n" for n in range(11_000))
    folder.load({"data_failures.csv": f"resource_id,billing_period\n{rows}Côté,2024-07\n".encode("cp1252")})
    assert folder.lines("data_failures", "resource_id", "source_line = 11002") == ["Côté"]


def test_a_participant_may_be_called_total(folder):
    folder.load({"registered_capability.csv": f"{HEADER}\nTotal,2024-07,1\nTOTAL,,1\nGrand total\n"})
    assert folder.lines("registered_capability") == ["Total,2024-07,1.000"]


def test_a_workbook_with_typed_cells(folder):
    rows = [
        [],
        [None, "Activations"],
        [None, "Resource ID", "Date", "First Hour", "Last Hour", "Kind", "Excused"],
        [None, "007", date(2024, 7, 15), 13, 16.0, "Capacity Test", True],
        [],
        [None, 12, datetime(2024, 7, 16), "13", 14, "market", None],
    ]
    folder.load({"activations.xlsx": workbook(Notes=[["Read me"]], Data=rows)})
    assert folder.lines("activations", "* exclude (source_file)") == [
        "007,2024-07-15,13,16,capacity_test,True,4",
        "12,2024-07-16,13,14,market,False,6",
    ]
    assert folder.findings() == {("unread_sheets", "activations.xlsx")}


def test_a_workbooks_table_may_start_far_down(folder):
    folder.load(
        {"holidays.xlsx": workbook(Sheet=[[]] * 7 + [[None, None, "date"], [None, None, "2024-07-01"]])}
    )
    assert folder.lines("holidays", "holiday_date, source_line") == ["2024-07-01,9"]


def test_a_failed_cell_of_a_workbook_is_not_a_blank(folder):
    header = ["obligation_period", "resource_id", "cleared_ucap_mw", "price"]
    rows = [
        header,
        ["2024-summer", "A", 1, "#N/A"],
        ["2024-summer", "B", 1, "=1+1"],
        ["2024-summer", "#REF!", 1],
    ]
    refusal = folder.refusal({"obligations.xlsx": workbook(Sheet=rows)})
    assert sorted((problem.line, problem.column) for problem in refusal.problems) == [
        (2, "price"),
        (3, "price"),
        (4, "resource_id"),
    ]


def test_parquet_with_its_own_types(folder):
    folder.path.mkdir()
    folder.connection.execute(
        f"""copy (select 'M' as meter_id, timestamptz '2024-07-15 18:05:00Z' as started_at,
            timestamp '2024-07-15 14:00' as ended_at, date '2024-07-16' as notified_date)
        to '{folder.path}/contributor_outages.parquet';
        copy (select timestamp '2024-07-15' as date, 13::double as hour, 0.1::double + 0.2 as price)
        to '{folder.path}/hourly_prices.parquet'"""
    )
    assert folder.load().lines("contributor_outages") == [
        "M,2024-07-15 13:05:00,2024-07-15 14:00:00,2024-07-16"
    ]
    assert folder.lines("hourly_prices", "*") == ["2024-07-15,13,0.30,,hourly_prices.parquet,1"]


def test_files_that_are_refused_whole_or_by_row(folder):
    table = [HEADER.split(","), ["A", "2024-07", 1]]
    faults = {
        "empty.csv": ("", "empty_file"),
        "blank.csv": ("\n \n", "empty_file"),
        "nothing.csv": ("a,b\n1,2\n", "no_header"),
        "lacking.csv": ("resource_id,mw\nA,1\n", "missing_column"),
        "twice.csv": (f"{HEADER},MW\nA,2024-07,1,2\n", "repeated_column"),
        "short.csv": (f"{HEADER}\nB,2024-07,1\nB,2024", "row_cut_short"),
        "long.csv": (f"{HEADER}\nC,2024-07,1,234.5\n", "row_too_long"),
        "quote.csv": (f'{HEADER},note\nD,2024-07,1,"open\nD,2024-08,1,x\n', "unclosed_quote"),
        "sum.csv": (f"{HEADER}\nE,2024-07,1\n,,1\n", "missing_value"),
        "page.csv": ("<!DOCTYPE html><html>Not found</html>", "not_a_table"),
        "cut.csv.gz": (gzip.compress(rows_for("F").encode())[:-9], "unreadable_file"),
        "cut.xlsx": (workbook(Sheet=table)[:900], "unreadable_file"),
        "cut.parquet": (b"PAR1\x15\x00", "unreadable_file"),
        "old.xlsx": (b"\xd0\xcf\x11\xe0 and so on", "unreadable_file"),
        "sheets.xlsx": (workbook(May=table, June=table), "several_sheets"),
    }
    for name, (content, code) in faults.items():
        path = f"registered_capability_{name}"
        assert folder.codes({path: content}) == {path: code}
        folder.write({path: None})


def test_a_refusal_has_every_kind_with_its_place_and_true_total(folder):
    prices = "Title\nDate,HE,Price\n" + "".join(f"2024-07-15,{hour},n/a\n" for hour in range(1, 26))
    refusal = folder.refusal(
        {
            "hourly_prices.csv": prices,
            "testing_windows.csv": "first_date,last_date\n\n2024-07-15,2024-07-14\n",
        }
    )
    assert refusal.counts == {"bad_hour": 1, "not_a_number": 25, "out_of_order": 1}
    assert [problem.place for problem in refusal.problems] == [
        "hourly_prices.csv, line 27, column HE, value '25'",
        *(f"hourly_prices.csv, line {line}, column Price, value 'n/a'" for line in range(3, 8)),
        "testing_windows.csv, line 3, column last_date, value '2024-07-14'",
    ]
    assert "daylight time" in refusal.problems[0].message


def test_a_misspelled_optional_column_is_a_warning(folder):
    folder.load(
        {"obligations.csv": "obligation_period,resource_id,cleared_ucap_mw,prise\n2024-summer,A,1,5\n"}
    )
    assert folder.lines("load_findings", "severity, code, column_name") == ["warning,misspelled_column,prise"]
