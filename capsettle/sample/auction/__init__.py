"""The auction in which the sample's capacity cleared. It gives the sample's obligations and prices."""

from collections.abc import Iterator

from capsettle.sample.auction import offers, qualification, terms
from capsettle.sample.capacity.fleet import fleet
from capsettle.sample.capacity.seasons import STORY, Year
from capsettle.sample.extract import Extract


def extracts(scale: int, year: Year = STORY) -> Iterator[Extract]:
    resources = fleet(scale, year)
    yield from qualification.extracts(resources, year)
    yield from terms.extracts(resources, scale, year)
    yield from offers.extracts(resources)
