"""Blank extracts that explain themselves, and that load as they are."""

import csv
import io
import re
from collections.abc import Collection
from dataclasses import dataclass
from datetime import date
from pathlib import Path

from capsettle.extracts.declarations import Extract, declared_extracts
from capsettle.extracts.meters import METER_EXTRACT
from capsettle.extracts.meters.mapping import MAPPING_FILE
from capsettle.extracts.reference import form_of
from capsettle.problems import Problem, Refusal

_MAPPING_TEMPLATE = """\
# Meter files load as they came if an entry here says how to read them. Put them in a folder
# meter_readings/ and run `capsettle check`: it shows the entry for each. Or start from these.
#
# - files: meter_readings/*.csv
#   meter_in_file_name: "{meter}.csv"
#   timestamp_column: Time
#   time_zone: America/Toronto  # or EST, for standard time all year, or UTC
#   marks: end                  # or start: which end of its interval a time marks
#   minutes: 15
#   value_column: Usage
#   unit: kWh                   # or Wh, MWh, or kW for mean power
#
# - files: meter_readings/green_button.xml
#   meter: MY_METER
"""


@dataclass(frozen=True)
class Templates:
    """The types asked for, those of them that are types of resource, and whether each file was new."""

    types: list[str]
    resource_types: list[str]
    files: dict[str, bool]


def write_templates(folder: Path, kinds: Collection[str]) -> Templates:
    kinds = [kind.lower().replace("-", "_") for kind in kinds]
    if unknown := [kind for kind in kinds if kind not in template_kinds()]:
        fix = f"Use one of {', '.join(template_kinds())}."
        raise Refusal(Problem("unknown_type", "There is no such type.", fix, value=kind) for kind in unknown)
    try:
        folder.mkdir(parents=True, exist_ok=True)
        files = {name: _write_new(folder / name, text) for name, text in templates(kinds).items()}
    except OSError as error:
        message = f"The templates cannot be written: {error.strerror}."
        raise Refusal(
            Problem("not_writable", message, "Name a folder that you can write to.", str(folder))
        ) from None
    return Templates(kinds, [kind for kind in kinds if kind in _resource_types()], files)


def template_kinds() -> list[str]:
    """The resource types, and any other kind of user that a declaration names."""
    named = (kind for extract in _all_extracts() for kind in extract.template_for)
    return [kind for kind in dict.fromkeys([*_resource_types(), *named]) if kind != "resources"]


def templates(kinds: Collection[str], today: date | None = None) -> dict[str, str]:
    """Each file's name and text, for users of these kinds. With no kind, every extract's. Examples are of today."""
    wanted = set(kinds)
    if wanted.intersection(_resource_types()):
        wanted.add("resources")
    chosen = [
        extract for extract in _all_extracts() if not wanted or wanted.intersection(extract.template_for)
    ]
    files = {f"{extract.name}.csv": _template(extract, today or date.today()) for extract in chosen}
    if f"{METER_EXTRACT}.csv" in files:
        files[MAPPING_FILE] = _MAPPING_TEMPLATE
    return dict(sorted(files.items()))


def _resource_types() -> Collection[str]:
    return declared_extracts()["raw"]["resources"].column("resource_type").choices


def _write_new(path: Path, text: str) -> bool:
    try:
        with path.open("x", encoding="utf-8") as file:
            file.write(text)
    except FileExistsError:
        return False
    return True


def _all_extracts() -> list[Extract]:
    by_name = {name: extract for source in declared_extracts().values() for name, extract in source.items()}
    return list(by_name.values())


def _template(extract: Extract, today: date) -> str:
    notes = [f"{extract.name}: {extract.description}", ""]
    notes += [
        f"{column.name} ({form_of(column)}): {_dated(column.description, today)}"
        for column in extract.columns
    ]
    notes += ["", "Add your rows below the header. Lines above it are not read."]
    if any(column.type in ("date", "timestamp") for column in extract.columns):
        notes[-1] += f" Write dates as {today}."
    text = io.StringIO()
    writer = csv.writer(text, lineterminator="\n")
    writer.writerows([f"# {note}".replace("`", "").rstrip()] for note in notes)
    writer.writerow(column.name for column in extract.columns)
    return text.getvalue()


def _dated(description: str, today: date) -> str:
    season = f"{today.year - (today.month < 5)}-{'summer' if 5 <= today.month <= 10 else 'winter'}"
    description = re.sub(r"such as \d{4}-(summer|winter)", f"such as {season}", description)
    return re.sub(r"such as \d{4}-\d\d\b", f"such as {today:%Y-%m}", description)
