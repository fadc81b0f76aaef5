"""Workbooks. LibreOffice saved those called `calculated`, and the library xlwt wrote `uncalculated.xls`."""

import io
import re
import zipfile
from pathlib import Path

import openpyxl
import pytest

from capsettle.extracts.notes import Unreadable
from capsettle.extracts.workbooks import sheets_of
from tests.extracts.folders import ods, ods_row, workbook, zipped

SAVED = Path(__file__).parent / "workbooks"
SHEET = "xl/worksheets/sheet1.xml"
OBLIGATIONS = [["obligation_period", "resource_id", "cleared_ucap_mw", "price"], ["2024-summer", "A", 1, 7]]


@pytest.mark.parametrize("kind", ["xlsm", "xls", "ods"])
def test_a_spreadsheets_cells_read_alike_in_every_format(kind):
    visible, hidden = sheets_of(SAVED / f"calculated.{kind}")
    rows = dict(visible.rows())
    assert rows[2][:6] == ["007", "Côté  B", "2024-07-15", "2024-07-15 13:00:00", "13:05:00", "24:00:00"]
    # Six formulas, and two times that fall a little short.
    assert rows[3][:8] == ["367.41", "0", "", "#DIV/0!", "#N/A", "ab", "2024-07-15 13:00:00", "24:00:00"]
    assert (visible.is_visible, hidden.name, hidden.is_visible) == (True, "Old", False)


def with_price(cell, prefix="", parts=None, settings=""):
    with zipfile.ZipFile(io.BytesIO(workbook(Sheet=OBLIGATIONS))) as book:
        found = {name: book.read(name).decode() for name in book.namelist()}
    sheet = re.sub('<c r="D2".*?</c>', cell, found[SHEET])
    found[SHEET] = re.sub("<(/?)(?=[a-z])", rf"<\1{prefix}", sheet).replace(
        "xmlns=", "xmlns:x=" if prefix else "xmlns="
    )
    found["xl/workbook.xml"] = re.sub("<calcPr.*?>", f"<calcPr {settings}/>", found["xl/workbook.xml"])
    return zipped(found | (parts or {}))


ZERO = '<c r="D2"><f>300+67.41</f><v>0</v></c>'
FORMULA = '<table:table-cell table:formula="of:=1"/></table:table-row>'
UNCALCULATED = {
    "prefixed.xlsx": with_price('<c r="D2"><f>1+1</f></c>', "x:"),
    "shared.xlsx": with_price('<c r="D2"><f t="shared" si="0"/><v/></c>'),
    "as_text.xlsm": with_price('<c t="str">\n <f>1+1</f>\n</c>'),
    "zero.xlsx": with_price(ZERO, settings='fullCalcOnLoad="1"'),
    "manual.xlsx": with_price(ZERO, "x:", settings='calcMode="manual" calcOnSave="0"'),
    "old.xls": (SAVED / "uncalculated.xls").read_bytes(),
    "open.ods": ods(
        ods_row(*OBLIGATIONS[0]), ods_row(*OBLIGATIONS[1][:3]).replace("</table:table-row>", FORMULA)
    ),
}


@pytest.mark.parametrize("name", UNCALCULATED)
def test_a_formula_that_was_never_calculated_is_refused(folder, name):
    [problem] = folder.refusal({f"obligations_{name}": UNCALCULATED[name]}).problems
    assert (problem.line, problem.column) == (2, "price")
    assert "formula" in str(problem)


def test_a_formula_may_come_to_nothing(folder):
    for content in (
        with_price(ZERO),
        with_price(ZERO, "", {"xl/calcChain.xml": "<a/>"}, 'fullCalcOnLoad="1"'),
    ):
        assert folder.load({"obligations.xlsx": content}).lines("obligations", "price") == ["0.00"]


def test_repeated_rows_keep_their_lines(folder):
    rows = [ods_row("", rows=3), ods_row("date"), ods_row("2024-<text:span>07</text:span>-01", rows=2)]
    folder.load({"holidays.ods": ods(*rows, ods_row("2024-08-05"), ods_row("", rows=10**6, columns=16384))})
    assert folder.lines("holidays", "holiday_date, source_line") == ["2024-07-01,5", "2024-08-05,7"]


def test_hidden_sheets_are_named(folder):
    book = openpyxl.load_workbook(
        io.BytesIO(workbook(Now=OBLIGATIONS, Old=OBLIGATIONS, Lists=[["x"]], Bare=[]))
    )
    for sheet in book.worksheets[1:]:
        sheet.sheet_state = "hidden"
    folder.path.mkdir()
    book.save(folder.path / "obligations.xlsx")
    assert folder.load().lines("load_findings", "severity, message") == [
        "info,Passed over the hidden sheet Lists.",
        "warning,Passed over the hidden sheet Old.",
    ]


def test_an_old_workbook_that_is_cut_short_or_reaches_too_far_is_refused(tmp_path):
    content, path = (SAVED / "uncalculated.xls").read_bytes(), tmp_path / "a.xls"
    formula = re.search(rb"\x06\x00..(\x01\x00\x03\x00)", content, re.S)
    far = content[: formula.start(1)] + b"\xff" * 4 + content[formula.end(1) :]
    for words, faulty in (("12,000,000", far), ("not a whole workbook", content[:2000])):
        path.write_bytes(faulty)
        with pytest.raises(Unreadable, match=words):
            sheets_of(path)
