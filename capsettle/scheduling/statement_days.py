"""Which months have a statement due on a day. Business days are those of the models' own calendar."""

import shutil
import tempfile
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from datetime import date
from pathlib import Path
from typing import NamedTuple

from duckdb import DuckDBPyConnection

from capsettle.extracts import Notes, input_files
from capsettle.ledger import open_ledger
from capsettle.pipeline import throwaway
from capsettle.scheduling.settings import Settings
from capsettle.warehouse import has_table, scalar


class DueStatement(NamedTuple):
    billing_period: str
    version: int


def statements_due(day: date, settings: Settings) -> list[DueStatement]:
    with _calendar(day, settings) as connection:
        return _due(connection, day, settings.statement_days)


def _due(connection: DuckDBPyConnection, day: date, statement_days: Sequence[int]) -> list[DueStatement]:
    # Not only last month: a month can have fewer than 20 business days.
    rows = connection.execute(
        """
        select month_end.billing_period, list_position($days, today.business_day_number - month_end.business_day_number)
            as version
        from reference.calendar as month_end, reference.calendar as today
        where month_end.trading_date = last_day(month_end.trading_date)
            and today.trading_date = $day and today.is_business_day and version > 0
        order by all
        """,
        {"day": day, "days": list(statement_days)},
    ).fetchall()
    return [DueStatement(*row) for row in rows]


@contextmanager
def _calendar(day: date, settings: Settings) -> Iterator[DuckDBPyConnection]:
    """The published calendar, or else one built from the holidays alone, which no other extract can spoil."""
    if settings.warehouse.is_file():
        with open_ledger(settings.warehouse) as connection:
            if has_table(connection, "reference", "calendar") and scalar(
                connection,
                "select count(*) = 2 from reference.calendar where trading_date in ($day, $day - 200)",
                {"day": day},
            ):
                yield connection
                return
    with tempfile.TemporaryDirectory(prefix="capsettle-calendar-") as name:
        folder = Path(name)
        (folder / "holidays_none.csv").write_text("holiday_date\n", encoding="utf-8")
        for file in input_files(settings.extracts_folder(), "raw", Notes()):
            if "holidays" in file.feeds:
                (folder / file.name).parent.mkdir(parents=True, exist_ok=True)
                shutil.copyfile(file.path, folder / file.name)
        with throwaway(folder, "+calendar", through=f"{day:%Y-%m}") as connection:
            yield connection
