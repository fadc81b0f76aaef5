"""Three days of the sample, settled under the day-ahead commitment rules of 2006. The renewed market has none."""

from collections.abc import Iterator

from capsettle.sample.capacity.seasons import STORY, Year
from capsettle.sample.day_ahead import generators, imports, market
from capsettle.sample.extract import Extract


def extracts(scale: int, year: Year = STORY) -> Iterator[Extract]:
    if year.is_renewed:
        return
    suffixes = ["", *(f"_{copy}" for copy in range(2, scale + 1))]
    yield from imports.extracts(suffixes)
    yield from generators.extracts(suffixes)
    yield from market.extracts()
