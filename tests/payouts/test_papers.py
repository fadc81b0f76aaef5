"""How a statement is laid out, whatever its names and however many its sites."""

from dataclasses import replace
from decimal import Decimal

import pypdfium2
import pytest
import xlsxwriter
from openpyxl import load_workbook

from capsettle import Warehouse
from capsettle.results.papers import Printer, add_sheets
from capsettle.results.papers.paper import (
    Figure,
    Label,
    Paper,
    Site,
    SummaryLine,
    Table,
    dollars,
    exact,
    percent,
)
from capsettle.results.papers.wording import PLAIN_NAMES
from tests.results.outputs import pdf_pages

SCRIPTS = [
    "Société Łódź Nguyễn office",
    "Ελληνική Εταιρεία",
    "Московский завод",
    "شركة النور للطاقة",
    "מפעלי אור בע״מ",
    "श्री कृष्ण कुमार कंपनी",
    "ਪੰਜਾਬ ਸਿੰਘ ਫੈਕਟਰੀ",
    "ગુજરાતી ઉદ્યોગ",
    "বাংলা শিল্প কোম্পানি",
    "தமிழ் நிறுவனம்",
    "తెలుగు పరిశ్రమ",
    "ಕನ್ನಡ ಕಾರ್ಖಾನೆ",
    "മലയാളം കമ്പനി",
    "บริษัท น้ำแข็งไทย จำกัด",
    "北京电力公司 臺灣電力",
    "東京でんき株式会社",
    "한국전력 공사",
    "ᐊᓂᔑᓈᐯ ᐃᓄᒃᑎᑐᑦ",
]
MARKUP = [
    "=1+1",
    "@SUM(A1)",
    '#panic("x")',
    "*a* _b_ $c$ \\n -- 'd' // e",
    "<b>x</b> &amp;",
    "<r>x</r>",
    "{=A1}",
]
TOTAL = SummaryLine("Total to pay you", dollars(Decimal(12)), is_total=True)


def paper(recipient, sites):
    rows = [[Label("Payment", "Its workings."), dollars(Decimal("1234.5"))]]
    listed = [Site(name, f"M{number}", rows) for number, name in enumerate(sites)]
    table = Table(
        "Sites", "What your sites earned", ("Item", "Amount"), 1, listed, ("Earned", TOTAL.amount), ["A"]
    )
    return Paper("AGG", recipient, "C1", "May 2024", "Issued", False, TOTAL, [], [TOTAL], [table])


@pytest.fixture(scope="module")
def printer():
    return Printer()


def unspaced(text):
    """A reader guesses at the spaces."""
    return "".join(text.split())


def test_names_in_any_script_are_drawn_in_our_own_fonts_and_stay_text(tmp_path):
    printer = Printer()
    assert printer.write([paper("ANN", SCRIPTS + MARKUP)], tmp_path / "a.pdf") == []
    text = unspaced("".join(pdf_pages(tmp_path / "a.pdf")))
    assert [name for name in SCRIPTS + MARKUP if unspaced(name) not in text] == []
    assert "_helped" not in vars(printer)


def test_a_word_in_outlines_is_drawn_where_its_text_is(printer, tmp_path):
    words = ["कुमार", "النور", "จำกัด"]
    printer.write([paper("ANN", words)], tmp_path / "a.pdf")
    with pypdfium2.PdfDocument(tmp_path / "a.pdf") as document:
        text, pixels = document[0].get_textpage(), document[0].render(scale=3, grayscale=True).to_numpy()
        for word in words:
            start, count = text.search(word).get_next()
            left, bottom, right, top = (
                round(3 * each) for each in text.get_charbox(start + count - 1, loose=True)
            )
            assert pixels[3 * 792 - top : 3 * 792 - bottom, left:right].min() < 60, word


def test_a_character_that_no_font_has_is_named_and_kept(printer, tmp_path):
    # Unicode has given these to no script.
    name = "Mill \u0378\u0379 Road"
    assert printer.write([paper(name, [name])], tmp_path / "a.pdf") == ["\u0378", "\u0379"]
    assert unspaced(pdf_pages(tmp_path / "a.pdf")[0]).count(unspaced(name)) == 3


def test_many_sites_go_on_under_the_same_headings_and_each_statement_numbers_its_pages(printer, tmp_path):
    sites = [f"Store {number:03}" for number in range(200)]
    printer.write(
        [paper("ANN", sites), replace(paper("ANN", ["Shed"]), month="June 2024")], tmp_path / "a.pdf"
    )
    *may, june = pdf_pages(tmp_path / "a.pdf")
    assert len(may) > 5
    for number, page in enumerate(may, 1):
        assert f"ANN · May 2024 · Issued Page {number} of {len(may)}" in page
        assert "Item Amount" in page
        assert page.count("Store") == page.count("$1,234.50") > 0
    assert [name for name in sites if "".join(may).count(name) != 1] == []
    assert "June 2024 · Issued Page 1 of 1" in june


@pytest.mark.parametrize(
    "name", ["W" * 300, "Long name " * 60, "電" * 300, "م" * 300, "க" * 300, "a\nb\x00c"], ids=len
)
def test_a_long_name_is_whole_and_within_the_margins(printer, tmp_path, name):
    assert printer.write([replace(paper(name, [name]), sender=name)], tmp_path / "a.pdf") == []
    assert "".join(pdf_pages(tmp_path / "a.pdf")).count(name[0]) >= 3 * name.count(name[0])
    with pypdfium2.PdfDocument(tmp_path / "a.pdf") as document:
        for page in document:
            text = page.get_textpage()
            for left, bottom, right, _ in map(text.get_rect, range(text.count_rects())):
                assert 50 < left <= right < 612 - 50
                assert bottom > 20


def test_in_a_workbook_names_are_text_and_amounts_are_numbers(tmp_path):
    with xlsxwriter.Workbook(tmp_path / "a.xlsx", {"constant_memory": True}) as book:
        add_sheets(book, [paper("=2+2", SCRIPTS + MARKUP)])
    book = load_workbook(tmp_path / "a.xlsx")
    assert [row[1:5] for row in book["Sites"].values if row[0] == "May 2024"] == [
        (name, f"M{number}", "Payment", 1234.5) for number, name in enumerate(SCRIPTS + MARKUP)
    ]
    assert ("=2+2", None) in book["Statement"].values
    assert {cell.data_type for sheet in book for row in sheet for cell in row} <= {"s", "n"}
    assert book["Sites"].print_title_rows == "$1:$4"


@pytest.mark.parametrize(
    ("figure", "shown"),
    [
        (dollars(Decimal("-1234567.50")), "−$1,234,567.50"),
        (dollars(Decimal("-0.00")), "$0.00"),
        (percent(Decimal("0.1300000000")), "13%"),
        (percent(Decimal("1.0000000000"), " share"), "100% share"),
        (percent(Decimal("0.3333333333")), "33.33333333%"),
        (exact(Decimal("0.8750000000"), 2), "0.875"),
        (exact(20), "20"),
        (Figure(Decimal("0.0125"), 3), "0.013"),
        (Figure(Decimal("-0.0004"), 3), "0.000"),
    ],
)
def test_how_a_figure_is_shown(figure, shown):
    assert str(figure) == shown


def test_plain_names_are_of_charges_in_the_catalogue():
    assert PLAIN_NAMES.keys() <= {each.charge for each in Warehouse.charges()}
