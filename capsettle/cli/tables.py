"""Plain tables for a terminal or a log. Cells are text, never markup, and are never cut."""

import re
import shutil
from collections.abc import Iterable, Sequence
from decimal import Decimal

import click
from rich import box
from rich.cells import cell_len
from rich.console import Console
from rich.table import Table
from rich.text import Text

UNLIMITED = 10_000


def screen_width() -> int:
    return shutil.get_terminal_size(fallback=(120, 24)).columns


def dollars(amount: Decimal) -> str:
    return f"{amount:,.2f}"


def print_table(
    headers: Sequence[str], rows: Iterable[Sequence[object]], footer: Sequence[object] = ()
) -> None:
    """Columns that hold numbers are set to the right, and decimals are shown as dollars."""
    body = list(rows)
    table = Table(box=box.SIMPLE, show_edge=False, pad_edge=False, show_footer=bool(footer))
    for index, header in enumerate(headers):
        is_numeric = any(isinstance(row[index], Decimal | int) for row in body)
        table.add_column(
            Text(header), _cell(footer[index] if footer else None), justify="right" if is_numeric else "left"
        )
    for row in body:
        table.add_row(*map(_cell, row))
    console = Console(width=UNLIMITED, highlight=False)
    console.print(table)
    console.print()


def print_exact_table(headers: Sequence[str], rows: Sequence[Sequence[object]]) -> None:
    """Every decimal keeps its places. It is quick enough for any number of rows, which rich is not."""
    columns = []
    for index, header in enumerate(headers):
        values = [row[index] for row in rows]
        is_numeric = any(type(value) in (Decimal, int, float) for value in values)
        cells = [_exact(value) for value in (header, *values)]
        width = max(map(cell_len, cells))
        cells.insert(1, "─" * width)
        gaps = [" " * (width - cell_len(cell)) for cell in cells]
        columns.append(
            [gap + cell if is_numeric else cell + gap for gap, cell in zip(gaps, cells, strict=True)]
        )
    click.echo("\n".join("   ".join(line).rstrip() for line in zip(*columns, strict=True)))


def _exact(value: object) -> str:
    if isinstance(value, Decimal):
        return f"{value:,f}"
    return printable("" if value is None else str(value).lower() if isinstance(value, bool) else str(value))


def printable(text: str) -> str:
    """A line break would spoil a table, and an escape code would command the terminal."""
    return re.sub(r"[\x00-\x1f\x7f-\x9f]", lambda control: repr(control[0])[1:-1], text)


def _cell(value: object) -> Text:
    return Text("" if value is None else dollars(value) if isinstance(value, Decimal) else str(value))
