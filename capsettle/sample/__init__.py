"""A seeded, synthetic market to try capsettle on. Its companies and resources are fictional."""

import csv
from collections.abc import Callable, Iterable
from pathlib import Path

from capsettle.sample import auction, capacity, day_ahead, payouts
from capsettle.sample.capacity.seasons import STORY_YEAR, YEARS, Year
from capsettle.sample.extract import Extract

__all__ = ["STORY_YEAR", "write_sample"]

# Each subject's extracts at a scale. Subjects that feed one extract tell their files apart as `name_subject`.
_SUBJECTS: tuple[Callable[[int, Year], Iterable[Extract]], ...] = (
    capacity.extracts,
    payouts.extracts,
    day_ahead.extracts,
    auction.extracts,
)


def write_sample(folder: Path, scale: int = 1, year: int = STORY_YEAR) -> None:
    """Write the sample's extracts into a folder, with `scale` copies of each resource, from May of `year`."""
    if scale < 1:
        raise ValueError(f"The scale must be 1 or more, not {scale}.")
    if year not in YEARS:
        raise ValueError(f"The year must be {' or '.join(map(str, YEARS))}, not {year}.")
    folder.mkdir(parents=True, exist_ok=True)
    for subject in _SUBJECTS:
        for extract in subject(scale, YEARS[year]):
            with (folder / f"{extract.name}.csv").open("w", encoding="utf-8", newline="") as file:
                writer = csv.writer(file, lineterminator="\n")
                writer.writerow(extract.columns.split())
                writer.writerows(extract.rows)
