"""The auction in which the sample's capacity cleared. It gives the sample's obligations and prices."""

from collections.abc import Iterator

from capsettle.sample.auction import offers, qualification, terms
from capsettle.sample.capacity.fleet import fleet
from capsettle.sample.extract import Extract


def extracts(scale: int) -> Iterator[Extract]:
    resources = fleet(scale)
    yield from qualification.extracts(resources)
    yield from terms.extracts(resources, scale)
    yield from offers.extracts(resources)
