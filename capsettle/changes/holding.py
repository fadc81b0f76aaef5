"""The days of the rows that hold beyond their own date."""

from collections.abc import Mapping
from datetime import date, timedelta
from operator import itemgetter

from capsettle.changes.inputs import Listed
from capsettle.changes.readers import HELD_UNTIL_REPLACED
from capsettle.changes.results import ChangedInput
from capsettle.changes.times import Span, days_of


class Holding:
    """On one side."""

    def __init__(self, listed: Listed):
        self._ends: dict[tuple[str, ...], date] = {}
        for extract, (subject, start) in HELD_UNTIL_REPLACED.items():
            later: dict[str, date] = {}
            for cells in sorted((row.values for row in listed[extract]), key=itemgetter(start), reverse=True):
                self._ends[extract, cells[subject], cells[start]] = later.get(cells[subject], date.max)
                # A month starts on its first day.
                later[cells[subject]] = date.fromisoformat(f"{cells[start]}-01"[:10]) - timedelta(days=1)
        self._contingent = {
            (row.values["resource_id"], row.values["obligation_period"])
            for row in listed["obligations"]
            if row.values.get("is_contingent") == "true"
        }

    def days(self, change: ChangedInput, cells: Mapping[str, str], own: Span) -> Span:
        if columns := HELD_UNTIL_REPLACED.get(change.extract):
            end = self._ends[change.extract, cells[columns[0]], cells[columns[1]]]
            return Span(own.first, min(end, own.last) if "last_date" in cells else end)
        is_link = change.extract == "buyouts" or "is_contingent" in change.changed_columns
        if is_link and (cells["resource_id"], cells["obligation_period"]) in self._contingent:
            # A buy-out of a contingent obligation can end the other season's too.
            year = cells["obligation_period"][:4]
            return Span(days_of(f"{year}-summer").first, days_of(f"{year}-winter").last)
        return own
