"""Plain tables for a terminal or a log. Cells are text, never markup, and are never cut."""

import shutil
from collections.abc import Iterable, Sequence
from decimal import Decimal

from rich import box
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


def _cell(value: object) -> Text:
    return Text("" if value is None else dollars(value) if isinstance(value, Decimal) else str(value))
