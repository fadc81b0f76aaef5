"""The price reports that are XML."""

import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from pathlib import Path

from capsettle.extracts.cells import Field
from capsettle.extracts.notes import Unreadable, shown
from capsettle.extracts.reports.reading import (
    AS_PUBLISHED,
    HOUR,
    IF_NEEDED,
    Loaded,
    Targets,
    hours_read,
    insert,
    note_gaps,
    timestamp_in,
)
from capsettle.extracts.workspace import Workspace
from capsettle.extracts.xml_files import Element, elements


class _XmlReport:
    """A report whose rows are elements. `doc_id` is the name that the IESO gives it inside the file."""

    def __init__(self, work: Workspace, path: Path, targets: Targets, doc_id: str | None = None):
        self.work, self.path, self.doc_id = work, path, doc_id
        [(self.extract, self.table)] = targets.values()
        self.created_at: str | None = None
        self.delivery_date: str | None = None

    def elements_named(self, name: str) -> Iterator[Element]:
        for element in elements(self.path):
            if element.name == name:
                yield element
            elif element.name == "CreatedAt":
                self.created_at = timestamp_in(element.text)
            elif element.name == "DeliveryDate":
                self.delivery_date = element.text
            elif self.doc_id and (doc_id := element.attributes.get("docID", self.doc_id)) != self.doc_id:
                message = f"It is named as the {self.doc_id} report, but holds {shown(doc_id)}."
                raise Unreadable("wrong_report", message, "Download it again, under the IESO's name for it.")

    def load(self, headings: Sequence[str], rows: Iterable[Sequence[object]]) -> Loaded:
        """Each row is a line and the cells of the extract's columns, none of which may be blank."""
        cells = self.work.table_of("cells", {"line": "integer"} | dict.fromkeys(headings, "varchar"), rows)
        columns = tuple(replace(column, optional=False) for column in self.extract.columns)
        fields = [Field(HOUR, f'"{heading}"', heading) for heading in headings]
        count = insert(self.work, (replace(self.extract, columns=columns), self.table), cells, fields)
        return Loaded({self.extract.name: count}, self.created_at)


def read_interval_prices(work: Workspace, path: Path, targets: Targets) -> Loaded:
    report = _XmlReport(work, path, targets)
    headings = ["DeliveryDate", "DeliveryHour", "Interval", "MCP"]
    rows = [
        (
            each.line,
            re.sub(r"\W+", "_", each.nearest("IntertieZoneName").upper()),
            *map(each.nearest, headings),
        )
        for each in report.elements_named("IntervalPrice")
        if each.nearest("PriceType").lower() == "energy"
    ]
    if not rows:
        raise Unreadable("not_a_table", "This holds no five-minute energy prices.", AS_PUBLISHED)
    return report.load(["IntertieZoneName", *headings], rows)


def read_day_ahead_zonal_prices(work: Workspace, path: Path, targets: Targets) -> Loaded:
    report = _XmlReport(work, path, targets, "DAHourlyOntarioZonalPrice")
    headings = ["DeliveryDate", "PricingHour", "ZonalPrice"]
    priced = [
        each for each in report.elements_named("HourlyPriceComponents") if each.fields.get("ZonalPrice")
    ]
    if not priced:
        raise Unreadable("not_a_table", "This holds no day-ahead zonal prices.", AS_PUBLISHED)
    loaded = report.load(headings, [(each.line, *map(each.nearest, headings)) for each in priced])
    if hours := hours_read(work, report.table):
        note_gaps(work, "price", [hours[0] // 24 * 24 - 1, *hours, (hours[-1] // 24 + 1) * 24])
    return loaded


def read_real_time_zonal_prices(work: Workspace, path: Path, targets: Targets) -> Loaded:
    report = _XmlReport(work, path, targets, "RealtimeOntarioZonalPrice")
    headings = ["DeliveryDate", "DeliveryHour", "Interval", "LmpCap"]
    intervals = [each for each in report.elements_named("ZonalPrice") if "LmpCap" in each.fields]
    if not intervals and report.delivery_date:
        message = (
            "This is not the layout that PUB_RealtimeOntarioZonalPrice has had since 5 March 2026, "
            "and the earlier layout cannot be read."
        )
        fix = "Move it out of the folder, and give the hours that you need in real_time_zonal_prices."
        raise Unreadable("earlier_layout", message, fix)
    if not intervals:
        raise Unreadable("not_a_table", "This holds no real-time zonal prices.", AS_PUBLISHED)
    # A price is empty until its interval has run.
    priced = [each for each in intervals if each.fields["LmpCap"]]
    loaded = report.load(headings, [(each.line, *map(each.nearest, headings)) for each in priced])
    if len(priced) < 12:
        hour = shown(f"{intervals[0].nearest('DeliveryHour')} of {report.delivery_date}")
        message = f"The report has prices for only {len(priced)} of the 12 intervals of hour {hour}."
        work.find("info", "missing_hours", message, IF_NEEDED)
    return loaded
