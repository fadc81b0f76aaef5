"""Which statements are due and still to make. Business days are those of the models' own calendar."""

import shutil
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from datetime import date
from pathlib import Path
from typing import NamedTuple

from duckdb import DuckDBPyConnection

from capsettle.extracts import Notes, input_files, paths_of
from capsettle.ledger import open_ledger
from capsettle.pipeline import throwaway
from capsettle.scheduling.settings import Settings
from capsettle.statements import last_versions
from capsettle.warehouse import has_table, scalar

# Each version's day, for each month from `$first` that has ended. Null is a day too long ago for the calendar.
_STATEMENT_DAYS = """
select strftime(month, '%Y-%m'), version, due.trading_date
from range(($first || '-01')::date, date_trunc('month', $day), interval 1 month) as months(month)
cross join unnest($days) with ordinality as versions(days_after, version)
left join reference.calendar as month_end on month_end.trading_date = last_day(month)
left join reference.calendar as due
    on due.is_business_day and due.business_day_number = month_end.business_day_number + days_after
where month_end.trading_date is null or due.trading_date <= $day
order by all
"""


class DueStatement(NamedTuple):
    billing_period: str
    version: int


def statements_due(day: date, settings: Settings) -> list[DueStatement]:
    """Those whose day this is."""
    return [each for each, due_on in _due_by(day, settings.first_period, settings).items() if due_on == day]


def first_scheduled_month(start: date, settings: Settings) -> str:
    """Where a schedule that starts on this day takes over, so that it leaves the years before it alone.

    That is the first month with a statement day still to come or, if it issues, the last one issued before that.
    """
    past = _due_by(start, settings.first_period, settings)
    last_version = len(settings.statement_days)
    closed = [month for (month, version), day in past.items() if version == last_version and day < start]
    first_open = _month_after(max(closed)) if closed else settings.first_period
    issued = versions_made(settings.warehouse) if settings.auto_issue else {}
    return min(first_open, max(issued, default=first_open))


def statements_owed(
    day: date, settings: Settings, first_month: str, settled_on: date | None = None
) -> dict[str, int]:
    """The version that each month should have reached by this day and has not, oldest first.

    Without issuing, the ledger never shows a day as done. So those up to `settled_on` are left out.
    """
    made = versions_made(settings.warehouse)
    first = max(first_month, settings.first_period, _first_settled_month(settings.warehouse))
    return {
        month: version
        for (month, version), due_on in _due_by(day, first, settings).items()
        if version > made.get(month, 0) and (settled_on is None or due_on > settled_on)
    }


def versions_made(warehouse: Path) -> dict[str, int]:
    if not warehouse.is_file():
        return {}
    with open_ledger(warehouse) as connection:
        return last_versions(connection)


def _first_settled_month(warehouse: Path) -> str:
    """A month before all the extracts can never be issued, so it is never owed."""
    if warehouse.is_file():
        with open_ledger(warehouse) as connection:
            if has_table(connection, "marts", "billing_periods"):
                return scalar(connection, "select min(billing_period) from marts.billing_periods") or ""
    return ""


def _month_after(month: str) -> str:
    years, months = divmod(int(month[5:]), 12)
    return f"{int(month[:4]) + years}-{months + 1:02}"


def _due_by(day: date, first_month: str, settings: Settings) -> dict[DueStatement, date]:
    with _calendar(day, settings) as connection:
        rows = connection.execute(
            _STATEMENT_DAYS, {"first": first_month, "day": day, "days": list(settings.statement_days)}
        ).fetchall()
    return {DueStatement(month, version): due_on or date.min for month, version, due_on in rows}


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
        files = input_files(settings.extracts_folder(), "raw", Notes())
        with paths_of(file for file in files if "holidays" in file.feeds) as paths:
            for file, path in paths.items():
                (folder / file).parent.mkdir(parents=True, exist_ok=True)
                shutil.copyfile(path, folder / file)
        with throwaway(folder, "+calendar", through=f"{day:%Y-%m}") as connection:
            yield connection
