"""Statements as sheets: their summaries on one, and each kind of table on another, where it can be filtered."""

from collections.abc import Iterator, Sequence
from datetime import date
from textwrap import wrap
from typing import Any
from unicodedata import east_asian_width

from capsettle.results.papers.paper import Cell, Figure, Label, Paper, SummaryLine, Table
from capsettle.results.workbook import HEADER_STYLE, write_cell

LETTER_PAPER = 1
WIDEST_COLUMN = 32
SUMMARY_WIDTHS = (56, 18)
LINE_POINTS = 15
TALLEST_ROW = 409

_TITLE = {"bold": True, "font_size": 14, "font_color": "#1F3A5F"}
_SMALL = {"font_color": "#555555", "font_size": 9}
_ALERT = {"bold": True, "font_color": "#A32014"}


def add_sheets(book: Any, papers: Sequence[Paper]) -> None:
    sheets = _Sheets(book)
    sheets.add_summaries(papers)
    kinds: dict[str, list[tuple[Paper, Table]]] = {}
    for paper in papers:
        for table in paper.tables:
            kinds.setdefault(table.name, []).append((paper, table))
    for _, tables in sorted(kinds.items(), reverse=True):
        sheets.add_tables(tables)


class _Sheets:
    def __init__(self, book: Any):
        self._book = book
        self._formats: dict[str, Any] = {}

    def add_summaries(self, papers: Sequence[Paper]) -> None:
        sheet, place, ends = self._new_sheet("Statement", SUMMARY_WIDTHS), 0, []
        for paper in papers:
            for cells, style in _summary_rows(paper):
                self._write_wrapped(sheet, place, cells, SUMMARY_WIDTHS, **style)
                place += 1
            ends.append(place)
        sheet.set_h_pagebreaks(ends[:-1])

    def add_tables(self, tables: Sequence[tuple[Paper, Table]]) -> None:
        paper, first = tables[-1]
        names = ["Statement", "From", "Site", "Meter", *first.columns, "Notes"]
        columns = dict(
            zip(names, zip(*(row for each in tables for row in _table_rows(*each)), strict=True), strict=True)
        )
        # To print at a size that can be read, it leaves out what says nothing.
        columns = {name: cells for name, cells in columns.items() if any(cells)}
        source = ""
        if len(set(columns["From"])) == 1:
            source = f", from {columns.pop('From')[0]}"
        widths = [_width(name, cells) for name, cells in columns.items()]
        rows = list(zip(*columns.values(), strict=True))

        sheet = self._new_sheet(first.name, widths)
        sheet.set_landscape()
        sheet.fit_to_pages(1, 0)
        sheet.set_row(0, 1.5 * LINE_POINTS)
        self._write(sheet, 0, [first.heading], **_TITLE)
        self._write(sheet, 1, [f"To {paper.recipient}{source}"])
        sheet.set_row(3, 2 * LINE_POINTS)
        for column, name in enumerate(columns):
            side = {"align": "right", "indent": 2} if name in first.columns[first.first_figure :] else {}
            write_cell(sheet, 3, column, name, self._format(**HEADER_STYLE, **side, text_wrap=True))
        for place, row in enumerate(rows, 4):
            self._write_wrapped(sheet, place, row, widths, bottom=1, bottom_color="#C8CFD8")
        sheet.autofilter(3, 0, 3 + len(rows), len(columns) - 1)
        sheet.freeze_panes(4, 0)
        sheet.repeat_rows(0, 3)
        notes = dict.fromkeys(note for _, table in tables for note in table.notes)
        for place, line in enumerate(
            (line for note in notes for line in wrap(note, sum(widths))), 5 + len(rows)
        ):
            self._write(sheet, place, [line], **_SMALL)

    def _new_sheet(self, name: str, widths: Sequence[int]) -> Any:
        sheet = self._book.add_worksheet(name)
        for column, width in enumerate(widths):
            sheet.set_column(column, column, width)
        sheet.hide_gridlines(2)
        sheet.set_paper(LETTER_PAPER)
        sheet.set_margins(left=0.5, right=0.5)
        sheet.set_footer("&L&A&RPage &P of &N")
        return sheet

    def _write_wrapped(
        self, sheet: Any, row: int, cells: Sequence[Cell], widths: Sequence[int], **style: Any
    ) -> None:
        """Not every spreadsheet fits a row to its text."""
        lines = [
            len(wrap(cell, width * len(cell) // _breadth(cell)))
            for cell, width in zip(cells, widths, strict=False)
            if cell and isinstance(cell, str)
        ]
        line_points = LINE_POINTS * max(1, style.get("font_size", 11) / 11)
        sheet.set_row(row, min(1 + line_points * max([1, *lines]), TALLEST_ROW))
        self._write(sheet, row, cells, text_wrap=True, **style)

    def _write(self, sheet: Any, row: int, cells: Sequence[Cell], **style: object) -> None:
        for column, cell in enumerate(cells):
            if isinstance(cell, Figure):
                shown = self._format(**style, num_format=_number_format(cell))
                write_cell(sheet, row, column, cell.value, shown)
            else:
                kind = "yyyy-mm-dd" if isinstance(cell, date) else "@"
                shown = self._format(**{"align": "left", **style}, num_format=kind)
                if cell:
                    write_cell(sheet, row, column, cell, shown)
                else:
                    sheet.write_blank(row, column, None, shown)

    def _format(self, **style: object) -> Any:
        if (key := repr(style)) not in self._formats:
            self._formats[key] = self._book.add_format({"valign": "top", **style})
        return self._formats[key]


def _summary_rows(paper: Paper) -> Iterator[tuple[Sequence[Cell], dict[str, Any]]]:
    def line(each: SummaryLine) -> tuple[Sequence[Cell], dict[str, Any]]:
        return [each.label, each.amount], {"bold": True, "top": 1} if each.is_total else {}

    yield [f"Payout statement, {paper.month}"], _TITLE
    yield [paper.status], _ALERT if paper.is_draft else {}
    yield [], {}
    yield ["To"], _SMALL
    yield [paper.recipient], {"bold": True}
    if paper.customer_id != paper.recipient:
        yield [f"Customer {paper.customer_id}"], _SMALL
    yield ["From"], _SMALL
    yield [paper.sender], {"bold": True}
    yield [], {}
    yield from map(line, paper.summary)
    yield [], {}
    for message in paper.messages:
        yield [message], {}
    yield ["Amounts are in Canadian dollars, and a minus lowers your pay."], _SMALL
    if paper.tables:
        yield [f"For the details, see: {', '.join(table.name for table in paper.tables)}."], _SMALL
    yield [], {}


def _table_rows(paper: Paper, table: Table) -> Iterator[list[Cell]]:
    month = f"{paper.month} (draft)" if paper.is_draft else paper.month
    for site in table.sites:
        for label, *cells in site.rows:
            assert isinstance(label, Label)
            yield [month, paper.sender, site.name, site.meter_id, label.text, *cells, label.detail]


def _width(name: str, cells: Sequence[Cell]) -> int:
    """A heading may take two lines, and shares the second with the filter's button."""
    widest = max(_breadth(str(cell or "")) for cell in cells)
    return min(max(widest + 2, *(len(word) + 5 for word in name.split())), WIDEST_COLUMN)


def _breadth(text: str) -> int:
    """In digits' widths, roughly."""
    return round(sum(2 if east_asian_width(each) in "WF" else 1.3 if each.isupper() else 1 for each in text))


def _number_format(figure: Figure) -> str:
    digits = f"#,##0.{'0' * figure.places}".rstrip(".") + "%" * figure.suffix.startswith("%")
    prefix, suffix = (f'"{text}"' if text else "" for text in (figure.prefix, figure.suffix.lstrip("%")))
    return f"{prefix}{digits}{suffix}_);-{prefix}{digits}{suffix}_)"
