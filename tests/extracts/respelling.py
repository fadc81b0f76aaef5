"""A clean extract, saved again as people and spreadsheets save it."""

import csv
import io
from dataclasses import dataclass, field
from datetime import date, datetime
from decimal import Decimal

from tests.extracts.folders import workbook

DECIMALS = ("mw", "mwh", "kwh", "price", "dollars", "factor")


def dated(form):
    return {
        "date": lambda text: date.fromisoformat(text).strftime(form),
        "timestamp": lambda text: datetime.fromisoformat(text).strftime(form[:8] + " %H:%M"),
    }


def numbered(respell):
    return dict.fromkeys(DECIMALS, lambda text: respell(Decimal(text)))


def monthly(form):
    return {"billing_period": lambda text: date.fromisoformat(f"{text}-01").strftime(form)}


def yes_no(yes, no):
    return {"boolean": lambda text: yes if text == "true" else no}


@dataclass
class Style:
    cells: dict = field(default_factory=dict)
    heading: object = lambda column: column.name
    layout: object = lambda rows: rows
    delimiter: str = ","
    encoding: str = "utf-8"
    line_end: str = "\n"
    extension: str = "csv"
    needs_late_day: bool = False

    def saved(self, extract, header, rows):
        columns = [extract.column(name) for name in header]
        cells = dict(self.cells)
        days = [
            row[n] for row in rows for n, column in enumerate(columns) if column.type == "date" and row[n]
        ]
        if self.needs_late_day and not any(int(day[8:]) > 12 for day in days):
            del cells["date"], cells["timestamp"]  # No row would settle the order.

        def respelled(text, column):
            if column.open_end and not text:
                return "9999-12-31"
            return cells.get(column.type, str)(text) if text else None

        table = self.layout(
            [list(map(self.heading, columns)), *(list(map(respelled, row, columns)) for row in rows)]
        )
        if self.extension == "xlsx":
            return workbook(Sheet1=table)
        text = io.StringIO()
        csv.writer(text, delimiter=self.delimiter, lineterminator=self.line_end).writerows(table)
        return text.getvalue().encode(self.encoding)


STYLES = {
    "European": Style(
        numbered(lambda number: f"{number:.10f}".replace(".", ",")) | dated("%d/%m/%Y") | yes_no("1", "0"),
        layout=lambda rows: [["Données de l'été"], [], *rows],
        delimiter=";",
        encoding="cp1252",
        line_end="\r\n",
        needs_late_day=True,
    ),
    "accountant": Style(
        numbered(lambda number: f"({-number:,})" if number < 0 else f"{number:,}")
        | {"price": lambda text: f"${Decimal(text):,.2f}"}
        | dated("%m/%d/%Y")
        | monthly("%b-%y")
        | yes_no("TRUE", "FALSE"),
        heading=lambda column: column.name.replace("_", " ").title(),
        layout=lambda rows: [*rows, ["Total", *[""] * (len(rows[0]) - 1)]],
        encoding="utf-8-sig",
        needs_late_day=True,
    ),
    "Unicode text": Style(
        dated("%d-%b-%Y")
        | yes_no("Y", "N")
        | {"obligation_period": lambda text: f"{text[5:].title()} {text[:4]}"}
        | {"code": lambda text: text.replace("_", " ").title()},
        heading=lambda column: {"trading_date": "Date", "hour_ending": "HE"}.get(column.name, column.name),
        layout=lambda rows: [["", *reversed(row), "" if n else "Notes"] for n, row in enumerate(rows)],
        delimiter="\t",
        encoding="utf-16",
        extension="txt",
    ),
    "mainframe": Style(
        numbered(lambda number: f"{number:.12E}")
        | dated("%Y%m%d")
        | {"timestamp": str, "text": "  {} ".format, "code": lambda text: text.replace("_", "-").upper()},
        heading=lambda column: (
            "HOUR" if column.name == "hour_ending" else column.name.replace("_", "-").upper()
        ),
        layout=lambda rows: [line for row in rows for line in (row, [])],
        delimiter="|",
        line_end="\r",
    ),
    "data frame": Style(
        dict.fromkeys(["hour", "interval", "integer"], "{}.0".format)
        | dated("%Y/%m/%d 00:00:00")
        | monthly("%Y-%m-%d")
        | yes_no("yes", "no"),
        layout=lambda rows: [[n - 1 if n else "", *row] for n, row in enumerate(rows)],
    ),
    "workbook": Style(
        numbered(float)
        | dict.fromkeys(["hour", "interval", "integer"], int)
        | {"date": date.fromisoformat, "timestamp": datetime.fromisoformat}
        | {"billing_period": lambda text: date.fromisoformat(f"{text}-01")}
        | yes_no(True, False),
        extension="xlsx",
    ),
}
