"""The sample's capacity market: a summer and the winter after it."""

from collections.abc import Iterator

from capsettle.sample.capacity import activations, market, meters, obligations, offers
from capsettle.sample.capacity.fleet import fleet
from capsettle.sample.capacity.seasons import STORY, Year
from capsettle.sample.extract import Extract


def extracts(scale: int, year: Year = STORY) -> Iterator[Extract]:
    resources = fleet(scale, year)
    yield from obligations.extracts(resources, year)
    yield from offers.extracts(resources)
    yield from activations.extracts(resources, year)
    yield from meters.extracts(resources)
    yield from market.extracts(year)
