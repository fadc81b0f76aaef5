"""The sample's capacity market: summer 2024 and winter 2024-25."""

from collections.abc import Iterator

from capsettle.sample.capacity import activations, market, meters, obligations, offers
from capsettle.sample.capacity.fleet import fleet
from capsettle.sample.extract import Extract


def extracts(scale: int) -> Iterator[Extract]:
    resources = fleet(scale)
    yield from obligations.extracts(resources)
    yield from offers.extracts(resources)
    yield from activations.extracts(resources)
    yield from meters.extracts(resources)
    yield from market.extracts()
