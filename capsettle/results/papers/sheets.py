"""Statements as sheets: their summaries on one, and each kind of table on another, where it can be filtered."""

from collections.abc import Iterator, Sequence
from datetime import date
from typing import Any

from capsettle.results.papers.paper import Cell, Figure, Label, Paper, SummaryLine, Table
from capsettle.results.workbook import HEADER_STYLE, write_cell

LETTER_PAPER = 1
WIDEST_COLUMN = 42
SUMMARY_WIDTHS = (68, 20)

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
        sheet, place, ends = self._new_sheet("Statement"), 0, []
        sheet.hide_gridlines(2)
        for column, width in enumerate(SUMMARY_WIDTHS):
            sheet.set_column(column, column, width)
        for paper in papers:
            for cells, style in _summary_rows(paper):
                self._write(sheet, place, cells, text_wrap=True, **style)
                place += 1
            ends.append(place)
        sheet.set_h_pagebreaks(ends[:-1])

    def add_tables(self, tables: Sequence[tuple[Paper, Table]]) -> None:
        paper, first = tables[-1]
        names = ["Statement", "From", "Site", "Meter", *first.columns, "Notes"]
        rows = [row for each in tables for row in _table_rows(*each)]
        figures = range(4 + first.first_figure, len(names) - 1)
        sheet = self._new_sheet(first.name)
        sheet.set_landscape()
        for column, name in enumerate(names):
            # With room for the filter's button.
            width = max(len(name) + 5, *(len(str(row[column] or "")) + 3 for row in rows))
            sheet.set_column(column, column, min(width, WIDEST_COLUMN))
        self._write(sheet, 0, [first.heading], **_TITLE)
        self._write(sheet, 1, [paper.recipient], align="left")
        for column, name in enumerate(names):
            side = {"align": "right", "indent": 2} if column in figures else {}
            write_cell(sheet, 3, column, name, self._format(**HEADER_STYLE, **side))
        for place, row in enumerate(rows, 4):
            self._write(sheet, place, row, text_wrap=True, bottom=1, bottom_color="#C8CFD8")
        sheet.autofilter(3, 0, 3 + len(rows), len(names) - 1)
        sheet.freeze_panes(4, 0)
        sheet.repeat_rows(0, 3)
        notes = dict.fromkeys(note for _, table in tables for note in table.notes)
        for place, note in enumerate(notes, 5 + len(rows)):
            self._write(sheet, place, [note], **_SMALL)

    def _new_sheet(self, name: str) -> Any:
        sheet = self._book.add_worksheet(name)
        sheet.set_paper(LETTER_PAPER)
        sheet.fit_to_pages(1, 0)
        sheet.set_footer("&L&A&RPage &P of &N")
        return sheet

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


def _number_format(figure: Figure) -> str:
    digits = f"#,##0.{'0' * figure.places}".rstrip(".") + "%" * figure.suffix.startswith("%")
    prefix, suffix = (f'"{text}"' if text else "" for text in (figure.prefix, figure.suffix.lstrip("%")))
    return f"{prefix}{digits}{suffix}_);-{prefix}{digits}{suffix}_)"
