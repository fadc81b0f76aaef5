"""The files that `event` writes: estimates to review, and each resource's five-minute measurements."""

from collections.abc import Iterable, Mapping, Sequence
from itertools import groupby
from operator import itemgetter
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

from capsettle.events.desk import Desk, listed
from capsettle.events.results import Estimate
from capsettle.output import file_names, write_csv, write_extract
from capsettle.problems import Problem, Refusal

_READINGS = ("meter_id", "trading_date", "hour_ending", "interval", "kwh", "quality")
_MEASUREMENTS = (
    *("resource_id", "is_control", "trading_date", "hour_ending", "interval", "kwh", "quality"),
    *("meters", "meters_read", "meters_read_hourly"),
)

Measurements = Mapping[Path, Sequence[Sequence[Any]]]


def refuse_unfit(file: Path, extracts: Path) -> None:
    if file.suffix.lower() != ".csv":
        fix = "End its name in .csv, such as meter_readings_estimates.csv."
        raise Refusal(Problem("unknown_format", "This is written as CSV.", fix, str(file)))
    # Estimates that are in use leave no gap, so they would not be written again.
    if file.exists() and file.resolve().is_relative_to(extracts.resolve()):
        message = "This is one of the extracts, and its rows would be lost."
        raise Refusal(Problem("would_overwrite", message, "Name a new file.", str(file)))


def measurements(desk: Desk, resources: Sequence[str], folder: Path | None, extracts: Path) -> Measurements:
    if folder is None:
        return {}
    if folder.resolve().is_relative_to(extracts.resolve()):
        message = "This is among the extracts, where every file is read as one."
        raise Refusal(Problem("would_overwrite", message, "Name a folder outside them.", str(folder)))
    rows = desk.rows(
        "select * exclude (event_date) replace (is_control::varchar as is_control) from findings.resource_measurements "
        f"where event_date = $day and resource_id in {listed(resources)} order by all"
    )
    names = file_names(resources)
    return {
        folder / f"{names[resource]}_{desk.day}.csv": list(own)
        for resource, own in groupby(rows, itemgetter(0))
    }


def write(estimates: Sequence[Estimate], estimates_file: Path | None, measured: Measurements) -> list[Path]:
    """No estimates make no file. One that a correction would beat is left out."""
    readings = {
        (
            each.meter_id,
            each.trading_date,
            each.hour_ending,
            each.interval_number,
            each.kwh,
            "estimated",
        ): None
        for each in estimates
        if not each.correction_file
    }
    written = []
    if estimates_file and readings:
        _write_unless_another(estimates_file, readings)
        written.append(estimates_file)
    for path, rows in measured.items():
        write_csv(path, _MEASUREMENTS, rows)
    return [*written, *measured]


def _write_unless_another(file: Path, readings: Iterable[Sequence[object]]) -> None:
    if not file.exists():
        write_extract(file, _READINGS, readings)
        return
    with TemporaryDirectory(prefix="capsettle-") as folder:
        write_extract(fresh := Path(folder, "estimates.csv"), _READINGS, readings)
        if fresh.read_bytes() != file.read_bytes():
            message = "It holds other rows than these estimates, and they may have been reviewed."
            raise Refusal(
                Problem("would_overwrite", message, "Name a new file, or delete this one.", str(file))
            )
